import { contourPieces } from '../../../src-solver/results/contour-lines';
import type { Location } from '../../../src-solver/results/locator';
import { reflect } from '../../../src-solver/results/mirror';
import { placeOf } from '../../../src-solver/results/mosaic';
import { yieldingAt } from '../../../src-solver/results/records';
import { dot } from '../../../src-solver/results/sides';
import { ELASTIC } from '../../../src-solver/soil/law';
import { ARROW_SPACING_PX } from '../../viewer/arrows';
import type { Marks } from '../../viewer/marks';
import { labelContours } from '../../viewer/plan-marks';
import { BOTTOM, LEFT } from '../../viewer/ruler-ticks';
import type { Overlay } from '../field-marks.svelte';
import { nearSingularity } from '../../../src-solver/figures/contours/field-scale';
import { Vectors, type Station } from '../vectors.svelte';
import type { SolidContours, Spot } from './solid-contours.svelte';

/** In pixels: between marks of yielding, how far behind a surface a point is hidden, and a label's margin. */
const PLASTIC_SPACING = 7;
const BEHIND = 4;
const MARGIN = 9;

/** The marks that only a 3D view has, or that it places in its own way: on the surfaces that face the eye. */
export class SolidOverlay implements Overlay {
  private readonly vectors: Vectors;

  constructor(private readonly contours: SolidContours) {
    this.vectors = new Vectors(contours, (steep) => this.stations(steep));
  }

  private readonly isPlan = $derived.by(() => this.contours.view.mode === 'plan');
  /** Zero has no line, as in the band shader. */
  private readonly lines = $derived.by(() => {
    const { drawn, banded, drawnValues, bands, legend } = this.contours;
    return bands.edges.flatMap((level, i) =>
      i > 0 && i < bands.colours.length && level !== 0
        ? [{ text: legend.labels[i], pieces: contourPieces(drawn, banded, drawnValues, level) }]
        : [],
    );
  });
  private readonly plastic = $derived.by(() => {
    const { head, source } = this.contours;
    if (!head.staging || !source.display.showPlastic) return null;
    return this.spots(PLASTIC_SPACING).flatMap(({ pixel, location: { cell, barycentric } }) => {
      const yielding = yieldingAt(source.frame, 3, cell, barycentric.indexOf(Math.max(...barycentric)));
      return yielding === ELASTIC ? [] : [{ yielding, at: pixel }];
    });
  });

  marks(points: Marks['points']): ReturnType<Overlay['marks']> {
    const { orbit, camera, caption, notes, images, extent, source, rings } = this.contours;
    const common = { ...this.vectors.marks, points, plastic: this.plastic };
    const triad = { at: [LEFT + 42, camera.height - BOTTOM - 22], axes: orbit.axes };
    if (!this.isPlan) return { ...common, triad, notes: [...caption, ...notes] };
    const footprints = images.map((image) => {
      const pixels = (places: number[][]): number[][] =>
        places.map((at) => orbit.toScreen(reflect(image, at)));
      return { rings: rings.map(pixels), within: pixels([[0, 0, 0], extent]) };
    });
    const key = rings.length > 0 ? ['Loads and earthworks in red'] : [];
    const onSurface = points.filter(({ behind }) => !behind);
    const labels = source.display.isoLines ? this.labels(onSurface) : [];
    return { ...common, points: onSurface, triad, footprints, labels, notes: [...caption, ...key, ...notes] };
  }

  isBehind(at: number[], location: Location | null): boolean {
    const { contours } = this;
    const drawn = contours.drawnAt(at, location);
    const spot = contours.spotAt(contours.orbit.toScreen(drawn));
    return (
      spot !== null &&
      (spot.nearness - dot(drawn, contours.orbit.axes.toward)) * contours.camera.scale > BEHIND
    );
  }

  private labels(points: Marks['points']): Marks['labels'] {
    const { orbit, camera, box } = this.contours;
    const [[left, bottom], [right, top]] = [box.low, box.high].map((corner) => orbit.toScreen(corner));
    const fits = ([x, y]: number[]): boolean =>
      x > Math.max(left, LEFT) + 1.5 * MARGIN &&
      x < Math.min(right, camera.width) - 1.5 * MARGIN &&
      y > Math.max(top, BOTTOM) + MARGIN &&
      y < Math.min(bottom, camera.height - BOTTOM) - MARGIN;
    const lines = this.lines.map(({ text, pieces }) => ({
      text,
      pieces: pieces.map(([x0, y0, x1, y1]) => [
        ...orbit.toScreen([x0, y0, 0]),
        ...orbit.toScreen([x1, y1, 0]),
      ]),
    }));
    // A point's name is written below it and to the right.
    const taken = points.flatMap(({ at: [x, y] }) => [
      [x, y],
      [x + 28, y + 11],
    ]);
    return labelContours(lines, fits, taken);
  }

  private stations(steep: boolean): Station[] {
    const { head, orbit } = this.contours;
    const { right, up } = orbit.axes;
    return this.spots(ARROW_SPACING_PX).flatMap(({ pixel, location, image: { sign } }) => {
      if (steep && nearSingularity(head, placeOf(head.mesh, location.cell, location.barycentric))) return [];
      const across = [right, up].map((along) => along.map((x, axis) => x * sign[axis]));
      return [{ location, across, pixel: () => pixel }];
    });
  }

  /** What is seen at evenly spread pixels. */
  private spots(spacing: number): (Spot & { pixel: number[] })[] {
    const { width, height } = this.contours.camera;
    const spots = [];
    for (let y = spacing / 2; y < height; y += spacing) {
      for (let x = spacing / 2; x < width; x += spacing) {
        const spot = this.contours.spotAt([x, y]);
        if (spot) spots.push({ ...spot, pixel: [x, y] });
      }
    }
    return spots;
  }
}
