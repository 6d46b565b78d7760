import { methodUsed } from '../model/methods';
import type { CurvePoint, FieldValues, Remeshing, ResultHead, RunSummary } from '../results/types';
import type { Support } from './conditions';
import type { Site } from './site';

/** What is kept of the state at an output time. */
export interface Output {
  point: CurvePoint;
  probes: FieldValues<number>[];
  /** One for each support. */
  reactions: number[];
}

/** What a run has found, whichever way it was solved. */
export interface Findings {
  curve: CurvePoint[];
  outputs: Output[];
  supports: Support[];
  largestPressure: RunSummary['largestExcessPorePressure'];
  finalSettlement: number | null;
  /** The surface point that the degree by settlement follows. */
  at: number[] | null;
  steps: number;
  factorisations: number;
  /** Further keys of the summary, from a run with stages. */
  staged?: Pick<RunSummary, 'stages' | 'breakdown' | 'waterBalance'>;
  /** As `PassMesh.errors`, on the last mesh. */
  indicators?: Float32Array;
  /** From a run that remeshes: its meshes, and the head of the last. */
  remeshed?: { meshes: Remeshing[]; head: ResultHead };
  /** Why the run stopped short, if it did. */
  failure?: string;
}

export function summarise(
  { model, probes }: Pick<Site, 'model' | 'probes'>,
  { curve, outputs, supports, ...findings }: Findings,
  size: { unknowns: number; cells: number },
  warnings: string[],
  seconds: number,
): RunSummary {
  const reactions = outputs.map((output) => reactionsByName(supports, output.reactions));
  const names = Object.keys(reactionsByName(supports, []));
  const probeLists = probes.map(({ name }, i) => [
    name,
    { settlement: [], ux: [], excessPorePressure: [], ...byKey(outputs.map((output) => output.probes[i])) },
  ]);
  return {
    times: outputs.map(({ point }) => point.time),
    method: methodUsed(model),
    unknowns: size.unknowns,
    accuracy: model.accuracy,
    estimatedError: null,
    warnings,
    probes: Object.fromEntries(probeLists),
    degreeOfConsolidation: {
      at: findings.at,
      bySettlement: outputs.map(({ point }) => point.degreeBySettlement),
      byPressure: outputs.map(({ point }) => point.degreeByPressure),
      // The movement of a collapse would pass for consolidation.
      t50: findings.failure ? null : timeToReach(curve, 0.5),
      t90: findings.failure ? null : timeToReach(curve, 0.9),
    },
    finalSettlement: findings.finalSettlement,
    largestExcessPorePressure: findings.largestPressure,
    reactions: Object.fromEntries(names.map((name) => [name, byKey(reactions.map((all) => all[name]))])),
    ...findings.staged,
    ...(findings.remeshed && { meshes: findings.remeshed.meshes }),
    statistics: {
      cells: size.cells,
      steps: findings.steps,
      factorisations: findings.factorisations,
      seconds,
    },
  };
}

/** Boundaries of one name, such as a support and a drain both on the bottom, report together. */
export function reactionsByName(
  supports: Support[],
  values: number[],
): Record<string, Record<string, number>> {
  const reactions = new Map<string, Record<string, number>>();
  supports.forEach(({ boundary, quantity }, i) => {
    const known = reactions.get(boundary) ?? {};
    reactions.set(boundary, { ...known, [quantity]: values[i] + (known[quantity] ?? 0) });
  });
  return Object.fromEntries(reactions);
}

function byKey(records: Record<string, number>[]): Record<string, number[]> {
  return Object.fromEntries(
    Object.keys(records[0] ?? {}).map((key) => [key, records.map((record) => record[key])]),
  );
}

/** Days. */
export function timeToReach(curve: CurvePoint[], degree: number): number | null {
  const i = curve.findIndex((point) => (point.degreeBySettlement ?? 0) >= degree);
  if (i < 1) return null;
  const [from, to] = [curve[i - 1].degreeBySettlement ?? 0, curve[i].degreeBySettlement ?? 0];
  return curve[i - 1].time + ((curve[i].time - curve[i - 1].time) * (degree - from)) / (to - from);
}
