/** What each of the values at `times` weighs in the polynomial through them, at `time`. */
export function lagrangeWeights(times: number[], time: number): number[] {
  return times.map((own, i) =>
    times.reduce((weight, other, j) => (i === j ? weight : (weight * (time - other)) / (own - other)), 1),
  );
}
