import { readModel } from '../model/read';
import type { ResultHead } from '../results/types';
import { firstPair } from './adaptive/pairs';
import type { Forecast } from './forecast';
import { prepare } from './pass';
import { siteOf } from './site';

/** The first mesh that a run of this model would use, and what the run would need. Throws InputError. */
export function previewMesh(input: unknown): { head: ResultHead; unknowns: number } & Forecast {
  const { model, terrain } = readModel(input);
  const site = siteOf(model, terrain);
  const { discretisation, unknowns, forecast } = prepare(site, firstPair(site, () => {}).result);
  return { head: discretisation.head, unknowns, ...forecast };
}
