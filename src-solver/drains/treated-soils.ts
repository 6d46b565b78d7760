import { isBlock, type Block, type Terrain } from '../model/block-types';
import { initialStresses } from '../model/initial-stress';
import { permeabilityFactor, withPermeabilityTimes } from '../model/permeability';
import { soilProperties } from '../model/properties';
import type { Drain, Model } from '../model/schema';
import type { Point, Section } from '../model/section-types';
import { toLocal } from '../model/section/frame';
import { between, boxAround } from '../model/section/plane';
import { strataFinder, type Stratum } from '../model/section/verticals';
import { drainFactor, radialTime, unitCellOf, wellResistance } from './unit-cell';

/** A hand estimate for one soil, by radial Darcy flow alone. */
export interface TreatedSoil {
  name: string;
  /** m²/day. For Cam-Clay it is that of the virgin line at the initial stress. */
  ch: number;
  /** μ, with the mean well resistance. */
  factor: number;
  /** Days. */
  t90: number;
}

/** Shares of the zone's width. A soil is judged on the first vertical that meets it. */
const VERTICALS = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9, 0.01, 0.99];

/** The stretches of a vertical that lie inside a polygon, each as its bottom and top. */
export function spansWithin(ring: Point[], x: number): [number, number][] {
  const levels = ring
    .flatMap((a, i) => {
      const b = ring[(i + 1) % ring.length];
      return a[0] <= x === b[0] <= x ? [] : [between(a, b, (x - a[0]) / (b[0] - a[0]))[1]];
    })
    .sort((a, b) => a - b);
  return levels.flatMap((top, i): [number, number][] => (i % 2 ? [[levels[i - 1], top]] : []));
}

/** A place in plan, and the ground that is treated down the vertical there. */
interface Column {
  place: number[];
  strata: Stratum[];
}

function columnsInSection(section: Section, { zone: corners }: Drain): Column[] {
  if (!corners) return [];
  const zone = corners.map((corner) => toLocal(section.origin, corner));
  const [left, , right] = boxAround(zone);
  const [from, to] = [Math.max(left, 0), Math.min(right, section.extent[0])];
  const strataAt = strataFinder(section);
  return VERTICALS.map((share) => from + share * (to - from)).map((x) => ({
    place: [x],
    strata: spansWithin(zone, x).flatMap(([low, high]) =>
      strataAt(x).map(({ region, top, bottom }) => ({
        region,
        top: Math.min(top, high),
        bottom: Math.max(bottom, low),
      })),
    ),
  }));
}

/** One for each triangle of the plan in the zone, the nearest to the zone's middle first. */
function columnsInBlock(
  { triangles, points, levels, prismRegion, prismZone }: Block,
  zone: number,
): Column[] {
  const columns = prismZone.flatMap((zones, triangle) => {
    const corners = [...triangles.subarray(3 * triangle, 3 * triangle + 3)];
    const mean = (of: ArrayLike<number>[], k: number): number =>
      corners.reduce((sum, corner) => sum + of[corner][k], 0) / 3;
    const strata: Stratum[] = [];
    for (const slab of [...zones.keys()].filter((each) => zones[each] === zone).reverse()) {
      const [region, bottom, last] = [prismRegion[triangle][slab], mean(levels, slab), strata.at(-1)];
      if (last?.region === region) last.bottom = bottom;
      else strata.push({ region, top: mean(levels, slab + 1), bottom });
    }
    return strata.length > 0 ? [{ place: [mean(points, 0), mean(points, 1)], strata }] : [];
  });
  const [west, south, east, north] = boxAround(columns.map(({ place }) => place));
  const offCentre = ({ place: [x, y] }: Column): number =>
    Math.hypot(x - (west + east) / 2, y - (south + north) / 2);
  return columns.sort((a, b) => offCentre(a) - offCentre(b));
}

/** The consolidating soils that a drain zone crosses. In 3D, `drain` is one of `model.drains`. */
export function treatedSoils(model: Model, terrain: Terrain, drain: Drain): TreatedSoil[] {
  const index = model.drains?.indexOf(drain) ?? -1;
  if (drain.line || (isBlock(terrain) && index < 0)) return [];
  const columns = isBlock(terrain) ? columnsInBlock(terrain, index) : columnsInSection(terrain, drain);
  if (columns.length === 0) return [];
  const stressAt = initialStresses(model, terrain);
  const soilOf = (region: number): string => model.regions[region].material;
  const consolidates = ({ region }: Stratum): boolean =>
    (model.materials[soilOf(region)].drainage ?? 'consolidating') === 'consolidating';
  const { dischargeCapacity = Infinity } = drain;
  const cell = unitCellOf(drain);
  const found = new Map<string, TreatedSoil>();

  for (const { place, strata } of columns) {
    const treated = strata.filter(consolidates).filter(({ top, bottom }) => top - bottom > terrain.tolerance);
    const length = treated.reduce((sum, { top, bottom }) => sum + top - bottom, 0);
    for (const { region, top, bottom } of treated) {
      const name = soilOf(region);
      if (found.has(name)) continue;
      const [material, middle] = [model.materials[name], [...place, (top + bottom) / 2]];
      const { kh, ch } = withPermeabilityTimes(
        soilProperties(material, model.water.unitWeight, stressAt(middle, region).vertical),
        permeabilityFactor(material.kVariation, terrain.origin, middle),
      );
      const factor = drainFactor(cell) + wellResistance(cell, { kh, dischargeCapacity, length });
      found.set(name, { name, ch, factor, t90: radialTime(cell, factor, ch, 0.9) });
    }
  }
  return [...found.values()];
}
