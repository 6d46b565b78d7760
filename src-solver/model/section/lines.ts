import { LIMITS } from '../limits';
import { OUTSIDE, type PlanarGraph, type Point } from '../section-types';
import { nearestSegment, regionAt } from './locate';
import { isOuter } from './loops';
import { between, boxAround, closestPoint, crossing, distance, distanceToSegment } from './plane';
import { edgeKey } from './snap';

/** Where a line leaves the place it must keep to, and how far that is from the model's outline. */
export interface Stray {
  at: Point;
  distance: number;
  inGround: boolean;
}

/** Lays polylines into a graph, and keeps track of the segments under each as later ones split them. */
export class LineLayer {
  private readonly segmentByEnds = new Map<number, number>();
  private readonly linesOn: Set<number>[];
  private crossings = 0;

  constructor(
    private readonly graph: PlanarGraph,
    private readonly tolerance: number,
  ) {
    graph.segments.forEach(({ from, to }, i) => this.segmentByEnds.set(edgeKey(from, to), i));
    this.linesOn = graph.segments.map(() => new Set());
  }

  /** Once full, it lays nothing more. */
  get isFull(): boolean {
    return this.crossings > LIMITS.crossings;
  }

  cover(line: number, segment: number): void {
    this.linesOn[segment].add(line);
  }

  segmentsUnder(line: number): number[] {
    return this.linesOn.flatMap((lines, segment) => (lines.has(line) ? [segment] : []));
  }

  /** Returns the place where the polyline strays, or null once it is laid. */
  lay(line: number, polyline: Point[], outlineOnly: boolean): Stray | null {
    const stray = polyline.map((point) => this.strayAt(point, outlineOnly)).find(Boolean);
    if (stray) return stray;
    const corners = polyline.map((point) => this.insert(point, outlineOnly));
    const legs = corners.slice(1).map((to, i): [number, number] => [corners[i], to]);
    for (let leg = legs.pop(); leg && !this.isFull; leg = legs.pop()) {
      const [from, to] = leg;
      if (from === to) continue;
      const existing = this.segmentByEnds.get(edgeKey(from, to));
      if (existing !== undefined && (!outlineOnly || isOuter(this.graph.segments[existing]))) {
        this.cover(line, existing);
        continue;
      }
      const stop = this.pointOnLeg(from, to) ?? (outlineOnly ? undefined : this.cutAcross(from, to));
      if (stop !== undefined) {
        legs.push([stop, to], [from, stop]);
        continue;
      }
      const middle = between(this.graph.points[from], this.graph.points[to], 0.5);
      const region = regionAt(this.graph, middle);
      if (outlineOnly || region === OUTSIDE) return this.describe(middle);
      this.addSegment(from, to, region, region, [line]);
    }
    return null;
  }

  private describe(at: Point): Stray {
    const { distance } = nearestSegment(this.graph, at, isOuter);
    return { at, distance, inGround: regionAt(this.graph, at) !== OUTSIDE };
  }

  private strayAt(point: Point, outlineOnly: boolean): Stray | null {
    const place = this.describe(point);
    return place.distance <= this.tolerance || (place.inGround && !outlineOnly) ? null : place;
  }

  /** The graph's point at this place, splitting a segment for it without bending the segment. */
  private insert(point: Point, outlineOnly: boolean): number {
    const { points, segments } = this.graph;
    const near = nearestSegment(this.graph, point, outlineOnly ? isOuter : undefined);
    if (near.distance > this.tolerance) {
      const loose = points.findIndex((other) => distance(other, point) <= this.tolerance);
      return loose >= 0 ? loose : points.push(point) - 1;
    }
    const { from, to } = segments[near.segment];
    const foot = closestPoint(points[from], points[to], point);
    const end = distance(points[from], foot) < distance(points[to], foot) ? from : to;
    if (distance(points[end], foot) <= this.tolerance) return end;
    // On a level or upright edge, keep the coordinate along it exactly as typed.
    if (points[from][1] === points[to][1]) foot[0] = point[0];
    if (points[from][0] === points[to][0]) foot[1] = point[1];
    return this.split(near.segment, foot);
  }

  /** The point nearest the middle of a leg, of those that it passes over. */
  private pointOnLeg(from: number, to: number): number | undefined {
    const { points } = this.graph;
    let best: number | undefined;
    let shortest = distance(points[from], points[to]);
    const box = boxAround([points[from], points[to]], this.tolerance);
    points.forEach((point, i) => {
      if (point[0] < box[0] || point[0] > box[2] || point[1] < box[1] || point[1] > box[3]) return;
      const longerPart = Math.max(distance(points[from], point), distance(point, points[to]));
      if (longerPart >= shortest) return;
      if (distanceToSegment(points[from], points[to], point) > this.tolerance) return;
      [best, shortest] = [i, longerPart];
    });
    return best;
  }

  private cutAcross(from: number, to: number): number | undefined {
    const { points, segments } = this.graph;
    for (const [i, segment] of segments.entries()) {
      const point = crossing(points[segment.from], points[segment.to], points[from], points[to]);
      if (!point) continue;
      this.crossings++;
      return this.split(i, point);
    }
    return undefined;
  }

  private split(index: number, point: Point): number {
    const segment = this.graph.segments[index];
    const middle = this.graph.points.push(point) - 1;
    this.segmentByEnds.delete(edgeKey(segment.from, segment.to));
    this.addSegment(middle, segment.to, segment.left, segment.right, this.linesOn[index]);
    segment.to = middle;
    this.segmentByEnds.set(edgeKey(segment.from, middle), index);
    return middle;
  }

  private addSegment(from: number, to: number, left: number, right: number, lines: Iterable<number>): void {
    this.segmentByEnds.set(edgeKey(from, to), this.graph.segments.length);
    this.graph.segments.push({ from, to, left, right });
    this.linesOn.push(new Set(lines));
  }
}
