import type { Mesh } from '../../mesh/mesh';
import type { CellSide } from '../../mesh/topology';
import { Cells, type Simplex } from './cells';
import { continuous, cornersOf, type Freedom, type MixedElement } from './elements';

/** A plane mesh cut into patches, and their outlines: its outer sides, and those between one patch and another. */
export class Outlines {
  private readonly cells: Cells;
  private readonly patches: Int32Array;
  private readonly vertices = new Set<number>();

  /** Each cell that `standsAlone` is a patch, and so is the rest of each region. */
  constructor(mesh: Mesh, standsAlone: (simplex: Simplex) => boolean) {
    const cells = (this.cells = new Cells(mesh));
    this.patches = mesh.cellRegion.map((region, cell) =>
      standsAlone(cells.simplex(cell)) ? -1 - cell : region,
    );
    for (const side of cells.sides()) {
      if (!this.hasSide(side)) continue;
      for (const vertex of cells.verticesOf(side.cell).toSpliced(side.opposite, 1)) this.vertices.add(vertex);
    }
  }

  hasSide(side: CellSide): boolean {
    const beyond = this.cells.across(side);
    return !beyond || this.patches[beyond.cell] !== this.patches[side.cell];
  }

  /** Whether a barycentric point of a cell lies on them. */
  hasPoint(cell: number, point: number[]): boolean {
    const on = cornersOf(2).filter((corner) => point[corner] > 0);
    if (on.length === 1) return this.vertices.has(this.cells.entity(cell, on));
    return on.length === 2 && this.hasSide({ cell, opposite: point.findIndex((share) => share <= 0) });
  }

  /** Lagrange's continuous element on them alone. All the nodes that are off them share one spare unknown. */
  continuous(degree: number, components: number): MixedElement {
    return this.numbered(continuous(2, degree, components), (cell, { samples }) =>
      this.hasPoint(cell, samples[0].point) ? 0 : null,
    );
  }

  /** An element with no tie across them. */
  broken(element: MixedElement): MixedElement {
    return this.numbered(element, (cell) => this.patches[cell]);
  }

  /** Cells share a degree of freedom only if they put it in the same group. Those in none are all one. */
  private numbered(
    element: MixedElement,
    groupOf: (cell: number, freedom: Freedom) => number | null,
  ): MixedElement {
    const { cells } = this;
    const freedoms = element.freedoms(cells.simplex(0));
    const places = freedoms.map(({ on }) => String(on));
    const slots = places.map((place, i) => places.slice(0, i).filter((other) => other === place).length);
    const known = new Map<string, number>();
    const numbers = (cell: number): number[] =>
      freedoms.map((freedom, i) => {
        const group = groupOf(cell, freedom);
        const key =
          group === null ? '' : [group, freedom.on.length, cells.entity(cell, freedom.on), slots[i]].join();
        if (!known.has(key)) known.set(key, known.size);
        return known.get(key)!;
      });
    return { ...element, numbers };
  }
}
