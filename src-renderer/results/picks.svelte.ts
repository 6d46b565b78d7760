/** Where the user is looking, in the model's coordinates. The contours draw these and the charts follow them. */
export class Picks {
  points = $state.raw<number[][]>([]);
  /** The cut line or vertical being charted. */
  line = $state.raw<[number[], number[]] | null>(null);

  addPoint(at: number[]): void {
    this.points = [...this.points, at];
  }

  setLine(from: number[], to: number[]): void {
    this.line = [from, to];
  }
}
