import { CellMatrix } from '../../fem/cell-matrix';
import { IncrementalFlow } from '../../formulations/incremental-flow';
import { IncrementalSkeleton } from '../../formulations/incremental-skeleton';
import { SoilPoints } from '../../formulations/soil-points';
import type { Discretisation } from '../discretise';
import type { Layout } from './layout';

/** The ground as it stands after the last accepted step, and its answer to a trial of the next. */
export class Body {
  readonly x: Float64Array;
  readonly points: SoilPoints;
  /** The derivative of `internal` + τ·`flow`, as last found. */
  readonly tangent: CellMatrix;
  /** From the last trial: the internal forces, kN, and in the rows of flow the water squeezed out, m³. */
  readonly internal: Float64Array;
  /** From the last trial: the water that flows to each node, m³/day. */
  readonly flow: Float64Array;
  /** From the last tangent: τ times each node's conductance, m³/kPa. */
  readonly conductance: Float64Array;

  private readonly skeleton: IncrementalSkeleton;
  private readonly seepage: IncrementalFlow;
  private readonly change: Float64Array;
  private readonly local: Float64Array;
  /** The part of the tangent that is linear soil's skeleton, and what it was found for. */
  private kept?: { values: Float64Array; layout: Layout; moduli: number[] };

  constructor(
    readonly discretisation: Discretisation,
    public layout: Layout,
  ) {
    const { formulation, ground, space } = discretisation;
    const vector = (): Float64Array => new Float64Array(space.size);
    [this.x, this.internal, this.flow, this.conductance, this.change] = [
      vector(),
      vector(),
      vector(),
      vector(),
      vector(),
    ];
    this.points = new SoilPoints(ground.mesh, space.fields.displacement.element);
    this.tangent = new CellMatrix(space, layout.conditions.masterOf);
    this.skeleton = new IncrementalSkeleton(formulation, ground, space, this.tangent, this.points);
    this.seepage = new IncrementalFlow(ground, space, this.tangent, this.points);
    this.local = new Float64Array(this.tangent.width ** 2);
  }

  /** The Darcy velocity in each cell in the last trial with flow, m/day. */
  get flux(): Float64Array {
    return this.seepage.flux;
  }

  /** Tries a step of so many days to `x`. False if the soil cannot follow it. */
  attempt(x: Float64Array, days: number, flowing: boolean): boolean {
    const { change, layout, internal } = this;
    const { cellRegion } = this.discretisation.ground.mesh;
    for (let i = 0; i < x.length; i++) change[i] = x[i] - this.x[i];
    internal.fill(0);
    for (let cell = 0; cell < cellRegion.length; cell += this.points.span) {
      const region = layout.regions[cellRegion[cell]];
      if (region.state !== 'absent' && !this.skeleton.addResidual(cell, region, x, change, days, internal))
        return false;
    }
    if (flowing) this.findFlow(x);
    else this.flow.fill(0);
    return true;
  }

  findFlow(x: Float64Array): void {
    const { layout, flow } = this;
    const { cellRegion } = this.discretisation.ground.mesh;
    flow.fill(0);
    for (let cell = 0; cell < cellRegion.length; cell += this.points.span) {
      const region = layout.regions[cellRegion[cell]];
      if (region.porous) this.seepage.add(cell, region, layout.cellDrains[cell], x, flow, 0, null);
    }
    for (const { from, to, conductance } of layout.drains.flatMap((works) => works?.pipes ?? [])) {
      const passing = conductance * (x[from] - x[to]);
      flow[from] -= passing;
      flow[to] += passing;
    }
  }

  /** Finds the tangent at the last trial, which must have been at `x`. */
  findTangent(x: Float64Array, tau: number, stiffening: number): void {
    const { layout, local, tangent, conductance } = this;
    const { cellRegion, dimension } = this.discretisation.ground.mesh;
    const { width, unknowns } = tangent;
    const firstPressure = this.discretisation.space.fields.displacement.element.nodes.length * dimension;
    this.startTangent();
    conductance.fill(0);
    for (let cell = 0; cell < cellRegion.length; cell += this.points.span) {
      const region = layout.regions[cellRegion[cell]];
      const flows = region.porous && tau > 0;
      const isKept = region.law.linear;
      if (region.state === 'absent' || (isKept && !flows)) continue;
      local.fill(0, isKept ? firstPressure * width : 0);
      if (flows) {
        this.seepage.add(cell, region, layout.cellDrains[cell], x, null, tau, local);
        for (let i = firstPressure; i < width; i++)
          conductance[unknowns[cell * width + i]] -= local[i * width + i];
      }
      if (isKept) {
        tangent.addCell(cell, local, firstPressure, region.decayPerStrain ? 0 : firstPressure);
      } else {
        this.skeleton.addTangent(cell, region, stiffening, local);
        tangent.addCell(cell, local);
      }
    }
    for (const pipe of layout.drains.flatMap((works) => works?.pipes ?? [])) {
      for (const [here, there] of [
        [pipe.from, pipe.to],
        [pipe.to, pipe.from],
      ]) {
        tangent.add(here, here, -tau * pipe.conductance);
        tangent.add(here, there, tau * pipe.conductance);
        conductance[here] += tau * pipe.conductance;
      }
    }
  }

  /** Takes the last trial, which must have been at `x`. */
  accept(x: Float64Array): void {
    this.x.set(x);
    this.points.accept();
  }

  /** Does something to the ground, and then puts it back as it was. */
  imagine<Result>(action: () => Result): Result {
    const arrays = [this.x, this.points.state, this.points.strain, this.flux];
    const copies = arrays.map((array) => array.slice());
    try {
      return action();
    } finally {
      arrays.forEach((array, i) => array.set(copies[i]));
      this.points.forgetTrial();
    }
  }

  /** Sets the tangent to the skeleton of the linear soil, which changes only with the layout or, in creep, the step. */
  private startTangent(): void {
    const { layout, local, tangent, points, kept } = this;
    const { cellRegion } = this.discretisation.ground.mesh;
    const isKept = layout.regions.map(({ state, law }) => state !== 'absent' && law.linear);
    const size = points.width ** 2;
    const moduli = isKept.flatMap((linear, region) => {
      const cell = linear ? cellRegion.indexOf(region) : -1;
      const first = points.firstOf(cell) * size;
      return cell < 0 ? [] : [...points.tangent.subarray(first, first + size)];
    });
    if (kept?.layout === layout && moduli.every((modulus, i) => modulus === kept.moduli[i]))
      return tangent.reset(kept.values);

    tangent.reset();
    if (moduli.length === 0) return;
    for (let cell = 0; cell < cellRegion.length; cell += points.span) {
      if (!isKept[cellRegion[cell]]) continue;
      this.skeleton.addTangent(cell, layout.regions[cellRegion[cell]], 0, local.fill(0));
      tangent.addCell(cell, local);
    }
    this.kept = { values: tangent.save(kept?.values), layout, moduli };
  }
}
