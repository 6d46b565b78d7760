/** What each formulation cannot solve. The window asks the same of formulations that are not chosen. */
import { whatPreloadCannotSolve } from '../../drains/semi-analytical/from-model';
import type { Terrain } from '../block-types';
import { boundaryName } from '../boundaries';
import { METHODS, type FormulationName, type Method } from '../methods';
import type { Problem } from '../problems';
import type { Model } from '../schema';
import { linearDrainages } from '../stages';
import { joinSection } from '../section';
import { listOf, quote } from '../wording';
import { checkCoordinates } from './coordinates';
import { checkForms } from './forms';

/** Yields each thing in a model that a formulation cannot solve, in words that follow "cannot solve". */
type Rule = (model: Model, method: Method) => Iterable<string>;

const ANALYSES: Record<Model['analysis'], string> = {
  'plane-strain': 'plane strain',
  axisymmetric: 'axisymmetry',
  '3d': '3D models',
};

export const FORMULATIONS = Object.keys(METHODS) as FormulationName[];
/** Those that solve Biot's equations in full, by finite elements. */
export const ELEMENT_FORMULATIONS = FORMULATIONS.filter((name) => name !== 'semi-analytical');

function* otherAnalysis({ analysis }: Model, { formulation }: Method): Iterable<string> {
  if (!METHODS[formulation].analyses.includes(analysis)) yield ANALYSES[analysis];
}

/** All that `isLinear` rejects. */
function* changingGround(model: Model, method: Method): Iterable<string> {
  if (method.formulation === 'taylor-hood') return;
  if (model.stages?.length) yield 'stages';
  if (model.drains?.length) yield 'drains';
  if (model.initial !== undefined) yield 'an initial state';
  for (const name of new Set(model.regions.map((region) => region.material))) {
    if (!Object.hasOwn(model.materials, name)) continue;
    const { model: law, drainage = 'consolidating', Ck, nonDarcy } = model.materials[name];
    if (law !== 'elastic') yield `${law} soil (${quote(name)})`;
    else if (!linearDrainages(method).includes(drainage)) yield `${drainage} soil (${quote(name)})`;
    else if (Ck !== undefined) yield `permeability that changes with void ratio (${quote(name)})`;
    else if (nonDarcy !== undefined) yield `non-Darcy flow (${quote(name)})`;
  }
}

function* otherMachinery({ mesh }: Model, { formulation, solver }: Method): Iterable<string> {
  if (formulation === 'taylor-hood') return;
  if (mesh.element === 'brick') yield 'a mesh of bricks';
  if (solver === 'iterative') yield 'by the iterative solver';
}

/** Hu and Zhang's stress is continuous within a region, so no support can push on it there. */
function* innerSupport(model: Model, { formulation }: Method): Iterable<string> {
  if (formulation !== 'hu-zhang' || model.analysis !== 'plane-strain') return;
  const lines = [...(model.boundaries ?? []).entries()].filter(
    ([, { on, fix, displacement }]) => typeof on !== 'string' && (fix?.length || displacement),
  );
  // Unsound geometry cannot be joined, and has errors of its own.
  if (lines.length === 0 || checkForms(model, model.extent !== undefined).length > 0) return;
  const { section } = [...checkCoordinates(model)].length > 0 ? { section: null } : joinSection(model);
  for (const [index, boundary] of lines) {
    const segments = section?.boundarySegments[index].map((segment) => section.segments[segment]);
    if (segments?.some(({ left, right }) => left === right))
      yield `a support inside a region (${quote(boundaryName(boundary, index))})`;
  }
}

/** Linear displacement locks: under a strip load the error is 1 % at this Poisson's ratio, and 9 % at 0.49. */
const LOCKING_RATIO = 0.45;

function* lockingAtLowOrder({ regions, materials }: Model, { formulation, order }: Method): Iterable<string> {
  if (formulation !== 'stabilised' || order !== 1) return;
  for (const { material } of regions) {
    if (Object.hasOwn(materials, material) && materials[material].nu > LOCKING_RATIO)
      yield `a Poisson's ratio above ${LOCKING_RATIO} at order 1 (${quote(material)})`;
  }
}

const RULES: Rule[] = [otherAnalysis, changingGround, otherMachinery, innerSupport, lockingAtLowOrder];

/**
 * What keeps a method from solving a model, whichever method the model itself names. Empty if nothing does. The
 * semi-analytical method is judged only with the terrain of a sound model.
 */
export function obstaclesTo(method: Method, model: Model, terrain?: Terrain | null): string[] {
  if (method.formulation === 'semi-analytical') return terrain ? whatPreloadCannotSolve(model, terrain) : [];
  return [...new Set(RULES.flatMap((rule) => [...rule(model, method)]))];
}

/** A formulation with its default order and variant, and the model's linear solver. */
export function methodFor(formulation: FormulationName, model: Model): Method {
  return { formulation, solver: model.method.solver };
}

/** Why a method is unavailable, such as "cannot solve stages or drains", or null if it can solve the model. */
export function whyUnavailable(
  method: Method,
  model: Model,
  terrain?: Terrain | null,
  mostReasons = Infinity,
): string | null {
  const obstacles = obstaclesTo(method, model, terrain).slice(0, mostReasons);
  return obstacles.length > 0 ? `cannot solve ${listOf(obstacles, 'or')}` : null;
}

function* checkChoices({ formulation, order, variant, flowRefinement }: Method): Iterable<Problem> {
  const { orders, variants } = METHODS[formulation];
  const choices = [
    ['order', order, orders, 'orders'],
    ['variant', variant, variants, 'variants'],
  ] as const;
  for (const [key, chosen, offered, list] of choices) {
    if (chosen === undefined || offered.some(({ value }) => value === chosen)) continue;
    const own = offered.map(({ value }) => JSON.stringify(value)).sort();
    const others = FORMULATIONS.filter((name) => METHODS[name][list].some(({ value }) => value === chosen));
    const remedy = own.length > 0 ? `Use ${listOf(own, 'or')}` : 'Leave it out';
    yield {
      path: ['method', key],
      message: `${formulation} has no ${key} ${JSON.stringify(chosen)}. ${remedy}, or choose the formulation ${listOf(others, 'or')}`,
    };
  }
  if (flowRefinement && formulation !== 'mixed-flow') {
    yield {
      path: ['method', 'flowRefinement'],
      message: `${formulation} has no separate mesh for the flow. Leave it out, or choose the formulation mixed-flow`,
    };
  }
}

export function* checkMethod(model: Model): Iterable<Problem> {
  const { method } = model;
  yield* checkChoices(method);
  const reason = whyUnavailable(method, model);
  if (reason === null) return;
  const able = ELEMENT_FORMULATIONS.filter(
    (name) => name !== method.formulation && obstaclesTo(methodFor(name, model), model).length === 0,
  );
  yield {
    path: ['method', 'formulation'],
    message: `${method.formulation} ${reason}. Use ${listOf(able.slice(0, 3), 'or')}`,
  };
}
