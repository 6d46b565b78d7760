import { readModel } from '../model/read';
import type { ResultHead } from '../results/types';
import { firstPair } from './adaptive/pairs';
import { BASE_BYTES, type Forecast } from './forecast';
import { prepare } from './pass';
import { settingOf } from './semi-analytical/run';
import { siteOf } from './site';

/** The first mesh that a run of this model would use, and what the run would need. Throws InputError. */
export function previewMesh(input: unknown): { head: ResultHead; unknowns: number } & Forecast {
  const { model, terrain } = readModel(input);
  if (model.method.formulation === 'semi-analytical')
    return { head: settingOf(model, terrain).head, unknowns: 0, solver: 'direct', memory: BASE_BYTES };
  const site = siteOf(model, terrain);
  const { discretisation, unknowns, forecast } = prepare(site, firstPair(site, () => {}).result);
  return { head: discretisation.head, unknowns, ...forecast };
}
