import type { Api, RunDetails, RunUpdate } from '../../src-main/api';
import { withJoinedRegions } from '../../src-solver/model/checks/boreholes';
import { modelSchema } from '../../src-solver/model/schema';
import type { Frame, ResultHead } from '../../src-solver/results/types';
import { isActive } from '../run/status';
import { preferences } from '../ui/preferences.svelte';
import { mark } from '../viewer/milestones';
import { keyFrames, nearestEstimate } from './key-frames';
import { paceOf } from './playback';
import { RunReader, type Still } from './run-reader';

/** While a run goes, drawing every frame would take the processor from the solver. */
const LIVE_FRAME_MS = 1500;

/** The results of one run, live or finished, and the time being looked at. Make one for each run to show. */
export class ResultState {
  details = $state.raw<RunDetails | null>(null);
  /** Of the first mesh. */
  head = $state.raw<ResultHead | null>(null);
  /** The frame last loaded. It lags `frameIndex` while the next is on its way. */
  still = $state.raw<Still | null>(null);
  frameIndex = $state(0);
  /** See `keyFrames`. Empty while the run goes. */
  keyStills = $state.raw<Still[]>([]);
  /** The same for the estimated error, which is usually largest at first. */
  errorFrames = $state.raw<Frame[]>([]);
  playing = $state(false);
  /** Of playback, as a multiple of the usual. */
  speed = $state(1);
  /** Why the results could not be read. */
  error = $state<string | null>(null);

  readonly frames = $derived(this.details?.frames ?? []);
  readonly frame = $derived(this.still?.frame ?? null);
  private readonly modelInput = $derived(this.details?.model);
  /** The model that produced the run, in base units. */
  readonly model = $derived(modelSchema.safeParse(withJoinedRegions(this.modelInput)).data ?? null);
  /** Days. */
  readonly endTime = $derived(Math.max(this.frames.at(-1)?.time ?? 0, ...(this.model?.time.outputs ?? [])));
  /** Units for this run, with time in one that suits its length. */
  readonly quantities = $derived(preferences.quantities.over(this.endTime));

  reader: RunReader;
  /** Keeps to the latest frame until the user picks one. */
  private following = true;
  private playback = 0;
  private caughtUpAt = -Infinity;

  constructor(
    private readonly api: Api,
    readonly runId: number,
  ) {
    this.reader = new RunReader(api, runId);
  }

  /** Reads the run as it now stands. Call it again when the run's status changes. */
  load(): Promise<void> {
    return this.reporting(async () => {
      const details = await this.api.getRun(this.runId);
      this.details = details;
      // These come first, so that the first picture already has the scales that it will keep.
      if (!isActive(details)) await this.readKeyFrames(details);
      await this.catchUp();
    });
  }

  /** Updates that come before `load` has its answer are already in that answer. */
  update({ runId, restarted, log, curve, frames, probes }: RunUpdate): void {
    if (runId !== this.runId || !this.details) return;
    if (restarted) this.startAgain();
    const details = restarted ? { ...this.details, curve: [], frames: [] } : this.details;
    this.details = {
      ...details,
      log: [...details.log, ...log],
      curve: [...details.curve, ...curve],
      frames: [...details.frames, ...frames],
      probes: probes ?? details.probes,
    };
    if (frames.length > 0 && performance.now() - this.caughtUpAt > LIVE_FRAME_MS) {
      this.caughtUpAt = performance.now();
      void this.reporting(() => this.catchUp());
    }
  }

  async seek(index: number): Promise<void> {
    this.pause();
    this.following = index >= this.frames.length - 1;
    const step = index - this.frameIndex;
    await this.reporting(() => this.show(index));
    if (Math.abs(step) === 1 && index === this.frameIndex) this.readAhead(index + step);
  }

  togglePlay(): void {
    if (this.playing) this.pause();
    else void this.play();
  }

  setSpeed(speed: number): void {
    this.speed = speed;
  }

  async play(): Promise<void> {
    const playback = ++this.playback;
    this.playing = true;
    this.following = false;
    let index = this.frameIndex < this.frames.length - 1 ? this.frameIndex + 1 : 0;
    while (playback === this.playback && index < this.frames.length && !this.error) {
      const { wait, stride } = paceOf(this.frames.length, this.speed);
      const waited = new Promise((resolve) => setTimeout(resolve, wait));
      await this.reporting(() => this.show(index));
      // However long the stride, the last frame is shown.
      index = Math.max(index + 1, Math.min(index + stride, this.frames.length - 1));
      this.readAhead(index);
      await waited;
    }
    if (playback === this.playback) this.playing = false;
  }

  pause(): void {
    this.playback++;
    this.playing = false;
  }

  private startAgain(): void {
    this.pause();
    this.reader = new RunReader(this.api, this.runId);
    this.head = this.still = this.error = null;
    this.frameIndex = 0;
    this.following = true;
    this.caughtUpAt = -Infinity;
  }

  private async readKeyFrames(details: RunDetails): Promise<void> {
    const read = (indices: number[]): Promise<Still[]> =>
      Promise.all(indices.map((index) => this.reader.stills.get(index)));
    const first = nearestEstimate(details.frames, 0);
    const early = await read(first === null ? [] : [first]);
    this.keyStills = await read(keyFrames(details));
    this.errorFrames = [...early, ...this.keyStills].map(({ frame }) => frame);
  }

  private async catchUp(): Promise<void> {
    if (this.frames.length === 0) return;
    if (!this.head) {
      const { reader } = this;
      const { head } = await reader.mesh(0);
      if (reader !== this.reader) return;
      // Another call may have got there first, and a new head would redraw the charts.
      this.head ??= head;
    }
    if (this.following) await this.show(this.frames.length - 1);
  }

  private readAhead(index: number): void {
    // If it fails, it will fail again and be reported when the frame is wanted.
    if (index >= 0 && index < this.frames.length) this.reader.stills.get(index).catch(() => undefined);
  }

  private async show(index: number): Promise<void> {
    mark('frame-asked');
    this.frameIndex = index;
    const { reader } = this;
    const still = await reader.stills.newest(index);
    if (still && reader === this.reader) this.still = still;
  }

  private async reporting(action: () => Promise<void>): Promise<void> {
    const { reader } = this;
    this.error = null;
    try {
      await action();
    } catch (error) {
      // What was asked for before the run started again is gone, and no longer wanted.
      if (reader === this.reader) this.error = error instanceof Error ? error.message : String(error);
    }
  }
}
