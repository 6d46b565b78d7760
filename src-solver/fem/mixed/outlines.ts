import type { Mesh } from '../../mesh/mesh';
import type { CellSide } from '../../mesh/topology';
import { Cells } from './cells';
import { continuous, cornersOf, type MixedElement } from './elements';

/** The outlines of a plane mesh's regions: its outer sides, and those between one region and another. */
export class Outlines {
  private readonly cells: Cells;
  private readonly vertices = new Set<number>();

  constructor(mesh: Mesh) {
    const cells = (this.cells = new Cells(mesh));
    for (const side of cells.sides()) {
      if (!this.hasSide(side)) continue;
      for (const vertex of cells.verticesOf(side.cell).toSpliced(side.opposite, 1)) this.vertices.add(vertex);
    }
  }

  hasSide(side: CellSide): boolean {
    const { cellRegion } = this.cells.mesh;
    const beyond = this.cells.across(side);
    return !beyond || cellRegion[beyond.cell] !== cellRegion[side.cell];
  }

  /** Whether a barycentric point of a cell lies on them. */
  hasPoint(cell: number, point: number[]): boolean {
    const on = cornersOf(2).filter((corner) => point[corner] > 0);
    if (on.length === 1) return this.vertices.has(this.cells.entity(cell, on));
    return on.length === 2 && this.hasSide({ cell, opposite: point.findIndex((share) => share <= 0) });
  }

  /** Lagrange's continuous element on them alone. All the nodes that are off them share one spare unknown. */
  continuous(degree: number, components: number): MixedElement {
    const { cells } = this;
    const element = continuous(2, degree, components);
    const freedoms = element.freedoms(cells.simplex(0));
    const slots = freedoms.map(
      ({ on }, i) => freedoms.slice(0, i).filter((other) => `${other.on}` === `${on}`).length,
    );
    const known = new Map<string, number>();
    const numbers = (cell: number): number[] =>
      freedoms.map(({ on, samples }, i) => {
        if (!this.hasPoint(cell, samples[0].point)) return 0;
        const key = `${on.length} ${cells.entity(cell, on)} ${slots[i]}`;
        if (!known.has(key)) known.set(key, known.size + 1);
        return known.get(key)!;
      });
    return { ...element, numbers };
  }
}
