/** Puts imported readings into a model, beside those that it has. */
import { monitoringLimitProblems } from '../model/checks/monitoring';
import { formatProblem } from '../model/problems';
import { INSTRUMENT_LISTS, isDate, timeOf } from '../model/readings';
import type { ModelInput } from '../model/schema';
import { monitoring as monitoringSchema } from '../model/schema/monitoring';
import { quote } from '../model/wording';
import { MEASURES } from './reading-roles';
import type { Series, When } from './series';

type Kept = [When, unknown, 'excluded'?];

interface Instrument {
  name: string;
  measures?: string;
  depths?: number[];
  readings: Kept[];
}

export interface Merged {
  model: ModelInput;
  /** For each series. `replaced` counts the readings that the model had for the same times, with other values. */
  changes: { isNew: boolean; added: number; replaced: number }[];
}

/** A reading that comes again unchanged stays excluded if it was. */
function merge(
  old: Instrument | undefined,
  series: Series,
  start?: string,
): Omit<Instrument, 'name'> & { replaced: number } {
  const isSurvey = series.measure === 'movement';
  const depths = [...new Set([...(old?.depths ?? []), ...series.depths])].sort((a, b) => a - b);
  const spread = (values: unknown, from: number[] = []): unknown =>
    isSurvey && Array.isArray(values) ? depths.map((depth) => values[from.indexOf(depth)] ?? null) : values;
  const kept = (old?.readings ?? []).map(([when, value, mark]): Kept => {
    const moved = spread(value, old?.depths);
    return mark ? [when, moved, mark] : [when, moved];
  });
  const indices = new Map(kept.map(([when], i) => [timeOf(when, start), i]));
  let replaced = 0;
  for (const [when, values] of series.readings) {
    const value = isSurvey ? spread(values, series.depths) : values[0];
    const index = indices.get(timeOf(when, start)) ?? kept.length;
    if (index < kept.length && String(kept[index][1]) === String(value)) continue;
    if (index < kept.length) replaced++;
    kept[index] = [typeof when === 'string' ? when.replace('T', ' ') : when, value];
  }
  kept.sort(([a], [b]) => timeOf(a, start) - timeOf(b, start));
  return { ...(isSurvey && { depths }), readings: kept, replaced };
}

/** Instruments are matched by name in any letter case. New ones stand at `place`. `start` is the date of day 0. */
export function withReadings(
  model: ModelInput,
  all: Series[],
  place: number[],
  start = model.monitoring?.start,
): Merged | { problem: string } {
  const checked = monitoringSchema.safeParse(model.monitoring ?? {});
  if (!checked.success) return { problem: 'Put right the errors in the instruments before adding readings.' };
  const isDated = all.some(({ readings }) => typeof readings[0]?.[0] === 'string');
  if (isDated && !isDate(start ?? '')) return { problem: 'Give the date of day 0, as year-month-day.' };
  const monitoring: Record<string, unknown> = { ...model.monitoring, ...(isDated && { start }) };
  const known = new Map(
    INSTRUMENT_LISTS.flatMap((list) =>
      checked.data[list].map(
        (old: Instrument, index) => [old.name.toLowerCase(), { list, index, old }] as const,
      ),
    ),
  );
  const changes: Merged['changes'] = [];
  for (const series of all) {
    const { name, measure } = series;
    const { list } = MEASURES[measure];
    const match = known.get(name.toLowerCase());
    const measures = measure === 'movement' ? undefined : measure;
    if (
      match &&
      (match.list !== list || (match.old.measures !== measures && match.old.readings.length > 0))
    ) {
      const has = MEASURES[(match.old.measures ?? 'movement') as Series['measure']].label.toLowerCase();
      return { problem: `The model's ${quote(match.old.name)} measures something else: ${has}.` };
    }
    const { replaced, ...merged } = merge(match?.old, series, start);
    const instruments = [...((monitoring[list] as object[] | undefined) ?? [])];
    const index = match?.index ?? instruments.length;
    instruments[index] = {
      ...(instruments[index] ?? { name, at: place }),
      ...(measures && { measures }),
      ...merged,
    };
    monitoring[list] = instruments;
    changes.push({
      isNew: !match,
      added: merged.readings.length - (match?.old.readings.length ?? 0),
      replaced,
    });
  }
  const [problem] = [
    ...monitoringLimitProblems({ monitoring }).map(formatProblem),
    ...(monitoringSchema.safeParse(monitoring).error?.issues.slice(0, 1) ?? []).map(
      ({ path, message }) => `${path.join('.')}: ${message}`,
    ),
  ];
  return problem ? { problem } : { model: { ...model, monitoring }, changes };
}
