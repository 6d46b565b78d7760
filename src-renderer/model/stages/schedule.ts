import type { Block } from '../../../src-solver/model/block-types';
import { boreholeThrough } from '../../../src-solver/model/boreholes';
import { listAt, valueAt } from '../../../src-solver/model/raw';
import type { ModelInput, Stage } from '../../../src-solver/model/schema';
import { textAt } from '../../profile/profile';
import type { Quantities } from '../../../src-solver/figures/quantities';
import { baseValue } from '../../ui/quantity-text';
import { roundDown } from '../../../src-solver/figures/ticks';
import { strataUnder } from '../plan/ground';
import { PlanSketch } from '../plan/sketch';
import type { Plan } from './plan';

/** Where a stage lies on the timeline, days. */
export interface Span {
  start: number;
  /** When its changes are complete. */
  built: number;
  end: number;
  /** Only the analysis can tell when it ends, so its length is nominal. */
  isOpen: boolean;
}

/** Something that the stages raise and lower: its value at the start, and after each stage. */
export interface Curve {
  label: string;
  kind: 'length' | 'pressure';
  values: number[];
}

/** An open-ended wait is drawn this long beside the sum of the durations. */
const OPEN_SHARE = 0.3;
const MOST_CURVES = 4;

function durationOf({ type, duration = 0 }: Stage): number {
  return type === 'consolidation' ? duration : 0;
}

export function spansOf(stages: Stage[]): Span[] {
  const nominal = OPEN_SHARE * (stages.reduce((sum, stage) => sum + durationOf(stage), 0) || 100);
  let end = 0;
  return stages.map((stage) => {
    const { time, ...criteria } = (stage.type === 'consolidation' && stage.until) || {};
    const [start, built] = [end, end + durationOf(stage)];
    const isOpen = Object.keys(criteria).length > 0;
    end = Math.max(built, time ?? (isOpen ? built + nominal : built));
    return { start, built, end, isOpen };
  });
}

/** "10 days", "at once", "to Us 90 %". */
export function describeTiming(stage: Stage, units: Quantities): string {
  if (stage.type !== 'consolidation') return stage.type;
  const { time, degreeBySettlement, degreeByPressure, excessPorePressure } = stage.until ?? {};
  const ends = [
    degreeBySettlement && `Us ${units.text(degreeBySettlement, 'percent')}`,
    degreeByPressure && `Up ${units.text(degreeByPressure, 'percent')}`,
    excessPorePressure && `Δu ${units.text(excessPorePressure, 'pressure')}`,
    time && `t = ${units.instant(time)}`,
  ].filter(Boolean);
  // The bar shows the duration, so the words go to whatever ends the stage.
  if (ends.length > 0) return `to ${ends.join(' or ')}`;
  return stage.duration ? units.instant(stage.duration) : 'at once';
}

/** The round step by which a duration is dragged or nudged on a timeline of so many days. */
export function durationStep(timeSpan: number): number {
  return timeSpan > 0 ? roundDown(timeSpan / 60) : 1;
}

function levelCurve(levels: number[]): Curve[] {
  const values = levels.map((level) => level - levels[0]);
  return [{ label: values.some((value) => value > 0) ? 'Fill' : 'Excavation', kind: 'length', values }];
}

/** The ground level against its first, on the vertical through the highest region that comes or goes. */
function groundCurve({ regions, sites }: Plan): Curve[] {
  const drawn = (keeps: (index: number) => boolean): Plan['regions'] =>
    regions.filter(({ polygon }, i) => polygon.length > 2 && keeps(i));
  const corners = drawn((i) => sites.some(({ present }) => !present[i])).flatMap(({ polygon }) => polygon);
  if (corners.length === 0) return [];
  const top = Math.max(...corners.map(([, y]) => y));
  const crest = corners.filter(([, y]) => y === top).map(([x]) => x);
  const x = (Math.min(...crest) + Math.max(...crest)) / 2;
  const lowest = Math.min(...corners.map(([, y]) => y));
  const levels = sites.map(
    ({ present }) =>
      boreholeThrough(
        drawn((i) => present[i]),
        x,
      )?.level ?? lowest,
  );
  return levelCurve(levels);
}

/** The same for a 3D model, on the vertical through the middle of the last region that comes or goes. */
function solidGroundCurve(model: ModelInput, { sites }: Plan, block: Block | null): Curve[] {
  const sketch = block && new PlanSketch(model, block);
  const item = sketch?.all('regions').findLast(({ index }) => sites.some(({ present }) => !present[index]));
  if (!block || !sketch || !item) return [];
  const strata = strataUnder(block, sketch.middle(item));
  return levelCurve(
    sites.map(({ present }) => strata.find(({ region }) => present[region])?.top ?? block.origin[2]),
  );
}

/** The height of fill, and the loads and vacuum that the stages switch. Histories are not included. */
export function curvesOf(model: ModelInput, plan: Plan, block: Block | null = null): Curve[] {
  const switched = (list: string, key: string, factors: 'loads' | 'vacuum'): Curve[] =>
    listAt(model, [list]).map((item, i) => ({
      label: key === 'vacuum' ? 'Vacuum' : textAt(item, ['name']),
      kind: 'pressure',
      values: plan.sites.map((site) => site[factors][i] * (baseValue(valueAt(item, [key]), 'pressure') ?? 0)),
    }));
  return [
    ...groundCurve(plan),
    ...solidGroundCurve(model, plan, block),
    ...switched('drains', 'vacuum', 'vacuum'),
    ...switched('loads', 'pressure', 'loads'),
  ]
    .filter(({ values }) => values.some((value) => value !== values[0]))
    .slice(0, MOST_CURVES);
}
