/** Chooses the formulation that cross-checks a run, and the model that it solves. */
import { obstaclesTo } from './checks/method';
import type { FormulationName } from './methods';
import { formatProblem, InputError } from './problems';
import { checkModel, readModel } from './read';
import type { Model, ModelInput } from './schema';
import { describeValue, listOf } from './wording';

/**
 * What each formulation solves for, in the skeleton and in the flow. Two that share neither are unlikely to share an
 * error. Among equals, the earlier here is chosen.
 */
const UNKNOWNS: Record<
  Exclude<FormulationName, 'semi-analytical'>,
  { skeleton: string; flow: 'pressure' | 'flux' }
> = {
  'taylor-hood': { skeleton: 'displacement', flow: 'pressure' },
  'four-field': { skeleton: 'total pressure', flow: 'flux' },
  'hu-zhang': { skeleton: 'stress', flow: 'pressure' },
  nonconforming: { skeleton: 'broken displacement', flow: 'flux' },
  rotation: { skeleton: 'total pressure', flow: 'pressure' },
  multiphysics: { skeleton: 'total pressure', flow: 'pressure' },
  stabilised: { skeleton: 'displacement', flow: 'pressure' },
  'mixed-flow': { skeleton: 'displacement', flow: 'flux' },
};

/** The semi-analytical method makes assumptions of its own, so it is the last resort. */
function othersThan(first: FormulationName): FormulationName[] {
  const names = Object.keys(UNKNOWNS) as (keyof typeof UNKNOWNS)[];
  if (first === 'semi-analytical') return names;
  const shared = (name: keyof typeof UNKNOWNS): number =>
    Number(UNKNOWNS[name].skeleton === UNKNOWNS[first].skeleton) +
    Number(UNKNOWNS[name].flow === UNKNOWNS[first].flow);
  const others = names.filter((name) => name !== first).sort((a, b) => shared(a) - shared(b));
  return [...others, 'semi-analytical'];
}

/** With Oedo's own mesh, steps and solver, since an error from the user's would be common to both runs. */
function solvedBy(formulation: FormulationName, input: ModelInput): ModelInput {
  const second = { ...input, time: { outputs: input.time?.outputs }, method: { formulation } };
  delete second.mesh;
  if (formulation === 'semi-analytical') delete second.budget;
  return second;
}

export interface CrossCheckOptions {
  /** The formulations that can cross-check the model, the most independent of its own first. */
  able: FormulationName[];
  /** Why each of the rest cannot. */
  unable: Map<string, string>;
  /** Why none can, if so. */
  refusal: string | null;
}

/** Throws InputError if the model is invalid. */
export function crossCheckOptions(input: ModelInput): CrossCheckOptions {
  const { model, terrain } = readModel(input);
  const first = model.method.formulation;
  const plain: Model = { ...model, mesh: {}, time: { outputs: model.time.outputs, scheme: 'second-order' } };
  const others = othersThan(first).map((name) => ({
    name,
    obstacles: obstaclesTo({ formulation: name, solver: 'auto' }, plain, terrain),
  }));
  const able = others.filter(({ obstacles }) => obstacles.length === 0).map(({ name }) => name);
  const unable = new Map<string, string>([[first, `${first} is the model's own formulation`]]);
  for (const { name, obstacles } of others) {
    if (obstacles.length > 0) unable.set(name, `${name} cannot solve ${listOf(obstacles, 'or')}`);
  }
  const refuse = (what: string, aside = ''): CrossCheckOptions => ({
    able: [],
    unable,
    refusal: `This model cannot be cross-checked, because no second formulation can solve ${what}.${aside} To test its mesh and time steps, run it again with a finer accuracy and compare the two runs.`,
  });
  if (able.length === 0) {
    const [fewest] = others
      .filter(({ name }) => name !== 'semi-analytical')
      .map(({ obstacles }) => obstacles)
      .sort((a, b) => a.length - b.length);
    return refuse(listOf(fewest, 'or'), ` In this model ${unable.get('semi-analytical')}.`);
  }
  // The model's own formulation may be excused a check that binds all the others, such as the need for supports.
  const [error] = checkModel(solvedBy(able[0], input)).errors;
  return error ? refuse(`it (${formatProblem(error)})`) : { able, unable, refusal: null };
}

/** The model that cross-checks one as written. Throws InputError if it is invalid, or the check cannot be made. */
export function crossCheckModel(input: ModelInput, wanted?: string): ModelInput {
  const { able, unable, refusal } = crossCheckOptions(input);
  const formulation = able.find((name) => name === (wanted ?? name));
  if (formulation) return solvedBy(formulation, input);
  const reason = unable.get(wanted ?? '') ?? `There is no formulation ${describeValue(wanted)}`;
  throw new InputError([
    { path: [], message: refusal ?? `${reason}. Cross-check by ${listOf(able, 'or')}.` },
  ]);
}
