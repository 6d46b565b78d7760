import { cross } from '../facets';
import type { Problem } from '../problems';
import { OUTSIDE } from '../section-types';
import { isOuter } from '../section/loops';
import { boxAround } from '../section/plane';
import { formatPoint, listOf, quote } from '../wording';
import { plateAxis } from './conditions';
import { AXES, isActive, Layout } from './layout';
import { methodFor, obstaclesTo } from './method';
import { piecesIn, standing } from './pieces';
import { describeStage } from './stages';

const NAMES_SHOWN = 3;

function regionsOf({ facets }: Layout, piece: number[]): number[] {
  const hands = piece.flatMap((i) => [facets[i].left, facets[i].right]);
  return [...new Set(hands)].filter((region) => region !== OUTSIDE).sort((a, b) => a - b);
}

/** 'region "fill"', or 'the piece made of regions "a" and "b"'. */
export function describePiece(layout: Layout, piece: number[]): string {
  const names = regionsOf(layout, piece).map((i) => quote(layout.model.regions[i].name));
  if (names.length === 1) return `region ${names[0]}`;
  const others = names.length > NAMES_SHOWN ? [`${names.length - NAMES_SHOWN} more`] : [];
  return `the piece made of regions ${listOf([...names.slice(0, NAMES_SHOWN), ...others], 'and')}`;
}

/**
 * The direction of an axis about which nothing resists turning, if there is one. Each set of points moves as one
 * along its own axis, so a turn ω is free if ω·(d × e) = 0 for every step d within a set whose axis is e.
 */
function freeTurn(sets: { axis: number; points: number[][] }[], tolerance: number): number[] | undefined {
  const levers = sets.flatMap(({ axis, points }) => {
    const along = AXES.map((_, i) => Number(i === axis));
    return points.map((point) =>
      cross(
        point.map((at, i) => at - points[0][i]),
        along,
      ),
    );
  });
  const longest = (vectors: number[][]): number[] =>
    vectors.reduce((best, next) => (Math.hypot(...next) > Math.hypot(...best) ? next : best));
  const unit = (vector: number[]): number[] => vector.map((part) => part / Math.hypot(...vector));
  // A facet that is held along any axis resists at least one turn.
  const first = unit(longest(levers));
  const second = longest(levers.map((lever) => cross(first, lever)));
  if (Math.hypot(...second) <= tolerance)
    return unit(longest([cross(first, [1, 0, 0]), cross(first, [0, 1, 0])]));
  const turn = unit(second);
  const resists = (lever: number[]): boolean =>
    Math.abs(lever.reduce((sum, part, i) => sum + part * turn[i], 0)) > tolerance;
  return levers.some(resists) ? undefined : turn;
}

/** How a piece could move as a whole, and the cure. */
function freedomOf(layout: Layout, piece: number[]): string | undefined {
  const { model, terrain, axes, up } = layout;
  const held = axes.map((axis) => layout.pointsOf(piece.filter((facet) => layout.isHeld(facet, axis))));
  // A ring cannot move radially or roll over without straining.
  const isRing = model.analysis === 'axisymmetric';
  const free = axes.filter((axis, i) => held[i].length === 0 && !(isRing && axis === 'x'));
  if (free.length > 0) {
    const directions = free.map((axis) =>
      axis === axes[up] ? 'vertically' : up === 1 ? 'horizontally' : `along ${axis}`,
    );
    return `can slide ${listOf(directions, 'and')}. Add a boundary with "fix": ${JSON.stringify(free)}`;
  }
  if (isRing) return undefined;

  const own = new Set(piece);
  const plates = layout.ofLoad.filter((facets, i) => model.loads[i].rigid && own.has(facets[0]));
  if (up === 2) {
    const sets = held.map((points, axis) => ({ axis, points }));
    for (const plate of plates)
      sets.push({ axis: axes.indexOf(plateAxis(layout, plate) ?? 'z'), points: layout.pointsOf(plate) });
    const turn = freeTurn(sets, terrain.tolerance);
    if (!turn) return undefined;
    const along = axes.find((_, i) => Math.abs(turn[i]) > 1 - 1e-9) ?? formatPoint(turn);
    return `can rotate about a line along ${along}. Fix its base in x, y and z`;
  }
  const [heldInX, heldInY] = held.map((points) => boxAround(points));
  const lever = Math.max(heldInX[3] - heldInX[1], heldInY[2] - heldInY[0]);
  if (plates.length > 0 || lever > terrain.tolerance) return undefined;
  const pivot = formatPoint([terrain.origin[0] + heldInY[0], terrain.origin[1] + heldInX[1]]);
  return `can rotate about ${pivot}. Fix a level face in y, or an upright one in x`;
}

/** Whether no face of the piece can move outward, and neither its water nor its grains can be compressed. */
export function isIncompressible(layout: Layout, piece: number[]): boolean {
  const {
    model,
    facets,
    configurations: [first],
  } = layout;
  const keepsVolume = (region: number): boolean =>
    layout.drainageOf(region, first) === 'consolidating' &&
    model.materials[first.materials[region]].storage === 0;
  return (
    regionsOf(layout, piece).every(keepsVolume) &&
    piece.every((facet) => !isOuter(facets[facet]) || layout.isHeldAlongNormal(facet))
  );
}

function hasOutlet(layout: Layout, piece: number[]): boolean {
  const { model, configurations } = layout;
  const own = new Set(piece);
  const drains = (model.drains ?? []).some(
    ({ installed }, i) =>
      !installed && configurations[0].installed[i] && layout.ofDrain[i].some((facet) => own.has(facet)),
  );
  return drains || piece.some((facet) => layout.isDrained(facet));
}

/** Whether something acts on a piece, and yet neither a support nor another piece touches it. */
function isFreeBody(layout: Layout, piece: number[], pieces: number[][]): boolean {
  const { axes, boundaries, boundariesOn, ofLoad } = layout;
  const loaded = new Set(ofLoad.flat());
  const others = layout.cornersOf(pieces.filter((other) => other !== piece).flat());
  return (
    !piece.some((facet) => axes.some((axis) => layout.isHeld(facet, axis))) &&
    !layout.pointsOf(piece).some((corner) => others.has(String(corner))) &&
    piece.some((facet) => loaded.has(facet) || boundariesOn[facet].some((i) => isActive(boundaries[i])))
  );
}

function* pieceProblems(layout: Layout, pieces: number[][]): Generator<Problem> {
  for (const piece of pieces) {
    const alone = pieces.length === 1;
    const subject = alone ? 'the model' : describePiece(layout, piece);
    const path = alone ? ['boundaries'] : ['regions', regionsOf(layout, piece)[0]];
    const at = layout.middleOf(piece[0]);
    const freedom = freedomOf(layout, piece);
    if (freedom) {
      const { model } = layout;
      const couldFloat =
        isFreeBody(layout, piece, pieces) &&
        obstaclesTo(methodFor('multiphysics', model), model).length === 0;
      if (couldFloat && model.method.formulation === 'multiphysics') continue;
      const otherWay = couldFloat ? ', or, if its loads balance, use the multiphysics formulation' : '';
      const apart = alone
        ? ''
        : `, near ${formatPoint(at)}, shares no ${layout.up === 2 ? 'face' : 'edge'} with the rest of the model and`;
      yield { path, message: `${subject}${apart} has too little support: it ${freedom}${otherWay}`, at };
    } else if (!hasOutlet(layout, piece) && isIncompressible(layout, piece)) {
      const message = `${subject} is sealed and held on every side, and has no storage, so its pore pressure is undetermined. Drain a face, free a face, or give a material some storage`;
      yield { path, message, at };
    }
  }
}

/** Each piece of ground must have one position and one pore pressure, in every stage. */
export function* checkSupport(layout: Layout): Generator<Problem> {
  const { stages = [] } = layout.model;
  const seen = new Set<string>();
  for (const [i, configuration] of layout.configurations.entries()) {
    const key = JSON.stringify([configuration.present, configuration.materials]);
    if (seen.has(key)) continue;
    seen.add(key);
    const site = new Layout(layout.model, standing(layout.terrain, configuration.present), [configuration]);
    const problems = [...pieceProblems(site, piecesIn(site.terrain))];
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
