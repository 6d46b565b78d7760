import { tidyLength } from '../../../src-solver/model/boreholes';
import { listAt, valueAt } from '../../../src-solver/model/raw';
import type { ModelInput } from '../../../src-solver/model/schema';
import type { Point } from '../../../src-solver/model/section-types';
import { distance, fractionAlong } from '../../../src-solver/model/section/plane';
import { withProbesFollowing } from '../../profile/solid-profile';
import { withValue, type Path } from '../edits';
import { edgesOf, pathOf, quantityAt, type Edge, type Item } from '../section/items';
import { nearestEdge } from '../section/outline';
import { surfaceAt } from './ground';
import { bodyOf, placeOf, radiusTo } from './items';
import type { PlanSketch } from './sketch';

/** What does not change stays as it was typed. */
function shifted(model: ModelInput, path: Path, step: number): ModelInput {
  const moved = tidyLength((quantityAt(model, path, 'length') ?? 0) + step);
  return step === 0 ? model : withValue(model, path, moved);
}

function shiftedPoint(model: ModelInput, path: Path, [dx, dy]: Point): ModelInput {
  return shifted(shifted(model, [...path, 0], dx), [...path, 1], dy);
}

function placePath(item: Item): Path {
  return [...pathOf(item), ...(placeOf(item)?.path ?? [])];
}

/** A point on the ground surface stays on it. */
function movedPoint({ model, block }: PlanSketch, item: Item, step: Point): ModelInput {
  const [path, [x, y]] = [placePath(item), item.points[0]];
  const level = quantityAt(model, [...path, 2], 'length') ?? NaN;
  const [old, fresh] = [surfaceAt(model, block, [x, y]), surfaceAt(model, block, [x + step[0], y + step[1]])];
  const rise = old && fresh && Math.abs(old.top - level) < 1e-3 ? fresh.top - level : 0;
  return shifted(shiftedPoint(model, path, step), [...path, 2], rise);
}

/** Moves the sides of a rectangle that all of `grips` lie on. Boxes that share such a side follow: no gap opens. */
function movedSides(sketch: PlanSketch, item: Item, grips: Point[], step: Point): ModelInput {
  const isBox = ({ kind, raw }: Item): boolean => kind === 'regions' && bodyOf(raw) === 'box';
  let { model } = sketch;
  for (const other of isBox(item) ? sketch.items.filter(isBox) : [item]) {
    for (const axis of [0, 1]) {
      const end = [0, 1].find((each) => grips.every((grip) => grip[axis] === other.points[2 * each][axis]));
      if (end !== undefined) model = shifted(model, [...placePath(other), end, axis], step[axis]);
    }
  }
  return model;
}

/** Corners of an upright polygon that are one above the other move together. */
function movedCorners({ model }: PlanSketch, item: Item, grips: Point[], step: Point): ModelInput {
  return item.points.reduce(
    (whole, point, i) =>
      grips.some((grip) => distance(grip, point) === 0)
        ? shiftedPoint(whole, [...placePath(item), i], step)
        : whole,
    model,
  );
}

/** Moves one point of an item, or with no `corner` all of it. The point on a circle's rim sets its radius. */
export function moveItem(
  sketch: PlanSketch,
  item: Item,
  step: Point,
  corner: number | null = null,
): ModelInput {
  const { model } = sketch;
  const [path, { points }] = [placePath(item), item];
  switch (placeOf(item)?.shape) {
    case 'borehole':
      return withProbesFollowing(
        model,
        shifted(shifted(model, [...path, 'x'], step[0]), [...path, 'y'], step[1]),
      );
    case 'point':
      return movedPoint(sketch, item, step);
    case 'circle': {
      if (corner !== 1) return shiftedPoint(model, [...path, 'centre'], step);
      const radius = radiusTo(points[0], [points[1][0] + step[0], points[1][1] + step[1]]);
      return radius > 0 ? withValue(model, [...path, 'radius'], radius) : model;
    }
    case 'rectangle':
      if (corner !== null) return movedSides(sketch, item, [points[corner]], step);
      return shiftedPoint(shiftedPoint(model, [...path, 0], step), [...path, 1], step);
    case 'polygon':
      return movedCorners(sketch, item, corner === null ? points : [points[corner]], step);
    default:
      return model;
  }
}

export function moveEdge(sketch: PlanSketch, item: Item, edge: Edge, step: Point): ModelInput {
  return (placeOf(item)?.shape === 'rectangle' ? movedSides : movedCorners)(sketch, item, edge, step);
}

/** A rectangle in plan becomes a polygon. A box cannot. Level and share of pressure are those along the edge. */
export function insertCorner({ model }: PlanSketch, item: Item, at: Point): ModelInput {
  const place = placeOf(item);
  const edges = edgesOf(item);
  const near = nearestEdge(edges, at);
  if (!place || !near || item.form !== 'ring' || ['box', 'zone'].includes(String(place.path[0])))
    return model;
  const from = edges.indexOf(near.edge);
  const corner = at.map(tidyLength);
  if (place.shape === 'rectangle') {
    const polygon = item.points.map((point) => [...point]).toSpliced(from + 1, 0, corner);
    return withValue(model, [...pathOf(item), 'area'], { polygon });
  }
  const along = (value: (index: number) => number): number =>
    tidyLength(
      value(from) + (value((from + 1) % edges.length) - value(from)) * fractionAlong(...near.edge, at),
    );
  const [written, shape] = [listAt(item.raw, place.path), listAt(item.raw, ['shape'])];
  if (place.path[0] === 'on') corner.push(along((i) => quantityAt(written, [i, 2], 'length') ?? 0));
  const added = withValue(model, placePath(item), written.toSpliced(from + 1, 0, corner));
  if (shape.length !== written.length) return added;
  return withValue(
    added,
    [...pathOf(item), 'shape'],
    shape.toSpliced(
      from + 1,
      0,
      along((i) => Number(shape[i])),
    ),
  );
}

/** Takes a corner from a polygon that can spare it, and otherwise the whole item. Text is a refusal. */
export function remove(
  { model }: PlanSketch,
  item: Item,
  corner: number | null,
): { model: ModelInput; stays: boolean } | string {
  if (item.kind === 'boreholes' && listAt(model, ['boreholes']).length === 1) {
    return 'The layers come from this borehole, so it cannot be removed';
  }
  if (corner === null || placeOf(item)?.shape !== 'polygon') {
    return { model: withProbesFollowing(model, withValue(model, pathOf(item), undefined)), stays: false };
  }
  if (item.points.length <= 3)
    return 'A polygon needs three corners. Press Escape, then Delete, to remove all of it';
  const fewer = withValue(model, [...placePath(item), corner], undefined);
  const isShaped = valueAt(item.raw, ['shape']) !== undefined;
  return {
    model: isShaped ? withValue(fewer, [...pathOf(item), 'shape', corner], undefined) : fewer,
    stays: true,
  };
}
