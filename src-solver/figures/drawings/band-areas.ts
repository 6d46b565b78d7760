/** Triangles with a value at each corner, as one area for each band of values. */
import { BIAS, OVERSHOOT, type Bands } from '../contours/bands';
import { ABOVE_SCALE, BELOW_SCALE, type Colour } from '../contours/colour-maps';
import { Area, joined } from './outlines';
import { INK, shapes, strokes, type Pixel } from './svg';

/** x and y in pixels, then the value. */
export type Corner = readonly number[];

export function hexColour(colour: Colour): string {
  return `#${colour.map((part) => Math.round(part).toString(16).padStart(2, '0')).join('')}`;
}

/** Worked from the lower end, so that the triangles on both hands of an edge find the same point. */
function crossing(a: Corner, b: Corner, level: number): Corner {
  const [low, high] = a[2] < b[2] ? [a, b] : [b, a];
  const share = (level - low[2]) / (high[2] - low[2]);
  return [low[0] + share * (high[0] - low[0]), low[1] + share * (high[1] - low[1]), level];
}

function partBetween(triangle: Corner[], low: number, high: number): Corner[] {
  return triangle.flatMap((a, i) => {
    const b = triangle[(i + 1) % 3];
    const passed = (a[2] < b[2] ? [low, high] : [high, low]).filter((level) => a[2] < level !== b[2] < level);
    return [...(a[2] >= low && a[2] < high ? [a] : []), ...passed.map((level) => crossing(a, b, level))];
  });
}

export class BandAreas {
  /** Band i lies between levels i and i + 1. The first and the last are off the scale, if it has any width. */
  private readonly levels: number[];
  private readonly areas = new Map<string, Area>();
  private readonly fills: string[];
  /** Its lower edge gets no line, which would wander through untouched ground. */
  private readonly zeroBand: number;
  private readonly isoLines: Pixel[][] = [];

  constructor({ edges, colours }: Bands) {
    const width = edges[1] - edges[0];
    const slack = OVERSHOOT * width;
    const inner = [
      edges[0] - slack,
      ...edges.slice(1, -1).map((edge) => edge - BIAS * width),
      edges[edges.length - 1] + slack,
    ];
    this.levels = [-Infinity, ...(slack > 0 ? inner : []), Infinity];
    this.zeroBand = edges.indexOf(0) + 1;
    this.fills = (slack > 0 ? [BELOW_SCALE, ...colours, ABOVE_SCALE] : colours).map(hexColour);
  }

  /** A triangle that lacks a value is left blank. */
  add(triangle: Corner[]): void {
    const { levels } = this;
    const least = Math.min(triangle[0][2], triangle[1][2], triangle[2][2]);
    const most = Math.max(triangle[0][2], triangle[1][2], triangle[2][2]);
    if (!Number.isFinite(least + most)) return;
    for (let band = 0; levels[band] <= most; band++) {
      const [low, high] = [levels[band], levels[band + 1]];
      if (high <= least) continue;
      const part = low <= least && most < high ? triangle : partBetween(triangle, low, high);
      this.addPlain(part, this.fills[band]);
      const ends = low > least && band !== this.zeroBand ? part.filter((corner) => corner[2] === low) : [];
      if (ends.length > 1) this.isoLines.push([ends[0], ends.find((end) => !same(end, ends[0])) ?? ends[0]]);
    }
  }

  addPlain(polygon: Pixel[], fill: string): void {
    const area = this.areas.get(fill) ?? new Area();
    this.areas.set(fill, area);
    area.addPolygon(polygon);
  }

  /** The outlines of each colour. */
  rings(): Map<string, Pixel[][]> {
    return new Map([...this.areas].map(([fill, area]) => [fill, area.rings()]));
  }

  svg(isoLines: boolean): string {
    // A hairline of its own colour closes the seam that smoothing leaves between neighbours.
    const paths = [...this.rings()].map(([fill, rings]) =>
      shapes(rings, { fill, stroke: fill, 'stroke-width': 0.4 }),
    );
    const faint = { stroke: INK, 'stroke-width': 0.4, 'stroke-opacity': 0.4 };
    return [...paths, isoLines ? strokes(joined(this.isoLines), faint) : ''].filter(Boolean).join('\n');
  }
}

function same(a: Pixel, b: Pixel): boolean {
  return a[0] === b[0] && a[1] === b[1];
}
