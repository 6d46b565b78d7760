/** The semi-analytical method for a wide load, put on at once, over ground that drains to its drains alone. */
import { factorAt } from '../../model/history';
import { drainFactor, unitCellOf } from '../unit-cell';
import type { Curves, GridValues, PointHistory, Preload, Truncation } from './preload';

function historyAt({ layers, surcharges, treatment }: Preload, height: number, times: number[]): PointHistory {
  const cell = treatment && unitCellOf(treatment.drain);
  const rate = cell ? 2 / (drainFactor(cell) * cell.radius ** 2) : 0;
  const loads = times.map((t) => surcharges.reduce((sum, s) => sum + s.pressure * factorAt(s.history, t), 0));
  const zeros = (): number[] => times.map(() => 0);
  const result = { settlement: zeros(), ux: zeros(), uy: zeros(), excessPorePressure: zeros() };
  let bottom = 0;
  for (const { thickness, soil } of layers.toReversed()) {
    const below = Math.min(thickness, height - bottom);
    bottom += thickness;
    if (below < 0) break;
    times.forEach((time, i) => {
      result.excessPorePressure[i] = loads[i] * Math.exp(-rate * soil.ch * time);
      result.settlement[i] += ((loads[i] - result.excessPorePressure[i]) * below) / soil.Eoed;
    });
  }
  return result;
}

export class PreloadSolver {
  /** Points are from the model's corner, with the height above the base last. */
  curves(preload: Preload, points: number[][], times: number[]): Curves {
    const height = preload.layers.reduce((sum, { thickness }) => sum + thickness, 0);
    const { settlement } = historyAt(preload, height, times);
    const [finalSettlement] = historyAt(preload, height, [1e12]).settlement;
    const degrees = settlement.map((value) => (finalSettlement ? value / finalSettlement : null));
    return {
      points: points.map((point) => historyAt(preload, point[point.length - 1], times)),
      at: [...preload.plan.map((length) => length / 2), height],
      settlement,
      finalSettlement,
      degreeBySettlement: degrees,
      degreeByPressure: degrees,
    };
  }

  /** For each time. `axes` are the grid's coordinates along each axis in plan, and then its heights. */
  fields(preload: Preload, axes: number[][], times: number[]): GridValues[] {
    const inPlan = axes.slice(0, -1).reduce((count, axis) => count * axis.length, 1);
    const levels = axes[axes.length - 1].map((height) => historyAt(preload, height, times));
    return times.map((_, i) => {
      const of = (name: keyof PointHistory): Float64Array =>
        Float64Array.from(levels.flatMap((level) => new Array<number>(inPlan).fill(level[name][i])));
      return { settlement: of('settlement'), ux: of('ux'), uy: of('uy'), excessPorePressure: of('excessPorePressure') };
    });
  }

  /** How far `curves` is from the same with finer sums. */
  truncation(_preload: Preload, _points: number[][], _times: number[]): Truncation {
    return { displacement: 0, excessPorePressure: 0 };
  }
}
