/** A design as a model for finite elements, and that run's figures beside the design's. */
import { factorAt } from '../../model/history';
import type { History, ModelInput } from '../../model/schema';
import type { CurvePoint, RunSummary } from '../../results/types';
import { held, permanentPressures, preloadWith, type Brief } from './brief';
import type { Appraisal } from './findings';
import { pressureScale, tidy } from './written';

/** A figure of the run, with its ±. */
export interface Compared {
  design: number;
  run: number;
  error: number | null;
}

/** m, and fractions of 1. */
export interface DesignCheck {
  /** Just before the surcharge comes off. */
  settlement: Compared;
  /** Under the permanent load. These two are null if no load stays. */
  finalSettlement: Compared | null;
  residualSettlement: Compared | null;
  /** In the target's own measure. The run's degree takes the immediate settlement from the design. */
  target: Compared;
  /** `marginal`: the target lies within the run's error bar. */
  verdict: 'met' | 'marginal' | 'missed';
  curve: { time: number; settlement: number; error: number | null }[];
  warnings: string[];
}

const PROBE = 'design point';
/** A finer one is spent on fronts of pore pressure, while the check reads only a settlement, with its error bar. */
const ACCURACY = 0.05;

/** A history as far as a time, where it jumps to its last factor. */
function cut(history: History, time: number, last: number): History {
  const before = history.filter(([at]) => at < time);
  const reached = factorAt(history, time);
  if (before.length === 0 && reached === 0) return [[time, last]];
  return [...before, [time, reached], ...(reached === last ? [] : ([[time, last]] as History))];
}

/**
 * The design that a model holds, carried out: at the target's time the surcharge comes off, the pumps stop and every
 * load takes its permanent value. The run then gives the residual settlement by its definition.
 */
export function checkingModel(input: ModelInput, brief: Brief, at: number[]): ModelInput {
  const { time } = brief.target;
  const { surcharges, treatment } = preloadWith(brief, brief.choices);
  const permanent = permanentPressures(brief);
  const loads = input.loads?.map((load, i) => {
    const { pressure, history } = surcharges[i];
    const size = Math.abs(pressure) >= Math.abs(permanent[i]) ? pressure : permanent[i];
    const share = (part: number): number => (size === 0 ? 0 : tidy(part / size));
    const scaled = history.map(([when, factor]): History[number] => [when, share(factor * pressure)]);
    const written = tidy(size * pressureScale(brief.model.loads[i], brief));
    return { ...load, pressure: written, history: cut(scaled, time, share(permanent[i])) };
  });
  const { vacuum, installed, history } = treatment!.drain;
  const pumping = vacuum
    ? { vacuum, history: cut(held(history), time, 0) }
    : { vacuum: 0, history: undefined };
  const { formulation } = brief.model.method;
  const { version, title, analysis, symmetry, water, materials, regions, boreholes, extent, boundaries } =
    input;
  const ground = {
    version,
    title,
    analysis,
    symmetry,
    water,
    materials,
    regions,
    boreholes,
    extent,
    boundaries,
  };
  const checking: ModelInput = {
    ...ground,
    loads,
    drains: [{ ...input.drains?.[0], installed, ...pumping }],
    time: { outputs: [0.25, 0.5, 1].map((share) => tidy(share * time)) },
    // An imported mesh would not follow the drains and the fill of the design.
    mesh: input.mesh && { ...input.mesh, imported: undefined },
    budget: input.budget,
    accuracy: input.accuracy ?? ACCURACY,
    method: formulation === 'semi-analytical' ? undefined : input.method,
    probes: [{ name: PROBE, at: at.map(tidy) }],
  };
  // Through JSON, as it will be stored, so that it can be compared with a stored run's model.
  return JSON.parse(JSON.stringify(checking)) as ModelInput;
}

/** `curve` and `summary` are those of a finished run of `checkingModel`. */
export function compareCheck(design: Appraisal, summary: RunSummary, curve: CurvePoint[]): DesignCheck {
  const { standing, target, finalConsolidation } = design;
  const points = curve.map(({ time, probes, errors }) => ({
    time,
    settlement: probes[0].settlement,
    error: errors?.probes[0].settlement ?? null,
  }));
  const removal = points.findIndex(({ time }) => time >= target.time * (1 - 1e-9));
  const [before, after] = [points[removal], points[points.length - 1]];
  const settlement = { design: standing.settlement, run: before.settlement, error: before.error };
  const finalError = summary.errors?.finalSettlement ?? null;
  const final = { design: design.finalSettlement, run: summary.finalSettlement ?? NaN, error: finalError };
  const residual = {
    design: standing.residualSettlement,
    run: final.run - after.settlement,
    error: finalError === null || after.error === null ? null : finalError + after.error,
  };
  const asDegree = ({ design: own, run, error }: Compared, degree: number, whole: number): Compared => ({
    design: degree,
    run: degree + (run - own) / whole,
    error: error === null ? null : error / Math.abs(whole),
  });
  const consolidated = finalConsolidation - standing.residualSettlement;
  const measured = {
    residualSettlement: residual,
    degree: asDegree(residual, standing.degree, -finalConsolidation),
    preloadDegree: asDegree(settlement, standing.preloadDegree, consolidated / standing.preloadDegree),
  }[target.measure];
  const beyond = (target.measure === 'residualSettlement' ? -1 : 1) * (measured.run - target.value);
  const stays = design.finalSettlement > 0;
  return {
    settlement,
    finalSettlement: stays ? final : null,
    residualSettlement: stays ? residual : null,
    target: measured,
    verdict: Math.abs(beyond) < (measured.error ?? 0) ? 'marginal' : beyond >= 0 ? 'met' : 'missed',
    curve: points.slice(0, removal + 1),
    warnings: summary.warnings,
  };
}
