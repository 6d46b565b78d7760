/** Bodies that no support holds: finding them on the mesh, and refusing loads that would set them moving. */
import { Cells } from '../../fem/mixed/cells';
import { motionsAt, type FreeBody } from '../../fem/mixed/rigid-motions';
import { addSparse, type SparseVector } from '../../fem/vectors';
import type { Mesh } from '../../mesh/mesh';
import type { CellSide } from '../../mesh/topology';
import type { Faces } from '../../model/block-types';
import { boundariesOf } from '../../model/boundaries';
import { AXES, movementOf } from '../../model/checks/layout';
import { InputError } from '../../model/problems';
import type { Model } from '../../model/schema';
import { formatNumber, formatPoint, listOf } from '../../model/wording';
import type { Action } from '../conditions';
import type { Site } from '../site';
import type { MixedProblem } from './problem';

/** A resultant under this share of the loads is rounding in the input. */
const IMBALANCE = 1e-5;

export function freeBodiesOf(model: Model, mesh: Mesh, faces: Faces): FreeBody[] {
  const cells = new Cells(mesh);
  const sidesOn = (segments: number[]): CellSide[] => {
    const chosen = new Set(segments);
    return [...mesh.facetSegment].flatMap((face, facet) =>
      chosen.has(face) ? cells.topology.sidesOfFacet(facet) : [],
    );
  };
  const held = sidesOn(
    boundariesOf(model).flatMap((boundary, i) =>
      AXES.some((axis) => movementOf(boundary, axis) !== undefined) ? faces.boundarySegments[i] : [],
    ),
  );
  const plates = sidesOn(model.loads.flatMap(({ rigid }, i) => (rigid ? faces.loadSegments[i] : [])));
  return piecesOf(cells)
    .filter((piece) => !held.some(({ cell }) => piece.has(cell)))
    .map((piece) => {
      // A rigid plate cannot tilt, so it leaves only the turn about its own normal.
      const normals = plates
        .filter(({ cell }) => piece.has(cell))
        .map(({ cell, opposite }) => cells.simplex(cell).outwardNormal(opposite));
      const turns = [0, 1, 2].filter((axis) => normals.every((normal) => Math.abs(normal[axis] ?? 0) > 0.9));
      return freeBody(cells, piece, turns);
    });
}

export function freeBody(cells: Cells, piece: Set<number>, turns: number[] = [0, 1, 2]): FreeBody {
  const simplices = [...piece].map((cell) => cells.simplex(cell));
  const volume = simplices.reduce((sum, simplex) => sum + simplex.volume, 0);
  const centre = new Array<number>(cells.mesh.dimension).fill(0);
  for (const { corners, volume: part } of simplices)
    for (const corner of corners)
      corner.forEach((x, axis) => (centre[axis] += (x * part) / (corners.length * volume)));
  const reach = simplices
    .flatMap(({ corners }) => corners)
    .reduce((most, corner) => Math.max(most, Math.hypot(...corner.map((x, axis) => x - centre[axis]))), 0);
  const anchor = simplices.reduce((most, simplex) => (simplex.volume > most.volume ? simplex : most)).cell;
  return { cells: piece, anchor, centre, reach, turns };
}

function piecesOf(cells: Cells): Set<number>[] {
  const pieces: Set<number>[] = [];
  for (let first = 0; first < cells.count; first++) {
    if (pieces.some((piece) => piece.has(first))) continue;
    const piece = new Set([first]);
    for (const cell of piece) {
      for (let opposite = 0; opposite <= cells.mesh.dimension; opposite++)
        piece.add(cells.across({ cell, opposite })?.cell ?? cell);
    }
    pieces.push(piece);
  }
  return pieces;
}

/** Throws InputError unless the loads on each free body balance at every turn of their histories, and so between. */
export function requireBalance({ timeline, terrain }: Site, problem: MixedProblem, actions: Action[]): void {
  const loads = actions.filter(({ kind }) => kind === 'load');
  for (const body of problem.formulation.freeBodies ?? []) {
    const motions = motionVectors(problem, body);
    const works = loads.map(({ vector }) => workOf(vector, motions));
    for (const [i, time] of timeline.turns.entries()) {
      for (const within of [timeline.turns[i - 1] ?? -1, time]) {
        const factors = loads.map((load) => load.factor(time, within));
        const gross = works.reduce((sum, { size }, k) => sum + Math.abs(factors[k]) * size, 0);
        const resultant = motions
          .map((_, m) => works.reduce((sum, { net }, k) => sum + factors[k] * net[m], 0))
          .map((part) => (Math.abs(part) > IMBALANCE * gross ? part : 0));
        if (!resultant.some(Boolean)) continue;
        const at = body.centre.map((x, axis) => x + terrain.origin[axis]);
        const message = `the body centred at ${formatPoint(at)} has no supports, so its loads must balance, but on day ${formatNumber(time)} they leave ${describeResultant(resultant, body)}. Balance them, or add a boundary with "fix"`;
        throw new InputError([{ path: ['loads'], message, at }]);
      }
    }
  }
}

/** Each rigid motion of a body as a state. The displacement's unknowns must be its values at nodes. */
function motionVectors({ space, formulation }: MixedProblem, body: FreeBody): Float64Array[] {
  const field = space.fields[formulation.roles.displacement];
  const vectors = motionsAt(body, body.centre).map(() => new Float64Array(space.size));
  for (const cell of body.cells) {
    const [simplex, unknowns] = [space.cells.simplex(cell), field.unknownsOf(cell)];
    field.element.freedoms(simplex).forEach(({ samples: [{ point, weights }] }, i) =>
      motionsAt(body, simplex.position(point)).forEach((motion, m) => {
        vectors[m][unknowns[i]] = motion[weights.indexOf(1)];
      }),
    );
  }
  return vectors;
}

/** The work of a load in each motion, and the most that it would be if none of it cancelled, kN. */
function workOf(load: SparseVector, motions: Float64Array[]): { net: number[]; size: number } {
  const forces = new Float64Array(motions[0].length);
  addSparse(forces, 1, load);
  const sums = (of: (work: number) => number): number[] =>
    motions.map((motion) => forces.reduce((sum, force, i) => sum + of(force * motion[i]), 0));
  return { net: sums((work) => work), size: Math.max(...sums(Math.abs)) };
}

function describeResultant(resultant: number[], { centre: { length }, reach }: FreeBody): string {
  const run = length === 2 ? '/m' : '';
  const parts = resultant.map((part, m) => {
    if (m < length) return `a force of ${formatNumber(part, 4)} kN${run} along ${AXES[m]}`;
    const axis = length === 2 ? 'anticlockwise' : `about ${AXES[m - length]}`;
    return `a moment of ${formatNumber(part * reach, 4)} kN·m${run} ${axis}`;
  });
  return listOf(
    parts.filter((_, m) => resultant[m]),
    'and',
  );
}
