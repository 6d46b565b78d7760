import { SingularMatrixError } from '../linear/direct-solver';
import { cellCount } from '../mesh/mesh';
import { AnalysisError, formatProblem } from '../model/problems';
import { readModel } from '../model/read';
import { formatCount, formatPoint } from '../model/wording';
import type { RunListener, RunSummary } from '../results/types';
import { findConditions } from './conditions';
import { measureConsolidation, UNKNOWN_CONSOLIDATION } from './degree';
import { discretise, type Discretisation } from './discretise';
import { doubtsAbout } from './doubts';
import { Gauges } from './gauges';
import { marchAutomatically, marchEqually } from './march';
import { Recorder, type Recording } from './recorder';
import { equalReadings, gradedReadings } from './schedule';
import { siteOf } from './site';
import { summarise } from './summary';
import { System } from './system';

/** Solves a model as written. Throws InputError before solving, and AnalysisError if the solving fails. */
export function solve(input: unknown, listener: RunListener = {}): RunSummary {
  const started = performance.now();
  const checked = readModel(input);
  const warnings = new Set(checked.warnings.map(formatProblem));
  const warn = (warning: string): void => void warnings.add(warning);
  const site = siteOf(checked.model, checked.section);
  const { model, timeline, fronts } = site;
  const { outputs, steps, scheme } = model.time;

  listener.progress?.({ phase: 'meshing', fraction: 0, time: 0 });
  const discretisation = discretise(site, warn);
  const cells = cellCount(discretisation.ground.mesh);
  listener.log?.(`Meshed: ${formatCount(cells)} cells, ${formatCount(discretisation.space.size)} unknowns.`);

  listener.progress?.({ phase: 'assembling', fraction: 0.03, time: 0 });
  const conditions = findConditions(site, discretisation);
  const system = new System(discretisation, conditions);
  try {
    listener.log?.(
      `Assembled: each factor takes ${formatCount(Math.ceil(system.plan.factorBytes / 1e6))} MB.`,
    );
    listener.head?.(structuredClone(discretisation.head));
    listener.progress?.({ phase: 'solving', fraction: 0.06, time: 0 });

    // A fixed grid with fixed steps asks for exactly that work, so it gets no extra factorisations.
    const fixedWork = Boolean(model.mesh.grid && steps);
    const gauges = new Gauges(discretisation, site.spots);
    const recording: Recording = {
      site,
      discretisation,
      system,
      supports: conditions.supports,
      gauges,
      consolidation: fixedWork ? UNKNOWN_CONSOLIDATION : measureConsolidation(site, system, gauges),
      readings: steps
        ? equalReadings(timeline.end, steps, outputs)
        : gradedReadings(timeline, fronts.earliest, outputs),
      everyJump: !fixedWork,
      listener,
      warn,
    };
    const recorder = new Recorder(recording);
    const taken = steps
      ? marchEqually(system, timeline, { steps, scheme }, recorder)
      : marchAutomatically(
          system,
          timeline,
          { earliest: fronts.earliest, accuracy: model.accuracy, scheme },
          recorder,
        );

    for (const doubt of doubtsAbout(recording, recorder)) warn(doubt);
    const { factorisations } = system;
    listener.log?.(
      `Solved: ${formatCount(taken)} time steps, ${formatCount(factorisations)} factorisations.`,
    );
    const seconds = (performance.now() - started) / 1000;
    return summarise(recording, recorder, [...warnings], { cells, steps: taken, factorisations, seconds });
  } catch (error) {
    throw error instanceof SingularMatrixError ? explainSingularity(error, discretisation) : error;
  } finally {
    system.dispose();
  }
}

function explainSingularity(
  { unknown }: SingularMatrixError,
  { space, head }: Discretisation,
): AnalysisError {
  const { signs, positions, dimension } = space.describeUnknowns();
  const place = formatPoint(
    head.mesh.origin.map((offset, axis) => offset + positions[unknown * dimension + axis]),
  );
  return new AnalysisError(
    signs[unknown] > 0
      ? `Nothing holds the ground near ${place}. Check its supports, and that no stiffness is far beyond the rest.`
      : `Nothing determines the pore pressure near ${place}. Check the drained faces, and that no permeability is far beyond the rest.`,
  );
}
