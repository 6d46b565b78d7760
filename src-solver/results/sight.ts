/** Unit vectors of a parallel view: across the picture, up it, and out of it towards the eye. */
export interface ViewAxes {
  right: number[];
  up: number[];
  toward: number[];
}

/** Where a ray meets a triangle: its three points, the share of each, and the distance towards the eye, m. */
export interface Hit {
  points: number[];
  shares: number[];
  nearness: number;
}

const BINS = 48;
/** A ray along an edge must not slip between the triangles on either hand. */
const SLACK = 1e-6;

/** Casts the rays of one parallel view at triangles, which it sorts into bins across the picture. */
export class Sight {
  /** Each point along the view's three axes. */
  private readonly seen: Float64Array;
  private readonly bins: number[][] = Array.from({ length: BINS * BINS }, () => []);
  private readonly low = [Infinity, Infinity];
  private readonly high = [-Infinity, -Infinity];

  constructor(
    points: Float32Array,
    private readonly triangles: Uint32Array,
    { right, up, toward }: ViewAxes,
  ) {
    const seen = (this.seen = new Float64Array(points.length));
    [right, up, toward].forEach(([x, y, z], axis) => {
      for (let k = 0; k < points.length; k += 3) {
        seen[k + axis] = x * points[k] + y * points[k + 1] + z * points[k + 2];
        if (axis === 2) continue;
        this.low[axis] = Math.min(this.low[axis], seen[k + axis]);
        this.high[axis] = Math.max(this.high[axis], seen[k + axis]);
      }
    });
    const end = (k: number, axis: number, of: (a: number, b: number, c: number) => number): number =>
      this.bin(
        of(
          seen[3 * triangles[k] + axis],
          seen[3 * triangles[k + 1] + axis],
          seen[3 * triangles[k + 2] + axis],
        ),
        axis,
      );
    for (let k = 0; k < triangles.length; k += 3) {
      const [left, last, top] = [end(k, 0, Math.min), end(k, 0, Math.max), end(k, 1, Math.max)];
      for (let row = end(k, 1, Math.min); row <= top; row++)
        for (let column = left; column <= last; column++) this.bins[row * BINS + column].push(k);
    }
  }

  /** What the eye sees at a place, given along `right` and `up`, m. */
  at([x, y]: readonly number[]): Hit | null {
    const { seen, triangles } = this;
    let nearest: Hit | null = null;
    for (const k of this.bins[this.bin(y, 1) * BINS + this.bin(x, 0)]) {
      const a = 3 * triangles[k];
      const b = 3 * triangles[k + 1];
      const c = 3 * triangles[k + 2];
      // Twice the area that the place makes with each side.
      const wa = (seen[b] - x) * (seen[c + 1] - y) - (seen[c] - x) * (seen[b + 1] - y);
      const wb = (seen[c] - x) * (seen[a + 1] - y) - (seen[a] - x) * (seen[c + 1] - y);
      const wc = (seen[a] - x) * (seen[b + 1] - y) - (seen[b] - x) * (seen[a + 1] - y);
      const sum = wa + wb + wc;
      if (!(Math.min(wa / sum, wb / sum, wc / sum) >= -SLACK) || sum === 0) continue;
      const nearness = (wa * seen[a + 2] + wb * seen[b + 2] + wc * seen[c + 2]) / sum;
      if (nearest && nearness <= nearest.nearness) continue;
      nearest = { points: [a / 3, b / 3, c / 3], shares: [wa / sum, wb / sum, wc / sum], nearness };
    }
    return nearest;
  }

  private bin(x: number, axis: number): number {
    const share = (x - this.low[axis]) / (this.high[axis] - this.low[axis]) || 0;
    return Math.min(BINS - 1, Math.max(0, Math.floor(BINS * share)));
  }
}
