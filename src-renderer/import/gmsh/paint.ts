/** Draws a Gmsh mesh: a section as it is, and a block from the front, the right and above. */
import type { GmshMesh, Group } from '../../../src-solver/model/gmsh/types';
import {
  cellOfSide,
  dot,
  normalOf,
  OPEN,
  pointOf,
  sidesAcross,
  verticesOfSide,
} from '../../../src-solver/model/imported/sides';
import { centreOf } from '../../../src-solver/model/facets';
import { boxAround } from '../../../src-solver/model/section/plane';

/** A triangle that can be seen, with the index of its group. */
export interface Tile {
  vertices: number[];
  group: number;
  /** How much it is darkened for facing away from the light, from 0 to 1. */
  shade?: number;
}

const VIEW = { right: [0.866, 0.5, 0], up: [-0.25, 0.433, 0.866], toward: [0.433, -0.75, 0.5] };
const LIGHT = [0, -0.5, 0.866];
const DARKEST = 0.25;
const MARGIN = 0.04;
const EDGE = 'rgb(30 35 45 / 0.4)';
const MARK = { line: 'rgb(20 95 220)', fill: 'rgb(20 95 220 / 0.45)' };

/** The furthest first. */
export function tilesOf(mesh: GmshMesh): Tile[] {
  if (mesh.dimension === 2)
    return Array.from(mesh.cellGroup, (group, cell) => ({
      group,
      vertices: [...mesh.cells.subarray(3 * cell, 3 * cell + 3)],
    }));
  const tiles = [...sidesAcross(mesh).entries()].flatMap(([side, other]) => {
    if (other !== OPEN) return [];
    const vertices = verticesOfSide(mesh, side);
    const corners = vertices.map((vertex) => pointOf(mesh, vertex));
    const { normal } = normalOf(corners);
    if (dot(normal, VIEW.toward) <= 0) return [];
    return {
      vertices,
      group: mesh.cellGroup[cellOfSide(mesh, side)],
      shade: DARKEST * (1 - Math.max(0, dot(normal, LIGHT))),
      near: dot(centreOf({ corners }), VIEW.toward),
    };
  });
  return tiles.sort((a, b) => a.near - b.near);
}

/** `colours` go with the mesh's groups. The sides of `marked` show through the ground. */
export function paint(
  canvas: HTMLCanvasElement,
  mesh: GmshMesh,
  tiles: Tile[],
  colours: string[],
  marked: Group | null,
): void {
  const pen = canvas.getContext('2d');
  if (!pen) return;
  const { width, height } = canvas;
  const points = Array.from({ length: mesh.vertices.length / mesh.dimension }, (_, vertex) => {
    const point = pointOf(mesh, vertex);
    return mesh.dimension === 2 ? point : [dot(point, VIEW.right), dot(point, VIEW.up)];
  });
  const [left, bottom, right, top] = boxAround(points);
  const scale = (1 - 2 * MARGIN) * Math.min(width / (right - left), height / (top - bottom));
  const trace = (vertices: number[]): void => {
    pen.beginPath();
    for (const [x, y] of vertices.map((vertex) => points[vertex]))
      pen.lineTo(width / 2 + scale * (x - (left + right) / 2), height / 2 - scale * (y - (bottom + top) / 2));
    pen.closePath();
    pen.fill();
    pen.stroke();
  };
  pen.clearRect(0, 0, width, height);
  Object.assign(pen, {
    lineJoin: 'round',
    strokeStyle: EDGE,
    lineWidth: Math.min(1.5, 60 / Math.sqrt(tiles.length)),
  });
  for (const { vertices, group, shade } of tiles) {
    pen.fillStyle = colours[group];
    trace(vertices);
    if (!shade) continue;
    pen.fillStyle = `rgb(0 0 0 / ${shade})`;
    pen.fill();
  }
  Object.assign(pen, {
    strokeStyle: MARK.line,
    fillStyle: MARK.fill,
    lineWidth: mesh.dimension === 2 ? 8 : 1.5,
  });
  for (let k = 0; marked && k < marked.sides.length; k += mesh.dimension) {
    const vertices = marked.sides.slice(k, k + mesh.dimension);
    if (vertices.every((vertex) => vertex >= 0)) trace(vertices);
  }
}
