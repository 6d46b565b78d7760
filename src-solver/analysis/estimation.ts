/** Hands a run's states to its error estimator, and keeps where the error has been largest. */
import { estimatorFor } from '../estimators';
import type { Estimator, Instant, Setting, Snapshot } from '../estimators/estimator';
import { isFixedWork } from '../model/adaptation';
import { boundariesOf } from '../model/boundaries';
import type { Model } from '../model/schema';
import type { Action } from './conditions';
import type { Job } from './job';

/** Outputs beyond this many are estimated only while their cells number fewer than `MOST_CELLS` in all. */
const LEAST_OUTPUTS = 12;
const MOST_CELLS = 300_000;

export function settingOf({ site, discretisation }: Pick<Job, 'site' | 'discretisation'>): Setting {
  const { ground, faces, space, head, mixed } = discretisation;
  return { model: site.model, terrain: site.terrain, ground, faces, space, head, own: mixed?.space };
}

/** The factors on a model's entries, from those on the actions that they give rise to. */
export function factorsOf(model: Model, actions: Action[], amounts: number[]): Snapshot['factors'] {
  const factors = {
    loads: model.loads.map(() => 0),
    boundaries: boundariesOf(model).map(() => 0),
    sources: (model.sources ?? []).map(() => 0),
  };
  actions.forEach(({ owner }, i) => {
    if (owner) factors[owner.list][owner.index] = amounts[i];
  });
  return factors;
}

/** Null where no one would see the estimate. Call it before the head is announced, since it names the estimator there. */
export function estimationFor(job: Job): Estimation | null {
  const { listener, site, wantsIndicators } = job;
  const isWanted = listener.frame || (!isFixedWork(site.model) && (listener.pass || wantsIndicators));
  return isWanted ? new Estimation(job) : null;
}

export class Estimation {
  /** As `Findings.indicators`. */
  readonly indicators: Float32Array;
  private readonly estimator: Estimator;
  private readonly skipped: Set<number>;

  constructor(job: Job) {
    const { head } = job.discretisation;
    const { outputs } = job.site.model.time;
    this.estimator = estimatorFor(settingOf(job));
    head.estimator = { label: this.estimator.label, terms: this.estimator.terms };
    this.indicators = new Float32Array(head.mesh.cellRegion.length);

    const count = Math.min(
      outputs.length,
      Math.max(LEAST_OUTPUTS, Math.floor(MOST_CELLS / this.indicators.length)),
    );
    this.skipped = new Set(outputs);
    for (let k = 0; k < count; k++)
      this.skipped.delete(outputs[k && Math.round((k * (outputs.length - 1)) / (count - 1))]);
  }

  /** Whether the output at this time is one of those to estimate. They are spread evenly, from the first to the last. */
  covers(output: number): boolean {
    return !this.skipped.has(output);
  }

  /** As `Frame.arrays.errors`. */
  estimate(snapshot: Snapshot): Float32Array {
    const { indicators } = this;
    const errors = this.estimator.estimate(snapshot);
    const terms = this.estimator.terms.length;
    for (let cell = 0; cell < indicators.length; cell++) {
      let sum = 0;
      for (let k = cell * terms; k < (cell + 1) * terms; k++) sum += errors[k] ** 2;
      indicators[cell] = Math.max(indicators[cell], Math.sqrt(sum));
    }
    return errors;
  }
}

/** Makes snapshots of a run that goes from one whole state to the next, as one with stages does. */
export class Snapshots {
  last: Snapshot | null = null;

  /** `jumps` are the times at which a history jumps, days. */
  constructor(private readonly jumps: number[]) {}

  /** The state's arrays are kept. `isDrained` says that its water left at once. */
  add(state: Instant & Pick<Snapshot, 'factors' | 'drains'>, isDrained: boolean): void {
    const { time, kind } = state.frame;
    const previous = this.last && { frame: this.last.frame, x: this.last.x };
    let since = this.last?.since ?? previous;
    if (isDrained) since = state;
    else if (previous && previous.frame.kind !== 'undrained') {
      if (kind === 'undrained' || this.jumps.includes(previous.frame.time)) since = previous;
    }
    const before = previous && previous.frame.time < time ? previous : null;
    this.last = { ...state, before, since, age: time - (since?.frame.time ?? 0) };
  }
}
