/** What a drawing of the site calls the model's parts. */
import { drainName, loadName } from '../../model/boundaries';
import type { Model } from '../../model/schema';
import { configurationsOf } from '../../model/stages';
import { formatNumber } from '../format';
import { soilColour } from '../palette';
import type { Quantities } from '../quantities';
import { swatch, type KeyEntry } from './key';
import { shortened } from './svg';

/** A longer name is cut short, so that the figures after it never are, px. */
const NAME_ROOM = 190;

export interface Works {
  /** For each region: whether a stage puts it there, and whether one takes it away. */
  placed: boolean[];
  removed: boolean[];
}

export function worksOf(model: Model): Works {
  const states = configurationsOf(model).map(({ present }) => present);
  return {
    placed: states[0].map((present) => !present),
    removed: states[0].map((_, i) => states.some((now, k) => k > 0 && states[k - 1][i] && !now[i])),
  };
}

export function regionColour({ materials, regions }: Model, region: number): string {
  return soilColour(Object.keys(materials).indexOf(regions[region].material));
}

export function soilKey(model: Model, regions: number[]): KeyEntry[] {
  const colours = new Map(regions.map((i) => [model.regions[i].material, regionColour(model, i)]));
  return [...colours].map(([name, colour]) => swatch(name, colour));
}

export function regionLabel(model: Model, { placed, removed }: Works, region: number): string {
  const name = shortened(model.regions[region].name, NAME_ROOM);
  if (placed[region]) return `${name} (${removed[region] ? 'placed, then removed' : 'placed'})`;
  return removed[region] ? `${name} (dug out)` : name;
}

function greatest(factors: number[]): number {
  return factors.reduce((most, factor) => (Math.abs(factor) > Math.abs(most) ? factor : most), 0);
}

/** The pressure as it is written, and the most that its shape, its history and the stages multiply it by. */
export function loadLabel(model: Model, index: number, quantities: Quantities): string {
  const load = model.loads[index];
  const factors = [
    load.shape ?? [1],
    load.history?.map(([, factor]) => factor) ?? [1],
    configurationsOf(model).map(({ loads }) => loads[index]),
  ];
  const peak = formatNumber(factors.reduce((product, list) => product * greatest(list), 1));
  const pressure = quantities.text(load.pressure, 'pressure', 4);
  return `${shortened(loadName(load, index), NAME_ROOM)}: ${pressure}${peak === '1' ? '' : ` × up to ${peak}`}`;
}

export function drainLabel({ drains = [] }: Model, index: number, quantities: Quantities): string {
  const { spacing, vacuum } = drains[index];
  return [
    shortened(drainName(drains[index], index), NAME_ROOM) +
      (spacing ? ` at ${quantities.text(spacing, 'length')}` : ''),
    ...(vacuum ? [`vacuum ${quantities.text(vacuum, 'pressure', 4)}`] : []),
  ].join(', ');
}

export function closingNotes(quantities: Quantities, omitted: number): string[] {
  return [
    `Dimensions in ${quantities.symbol('length')}`,
    ...(omitted > 0 ? [`Names left out for lack of room: ${omitted}`] : []),
  ];
}
