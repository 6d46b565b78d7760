/** Solves a section, making a new mesh whenever the one in use is too coarse or far too fine. See docs/remeshing.md. */
import type { Job } from '../job';
import { followStages } from '../staged/run';
import type { Findings } from '../summary';
import { HeldListener } from './held-listener';
import { FalseStart, Remesher } from './remesher';

export { firstMesh } from './meshes';

/** `job.discretisation` is the first mesh to try. */
export function runRemeshing(given: Job): Findings {
  const held = new HeldListener(given.listener);
  const job = { ...given, listener: held.listener, wantsIndicators: true };
  const remesher = new Remesher(job, held);
  try {
    const findings = followToEnd(job, remesher);
    held.release();
    return {
      ...findings,
      factorisations: remesher.factorisations + remesher.rig.solver.factorisations,
      remeshed: remesher.report(),
    };
  } finally {
    remesher.rig.solver.dispose();
  }
}

function followToEnd(job: Job, remesher: Remesher): Omit<Findings, 'factorisations'> {
  for (;;) {
    try {
      return followStages(job, remesher.rig, remesher);
    } catch (error) {
      if (!(error instanceof FalseStart)) throw error;
      remesher.startAgain(error.discretisation);
    }
  }
}
