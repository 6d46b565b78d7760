import { pointOf, verticesOfSide } from '../imported/sides';
import { LIMITS } from '../limits';
import { formatCount, quote } from '../wording';
import { chainsOf, ringsOf, straightened, withHoles, type Edge } from './outlines';
import type { Survey, Traced } from './survey';
import { refusal } from './types';

/** A polygon for each body, and polylines for each group of lines. Throws InputError. */
export function traceSection({ mesh, bodies, slack, sidesOf }: Survey): Traced {
  const at = (vertex: number): number[] => pointOf(mesh, vertex);
  const edgeOf = (side: number): Edge => verticesOfSide(mesh, side) as Edge;
  return {
    regions: bodies.map(({ group, skin }) => {
      const rings = ringsOf(skin.map(edgeOf), at, slack);
      if (rings.length === 0) throw refusal(`The cells of the group ${quote(group.name)} overlap.`);
      if (rings.flat().length > LIMITS.corners)
        throw refusal(
          `The outline of ${quote(group.name)} has more than the limit of ${formatCount(LIMITS.corners)} corners.`,
        );
      return { group, shape: { polygon: withHoles(rings) } };
    }),
    placesOf: (group) =>
      chainsOf(sidesOf(group).map(edgeOf)).map((chain) => ({ on: straightened(chain.map(at), slack) })),
  };
}
