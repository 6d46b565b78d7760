/** Readings as a flat list, and what a model predicts for each. */
import { timelineOf } from '../analysis/timeline';
import type { Terrain } from '../model/block-types';
import { checkPlacement } from '../model/checks/placement';
import type { Weighted } from '../model/fit-plan';
import type { Problem } from '../model/problems';
import type { Instrument } from '../model/readings';
import type { Model } from '../model/schema';
import { formatPoint, quote } from '../model/wording';
import { placesAlong } from '../monitoring/prediction';
import type { Response } from './forward';
import type { Origin } from './uncertainty';

export interface Observation extends Origin {
  /** m or kPa. */
  value: number;
}

/** A logger's record is thinned to this many readings, so that it does not outweigh those taken by hand. */
const MOST_READINGS = 100;
/** And all records further, until a run has no more than this many times to stop at. */
const MOST_TIMES = 400;
const FEWEST_READINGS = 3;
/** An instrument that was zeroed as a load jumped is zeroed this long before it, days. */
const MOMENT = 1e-4;

export function inOrder(times: number[]): number[] {
  return [...new Set(times)].sort((a, b) => a - b);
}

function thinned<T>(list: T[], most: number): T[] {
  if (list.length <= most) return list;
  return Array.from({ length: most }, (_, i) => list[Math.round((i * (list.length - 1)) / (most - 1))]);
}

function rowsOf({ kind, readings }: Instrument, instrument: number, most: number): Observation[] {
  return thinned<Instrument['readings'][number]>(readings, most).flatMap(({ time, value }) =>
    (typeof value === 'number' ? [value] : value.slice(0, -1)).flatMap((each, level) =>
      each === null ? [] : { kind, instrument, level, time, value: each },
    ),
  );
}

export function observationsOf(instruments: Weighted[], most: number = MOST_READINGS): Observation[] {
  const rows = instruments.flatMap(({ instrument }, i) => rowsOf(instrument, i, most));
  const isFew = new Set(rows.map(({ time }) => time)).size <= MOST_TIMES;
  return isFew || most <= FEWEST_READINGS ? rows : observationsOf(instruments, Math.floor(0.75 * most));
}

function placesOf(instrument: Instrument): number[][] {
  return instrument.kind === 'inclinometer' ? placesAlong(instrument) : [instrument.at];
}

function isOn(terrain: Terrain, at: number[]): boolean {
  const isOff = (): boolean => [...checkPlacement({ probes: [{ name: '', at }] }, terrain)].length > 0;
  return at.length === terrain.origin.length && !isOff();
}

/** An instrument that is wholly off the model cannot be fitted. */
export function placeProblems(instruments: Weighted[], terrain: Terrain): Problem[] {
  return instruments
    .filter(({ instrument }) => !placesOf(instrument).some((at) => isOn(terrain, at)))
    .map(({ instrument: { name, at } }) => ({
      path: ['monitoring'],
      message: `${quote(name)} is off the model, at ${formatPoint(at)}. Move it, or leave it out of the fit`,
    }));
}

/** Turns a response at `points` into what the instruments would read, as monitoring/prediction.ts does for a run. */
export class Gauging {
  readonly points: number[][] = [];
  /** For each instrument and level, its place among the points, or −1 off the model. */
  private readonly places: number[][];
  /** When each read zero, days; null if that was before anything happened. */
  private readonly zeros: (number | null)[];

  constructor(
    private readonly model: Model,
    terrain: Terrain,
    private readonly instruments: Instrument[],
  ) {
    this.places = instruments.map((instrument) =>
      placesOf(instrument).map((at) => (isOn(terrain, at) ? this.points.push(at) - 1 : -1)),
    );
    const { jumps } = timelineOf(model);
    const hasInstantStages = model.stages?.some(({ duration }) => !duration);
    this.zeros = instruments.map((instrument) => {
      if (instrument.kind === 'piezometer' || instrument.installed <= MOMENT) return null;
      return instrument.installed - (hasInstantStages || jumps.includes(instrument.installed) ? MOMENT : 0);
    });
  }

  covers({ instrument, level }: Origin): boolean {
    return this.places[instrument][level] >= 0;
  }

  /** The times that a run must report, to give readings at these. */
  timesFor(wanted: number[]): number[] {
    return inOrder([...wanted, ...this.zeros.filter((zero) => zero !== null)]);
  }

  /** `times` are the response's. */
  predict(response: Response, times: number[], wanted: Omit<Origin, 'kind'>[]): number[] {
    const indexOf = new Map(times.map((time, i) => [time, i]));
    return wanted.map(({ instrument: which, level, time }) => {
      const instrument = this.instruments[which];
      const zero = this.zeros[which];
      const value = (field: string, when: number, place = level): number => {
        const point = this.places[which][place];
        // A toe below the model is in the firm base.
        return point < 0 ? 0 : (response.points[point][field]?.[indexOf.get(when) ?? -1] ?? NaN);
      };
      // Fill that is placed after the zero has not moved by then.
      const moved = (field: string, place = level): number =>
        value(field, time, place) - ((zero !== null && value(field, zero, place)) || 0);

      if (instrument.kind === 'plate') return moved('settlement');
      if (instrument.kind === 'inclinometer')
        return (
          instrument.sign * (moved(instrument.field) - moved(instrument.field, instrument.depths.length - 1))
        );
      const { water, stages } = this.model;
      const atRest =
        water.unitWeight * Math.max(0, (water.level ?? 0) - instrument.at[instrument.at.length - 1]);
      const followsTable = instrument.total && stages?.some(({ waterLevel }) => waterLevel !== undefined);
      const rise = followsTable
        ? value('totalPorePressure', time) - atRest
        : value('excessPorePressure', time);
      return rise + (instrument.sinks ? water.unitWeight * value('settlement', time) : 0);
    });
  }
}
