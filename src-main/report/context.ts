/** What a report is made from, and what its sections share. */
import type { Quantities } from '../../src-solver/figures/quantities';
import type { ReportOptions } from '../../src-solver/figures/report-options';
import type { Terrain } from '../../src-solver/model/block-types';
import type { Model, ModelInput } from '../../src-solver/model/schema';
import type { RunSummary } from '../../src-solver/results/types';
import type { JobDetails, RunDetails, Scenario, StoredStudy } from '../api';
import type { OpenedRun } from '../runs/opened-run';
import type { ProjectStore } from '../store/project-store';

export interface ReportSource {
  run: OpenedRun;
  job: JobDetails;
  /** As it is now, which may not be as it was solved. */
  scenario: Scenario;
  study: StoredStudy | null;
  /** The finished runs that cross-check this one. */
  checks: RunDetails[];
  date: Date;
}

export interface Context extends ReportSource {
  options: ReportOptions;
  units: Quantities;
  /** The model that was solved. Unless the run is out of date, it has the scenario's latest design and readings. */
  input: ModelInput;
  model: Model;
  terrain: Terrain;
  summary: RunSummary | null;
  /** Each section adds its own. */
  warnings: string[];
}

/** `stored` is false for a run that was solved outside the project, and so has no cross-checks in it. */
export function reportSource(
  project: ProjectStore,
  scenario: Scenario,
  run: OpenedRun,
  stored = true,
): ReportSource {
  const checks = project.runs
    .list()
    .filter(({ checkedRunId, status }) => stored && checkedRunId === run.details.id && status === 'done');
  return {
    run,
    job: project.details(),
    scenario,
    study: project.studies.get(scenario.id),
    checks: checks.map(({ id }) => project.runs.details(id)),
    date: new Date(),
  };
}
