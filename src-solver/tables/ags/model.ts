/** The model that an import makes. */
import { MODEL_VERSION, type ModelInput } from '../../model/schema';
import { fromBase } from '../../model/units';
import { formatNumber } from '../../model/wording';
import { footOf } from './logs';
import type { Plan } from './plan';
import type { Suggestion } from './suggestions';
import type { Site } from './types';

export type Soil = ModelInput['materials'][string];

/** An oedometer does not measure Poisson's ratio, so whoever offers this must say that it is assumed. */
export const ASSUMED_NU = 0.3;

/** What no test gives is left out, so that the model asks for it and will not run without it. */
export function suggestedSoil({ mv, cv, unitWeight }: Suggestion): Soil {
  return {
    ...(mv !== null && { mv: `${formatNumber(fromBase(mv, 'm²/MN', 'compressibility'), 3)} m²/MN` }),
    nu: ASSUMED_NU,
    ...(cv !== null && { cv: `${formatNumber(fromBase(cv, 'm²/year', 'diffusivity'), 3)} m²/year` }),
    ...(unitWeight !== null && { unitWeight: Number(unitWeight.toFixed(1)) }),
  };
}

/** Such as "mv" and "cv". */
export function missingValues(soil: Soil): string[] {
  const lacks = (...keys: (keyof Soil)[]): boolean => keys.every((key) => soil[key] === undefined);
  const flows = (soil.drainage ?? 'consolidating') === 'consolidating';
  return [
    ...(soil.model !== 'cam-clay' && lacks('mv', 'E', 'Eoed') ? ['mv'] : []),
    ...(flows && lacks('cv', 'k', 'kv') ? ['cv'] : []),
    ...(lacks('nu') ? ['ν'] : []),
  ];
}

export function emptyModel({ project }: Site, analysis: ModelInput['analysis']): ModelInput {
  const title = project.name.slice(0, 200);
  return {
    version: MODEL_VERSION,
    ...(title && { title }),
    analysis,
    materials: {},
    regions: [],
    loads: [],
    time: { outputs: [] },
    probes: [],
  };
}

/** Three times the depth beyond the outer holes, where the sides no longer hold up a load between them. */
function extentAround({ logs }: Plan, analysis: ModelInput['analysis']): ModelInput['extent'] {
  const margin = 3 * Math.max(...logs.map((log) => log.level - footOf(log)));
  const [[left, right], [front, back]] = (['x', 'y'] as const).map((axis) => {
    const places = logs.map((log) => log[axis]);
    return [Math.floor(Math.min(...places) - margin), Math.ceil(Math.max(...places) + margin)];
  });
  if (analysis === '3d') return { left, right, front, back };
  return { left: analysis === 'axisymmetric' ? 0 : left, right };
}

/** `model` with the plan's boreholes in place of its own. Its regions are not joined afresh. */
export function withBoreholes(model: ModelInput, plan: Plan, soils: [string, Soil][]): ModelInput {
  return {
    ...model,
    materials: { ...model.materials, ...Object.fromEntries(soils) },
    extent: model.extent ?? extentAround(plan, model.analysis),
    boreholes: plan.boreholes,
  };
}
