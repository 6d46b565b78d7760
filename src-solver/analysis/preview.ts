import { readModel } from '../model/read';
import type { ResultHead } from '../results/types';
import { discretise } from './discretise';
import { siteOf } from './site';

/** The mesh that a run of this model would use. Throws InputError. */
export function previewMesh(input: unknown): { head: ResultHead; unknowns: number } {
  const { model, section } = readModel(input);
  const { head, space } = discretise(siteOf(model, section), () => {});
  return { head, unknowns: space.size };
}
