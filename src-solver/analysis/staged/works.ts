/** Carries out one stage after another. */
import type { Stage } from '../../model/schema';
import { FACTORED, type Configuration, type Factored } from '../../model/stages';
import { longStep } from '../degree';
import type { Job } from '../job';
import { Consolidator } from './consolidate';
import { startChangedRegions } from './initial-state';
import { crossInstantly, withSteadyPressures } from './instant';
import type { Journal } from './journal';
import { Layout } from './layout';
import { loadingsDiffer, pushesDiffer, stageLoading, type Loading, type LoadingAt } from './loading';
import type { Outlook } from './outlook';
import type { Stepper } from './stepper';
import { weightOf } from './weight';

/** How a stage ended: as it should, with no equilibrium, or waiting for something that will not come. */
export type Ending = 'done' | 'breakdown' | 'endless';

/** The share of a change that nonlinear soil takes in one step, at an accuracy of 1 %. */
const LOAD_STEP = 0.125;
/** Movement beyond this share of the model's height is a collapse, whether or not the steps converge. */
const RUNAWAY = 0.75;
/** Each drained state costs some steps, so a history that unloads often gets no more than this many. */
const MOST_SIGHTS = 8;

export class Works {
  /** Days. */
  time = 0;
  share = 0;
  /** Whether the stage under way changes anything that loads the ground. */
  hasChanges = false;
  private index = 0;
  /** A time on the piece of the histories that has been applied. */
  private within = -1;
  /** The step that consolidation would take next, days; null after a sudden change. */
  private step: number | null = null;
  /** Whether load has been added since the drained state was last found. */
  private loaded = false;
  private loadingAt: LoadingAt;
  private readonly consolidator: Consolidator;
  private readonly loadStep: number;

  /** `resting` is what holds the ground at rest besides its weight. */
  constructor(
    private readonly job: Job,
    private readonly stepper: Stepper,
    private readonly journal: Journal,
    private readonly outlook: Outlook,
    private readonly resting: Float64Array,
    private readonly onProgress: (index: number, share: number) => void,
  ) {
    this.consolidator = new Consolidator(stepper, job.site.model);
    this.loadStep = LOAD_STEP * Math.sqrt(Math.min(job.site.model.accuracy / 0.01, 2));
    this.loadingAt = this.plan(stepper.body.layout.configuration, false);
    stepper.loading = this.loadingAt(0, 0, -1);
    this.record();
  }

  /** The loading once every history has run its course. */
  get lastLoading(): Loading {
    const last = Math.max(this.time, ...this.job.site.timeline.turns.slice(-1));
    return this.loadingAt(1, last, last);
  }

  /** A time by which all loading, consolidation and creep are long over, days. */
  private get horizon(): number {
    const { site } = this.job;
    const creepTimes = Object.values(site.model.materials).map(({ creepRate }) =>
      creepRate ? 1 / creepRate : 0,
    );
    return (
      Math.max(this.time, ...site.timeline.turns.slice(-1)) + 100 * Math.max(longStep(site), ...creepTimes)
    );
  }

  carryOut(index: number, stage: Stage, after: Configuration): Ending {
    const { stepper } = this;
    const before = stepper.body.layout.configuration;
    const { type, duration = 0, until = {} } = stage;
    if (unloads(before, after)) this.seeFullLoad();
    const differs = (key: keyof Configuration): boolean =>
      JSON.stringify(before[key]) !== JSON.stringify(after[key]);
    this.hasChanges = (['present', 'materials', ...FACTORED, 'waterLevel'] as const).some(differs);
    [this.index, this.share] = [index, this.hasChanges ? 0 : 1];
    if (differs('installed') || differs('materials')) this.step = null;
    this.layOut(after);
    this.loadingAt = this.plan(before, this.hasChanges);
    stepper.loading = this.loadingAt(this.share, this.time, this.within);
    this.loaded ||= this.hasChanges && !unloads(before, after);

    if (type !== 'consolidation') return this.changeInstantly(type, 1);
    const start = this.time;
    const ramp = (time: number): number =>
      this.hasChanges && time < start + duration ? (time - start) / duration : 1;
    const ending =
      duration > 0 ? this.consolidate(start + duration, ramp) : this.changeInstantly('undrained', 1);
    const waits = Object.entries(until).some(([key, value]) => key !== 'time' && value !== undefined);
    if (ending !== 'done' || !(waits || until.time)) return ending;
    return this.consolidate(until.time ?? Infinity, () => 1, waits ? until : undefined);
  }

  /** Applies whatever the histories do suddenly at the present time. */
  followJumps(): Ending {
    const { timeline } = this.job.site;
    const isDue = this.within < this.time && timeline.jumps.includes(this.time);
    return isDue ? this.changeInstantly('undrained', this.share) : 'done';
  }

  private layOut(configuration: Configuration): void {
    const { site, discretisation } = this.job;
    const { body } = this.stepper;
    const before = body.layout;
    body.layout = new Layout(site, discretisation, configuration, this.time);
    startChangedRegions(site, body, before);
  }

  /** With `changes`, whatever the new layout leaves out of balance is let go over the stage. */
  private plan(before: Configuration, changes: boolean): LoadingAt {
    const { model } = this.job.site;
    const { body } = this.stepper;
    const steady = weightOf(body.discretisation, body.layout).map((force, i) => force + this.resting[i]);
    if (!changes) return stageLoading(model, body, before, steady, null);
    const { forces } = stageLoading(model, body, before, steady, null)(0, this.time, this.within);
    const held = body.layout.heldIn('drained');
    body.attempt(body.x, 0, false);
    return stageLoading(
      model,
      body,
      before,
      steady,
      forces.map((force, i) => (held[i] ? 0 : body.internal[i] - force)),
    );
  }

  private changeInstantly(mode: 'undrained' | 'drained', share: number): Ending {
    const { stepper, time, job } = this;
    if (job.site.model.drains?.some(({ installed }) => installed === time))
      this.layOut(stepper.body.layout.configuration);
    const target = this.loadingAt(share, time, time);
    const pushes = pushesDiffer(target, stepper.loading, job.discretisation.space.fields.displacement.size);
    if (pushes || mode === 'drained' || share !== this.share || job.site.timeline.jumps.includes(time))
      this.step = null;
    this.noteTrend(target);
    this.within = time;
    const to = mode === 'drained' ? withSteadyPressures(stepper, target, longStep(job.site)) : target;
    if (!to) return 'endless';
    const from = this.share;
    if (mode === 'undrained' && !pushes) {
      [stepper.loading, this.share] = [to, share];
      return 'done';
    }
    const onStep = (part: number): boolean => {
      this.share = from + part * (share - from);
      this.onProgress(this.index, part);
      return this.record();
    };
    return crossInstantly(stepper, mode, to, { largest: this.loadStep, onStep }) < 1 ? 'breakdown' : 'done';
  }

  /** Goes on to a time, or until a criterion is met, with a fresh start wherever a history turns. */
  private consolidate(end: number, shareAt: (time: number) => number, until?: Stage['until']): Ending {
    const { model, timeline, fronts } = this.job.site;
    const { stepper } = this;
    const start = this.time;
    const horizon = end === Infinity ? this.horizon : end;
    while (this.time < horizon) {
      if (this.followJumps() !== 'done') return 'breakdown';
      const from = (this.within = this.time);
      const to = Math.min(horizon, timeline.turns.find((turn) => turn > from) ?? Infinity);
      const loadingAt = (time: number): Loading => this.loadingAt(shareAt(time), time, from);
      const last = loadingAt(to);
      const varies = loadingsDiffer(last, loadingAt(from));
      this.noteTrend(last);
      // While a history is still changing the loads, there is no drained state to measure against.
      const remaining = varies ? undefined : until && this.outlook.remainingUntil(until);
      if (remaining === null) return 'endless';

      const wait = Math.min(to, model.time.outputs.find((output) => output > from) ?? Infinity) - from;
      const equal = model.time.steps && timeline.end / model.time.steps;
      const sudden = this.step === null && (stepper.steps > 0 || !varies);
      const unhurried = sudden ? fronts.earliest / 2 : (this.step ?? Infinity) / 4;
      const firstStep = equal || Math.max(Math.min(unhurried, wait / (varies ? 16 : 8)), 1e-12 * to);
      const crossing = this.consolidator.cross({
        from,
        to,
        firstStep,
        longestStep:
          equal || (varies && !stepper.body.layout.isLinear ? 1.5 * this.loadStep * (to - from) : Infinity),
        shortestStep: (time) =>
          1e-3 * Math.min(varies ? to - from : Infinity, Math.max(time - from, firstStep)),
        sudden,
        loadingAt,
        remaining,
        onStep: (time) => {
          [this.time, this.share] = [time, shareAt(time)];
          this.onProgress(
            this.index,
            Math.log1p((time - start) / fronts.earliest) / Math.log1p((horizon - start) / fronts.earliest),
          );
          return this.record();
        },
      });
      this.step = crossing.step;
      if (crossing.end !== 'reached') return crossing.end === 'met' ? 'done' : 'breakdown';
    }
    return end === Infinity ? 'endless' : 'done';
  }

  /** The degrees are towards the full load, so the drained state is found before any is taken off. */
  private noteTrend(next: Loading): void {
    if (!this.stepper.body.layout.isLinear) this.stepper.newton.expect(next.forces);
    const sizes = ({ factors, vacuum }: Loading): number[] => [...factors, ...vacuum].map(Math.abs);
    const [now, then] = [sizes(this.stepper.loading), sizes(next)];
    if (then.some((size, i) => size < now[i])) this.seeFullLoad();
    else this.loaded ||= then.some((size, i) => size > now[i]);
  }

  private seeFullLoad(): void {
    if (this.loaded && this.outlook.count < MOST_SIGHTS + this.index) this.outlook.lookAhead();
    this.loaded = false;
  }

  /** False if the ground has run away. */
  private record(): boolean {
    const { body } = this.stepper;
    this.journal.record(this.time, { index: this.index, share: this.share });
    this.outlook.note();
    const limit = RUNAWAY * this.job.site.terrain.extent.at(-1)!;
    return (
      body.layout.isLinear ||
      body.discretisation.space.fields.displacement
        .part(body.x)
        .every((movement) => Math.abs(movement) < limit)
    );
  }
}

function unloads(before: Configuration, after: Configuration): boolean {
  const lessens = (key: Factored): boolean =>
    after[key].some((factor, i) => Math.abs(factor) < Math.abs(before[key][i]));
  return FACTORED.some(lessens) || before.present.some((present, i) => present && !after.present[i]);
}
