import type { Api, RunDetails, RunUpdate } from '../../src-main/api';
import { modelSchema } from '../../src-solver/model/schema';
import { Surface } from '../../src-solver/results/surface';
import type { Frame, ResultHead } from '../../src-solver/results/types';
import { isActive } from '../run/status';
import { preferences } from '../ui/preferences.svelte';
import { FrameLoader } from './frame-loader';
import { keyFrames } from './key-frames';

/** A whole run plays in about this long, within limits on the pace. */
const PLAYBACK_MS = 6000;
const FRAME_MS = [60, 500];
/** While a run goes, drawing every frame would take the processor from the solver. */
const LIVE_FRAME_MS = 1500;

/** The results of one run, live or finished, and the time being looked at. Make one for each run to show. */
export class ResultState {
  details = $state.raw<RunDetails | null>(null);
  head = $state.raw<ResultHead | null>(null);
  /** The frame last loaded. It lags `frameIndex` while the next is on its way. */
  frame = $state.raw<Frame | null>(null);
  frameIndex = $state(0);
  /** See `keyFrames`. Empty while the run goes. */
  keyFrames = $state.raw<Frame[]>([]);
  playing = $state(false);
  /** Why the results could not be read. */
  error = $state<string | null>(null);

  readonly frames = $derived(this.details?.frames ?? []);
  readonly surface = $derived(this.head && new Surface(this.head));
  private readonly modelInput = $derived(this.details?.model);
  /** The model that produced the run, in base units. */
  readonly model = $derived(modelSchema.safeParse(this.modelInput).data ?? null);
  /** Days. */
  readonly endTime = $derived(Math.max(this.frames.at(-1)?.time ?? 0, ...(this.model?.time.outputs ?? [])));
  /** Units for this run, with time in one that suits its length. */
  readonly quantities = $derived(preferences.quantities.over(this.endTime));

  private readonly loader: FrameLoader;
  /** Keeps to the latest frame until the user picks one. */
  private following = true;
  private playback = 0;
  private caughtUpAt = -Infinity;

  constructor(
    private readonly api: Api,
    readonly runId: number,
  ) {
    this.loader = new FrameLoader((index) => api.getFrame(runId, index));
  }

  /** Reads the run as it now stands. Call it again when the run's status changes. */
  load(): Promise<void> {
    return this.reporting(async () => {
      const details = await this.api.getRun(this.runId);
      this.details = details;
      await this.catchUp();
      if (isActive(details)) return;
      this.keyFrames = await Promise.all(keyFrames(details).map((index) => this.loader.get(index)));
    });
  }

  /** Updates that come before `load` has its answer are already in that answer. */
  update({ runId, log, curve, frames, probes }: RunUpdate): void {
    const { details } = this;
    if (runId !== this.runId || !details) return;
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
    await this.reporting(() => this.show(index));
  }

  async play(): Promise<void> {
    const playback = ++this.playback;
    this.playing = true;
    this.following = false;
    const pace = Math.min(Math.max(PLAYBACK_MS / this.frames.length, FRAME_MS[0]), FRAME_MS[1]);
    let index = this.frameIndex < this.frames.length - 1 ? this.frameIndex + 1 : 0;
    while (playback === this.playback && index < this.frames.length && !this.error) {
      const shown = this.reporting(() => this.show(index++));
      await Promise.all([shown, new Promise((resolve) => setTimeout(resolve, pace))]);
    }
    if (playback === this.playback) this.playing = false;
  }

  pause(): void {
    this.playback++;
    this.playing = false;
  }

  private async catchUp(): Promise<void> {
    if (this.frames.length === 0) return;
    if (!this.head) {
      const head = await this.api.getRunHead(this.runId);
      // Another call may have got there first, and a new head would rebuild the surface.
      this.head ??= head;
    }
    if (this.following) await this.show(this.frames.length - 1);
  }

  private async show(index: number): Promise<void> {
    this.frameIndex = index;
    const frame = await this.loader.newest(index);
    if (frame) this.frame = frame;
  }

  private async reporting(action: () => Promise<void>): Promise<void> {
    this.error = null;
    try {
      await action();
    } catch (error) {
      this.error = error instanceof Error ? error.message : String(error);
    }
  }
}
