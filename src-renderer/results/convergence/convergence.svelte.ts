import type { Api } from '../../../src-main/api';
import type { Frame, ResultHead } from '../../../src-solver/results/types';
import { contoursOf } from '../contours.svelte';
import { DisplayState } from '../display.svelte';
import type { ResultState } from '../result.svelte';
import { DrawnMesh, type Still } from '../run-reader';

/** A pass keeps only the sum of the estimator's terms. */
const SUMMED = { label: '', terms: [{ name: 'whole', label: '' }] };

/** A mesh with nothing on it but its errors, if it has any. */
function bareStill(head: ResultHead, errors?: Float32Array): Still {
  const { nodes, vertexCount } = head.mesh;
  const arrays = {
    displacement: new Float64Array(nodes.length),
    excessPorePressure: new Float64Array(vertexCount),
    errors,
  };
  return {
    frame: { time: 0, kind: 'initial', arrays },
    mesh: new DrawnMesh({ ...head, staging: undefined, estimator: SUMMED }),
  };
}

/** The passes of a finished run, or the meshes that it went through, and the one that is drawn. */
export class ConvergenceState {
  /** The passes, or the meshes in time. */
  list = $state<'passes' | 'meshes'>('passes');
  index = $state(0);
  /** It lags `index` while the next is on its way. */
  still = $state.raw<Still | null>(null);
  error = $state<string | null>(null);
  /** The first pass sets the colours, so that the errors are seen to fall. */
  private errorFrames = $state.raw<Frame[]>([]);
  private readonly display = new DisplayState();
  private latestRequest = 0;

  constructor(
    private readonly api: Api,
    private readonly result: ResultState,
    private readonly head: ResultHead,
  ) {
    Object.assign(this.display, { showMesh: true, showUndeformed: false, isoLines: false, magnification: 0 });
  }

  readonly passes = $derived.by(() => this.result.details?.summary?.convergence ?? []);
  readonly meshes = $derived.by(() => this.result.details?.summary?.meshes ?? []);
  readonly count = $derived(this[this.list].length);
  private readonly ready = $derived(this.still !== null);
  readonly contours = $derived.by(() => {
    if (!this.ready) return null;
    const { result, display } = this;
    return contoursOf(result, display, {
      still: () => this.still,
      keyStills: () => [],
      errorFrames: () => this.errorFrames,
    });
  });

  /** Shows the run's own pass, or its first mesh. */
  open(list: ConvergenceState['list']): Promise<void> {
    this.list = list;
    const own = this.passes.findLastIndex(({ role }) => role === 'result');
    return this.choose(list === 'passes' ? Math.max(own, 0) : 0);
  }

  async choose(index: number): Promise<void> {
    const request = ++this.latestRequest;
    this.index = index;
    try {
      const still = await (this.list === 'passes' ? this.readPass(index) : this.readMesh(index));
      if (request !== this.latestRequest) return;
      const flows = this.meshes.some(({ pressureError }) => pressureError > 0);
      this.display.field = flows ? 'excessPorePressure' : 'totalDisplacement';
      this.display.error = still.mesh.head.estimator === SUMMED ? { term: null } : null;
      this.still = still;
      this.error = null;
    } catch (error) {
      if (request === this.latestRequest) this.error = error instanceof Error ? error.message : String(error);
    }
  }

  private async readPass(index: number): Promise<Still> {
    const read = async (pass: number): Promise<Still> => {
      const { mesh, errors } = await this.api.getPassMesh(this.result.runId, pass);
      return bareStill({ ...this.head, mesh }, errors.length > 0 ? errors : undefined);
    };
    if (this.errorFrames.length === 0) this.errorFrames = [(await read(0)).frame];
    return read(index);
  }

  /** With a frame from the middle of its use, which shows what the mesh was following. */
  private async readMesh(index: number): Promise<Still> {
    const { frames, reader } = this.result;
    const own = frames.flatMap(({ mesh = 0 }, i) => (mesh === index ? [i] : []));
    const middle = own.at(own.length >> 1);
    return middle === undefined ? bareStill((await reader.mesh(index)).head) : reader.stills.get(middle);
  }
}
