/** How two runs of one model differ at its probes, which is how a model's `accuracy` measures error. */
export type Results = { probes: Record<string, Record<string, number[]>> };

/** Where two results are furthest apart at one probe. `index` counts along the output times. */
export interface Gap {
  probe: string;
  field: string;
  index: number;
  actual: number;
  reference: number;
  size: number;
}

/**
 * The widest gap in some fields at each of the reference's probes, and the largest value that the reference has at
 * any. A value that is missing, or is not a number, makes a gap infinite.
 */
export function gapsBetween(
  actual: Results,
  reference: Results,
  fields: string[],
): { gaps: Gap[]; largest: number } {
  let largest = 0;
  const gaps = Object.entries(reference.probes).flatMap(([probe, series]) => {
    let widest: Gap | undefined;
    for (const field of fields) {
      for (const [index, wanted] of (series[field] ?? []).entries()) {
        const got = actual.probes[probe]?.[field]?.[index];
        const size = Number.isFinite(got) && Number.isFinite(wanted) ? Math.abs(got - wanted) : Infinity;
        if (!widest || size > widest.size)
          widest = { probe, field, index, actual: got, reference: wanted, size };
        largest = Math.max(largest, Math.abs(wanted) || 0);
      }
    }
    return widest ?? [];
  });
  return { gaps, largest };
}
