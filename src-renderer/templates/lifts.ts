import { freeName } from '../../src-solver/model/boreholes';
import { withJoinedRegions } from '../../src-solver/model/checks/boreholes';
import { entriesAt, listAt } from '../../src-solver/model/raw';
import type { ModelInput, Region } from '../../src-solver/model/schema';
import { withValue } from '../model/edits';
import type { Edge } from '../model/section/items';
import { outlineOf } from '../model/section/outline';
import { withStages } from '../model/stages/additions';
import { planOf } from '../model/stages/plan';
import { typicalSoil } from './ground';
import { liftPolygons, surfaceLevel } from './lift-shapes';
import type { Given, Question } from './template';

const FILL = 'Granular fill';

export const LIFT_QUESTIONS: Question[] = [
  { key: 'height', label: 'Height', kind: 'length', initial: 3, us: '10 ft' },
  { key: 'crest', label: 'Crest width', kind: 'length', initial: 16, us: '50 ft' },
  { key: 'slope', label: 'Side slope, horizontal to 1 vertical', kind: 'number', initial: 3 },
  {
    key: 'lifts',
    label: 'Lifts',
    initial: '3',
    choices: ['1', '2', '3', '4', '5', '6', '8', '10'].map((value) => ({ value, label: value })),
  },
  { key: 'building', label: 'Time to build a lift', kind: 'time', initial: 15, sign: 'nonnegative' },
  { key: 'resting', label: 'Rest after a lift', kind: 'time', initial: 60, sign: 'nonnegative' },
  { key: 'surcharge', label: 'Surcharge height, or 0', kind: 'length', initial: 0, sign: 'nonnegative' },
  { key: 'holding', label: 'Time under the surcharge', kind: 'time', initial: 180, sign: 'nonnegative' },
  { key: 'weight', label: 'Unit weight of fill', kind: 'unitWeight', initial: 19, us: '120 pcf' },
];

/** The top of the ground after the last stage, from left to right. */
function presentSurface(model: ModelInput): Edge[] {
  const { regions, sites } = planOf(model);
  const rings = regions
    .filter(({ polygon }, i) => polygon.length > 2 && sites[sites.length - 1].present[i])
    .map(({ polygon }) => polygon.map(([x, y]): [number, number] => [x, y]));
  return outlineOf(rings)
    .map(({ edge: [from, to] }): Edge => [to, from])
    .filter(([from, to]) => from[0] < to[0])
    .sort((a, b) => a[0][0] - b[0][0]);
}

/** The model with an embankment at `centre`, as regions of fill and their stages, or why there can be none. */
export function withLifts(model: ModelInput, { amount, choice }: Given, centre: number): ModelInput | string {
  const { height, crest, slope, building, resting, surcharge, holding, weight } = amount;
  const surface = presentSurface(model);
  const foot = surfaceLevel(surface, centre);
  if (foot === undefined) return 'There is no ground at the centre line';
  const shape = { centre, crestLevel: foot + height, crestWidth: crest, slope };
  const ends = [surface[0][0], surface[surface.length - 1][1]];
  if (ends.some(([x, y]) => x !== centre && Math.abs(x - centre) < crest / 2 + slope * (foot + height - y))) {
    return 'The fill runs past the end of the section. Widen the section, or put the centre line at its end';
  }

  const soils = entriesAt(model, ['materials']).map(([name]) => name);
  const material = freeName(FILL, soils);
  const taken = planOf(model).regions.map(({ name }) => name);
  const added: Region[] = [];
  const addFill = (wanted: string, low: number, high: number): string[] =>
    liftPolygons(shape, surface, low, high).map((polygon) => {
      const name = freeName(wanted, [...taken, ...added.map((region) => region.name)]);
      added.push({ name, material, polygon });
      return name;
    });
  const wait = (name: string, duration: number): { name: string; duration: number }[] =>
    duration > 0 ? [{ name, duration }] : [];

  const lifts = Number(choice.lifts);
  const levelAfter = (lift: number): number => (lift > 0 ? foot + (height * lift) / lifts : -Infinity);
  const stages: NonNullable<ModelInput['stages']> = Array.from({ length: lifts }, (_, i) => [
    {
      name: `Lift ${i + 1}`,
      duration: building,
      place: addFill(`lift ${i + 1}`, levelAfter(i), levelAfter(i + 1)),
    },
    ...wait(`Rest ${i + 1}`, resting),
  ]).flat();
  if (surcharge > 0) {
    const names = addFill('surcharge', shape.crestLevel, shape.crestLevel + surcharge);
    stages.push({ name: 'Surcharge', duration: building, place: names }, ...wait('Hold', holding), {
      name: 'Remove surcharge',
      duration: building,
      remove: names,
    });
  }
  const fill = withValue({ ...typicalSoil(FILL), unitWeight: weight }, ['saturatedUnitWeight'], undefined);
  const regions = [...listAt(withJoinedRegions(model), ['regions']), ...added];
  return withStages(withValue(withValue(model, ['materials', material], fill), ['regions'], regions), stages);
}
