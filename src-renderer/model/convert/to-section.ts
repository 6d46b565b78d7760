/** Makes a section of a 3D model: the one along x through its origin, or through its middle if that is off it. */
import { tidyLength } from '../../../src-solver/model/boreholes';
import { withJoinedRegions } from '../../../src-solver/model/checks/boreholes';
import { listAt, valueAt } from '../../../src-solver/model/raw';
import { checkModel } from '../../../src-solver/model/read';
import type { ModelInput } from '../../../src-solver/model/schema';
import type { Point } from '../../../src-solver/model/section-types';
import { boxAround } from '../../../src-solver/model/section/plane';
import { drape } from '../../profile/regenerate';
import { clearOfEdges, cutThrough, stretchesIn, surfaceOf, type CutLine } from '../plan/cut';
import { bodyOf, planItemOf } from '../plan/items';
import { PlanSketch } from '../plan/sketch';
import { quantityAt } from '../section/items';
import { changed, Conversion, withAxisRenamed } from './conversion';
import { volumesToSection } from './volumes';

/** A probe this near the section is on it, m. */
const ON_SECTION = 1e-3;

interface Cut {
  sketch: PlanSketch;
  line: CutLine;
  ends: Point;
  surface: Point[];
}

function rounded(metres: number): number {
  return Number(metres.toFixed(5)) + 0;
}

/** A load or a boundary where the section crosses it. Only level polygons and areas of the top can be followed. */
function linesFor(item: unknown, { sketch, line, ends, surface }: Cut): unknown[] {
  const on = valueAt(item, ['on']);
  if (on === 'front' || on === 'back') return [];
  if (typeof on === 'string' && valueAt(item, ['area']) === undefined) return [item];
  const levels = new Set(listAt(on, []).map((corner) => quantityAt(corner, [2], 'length')));
  const [level] = levels;
  if (
    valueAt(item, ['shape']) ||
    levels.size > 1 ||
    (level === undefined && (on !== 'top' || !surface.length))
  )
    return [];
  const taper = quantityAt(item, ['taper'], 'length');
  return stretchesIn(sketch.ring(planItemOf('loads', item, 0)), line).flatMap((stretch) => {
    const [from, to] = stretch.map(rounded);
    const [left, right] = [Math.max(from, ends[0]), Math.min(to, ends[1])];
    if (left >= right) return [];
    // An edge on or beyond a side has no taper.
    const ramps = taper
      ? [from > ends[0] ? from + taper : left, to < ends[1] ? to - taper : right]
      : [left, right];
    const factors = [
      [left, 0],
      [ramps[0], 1],
      [ramps[1], 1],
      [right, 0],
    ].filter(([x, factor]) => factor || !ramps.includes(x));
    if (ramps[0] >= ramps[1]) return [];
    const { on: points, shape } = drape(factors, level === undefined ? surface : [[0, level]]);
    return [
      changed(item, { on: points, area: undefined, taper: undefined, shape: taper ? shape : undefined }),
    ];
  });
}

export function toSection(written: ModelInput, analysis: ModelInput['analysis']): Conversion {
  const { block } = checkModel(written);
  const sketch = new PlanSketch(written, block);
  const [left, front, right, back] = sketch.box ?? boxAround([[0, 0]], 1);
  const y = front <= 0 && back >= 0 ? 0 : tidyLength((front + back) / 2);
  const line: CutLine = block ? clearOfEdges(block, { axis: 0, at: y }) : { axis: 0, at: y };
  const { regions, zones } = block ? cutThrough(block, { axis: 0, at: y }) : { regions: [], zones: [] };
  const joined = withJoinedRegions(written);
  const isGround = ({ index }: { index: number }): boolean =>
    bodyOf(valueAt(joined, ['regions', index])) !== 'fill';
  const cut: Cut = { sketch, line, ends: [left, right], surface: surfaceOf(regions.filter(isGround)) };

  const conversion = new Conversion({ ...joined, analysis });
  conversion.changes.push(
    `The model becomes its section along x at y = ${y} m. What lies off that section has no effect`,
  );
  const solidKeys = Object.fromEntries(
    ['box', 'area', 'top', 'bottom', 'height', 'depth', 'slope'].map((key) => [key, undefined]),
  );
  conversion.map('regions', (region, i) =>
    regions
      .filter(({ index }) => index === i)
      .map(({ ring }) => changed(region, { ...solidKeys, polygon: ring })),
  );
  conversion.map('drains', (drain, i) =>
    zones.filter(({ index }) => index === i).map(({ ring }) => changed(drain, { ...solidKeys, zone: ring })),
  );
  conversion.map('boreholes', (hole) =>
    listAt(written, ['boreholes']).length === 1 || quantityAt(hole, ['y'], 'length') === y
      ? [changed(hole, { y: undefined })]
      : [],
  );
  const hasHoles = listAt(conversion.model, ['boreholes']).length > 0;
  if (!hasHoles) conversion.set(['boreholes'], undefined);
  conversion.set(['extent'], hasHoles && sketch.box ? { left, right } : undefined);
  conversion.map('loads', (load) => linesFor(load, cut));

  // A plane of symmetry is a sealed side on rollers, whatever the boundaries say of it.
  const mirrors = listAt(written, ['symmetry']);
  if (written.boundaries) {
    const isOpen = (boundary: unknown): boolean => !mirrors.includes(valueAt(boundary, ['on']));
    const rollers = mirrors
      .filter((side) => side === 'left' || side === 'right')
      .map((on) => ({ on, fix: ['x'] }));
    conversion.set(['boundaries'], [...rollers, ...listAt(written, ['boundaries']).filter(isOpen)]);
    conversion.map('boundaries', (boundary) => linesFor(withAxisRenamed(boundary, 'z', 'y'), cut));
  }
  conversion.set(['symmetry'], undefined);
  for (const kind of ['probes', 'refine'] as const) {
    conversion.map(kind, (item) => {
      const isOn = Math.abs((quantityAt(item, ['at', 1], 'length') ?? NaN) - y) <= ON_SECTION;
      return isOn ? [changed(item, { at: listAt(item, ['at']).toSpliced(1, 1) })] : [];
    });
  }
  volumesToSection(conversion, y);
  conversion.dropGrid();
  return conversion;
}
