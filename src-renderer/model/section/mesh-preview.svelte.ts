import type { Api, MeshPreview } from '../../../src-main/api';
import type { ModelInput } from '../../../src-solver/model/schema';

const PAUSE_MS = 300;

/** The mesh of a model that is being edited. */
export class MeshPreviewState {
  preview = $state.raw<MeshPreview | null>(null);
  /** `preview` is of an earlier model. */
  busy = $state(false);
  failure = $state('');

  constructor(private readonly api: Api) {}

  /** Meshes after a pause, or with no model clears the mesh. Gives the function that withdraws the request. */
  request(model: ModelInput | null): () => void {
    [this.busy, this.failure] = [model !== null, ''];
    if (!model) this.preview = null;
    let isWanted = true;
    const timer = setTimeout(async () => {
      if (!model) return;
      try {
        const preview = await this.api.previewMesh(model);
        if (isWanted) [this.preview, this.busy] = [preview, false];
      } catch (error) {
        if (isWanted) [this.preview, this.busy, this.failure] = [null, false, (error as Error).message];
      }
    }, PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }
}
