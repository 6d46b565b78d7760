import { groundUnder, outlineNear } from '../../src-solver/figures/contours/deformation';
import type { Contours } from './contours.svelte';
import { Pointer, PRECISION, SNAP } from './pointer.svelte';

/** What is under the pointer in a section. */
export class SectionPointer extends Pointer<Contours> {
  readonly at: number[] | null = $derived.by(() => {
    if (!this.pixel) return null;
    const { shape, head, extent, reader } = this.contours;
    const { camera, tool } = this.display;
    const drawn = camera.toSection(this.pixel);
    const inside = groundUnder(shape, drawn);
    const outline = tool !== 'pan' || !inside ? outlineNear(shape, drawn, SNAP / camera.scale) : null;
    const exact = (outline?.at ?? inside ?? drawn).map((x, axis) => x + head.mesh.origin[axis]);
    const size = Math.max(...extent);
    const fine = exact.map((x) => this.rounded(x, PRECISION * size, 'base'));
    // A point may slide along a level or upright outline, but must not be rounded off any outline.
    const free = (axis: number): boolean => !outline || outline.along[1 - axis] === 0;
    const coarse = exact.map((x, axis) =>
      free(axis) ? this.rounded(x, 2 / camera.scale, 'shown') : fine[axis],
    );
    const point = (inside || outline) && !reader.locate(coarse) ? fine : coarse;
    const { lineStart } = this;
    return point.map((x, axis) =>
      lineStart && Math.abs(x - lineStart[axis]) * camera.scale < SNAP ? lineStart[axis] : x,
    );
  });

  readonly reading = $derived.by(() => {
    const { at, pixel, contours } = this;
    const found = at && contours.reader.locate(at);
    const location = found && contours.reader.presentAt(contours.source.frame, found);
    if (!at || !pixel || !location) return null;
    const [x, y] = this.display.camera.toScreen(contours.drawnAt(at, location));
    // Ground that has settled away from under the pointer is not what the user is pointing at.
    if (Math.hypot(x - pixel[0], y - pixel[1]) > 3 * SNAP) return null;
    return this.readingAt(at, location);
  });
}
