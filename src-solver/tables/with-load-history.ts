/** Puts an imported history on a load of a model. */
import { isDate, timeOf } from '../model/readings';
import { listAt } from '../model/raw';
import type { ModelInput } from '../model/schema';
import type { LoadHistory } from './load-history';

export interface Placing {
  /** Its index. One past the last adds a load over the whole surface. */
  load: number;
  /** Each value holds until the next row, in place of changing steadily towards it. */
  inSteps: boolean;
  /** Of the fill, kN/m³. */
  unitWeight?: number;
  /** The date of day 0. */
  start?: string;
}

export interface Loaded {
  model: ModelInput;
  /** Days and factors. */
  history: [number, number][];
  /** kPa at a factor of 1; undefined if the load keeps its own. */
  pressure?: number;
}

const tidy = (value: number): number => Number(value.toPrecision(12));

function stepped(points: [number, number][]): [number, number][] {
  const last = points.filter(([time], i) => time !== points[i + 1]?.[0]);
  return last.flatMap(([time, value], i): [number, number][] =>
    i === 0
      ? [[time, value]]
      : [
          [time, last[i - 1][1]],
          [time, value],
        ],
  );
}

/** A daily record repeats itself between lifts, and every point that is kept ends a time step. */
function withoutRepeats(points: [number, number][]): [number, number][] {
  return points.filter(([time, value], i) => {
    const [before, after] = [points[i - 1], points[i + 1] ?? [time, value]];
    return !before || before[1] !== value || after[1] !== value;
  });
}

export function withLoadHistory(
  model: ModelInput,
  { amount, points }: Pick<LoadHistory, 'amount' | 'points'>,
  { load, inSteps, unitWeight = NaN, start = model.monitoring?.start }: Placing,
): Loaded | { problem: string } {
  const loads = listAt(model, ['loads']) as NonNullable<ModelInput['loads']>;
  const isDated = typeof points[0][0] === 'string';
  if (isDated && !isDate(start ?? '')) return { problem: 'Give the date of day 0, as year-month-day.' };
  if (amount === 'height' && !(unitWeight > 0)) return { problem: 'Give the unit weight of the fill.' };
  if (amount === 'factor' && !loads[load])
    return { problem: 'Factors need a load that has a pressure. Add one, and choose it here.' };
  const timed = points.map(([when, value]): [number, number] => [tidy(timeOf(when, start)), value]);
  const kept = timed.filter(([time, value], i) => time >= 0 || value !== 0 || timed[i + 1]?.[1] !== 0);
  if (kept[0][0] < 0) return { problem: `The load starts before day 0, which is ${start}.` };
  const peak =
    amount === 'factor'
      ? 1
      : kept.reduce((most, [, value]) => (Math.abs(value) > Math.abs(most) ? value : most), 0);
  const history = withoutRepeats(inSteps ? stepped(kept) : kept).map(([time, value]): [number, number] => [
    time,
    tidy(value / peak) + 0,
  ]);
  const pressure = amount === 'factor' ? undefined : tidy(amount === 'height' ? peak * unitWeight : peak);
  const old = loads[load] ?? { on: 'top' };
  const changed = {
    ...model,
    loads: loads.toSpliced(load, 1, { ...old, pressure: pressure ?? old.pressure, history }),
  };
  return {
    model: isDated ? { ...changed, monitoring: { ...model.monitoring, start } } : changed,
    history,
    pressure,
  };
}
