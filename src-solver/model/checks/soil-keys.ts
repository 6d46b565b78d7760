import type { Problem } from '../problems';
import type { Material } from '../schema';
import { listOf, quote } from '../wording';

type SoilModel = Material['model'];
type Key = keyof Material;
/** The first key given, or the first of all, is where a fault is marked. */
type Need = [meaning: string, ...alternatives: Key[]];

const STIFFNESS: Need = ['the stiffness', 'E', 'Eoed', 'mv'];
const BY_CV: Key[] = ['cv', 'ch'];

/** What each soil model must be given exactly one way, and what else it reads besides the keys common to all. */
const MODELS: Record<SoilModel, { needs: Need[]; reads: Key[] }> = {
  elastic: { needs: [STIFFNESS], reads: BY_CV },
  merchant: {
    needs: [STIFFNESS, ['the amount of creep', 'creepRatio'], ['the rate of creep', 'creepRate']],
    reads: BY_CV,
  },
  tresca: {
    needs: [STIFFNESS, ['the undrained shear strength', 'su']],
    reads: [...BY_CV, 'suGradient', 'suLevel', 'tensileStrength'],
  },
  'mohr-coulomb': {
    needs: [STIFFNESS, ['the friction angle', 'frictionAngle']],
    reads: [...BY_CV, 'cohesion', 'dilatancyAngle', 'tensileStrength'],
  },
  'cam-clay': {
    needs: [
      ['the slope of the virgin line', 'Cc', 'lambda'],
      ['the slope of the unloading line', 'Cr', 'kappa'],
      ['the initial void ratio', 'e0'],
      ['the strength', 'frictionAngle', 'M'],
    ],
    reads: ['OCR', 'POP', 'preconsolidation'],
  },
};

const SOIL_MODELS = Object.keys(MODELS) as SoilModel[];
const FLOW_DESCRIPTIONS = ['k', 'kh kv', 'cv', 'cv ch'];

function keysOf(model: SoilModel): Key[] {
  return [...MODELS[model].needs.flatMap(([, ...keys]) => keys), ...MODELS[model].reads];
}

/** Any soil may have a void ratio, for its permeability to follow. */
const SPECIAL_KEYS = [...new Set(SOIL_MODELS.flatMap(keysOf))].filter((key) => key !== 'e0');

/** Whether a key belongs only to other soil models. */
export function ignoresKey(model: SoilModel, key: string): boolean {
  return SPECIAL_KEYS.some((special) => special === key && !keysOf(model).includes(special));
}

function whyIgnored(key: Key, model: SoilModel): string {
  if (model === 'cam-clay' && BY_CV.includes(key)) {
    return `Cam-Clay stiffens under load, so it has no one ${key}. Give k, or kh with kv`;
  }
  if (model === 'cam-clay' && STIFFNESS.includes(key)) {
    return `Cam-Clay takes its stiffness from Cc and Cr (or lambda and kappa), and would ignore ${key}. Remove it`;
  }
  const owners = SOIL_MODELS.filter((other) => keysOf(other).includes(key)).map(quote);
  return `the ${quote(model)} model would ignore ${key}. Remove it, or set "model" to ${listOf(owners, 'or')}`;
}

/** A fault in one key of a material. */
type Fault = [Key, string];

function* flowFaults(material: Record<string, unknown>, model: SoilModel): Generator<Fault> {
  const has = (key: Key): boolean => material[key] !== undefined;
  const { drainage = 'consolidating' } = material;
  const choices = `Give k, or kh with kv${model === 'cam-clay' ? '' : ', or cv (with ch if it differs)'}`;
  const flow = (['k', 'kh', 'kv', 'cv', 'ch'] as const).filter(has);
  if (flow.length === 0) {
    if (drainage === 'consolidating') yield ['k', `the permeability is missing. ${choices}`];
  } else if (!FLOW_DESCRIPTIONS.includes(flow.join(' ')) && !(model === 'cam-clay' && BY_CV.some(has))) {
    const fault = flow.length === 1 ? 'is not enough alone' : 'cannot be combined';
    yield [flow[flow.length - 1], `${listOf(flow, 'and')} ${fault}. ${choices}`];
  }
  if (drainage === 'free-draining' || drainage === 'non-porous') {
    for (const key of (['Ck', 'nonDarcy', 'kVariation'] as const).filter(has)) {
      yield [key, `a ${drainage} soil has no excess pore pressure, and would ignore ${key}. Remove it`];
    }
  } else if (has('Ck') && !has('e0') && model !== 'cam-clay') {
    yield ['e0', 'the initial void ratio is missing, and Ck needs it. Give e0'];
  }
}

function* faultsOf(material: Record<string, unknown>, model: SoilModel): Generator<Fault> {
  const has = (key: Key): boolean => material[key] !== undefined;
  for (const [meaning, ...keys] of MODELS[model].needs) {
    const given = keys.filter(has);
    if (given.length === 0) yield [keys[0], `${meaning} is missing. Give ${listOf(keys, 'or')}`];
    if (given.length > 1) yield [given[1], `${listOf(given, 'and')} each set ${meaning}. Give only one`];
  }
  yield* flowFaults(material, model);
  const read = keysOf(model);
  for (const key of SPECIAL_KEYS) if (has(key) && !read.includes(key)) yield [key, whyIgnored(key, model)];
  const history = MODELS['cam-clay'].reads.filter(has);
  if (model === 'cam-clay' && history.length > 1) {
    yield [history[1], `${listOf(history, 'and')} each set the preconsolidation. Give only one`];
  }
  if (has('saturatedUnitWeight') && !has('unitWeight')) {
    yield ['unitWeight', 'the unit weight is missing. Give unitWeight too, or alone if the two are the same'];
  }
}

/** The keys that a material as written lacks, repeats, or holds for nothing. */
export function* soilKeyProblems(name: string, material: Record<string, unknown>): Generator<Problem> {
  const model = SOIL_MODELS.find((known) => known === (material.model ?? 'elastic'));
  if (!model) return;
  for (const [key, message] of faultsOf(material, model)) yield { path: ['materials', name, key], message };
}
