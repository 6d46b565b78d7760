import type { Problem } from '../problems';
import { OUTSIDE } from '../section-types';
import { isOuter } from '../section/loops';
import { piecesOf } from '../section/pieces';
import { boxAround } from '../section/plane';
import type { Configuration } from '../stages';
import { formatPoint, listOf, quote } from '../wording';
import { AXES, Layout, type Axis } from './layout';
import { describeStage } from './stages';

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
  const {
    model,
    section,
    configurations: [first],
  } = layout;
  const keepsVolume = (region: number): boolean =>
    layout.drainageOf(region, first) === 'consolidating' &&
    model.materials[first.materials[region]].storage === 0;
  return (
    regionsOf(layout, piece).every(keepsVolume) &&
    piece.every((segment) => !isOuter(section.segments[segment]) || layout.isHeldAlongNormal(segment))
  );
}

function hasOutlet(layout: Layout, piece: number[]): boolean {
  const { model, section, configurations } = layout;
  const own = new Set(piece);
  const drains = (model.drains ?? []).some(
    ({ installed }, i) =>
      !installed &&
      configurations[0].installed[i] &&
      section.drainSegments[i].some((segment) => own.has(segment)),
  );
  return drains || piece.some((segment) => layout.isDrained(segment));
}

function* pieceProblems(layout: Layout, pieces: number[][]): Generator<Problem> {
  for (const piece of pieces) {
    const alone = pieces.length === 1;
    const subject = alone ? 'the model' : describePiece(layout, piece);
    const path = alone ? ['boundaries'] : ['regions', regionsOf(layout, piece)[0]];
    const at = layout.middleOf(piece[0]);
    const freedom = freedomOf(layout, piece);
    if (freedom) {
      const apart = alone ? '' : `, near ${formatPoint(at)}, shares no edge with the rest of the model and`;
      yield { path, message: `${subject}${apart} has too little support: it ${freedom}`, at };
    } else if (!hasOutlet(layout, piece) && isIncompressible(layout, piece)) {
      const message = `${subject} is sealed and held on every side, and has no storage, so its pore pressure is undetermined. Drain a face, free a face, or give a material some storage`;
      yield { path, message, at };
    }
  }
}

/** The site as it stands between two stages, with no ground where a region is absent. */
function standing({ model, section }: Layout, configuration: Configuration): Layout {
  const there = (region: number): number => (configuration.present[region] ? region : OUTSIDE);
  const segments = section.segments.map((segment) => ({
    ...segment,
    left: there(segment.left),
    right: there(segment.right),
  }));
  return new Layout(model, { ...section, segments }, [configuration]);
}

/** Each piece of ground must have one position and one pore pressure, in every stage. */
export function* checkSupport(layout: Layout): Generator<Problem> {
  const { stages = [] } = layout.model;
  const seen = new Set<string>();
  for (const [i, configuration] of layout.configurations.entries()) {
    const key = JSON.stringify([configuration.present, configuration.materials]);
    if (seen.has(key)) continue;
    seen.add(key);
    const site = standing(layout, configuration);
    const pieces = piecesOf(site.section).filter((piece) => regionsOf(site, piece).length > 0);
    const problems = [...pieceProblems(site, pieces)];
    for (const problem of problems) {
      if (i > 0)
        yield {
          ...problem,
          path: ['stages', i - 1],
          message: `after ${describeStage(stages[i - 1], i - 1)}, ${problem.message}`,
        };
      else if (configuration.present.includes(false))
        yield { ...problem, message: `before any fill is placed, ${problem.message}` };
      else yield problem;
    }
    // Later stages would mostly repeat the fault.
    if (problems.length > 0) return;
  }
}
