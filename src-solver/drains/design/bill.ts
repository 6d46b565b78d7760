/** The quantities of a design, and their cost. */
import type { Outline } from '../semi-analytical/preload';
import { influenceDiameter } from '../unit-cell';
import { DEFAULTS, type Brief, type Choices } from './brief';

/** m, m² and m³, for the whole works: the model and its mirror images. */
export interface Bill {
  /** The treated ground along each axis in plan. In a section the second is `design.length`. */
  plan: number[];
  /** Whether that counts a mirror image of the model. */
  mirrored: boolean;
  area: number;
  drainCount: number;
  drainLength: number;
  fillHeight: number;
  fillVolume: number;
  /** Null for an item that is needed and has no rate. The total is that of the others. */
  cost: Record<'drain' | 'fill' | 'vacuum' | 'mobilisation', number | null> & { total: number };
}

const SIDES = [
  ['left', 'right'],
  ['front', 'back'],
] as const;
const SLICES = 100;

/** 2 where works reach a side of symmetry. In a section that is a side which they reach while missing the other. */
function images({ model, site, terrain }: Brief, axis: number, [from, to]: number[]): number {
  const reaches = [from <= terrain.tolerance, to >= site.plan[axis] - terrain.tolerance];
  if (site.plan.length === 1) return reaches[0] === reaches[1] ? 1 : 2;
  return SIDES[axis].some((side, i) => reaches[i] && model.symmetry?.includes(side)) ? 2 : 1;
}

/** The length over which an outline is above a factor. */
function widthAbove(outline: Outline, level: number): number {
  return outline.slice(1).reduce((sum, [to, last], i) => {
    const [from, first] = outline[i];
    const [low, high] = [Math.min(first, last), Math.max(first, last)];
    return sum + (to - from) * (low > level ? 1 : high > level ? (high - level) / (high - low) : 0);
  }, 0);
}

/** The volume of the designed load for unit height, in level slices: each is a rectangle. */
function loadedArea(brief: Brief, run: number[]): number {
  if (brief.load < 0) return 0;
  const { outlines } = brief.site.surcharges[brief.load];
  const top = Math.min(...outlines.map((outline) => Math.max(...outline.map(([, factor]) => factor))));
  const counts = outlines.map((outline, axis) => images(brief, axis, [outline[0][0], outline.at(-1)![0]]));
  let volume = 0;
  for (let slice = 0; slice < SLICES; slice++) {
    const widths = outlines.map(
      (outline, axis) => counts[axis] * widthAbove(outline, (top * (slice + 0.5)) / SLICES),
    );
    volume += [...widths, ...run].reduce((product, width) => product * width, top / SLICES);
  }
  return volume;
}

export function billOf(brief: Brief, { pattern, spacing, depth, surcharge, vacuum }: Choices): Bill {
  const {
    length = DEFAULTS.length,
    fillUnitWeight = DEFAULTS.fillUnitWeight,
    rates = {},
  } = brief.model.design ?? {};
  const { spans } = brief.treatment;
  const run = spans.length === 1 ? [length] : [];
  const counts = spans.map((span, axis) => images(brief, axis, span));
  const plan = [...spans.map(([from, to], axis) => counts[axis] * (to - from)), ...run];
  const area = plan[0] * plan[1];
  const drainCount = Math.ceil(area / ((Math.PI * influenceDiameter(pattern, spacing) ** 2) / 4) - 1e-9);
  const drainLength = drainCount * depth;
  const fillHeight = Math.max(0, surcharge) / fillUnitWeight;
  const fillVolume = fillHeight * loadedArea(brief, run);
  const priced = (amount: number, rate: number | undefined): number | null =>
    amount === 0 ? 0 : rate === undefined ? null : amount * rate;
  const items = {
    drain: priced(drainLength, rates.drain),
    fill: priced(fillVolume, rates.fill),
    vacuum: priced(vacuum > 0 ? area : 0, rates.vacuum),
    mobilisation: rates.mobilisation ?? 0,
  };
  const total = Object.values(items).reduce<number>((sum, cost) => sum + (cost ?? 0), 0);
  const mirrored = counts.includes(2);
  return { plan, mirrored, area, drainCount, drainLength, fillHeight, fillVolume, cost: { ...items, total } };
}
