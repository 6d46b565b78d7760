import { dot } from '../../src-solver/results/sides';
import type { ViewAxes } from '../../src-solver/results/sight';
import { Camera } from './camera.svelte';

/** Degrees: round the vertical, anticlockwise from the front, and above the horizontal. */
export const STANDARD_VIEWS = {
  isometric: { label: 'Iso', azimuth: -45, elevation: (Math.atan(Math.SQRT1_2) * 180) / Math.PI },
  top: { label: 'Top', azimuth: 0, elevation: 90 },
  front: { label: 'Front', azimuth: 0, elevation: 0 },
  side: { label: 'Side', azimuth: 90, elevation: 0 },
};

export type ViewName = keyof typeof STANDARD_VIEWS;

/** The least and the greatest corner, m. */
export interface Box {
  low: number[];
  high: number[];
}

function sineAndCosine(degrees: number): number[] {
  const angle = (degrees * Math.PI) / 180;
  // Rounded, so that a standard view is exactly square to its axes.
  return [Math.sin(angle), Math.cos(angle)].map((value) => Number(value.toFixed(14)));
}

/**
 * A parallel view of a 3D model, with z always up. It flattens the model onto a picture, in m from the corner of
 * the model's outline there, and an ordinary camera pans and zooms that picture.
 */
export class Orbit {
  readonly camera = new Camera({ left: 60, right: 48, top: 28, bottom: 30 });
  /** What to fit, in the mesh's shifted coordinates. */
  box = $state.raw<Box>({ low: [0, 0, 0], high: [1, 1, 1] });
  private angles = $state.raw<{ azimuth: number; elevation: number }>(STANDARD_VIEWS.isometric);

  constructor(view: ViewName) {
    this.show(view);
  }

  readonly standard = $derived(
    (Object.keys(STANDARD_VIEWS) as ViewName[]).find((name) => STANDARD_VIEWS[name] === this.angles),
  );
  readonly axes: ViewAxes = $derived.by(() => {
    const [[s, c], [rise, run]] = [this.angles.azimuth, this.angles.elevation].map(sineAndCosine);
    return { right: [c, s, 0], up: [-s * rise, c * rise, run], toward: [s * run, -c * run, rise] };
  });
  private readonly middle = $derived(this.box.low.map((x, axis) => (x + this.box.high[axis]) / 2));
  /** The width and height of the flattened model, m. */
  readonly extent = $derived.by(() => {
    const size = this.box.high.map((x, axis) => x - this.box.low[axis]);
    return [this.axes.right, this.axes.up].map((along) => dot(size, along.map(Math.abs)));
  });
  /** Where the picture's corner lies along `right` and `up`, m. */
  readonly corner = $derived(
    [this.axes.right, this.axes.up].map((along, i) => dot(this.middle, along) - this.extent[i] / 2),
  );
  /** The point in the middle of the viewport, as far away as the middle of the model. */
  readonly target = $derived.by(() => {
    const { right, up, toward } = this.axes;
    const [u, v] = this.camera.centre.map((x, i) => x + this.corner[i]);
    return right.map((_, axis) => u * right[axis] + v * up[axis] + dot(this.middle, toward) * toward[axis]);
  });

  show(view: ViewName): void {
    this.angles = STANDARD_VIEWS[view];
    this.camera.fit();
  }

  /** Moves the eye by so many degrees, round what is in the middle of the viewport. */
  turn(anticlockwise: number, upward: number): void {
    const { target, angles } = this;
    const { scale } = this.camera;
    this.angles = {
      azimuth: angles.azimuth + anticlockwise,
      elevation: Math.min(90, Math.max(-90, angles.elevation + upward)),
    };
    this.camera.lookAt(this.flatten(target), scale);
  }

  toScreen(at: readonly number[]): number[] {
    return this.camera.toScreen(this.flatten(at));
  }

  /** The ray through a pixel, as `Sight` takes it. */
  rayAt(pixel: readonly number[]): number[] {
    return this.camera.toSection(pixel).map((x, i) => x + this.corner[i]);
  }

  private flatten(at: readonly number[]): number[] {
    return [dot(at, this.axes.right) - this.corner[0], dot(at, this.axes.up) - this.corner[1]];
  }
}
