import { initialStresses } from '../model/initial-stress';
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

/** The consolidating soils that a drain zone crosses. */
export function treatedSoils(model: Model, section: Section, drain: Drain): TreatedSoil[] {
  if (!drain.zone) return [];
  const zone = drain.zone.map((corner) => toLocal(section.origin, corner));
  const [left, , right] = boxAround(zone);
  const [from, to] = [Math.max(left, 0), Math.min(right, section.extent[0])];
  const [strataAt, stressAt] = [strataFinder(section), initialStresses(model, section)];
  const soilOf = (region: number): string => model.regions[region].material;
  const consolidates = ({ region }: Stratum): boolean =>
    (model.materials[soilOf(region)].drainage ?? 'consolidating') === 'consolidating';
  const { dischargeCapacity = Infinity } = drain;
  const cell = unitCellOf(drain);
  const found = new Map<string, TreatedSoil>();

  for (const x of VERTICALS.map((share) => from + share * (to - from))) {
    const strata = strataAt(x).filter(consolidates);
    const treated = spansWithin(zone, x)
      .flatMap(([low, high]) =>
        strata.map(({ region, top, bottom }) => ({
          region,
          top: Math.min(top, high),
          bottom: Math.max(bottom, low),
        })),
      )
      .filter(({ top, bottom }) => top - bottom > section.tolerance);
    const length = treated.reduce((sum, { top, bottom }) => sum + top - bottom, 0);
    for (const { region, top, bottom } of treated) {
      const name = soilOf(region);
      if (found.has(name)) continue;
      const { vertical } = stressAt([x, (top + bottom) / 2], region);
      const { kh, ch } = soilProperties(model.materials[name], model.water.unitWeight, vertical);
      const factor = drainFactor(cell) + wellResistance(cell, { kh, dischargeCapacity, length });
      found.set(name, { name, ch, factor, t90: radialTime(cell, factor, ch, 0.9) });
    }
  }
  return [...found.values()];
}
