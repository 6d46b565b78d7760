import { cellCount, vertexCount } from '../mesh/mesh';
import { SIMPLEX_EDGES, type CellSide, type Topology } from '../mesh/topology';
import type { Element } from './element';

export interface FieldDeclaration {
  element: Element;
  components: number;
  /** The sign of the field's diagonal block: +1 where it minimises an energy, −1 where it is a constraint. */
  sign: 1 | -1;
}

/** One field on a mesh. Its unknowns run from `offset`, node by node, with the components side by side. */
export class FieldSpace {
  readonly element: Element;
  readonly components: number;
  readonly sign: 1 | -1;
  /** The element's nodes for each cell. Vertices keep their numbers, and edges follow. */
  readonly cellNodes: Int32Array;
  /** The coordinates of each node, m. */
  readonly positions: Float64Array;
  readonly size: number;

  constructor(
    { mesh, edges, cellEdges }: Topology,
    declaration: FieldDeclaration,
    readonly offset: number,
  ) {
    ({ element: this.element, components: this.components, sign: this.sign } = declaration);
    const { dimension, cells, vertices } = mesh;
    const { nodes } = this.element;
    const firstEdge = vertexCount(mesh);
    const edgesPerCell = SIMPLEX_EDGES[dimension].length;
    const edgeCount = nodes.some((node) => node.on === 'edge') ? edges.length / 2 : 0;
    this.size = (firstEdge + edgeCount) * this.components;

    const connected = this.element.connect?.(mesh);
    this.cellNodes = connected ?? new Int32Array(cellCount(mesh) * nodes.length);
    for (let cell = 0, k = 0; !connected && k < this.cellNodes.length; cell++) {
      for (const { on, index } of nodes) {
        this.cellNodes[k++] =
          on === 'vertex'
            ? cells[cell * (dimension + 1) + index]
            : firstEdge + cellEdges[cell * edgesPerCell + index];
      }
    }

    this.positions = new Float64Array((firstEdge + edgeCount) * dimension);
    this.positions.set(vertices);
    for (let edge = 0; edge < edgeCount; edge++) {
      for (let axis = 0; axis < dimension; axis++) {
        this.positions[(firstEdge + edge) * dimension + axis] =
          (vertices[edges[2 * edge] * dimension + axis] + vertices[edges[2 * edge + 1] * dimension + axis]) /
          2;
      }
    }
  }

  node(cell: number, local: number): number {
    return this.cellNodes[cell * this.element.nodes.length + local];
  }

  unknown(node: number, component: number = 0): number {
    return this.offset + node * this.components + component;
  }

  nodesOnSide({ cell, opposite }: CellSide): number[] {
    return this.element.nodes.flatMap((node, local) =>
      node.barycentric[opposite] ? [] : [this.node(cell, local)],
    );
  }

  /** This field's part of a vector of all the unknowns, as a view. */
  part(all: Float64Array): Float64Array {
    return all.subarray(this.offset, this.offset + this.size);
  }
}

/** Several fields on one mesh, numbered one after another. */
export class MixedSpace<Name extends string = string> {
  readonly fields = {} as Record<Name, FieldSpace>;
  readonly size: number = 0;

  constructor(
    readonly topology: Topology,
    declarations: Record<Name, FieldDeclaration>,
  ) {
    for (const name of Object.keys(declarations) as Name[]) {
      this.fields[name] = new FieldSpace(topology, declarations[name], this.size);
      this.size += this.fields[name].size;
    }
  }

  /** What the linear solver wants to know of each unknown. */
  describeUnknowns(): { signs: Int8Array; positions: Float64Array; dimension: number } {
    const { dimension } = this.topology.mesh;
    const signs = new Int8Array(this.size);
    const positions = new Float64Array(this.size * dimension);
    for (const field of Object.values<FieldSpace>(this.fields)) {
      signs.fill(field.sign, field.offset, field.offset + field.size);
      for (let i = 0; i < field.size; i++) {
        const node = Math.floor(i / field.components);
        for (let axis = 0; axis < dimension; axis++) {
          positions[(field.offset + i) * dimension + axis] = field.positions[node * dimension + axis];
        }
      }
    }
    return { signs, positions, dimension };
  }
}
