/** Chooses the formulation that cross-checks a run, and the model that it solves. */
import { methodFor, obstaclesTo, whyUnavailable } from './checks/method';
import type { FormulationName } from './methods';
import { InputError } from './problems';
import { readModel } from './read';
import type { Model, ModelInput } from './schema';
import { listOf } from './wording';

/**
 * What each formulation solves for, in the skeleton and in the flow. Two that share neither are unlikely to share an
 * error. Among equals, the earlier here is chosen.
 */
const UNKNOWNS: Record<FormulationName, { skeleton: string; flow: 'pressure' | 'flux' }> = {
  'taylor-hood': { skeleton: 'displacement', flow: 'pressure' },
  'four-field': { skeleton: 'total pressure', flow: 'flux' },
  'hu-zhang': { skeleton: 'stress', flow: 'pressure' },
  nonconforming: { skeleton: 'broken displacement', flow: 'flux' },
  rotation: { skeleton: 'total pressure', flow: 'pressure' },
  multiphysics: { skeleton: 'total pressure', flow: 'pressure' },
  stabilised: { skeleton: 'displacement', flow: 'pressure' },
  'mixed-flow': { skeleton: 'displacement', flow: 'flux' },
};

/** The model with Oedo's own mesh, steps and solver, since an error from the user's would be common to both runs. */
function withOwnMesh(model: Model): Model {
  return {
    ...model,
    mesh: {},
    time: { outputs: model.time.outputs, scheme: 'second-order' },
    method: { formulation: model.method.formulation, solver: 'auto' },
  };
}

function othersThan(first: FormulationName): FormulationName[] {
  const shared = (name: FormulationName): number =>
    Number(UNKNOWNS[name].skeleton === UNKNOWNS[first].skeleton) +
    Number(UNKNOWNS[name].flow === UNKNOWNS[first].flow);
  return (Object.keys(UNKNOWNS) as FormulationName[])
    .filter((name) => name !== first)
    .sort((a, b) => shared(a) - shared(b));
}

/** The formulations that can cross-check a model, the most independent of its own first. */
export function secondFormulations(model: Model): FormulationName[] {
  const second = withOwnMesh(model);
  return othersThan(model.method.formulation).filter(
    (name) => obstaclesTo(methodFor(name, second), second).length === 0,
  );
}

/** Null if some formulation can cross-check the model. */
export function whyNoCrossCheck(model: Model): string | null {
  if (secondFormulations(model).length > 0) return null;
  const second = withOwnMesh(model);
  const [fewest] = othersThan(model.method.formulation)
    .map((name) => obstaclesTo(methodFor(name, second), second))
    .sort((a, b) => a.length - b.length);
  return `This model cannot be cross-checked, because no second formulation can solve ${listOf(fewest, 'or')}. To test its mesh and time steps, run it again with a finer accuracy and compare the two runs.`;
}

/** The model that cross-checks one as written. Throws InputError if it is invalid, or the check cannot be made. */
export function crossCheckModel(input: ModelInput, wanted?: string): ModelInput {
  const { model } = readModel(input);
  const able = secondFormulations(model);
  const formulation = able.find((name) => name === (wanted ?? name));
  if (!formulation) {
    const message =
      whyNoCrossCheck(model) ?? `${whyNot(wanted, model)}. Cross-check by ${listOf(able, 'or')}.`;
    throw new InputError([{ path: [], message }]);
  }
  const second = { ...input, time: { outputs: input.time?.outputs }, method: { formulation } };
  delete second.mesh;
  return second;
}

function whyNot(wanted: string | undefined, model: Model): string {
  if (wanted === model.method.formulation) return `${wanted} is the model's own formulation`;
  const name = othersThan(model.method.formulation).find((other) => other === wanted);
  const second = withOwnMesh(model);
  return name
    ? `${name} ${whyUnavailable(methodFor(name, second), second)}`
    : `There is no formulation ${JSON.stringify(wanted)}`;
}
