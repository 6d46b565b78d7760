import type { Api } from '../../src-main/api';
import { ResultReader } from '../../src-solver/results/reader';
import { Surface } from '../../src-solver/results/surface';
import type { Frame, ResultHead } from '../../src-solver/results/types';
import { Volume } from '../../src-solver/results/volume';
import { mark } from '../viewer/milestones';
import { singularPoints } from '../../src-solver/figures/contours/field-scale';
import { FrameLoader } from './frame-loader';

const CACHED_MESHES = 4;

/** One mesh of a run. The surface to draw is made when it is first wanted. */
export class DrawnMesh {
  readonly reader: ResultReader;
  private made?: Surface | Volume;
  private singular?: { flags: Uint8Array | undefined };

  constructor(readonly head: ResultHead) {
    this.reader = new ResultReader(head);
  }

  get surface(): Surface | Volume {
    return (this.made ??= new (this.head.mesh.dimension === 3 ? Volume : Surface)(this.head));
  }

  get singularPoints(): Uint8Array | undefined {
    return (this.singular ??= { flags: singularPoints(this.head, this.surface.points) }).flags;
  }
}

/** A frame and the mesh that it is on, which must never be seen apart. */
export interface Still {
  frame: Frame;
  mesh: DrawnMesh;
}

/** Reads a run's frames with their meshes. A run that starts again needs a new one. */
export class RunReader {
  readonly stills = new FrameLoader(async (index): Promise<Still> => {
    const frame = await this.api.getFrame(this.runId, index);
    mark('frame-fetched');
    return { frame, mesh: await this.mesh(frame.mesh ?? 0) };
  });
  private readonly meshes = new FrameLoader(async (index) => {
    const head = await this.api.getRunHead(this.runId, index);
    if (!head) throw new Error(`The run has no mesh ${index + 1}.`);
    return new DrawnMesh(head);
  }, CACHED_MESHES);

  constructor(
    private readonly api: Api,
    private readonly runId: number,
  ) {}

  mesh(index: number): Promise<DrawnMesh> {
    return this.meshes.get(index);
  }
}
