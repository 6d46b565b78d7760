/** Says where and why a run stopped short. */
import { CellGeometry } from '../../fem/cell-geometry';
import { largestSize } from '../../linear/vectors';
import { formatNumber, formatPoint, listOf, quote } from '../../model/wording';
import type { Breakdown, CurvePoint } from '../../results/types';
import { ELASTIC, STATE_SIZE } from '../../soil/law';
import type { Body } from './body';
import type { Stepper } from './stepper';

const GIVING_WAY = 2.5;

/** The middle of the cell that did most shearing in the last step, in the model's coordinates. */
export function fastestShear({ body, books }: Stepper): number[] {
  const { ground, space } = body.discretisation;
  const { dimension, vertices, cells, cellRegion } = ground.mesh;
  const geometry = new CellGeometry(dimension, vertices, cells);
  let [most, where] = [-1, 0];
  cellRegion.forEach((region, cell) => {
    if (body.layout.regions[region].state === 'absent') return;
    geometry.moveTo(cell);
    const slope = (component: number, axis: number): number => {
      let sum = 0;
      for (let corner = 0; corner <= dimension; corner++) {
        const unknown = space.fields.displacement.unknown(cells[cell * (dimension + 1) + corner], component);
        sum += books.lastChange[unknown] * geometry.gradients[corner * dimension + axis];
      }
      return sum;
    };
    const up = dimension - 1;
    // Times the cell's size, it is the slip across the cell, which does not favour the smallest.
    const slip =
      Math.hypot(slope(0, 0) - slope(up, up), slope(0, up) + slope(up, 0)) *
      geometry.volume ** (1 / dimension);
    if (slip > most) [most, where] = [slip, cell];
  });
  return middleOf(body, where);
}

/** The middle of a cell in the model's coordinates, to no more figures than are worth reading. */
export function middleOf({ discretisation: { ground, head } }: Body, cell: number): number[] {
  const { dimension, vertices, cells } = ground.mesh;
  const corners = [...cells.subarray(cell * (dimension + 1), (cell + 1) * (dimension + 1))];
  return head.mesh.origin.map((offset, axis) => {
    const middle =
      corners.reduce((sum, vertex) => sum + vertices[vertex * dimension + axis], 0) / corners.length;
    return Number((offset + Number(middle.toPrecision(3))).toPrecision(12));
  });
}

function hasReachedStrength({ layout, points, discretisation }: Body): boolean {
  const condition = { yielding: ELASTIC, mobilised: 0, preconsolidation: 0 };
  return discretisation.ground.mesh.cellRegion.some((region, cell) => {
    const { state, law } = layout.regions[region];
    if (state === 'absent') return false;
    law.describe(points.state, points.firstOf(cell) * STATE_SIZE, condition);
    return condition.mobilised > 0.97;
  });
}

/** Whether the last step moved the ground several times faster, for its load or its time, than the stage had so far. */
function isGivingWay({ body, books }: Stepper, curve: CurvePoint[]): boolean {
  const [before, last] = curve.slice(-2);
  if (!last?.stage || before.stage?.index !== last.stage.index) return false;
  const start = curve.findLast((point) => point.stage?.index !== last.stage?.index) ?? curve[0];
  const progress =
    before.stage.share < last.stage.share
      ? 1 - before.stage.share / last.stage.share
      : (last.time - before.time) / (last.time - start.time) || 0.01;
  const { displacement } = body.discretisation.space.fields;
  return (
    largestSize(displacement.part(books.lastChange)) >
    GIVING_WAY * progress * largestSize(displacement.part(body.x))
  );
}

export function explainBreakdown(
  stepper: Stepper,
  curve: CurvePoint[],
  { stage, time, share, loads, at }: Breakdown,
  hasChanges: boolean,
): string {
  const acting = Object.entries(loads).filter(([, pressure]) => pressure !== 0);
  const when = [
    `on day ${formatNumber(time, 4)}`,
    ...(hasChanges ? [`with ${formatNumber(100 * share, 3)} % of the stage's changes applied`] : []),
    ...(acting.length
      ? [
          `under ${listOf(
            acting
              .slice(0, 4)
              .map(([name, pressure]) => `${formatNumber(pressure, 4)} kPa of ${quote(name)}`),
            'and',
          )}`,
        ]
      : []),
  ].join(', ');
  const cause =
    hasReachedStrength(stepper.body) && isGivingWay(stepper, curve)
      ? `The ground fails: it is giving way, fastest near ${formatPoint(at)}, and no equilibrium was found beyond that.`
      : `The next step would not converge. The ground was not yet giving way, so this may be a local failure or a numerical one. It shears fastest near ${formatPoint(at)}: check the strength there.`;
  return `The analysis stopped in ${quote(stage)}, ${when}. ${cause} The results up to then are kept.`;
}
