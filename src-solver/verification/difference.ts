type Series = Record<string, number[]>;
export type Results = { probes: Record<string, Series> };

/**
 * The error as a model's `accuracy` defines it: the largest difference at the reference's probes and times, over
 * the largest value there, for displacement or for excess pore pressure, whichever is worse.
 */
export function differenceBetween(actual: Results, reference: Results): number {
  const relative = (quantities: string[]): number => {
    const pairs = Object.entries(reference.probes).flatMap(([probe, series]) =>
      quantities.flatMap((quantity) =>
        (series[quantity] ?? []).map((wanted, i) => [actual.probes[probe][quantity][i], wanted]),
      ),
    );
    const difference = Math.max(...pairs.map(([got, wanted]) => Math.abs(got - wanted)));
    return difference / Math.max(...pairs.map(([, wanted]) => Math.abs(wanted)));
  };
  return Math.max(relative(['settlement', 'ux']), relative(['excessPorePressure']));
}
