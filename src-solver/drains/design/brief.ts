/** What a design starts from: the site, the target, and the choices that the model now holds. */
import type { Terrain } from '../../model/block-types';
import { loadName } from '../../model/boundaries';
import { checkDesign } from '../../model/checks/design';
import { InputError, type Problem } from '../../model/problems';
import type { Drain, History, Model } from '../../model/schema';
import { formatNumber } from '../../model/wording';
import { obstaclesToPreload, preloadOf } from '../semi-analytical/from-model';
import type { Preload, Surcharge, Treatment } from '../semi-analytical/preload';
import { drainDiameter, influenceDiameter } from '../unit-cell';

/** What the engineer chooses: m and kPa. */
export interface Choices {
  pattern: NonNullable<Drain['pattern']>;
  spacing: number;
  depth: number;
  /** The part of the designed load that comes off. It is negative where the permanent load is the greater. */
  surcharge: number;
  vacuum: number;
}

/** `degree` is of the permanent load's settlement, `preloadDegree` of the whole preload's. */
export type Measure = 'degree' | 'preloadDegree' | 'residualSettlement';

export interface Target {
  measure: Measure;
  /** A fraction, or m. */
  value: number;
  /** Days. */
  time: number;
}

export interface Brief {
  model: Model;
  terrain: Terrain;
  /** With the histories as the model has them. */
  site: Preload;
  treatment: Treatment;
  /** Its place in the model's loads and the site's surcharges; -1 if there are none. */
  load: number;
  /** What stays of that load, kPa. */
  permanent: number;
  hasPermanentLoad: boolean;
  choices: Choices;
  target: Target;
  /** m and kPa. `leastSpacing` leaves just room for the drain and its smear. */
  limits: { leastSpacing: number; closestSpacing: number; greatestSurcharge: number; depth: number };
  /** What the design takes differently from the model. */
  notes: string[];
}

export const DEFAULTS = {
  degree: 0.9,
  time: 180,
  closestSpacing: 0.5,
  greatestSurcharge: 200,
  length: 100,
  fillUnitWeight: 20,
};

export function peakOf(history: History): number {
  return history.reduce((peak, [, factor]) => Math.max(peak, factor), 0);
}

export function lastOf(history: History): number {
  return history[history.length - 1][1];
}

/** A history up to its peak, scaled so that it ends at 1. The design finds when it should fall. */
export function held(history: History = [[0, 1]]): History {
  const peak = peakOf(history);
  if (peak === 0) return [[0, 1]];
  const rise = history.slice(0, history.findIndex(([, factor]) => factor === peak) + 1);
  return rise.map(([time, factor]) => [time, factor / peak]);
}

export function designedLoad({ design, loads }: Model): number {
  return design?.load === undefined ? loads.length - 1 : loads.map(loadName).indexOf(design.load);
}

/** Six months, or where the loading takes most of that, six months from its end. */
export function defaultTime(loaded: number): number {
  return loaded <= (2 * DEFAULTS.time) / 3 ? DEFAULTS.time : loaded + DEFAULTS.time;
}

/** Why a model that can be run is outside the assumptions of the design's method. */
export function obstaclesToDesign(model: Model, terrain: Terrain): Problem[] {
  return obstaclesToPreload(model, terrain).map((problem) => ({
    ...problem,
    message: problem.message
      .replace(/^semi-analytical/, 'the design')
      .replace(/(, or use|\. Use) taylor-hood$/, ''),
  }));
}

/** Faults in what a design is asked, of a model that is within the method's assumptions. */
function designFaults(model: Model, site: Preload): Problem[] {
  const faults = [...checkDesign(model)];
  const index = designedLoad(model);
  const load = site.surcharges[index] as Surcharge | undefined;
  if (!site.treatment) faults.push({ path: ['drains'], message: 'there are no drains to design' });
  if (load && (load.pressure < 0 || peakOf(load.history) === 0)) {
    const message =
      'this load never pushes down, so it cannot carry a surcharge. Name another in design.load';
    faults.push({ path: ['loads', index], message });
  }
  if (model.loads.length === 0 && model.design?.permanent) {
    const message = 'there is no load to give it an area. Add one, with a pressure of 0 if no fill is placed';
    faults.push({ path: ['design', 'permanent'], message });
  }
  return faults;
}

function targetOf({ design }: Model, hasPermanentLoad: boolean, loaded: number): Target {
  const {
    degree = DEFAULTS.degree,
    under,
    residualSettlement,
    time = defaultTime(loaded),
  } = design?.target ?? {};
  if (residualSettlement !== undefined)
    return { measure: 'residualSettlement', value: residualSettlement, time };
  return {
    measure: under === 'preload' || !hasPermanentLoad ? 'preloadDegree' : 'degree',
    value: degree,
    time,
  };
}

function heldNote(what: string, history: History | undefined): string[] {
  if (!history || history.slice(held(history).length).every(([, factor]) => factor === peakOf(history)))
    return [];
  const day = formatNumber(held(history).at(-1)![0], 4);
  return [`The design holds ${what} at its peak from day ${day}, and leaves out the rest of its history.`];
}

/** Throws InputError if the model cannot be designed. */
export function briefOf(model: Model, terrain: Terrain): Brief {
  const obstacles = obstaclesToDesign(model, terrain);
  if (obstacles.length > 0) throw new InputError(obstacles);
  const site = preloadOf(model, terrain);
  const faults = designFaults(model, site);
  if (faults.length > 0) throw new InputError(faults);
  const treatment = site.treatment!;
  const { drain } = treatment;
  const { design = {} } = model;
  const load = designedLoad(model);
  const { pressure, history } = (site.surcharges[load] as Surcharge | undefined) ?? {
    pressure: 0,
    history: held(),
  };
  const permanent = design.permanent ?? Math.max(0, pressure * lastOf(history));
  const hasPermanentLoad =
    permanent > 0 ||
    site.surcharges.some((other, i) => i !== load && other.pressure * lastOf(other.history) > 0);
  const choices: Choices = {
    pattern: drain.pattern ?? 'square',
    spacing: drain.spacing ?? 0,
    depth: treatment.depth,
    surcharge: Number((pressure * peakOf(history) - permanent).toFixed(9)),
    vacuum: (drain.vacuum ?? 0) * peakOf(drain.history ?? held()),
  };
  const widest = Math.max(drainDiameter(drain), drain.smear?.diameter ?? 0);
  const leastSpacing = (1.01 * widest) / influenceDiameter('triangular', 1);
  const closest = design.closestSpacing ?? Math.min(DEFAULTS.closestSpacing, choices.spacing);
  return {
    model,
    terrain,
    site,
    treatment,
    load,
    permanent,
    hasPermanentLoad,
    choices,
    target: targetOf(model, hasPermanentLoad, Math.max(held(history).at(-1)![0], drain.installed ?? 0)),
    limits: {
      leastSpacing,
      closestSpacing: Math.max(closest, leastSpacing),
      greatestSurcharge: design.greatestSurcharge ?? DEFAULTS.greatestSurcharge,
      depth: terrain.extent[site.plan.length],
    },
    notes: [...heldNote('the load', history), ...heldNote('the vacuum', drain.history)],
  };
}

/** The site under a set of choices, with the preload left on for ever. */
export function preloadWith({ site, treatment, load, permanent }: Brief, choices: Choices): Preload {
  const { pattern, spacing, depth, surcharge, vacuum } = choices;
  const drain = { ...treatment.drain, pattern, spacing, vacuum, history: held(treatment.drain.history) };
  return {
    ...site,
    surcharges: site.surcharges.map((each, i) =>
      i === load ? { ...each, pressure: permanent + surcharge, history: held(each.history) } : each,
    ),
    treatment: { ...treatment, depth, drain },
  };
}

/** The pressure that each load ends with, kPa. */
export function permanentPressures({ site, load, permanent }: Brief): number[] {
  return site.surcharges.map(({ pressure, history }, i) =>
    i === load ? permanent : pressure * lastOf(history),
  );
}
