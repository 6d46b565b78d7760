/** Chooses the cells to refine from their errors, which are not squared. A cell with no error is never chosen. */

/** So near a threshold counts as on it, or rounding would choose between cells that mirror each other. */
const ROUNDING = 1e-12;

/** The cells whose error is at least `share` of the largest. */
export function markMaximum(errors: ArrayLike<number>, share: number): Uint8Array {
  const sizes = relativeSizes(errors);
  return Uint8Array.from(sizes, (size) => (size > 0 && size >= share * (1 - ROUNDING) ? 1 : 0));
}

/** The fewest cells that hold `share` of the sum of the squared errors (Dörfler's bulk criterion). */
export function markDoerfler(errors: ArrayLike<number>, share: number): Uint8Array {
  const squares = relativeSizes(errors).map((size) => size * size);
  const rising = squares.slice().sort();
  // Summing what is left out, from the smallest up, loses no small error to rounding.
  const spare = (1 - share) * (1 + ROUNDING) * rising.reduce((sum, square) => sum + square, 0);
  let unmarked = 0;
  for (let sum = 0; unmarked < rising.length && sum + rising[unmarked] <= spare;) sum += rising[unmarked++];

  const least = rising[unmarked] ?? Infinity;
  let ties = rising.lastIndexOf(least) + 1 - unmarked;
  return Uint8Array.from(squares, (square) => (square > least || (square === least && ties-- > 0) ? 1 : 0));
}

/** Each error over the largest. */
function relativeSizes(errors: ArrayLike<number>): Float64Array {
  const sizes = Float64Array.from(errors);
  const faulty = sizes.findIndex((size) => !(size >= 0 && size < Infinity));
  if (faulty >= 0) throw new RangeError(`The estimated error of cell ${faulty} is ${sizes[faulty]}`);
  const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
  return largest > 0 ? sizes.map((size) => size / largest) : sizes;
}
