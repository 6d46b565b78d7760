/** Keys that belong to the other number of dimensions, or that cannot stand together. None may be ignored. */
import type { Problem } from '../problems';
import type { Area, Drain, Model, Region } from '../schema';
import { formatNumber, formatPoint, listOf, quote } from '../wording';

type Path = Problem['path'];
type Parts = Partial<Model>;

const SHAPES = ['rectangle', 'circle', 'polygon'] as const;
const BODY_KEYS = ['area', 'top', 'bottom', 'height', 'depth', 'slope'] as const;

function given<T, Key extends keyof T>(item: T | undefined, keys: readonly Key[]): Key[] {
  return keys.filter((key) => item?.[key] !== undefined);
}

function* solidKeys<T>(
  item: T | undefined,
  keys: readonly (keyof T & string)[],
  path: Path,
  cure: string,
): Generator<Problem> {
  for (const key of given(item, keys)) {
    yield {
      path: [...path, key],
      message: `"${key}" is for "3d" models, and a section would ignore it. ${cure}`,
    };
  }
}

function* sectionForms(parts: Parts): Generator<Problem> {
  for (const [i, region] of (parts.regions ?? []).entries()) {
    const misplaced = [
      ...solidKeys(region, ['box', ...BODY_KEYS], ['regions', i], 'Give the region as a "polygon"'),
    ];
    yield* misplaced;
    if (misplaced.length > 0 || region.polygon.length > 0) continue;
    yield { path: ['regions', i, 'polygon'], message: 'the key "polygon" is missing' };
  }
  for (const list of ['boundaries', 'loads'] as const) {
    for (const [i, item] of (parts[list] ?? []).entries()) {
      yield* solidKeys<{ area?: Area }>(item, ['area'], [list, i], 'Give "on" as a polyline');
    }
  }
  for (const [i, drain] of (parts.drains ?? []).entries()) {
    yield* solidKeys(drain, ['area', 'depth', 'bottom'], ['drains', i], 'Give the "zone" as a polygon');
    if (drain.zone?.length !== 2) continue;
    yield {
      path: ['drains', i, 'zone'],
      message: 'in a section a zone is a polygon of three or more corners, but this has 2',
    };
  }
}

function* areaProblems(area: Area | undefined, path: Path): Generator<Problem> {
  if (!area) return;
  const shapes = given(area, SHAPES);
  if (shapes.length !== 1) {
    const found = shapes.length === 0 ? 'none' : listOf(shapes.map(quote), 'and');
    yield { path, message: `an area is one of "rectangle", "circle" or "polygon", but this has ${found}` };
  }
}

/** The key at fault in a body within an area, and why. */
function bodyFault({ top, bottom, height, depth, slope }: Region): [string, string] | undefined {
  const has = (value: unknown): boolean => value !== undefined;
  if (![top, bottom, height, depth].some(has)) {
    return [
      'area',
      'give a "height" or a "top" for fill, a "depth" or a "bottom" for ground to dig out or replace, or both a "top" and a "bottom"',
    ];
  }
  if (has(height) && has(top)) return ['height', 'the top of this fill is set twice. Give "height" or "top"'];
  if (has(depth) && has(bottom))
    return ['depth', 'the bottom of this pit is set twice. Give "depth" or "bottom"'];
  if (has(height) && has(bottom ?? depth)) {
    return [
      'height',
      'a "height" makes fill, which stands on the ground and has no bottom of its own. For a body between two levels, give "top" and "bottom"',
    ];
  }
  if (has(depth) && has(top)) {
    return [
      'depth',
      'a "depth" counts from the original ground, so the region has no top of its own. For a body between two levels, give "top" and "bottom"',
    ];
  }
  if (has(top) && has(bottom)) {
    return slope
      ? ['slope', 'only a fill or a pit has sloping sides. Remove "slope", or one of "top" and "bottom"']
      : undefined;
  }
  return Array.isArray(top)
    ? ['top', 'the top of a fill is one level. For a sloping top, give a "bottom" too']
    : undefined;
}

function* surfaceProblems(surface: Region['top'], path: Path): Generator<Problem> {
  const heights = new Map<string, number>();
  for (const [i, [x, y, z]] of (Array.isArray(surface) ? surface : []).entries()) {
    const other = heights.get(String([x, y])) ?? z;
    heights.set(String([x, y]), z);
    if (other === z) continue;
    const message = `this surface has two levels at ${formatPoint([x, y])}, ${formatNumber(other)} and ${formatNumber(z)} m. Remove one`;
    yield { path: [...path, i], message, at: [x, y, z] };
  }
}

function* regionProblems(region: Region, path: Path): Generator<Problem> {
  for (const key of ['top', 'bottom'] as const) yield* surfaceProblems(region[key], [...path, key]);
  const at = (key: string, message: string): Problem => ({ path: [...path, key], message });
  if (region.polygon.length > 0) {
    yield at(
      'polygon',
      'a "polygon" is a region of a section. In 3D give a "box", a layer with "top" and "bottom", or an "area" in plan',
    );
  } else if (region.box) {
    for (const key of given(region, BODY_KEYS))
      yield at(key, `a box is set by its two corners, and would ignore "${key}". Remove one`);
  } else if (region.area) {
    yield* areaProblems(region.area, [...path, 'area']);
    const fault = bodyFault(region);
    if (fault) yield at(...fault);
  } else if (given(region, BODY_KEYS).length === 0) {
    yield {
      path,
      message: `region ${quote(region.name)} has no shape. Give a "box", a layer's "top" and "bottom", or an "area" in plan`,
    };
  } else {
    const misplaced = given(region, ['height', 'depth', 'slope']);
    for (const key of misplaced)
      yield at(
        key,
        `"${key}" belongs to a fill or a pit, which needs an "area". A layer has only "top" and "bottom"`,
      );
    const missing = region.top === undefined ? 'top' : region.bottom === undefined ? 'bottom' : undefined;
    if (missing && misplaced.length === 0)
      yield at(missing, 'a layer needs both "top" and "bottom". A fill or a pit needs an "area"');
  }
}

function* drainProblems(drain: Drain, path: Path): Generator<Problem> {
  const at = (key: string, message: string): Problem => ({ path: [...path, key], message });
  const ends = given(drain, ['depth', 'bottom']);
  if (drain.line) {
    yield at(
      'line',
      'in 3D the effect of a drain line would depend on the mesh. Give a zone of drains, a region of sand, or a drained boundary on a polygon inside the ground',
    );
  } else if (!drain.zone === !drain.area) {
    yield {
      path,
      message: `give the treated ground either as an "area" with a "depth", or as a "zone" of two opposite corners${drain.zone ? ', not both' : ''}`,
    };
  } else if (drain.zone) {
    for (const key of ends)
      yield at(
        key,
        `a "zone" is set by its two corners, and would ignore "${key}". Remove it, or give an "area"`,
      );
    if (drain.zone.length > 2)
      yield at(
        'zone',
        `in 3D a zone is two opposite corners of a box, but this has ${drain.zone.length}. For another shape, give an "area"`,
      );
  } else {
    yield* areaProblems(drain.area, [...path, 'area']);
    if (ends.length === 0)
      yield at(
        'depth',
        'the length of the drains is missing. Give their "depth", or the level of their tips as "bottom"',
      );
    if (ends.length > 1) yield at('bottom', 'the level of the tips is set twice. Give "depth" or "bottom"');
  }
}

function* extentProblems(
  { extent, regions = [], boreholes = [] }: Parts,
  isWritten: boolean,
): Generator<Problem> {
  const isNeeded =
    boreholes.length > 0 ||
    regions.some(({ box, area, top, bottom }) => !box && !area && (top ?? bottom) !== undefined);
  if (isNeeded && !isWritten) {
    const message =
      'layers and boreholes need the sides of the model, such as "extent": { "left": -40, "right": 40, "front": -30, "back": 30 }';
    yield { path: ['extent'], message };
  }
  if (!extent) return;
  for (const key of ['front', 'back'] as const) {
    if (extent[key] !== undefined) continue;
    yield {
      path: ['extent', key],
      message: `the key "${key}" is missing. In 3D "front" is the least y, and "back" the greatest`,
    };
  }
  const { left, right, front = -Infinity, back = Infinity } = extent;
  for (const [i, { name, box = [] }] of isNeeded && left < right && front < back ? regions.entries() : []) {
    const at = box.find(([x, y]) => x < left || x > right || y < front || y > back);
    if (!at) continue;
    const message = `region ${quote(name)} reaches beyond the extent, to ${formatPoint(at)}. The layers set the sides of the model: widen the extent`;
    yield { path: ['regions', i, 'box'], message, at };
  }
  if (extent.front !== undefined && extent.back !== undefined && extent.back <= extent.front) {
    yield {
      path: ['extent', 'back'],
      message: `the back must be beyond the front, ${formatNumber(extent.front, 12)} m`,
    };
  }
}

function* blockForms(parts: Parts, hasExtent: boolean): Generator<Problem> {
  for (const [i, region] of (parts.regions ?? []).entries()) yield* regionProblems(region, ['regions', i]);
  yield* extentProblems(parts, hasExtent);
  for (const [i, { name, y }] of (parts.boreholes ?? []).entries()) {
    if (y === undefined)
      yield {
        path: ['boreholes', i, 'y'],
        message: `borehole ${quote(name)} needs a "y" as well as an "x" to place it in plan`,
      };
  }
  for (const list of ['boundaries', 'loads'] as const) {
    for (const [i, { on, area }] of (parts[list] ?? []).entries()) {
      yield* areaProblems(area, [list, i, 'area']);
      if (area && on !== 'top' && on !== 'bottom') {
        yield {
          path: [list, i, 'area'],
          message:
            'an area in plan marks a part of the "top" or the "bottom". Elsewhere, give "on" as a polygon and no area',
        };
      }
      if (typeof on !== 'string' && on.length < 3) {
        yield {
          path: [list, i, 'on'],
          message:
            'in 3D "on" is a side, or a flat polygon of three or more corners. For a rectangle on the ground, give "on": "top" with an "area"',
        };
      }
    }
  }
  for (const [i, drain] of (parts.drains ?? []).entries()) yield* drainProblems(drain, ['drains', i]);
}

/** Faults that leave nothing sensible to draw. `hasExtent` is whether one is written, sound or not. */
export function checkForms(parts: Parts, hasExtent: boolean): Problem[] {
  if (!parts.analysis) return [];
  return [...(parts.analysis === '3d' ? blockForms(parts, hasExtent) : sectionForms(parts))];
}

/** Keys for 3D that leave a section fit to draw. */
export function* checkSectionKeys(parts: Parts): Generator<Problem> {
  if (!parts.analysis || parts.analysis === '3d') return;
  yield* solidKeys(parts, ['symmetry'], [], 'Remove it: a side on rollers is a line of symmetry');
  yield* solidKeys(parts.extent, ['front', 'back'], ['extent'], 'Remove it');
  yield* solidKeys(parts.mesh, ['lines', 'element'], ['mesh'], 'Remove it');
  for (const [i, borehole] of (parts.boreholes ?? []).entries()) {
    yield* solidKeys(borehole, ['y'], ['boreholes', i], 'The height of the ground is its "level"');
  }
  for (const [i, load] of (parts.loads ?? []).entries()) {
    yield* solidKeys(load, ['taper'], ['loads', i], 'Give the load a "shape"');
  }
}
