/** Runs a model by the semi-analytical method, and reports it as a finite element run is reported. */
import { preloadOf } from '../../drains/semi-analytical/from-model';
import { PreloadSolver } from '../../drains/semi-analytical/solver';
import type { Terrain } from '../../model/block-types';
import { soilProperties } from '../../model/properties';
import { representativeProbes } from '../../model/representative-probes';
import type { Model } from '../../model/schema';
import { localPoint } from '../../model/verticals';
import { errorInPercent, missesAccuracy, shortfall } from '../../results/error-bar';
import type { ResultHead, RunListener, RunSummary } from '../../results/types';
import { unphysicalIn } from '../doubts';
import { summarise } from '../summary';
import { assumptionsIn, assumptionsWarning } from './assumptions';
import { displayMesh } from './display-mesh';
import { errorBarsOf } from './error-bars';
import { findingsOf, type Setting } from './findings';

/** The site as the method sees it, and the mesh that shows it. */
export function settingOf(model: Model, terrain: Terrain): Setting {
  const preload = preloadOf(model, terrain);
  const display = displayMesh(preload, terrain.origin);
  const { unitWeight, level = null } = model.water;
  const head: ResultHead = {
    mesh: display.mesh,
    displayOnly: true,
    axisymmetric: model.analysis === 'axisymmetric',
    ...(model.symmetry && { symmetry: model.symmetry }),
    regions: model.regions.map(({ name, material }) => ({
      name,
      material,
      soil: soilProperties(model.materials[material], unitWeight),
    })),
    water: { unitWeight, level },
    probes: model.probes.length > 0 ? model.probes : representativeProbes(model, terrain),
  };
  // A probe may lie outside the ground by the tolerance to which points are joined.
  const points = head.probes.map(({ at }) =>
    localPoint(terrain, at).map((value, axis) => Math.min(terrain.extent[axis], Math.max(0, value))),
  );
  return { model, terrain, preload, display, head, points };
}

export function runSemiAnalytical(
  model: Model,
  terrain: Terrain,
  listener: RunListener,
  wantsErrorBar: boolean,
): RunSummary {
  const setting = settingOf(model, terrain);
  const { preload, head, points } = setting;
  const { probes } = head;
  listener.head?.(head);
  listener.progress?.({ phase: 'solving', fraction: 0.05, time: 0 });

  const solver = new PreloadSolver();
  const findings = findingsOf(setting, solver, listener);
  for (const point of findings.curve) listener.curve?.(point);
  listener.log?.('Solved by series, with no mesh or time steps. The mesh only displays the result.');

  const assumptions = assumptionsIn(preload);
  const warnings = [...unphysicalIn({ model, terrain, probes }, findings, true)];
  if (assumptions.length > 0) warnings.unshift(assumptionsWarning(assumptions));
  const size = { unknowns: 0, cells: head.mesh.cellRegion.length };
  const summary = summarise({ model, probes }, findings, size, warnings, 0);
  if (assumptions.length > 0) summary.assumptions = assumptions;
  if (!wantsErrorBar) return summary;

  const reported = [...model.time.outputs, ...(summary.stages ?? []).map(({ end }) => end)];
  const truncation = solver.truncation(
    preload,
    points,
    [...new Set(reported)].sort((a, b) => a - b),
  );
  const { errors, bands } = errorBarsOf(summary, findings.curve, truncation);
  summary.estimatedError = Math.max(truncation.displacement, truncation.excessPorePressure);
  summary.errors = errors;
  listener.errors?.(bands);
  listener.log?.(`The error of the sums is about ${errorInPercent(summary.estimatedError)}.`);
  if (missesAccuracy(summary)) {
    warnings.push(
      `${shortfall(summary)} The series converge slowly at the sharp edge of a load or of the drains, and on a site that is far wider than they are.`,
    );
  }
  return summary;
}
