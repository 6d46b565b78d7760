import { SingularMatrixError } from '../linear/direct-solver';
import { cellCount } from '../mesh/mesh';
import { AnalysisError, formatProblem } from '../model/problems';
import { readModel } from '../model/read';
import { isLinear } from '../model/stages';
import { formatCount, formatPoint } from '../model/wording';
import type { RunListener, RunSummary } from '../results/types';
import { discretise, type Discretisation } from './discretise';
import { doubtsAbout } from './doubts';
import { forecastRun, formatMemory } from './forecast';
import { runLinear } from './linear/run';
import { meshSite } from './mesh-plan';
import { describeUnknowns } from './mixed/equations';
import { siteOf } from './site';
import { runStages } from './staged/run';
import { summarise } from './summary';

/** Solves a model as written. Throws InputError before solving, and AnalysisError if the solving fails. */
export function solve(input: unknown, listener: RunListener = {}): RunSummary {
  const started = performance.now();
  const checked = readModel(input);
  const warnings = new Set(checked.warnings.map(formatProblem));
  const warn = (warning: string): void => void warnings.add(warning);
  const site = siteOf(checked.model, checked.terrain);

  listener.progress?.({ phase: 'meshing', fraction: 0, time: 0 });
  const discretisation = discretise(site, meshSite(site, warn));
  const size = {
    cells: cellCount(discretisation.ground.mesh),
    unknowns: (discretisation.mixed ?? discretisation).space.size,
  };
  listener.log?.(`Meshed: ${formatCount(size.cells)} cells, ${formatCount(size.unknowns)} unknowns.`);
  const forecast = forecastRun(site.model, discretisation);
  listener.log?.(`The ${forecast.solver} solver will need about ${formatMemory(forecast.memory)} of memory.`);
  const solver = forecast.solver === 'iterative' ? 'iterative' : site.model.method.solver;

  listener.progress?.({ phase: 'assembling', fraction: 0.03, time: 0 });
  try {
    const findings = (isLinear(site.model) ? runLinear : runStages)({
      site,
      discretisation,
      solver,
      listener,
      warn,
    });
    for (const doubt of doubtsAbout(site, discretisation, findings)) warn(doubt);
    const { steps, factorisations, failure } = findings;
    listener.log?.(
      `${failure ? 'Stopped' : 'Solved'}: ${formatCount(steps)} time steps, ${formatCount(factorisations)} factorisations.`,
    );
    const summary = summarise(site, findings, size, [...warnings], (performance.now() - started) / 1000);
    if (failure) throw Object.assign(new AnalysisError(failure), { partial: summary });
    return summary;
  } catch (error) {
    throw error instanceof SingularMatrixError ? explainSingularity(error, discretisation) : error;
  }
}

function explainSingularity(
  { unknown }: SingularMatrixError,
  { space, mixed, head }: Discretisation,
): AnalysisError {
  const { signs, positions, dimension } = mixed ? describeUnknowns(mixed.space) : space.describeUnknowns();
  const place = formatPoint(
    head.mesh.origin.map((offset, axis) => offset + positions[unknown * dimension + axis]),
  );
  return new AnalysisError(
    signs[unknown] > 0
      ? `Nothing holds the ground near ${place}. Check its supports, and that no stiffness is far beyond the rest.`
      : `Nothing determines the pore pressure near ${place}. Check the drained faces, and that no permeability is far beyond the rest.`,
  );
}
