/**
 * Finds trailing unknowns that could all rise together with no effect, as the pressure of sealed, confined ground
 * can. GMRES would give them an arbitrary level without complaint.
 */
import { multiply } from '../multiply';
import type { Pattern } from '../pattern';
import type { Blocks, Workshop } from './block-factor';

/** A uniform rise that meets less than this share of the usual resistance meets only rounding. */
const LEAST_RESISTANCE = 1e-13;

/** Returns one such unknown, or −1. */
export function findFloating(
  { leading, coupling, trailingPattern, scratch: [uniform, forces] }: Workshop,
  { coupling: values, trailing, diagonal, estimate, held }: Omit<Blocks, 'schur'>,
): number {
  for (let i = 0; i < held.length; i++) uniform[i] = i < leading || held[i] ? 0 : 1;
  multiply(trailingPattern, trailing, uniform.subarray(leading), forces.fill(0).subarray(leading));
  coupling.addProduct(values, uniform, forces);
  for (let i = 0; i < leading; i++) forces[i] /= diagonal[i];
  coupling.eliminate(values, forces);

  const groupOf = connectedGroups(trailingPattern, held.subarray(leading));
  const [resistance, usual] = [new Float64Array(groupOf.length), new Float64Array(groupOf.length)];
  groupOf.forEach((group, i) => {
    resistance[group] += forces[leading + i];
    usual[group] += estimate[i];
  });
  const group = usual.findIndex((sum, i) => Math.abs(resistance[i]) < LEAST_RESISTANCE * sum);
  return group < 0 ? -1 : leading + group;
}

/** Names each unknown's group by one of its members. A held unknown is alone. */
function connectedGroups({ size, start, rows }: Pattern, held: Uint8Array): Int32Array {
  const next = Int32Array.from({ length: size }, (_, i) => i);
  const root = (from: number): number => {
    let i = from;
    while (next[i] !== i) i = next[i] = next[next[i]];
    return i;
  };
  for (let column = 0; column < size; column++) {
    for (let k = start[column] + 1; k < start[column + 1]; k++)
      if (!held[column] && !held[rows[k]]) next[root(rows[k])] = root(column);
  }
  return next.map((_, i) => root(i));
}
