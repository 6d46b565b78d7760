import type { CurvePoint, RunSummary } from '../results/types';
import type { Recorder, Recording } from './recorder';

export function summarise(
  { site, discretisation, supports, consolidation }: Recording,
  recorder: Recorder,
  warnings: string[],
  statistics: RunSummary['statistics'],
): RunSummary {
  // Boundaries of one name, such as a support and a drain both on the bottom, report together.
  const reactions = new Map<string, Record<string, number[]>>();
  supports.forEach(({ boundary, quantity }, i) => {
    const known = reactions.get(boundary) ?? {};
    known[quantity] = recorder.reactions[i].map((value, k) => value + (known[quantity]?.[k] ?? 0));
    reactions.set(boundary, known);
  });
  return {
    times: site.model.time.outputs,
    unknowns: discretisation.space.size,
    estimatedError: null,
    warnings,
    probes: Object.fromEntries(site.probes.map(({ name }, i) => [name, recorder.probes[i]])),
    degreeOfConsolidation: {
      at: consolidation.at,
      bySettlement: recorder.outputs.map((point) => point.degreeBySettlement),
      byPressure: recorder.outputs.map((point) => point.degreeByPressure),
      t50: timeToReach(recorder.curve, 0.5),
      t90: timeToReach(recorder.curve, 0.9),
    },
    finalSettlement: consolidation.finalSettlement,
    largestExcessPorePressure: recorder.largestPressure,
    reactions: Object.fromEntries(reactions),
    statistics,
  };
}

/** Days. */
function timeToReach(curve: CurvePoint[], degree: number): number | null {
  const i = curve.findIndex((point) => (point.degreeBySettlement ?? 0) >= degree);
  if (i < 1) return null;
  const [from, to] = [curve[i - 1].degreeBySettlement ?? 0, curve[i].degreeBySettlement ?? 0];
  return curve[i - 1].time + ((curve[i].time - curve[i - 1].time) * (degree - from)) / (to - from);
}
