import { ARROW_SPACING_PX, arrowGrid } from '../viewer/arrows';
import type { Marks } from '../viewer/marks';
import type { Contours } from './contours.svelte';
import type { Overlay } from './field-marks.svelte';
import { nearSingularity } from '../../src-solver/figures/contours/field-scale';
import { plasticPoints } from './plastic-points';
import { Vectors, type Station } from './vectors.svelte';

const ACROSS = [
  [1, 0],
  [0, 1],
];

/** A section's arrows and plastic points. */
export class SectionOverlay implements Overlay {
  private readonly vectors: Vectors;

  constructor(private readonly contours: Contours) {
    this.vectors = new Vectors(contours, (steep) => this.stations(steep));
  }

  private readonly plastic = $derived.by(() => {
    const { head, source, magnification } = this.contours;
    return head.staging && source.display.showPlastic
      ? plasticPoints(head.mesh, source.frame, magnification)
      : null;
  });

  marks(points: Marks['points']): ReturnType<Overlay['marks']> {
    const { camera, notes } = this.contours;
    const plastic = this.plastic?.map(({ yielding, at }) => ({ yielding, at: camera.toScreen(at) })) ?? null;
    return { ...this.vectors.marks, points, plastic, notes };
  }

  private stations(steep: boolean): Station[] {
    const { head, reader, extent, camera } = this.contours;
    const [low, high] = [camera.toSection([0, camera.height]), camera.toSection([camera.width, 0])];
    return arrowGrid(extent, low, high, ARROW_SPACING_PX / camera.scale).flatMap(([x, y]) => {
      const at = [x + head.mesh.origin[0], y + head.mesh.origin[1]];
      const location = steep && nearSingularity(head, [x, y]) ? null : reader.locate(at);
      return location
        ? [{ location, at, across: ACROSS, pixel: () => this.contours.pixelOf(at, location) }]
        : [];
    });
  }
}
