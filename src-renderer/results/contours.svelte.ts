import { untrack } from 'svelte';
import type { Location } from '../../src-solver/results/locator';
import type { Surface } from '../../src-solver/results/surface';
import type { Frame } from '../../src-solver/results/types';
import type { Volume } from '../../src-solver/results/volume';
import { deform, type Fill, type Shape } from '../../src-solver/figures/contours/deformation';
import type { DisplayState } from './display.svelte';
import { FieldColours, type ContourSource } from './field-colours.svelte';
import type { ResultState } from './result.svelte';
import type { Still } from './run-reader';
import { SolidContours } from './solid/solid-contours.svelte';

/** What to draw for a frame of a section. */
export class Contours extends FieldColours<Surface> {
  readonly camera = this.source.display.camera;
  protected readonly unseen = undefined;

  private readonly triangles = $derived.by(() =>
    this.among(this.source.surface.triangles, this.coloured, 'y'),
  );
  private readonly lines = $derived.by(() => {
    const { outlines, meshEdges } = this.source.surface;
    return {
      outlines: this.among(outlines, this.present, 'y'),
      meshEdges: this.among(meshEdges, this.present, 'y'),
      absentOutlines: this.among(outlines, this.present, 'n'),
    };
  });
  readonly shape: Shape = $derived.by(() => {
    const { surface, frame } = this.source;
    const { points } = surface;
    const drawn = this.magnification
      ? deform(points, surface.displacements(frame), this.magnification)
      : points;
    return { original: points, drawn, triangles: this.triangles, ...this.lines };
  });

  /** To give each cell one colour, every corner of every triangle becomes a point of its own. */
  private readonly looseTriangles = $derived.by(() => {
    const { coloured } = this;
    const { triangles, pointRegion } = this.source.surface;
    return triangles.map((_, k) => k).filter((k) => coloured[pointRegion[triangles[k]]] === 'y');
  });
  readonly fill: Fill = $derived.by(() => {
    const { drawn, triangles } = this.shape;
    const levels = this.estimate?.levels;
    if (!levels) return { points: drawn, triangles, values: this.values };
    const corners = this.source.surface.triangles;
    const perCell = corners.length / levels.length;
    return {
      points: new Float32Array(3 * corners.length).map(
        (_, k) => drawn[3 * corners[Math.floor(k / 3)] + (k % 3)],
      ),
      triangles: this.looseTriangles,
      values: new Float32Array(corners.length).map((_, k) => levels[Math.floor(k / perCell)]),
    };
  });

  pixelOf(at: number[], location: Location | null): number[] {
    return this.camera.toScreen(this.drawnAt(at, location));
  }

  private among(points: Uint32Array, regions: string, wanted: 'y' | 'n'): Uint32Array {
    if (regions === wanted.repeat(regions.length)) return points;
    return this.source.surface.within(points, (region) => regions[region] === wanted);
  }
}

/** What contours follow. Each is read again when its state changes. */
export interface Stills {
  still(): Still | null;
  keyStills(): Still[];
  errorFrames(): Frame[];
}

/** Contours that follow a result from frame to frame and from mesh to mesh; null until it has one. */
export function contoursOf(
  result: ResultState,
  display: DisplayState,
  stills: Stills = {
    still: () => result.still,
    keyStills: () => result.keyStills,
    errorFrames: () => result.errorFrames,
  },
): Contours | SolidContours | null {
  const first = untrack(stills.still);
  if (!first) return null;
  // Apart from the frame, so that nothing that rests only on the mesh is worked out again for each.
  const mesh = $derived((stills.still() ?? first).mesh);
  const sourceOf = <S extends Surface | Volume>(): ContourSource<S> => ({
    display,
    get mesh() {
      return mesh;
    },
    get surface() {
      return mesh.surface as S;
    },
    get model() {
      return result.model;
    },
    get frame() {
      return (stills.still() ?? first).frame;
    },
    get keyStills() {
      return stills.keyStills();
    },
    get errorFrames() {
      return stills.errorFrames();
    },
    get breakdown() {
      return result.details?.summary?.breakdown;
    },
    get quantities() {
      return result.quantities;
    },
  });
  return first.mesh.head.mesh.dimension === 3 ? new SolidContours(sourceOf()) : new Contours(sourceOf());
}
