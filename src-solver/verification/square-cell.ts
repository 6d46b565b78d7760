/**
 * The square cell of Deng, Xie and Li, on bricks. A square drains faster than the circle of its area, so each run is
 * judged against the cylinder whose drain and smear zone are widened to the same resistance. The table for the
 * paper's own cylinder stands beside it.
 */
import type { CellDescription } from '../drains/cell-model';
import { DAYS, meshedDegrees, nameOf, PAPER_CELL, ROWS, type Row } from './drain-cell';
import { PAPER_GRID, SQUARING, squareDegrees, type SquareGrid } from './square-model';
import { check, type Check, type Study } from './study';

/** A lone square of side b draws water as a circle of radius Γ(¼)²/(4π^1.5)·b does. */
const SQUARE_RADIUS = 0.59017;
/**
 * With smear there is no closed form. For each exponent m of a flow v = k·i^m: how much wider the circles must be to
 * resist as the squares do. From steady flow in plan, by finite volumes extrapolated to zero size.
 */
const WIDENING: Record<number, number> = { 1: 1.27, 1.2: 1.25, 1.5: 1.18 };
/** Points of degree. The paper's grid has two bricks across the smear zone, and flow is singular at its corners. */
const TOLERANCE = { coarse: 1.5, fine: 0.4 };

function widened(cell: CellDescription, factor: number): CellDescription {
  const { drainRadius, smear } = cell;
  return {
    ...cell,
    drainRadius: factor * drainRadius,
    smear: smear && { ...smear, radius: factor * smear.radius },
  };
}

function dayChecks(name: string, degrees: number[], references: number[], tolerance: number): Check[] {
  return DAYS.map((day, i) =>
    check(`degree in %, ${name}, day ${day}`, degrees[i] ?? NaN, references[i], tolerance),
  );
}

function rowChecks([law, table]: Row, grids: SquareGrid[]): Check[] {
  const cell = { ...PAPER_CELL, clay: { ...PAPER_CELL.clay, ...(law && { nonDarcy: law }) } };
  const references = meshedDegrees(widened(cell, WIDENING[law?.m ?? 1]));
  return grids.flatMap((grid) => {
    const name = `${nameOf(law)}, ${grid.smear} bricks across the smear`;
    const tolerance = grid.smear > PAPER_GRID.smear ? TOLERANCE.fine : TOLERANCE.coarse;
    return dayChecks(name, squareDegrees(cell, grid), references, tolerance).map((each, i) => ({
      ...each,
      beside: { name: 'Equal-area cylinder', value: table[i] },
    }));
  });
}

const quarter = (smear: number, layers: number = 5): SquareGrid => ({ quarter: true, smear, layers });

function shapeChecks(): Check[] {
  const cell = { ...PAPER_CELL, smear: undefined };
  const references = meshedDegrees(widened(cell, 2 * SQUARING * SQUARE_RADIUS));
  return dayChecks('Darcy, no smear', squareDegrees(cell, quarter(8)), references, TOLERANCE.fine);
}

export const squareCell: Study = {
  name: 'square-cell',
  title: "Deng, Xie and Li's square drain cell, on 17 × 17 × 11 bricks and on finer ones",
  source: 'the cylinder of equal resistance in plan, solved in axisymmetry',
  long: true,
  run: () => [
    ...rowChecks(ROWS[0], [PAPER_GRID, quarter(4), quarter(8)]),
    ...ROWS.slice(1, -1).flatMap((row) => rowChecks(row, [PAPER_GRID])),
    ...rowChecks(ROWS[ROWS.length - 1], [PAPER_GRID, quarter(4)]),
    ...shapeChecks(),
  ],
  quick: () => rowChecks(ROWS[0], [quarter(2, 3)]),
};
