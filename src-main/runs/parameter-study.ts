/** Solves the cases of a parameter study on a pool of threads. */
import type { ModelInput } from '../../src-solver/model/schema';
import { caseModel } from '../../src-solver/sampling/case-model';
import { caseSummarySchema, findingsOf, studyFrom, unsolved } from '../../src-solver/sampling/findings';
import { planStudy } from '../../src-solver/sampling/plan';
import type { CaseFindings, ParameterStudy, StudyPlan } from '../../src-solver/sampling/types';
import type { Host, StudyProgress } from '../api';
import type { ProjectStore } from '../store/project-store';
import { poolSizeFor, SolverPool, type Solved } from './pool';

function findingsFrom(plan: StudyPlan, index: number, { summary, failure }: Solved): CaseFindings {
  if (summary && (!failure || summary.breakdown)) {
    const { data } = caseSummarySchema.safeParse(summary);
    return data ? findingsOf(plan, index, data) : unsolved('failed', 'Its results are not finite numbers.');
  }
  return unsolved(failure?.name === 'InputError' ? 'invalid' : 'failed', failure?.message ?? '');
}

/** Each case is solved as `oedo run` would solve it, to its accuracy. Gives null if the pool is closed first. */
export async function solveStudy(
  plan: StudyPlan,
  pool: SolverPool,
  onProgress: (progress: StudyProgress) => void,
): Promise<ParameterStudy | null> {
  const progress = { done: 0, unsolved: 0, total: plan.cases.length };
  onProgress({ ...progress });
  const findings = await Promise.all(
    plan.cases.map(async (planned, i) => {
      const solved = await pool.solve(caseModel(plan, planned));
      if (!solved) return null;
      const found = findingsFrom(plan, i, solved);
      progress.done++;
      if (found.status !== 'solved') progress.unsolved++;
      onProgress({ ...progress });
      return found;
    }),
  );
  return findings.every((found) => found !== null) ? studyFrom(plan, findings) : null;
}

/** Runs one study of an open project at a time, and stores it when it ends. */
export class StudyRunner {
  private running: { scenarioId: number; pool: SolverPool } | null = null;

  constructor(
    private readonly host: Host,
    /** Asked at the end, since Save As may have moved the project by then. */
    private readonly store: () => ProjectStore,
  ) {}

  /** Stops any other. Says whether it ran to its end. */
  async run(scenarioId: number, model: ModelInput): Promise<boolean> {
    const plan = planStudy(model);
    void this.stop();
    const running = { scenarioId, pool: new SolverPool(this.host.paths.worker, poolSizeFor(model)) };
    this.running = running;
    try {
      const study = await solveStudy(plan, running.pool, (progress) => {
        if (this.running === running) this.host.emit({ type: 'parameter-study', scenarioId, progress });
      });
      if (!study || this.running !== running) return false;
      this.store().studies.put(scenarioId, study);
      return true;
    } finally {
      if (this.running === running) await this.stop();
    }
  }

  /** With a scenario's id, only a study of that scenario. The promise waits for the threads to go. */
  async stop(onlyOf?: number): Promise<void> {
    if (!this.running || (onlyOf !== undefined && onlyOf !== this.running.scenarioId)) return;
    const { scenarioId, pool } = this.running;
    this.running = null;
    this.host.emit({ type: 'parameter-study', scenarioId, progress: null });
    await pool.close();
  }
}
