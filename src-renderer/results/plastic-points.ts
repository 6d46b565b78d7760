import { nodesPerCell, quadraticWeights } from '../../src-solver/results/quadratic';
import { farShare, isPresent, yieldingAt } from '../../src-solver/results/records';
import type { Frame, ResultMesh } from '../../src-solver/results/types';
import { ELASTIC } from '../../src-solver/soil/law';
import type { PlasticPoints } from '../viewer/plastic-marks';

const CORNERS = [0, 1, 2];
const WEIGHTS = CORNERS.map((point) =>
  quadraticWeights(CORNERS.map((corner) => (corner === point ? 1 - 2 * farShare(2) : farShare(2)))),
);

/** The integration points that are yielding, where the deformed ground puts them, in the mesh's coordinates. */
export function plasticPoints(
  { cells, cellRegion, nodes }: ResultMesh,
  frame: Frame,
  magnification: number,
): PlasticPoints {
  const { displacement } = frame.arrays;
  const points: PlasticPoints = [];
  cellRegion.forEach((region, cell) => {
    if (!isPresent(frame, region)) return;
    WEIGHTS.forEach((weights, point) => {
      const yielding = yieldingAt(frame, 2, cell, point);
      if (yielding === ELASTIC) return;
      const along = (axis: number): number =>
        weights.reduce((sum, weight, i) => {
          const k = 2 * cells[cell * nodesPerCell(2) + i] + axis;
          return sum + weight * (nodes[k] + magnification * displacement[k]);
        }, 0);
      points.push({ yielding, at: [along(0), along(1)] });
    });
  });
  return points;
}
