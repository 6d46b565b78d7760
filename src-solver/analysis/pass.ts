/** One solution of a model's whole history, from one mesh. */
import { SingularMatrixError } from '../linear/direct-solver';
import { cellCount } from '../mesh/mesh';
import { adaptationOf } from '../model/adaptation';
import { AnalysisError } from '../model/problems';
import type { Model } from '../model/schema';
import { isLinear } from '../model/stages';
import { formatCount, formatPoint } from '../model/wording';
import type { CurvePoint, PassMesh, RunListener, RunSummary } from '../results/types';
import { discretise, type Discretisation } from './discretise';
import { doubtsAbout } from './doubts';
import { forecastRun, formatMemory, type Forecast } from './forecast';
import type { Job } from './job';
import { runLinear } from './linear/run';
import type { SiteMesh } from './mesh-plan';
import { describeUnknowns } from './mixed/equations';
import { runRemeshing } from './remesh/run';
import type { Site } from './site';
import { runStages } from './staged/run';
import { summarise, type Findings } from './summary';

/** A site on a mesh that is known to fit in memory. */
export interface Prepared {
  site: Site;
  discretisation: Discretisation;
  forecast: Forecast;
  cells: number;
  unknowns: number;
}

export interface Solution {
  /** With no error bar, and only the warnings of this pass. */
  summary: RunSummary;
  curve: CurvePoint[];
  /** The last mesh. Its errors are empty unless they were wanted. */
  shown: PassMesh;
  /** Why the ground broke down, if it did. */
  failure?: string;
}

/** Throws InputError for a mesh that is too large. */
export function prepare(site: Site, mesh: SiteMesh): Prepared {
  const discretisation = discretise(site, mesh);
  return {
    site,
    discretisation,
    forecast: forecastRun(site.model, discretisation),
    cells: cellCount(discretisation.ground.mesh),
    unknowns: (discretisation.mixed ?? discretisation).space.size,
  };
}

/** Throws AnalysisError, but for a breakdown of the ground, which is among the findings. */
export function solvePass(
  { site, discretisation, forecast, cells, unknowns }: Prepared,
  listener: RunListener,
  wantsIndicators = false,
): Solution {
  const started = performance.now();
  const warnings: string[] = [];
  const warn = (warning: string): void => void warnings.push(warning);
  listener.log?.(`Meshed: ${formatCount(cells)} cells, ${formatCount(unknowns)} unknowns.`);
  listener.log?.(`The ${forecast.solver} solver will need about ${formatMemory(forecast.memory)} of memory.`);
  const solver = forecast.solver === 'iterative' ? 'iterative' : site.model.method.solver;

  listener.progress?.({ phase: 'assembling', fraction: 0.03, time: 0 });
  try {
    const findings = driverFor(site.model)({ site, discretisation, solver, listener, warn, wantsIndicators });
    for (const doubt of doubtsAbout(site, discretisation, findings)) warn(doubt);
    const { steps, factorisations, failure } = findings;
    listener.log?.(
      `${failure ? 'Stopped' : 'Solved'}: ${formatCount(steps)} time steps, ${formatCount(factorisations)} factorisations.`,
    );
    const { curve, remeshed, indicators = new Float32Array() } = findings;
    const size = remeshed?.meshes.reduce((most, mesh) => (mesh.unknowns > most.unknowns ? mesh : most));
    const seconds = (performance.now() - started) / 1000;
    return {
      summary: summarise(site, findings, size ?? { cells, unknowns }, warnings, seconds),
      curve,
      shown: { mesh: (remeshed?.head ?? discretisation.head).mesh, errors: indicators },
      failure,
    };
  } catch (error) {
    throw error instanceof SingularMatrixError ? explainSingularity(error, discretisation) : error;
  }
}

function driverFor(model: Model): (job: Job) => Findings {
  if (adaptationOf(model).adapt === 'remesh') return runRemeshing;
  return isLinear(model) ? runLinear : runStages;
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
