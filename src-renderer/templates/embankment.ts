import { freeName, levelAt, tidyLength } from '../../src-solver/model/boreholes';
import { listAt } from '../../src-solver/model/raw';
import type { ModelInput } from '../../src-solver/model/schema';
import { baseDepths, boreholesOf, extentOf, textAt } from '../profile/profile';
import { drape, groundLine, regenerated } from '../profile/regenerate';
import { GROUND_STEP, rampOver, reachFor, siteModel } from './ground';
import { outputTimes, slowestDecay } from './output-times';
import type { Given, Question, Template } from './template';

export const EMBANKMENT_QUESTIONS: Question[] = [
  { key: 'height', label: 'Height', kind: 'length', initial: 3, us: '10 ft' },
  { key: 'crest', label: 'Crest width', kind: 'length', initial: 12, us: '40 ft' },
  {
    key: 'slope',
    label: 'Side slope, horizontal to 1 vertical',
    kind: 'number',
    initial: 2,
    sign: 'nonnegative',
  },
  { key: 'weight', label: 'Unit weight of fill', kind: 'unitWeight', initial: 20, us: '125 pcf' },
  { key: 'duration', label: 'Construction time', kind: 'time', initial: 60, sign: 'nonnegative' },
];

/** The share of the full height at each x, from toe to toe. */
function crossSection({ amount: { height, crest, slope } }: Given, centre = 0): number[][] {
  const toe = crest / 2 + slope * height;
  const points = [
    [-toe, 0],
    [-crest / 2, 1],
    [crest / 2, 1],
    [toe, 0],
  ].map(([x, share]) => [tidyLength(centre + x), share]);
  return slope > 0 ? points : points.slice(1, 3);
}

function pressureOf({ amount }: Given): number {
  return Number((amount.height * amount.weight).toPrecision(12));
}

export const EMBANKMENT: Template = {
  title: 'Embankment',
  summary: 'A long fill on layered ground',
  steps: [{ title: 'Embankment', questions: EMBANKMENT_QUESTIONS }, GROUND_STEP],
  structure(given) {
    const top = crossSection(given).map(([x, share]) => [x, share * given.amount.height]);
    return { outline: [[top[0][0], 0], ...top, [-top[0][0], 0]] };
  },
  build(given, ground) {
    const shares = crossSection(given);
    const toe = -shares[0][0];
    const site = {
      title: 'Embankment',
      analysis: 'plane-strain' as const,
      isHalf: false,
      halfWidth: toe,
      load: { name: 'embankment', ...drape(shares, [[0, 0]]), pressure: pressureOf(given) },
      loadingTime: given.amount.duration,
      marks: { centre: 0, ...(given.amount.slope > 0 && { shoulder: given.amount.crest / 2 }), toe },
    };
    return siteModel(site, given, ground);
  },
};

/**
 * Adds an embankment at `centre` to a model whose regions follow its boreholes and whose soils have no errors.
 * It widens the section if need be, and gives the model probes and output times if it has none.
 */
export function withEmbankment(model: ModelInput, given: Given, centre: number): ModelInput {
  const shares = crossSection(given, centre);
  const toe = shares[shares.length - 1][0];
  const boreholes = boreholesOf(model);
  const reach = reachFor(toe - centre, Math.max(...boreholes.flatMap(baseDepths)));
  const { left, right } = extentOf(model);
  const extent = { left: Math.min(left, centre - reach), right: Math.max(right, centre + reach) };
  const surface = groundLine(model);
  const loads = listAt(model, ['loads']) as NonNullable<ModelInput['loads']>;
  const name = freeName(
    'embankment',
    loads.map((load) => textAt(load, ['name'])),
  );
  const { duration } = given.amount;
  const decay = Math.max(...boreholes.map((borehole) => slowestDecay(model, borehole, false)));
  const probes = Object.entries({ centre, toe }).map(([mark, x]) => ({
    name: mark,
    at: [x, levelAt(surface, x)],
  }));
  return {
    ...regenerated(model, { ...model, extent }),
    loads: [
      ...loads,
      { name, ...drape(shares, surface), pressure: pressureOf(given), ...rampOver(duration) },
    ],
    ...(listAt(model, ['probes']).length === 0 && { probes }),
    ...(listAt(model, ['time', 'outputs']).length === 0 && {
      time: { ...model.time, outputs: outputTimes(decay, duration) },
    }),
  };
}
