import { LIMITS, MAGNITUDES } from '../limits';
import type { Problem } from '../problems';
import { listAt } from '../raw';
import { gaugedValue, INSTRUMENT_LISTS, instrumentsOf, timeOf } from '../readings';
import type { Model } from '../schema';
import type { Monitoring } from '../schema/monitoring';
import { formatCount, quote } from '../wording';

/** Of a model as written. Each depth of an inclinometer's survey is one reading. */
export function countReadings(input: unknown): number {
  return INSTRUMENT_LISTS.flatMap((list) => listAt(input, ['monitoring', list]))
    .flatMap((instrument) => listAt(instrument, ['readings']))
    .reduce<number>((sum, row) => sum + Math.max(1, listAt(row, [1]).length), 0);
}

/** Found before the schema is applied, so that a whole logger's file is refused quickly. */
export function monitoringLimitProblems(input: unknown): Problem[] {
  const instruments = INSTRUMENT_LISTS.flatMap((list) => listAt(input, ['monitoring', list])).length;
  const refusal = (count: number, what: string, limit: number, advice = ''): Problem[] => {
    const message = `there are ${formatCount(count)} ${what}; the limit is ${formatCount(limit)}${advice}`;
    return count > limit ? [{ path: ['monitoring'], message }] : [];
  };
  const advice =
    '. Keep fewer. From a table that is itself over the limit, the import keeps the first reading of each day';
  return [
    ...refusal(instruments, 'instruments', LIMITS.instruments),
    ...refusal(countReadings(input), 'readings', LIMITS.readings, advice),
  ];
}

function* piezometerProblems({ piezometers }: Monitoring): Generator<Problem> {
  for (const [i, { measures, baseline, readings }] of piezometers.entries()) {
    const faultIn = (given: number | string): string | undefined => {
      const parsed = gaugedValue(given, measures);
      if ('problem' in parsed) return parsed.problem;
      return Math.abs(parsed.value) > MAGNITUDES.length[1] ? 'is too large for a piezometer' : undefined;
    };
    const path = ['monitoring', 'piezometers', i];
    const fault = baseline === undefined ? undefined : faultIn(baseline);
    if (fault) yield { path: [...path, 'baseline'], message: fault };
    for (const [row, [, value]] of readings.entries()) {
      const message = faultIn(value);
      if (message) yield { path: [...path, 'readings', row, 1], message };
    }
  }
}

function* inclinometerProblems({ inclinometers }: Monitoring, isSolid: boolean): Generator<Problem> {
  for (const [i, { direction, depths, readings }] of inclinometers.entries()) {
    const path = ['monitoring', 'inclinometers', i];
    if (!isSolid && direction.endsWith('y')) {
      yield { path: [...path, 'direction'], message: 'a section moves sideways only in x. Use "+x" or "-x"' };
    }
    const back = depths.findIndex((depth, k) => k > 0 && depth <= depths[k - 1]);
    if (back >= 0)
      yield { path: [...path, 'depths', back], message: 'list each depth once, from the top down' };
    for (const [row, [, movements]] of readings.entries()) {
      if (movements.length === depths.length) continue;
      const message = `give one movement for each of the ${depths.length} depths, not ${movements.length}. Write null for one that was not read`;
      yield { path: [...path, 'readings', row, 1], message };
    }
  }
}

function hasDates({ plates, piezometers, inclinometers }: Monitoring): boolean {
  const settings = [
    ...plates.flatMap(({ forecast }) => [forecast?.from, forecast?.to]),
    ...[...plates, ...inclinometers].map(({ installed }) => installed),
  ];
  return (
    settings.some((when) => typeof when === 'string') ||
    [...plates, ...piezometers, ...inclinometers].some(({ readings }) =>
      readings.some(([when]) => typeof when === 'string'),
    )
  );
}

export function* checkMonitoring({ monitoring, analysis }: Partial<Model>): Generator<Problem> {
  if (!monitoring) return;
  const isSolid = analysis === '3d';
  if (monitoring.start === undefined && hasDates(monitoring)) {
    const message = 'readings by date need the date of day 0, such as "2025-03-01"';
    yield { path: ['monitoring', 'start'], message };
  }
  if (Object.values(monitoring.target ?? {}).filter((value) => value !== undefined).length > 1) {
    yield { path: ['monitoring', 'target'], message: 'give only one of degree, settlement and residual' };
  }
  const names = new Set<string>();
  for (const list of INSTRUMENT_LISTS) {
    for (const [i, { name }] of monitoring[list].entries()) {
      const message = `another instrument is named ${quote(name)}. Results are listed by name, so each needs its own`;
      if (names.has(name)) yield { path: ['monitoring', list, i, 'name'], message };
      names.add(name);
    }
  }
  yield* piezometerProblems(monitoring);
  yield* inclinometerProblems(monitoring, isSolid);
}

/** These leave an instrument without a meaning or a prediction, but are no reason to refuse a run. */
export function* monitoringWarnings(model: Model): Generator<Problem> {
  const { monitoring, analysis } = model;
  if (!monitoring) return;
  const instruments = instrumentsOf(model);
  for (const list of INSTRUMENT_LISTS) {
    for (const [i, { at }] of monitoring[list].entries()) {
      if (at.length === (analysis === '3d' ? 3 : 2)) continue;
      const message = `give its place as ${analysis === '3d' ? '[x, y, z]' : '[x, y]'}, or it has no prediction`;
      yield { path: ['monitoring', list, i, 'at'], message };
    }
  }
  for (const [i, { baseline }] of instruments.piezometers.entries()) {
    if (!Number.isNaN(baseline) || monitoring.piezometers[i].baseline !== undefined) continue;
    const message =
      'its readings are not used until it has a baseline. Give one, a reading before day 0, or the level of the water table';
    yield { path: ['monitoring', 'piezometers', i, 'baseline'], message };
  }
  for (const [i, { readings, installed }] of instruments.plates.entries()) {
    const path = ['monitoring', 'plates', i];
    const written = monitoring.plates[i];
    const kept = readings.filter(({ excluded }) => !excluded);
    const last = kept.at(-1)?.value ?? 0;
    if (last < 0 && kept.every(({ value }) => value < -last / 10)) {
      const message =
        'these readings show heave. Settlement is positive downward; if they are levels, or changes of level, set "measures" to "level"';
      yield { path: [...path, 'readings'], message };
    }
    if (written.installed === undefined || kept.length === 0) continue;
    if (kept[0].time < installed) {
      yield { path: [...path, 'installed'], message: 'it has readings from before it was installed' };
    } else if (written.measures === 'level' && written.baseline === undefined) {
      const message = 'its first level is later than its installation. Give the level then as its baseline';
      if (kept[0].time > timeOf(written.installed, monitoring.start))
        yield { path: [...path, 'baseline'], message };
    }
  }
}
