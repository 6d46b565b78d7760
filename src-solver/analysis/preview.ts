import { readModel } from '../model/read';
import type { ResultHead } from '../results/types';
import { discretise } from './discretise';
import { forecastRun, type Forecast } from './forecast';
import { meshSite } from './mesh-plan';
import { siteOf } from './site';

/** The mesh that a run of this model would use, and what the run would need. Throws InputError. */
export function previewMesh(input: unknown): { head: ResultHead; unknowns: number } & Forecast {
  const { model, terrain } = readModel(input);
  const site = siteOf(model, terrain);
  const { head, space, mixed } = discretise(
    site,
    meshSite(site, () => {}),
  );
  return { head, unknowns: (mixed ?? { space }).space.size, ...forecastRun(model, { space, mixed }) };
}
