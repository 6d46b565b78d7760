/** Carries out one stage after another. */
import type { Stage } from '../../model/schema';
import { FACTORED, type Configuration, type Factored } from '../../model/stages';
import { longStep } from '../degree';
import type { Site } from '../site';
import { Consolidator } from './consolidate';
import { startChangedRegions } from './initial-state';
import { crossInstantly, withSteadyPressures } from './instant';
import type { Journal } from './journal';
import { Layout } from './layout';
import { blend, loadingsDiffer, pushesDiffer, stageLoading, type Loading, type LoadingAt } from './loading';
import type { Outlook } from './outlook';
import type { Rig } from './rig';
import { weightOf } from './weight';

/** How a stage ended: as it should, with no equilibrium, or waiting for something that will not come. */
export type Ending = 'done' | 'breakdown' | 'endless';

/** Watches each crossing, which is an instant change or a smooth span of time, and may move the works to another mesh. */
export interface Overseer {
  begin(works: Works): void;
  /** Hears of each step. False stops the crossing. */
  approves(works: Works): boolean;
  /** The crossing has stopped, for whatever reason. True if the works have been resumed, and it is to go on from there. */
  moves(works: Works): boolean;
}

/** How far a crossing had come. It holds on any mesh. */
export type Position = Pick<Works, 'time' | 'share' | 'part' | 'stride' | 'applied'>;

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
  /** Of the stage under way. */
  index = 0;
  /** How much of the crossing is done, 0 to 1, and the length of its last step, days. */
  part = 0;
  stride = 0;
  /** The loading that has been applied, on whichever mesh is in use. */
  applied: () => Loading;
  /** A time on the piece of the histories that has been applied. */
  private within = -1;
  /** The step that consolidation would take next, days; null after a sudden change. */
  private step: number | null = null;
  /** Whether load has been added since the drained state was last found. */
  private loaded = false;
  private loadingAt: LoadingAt;
  /** Where the stage under way started from. */
  private outset: { before: Configuration; time: number; within: number };
  private readonly consolidator: Consolidator;
  private readonly loadStep: number;

  constructor(
    private readonly site: Site,
    public rig: Rig,
    readonly journal: Journal,
    readonly outlook: Outlook,
    private readonly overseer: Overseer | undefined,
    private readonly onProgress: (index: number, share: number) => void,
  ) {
    this.consolidator = new Consolidator(site.model);
    this.loadStep = LOAD_STEP * Math.sqrt(Math.min(site.model.accuracy / 0.01, 2));
    this.outset = { before: rig.body.layout.configuration, time: 0, within: -1 };
    this.loadingAt = this.plan(rig, null);
    this.applied = this.loadingFor(0, 0, -1);
    rig.stepper.loading = this.applied();
    this.record();
  }

  get position(): Position {
    const { time, share, part, stride, applied } = this;
    return { time, share, part, stride, applied };
  }

  /**
   * Goes back to a position in the present crossing, on another mesh, if `settle` finds equilibrium there under the
   * loading. `internal` is the new mesh's internal forces as the stage began.
   */
  resume(
    rig: Rig,
    position: Position,
    internal: Float64Array,
    settle: (loading: Loading) => boolean,
  ): boolean {
    const { loadingAt } = this;
    this.loadingAt = this.plan(rig, this.hasChanges ? internal : null);
    if (!settle(position.applied())) {
      this.loadingAt = loadingAt;
      return false;
    }
    Object.assign(this, position, { rig });
    return true;
  }

  /** The loading once every history has run its course. */
  get lastLoading(): Loading {
    const last = Math.max(this.time, ...this.site.timeline.turns.slice(-1));
    return this.loadingAt(1, last, last);
  }

  /** A time by which all loading, consolidation and creep are long over, days. */
  private get horizon(): number {
    const { site } = this;
    const creepTimes = Object.values(site.model.materials).map(({ creepRate }) =>
      creepRate ? 1 / creepRate : 0,
    );
    return (
      Math.max(this.time, ...site.timeline.turns.slice(-1)) + 100 * Math.max(longStep(site), ...creepTimes)
    );
  }

  carryOut(index: number, stage: Stage, after: Configuration): Ending {
    const { stepper, body } = this.rig;
    const before = body.layout.configuration;
    const { type, duration = 0, until = {} } = stage;
    if (unloads(before, after)) this.seeFullLoad();
    const differs = (key: keyof Configuration): boolean =>
      JSON.stringify(before[key]) !== JSON.stringify(after[key]);
    this.hasChanges = (['present', 'materials', ...FACTORED, 'waterLevel'] as const).some(differs);
    [this.index, this.share] = [index, this.hasChanges ? 0 : 1];
    if (differs('installed') || differs('materials')) this.step = null;
    this.layOut(after);
    this.outset = { before, time: this.time, within: this.within };
    if (this.hasChanges) body.attempt(body.x, 0, false);
    this.loadingAt = this.plan(this.rig, this.hasChanges ? body.internal : null);
    this.applied = this.loadingFor(this.share, this.time, this.within);
    stepper.loading = this.applied();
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
    const { timeline } = this.site;
    const isDue = this.within < this.time && timeline.jumps.includes(this.time);
    return isDue ? this.changeInstantly('undrained', this.share) : 'done';
  }

  private layOut(configuration: Configuration): void {
    const { site } = this;
    const { body, discretisation } = this.rig;
    const before = body.layout;
    body.layout = new Layout(site, discretisation, configuration, this.time);
    startChangedRegions(site, body, before);
  }

  /** Whatever the `internal` forces leave out of balance in the new layout is let go over the stage. */
  private plan({ body, resting }: Rig, internal: Float64Array | null): LoadingAt {
    const { model } = this.site;
    const { before, time, within } = this.outset;
    const steady = weightOf(body.discretisation, body.layout).map((force, i) => force + resting[i]);
    const unreleased = stageLoading(model, body, before, steady, null);
    if (!internal) return unreleased;
    const held = body.layout.heldIn('drained');
    const release = unreleased(0, time, within).forces.map((force, i) => (held[i] ? 0 : internal[i] - force));
    return stageLoading(model, body, before, steady, release);
  }

  private loadingFor(...moment: Parameters<LoadingAt>): () => Loading {
    return () => this.loadingAt(...moment);
  }

  /** Makes a crossing, taking it up again each time that the overseer moves the works. */
  private oversee<Result>(cross: () => Result): Result {
    [this.part, this.stride] = [0, 0];
    this.overseer?.begin(this);
    for (;;) {
      const result = cross();
      if (!this.overseer?.moves(this)) return result;
    }
  }

  private changeInstantly(mode: 'undrained' | 'drained', share: number): Ending {
    const { site, time, applied, share: from } = this;
    const { stepper, discretisation } = this.rig;
    if (site.model.drains?.some(({ installed }) => installed === time))
      this.layOut(stepper.body.layout.configuration);
    const goal = this.loadingFor(share, time, time);
    const target = goal();
    const pushes = pushesDiffer(target, stepper.loading, discretisation.space.fields.displacement.size);
    if (pushes || mode === 'drained' || share !== from || site.timeline.jumps.includes(time))
      this.step = null;
    this.noteTrend(target);
    this.within = time;
    if (mode === 'undrained' && !pushes) {
      [stepper.loading, this.applied, this.share] = [target, goal, share];
      return 'done';
    }
    return this.oversee(() => {
      const { rig, part: begun } = this;
      const to = mode === 'drained' ? withSteadyPressures(rig.stepper, goal(), longStep(site)) : goal();
      if (!to) return 'endless';
      const onStep = (ofRest: number): boolean => {
        const part = (this.part = ofRest === 1 ? 1 : begun + ofRest * (1 - begun));
        this.share = from + part * (share - from);
        this.applied = part === 1 ? goal : () => blend(applied(), goal(), part);
        this.onProgress(this.index, part);
        return this.record() && (this.overseer?.approves(this) ?? true);
      };
      const largest = this.loadStep / (1 - begun);
      return crossInstantly(rig.stepper, mode, to, { largest, onStep }) < 1 ? 'breakdown' : 'done';
    });
  }

  /** Goes on to a time, or until a criterion is met, with a fresh start wherever a history turns. */
  private consolidate(end: number, shareAt: (time: number) => number, until?: Stage['until']): Ending {
    const { model, timeline, fronts } = this.site;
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

      const wait = Math.min(to, model.time.outputs.find((output) => output > from) ?? Infinity) - from;
      const equal = model.time.steps && timeline.end / model.time.steps;
      const sudden = this.step === null && (this.rig.stepper.steps > 0 || !varies);
      const unhurried = sudden ? fronts.earliest / 2 : (this.step ?? Infinity) / 4;
      const firstStep = equal || Math.max(Math.min(unhurried, wait / (varies ? 16 : 8)), 1e-12 * to);
      const isLinear = this.rig.body.layout.isLinear;
      const crossing = this.oversee(() => {
        // While a history is still changing the loads, there is no drained state to measure against.
        const remaining = varies ? undefined : until && this.outlook.remainingUntil(until);
        if (remaining === null) return null;
        return this.consolidator.cross(this.rig.stepper, {
          from: this.time,
          to,
          // A new mesh has no past, so its first step is of first order.
          firstStep: equal || this.stride / 3 || firstStep,
          longestStep: equal || (varies && !isLinear ? 1.5 * this.loadStep * (to - from) : Infinity),
          shortestStep: (time) =>
            1e-3 * Math.min(varies ? to - from : Infinity, Math.max(time - from, firstStep)),
          sudden: sudden && this.time === from,
          loadingAt,
          remaining,
          onStep: (time) => {
            [this.part, this.stride] = [(time - from) / (to - from), time - this.time];
            [this.time, this.share] = [time, shareAt(time)];
            this.applied = this.loadingFor(this.share, time, from);
            this.onProgress(
              this.index,
              Math.log1p((time - start) / fronts.earliest) / Math.log1p((horizon - start) / fronts.earliest),
            );
            return this.record() && (this.overseer?.approves(this) ?? true);
          },
        });
      });
      if (!crossing) return 'endless';
      this.step = crossing.step;
      if (crossing.end !== 'reached') return crossing.end === 'met' ? 'done' : 'breakdown';
    }
    return end === Infinity ? 'endless' : 'done';
  }

  /** The degrees are towards the full load, so the drained state is found before any is taken off. */
  private noteTrend(next: Loading): void {
    if (!this.rig.body.layout.isLinear) this.rig.stepper.newton.expect(next.forces);
    const sizes = ({ factors, vacuum }: Loading): number[] => [...factors, ...vacuum].map(Math.abs);
    const [now, then] = [sizes(this.rig.stepper.loading), sizes(next)];
    if (then.some((size, i) => size < now[i])) this.seeFullLoad();
    else this.loaded ||= then.some((size, i) => size > now[i]);
  }

  private seeFullLoad(): void {
    if (this.loaded && this.outlook.count < MOST_SIGHTS + this.index) this.outlook.lookAhead();
    this.loaded = false;
  }

  /** False if the ground has run away. */
  private record(): boolean {
    const { body } = this.rig;
    this.journal.record(this.time, { index: this.index, share: this.share });
    this.outlook.note();
    const limit = RUNAWAY * this.site.terrain.extent.at(-1)!;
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
