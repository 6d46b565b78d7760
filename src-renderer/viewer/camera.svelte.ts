/** Pixels kept clear round a fitted drawing, for the rulers, the buttons and load arrows. */
const MARGIN = { left: 72, right: 52, top: 40, bottom: 40 };
const ZOOM_LIMITS = [0.2, 5000];

/**
 * A parallel view of a section, shared by the WebGL and SVG layers. It works in coordinates shifted to the
 * model's corner, in m, and stays fitted through resizes until the user pans or zooms.
 */
export class Camera {
  /** Of the viewport, px. */
  width = $state(0);
  height = $state(0);
  /** Width and height of what to fit, m. */
  extent = $state.raw([1, 1]);

  constructor(private readonly margin: typeof MARGIN = MARGIN) {}

  private chosen = $state.raw<{ centre: number[]; scale: number } | null>(null);
  private readonly fitted = $derived.by(() => {
    const { margin } = this;
    const scale = Math.min(
      Math.max(this.width - margin.left - margin.right, 1) / this.extent[0],
      Math.max(this.height - margin.top - margin.bottom, 1) / this.extent[1],
    );
    const centre = [
      (this.extent[0] - (margin.left - margin.right) / scale) / 2,
      (this.extent[1] - (margin.bottom - margin.top) / scale) / 2,
    ];
    return { centre, scale };
  });

  /** The point in the middle of the viewport, m. */
  readonly centre = $derived((this.chosen ?? this.fitted).centre);
  /** Pixels to a metre. */
  readonly scale = $derived((this.chosen ?? this.fitted).scale);

  toScreen([x, y]: readonly number[]): [number, number] {
    return [
      this.width / 2 + (x - this.centre[0]) * this.scale,
      this.height / 2 - (y - this.centre[1]) * this.scale,
    ];
  }

  toSection([left, top]: readonly number[]): [number, number] {
    return [
      this.centre[0] + (left - this.width / 2) / this.scale,
      this.centre[1] - (top - this.height / 2) / this.scale,
    ];
  }

  fit(): void {
    this.chosen = null;
  }

  lookAt(centre: number[], scale: number): void {
    this.chosen = { centre, scale };
  }

  /** Moves the drawing by so many pixels. */
  pan(right: number, down: number): void {
    this.chosen = {
      centre: this.toSection([this.width / 2 - right, this.height / 2 - down]),
      scale: this.scale,
    };
  }

  /** Keeps still whatever is under the pixel `about`. */
  zoom(factor: number, about: number[] = [this.width / 2, this.height / 2]): void {
    const [least, most] = ZOOM_LIMITS.map((limit) => limit * this.fitted.scale);
    const scale = Math.min(Math.max(this.scale * factor, least), most);
    const centre = this.toSection(about).map((at, i) => at + ((this.centre[i] - at) * this.scale) / scale);
    this.chosen = { centre, scale };
  }
}
