/** A drain cell as Deng, Xie and Li mesh it: squares of the same areas as its circles, filled with bricks. */
import { solveOnce } from '../analysis/solve';
import { cellModel, type CellDescription } from '../drains/cell-model';
import type { ModelInput } from '../model/schema';
import { WATER } from './drain-cell';

/** The side of a square over the diameter of the circle of equal area, 0.886. */
export const SQUARING = Math.sqrt(Math.PI) / 2;

export interface SquareGrid {
  /** A quarter of the cell, between mirror planes through the drain. */
  quarter: boolean;
  /** Bricks across the smear zone's thickness. The clay beyond has three times as many. */
  smear: number;
  layers: number;
}

/** 17 × 17 × 11: the drain is one brick wide, with two of smear and six of clay on each side. */
export const PAPER_GRID: SquareGrid = { quarter: false, smear: 2, layers: 11 };

/** `count` lines after `from` and up to `to`, each the same multiple of the last, since pressure goes as ln r. */
function graded(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => from * (to / from) ** ((i + 1) / count));
}

export function squareModel(cell: CellDescription, grid: SquareGrid): ModelInput {
  const { length, drainRadius } = cell;
  const [drain, smear, edge] = [drainRadius, cell.smear?.radius ?? 2 * drainRadius, cell.radius].map(
    (radius) => SQUARING * radius,
  );
  const inDrain = Math.ceil(grid.smear / 2);
  const outward = [
    ...Array.from({ length: inDrain }, (_, i) => (drain * (i + 1)) / inDrain),
    ...graded(drain, smear, grid.smear),
    ...graded(smear, edge, 3 * grid.smear),
  ];
  const across = [...(grid.quarter ? [0] : outward.map((line) => -line).reverse()), ...outward];
  const square = (half: number): { rectangle: number[][] } => ({
    rectangle: [-half, half].map((corner) => [corner, corner]),
  });
  const column = (name: string, half: number): ModelInput['regions'][number] => ({
    name,
    material: name,
    area: square(half),
    top: 0,
    bottom: -length,
  });
  const { version, materials, loads, time } = cellModel(cell);
  return {
    version,
    analysis: '3d',
    water: { unitWeight: WATER },
    ...(grid.quarter && { symmetry: ['left', 'front'] }),
    materials,
    regions: [
      {
        name: 'clay',
        material: 'clay',
        box: [
          [across[0], across[0], -length],
          [edge, edge, 0],
        ],
      },
      ...(cell.smear ? [column('smear', smear)] : []),
      column('drain', drain),
    ],
    boundaries: [
      ...(['left', 'right'] as const).map((on) => ({ on, fix: ['x' as const] })),
      ...(['front', 'back'] as const).map((on) => ({ on, fix: ['y' as const] })),
      { on: 'bottom', fix: ['z'] },
      { name: 'outlet', on: 'top', area: square(drain), excessPorePressure: 0 },
    ],
    loads,
    time,
    accuracy: 0.01,
    mesh: {
      element: 'brick',
      lines: {
        x: across,
        y: across,
        z: Array.from({ length: grid.layers + 1 }, (_, i) => length * (i / grid.layers - 1)),
      },
    },
    probes: [{ name: 'surface', at: [edge, edge, 0] }],
  };
}

/** 1 − mean p/q at each output, per cent. The undrained pressure is q everywhere, so that is the degree by pressure. */
export function squareDegrees(cell: CellDescription, grid: SquareGrid): number[] {
  return solveOnce(squareModel(cell, grid)).degreeOfConsolidation.byPressure.map(
    (degree) => 100 * (degree ?? NaN),
  );
}
