/** The direct solver or the iterative one, behind one way of asking for a factor. */
import { assemble, type Form, type SymmetricMatrix } from '../fem/assemble';
import { CellValues } from '../fem/cell-values';
import type { BiotSpace, Ground } from '../formulations/formulation';
import { DirectSolver, type Factor, type SolverPlan } from '../linear/direct-solver';
import { MAX_MEMORY_BYTES } from '../linear/engine';
import { IterativeSolver } from '../linear/iterative/iterative-solver';
import type { Pattern } from '../linear/pattern';
import type { Model } from '../model/schema';
import type { Conditions } from './conditions';
import { requireAddressable } from './forecast';

/** With "auto" the unknowns are ordered for the direct solver, which is kept if its factors fit. */
export type SolverChoice = Model['method']['solver'];

export class LinearSolver {
  /** Of the largest factor: the whole matrix's, or the iterative solver's coarse one. */
  readonly plan: SolverPlan;
  private readonly signs: Int8Array;
  private readonly chosen: DirectSolver | IterativeSolver;

  /** The direct solver must have room for so many `factors` at once. Throws InputError if the mesh is too large. */
  constructor(
    private readonly pattern: Pattern,
    { ground, space }: { ground: Ground; space: BiotSpace },
    { masterOf, fixed }: Pick<Conditions, 'masterOf' | 'fixed'>,
    choice: SolverChoice,
    factors: number,
  ) {
    const unknowns = space.describeUnknowns();
    const bytes = ({ plan }: { plan: SolverPlan }, count: number): number =>
      count * plan.factorBytes + plan.workBytes;
    this.signs = unknowns.signs;
    // Supports and ties hold in every step and stage; a drained face does not.
    const loose = Uint8Array.from(masterOf, (master, unknown) => (master === unknown ? 0 : 1));
    for (const unknown of fixed) if (unknown < space.fields.displacement.size) loose[unknown] = 1;
    const direct = choice === 'iterative' ? null : new DirectSolver(pattern, { ...unknowns, loose });
    if (direct && (choice === 'direct' || bytes(direct, factors) <= MAX_MEMORY_BYTES)) {
      requireAddressable('direct', bytes(direct, factors), space.size);
      this.chosen = direct;
    } else {
      const { components: dimension, positions, size } = space.fields.displacement;
      this.chosen = new IterativeSolver(
        pattern,
        { dimension, positions, parents: parentsOf(space, masterOf) },
        assemble(space, compliance(ground, space), masterOf),
        unknowns.positions.subarray(size * dimension),
      );
      requireAddressable('iterative', bytes(this.chosen, 1), space.size);
    }
    this.plan = this.chosen.plan;
  }

  get isIterative(): boolean {
    return this.chosen instanceof IterativeSolver;
  }

  /** Overwrites `values`. If `checked`, throws SingularMatrixError; a preconditioner may be nearly singular. */
  factorise(values: Float64Array, held: Uint8Array, checked: boolean): Factor {
    const { chosen, pattern } = this;
    cutLoose({ pattern, values }, held, this.signs);
    if (chosen instanceof IterativeSolver) return chosen.factorise(values, held, checked);
    return checked ? chosen.factorise(values) : chosen.factoriseUnchecked(values);
  }

  dispose(): void {
    this.chosen.dispose();
  }
}

/** Leaves each held unknown alone in its row and column. */
export function cutLoose(
  { pattern: { start, rows }, values }: SymmetricMatrix,
  held: Uint8Array,
  signs: Int8Array,
): void {
  for (let k = 0; k < rows.length; k++) if (held[rows[k]]) values[k] = 0;
  for (let unknown = 0; unknown < held.length; unknown++) {
    if (held[unknown]) values.fill(0, start[unknown], start[unknown + 1])[start[unknown]] = signs[unknown];
  }
}

/** The coarse level is the vertices, and the rigid plates. The middle of an edge follows its ends. */
function parentsOf({ fields, topology }: BiotSpace, masterOf: Int32Array): Int32Array {
  const { components, size } = fields.displacement;
  const firstEdge = fields.pressure.size;
  const parents = new Int32Array(2 * size);
  for (let unknown = 0; unknown < size; unknown++) {
    const edge = Math.floor(unknown / components) - firstEdge;
    for (let side = 0; side < 2; side++) {
      const end = edge < 0 ? unknown : topology.edges[2 * edge + side] * components + (unknown % components);
      parents[2 * unknown + side] = masterOf[end];
    }
  }
  for (let unknown = 0; unknown < size; unknown++) {
    const master = masterOf[unknown];
    if (master !== unknown) parents.fill(master, 2 * master, 2 * master + 2);
  }
  return parents;
}

/** (α²p/Eoed, q): the water that the skeleton gives up. In ground without bounds it is exactly B K⁻¹ Bᵀ. */
function compliance(ground: Ground, { fields: { pressure } }: BiotSpace): Form {
  const point = new CellValues(ground, pressure.element.rule);
  const q = point.shapesOf(pressure.element);
  const { count } = q;

  function integrate(cell: number, local: Float64Array): void {
    if (cell % pressure.element.span) return;
    const { biotCoefficient, Eoed } = ground.soils[ground.mesh.cellRegion[cell]];
    point.moveToCell(cell);
    for (let k = 0; k < point.pointCount; k++) {
      point.moveToPoint(k);
      const weight = (biotCoefficient ** 2 / Eoed) * point.measure;
      for (let i = 0; i < count; i++)
        for (let j = 0; j <= i; j++) local[i * count + j] += weight * q.value[i] * q.value[j];
    }
  }
  return { fields: [pressure], integrate };
}
