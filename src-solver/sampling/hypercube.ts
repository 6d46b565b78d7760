/** Latin hypercube sampling, in 32-bit integer arithmetic so that every machine draws the same numbers. */

const GOLDEN = 0x9e3779b9;

/** The finaliser of MurmurHash3. */
function mix(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return (second ^ (second >>> 16)) >>> 0;
}

/** Numbers strictly between 0 and 1. */
function stream(seed: number, name: string): () => number {
  let state = mix(seed + GOLDEN);
  for (let i = 0; i < name.length; i++) state = mix(state ^ name.charCodeAt(i));
  return () => {
    state = (state + GOLDEN) >>> 0;
    return (mix(state) + 0.5) / 2 ** 32;
  };
}

/**
 * One probability from each of `count` equal strata, in a random order. Each name has a stream of its own, so
 * adding a parameter or moving it in the list leaves the others' values as they were.
 */
export function stratifiedProbabilities(count: number, seed: number, name: string): number[] {
  const random = stream(seed, name);
  const probabilities = Array.from({ length: count }, (_, stratum) => (stratum + random()) / count);
  for (let i = count - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    [probabilities[i], probabilities[j]] = [probabilities[j], probabilities[i]];
  }
  return probabilities;
}
