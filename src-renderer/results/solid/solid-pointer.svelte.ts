import type { Location } from '../../../src-solver/results/locator';
import { parity, reflect } from '../../../src-solver/results/mirror';
import { placeOf } from '../../../src-solver/results/mosaic';
import { Pointer, PRECISION, SNAP } from '../pointer.svelte';
import type { SolidContours, Spot } from './solid-contours.svelte';

/** What is under the pointer in a 3D view. A point of a mirror image stands for its original in the model. */
export class SolidPointer extends Pointer<SolidContours> {
  private readonly found = $derived.by(() => {
    const spot = this.pixel && this.contours.spotAt(this.pixel);
    if (!spot) return null;
    const { mesh } = this.contours.head;
    const exact = placeOf(mesh, spot.location.cell, spot.location.barycentric).map(
      (x, axis) => x + mesh.origin[axis],
    );
    const fine = exact.map((x) => this.rounded(x, PRECISION * Math.max(...this.contours.extent), 'base'));
    const coarse = fine.map((x, axis) => (this.slidesAlong(spot, axis) ? this.snapped(x, axis) : x));
    const location = this.locateBeside(coarse, spot);
    return location ? { ...spot, at: coarse, location } : { ...spot, at: fine };
  });

  readonly at = $derived(this.found?.at ?? null);

  readonly reading = $derived.by(() => {
    if (!this.found) return null;
    const { at, location, image } = this.found;
    const { origin } = this.contours.head.mesh;
    const seen = reflect(
      image,
      at.map((x, axis) => x - origin[axis]),
    ).map((x, axis) => x + origin[axis]);
    return this.readingAt(seen, location, parity(image, this.contours.field));
  });

  protected override finishLine(from: number[], to: number[]): void {
    if (this.contours.view.mode === 'plan') this.picks.setPath(from.slice(0, 2), to.slice(0, 2));
    else super.finishLine(from, to);
  }

  /** Whether a point stays on its surface as it moves along an axis. */
  private slidesAlong({ points }: Spot, axis: number): boolean {
    const { mosaic, extent } = this.contours;
    const spreads = [0, 1, 2].map((k) => {
      const along = points.map((point) => mosaic.points[3 * point + k]);
      return Math.max(...along) - Math.min(...along) > 0.1 * PRECISION * Math.max(...extent);
    });
    return spreads[axis] && spreads.includes(false);
  }

  /** To the start of the line being drawn, a side of the model, or a round value. */
  private snapped(x: number, axis: number): number {
    const { head, extent, camera } = this.contours;
    const low = head.mesh.origin[axis];
    const targets = [...(this.lineStart ? [this.lineStart[axis]] : []), low, low + extent[axis]];
    return (
      targets.find((target) => Math.abs(x - target) * camera.scale < SNAP) ??
      this.rounded(x, 2 / camera.scale, 'shown')
    );
  }

  /** In the spot's own region, since another may be hidden or have another stress. */
  private locateBeside(at: number[], { location: { cell } }: Spot): Location | undefined {
    const { cellRegion } = this.contours.head.mesh;
    const found = this.contours.reader.locate(at);
    const same =
      found && [found, ...(found.others ?? [])].find((place) => cellRegion[place.cell] === cellRegion[cell]);
    return same ? { cell: same.cell, barycentric: same.barycentric } : undefined;
  }
}
