import { untrack } from 'svelte';
import type { Location } from '../../src-solver/results/locator';
import type { Surface } from '../../src-solver/results/surface';
import { Volume } from '../../src-solver/results/volume';
import { deform, type Shape } from '../viewer/deformation';
import type { DisplayState } from './display.svelte';
import { FieldColours, type ContourSource } from './field-colours.svelte';
import type { ResultState } from './result.svelte';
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

  pixelOf(at: number[], location: Location | null): number[] {
    return this.camera.toScreen(this.drawnAt(at, location));
  }

  private among(points: Uint32Array, regions: string, wanted: 'y' | 'n'): Uint32Array {
    if (regions === wanted.repeat(regions.length)) return points;
    return this.source.surface.within(points, (region) => regions[region] === wanted);
  }
}

/** Contours that follow a result from frame to frame; null until it has one. */
export function contoursOf(result: ResultState, display: DisplayState): Contours | SolidContours | null {
  const { surface } = result;
  const first = untrack(() => result.frame);
  if (!surface || !first) return null;
  const sourceOf = <S extends Surface | Volume>(sampled: S): ContourSource<S> => ({
    surface: sampled,
    display,
    get model() {
      return result.model;
    },
    get frame() {
      return result.frame ?? first;
    },
    get keyFrames() {
      return result.keyFrames;
    },
    get breakdown() {
      return result.details?.summary?.breakdown;
    },
    get quantities() {
      return result.quantities;
    },
  });
  return surface instanceof Volume ? new SolidContours(sourceOf(surface)) : new Contours(sourceOf(surface));
}
