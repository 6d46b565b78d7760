import { listAt, valueAt } from '../../../src-solver/model/raw';
import type { ModelInput } from '../../../src-solver/model/schema';
import type { Point } from '../../../src-solver/model/section-types';
import { between, distance, distanceToSegment, fractionAlong } from '../../../src-solver/model/section/plane';
import { withValue } from '../edits';
import { edgesOf, KINDS, pathOf, withBoundariesListed, type Edge, type Item } from './items';
import { nearestEdge, routeAlong } from './outline';
import type { Sketch } from './sketch';

/** A point of an item being edited. */
interface Node {
  at: Point;
  /** Its place among the item's points; a fraction for a new one between two of them. */
  place: number;
}

/** Corners that ride on a moving edge may carry others in turn, up to this many deep. */
const MOST_RIDES = 4;

/** Without the binary noise that would show in a form. */
export function tidy([x, y]: Point): Point {
  return [Number(x.toFixed(9)) + 0, Number(y.toFixed(9)) + 0];
}

function nodesOf({ points }: Item): Node[] {
  return points.map((at, place) => ({ at, place }));
}

function isWithin([a, b]: Edge, point: Point, tolerance: number): boolean {
  const isClear = Math.min(distance(a, point), distance(b, point)) > tolerance;
  return isClear && distanceToSegment(a, b, point) <= tolerance;
}

/** Writes an item's points. What has not changed stays as it was typed, and a load's shape keeps in step. */
function write(model: ModelInput, item: Item, nodes: Node[]): ModelInput {
  const { key, form } = KINDS[item.kind];
  const path = pathOf(item);
  if (form === 'level') return withValue(model, [...path, key], tidy(nodes[0].at)[1]);
  const written = form === 'point' ? [valueAt(item.raw, [key])] : listAt(item.raw, [key]);
  // A point that cannot be read has no node, and would be lost.
  if (written.length !== item.points.length) {
    return nodes
      .filter(({ at, place }) => Number.isInteger(place) && at !== item.points[place])
      .reduce((next, { at, place }) => withValue(next, [...path, key, item.slots[place]], tidy(at)), model);
  }
  const points = nodes.map(({ at, place }) =>
    tidy(at).map((value, axis) =>
      at[axis] === item.points[place]?.[axis] ? valueAt(written, [place, axis]) : value,
    ),
  );
  const moved = withValue(model, [...path, key], form === 'point' ? points[0] : points);
  const shape = listAt(item.raw, ['shape']);
  if (shape.length !== written.length) return moved;
  const factors = nodes.map(({ place }) => {
    if (Number.isInteger(place)) return shape[place];
    const [before, after] = [shape[Math.floor(place)], shape[Math.ceil(place)]].map(Number);
    return Number((before + (after - before) * (place % 1)).toFixed(9));
  });
  return withValue(moved, [...path, 'shape'], factors);
}

/** The item's nodes, with a new one wherever one of `points` lies within an edge. */
function splitAt(item: Item, points: Point[], tolerance: number): Node[] {
  const added = edgesOf(item).flatMap((edge, i) =>
    points
      .filter((point) => isWithin(edge, point, tolerance))
      .filter((point, k, all) => all.findIndex((other) => distance(point, other) <= tolerance) === k)
      .map((at) => ({ at, place: i + fractionAlong(...edge, at) })),
  );
  return [...nodesOf(item), ...added].sort((a, b) => a.place - b.place);
}

/** Where a point on an edge goes when the edge moves: plumb for a flat edge, level for a steep one. */
function ride(point: Point, [a, b]: Edge, [c, d]: Edge): Point {
  const axis = Math.abs(b[0] - a[0]) >= Math.abs(b[1] - a[1]) ? 0 : 1;
  const fraction = (point[axis] - c[axis]) / (d[axis] - c[axis]);
  if (!Number.isFinite(fraction)) return between(c, d, fractionAlong(a, b, point));
  return between(c, d, Math.min(Math.max(fraction, 0), 1));
}

/** Moves corners of the ground by one step, with all that meets them or rests on their edges: no gap opens. */
export function moveCorners(sketch: Sketch, corners: Point[], [dx, dy]: Point): ModelInput {
  const { tolerance } = sketch;
  const moves = corners.map((from): Edge => [from, [from[0] + dx, from[1] + dy]]);
  const moved = (point: Point): Point =>
    moves.find(([from]) => distance(from, point) <= tolerance)?.[1] ?? point;
  const items = sketch.items.filter((item) => sketch.handles(item).length > 0);
  // A line may have to bend at any corner of the ground that it passes over.
  const allCorners = sketch.all('regions').flatMap((region) => region.points);
  const split = items.map((item) => splitAt(item, item.kind === 'regions' ? corners : allCorners, tolerance));
  const groundEdges = items.flatMap(({ kind, form }, i) =>
    kind === 'regions' ? edgesOf({ form, points: split[i].map(({ at }) => at) }) : [],
  );
  const points = items.flatMap((item) => item.points);

  for (let round = 0; round < MOST_RIDES; round++) {
    for (const edge of groundEdges) {
      const after: Edge = [moved(edge[0]), moved(edge[1])];
      if (after[0] === edge[0] && after[1] === edge[1]) continue;
      for (const point of points) {
        if (!isWithin(edge, point, tolerance) || moved(point) !== point) continue;
        if (distanceToSegment(...after, point) > tolerance * 1e-3)
          moves.push([point, ride(point, edge, after)]);
      }
    }
  }

  return items.reduce((model, item, i) => {
    const nodes = split[i].map(({ at, place }) => ({ at: moved(at), place }));
    const needed = nodes.filter(({ at, place }) => {
      if (Number.isInteger(place)) return true;
      const [a, b] = edgesOf(item)[Math.floor(place)];
      return distanceToSegment(moved(a), moved(b), at) > tolerance;
    });
    return needed.some(({ at, place }) => at !== item.points[place]) ? write(model, item, needed) : model;
  }, sketch.model);
}

/** A load's nodes brought onto the outside of the ground, with a new one at each bend on the way. */
function layOnOutline({ outline, tolerance }: Sketch, item: Item, nodes: Node[]): Node[] {
  if (outline.length === 0 || nodes.length < 2) return nodes;
  const isShaped = valueAt(item.raw, ['shape']) !== undefined;
  const stops = (isShaped ? nodes : [nodes[0], nodes[nodes.length - 1]]).map(({ at, place }) => {
    const nearest = nearestEdge(outline, at);
    return { at: nearest && nearest.gap > tolerance ? nearest.at : at, place };
  });
  return stops.flatMap((stop, i) => {
    if (i === 0) return [stop];
    const { at: from, place } = stops[i - 1];
    const bends = routeAlong(outline, from, stop.at, tolerance).slice(1, -1);
    const share = (at: Point): number => distance(from, at) / (distance(from, at) + distance(at, stop.at));
    return [...bends.map((at) => ({ at, place: place + share(at) })), stop];
  });
}

/** Moves one point of an item, or with no `corner` all of it. A load stays on the surface. */
export function moveItem(sketch: Sketch, item: Item, step: Point, corner: number | null = null): ModelInput {
  if (item.side || KINDS[item.kind].form === 'stick') return sketch.model;
  if (item.kind === 'regions' && corner !== null) return moveCorners(sketch, [item.points[corner]], step);
  const nodes = nodesOf(item).map(({ at, place }): Node => {
    return { at: corner === null || corner === place ? [at[0] + step[0], at[1] + step[1]] : at, place };
  });
  const isEnd = corner === null || corner === 0 || corner === nodes.length - 1;
  const isLaid = item.kind === 'loads' && (isEnd || valueAt(item.raw, ['shape']) !== undefined);
  return write(sketch.model, item, isLaid ? layOnOutline(sketch, item, nodes) : nodes);
}

/** An edge of a region takes the ground along. An edge of a drain zone moves alone. */
export function moveEdge(sketch: Sketch, item: Item, edge: Edge, step: Point): ModelInput {
  if (item.kind === 'regions') return moveCorners(sketch, edge, step);
  const nodes = nodesOf(item).map(({ at, place }): Node => {
    return {
      at: edge.some((end) => distance(end, at) === 0) ? [at[0] + step[0], at[1] + step[1]] : at,
      place,
    };
  });
  return write(sketch.model, item, nodes);
}

/** Adds a corner within an edge of an item, and of each region that shares that edge. */
export function insertCorner(sketch: Sketch, item: Item, at: Point): ModelInput {
  return (item.kind === 'regions' ? sketch.all('regions') : [item]).reduce((model, other) => {
    const nodes = splitAt(other, [at], sketch.tolerance);
    return nodes.length > other.points.length ? write(model, other, nodes) : model;
  }, sketch.model);
}

/** Takes a corner from an item and from all that bend there with it. Null if too few would be left. */
export function removeCorner(sketch: Sketch, item: Item, corner: number): ModelInput | null {
  const at = item.points[corner];
  const isAt = (a: Point, b: Point): boolean => distance(a, b) <= sketch.tolerance;
  const without = (other: Item): Node[] => nodesOf(other).filter((node) => !isAt(node.at, at));
  const neighbours = (other: Item): Point[] =>
    edgesOf(other).flatMap(([a, b]) => (isAt(a, at) === isAt(b, at) ? [] : [isAt(a, at) ? b : a]));
  const own = neighbours(item);
  const bendsWith = (other: Item): boolean => {
    const theirs = neighbours(other);
    const isAlong = (p: Point): boolean =>
      own.some((q) => isAt(p, q) || (other.kind !== 'regions' && isWithin([at, q], p, sketch.tolerance)));
    return item.kind === 'regions' && theirs.length === 2 && theirs.every(isAlong);
  };
  const changed = sketch.items.filter((other) => other === item || bendsWith(other));
  if (changed.some((other) => without(other).length < KINDS[other.kind].least)) return null;
  return changed.reduce((model, other) => write(model, other, without(other)), sketch.model);
}

export function removeItem(model: ModelInput, item: Item): ModelInput {
  const { key, form } = KINDS[item.kind];
  const whole = item.kind === 'boundaries' ? withBoundariesListed(model) : model;
  return withValue(whole, form === 'level' ? [...pathOf(item), key] : pathOf(item), undefined);
}
