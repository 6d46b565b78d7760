import { ringOf } from '../../../model/block/areas';
import { rangeOf } from '../../../model/facets';
import type { History, Load } from '../../../model/schema';
import { signedArea, perimeter } from '../../../model/section/plane';
import { localPoint } from '../../../model/verticals';
import type { Outline, Surcharge } from '../preload';
import type { Reading, Span } from './site';

type Footprint = Pick<Surcharge, 'pressure' | 'outlines'>;
/** The key at fault, and words to follow "cannot solve". */
type Obstacle = [key: keyof Load, what: string];

function level([from, to]: Span): Outline {
  return [
    [from, 1],
    [to, 1],
  ];
}

function alongPolyline(reading: Reading, on: number[][], { pressure, shape }: Load): Footprint | Obstacle {
  const outline: Outline = on.map((point, i) => [
    reading.within(0, localPoint(reading.terrain, point)[0]),
    shape?.[i] ?? 1,
  ]);
  if (outline[0][0] > outline[outline.length - 1][0]) outline.reverse();
  if (outline.some(([at], i) => i > 0 && at < outline[i - 1][0]))
    return ['on', 'a load whose line doubles back'];
  return { pressure, outlines: [outline] };
}

/** An edge on or beyond a side of the model has no slope. */
function tapered([from, to]: Span, size: number, taper: number): Outline {
  const [low, high] = [from > 0 ? from : -Infinity, to < size ? to : Infinity];
  const bends = high - low > 2 * taper ? [low + taper, high - taper] : [(low + high) / 2];
  return [from, ...bends.filter((at) => at > from && at < to), to].map((at) => [
    at,
    Math.min(1, (at - low) / taper, (high - at) / taper),
  ]);
}

/** Factors at the corners of a rectangle can be followed where they lie on a plane that slopes along one axis. */
function sloping(corners: number[][], shape: number[], spans: Span[], pressure: number): Footprint | null {
  const peak = shape.reduce((most, factor) => (Math.abs(factor) > Math.abs(most) ? factor : most));
  if (shape.some((factor) => factor * peak < 0)) return null;
  if (shape.every((factor) => factor === peak))
    return { pressure: pressure * peak, outlines: spans.map(level) };
  for (const axis of [0, 1]) {
    const places = corners.map((corner) => corner[axis]);
    const [low, high] = rangeOf(corners, axis);
    const [first, last] = [low, high].map((place) => shape[places.indexOf(place)] / peak);
    const factorAt = (at: number): number => first + ((last - first) * (at - low)) / (high - low);
    if (places.some((at, i) => Math.abs(factorAt(at) - shape[i] / peak) > 1e-6)) continue;
    const outlines = spans.map(level);
    outlines[axis] = spans[axis].map((at) => [at, factorAt(at)]);
    return { pressure: pressure * peak, outlines };
  }
  return null;
}

function overRectangle(reading: Reading, load: Load): Footprint | Obstacle {
  const { on, area = {}, taper, shape, pressure } = load;
  const { terrain, plan } = reading;
  const ring = ringOf(typeof on === 'string' ? area : { polygon: on }, terrain.origin);
  const ranges = [0, 1].map((axis) => rangeOf(ring, axis));
  const [width, length] = ranges.map(([from, to]) => to - from);
  if (width * length - signedArea(ring) > terrain.tolerance * perimeter(ring))
    return [load.area ? 'area' : 'on', 'a loaded area other than a rectangle with its edges along x and y'];
  const spans = ranges.map(([from, to], axis): Span => [
    reading.within(axis, from),
    reading.within(axis, to),
  ]);
  if (load.area && taper)
    return { pressure, outlines: spans.map((span, axis) => tapered(span, plan[axis], taper)) };
  if (!shape || typeof on === 'string') return { pressure, outlines: spans.map(level) };
  const corners = on.map((corner) => localPoint(terrain, corner));
  return (
    sloping(corners, shape, spans, pressure) ?? [
      'shape',
      'a pressure in 3D that is not even, tapered, or of one sign and sloping along x or y alone',
    ]
  );
}

function footprintOf(reading: Reading, load: Load, index: number): Footprint | Obstacle {
  const { faces, plan } = reading;
  if (!faces.ofLoad[index].every((facet) => reading.isOnTop(faces.facets[facet])))
    return ['on', 'a load that is not on a level ground surface'];
  if (typeof load.on === 'string' && !load.area)
    return { pressure: load.pressure, outlines: plan.map((size) => level([0, size])) };
  return plan.length === 1 && typeof load.on !== 'string'
    ? alongPolyline(reading, load.on, load)
    : overRectangle(reading, load);
}

/** One for each of the model's loads, or null where it is refused. */
export function surchargesOf(reading: Reading, histories: History[]): (Surcharge | null)[] {
  return reading.model.loads.map((load, i) => {
    const footprint = footprintOf(reading, load, i);
    if (!Array.isArray(footprint)) return { ...footprint, history: histories[i] };
    reading.refuse(['loads', i, footprint[0]], footprint[1]);
    return null;
  });
}
