/** The ± of each value of a summary, and of each point of the curves. */
import type { CurveErrors, CurvePoint, ErrorBars, ProbeErrors, RunSummary } from '../../results/types';
import type { Solution } from '../pass';
import { errorOf, widened, type Comparison } from './comparison';
import type { Measure } from './measure';

type Quantity = keyof ProbeErrors<number>;

function forQuantities<T>(
  { displacement, excessPorePressure }: Measure,
  find: (quantity: Quantity, relativeError: number) => T,
): ProbeErrors<T> {
  return {
    settlement: find('settlement', displacement),
    ux: find('ux', displacement),
    excessPorePressure: find('excessPorePressure', excessPorePressure),
  };
}

export function errorBarsOf({ summary }: Solution, comparisons: Comparison[], measure: Measure): ErrorBars {
  const { displacement, excessPorePressure } = measure;
  const bar = (read: (summary: RunSummary) => number | null | undefined, relativeError: number): number =>
    widened(
      errorOf(comparisons, (other) => read(other.summary)),
      read(summary) ?? null,
      relativeError,
    );
  const orNull = (error: number): number | null => (Number.isNaN(error) ? null : error);
  const forProbes = <T>(
    find: (probe: string, quantity: Quantity | 'uy', relativeError: number) => T,
  ): Record<string, ProbeErrors<T>> =>
    Object.fromEntries(
      Object.keys(summary.probes).map((probe) => [
        probe,
        {
          ...forQuantities(measure, (quantity, relative) => find(probe, quantity, relative)),
          ...(summary.probes[probe].uy && { uy: find(probe, 'uy', displacement) }),
        },
      ]),
    );
  const stages = summary.stages?.map((_, i) => ({
    end: bar((other) => other.stages?.[i]?.end, 0),
    largestSettlement: bar((other) => other.stages?.[i]?.largestSettlement, displacement),
    probes: forProbes((probe, quantity, relative) =>
      bar((other) => other.stages?.[i]?.probes[probe][quantity], relative),
    ),
  }));
  return {
    displacement,
    excessPorePressure,
    probes: forProbes((probe, quantity, relative) =>
      summary.times.map((_, i) => bar((other) => other.probes[probe][quantity][i], relative)),
    ),
    // It converges from one side, and owes nothing to the error of the early steps.
    finalSettlement: orNull(bar((other) => other.finalSettlement, 0)),
    t50: orNull(bar((other) => other.degreeOfConsolidation.t50, displacement)),
    t90: orNull(bar((other) => other.degreeOfConsolidation.t90, displacement)),
    ...(stages && { stages }),
  };
}

/**
 * Solutions that take their own time steps meet only at outputs, at turns of the loads and at the ends of stages.
 * Between those, the error is interpolated.
 */
export function bandsOf(result: Solution, comparisons: Comparison[], measure: Measure): CurveErrors[] {
  const solutions = new Set(comparisons.flatMap(({ first, second }) => [first, second]));
  const pointsOf = new Map(
    [...solutions].map((solution) => [
      solution,
      new Map(momentsOf(solution.curve).map((moment, i) => [moment, solution.curve[i]])),
    ]),
  );
  const moments = momentsOf(result.curve);
  const band = (read: (point: CurvePoint) => number, relativeError: number): number[] => {
    const errors = moments.map((moment) =>
      errorOf(comparisons, (other) => {
        const point = pointsOf.get(other)?.get(moment);
        return point && read(point);
      }),
    );
    return bridgeGaps(errors).map((error, i) => widened(error, read(result.curve[i]), relativeError));
  };
  const probes = result.curve[0].probes.map((_, probe) =>
    forQuantities(measure, (quantity, relative) => band((point) => point.probes[probe][quantity], relative)),
  );
  return band((point) => point.largestSettlement, measure.displacement).map((largestSettlement, i) => ({
    largestSettlement,
    probes: probes.map((bands) => forQuantities(measure, (quantity) => bands[quantity][i])),
  }));
}

/** A name for each point, which is the same in any solution that has a point at that moment. */
function momentsOf(curve: CurvePoint[]): string[] {
  return curve.map(({ time, stage }, i) => {
    const [before, after] = [curve[i - 1], curve[i + 1]];
    if (stage && after?.stage?.index !== stage.index) return `end of ${stage.index}`;
    const place = before?.time !== time ? 'first' : after?.time !== time ? 'last' : `${stage?.share}`;
    return `${stage?.index} ${time} ${place}`;
  });
}

/** Fills each run of NaN in a straight line between its neighbours, or level with the last. */
function bridgeGaps(values: number[]): number[] {
  const filled = values.slice();
  let known = 0;
  values.forEach((value, i) => {
    if (Number.isNaN(value)) return void (filled[i] = values[known] || 0);
    const from = values[known] || 0;
    for (let k = known + 1; k < i; k++) filled[k] = from + ((value - from) * (k - known)) / (i - known);
    known = i;
  });
  return filled;
}
