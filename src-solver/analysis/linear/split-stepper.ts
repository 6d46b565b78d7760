/**
 * The decoupled step of the multiphysics formulation (Feng, Ge and Li, θ = 0), in two solves:
 *
 *   1. Stokes: uⁿ⁺¹ and ξⁿ⁺¹ under the new loads, with the water ηⁿ of the step before. It shows p = κ₁ξⁿ⁺¹ + κ₂ηⁿ.
 *   2. Diffusion: ηⁿ⁺¹ with ξⁿ⁺¹ held, solved for δ = κ₂(ηⁿ⁺¹ − ηⁿ), which is continuous between soils.
 *
 * What lags is y = −(η, q), for each q that is continuous and zero on drained faces. In one sealed soil that is all of
 * η. On a drained face or between soils the rest of η follows ξ within the Stokes problem, so that p is right there:
 * were it to lag too, each step would multiply its error by about 2G/λ, however short the step.
 */
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { waterDiffusion } from '../../formulations/multiphysics';
import { addScaled } from '../../linear/vectors';
import { mixedEquations } from '../mixed/equations';
import { MixedProblem } from '../mixed/problem';
import { System, type Amounts, type Equations } from '../system';
import { dot } from './combine';

/** So many steps of Lanczos's method find the top of a spectrum to well within this share of its width. */
const LANCZOS_STEPS = 50;
const LANCZOS_MARGIN = 0.02;
/** This share of its diagonal makes the flow matrix definite in sealed ground. */
const LEAK = 1e-6;

const NONE: Amounts = () => 0;

export class SplitStepper {
  private readonly stokes: System;
  private readonly diffusion: System;
  private readonly rate: Float64Array;
  private readonly supply: Float64Array;
  private readonly change: Float64Array;

  /** It shares the solver of `equations`, which must be those of `problem`. */
  constructor(
    private readonly equations: Equations,
    { space, ground }: MixedProblem,
  ) {
    const { offset, size } = space.fields.pressure;
    const scalar = mixedEquations(new MixedProblem(waterDiffusion(ground.mesh.dimension), ground), {
      masterOf: Int32Array.from({ length: size }, (_, unknown) => unknown),
      fixed: equations.drained.map((unknown) => unknown - offset),
      actions: [],
    });
    [this.stokes, this.diffusion] = [equations, scalar].map(
      (each) => new System({ ...each, heldWhenUndrained: each.held }),
    );
    [this.rate, this.supply, this.change] = [this.stokes, this.diffusion, this.diffusion].map((system) =>
      system.vector(),
    );
  }

  get factorisations(): number {
    return this.stokes.factorisations + this.diffusion.factorisations;
  }

  /** Finds the state x that holds the water y. */
  solveStokes(amounts: Amounts, y: Float64Array, x: Float64Array): Float64Array {
    return this.stokes.solve(0, amounts, y, x);
  }

  /** Takes the water y on by τ days from the state x. */
  diffuse(tau: number, amounts: Amounts, x: Float64Array, y: Float64Array): void {
    const { diffusion, supply, change, equations } = this;
    const [rate, water] = [
      equations.pressures(this.stokes.rate(amounts, x, this.rate)),
      equations.pressures(y),
    ];
    for (let i = 0; i < supply.length; i++) supply[i] = tau * rate[i];
    addScaled(water, 1, supply);
    diffusion.solve(tau, NONE, supply, change);
    addScaled(water, tau, diffusion.rate(NONE, change, supply));
  }

  /**
   * The longest step under which no error grows, days, a little on the safe side. Let K be the flow matrix, and let R
   * and R₂ give the pressure of some water in the Stokes problem and with ξ held. A step multiplies the water by
   * I − (R₂ + K⁻¹/τ)⁻¹R, so it is stable if and only if τ·λ ≤ 2 for the largest eigenvalue λ of (R − 2R₂)K.
   */
  stableStep(): number {
    const rates = this.ritzValues();
    const [least, most] = [Math.min(...rates), Math.max(...rates)];
    const bound = most + LANCZOS_MARGIN * (most - least);
    return bound > 0 ? 2 / bound : Infinity;
  }

  dispose(): void {
    this.stokes.forget(0);
    this.diffusion.dispose();
  }

  /** Lanczos's estimates of the eigenvalues of (R − 2R₂)K, which is symmetric in the inner product of K. */
  private ritzValues(): number[] {
    const { stokes, diffusion, equations } = this;
    const { flow, held } = diffusion.equations;
    const diagonal = diffusion.vector().map((_, i) => -flow.values[flow.pattern.start[i]]);
    const outflow = (p: Float64Array): Float64Array =>
      diffusion.rate(NONE, p, diffusion.vector()).map((part, i) => part + LEAK * diagonal[i] * p[i]);
    const [x, y] = [stokes.vector(), stokes.vector()];
    const excess = (water: Float64Array): Float64Array => {
      equations.pressures(y).set(water);
      const whole = equations.pressures(this.solveStokes(NONE, y, x));
      return diffusion.solve(0, NONE, water, diffusion.vector()).map((part, i) => 2 * part - whole[i]);
    };

    let previous = diffusion.vector();
    // Any start will do that has something of every mode.
    let next: Float64Array = diagonal.map((entry, i) => Math.sin((i + 1) ** 2) / Math.sqrt(entry));
    for (const unknown of held) next[unknown] = 0;
    const [along, across]: number[][] = [[], []];
    while (along.length < Math.min(LANCZOS_STEPS, diffusion.size - held.length)) {
      const flows = outflow(next);
      const norm = Math.sqrt(dot(next, flows));
      if (!(norm > 1e-10 * Math.abs(along[0] ?? 0))) break;
      const [current, water] = [next, flows].map((vector) => vector.map((part) => part / norm));
      next = excess(water);
      across.push(norm);
      along.push(dot(next, water));
      addScaled(next, -along[along.length - 1], current);
      addScaled(next, -norm, previous);
      previous = current;
    }
    if (along.length === 0) return [0];
    const rows = along.map((entry, i) =>
      along.map((_, j) => (i === j ? entry : Math.abs(i - j) === 1 ? across[Math.max(i, j)] : 0)),
    );
    return new EigenvalueDecomposition(new Matrix(rows), { assumeSymmetric: true }).realEigenvalues;
  }
}
