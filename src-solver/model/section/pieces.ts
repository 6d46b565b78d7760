import { OUTSIDE, type Section } from '../section-types';
import { traceLoops } from './loops';
import { ringContains } from './plane';

/** The segments of each piece of ground that holds together along edges. A shared point joins nothing. */
export function piecesOf(section: Section): number[][] {
  const parent = section.segments.map((_, i) => i);
  const rootOf = (segment: number): number => {
    while (parent[segment] !== segment) segment = parent[segment] = parent[parent[segment]];
    return segment;
  };
  const join = (a: number, b: number): void => {
    parent[rootOf(a)] = rootOf(b);
  };

  const loops = traceLoops(section).filter(({ steps }) => steps[0].left !== OUTSIDE);
  const leastArea = 1e-3 * section.tolerance ** 2;
  const faces = loops.filter(({ area }) => area > leastArea);
  for (const { steps, corners, area } of loops) {
    for (const { segment } of steps) join(segment, steps[0].segment);
    if (area > leastArea) continue;
    // A hole, a lens or a line that touches nothing belongs with the face around it.
    for (const face of faces) {
      if (face.steps[0].left === steps[0].left && ringContains(face.corners, corners[0])) {
        join(steps[0].segment, face.steps[0].segment);
      }
    }
  }

  const pieces = new Map<number, number[]>();
  parent.forEach((_, segment) => {
    const root = rootOf(segment);
    if (!pieces.has(root)) pieces.set(root, []);
    pieces.get(root)?.push(segment);
  });
  return [...pieces.values()];
}
