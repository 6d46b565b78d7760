import type { Problem } from '../problems';
import { OUTSIDE } from '../section-types';
import { isOuter } from '../section/loops';
import { boxAround } from '../section/plane';
import { formatPoint, listOf, quote } from '../wording';
import { AXES, type Axis, type Layout } from './layout';

const NAMES_SHOWN = 3;

function regionsOf({ section }: Layout, piece: number[]): number[] {
  const hands = piece.flatMap((i) => [section.segments[i].left, section.segments[i].right]);
  return [...new Set(hands)].filter((region) => region !== OUTSIDE).sort((a, b) => a - b);
}

/** 'region "fill"', or 'the piece made of regions "a" and "b"'. */
export function describePiece(layout: Layout, piece: number[]): string {
  const names = regionsOf(layout, piece).map((i) => quote(layout.model.regions[i].name));
  if (names.length === 1) return `region ${names[0]}`;
  const others = names.length > NAMES_SHOWN ? [`${names.length - NAMES_SHOWN} more`] : [];
  return `the piece made of regions ${listOf([...names.slice(0, NAMES_SHOWN), ...others], 'and')}`;
}

/** How a piece could move as a whole, and the cure. */
function freedomOf(layout: Layout, piece: number[]): string | undefined {
  const { model, section } = layout;
  const heldPoints = (axis: Axis): number[][] =>
    piece.filter((segment) => layout.isHeld(segment, axis)).flatMap((segment) => layout.endsOf(segment));
  const held = { x: heldPoints('x'), y: heldPoints('y') };
  // A ring cannot move radially or roll over without straining.
  const axes: readonly Axis[] = model.analysis === 'axisymmetric' ? ['y'] : AXES;
  const free = axes.filter((axis) => held[axis].length === 0);
  if (free.length > 0) {
    const directions = free.map((axis) => (axis === 'x' ? 'horizontally' : 'vertically'));
    return `can slide ${listOf(directions, 'and')}. Add a boundary with "fix": ${JSON.stringify(free)}`;
  }
  if (model.analysis === 'axisymmetric') return undefined;

  const own = new Set(piece);
  const hasPlate = model.loads.some((load, i) => load.rigid && own.has(section.loadSegments[i][0]));
  const [heldInX, heldInY] = [boxAround(held.x), boxAround(held.y)];
  const lever = Math.max(heldInX[3] - heldInX[1], heldInY[2] - heldInY[0]);
  if (hasPlate || lever > section.tolerance) return undefined;
  const pivot = formatPoint([section.origin[0] + heldInY[0], section.origin[1] + heldInX[1]]);
  return `can rotate about ${pivot}. Fix a level face in y, or an upright one in x`;
}

/** Whether no face of the piece can move outward, and neither its water nor its grains can be compressed. */
export function isIncompressible(layout: Layout, piece: number[]): boolean {
  const { model, section } = layout;
  return (
    regionsOf(layout, piece).every((i) => model.materials[model.regions[i].material].storage === 0) &&
    piece.every((segment) => !isOuter(section.segments[segment]) || layout.isHeldAlongNormal(segment))
  );
}

/** Each piece of ground must have one position and one pore pressure. */
export function* checkSupport(layout: Layout, pieces: number[][]): Generator<Problem> {
  for (const piece of pieces) {
    const alone = pieces.length === 1;
    const subject = alone ? 'the model' : describePiece(layout, piece);
    const path = alone ? ['boundaries'] : ['regions', regionsOf(layout, piece)[0]];
    const at = layout.middleOf(piece[0]);
    const freedom = freedomOf(layout, piece);
    if (freedom) {
      const apart = alone ? '' : `, near ${formatPoint(at)}, shares no edge with the rest of the model and`;
      yield { path, message: `${subject}${apart} has too little support: it ${freedom}`, at };
    } else if (!piece.some((segment) => layout.isDrained(segment)) && isIncompressible(layout, piece)) {
      const message = `${subject} is sealed and held on every side, and has no storage, so its pore pressure is undetermined. Drain a face, free a face, or give a material some storage`;
      yield { path, message, at };
    }
  }
}
