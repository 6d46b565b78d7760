/** Many small polygons and lines, joined into a few long ones. All are in pixels. */
import type { Pixel } from './svg';

/** Points are the same if they round to the same place on a grid this many times finer than a pixel. */
const GRID = 256;
const SPAN = 2 ** 26;
/** A point this near the line through its neighbours adds nothing, px. */
const TOLERANCE = 0.06;

/** Numbers points, so that those of different polygons are known to be the same. */
class Places {
  readonly points: Pixel[] = [];
  private readonly numbers = new Map<number, number>();

  number(point: Pixel): number {
    const key = Math.round(GRID * point[0]) * SPAN + Math.round(GRID * point[1]);
    let number = this.numbers.get(key);
    if (number === undefined) this.numbers.set(key, (number = this.points.push(point) - 1));
    return number;
  }
}

/** Douglas and Peucker's thinning. The ends stay. */
function thinned(line: Pixel[]): Pixel[] {
  const kept = new Uint8Array(line.length);
  kept[0] = kept[line.length - 1] = 1;
  const spans = [[0, line.length - 1]];
  for (const [first, last] of spans) {
    const [x, y] = line[first];
    const [dx, dy] = [line[last][0] - x, line[last][1] - y];
    let [furthest, most] = [-1, TOLERANCE ** 2];
    for (let i = first + 1; i < last; i++) {
      const [u, v] = [line[i][0] - x, line[i][1] - y];
      const share = Math.min(Math.max((u * dx + v * dy) / (dx * dx + dy * dy) || 0, 0), 1);
      const away = (u - share * dx) ** 2 + (v - share * dy) ** 2;
      if (away > most) [furthest, most] = [i, away];
    }
    if (furthest < 0) continue;
    kept[furthest] = 1;
    spans.push([first, furthest], [furthest, last]);
  }
  return line.filter((_, i) => kept[i]);
}

/**
 * An area, as the sum of directed edges. An edge cancels its reverse, so only the outline is left. Edges that
 * just miss each other leave a sliver, and the area that the non-zero rule fills is the same.
 */
export class Area {
  private readonly places = new Places();
  /** For each point, where its edges lead. */
  private readonly leaving: number[][] = [];

  addEdge(from: Pixel, to: Pixel): void {
    this.link(this.places.number(from), this.places.number(to));
  }

  /** It may run either way round. */
  addPolygon(corners: Pixel[]): void {
    const [x, y] = corners[0];
    let turning = 0;
    for (let i = 2; i < corners.length; i++)
      turning +=
        (corners[i - 1][0] - x) * (corners[i][1] - y) - (corners[i][0] - x) * (corners[i - 1][1] - y);
    const numbers = corners.map((corner) => this.places.number(corner));
    if (turning < 0) numbers.reverse();
    numbers.forEach((number, i) => this.link(number, numbers[(i + 1) % numbers.length]));
  }

  rings(): Pixel[][] {
    const leaving = this.leaving.map((ends) => [...ends]);
    const rings: Pixel[][] = [];
    leaving.forEach((ends, start) => {
      while (ends.length > 0) {
        const ring: Pixel[] = [];
        for (let at: number | undefined = start; at !== undefined; at = leaving[at]?.pop())
          ring.push(this.places.points[at]);
        rings.push(thinned(ring));
      }
    });
    return rings.filter((ring) => ring.length > 3);
  }

  private link(from: number, to: number): void {
    if (from === to) return;
    const reverse = this.leaving[to]?.indexOf(from) ?? -1;
    if (reverse >= 0) this.leaving[to].splice(reverse, 1);
    else (this.leaving[from] ??= []).push(to);
  }
}

/** Joins segments end to end, each once. */
export function joined(segments: Iterable<readonly Pixel[]>): Pixel[][] {
  const places = new Places();
  const neighbours: Set<number>[] = [];
  for (const segment of segments) {
    const [a, b] = segment.map((end) => places.number(end));
    if (a === b) continue;
    (neighbours[a] ??= new Set()).add(b);
    (neighbours[b] ??= new Set()).add(a);
  }
  const lines: Pixel[][] = [];
  const walk = (start: number): void => {
    const line = [places.points[start]];
    for (let at = start; neighbours[at].size > 0;) {
      const [next] = neighbours[at];
      neighbours[at].delete(next);
      neighbours[next].delete(at);
      line.push(places.points[(at = next)]);
    }
    lines.push(thinned(line));
  };
  // From the loose ends first, so that an open line is not begun in its middle.
  neighbours.forEach((around, start) => around.size % 2 && walk(start));
  neighbours.forEach((around, start) => {
    while (around.size > 0) walk(start);
  });
  return lines;
}
