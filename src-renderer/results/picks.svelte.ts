import type { Line } from '../../src-solver/figures/run-source';

/** Hears what the user picks, so that the charts can turn to it. */
export interface PickListener {
  pointPicked(): void;
  lineDrawn(line: Line): void;
  pathDrawn(path: Line): void;
}

/** Where the user is looking, in the model's coordinates. The contours draw these and the charts follow them. */
export class Picks {
  points = $state.raw<number[][]>([]);
  /** The cut line or vertical being charted. */
  line = $state.raw<Line | null>(null);

  constructor(private readonly listener?: PickListener) {}

  addPoint(at: number[]): void {
    if (!this.points.some((point) => String(point) === String(at))) this.points = [...this.points, at];
    this.listener?.pointPicked();
  }

  removePoint(at: number[]): void {
    this.points = this.points.filter((point) => point !== at);
  }

  setLine(from: number[], to: number[]): void {
    this.line = [from, to];
    this.listener?.lineDrawn(this.line);
  }

  /** A line in plan, over the ground surface of a 3D run. */
  setPath(from: number[], to: number[]): void {
    this.listener?.pathDrawn([from, to]);
  }
}
