/** What the geometry of a section and of a block are both traced from. */
import { DRAWING_UNITS, type DrawingUnit } from '../cad/types';
import {
  cellOfSide,
  OPEN,
  piecesOf,
  pointOf,
  sidesAcross,
  verticesOfSide,
  type Simplices,
} from '../imported/sides';
import { rangeOf } from '../facets';
import { LIMITS } from '../limits';
import type { ModelInput } from '../schema';
import { formatCount, quote } from '../wording';
import { refusal, type GmshMesh, type Group } from './types';

/** Cells of one group that are joined up. */
export interface Body {
  group: Group;
  cells: number[];
  /** The sides round it. */
  skin: number[];
}

export interface Survey {
  /** In metres. */
  mesh: Simplices;
  across: Int32Array;
  bodies: Body[];
  /** The least and the greatest coordinate along each axis. */
  ranges: [number, number][];
  /** A point this near a line or a plane is on it, m. */
  slack: number;
  /** The sides of cells that make up a group. Throws InputError if it has any other element. */
  sidesOf(group: Group): number[];
}

export type Shape = Omit<NonNullable<ModelInput['regions']>[number], 'name' | 'material'>;
export type Where = Pick<NonNullable<ModelInput['loads']>[number], 'on' | 'area'>;

/** The model's ordinary geometry that a mesh stands for. */
export interface Traced {
  regions: { group: Group; shape: Shape }[];
  extent?: ModelInput['extent'];
  placesOf(group: Group): Where[];
}

const SLACK = 1e-7;

/** Throws InputError. */
export function surveyOf(file: GmshMesh, unit: DrawingUnit): Survey {
  const { dimension, cells, cellGroup, groups } = file;
  const scale = DRAWING_UNITS[unit].metres;
  const mesh = { dimension, cells, vertices: file.vertices.map((x) => Number((x * scale).toPrecision(14))) };
  const across = sidesAcross(mesh);
  const groupAt = (side: number): number => cellGroup[cellOfSide(mesh, side)];
  const isWithin = (side: number): boolean => across[side] > OPEN && groupAt(side) === groupAt(across[side]);
  const pieces = piecesOf(mesh, across, isWithin);
  if (pieces.length > LIMITS.regions) {
    throw refusal(
      `The groups of ${file.name} fall into ${formatCount(pieces.length)} separate pieces, and the limit is ${LIMITS.regions}. Its cells may not share their nodes: use Coherence Mesh in Gmsh.`,
    );
  }
  const corners = [...Array(dimension + 1).keys()];
  const bodies = pieces
    .sort((a, b) => cellGroup[a[0]] - cellGroup[b[0]])
    .map((piece) => ({
      group: groups[cellGroup[piece[0]]],
      cells: piece,
      skin: piece
        .flatMap((cell) => corners.map((k) => cell * corners.length + k))
        .filter((side) => !isWithin(side)),
    }));
  const points = Array.from({ length: mesh.vertices.length / dimension }, (_, vertex) =>
    pointOf(mesh, vertex),
  );
  const ranges = points[0].map((_, axis) => rangeOf(points, axis));

  const sidesOf = (group: Group): number[] => {
    const keyOf = (vertices: number[]): string => String(vertices.sort((a, b) => a - b));
    const wanted = new Set<string>();
    for (let k = 0; k < group.sides.length; k += dimension)
      wanted.add(keyOf(group.sides.slice(k, k + dimension)));
    const isUsed = new Set(group.sides);
    const sides = [...across.keys()].filter((side) => {
      const vertices = verticesOfSide(mesh, side);
      return vertices.every((vertex) => isUsed.has(vertex)) && wanted.delete(keyOf(vertices));
    });
    if (wanted.size === 0 && group.sides.length === dimension * group.elements) return sides;
    throw refusal(
      `The group ${quote(group.name)} does not follow the sides of the cells. Embed it in the ground in Gmsh, or leave it unused.`,
    );
  };
  const slack = SLACK * Math.max(...ranges.map(([low, high]) => high - low));
  return { mesh, across, bodies, ranges, slack, sidesOf };
}
