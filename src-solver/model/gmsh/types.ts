import { InputError } from '../problems';

/** A physical group. Its dimension and its tag identify it together. */
export interface Group {
  dimension: number;
  /** 0 gathers the cells that are in no group. */
  tag: number;
  /** As in the file, or else such as "Surface 3". */
  name: string;
  /** As the file counts them, before any is split. */
  elements: number;
  /** In a group one dimension below the mesh: `dimension + 1` vertices for each side of a cell. */
  sides: number[];
}

/** Triangles or tetrahedra, in the file's own coordinates and units. */
export interface GmshMesh {
  name: string;
  version: string;
  binary: boolean;
  dimension: 2 | 3;
  /** In the file, with those that are not corners. */
  nodes: number;
  /** How many of each kind the file has. */
  elements: Record<string, number>;
  vertices: Float64Array;
  /** Ordered for positive volume. */
  cells: Int32Array;
  /** For each cell, its index in `groups`. */
  cellGroup: Int32Array;
  groups: Group[];
  /** What was changed in reading. */
  notes: string[];
}

export const GMSH_LIMITS = { groups: 1000, groupsOfEntity: 20 };

export function groupKey({ dimension, tag }: Pick<Group, 'dimension' | 'tag'>): string {
  return `${dimension}:${tag}`;
}

export function refusal(message: string): InputError {
  return new InputError([{ path: [], message }]);
}
