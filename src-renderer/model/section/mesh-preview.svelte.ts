import type { Api, MeshPreview } from '../../../src-main/api';
import type { ModelInput } from '../../../src-solver/model/schema';

const PAUSE_MS = 300;

function describeMemory(bytes: number): string {
  return bytes < 9.5e8
    ? `${Number(Math.max(bytes / 1e6, 1).toPrecision(2))} MB`
    : `${(bytes / 1e9).toFixed(1)} GB`;
}

/** "1 200 cells, 5 600 unknowns, about 90 MB, direct solver". */
export function describeSize({ head, unknowns, memory, solver }: MeshPreview): string {
  const count = (value: number): string => value.toLocaleString('en').replaceAll(',', '\u202f');
  if (head.displayOnly) return `${count(head.mesh.cellRegion.length)} cells, only to display the results`;
  const size = `${count(head.mesh.cellRegion.length)} cells, ${count(unknowns)} unknowns`;
  return `${size}, about ${describeMemory(memory)}, ${solver} solver`;
}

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
