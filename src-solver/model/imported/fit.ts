/**
 * Lays an imported mesh on the model's geometry. It fits if its sides cover every segment or face, and it is open
 * only where the ground is. Regions, boundaries and loads are then found from the geometry, as for any other mesh.
 */
import type { Block, Terrain } from '../block-types';
import { spans } from '../block/strata';
import { boundariesOf, boundaryName, drainName, loadName } from '../boundaries';
import { centreOf } from '../facets';
import { InputError } from '../problems';
import type { Model } from '../schema';
import { OUTSIDE, type Point } from '../section-types';
import { ringContains } from '../section/plane';
import { formatPoint, quote } from '../wording';
import { FaceFinder, type Piece } from './face-finder';
import { unpackMesh, type ImportedMesh } from './packing';
import {
  cellOfSide,
  CROWDED,
  dot,
  minus,
  normalOf,
  OPEN,
  piecesOf,
  pointOf,
  sidesAcross,
  verticesOfSide,
  type Simplices,
} from './sides';

/** With the region of each cell, and the sides that lie on segments or faces, as a `Mesh` has them. */
export interface FittedMesh extends Simplices {
  cellRegion: Int32Array;
  facets: Int32Array;
  facetSegment: Int32Array;
}

const REMEDY =
  'Mesh the geometry as it now is and import that, or remove the imported mesh to have one made automatically';
/** A side lies on a face if it is nearer than this share of the height of its cells, and than the tolerance. */
const REACH = 0.1;

/** What a face is there for. */
function ownerOf(model: Model, terrain: Terrain, { face, left, right }: Piece): string {
  const among = (lists: number[][]): number => lists.findIndex((faces) => faces.includes(face));
  const [drain, load] = [among(terrain.drainSegments), among(terrain.loadSegments)];
  const boundary = among(terrain.boundarySegments);
  const boundaries = boundariesOf(model);
  if (model.drains && drain >= 0) return quote(drainName(model.drains[drain], drain));
  if (load >= 0) return quote(loadName(model.loads[load], load));
  if (boundary >= 0 && typeof boundaries[boundary].on !== 'string')
    return quote(boundaryName(boundaries[boundary], boundary));
  return `region ${quote(model.regions[left === OUTSIDE ? right : left].name)}`;
}

/** Throws InputError if the mesh is unsound or does not fit. `remedy` ends the message. */
export function fitMesh(
  model: Model,
  terrain: Terrain,
  imported: ImportedMesh,
  remedy: string = REMEDY,
): FittedMesh {
  const { origin, tolerance, segments } = terrain;
  const misfit = (corners: number[][], cause: string): InputError => {
    const at = centreOf({ corners }).map((x, axis) => x + origin[axis]);
    const message = `the mesh ${quote(imported.name)} does not fit the model near ${formatPoint(at)}: ${cause}. ${remedy}`;
    return new InputError([{ path: ['mesh', 'imported'], message, at }]);
  };
  const mesh = unpackMesh(imported, origin);
  const { dimension, cells } = mesh;
  const across = sidesAcross(mesh);
  const finder = new FaceFinder(terrain);
  const covered = new Float64Array(segments.length);
  const [facets, facetSegment]: number[][] = [[], []];
  /** For each side on a face, the region on its cell's hand. */
  const regionBehind = new Map<number, number>();
  let loose: number[][] | undefined;

  across.forEach((other, side) => {
    if (other > side) return;
    const vertices = verticesOfSide(mesh, side);
    const corners = vertices.map((vertex) => pointOf(mesh, vertex));
    const { normal, size } = normalOf(corners);
    const heightOf = (apex: number): number => dot(normal, minus(pointOf(mesh, cells[apex]), corners[0]));
    const heights = other < 0 ? [-heightOf(side)] : [-heightOf(side), heightOf(other)];
    if (other === CROWDED || Math.min(...heights) <= 0) throw misfit(corners, 'its cells overlap');
    const piece = finder.under(corners, Math.min(tolerance, REACH * Math.min(...heights)));
    if (!piece) {
      if (other === OPEN) loose ??= corners;
      return;
    }
    const isAlong = dot(normal, piece.normal) > 0;
    const [behind, ahead] = isAlong ? [piece.left, piece.right] : [piece.right, piece.left];
    if (behind === OUTSIDE || (ahead === OUTSIDE && other !== OPEN))
      throw misfit(corners, 'it goes on beyond the ground');
    if (ahead !== OUTSIDE && other === OPEN)
      throw misfit(corners, 'it ends within the ground, or its cells there do not share their nodes');
    regionBehind.set(side, behind);
    if (other !== OPEN) regionBehind.set(other, ahead);
    covered[piece.face] += size;
    facets.push(...(isAlong ? vertices : vertices.reverse()));
    facetSegment.push(piece.face);
  });

  const wanted = new Float64Array(segments.length);
  for (const { face, size } of finder.pieces) wanted[face] += size;
  const missed = finder.pieces.filter(
    ({ face }) =>
      Math.abs(covered[face] - wanted[face]) > 2 * tolerance * wanted[face] ** (dimension / 2 - 1),
  );
  if (missed.length > 0) {
    const acted = new Set([...terrain.loadSegments, ...terrain.drainSegments].flat());
    const piece = missed.find(({ face }) => acted.has(face)) ?? missed[0];
    throw misfit(piece.corners, `its cells do not follow the outline of ${ownerOf(model, terrain, piece)}`);
  }
  if (loose)
    throw misfit(loose, 'it ends where the ground does not, or its cells there do not share their nodes');

  const cellRegion = new Int32Array(cells.length / (dimension + 1)).fill(OUTSIDE);
  const pieces = piecesOf(mesh, across, (side) => !regionBehind.has(side));
  const pieceOf = new Int32Array(cellRegion.length);
  pieces.forEach((piece, i) => piece.forEach((cell) => (pieceOf[cell] = i)));
  for (const [side, region] of regionBehind) {
    const cell = cellOfSide(mesh, side);
    if (cellRegion[cell] === OUTSIDE) for (const each of pieces[pieceOf[cell]]) cellRegion[each] = region;
    if (cellRegion[cell] !== region)
      throw misfit([pointOf(mesh, cells[side])], 'its cells pass between regions');
  }
  return {
    ...mesh,
    cellRegion,
    facets: Int32Array.from(facets),
    facetSegment: Int32Array.from(facetSegment),
  };
}

/** For each cell of a mesh that fits a block, the zone of drains that it is in, or −1. */
export function zonesInBlock({ zones, horizons }: Block, mesh: FittedMesh): Int32Array {
  if (zones.length === 0) return mesh.cellRegion.map(() => -1);
  return mesh.cellRegion.map((_, cell) => {
    const corners = Array.from(mesh.cells.subarray(4 * cell, 4 * cell + 4), (vertex) =>
      pointOf(mesh, vertex),
    );
    const [x, y, z] = centreOf({ corners });
    const at: Point = [x, y];
    const heights = horizons.map((horizon) => horizon(at));
    return zones.findIndex((zone) => ringContains(zone.ring, at) && spans(zone, heights, z));
  });
}
