/** A loaded block of three layers on a graded grid, for counting the iterative solver's iterations. */
import { nodalEquations } from '../analysis/linear/equations';
import { System } from '../analysis/system';
import type { SolverChoice } from '../analysis/linear-solver';
import { MixedSpace } from '../fem/space';
import { integrateOverCells } from '../fem/vectors';
import type { Ground } from '../formulations/formulation';
import { taylorHood } from '../formulations/taylor-hood';
import { Topology } from '../mesh/topology';
import { soilProperties } from '../model/properties';
import { unitBox } from './unit-box';

export interface LayeredBlock {
  /** Along each axis. The block is 10 m deep. */
  cells: number;
  dimension?: 2 | 3;
  /** m. */
  width?: number;
  /** How many times thinner the top cells are than the bottom ones. */
  grading?: number;
  nu?: number;
  /** Of the middle layer, as multiples of the clay's. */
  stiffness?: number;
  permeability?: number;
  /** Multiplies every modulus and force, as another unit of force would. */
  unit?: number;
  /** A rigid plate covers half of it. */
  top?: 'rigid' | 'held';
}

const DEPTH = 10;

/** Rollers at the sides, a fixed base and a drained top. The clay's cv is about 1 m²/day. One corner is weighed down. */
export function layeredBlock(block: LayeredBlock, solver: SolverChoice): System {
  const {
    cells,
    dimension = 3,
    width = DEPTH,
    grading = 1,
    nu = 0.3,
    stiffness = 1,
    permeability = 1,
    unit = 1,
  } = block;
  const up = dimension - 1;
  const mesh = unitBox(dimension, cells);
  const { vertices } = mesh;
  mesh.cellRegion.forEach((_, cell) => {
    const corners = mesh.cells.subarray(cell * (dimension + 1), (cell + 1) * (dimension + 1));
    const height =
      corners.reduce((sum, vertex) => sum + vertices[vertex * dimension + up], 0) / corners.length;
    mesh.cellRegion[cell] = Math.floor((3 * (Math.floor(height * cells) + 0.5)) / cells) % 2;
  });
  const thinning = grading ** (-cells / (cells - 1));
  const graded = (share: number): number =>
    grading === 1 ? share : (1 - thinning ** share) / (1 - thinning);
  vertices.forEach(
    (share, i) => (vertices[i] = i % dimension === up ? DEPTH * graded(share) : width * share),
  );

  const soils = [
    [1, 1],
    [stiffness, permeability],
  ].map(([E, k]) =>
    soilProperties(
      { model: 'elastic', E: 5000 * unit * E, nu, k: 0.0015 * k, biotCoefficient: 1, storage: 0 },
      10 * unit,
    ),
  );
  const coarseness = new Float32Array(mesh.cellRegion.length);
  const ground: Ground = { mesh, innerRadius: null, soils, waterUnitWeight: 10 * unit, coarseness };
  const space = new MixedSpace(new Topology(mesh), taylorHood.fields(dimension));
  const { displacement, pressure } = space.fields;

  const fixed: number[] = [];
  const plate: number[] = [];
  const isAt = (coordinate: number, level: number): boolean => Math.abs(coordinate - level) < 1e-9;
  displacement.positions.forEach((coordinate, unknown, all) => {
    const axis = unknown % dimension;
    const height = all[unknown - axis + up];
    if (isAt(height, 0) || (axis < up && (isAt(coordinate, 0) || isAt(coordinate, width))))
      fixed.push(unknown);
    if (axis !== up || !isAt(height, DEPTH)) return;
    if (block.top === 'held') fixed.push(unknown);
    if (block.top === 'rigid' && all[unknown - axis] <= width / 2) plate.push(unknown);
    if (unknown < pressure.size * dimension) fixed.push(pressure.unknown((unknown - axis) / dimension));
  });
  const masterOf = Int32Array.from({ length: space.size }, (_, unknown) => unknown);
  for (const unknown of plate) masterOf[unknown] = plate[plate.length - 1];

  const vector = integrateOverCells(ground, displacement, 1, (axis, at) =>
    axis === up && at[0] < width / 3 && at[up - 1] < width / 3 && at[up] > 0.7 * DEPTH ? -20 * unit : 0,
  );
  vector.index = vector.index.map((unknown) => masterOf[unknown]);
  return new System(
    nodalEquations(
      { formulation: taylorHood, ground, space },
      { masterOf, fixed, actions: [{ kind: 'load', vector, factor: () => 1 }] },
      solver,
    ),
  );
}
