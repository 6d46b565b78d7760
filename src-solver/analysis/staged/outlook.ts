/** Where the ground is heading: its drained state under given loads, and the degrees of consolidation that follow. */
import type { Stage } from '../../model/schema';
import type { Degrees } from '../../results/types';
import { degreesBetween, NO_DEGREES, settlingPoint, type Response } from '../degree';
import { indexOfLargest, largestSettlement } from '../gauges';
import { crossInstantly, withSteadyPressures } from './instant';
import { loadingsDiffer, type Loading } from './loading';
import type { Rig } from './rig';

interface Sight {
  undrained: Response;
  drained: Response;
  x: Float64Array;
}

/** All that an outlook has seen. */
export interface Seen {
  sights: Sight[];
  moments: { now: Response; undrained: Response }[];
  /** The last look ahead. It holds while the ground is loaded, laid out and meshed the same. */
  last?: { loading: Loading; configuration: string; sight: Sight | null; isStale?: boolean };
}

/** The drained state is reached in a few steps: it is a yardstick, not a result in time. */
const LOOK_AHEAD_STEP = 0.34;

export class Outlook {
  private seen: Seen = { sights: [], moments: [] };

  /** `longTime` is far beyond any consolidation, days. */
  constructor(
    private rig: Rig,
    private readonly longTime: number,
  ) {}

  get count(): number {
    return this.seen.sights.length;
  }

  save(): Seen {
    return { ...this.seen, sights: [...this.seen.sights], moments: [...this.seen.moments] };
  }

  /** Goes on with another mesh, onto which what was seen has been carried. */
  resume(rig: Rig, seen: Seen): void {
    [this.rig, this.seen] = [rig, seen];
  }

  /** Notes the present state, to be given its degrees at the end. */
  note(): void {
    this.seen.moments.push({
      now: this.measure(this.rig.body.x),
      undrained: this.measure(this.rig.stepper.books.undrained),
    });
  }

  /** Drains the ground in imagination, creep included. Null if it fails, or if any of its water cannot leave. */
  lookAhead(loading: Loading = this.rig.stepper.loading): Sight | null {
    const { stepper } = this.rig;
    const { layout } = stepper.body;
    const { last } = this.seen;
    const configuration = JSON.stringify([layout.configuration, layout.drains.map(Boolean)]);
    const isKnown = last?.configuration === configuration && !loadingsDiffer(last.loading, loading);
    if (isKnown && !last.isStale) return last.sight;
    if (layout.outlets !== 'all') return null;
    const sight = stepper.imagine(() => {
      const steady = withSteadyPressures(stepper, loading, this.longTime);
      if (
        !steady ||
        crossInstantly(stepper, 'drained', steady, { largest: LOOK_AHEAD_STEP, days: Infinity }) < 1
      )
        return null;
      return {
        undrained: this.measure(stepper.books.undrained),
        drained: this.measure(stepper.body.x),
        x: stepper.body.x.slice(),
      };
    });
    if (isKnown && last.sight) this.seen.sights.pop();
    if (sight) this.seen.sights.push(sight);
    this.seen.last = { loading, configuration, sight };
    return sight;
  }

  /** Of the present state, towards the drained one under the present loads. */
  presentDegrees(): Degrees {
    const sight = this.lookAhead();
    if (!sight) return NO_DEGREES;
    return degreesBetween(sight.undrained, sight.drained)(this.measure(this.rig.body.x), sight.undrained);
  }

  /** How far a state is from the first of a stage's criteria. Null if the drained state cannot be found. */
  remainingUntil({
    degreeBySettlement,
    degreeByPressure,
    excessPorePressure,
  }: NonNullable<Stage['until']>): ((x: Float64Array) => number) | null {
    const sight = this.lookAhead();
    if (!sight) return null;
    const degreesOf = degreesBetween(sight.undrained, sight.drained);
    return (x) => {
      // Where there is nothing to consolidate, any degree is met.
      const { degreeBySettlement: bySettlement, degreeByPressure: byPressure } = degreesOf(
        this.measure(x),
        sight.undrained,
      );
      const left = Math.abs(this.rig.gauges.largestPressure(x.map((value, i) => value - sight.x[i])).value);
      return Math.min(
        degreeBySettlement ? degreeBySettlement - (bySettlement ?? 1) : 1,
        degreeByPressure ? degreeByPressure - (byPressure ?? 1) : 1,
        excessPorePressure ? 0.2 * Math.log(Math.max(left / excessPorePressure, 1e-9)) : 1,
      );
    };
  }

  /** For every state noted, towards the full load: the one seen that settles the ground most. */
  conclude(): { degrees: Degrees[]; at: number[] | null } {
    const sights = this.seen.sights.toReversed();
    const full = sights[indexOfLargest(sights.map(({ drained }) => largestSettlement(drained.settlements)))];
    if (!full) return { degrees: this.seen.moments.map(() => NO_DEGREES), at: null };
    const degreesOf = degreesBetween(full.undrained, full.drained);
    const point = settlingPoint(full.drained);
    return {
      degrees: this.seen.moments.map(({ now, undrained }) => degreesOf(now, undrained)),
      at: point < 0 ? null : this.rig.gauges.surfacePoint(point),
    };
  }

  private measure(x: Float64Array): Response {
    return {
      settlements: this.rig.gauges.settlements(x),
      meanPressure: this.rig.gauges.meanPressure(x, this.rig.body.layout.nodeVolumes),
    };
  }
}
