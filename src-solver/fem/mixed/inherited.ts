/** A field that lives on a coarser mesh than the others. */
import { cellCount, type Mesh } from '../../mesh/mesh';
import { Cells, type Simplex } from './cells';
import { cornersOf, type MixedElement } from './elements';
import { Field } from './field';

/** How many cells of a subdivided mesh make up one of its parent's. */
export function childCount(mesh: Mesh): number {
  return cellCount(mesh) / cellCount(mesh.parent ?? mesh);
}

/** An element on the parent of a subdivided mesh, as the children see it: each has its parent's functions and unknowns. */
export function inherited(element: MixedElement, mesh: Mesh): MixedElement {
  if (!mesh.parent) return element;
  const parents = new Cells(mesh.parent);
  const field = new Field(parents, { element, sign: 1 }, 0);
  const children = childCount(mesh);
  const all = cornersOf(mesh.dimension);
  // The corners of a child are at whole fractions of its parent, so rounding makes them exact.
  const cornersWithin = (child: Simplex, parent: Simplex): number[][] =>
    child.corners.map((corner) =>
      barycentric(parent, corner).map((share) => Math.round(share * children) / children),
    );
  let last: { child: Simplex; parent: Simplex; corners: number[][] } | null = null;
  const familyOf = (child: Simplex): { parent: Simplex; corners: number[][] } => {
    if (last?.child !== child) {
      const cell = Math.floor(child.cell / children);
      const parent = last?.parent.cell === cell ? last.parent : parents.simplex(cell);
      last = { child, parent, corners: cornersWithin(child, parent) };
    }
    return last;
  };
  return {
    degree: element.degree,
    components: element.components,
    isDual: element.isDual,
    places: field.places,
    numbers: (cell) => [...field.unknownsOf(Math.floor(cell / children))],
    span(child, point) {
      const { parent, corners } = familyOf(child);
      return element.span(
        parent,
        all.map((i) => point.reduce((sum, share, k) => sum + share * corners[k][i], 0)),
      );
    },
    freedoms(child) {
      const { parent, corners } = familyOf(child);
      return element.freedoms(parent).map(({ on, samples }) => {
        // One that is on a corner or a side of the parent is on the child's only if the child has a piece of that.
        const shared = all.filter((k) => corners[k].every((share, i) => share === 0 || on.includes(i)));
        return {
          on: shared.length === on.length ? shared : all,
          samples: samples.map(({ point, weights }) => ({
            point: barycentric(child, parent.position(point)),
            weights,
          })),
        };
      });
    },
  };
}

function barycentric({ corners, gradients }: Simplex, position: number[]): number[] {
  return gradients.map((gradient, i) =>
    gradient.reduce((sum, part, axis) => sum + part * (position[axis] - corners[0][axis]), i === 0 ? 1 : 0),
  );
}
