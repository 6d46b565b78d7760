import type { Api, RunDetails, RunUpdate } from '../../src-main/api';
import { modelSchema } from '../../src-solver/model/schema';
import { Surface } from '../../src-solver/results/surface';
import { Volume } from '../../src-solver/results/volume';
import type { Frame, ResultHead } from '../../src-solver/results/types';
import { isActive } from '../run/status';
import { preferences } from '../ui/preferences.svelte';
import { mark } from '../viewer/milestones';
import { FrameLoader } from './frame-loader';
import { keyFrames } from './key-frames';
import { paceOf } from './playback';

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
  /** Of playback, as a multiple of the usual. */
  speed = $state(1);
  /** Why the results could not be read. */
  error = $state<string | null>(null);

  readonly frames = $derived(this.details?.frames ?? []);
  readonly surface = $derived(
    this.head && new (this.head.mesh.dimension === 3 ? Volume : Surface)(this.head),
  );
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
    this.loader = new FrameLoader((index) => api.getFrame(runId, index).finally(() => mark('frame-fetched')));
  }

  /** Reads the run as it now stands. Call it again when the run's status changes. */
  load(): Promise<void> {
    return this.reporting(async () => {
      const details = await this.api.getRun(this.runId);
      this.details = details;
      // These come first, so that the first picture already has the scales that it will keep.
      if (!isActive(details))
        this.keyFrames = await Promise.all(keyFrames(details).map((index) => this.loader.get(index)));
      await this.catchUp();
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

  private async catchUp(): Promise<void> {
    if (this.frames.length === 0) return;
    if (!this.head) {
      const head = await this.api.getRunHead(this.runId);
      // Another call may have got there first, and a new head would rebuild the surface.
      this.head ??= head;
    }
    if (this.following) await this.show(this.frames.length - 1);
  }

  private readAhead(index: number): void {
    // If it fails, it will fail again and be reported when the frame is wanted.
    if (index >= 0 && index < this.frames.length) this.loader.get(index).catch(() => undefined);
  }

  private async show(index: number): Promise<void> {
    mark('frame-asked');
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
