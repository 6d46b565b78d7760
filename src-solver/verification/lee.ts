/** The rates that Lee proves for the nonconforming formulation, and the inequality that they rest on. */
import { dot } from '../analysis/linear/combine';
import { describeUnknowns } from '../analysis/mixed/equations';
import { cutLoose } from '../analysis/linear-solver';
import { MixedProblem } from '../analysis/mixed/problem';
import type { SymmetricMatrix } from '../fem/assemble';
import { continuous, type MixedElement } from '../fem/mixed/elements';
import { normOf } from '../fem/mixed/space';
import { taiWinther } from '../fem/mixed/tai-winther';
import { nonconforming } from '../formulations/nonconforming';
import { DirectSolver } from '../linear/direct-solver';
import { multiply } from '../linear/multiply';
import type { Mesh } from '../mesh/mesh';
import { soilProperties, type SoilProperties } from '../model/properties';
import { exactConditions, marchExactly, plainGround, type Term } from './mixed-exact';
import { derivative, strongForm, type Scalar } from './strong-form';
import { check, checkOrder, type Check, type Study } from './study';
import { unitBox } from './unit-box';

type Dimension = 2 | 3;
type Norm = '∇u' | 'p' | 'z';
type Errors = Record<Norm, number>;

/** With a shear modulus of 1. */
interface Setting {
  lambda: number;
  storage: number;
  permeability: number;
}

const TOLERANCE = 0.1;
const NORMS: Norm[] = ['∇u', 'p', 'z'];
const ORDINARY: Setting = { lambda: 1, storage: 1, permeability: 1 };
const STIFF: Setting = { lambda: 1e4, storage: 1e-4, permeability: 1 };
const LIMIT: Setting = { lambda: 1e8, storage: 0, permeability: 1 };
const UNDRAINED: Setting = { lambda: 1, storage: 0, permeability: 1e-8 };

function soilOf({ lambda, storage, permeability }: Setting): SoilProperties {
  const nu = lambda / (2 * (lambda + 1));
  const flow = { kh: permeability, kv: permeability / 2, biotCoefficient: 0.9, storage };
  return soilProperties({ model: 'elastic', E: 2 * (1 + nu), nu, ...flow }, 1);
}

/** Shear waves, and a change of volume that falls as λ grows so that the stress stays bounded. It is linear in time. */
function waves(dimension: Dimension, { lambda, biotCoefficient }: SoilProperties): Term {
  const phase: Scalar = ([x, y, z = 0]) => x + 2 * y - z + 0.3;
  const shear: Scalar[] = [
    (x) => 2 * Math.sin(phase(x)) + Math.cos(2 * x[1]),
    (x) => Math.sin(2 * x[0]) - Math.sin(phase(x)),
    (x) => Math.cos(2 * x[0] - x[1]),
  ];
  const pressure: Scalar = ([x, y, z = 0]) => Math.sin(1.5 * x - 2 * y + z + 0.7);
  return {
    displacement: shear
      .slice(0, dimension)
      .map((part, axis) => (x) => part(x) + Math.exp(x[axis]) / (1 + lambda)),
    pressure,
    isotropicStress: (x) =>
      (lambda / (1 + lambda)) * x.reduce((sum, along) => sum + Math.exp(along), 0) -
      biotCoefficient * pressure(x),
    growth: (time) => time,
    growthRate: () => 1,
  };
}

/** At time 1, in L². The base is held and the side x = 0 is drained; the rest have the exact traction and flow. */
function errorsOf(mesh: Mesh, soil: SoilProperties, exact: Term, steps: number): Errors {
  const { dimension } = mesh;
  const problem = new MixedProblem(nonconforming(dimension), plainGround(mesh, [soil]));
  const conditions = exactConditions(problem, [exact], {
    isHeld: (middle) => middle[dimension - 1] === 0,
    isDrained: (middle) => middle[0] === 0,
    degree: 2 * dimension,
  });
  const state = marchExactly(problem, conditions, { end: 1, steps });
  const gradient = exact.displacement.flatMap((part, _, all) =>
    all.map((__, axis) => derivative(part, axis)),
  );
  const valuesOf =
    (parts: Scalar[]) =>
    (x: number[]): number[] =>
      parts.map((part) => exact.growth(1) * part(x));
  const cells = (): ReturnType<typeof problem.space.overCells> => problem.space.overCells(2 * dimension);
  return {
    '∇u': normOf(cells(), state, ({ fields }) => fields.displacement.gradient, valuesOf(gradient)),
    p: normOf(cells(), state, ({ fields }) => fields.pressure.value, valuesOf([exact.pressure])),
    z: normOf(cells(), state, ({ fields }) => fields.flux.value, valuesOf(strongForm(exact, soil).flux)),
  };
}

/** The errors against the size of a cell. */
type Series = [size: number, errors: Errors][];

function refine(meshOf: (n: number) => Mesh, counts: number[], setting: Setting): Series {
  const soil = soilOf(setting);
  return counts.map((n) => {
    const mesh = meshOf(n);
    return [1 / n, errorsOf(mesh, soil, waves(mesh.dimension, soil), 2)];
  });
}

function firstOrder(
  name: string,
  series: Series,
  norms: Norm[] = NORMS,
  against: 'cell' | 'step' = 'cell',
): Check[] {
  return norms.map((norm) =>
    checkOrder(
      `order of ${norm}, ${name}`,
      series.map(([size, errors]) => [size, errors[norm]]),
      1,
      TOLERANCE,
      against,
    ),
  );
}

function inSpace(dimension: Dimension, counts: number[]): Check[] {
  const [ordinary, stiff, limit, undrained] = [ORDINARY, STIFF, LIMIT, UNDRAINED].map((setting) =>
    refine((n) => unitBox(dimension, n), setting === STIFF ? counts.slice(-1) : counts, setting),
  );
  const name = `${dimension}D`;
  return [
    ...firstOrder(`${name}, λ = 1, S = 1`, ordinary),
    ...firstOrder(`${name}, λ = 1e8, S = 0`, limit),
    // The bound on the flux is not uniform in the permeability.
    ...firstOrder(`${name}, λ = 1, S = 0, κ = 1e-8`, undrained, ['∇u', 'p']),
    ...NORMS.map((norm) =>
      check(
        `error of ${norm} at λ = 1e8, S = 0 over that at λ = 1e4, S = 1e-4, ${name}`,
        limit.at(-1)![1][norm] / stiff[0][1][norm],
        1,
        0.01,
      ),
    ),
  ];
}

/** The elements hold a uniform strain and pressure exactly, so all the error is the steps'. */
function inTime(): Check[] {
  const exact: Term = {
    displacement: [([x, y]) => x + y, ([x, y]) => 2 * y - x],
    pressure: () => 1,
    growth: Math.sin,
    growthRate: Math.cos,
  };
  const soil = soilOf({ ...ORDINARY, storage: 0 });
  const series: Series = [16, 32, 64].map((steps) => [
    1 / steps,
    errorsOf(unitBox(2, 2), soil, exact, steps),
  ]);
  return firstOrder('backward Euler steps, S = 0', series, NORMS, 'step');
}

/** The unit square with the row of cells above its middle squeezed to be `flatness` times as long as high. */
function withSeam(n: number, flatness: number): Mesh {
  const mesh = unitBox(2, n);
  const lost = (1 - 1 / flatness) / n;
  const vertices = mesh.vertices.map((y, i) => (i % 2 === 1 && y > 0.5 + 0.5 / n ? y - lost : y));
  return { ...mesh, vertices };
}

function onFlatCells(flatness: number, counts: number[]): Check[] {
  const series = refine((n) => withSeam(n, flatness), counts, { ...ORDINARY, storage: 0 });
  return firstOrder(`a row of cells ${flatness} times as long as high`, series, ['∇u', 'p']);
}

/** The largest ‖∇v‖ / ‖ε(v)‖ on the unit box, on rollers where a coordinate is 0 and otherwise free, by the power method. */
function kornConstant(element: MixedElement, dimension: Dimension, n: number): number {
  const problem = new MixedProblem<'v'>(
    {
      fields: { v: { element, sign: 1 } },
      roles: { surfaceDisplacement: 'v', displacement: 'v', surfacePressure: 'v', pressure: 'v' },
      inCell(form, cell) {
        const at = cell.inside(2 * element.degree - 2);
        form.instant.square(at, 1, at.fields.v.strain);
        form.flow.square(at, 1, at.fields.v.gradient);
      },
      shown: (_, { fields }) => ({ displacement: fields.v.value, pressure: fields.v.divergence }),
    },
    plainGround(unitBox(dimension, n), [soilOf(ORDINARY)]),
  );
  const { space } = problem;
  const isHeld = new Uint8Array(space.size);
  for (let axis = 0; axis < dimension; axis++) {
    for (const { unknown, samples } of space.freedomsOn(
      'v',
      space.outerSides((middle) => middle[axis] === 0),
    ))
      if (samples.some(({ weights }) => weights[axis] !== 0)) isHeld[unknown] = 1;
  }
  const { instant: strain, flow: gradient } = problem.assemble(Int32Array.from(isHeld.keys()));
  const unknowns = describeUnknowns(space);
  cutLoose(strain, isHeld, unknowns.signs);
  const times = ({ pattern, values }: SymmetricMatrix, v: Float64Array): Float64Array => {
    const product = new Float64Array(v.length);
    multiply(pattern, values, v, product);
    return product.map((value, i) => (isHeld[i] ? 0 : value));
  };
  const solver = new DirectSolver(strain.pattern, unknowns);
  try {
    const factor = solver.factorise(strain.values);
    const v = Float64Array.from(isHeld, (held, i) => (held ? 0 : Math.sin(i * i)));
    // Sixty turns multiply v by far too little to overflow.
    for (let turn = 0; turn < 60; turn++) factor.solve(times(gradient, v), v);
    return Math.sqrt(dot(v, times(gradient, v)) / dot(v, times(strain, v)));
  } finally {
    solver.dispose();
  }
}

/** An element that fails the inequality has a constant of order −1 in the size of a cell, or an infinite one. */
function korn(dimension: Dimension, counts: number[]): Check[] {
  const constants = counts.map((n): [number, number] => [
    1 / n,
    kornConstant(taiWinther(dimension), dimension, n),
  ]);
  const conforming = kornConstant(continuous(dimension, 2, dimension), dimension, counts.at(-1)!);
  return [
    checkOrder(`order of Korn's constant on rollers, ${dimension}D`, constants, 0, TOLERANCE),
    check(
      `Korn's constant over that of conforming quadratics, ${dimension}D`,
      constants.at(-1)![1] / conforming,
      1,
      0.25,
    ),
  ];
}

export const lee: Study = {
  name: 'lee',
  title: 'The nonconforming formulation converges however large λ is and however small the storage',
  source: `Lee, "Guaranteed locking-free finite element methods for Biot's consolidation model in poroelasticity"`,
  long: true,
  run: () => [
    ...inSpace(2, [4, 8, 16, 32]),
    ...inSpace(3, [2, 3, 4]),
    ...inTime(),
    ...[100, 1e6].flatMap((flatness) => onFlatCells(flatness, [8, 16, 32])),
    ...korn(2, [4, 8, 16]),
    ...korn(3, [2, 4, 6]),
  ],
  quick: () => [
    ...firstOrder(
      '2D, λ = 1e8, S = 0',
      refine((n) => unitBox(2, n), [4, 8], LIMIT),
    ),
    ...inTime(),
    ...korn(2, [4, 8]),
  ],
};
