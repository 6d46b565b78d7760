/** A formulation on meshed ground: its space, its cells, and its matrices. */
import type { Simplex } from '../../fem/mixed/cells';
import { Space } from '../../fem/mixed/space';
import { patternOf, sumBlocks, Terms, type Block } from '../../fem/mixed/terms';
import type { SymmetricMatrix } from '../../fem/assemble';
import type { View } from '../../fem/mixed/view';
import type { Ground } from '../../formulations/formulation';
import type { Cell, MixedFormulation } from '../../formulations/mixed';

export class MixedProblem<Name extends string = string> {
  readonly space: Space<Name>;

  constructor(
    readonly formulation: MixedFormulation<Name>,
    readonly ground: Ground,
  ) {
    this.space = new Space(ground.mesh, formulation.fields);
  }

  cell(simplex: Simplex): Cell<Name> {
    const { space, ground } = this;
    const { cell, dimension } = simplex;
    const region = ground.mesh.cellRegion[cell];
    const soil = ground.soils[region];
    const mobility = (view: View<Name>): ((point: number, axis: number) => number) => {
      const factors = view.measures.map(
        (_, k) => (ground.permeabilityFactor?.(region, view.position(k)) ?? 1) / ground.waterUnitWeight,
      );
      return (point, axis) => factors[point] * (axis === dimension - 1 ? soil.kv : soil.kh);
    };
    return {
      simplex,
      region,
      soil,
      coarseness: ground.coarseness[cell],
      inside: (degree) => space.view(simplex, degree),
      side: (opposite, degree) => space.view(simplex, degree, opposite),
      beyond: (opposite) => {
        const side = space.cells.across({ cell, opposite });
        return side && { cell: this.cell(space.cells.simplex(side.cell)), opposite: side.opposite };
      },
      mobility,
      resistance(view) {
        const along = mobility(view);
        return (point, axis) => 1 / along(point, axis);
      },
    };
  }

  /** M and A. The pattern of M holds that of A. */
  assemble(masterOf: Int32Array): Record<'instant' | 'flow', SymmetricMatrix> {
    const { formulation, space } = this;
    const form = { instant: new Terms(), flow: new Terms() };
    const [instant, flow]: Block[][] = [[], []];
    const groups: Int32Array[] = [];
    for (let cell = 0; cell < space.cells.count; cell++) {
      formulation.inCell(form, this.cell(space.cells.simplex(cell)));
      const [inInstant, inFlow] = [form.instant.take(), form.flow.take()];
      if (inInstant) instant.push(inInstant);
      if (inFlow) flow.push(inFlow);
      const unknowns = new Set([...(inInstant?.unknowns ?? []), ...(inFlow?.unknowns ?? [])]);
      if (unknowns.size > 0) groups.push(Int32Array.from(unknowns));
    }
    const flowGroups = flow.map(({ unknowns }) => unknowns);
    return {
      instant: sumBlocks(instant, patternOf(groups, masterOf), masterOf),
      flow: sumBlocks(flow, patternOf(flowGroups, masterOf), masterOf),
    };
  }
}
