/**
 * How far a preload has come. Consolidation settlement is the settlement less the immediate (undrained) settlement
 * of the loads then in place, which comes back at once when a load is taken off. So what is still to come after the
 * surcharge is off, the residual settlement, is the permanent load's final consolidation settlement less that reached.
 */
import { AT_ONCE, factorAt } from '../../model/history';
import type { Preload } from '../semi-analytical/preload';
import { PreloadSolver } from '../semi-analytical/solver';
import {
  permanentPressures,
  preloadWith,
  type Brief,
  type Choices,
  type Measure,
  type Target,
} from './brief';

/** The state if the surcharge came off at a time: days, m and fractions of 1. A degree of no load is NaN. */
export interface Standing extends Record<Measure, number> {
  time: number;
  /** Just before it comes off. */
  settlement: number;
}

/** Days: long enough for any flow and creep to end. */
const FOREVER = 1e10;

/** How far a standing is beyond the target's value, which it meets at zero or more. */
export function margin({ measure, value }: Pick<Target, 'measure' | 'value'>, standing: Standing): number {
  return measure === 'residualSettlement' ? value - standing[measure] : standing[measure] - value;
}

/** Follows the surface point that settles most under the permanent load. */
export class Designer {
  /** From the model's corner. */
  readonly at: number[];
  /** Under the permanent load, m: in all, and by consolidation. */
  readonly finalSettlement: number;
  readonly finalConsolidation: number;
  /** Of each load, m/kPa. */
  private readonly immediate: number[];

  /** Giving the solver of an earlier design of the same ground saves its elastic work. */
  constructor(
    readonly brief: Brief,
    private readonly solver: PreloadSolver = new PreloadSolver(),
  ) {
    const { site, hasPermanentLoad, choices } = brief;
    const under = (pressures: number[]): Preload => ({
      ...site,
      treatment: null,
      surcharges: site.surcharges.map((load, i) => ({ ...load, pressure: pressures[i], history: AT_ONCE })),
    });
    const pressures = permanentPressures(brief);
    // With no vacuum yet, a nominal one shows where the ground would settle most.
    const preload = preloadWith(brief, { ...choices, vacuum: choices.vacuum || 1 });
    const end = solver.curves(hasPermanentLoad ? under(pressures) : preload, [], [0]);
    this.at = end.at;
    this.immediate = pressures.map(
      (_, load) => this.settlements(under(pressures.map((__, i) => Number(i === load))), [0])[0],
    );
    this.finalSettlement = hasPermanentLoad ? end.finalSettlement : 0;
    this.finalConsolidation = pressures.reduce(
      (rest, each, i) => rest - each * this.immediate[i],
      this.finalSettlement,
    );
  }

  /** Without its drains the site has no vacuum either. */
  standings(choices: Choices, times: number[], withDrains = true): Standing[] {
    const chosen = preloadWith(this.brief, choices);
    const preload = withDrains ? chosen : { ...chosen, treatment: null };
    const all = [...times, FOREVER];
    const settlements = this.settlements(preload, all);
    const consolidated = all.map((time, k) =>
      preload.surcharges.reduce(
        (rest, { pressure, history }, i) => rest - pressure * factorAt(history, time) * this.immediate[i],
        settlements[k],
      ),
    );
    const share = (part: number, whole: number): number => (whole > 0 ? part / whole : NaN);
    return times.map((time, k) => ({
      time,
      settlement: settlements[k],
      degree: share(consolidated[k], this.finalConsolidation),
      preloadDegree: share(consolidated[k], consolidated[times.length]),
      residualSettlement: this.finalConsolidation - consolidated[k],
    }));
  }

  /** At the target's time. */
  standing(choices: Choices, withDrains = true): Standing {
    return this.standings(choices, [this.brief.target.time], withDrains)[0];
  }

  meets(standing: Standing): boolean {
    return margin(this.brief.target, standing) >= 0;
  }

  private settlements(preload: Preload, times: number[]): number[] {
    return this.solver.curves(preload, [this.at], times).points[0].settlement;
  }
}
