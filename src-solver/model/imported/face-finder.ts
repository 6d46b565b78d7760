import { isBlock, type Terrain } from '../block-types';
import { centreOf, cross, facetsOf, rangeOf, type Facet } from '../facets';
import { dot, minus } from './sides';

/** A segment, or a panel of a face. */
export interface Piece extends Facet {
  face: number;
  /** The edges round it: a point on each, and the unit vector that leaves the piece there. */
  rim: { at: number[]; outward: number[] }[];
}

const BINS = { 2: 64, 3: 12 } as Record<number, number>;

function rimOf({ corners, normal }: Facet): Piece['rim'] {
  return corners.flatMap((at, i) => {
    const back = minus(at, corners[(i + 1) % corners.length]);
    const outward = normal.length === 2 ? back : cross(normal, back);
    const length = Math.hypot(...outward);
    return length > 0 ? { at, outward: outward.map((x) => x / length) } : [];
  });
}

/** Finds the segment or the face that a side of a cell lies on. */
export class FaceFinder {
  readonly pieces: Piece[];
  private readonly bins = new Map<number, Piece[]>();
  private readonly divisions: number;

  constructor(private readonly terrain: Terrain) {
    const { extent, tolerance } = terrain;
    this.divisions = BINS[extent.length];
    this.pieces = facetsOf(terrain).facets.map((facet, i) => ({
      ...facet,
      face: isBlock(terrain) ? terrain.panels[i].face : i,
      rim: rimOf(facet),
    }));
    for (const piece of this.pieces) {
      let bins = [0];
      for (const axis of extent.keys()) {
        const [low, high] = rangeOf(piece.corners, axis);
        const [first, last] = [this.step(low - tolerance, axis), this.step(high + tolerance, axis)];
        bins = bins.flatMap((bin) =>
          Array.from({ length: last - first + 1 }, (_, k) => bin * this.divisions + first + k),
        );
      }
      for (const bin of bins) {
        if (!this.bins.has(bin)) this.bins.set(bin, []);
        this.bins.get(bin)!.push(piece);
      }
    }
  }

  /** The piece under the side's middle, if its face holds every corner too, to within `reach` m. */
  under(corners: number[][], reach: number): Piece | undefined {
    return this.at(centreOf({ corners }), reach).find(({ face, normal, corners: [origin] }) =>
      corners.every(
        (corner) =>
          Math.abs(dot(normal, minus(corner, origin))) <= reach &&
          this.at(corner, reach).some((piece) => piece.face === face),
      ),
    );
  }

  private at(point: number[], reach: number): Piece[] {
    const bin = point.reduce((sum, x, axis) => sum * this.divisions + this.step(x, axis), 0);
    const beyond = (direction: number[], from: number[]): number =>
      direction.reduce((sum, x, axis) => sum + x * (point[axis] - from[axis]), 0);
    return (this.bins.get(bin) ?? []).filter(
      ({ normal, corners, rim }) =>
        Math.abs(beyond(normal, corners[0])) <= reach &&
        rim.every(({ at, outward }) => beyond(outward, at) <= reach),
    );
  }

  private step(x: number, axis: number): number {
    const step = Math.floor((this.divisions * x) / this.terrain.extent[axis]);
    return Math.max(0, Math.min(this.divisions - 1, step));
  }
}
