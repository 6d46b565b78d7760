/** Reads a checked model as the semi-analytical method sees it, or says why it is outside the method's assumptions. */
import type { Terrain } from '../../model/block-types';
import { InputError, type Problem } from '../../model/problems';
import type { Model } from '../../model/schema';
import { isActiveSource } from '../../model/sources';
import type { Preload, Surcharge, Treatment } from './preload';
import { layersOf } from './reading/layers';
import { checkStages, scheduleOf } from './reading/schedule';
import { Reading, type Obstacle } from './reading/site';
import { supportsOf } from './reading/supports';
import { surchargesOf } from './reading/surcharges';
import { treatmentOf } from './reading/treatment';

/** The series' tolerance, as a share of the model's accuracy. */
const TOLERANCE_SHARE = 0.1;

const REMEDY = '\n';

function isEven({ outlines }: Surcharge, plan: number[]): boolean {
  return outlines.every(
    (outline, axis) =>
      outline[0][0] === 0 &&
      outline[outline.length - 1][0] === plan[axis] &&
      outline.every(([, factor]) => factor === outline[0][1]),
  );
}

function isEverywhere(treatment: Treatment | null, plan: number[]): boolean {
  return !treatment || treatment.spans.every(([from, to], axis) => from === 0 && to === plan[axis]);
}

/** Whether the loads and the drains are the same all over the plan, so that the ground acts as one column. */
export function isOneDimensional({
  plan,
  surcharges,
  treatment,
}: Pick<Preload, 'plan' | 'surcharges' | 'treatment'>): boolean {
  return surcharges.every((surcharge) => isEven(surcharge, plan)) && isEverywhere(treatment, plan);
}

function read(model: Model, terrain: Terrain): { preload: Preload; obstacles: Obstacle[] } {
  const reading = new Reading(model, terrain);
  const { plan } = reading;
  checkStages(reading);
  const layers = layersOf(reading);
  const schedule = scheduleOf(model);
  const loads = surchargesOf(reading, schedule.loads);
  const surcharges = loads.filter((load) => load !== null);
  const treatment = treatmentOf(reading, schedule, layers);
  const isColumn = isOneDimensional({ plan, surcharges, treatment });

  const isRound = model.analysis === 'axisymmetric';
  loads.forEach((load, i) => {
    if (model.loads[i].rigid && !isColumn) reading.refuse(['loads', i, 'rigid'], 'a rigid plate');
    if (isRound && load && !isEven(load, plan))
      reading.refuse(['loads', i, 'on'], 'axisymmetry unless each load is even over the whole surface');
  });
  if (isRound && !isEverywhere(treatment, plan))
    reading.refuse(['drains'], 'axisymmetry unless the drains cover the whole site');
  model.sources?.forEach((source, i) => {
    if (isActiveSource(source)) reading.refuse(['sources', i], 'body forces or water supplied in the ground');
  });

  const preload: Preload = {
    plan,
    layers,
    ...supportsOf(reading, treatment, schedule.boundaries, isColumn),
    surcharges,
    treatment,
    waterUnitWeight: model.water.unitWeight,
    asPublished: model.method.variant === 'as-published',
    tolerance: TOLERANCE_SHARE * model.accuracy,
  };
  return { preload, obstacles: reading.obstacles };
}

function problemOf({ what, ...place }: Obstacle): Problem {
  const [reason, remedy] = what.split(REMEDY);
  const instead = remedy ? `${remedy}, or use` : 'Use';
  return { ...place, message: `semi-analytical cannot solve ${reason}. ${instead} taylor-hood` };
}

/** The first few of `obstaclesToPreload`, in words that follow "cannot solve". */
export function whatPreloadCannotSolve(model: Model, terrain: Terrain): string[] {
  const reasons = read(model, terrain).obstacles.map(({ what }) => what.split(REMEDY)[0]);
  return [...new Set(reasons)].slice(0, 3);
}

/** Why the method cannot solve a model, whatever formulation the model names. Empty if it can. */
export function obstaclesToPreload(model: Model, terrain: Terrain): Problem[] {
  return read(model, terrain).obstacles.map(problemOf);
}

/** Its surcharges are in step with the model's loads. Throws InputError with `obstaclesToPreload`. */
export function preloadOf(model: Model, terrain: Terrain): Preload {
  const { preload, obstacles } = read(model, terrain);
  if (obstacles.length > 0) throw new InputError(obstacles.map(problemOf));
  return preload;
}
