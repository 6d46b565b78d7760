import type { Point } from '../model/section-types';
import { removeFlatAngles } from './flat-angles';
import { refineFrontally } from './frontal-refinement';
import { sliceCells } from './layer-cells';
import { LayerLevels } from './layer-levels';
import type { Mesh } from './mesh';
import { divideSegments } from './segment-division';
import { NONE, previous, triangleOf, Triangulation } from './triangulation';

export interface BoundaryLayerOptions {
  /** The thickness of the first cells on one side of a segment, m, or Infinity for no layer there. */
  firstThickness: (segment: number, region: number) => number;
  /** Cell thickness over distance from the face, further out. */
  growth: number;
  maxCells: number;
  /** Leaves out the small cells at corners. */
  thrifty?: boolean;
}

const DEGREE = Math.PI / 180;
/** Cells at a corner are this many first thicknesses across, and grow by this many times the layers' growth. */
const CORNER_SIZE = 2;
const CORNER_GROWTH = 1.6;

/**
 * Adds stretched cells along faces, about max(firstThickness, growth × distance) thick, keeping the size
 * along the face. A layer stays within the region that asked for it. Vertices keep their numbers and places.
 */
export function addBoundaryLayers(coarse: Mesh, options: BoundaryLayerOptions): Mesh {
  const { firstThickness, growth, maxCells } = options;
  if (!(growth > 0)) throw new RangeError(`The growth of a boundary layer must be positive, not ${growth}`);
  const mesh = new Triangulation(coarse, maxCells);
  const thickness = (edge: number): number => {
    if (mesh.segment[edge] === NONE) return Infinity;
    const wanted = firstThickness(mesh.segment[edge], mesh.region[triangleOf(edge)]);
    if (!(wanted > 0))
      throw new RangeError(`The first thickness on segment ${mesh.segment[edge]} is ${wanted}`);
    return wanted;
  };
  if (mesh.segment.every((_, edge) => thickness(edge) === Infinity)) return coarse;

  if (!options.thrifty) gradeCorners(mesh, thickness, growth);
  const sliced = new Triangulation(sliceCells(mesh, new LayerLevels(mesh, thickness, growth)), maxCells);
  removeFlatAngles(sliced);
  return sliced.toMesh();
}

/** Refines in all directions where a layer turns sharply or stops short, since it varies along the face there. */
function gradeCorners(mesh: Triangulation, thickness: (edge: number) => number, growth: number): void {
  const corners: { at: Point; size: number }[] = [];
  mesh.segment.forEach((segment, leaving) => {
    if (segment === NONE) return;
    let arriving = previous(leaving);
    let angle = angleAtOrigin(mesh, leaving);
    while (mesh.segment[arriving] === NONE) {
      angle += angleAtOrigin(mesh, mesh.twin[arriving]);
      arriving = previous(mesh.twin[arriving]);
    }
    const [thinner, thicker] = [thickness(leaving), thickness(arriving)].sort((a, b) => a - b);
    if (thinner === Infinity) return;
    // A wedge is sliced like a seam, and a layer may run squarely into a face that has none.
    const turns = thicker < Infinity && angle > 30 * DEGREE && Math.abs(angle - Math.PI) > 35 * DEGREE;
    const stops = thicker > 4 * thinner && angle > 125 * DEGREE;
    const vertex = mesh.origin[leaving];
    if (!turns && !stops) return;
    corners.push({ at: [mesh.x[vertex], mesh.y[vertex]], size: stops ? thinner : CORNER_SIZE * thicker });
  });
  if (corners.length === 0) return;

  const size = (x: number, y: number): number => {
    let least = Infinity;
    for (const { at, size } of corners) {
      least = Math.min(least, Math.max(size, CORNER_GROWTH * growth * Math.hypot(x - at[0], y - at[1])));
    }
    return least;
  };
  divideSegments(mesh, size);
  refineFrontally(mesh, size);
}

function angleAtOrigin(mesh: Triangulation, edge: number): number {
  const vertex = mesh.origin[edge];
  return Math.acos(
    Math.min(1, mesh.cosineAt(mesh.x[vertex], mesh.y[vertex], mesh.end(edge), mesh.apex(edge))),
  );
}
