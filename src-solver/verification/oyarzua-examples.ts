/** Examples 1 to 3 of Oyarzúa and others: each is one backward Euler step of unit length, with a chosen solution. */
import type { Action } from '../analysis/conditions';
import { MixedProblem } from '../analysis/mixed/problem';
import { normOf, type Quantity, type Space } from '../fem/mixed/space';
import { fourField, type FourFieldName } from '../formulations/four-field';
import { cellCount, type Mesh } from '../mesh/mesh';
import type { Method } from '../model/methods';
import { soilProperties, type SoilProperties } from '../model/properties';
import { exactConditions, marchExactly, plainGround } from './mixed-exact';
import { derivative, strongForm, type Chosen, type Scalar } from './strong-form';
import { unitBox } from './unit-box';

const { PI, sin, cos } = Math;

export type Choice = Pick<Method, 'order' | 'variant'>;

/** Gravity leaves the equations once the pressure is measured from the hydrostatic one. */
export interface Example extends Chosen {
  soil: SoilProperties;
  totalPressure: Scalar;
  /** Γu, by the middle of a side. The rest is Γp: drained, and loaded. */
  isHeld(middle: number[]): boolean;
  /** ∇u by rows, where differences will not do. */
  slopes?: Scalar[];
}

export interface Solution {
  problem: MixedProblem<FourFieldName>;
  state: Float64Array;
  /** As the paper counts them. */
  unknowns: number;
  /** Of u in H¹, φ in L², the flux in H(div) and p in L². */
  errors: number[];
}

function soilOf(E: number, nu: number, k: number, storage: number): SoilProperties {
  return soilProperties({ model: 'elastic', E, nu, k, biotCoefficient: 1, storage }, 1);
}

/** Example 1, on `rectangle`. */
export function smoothExample(nu: number, k: number = 1): Example {
  const soil = soilOf(100, nu, k, 1e-3);
  const pressure: Scalar = ([x, y]) => PI * sin(PI * x) * sin(PI * y) - y;
  return {
    soil,
    displacement: [
      ([x, y]) => 0.1 * (sin(PI * x) * cos(PI * y) + (x * x) / (2 * soil.lambda)),
      ([x, y]) => 0.1 * (-cos(PI * x) * sin(PI * y) + (y * y) / (2 * soil.lambda)),
    ],
    pressure,
    totalPressure: (x) => pressure(x) - 0.1 * (x[0] + x[1]),
    permeability: ([x, y]) => 1 + (sin(PI * x) * cos(PI * y)) ** 2,
    isHeld: ([x, y]) => x < 1e-9 || y > 1 - 1e-9,
  };
}

/** Example 2, on `planeL`. The displacement is harmonic and keeps its volume, so it needs no body force. */
export function cornerExample(): Example {
  const soil = soilOf(100, 0.35, 100, 0.01);
  const polar =
    (factor: number, power: number, wave: (angle: number) => number): Scalar =>
    ([x, y]) => {
      const angle = Math.atan2(y, x);
      return factor * Math.hypot(x, y) ** power * wave(power * (angle < -PI / 4 ? angle + 2 * PI : angle));
    };
  const slope = (sign: number, wave: (angle: number) => number): Scalar =>
    polar((sign * 2) / 3, -1 / 3, wave);
  return {
    soil,
    displacement: [polar(1, 2 / 3, sin), polar(1, 2 / 3, cos)],
    slopes: [slope(1, sin), slope(1, cos), slope(1, cos), slope(-1, sin)],
    pressure: () => 1,
    totalPressure: () => 1,
    known: { force: [() => 0, () => 0], content: () => soil.storage },
    isHeld: ([, y]) => y < 1 - 1e-9,
  };
}

/** Example 3, on `solidL`. The pressure is infinite on the line x = z = 1.05, just outside the re-entrant edge. */
export function edgeExample(): Example {
  const soil = soilOf(10, 0.4999, 0.05, 0.01);
  const { lambda, shearModulus: mu, kv, storage } = soil;
  const square = (x: number, z: number): number => (1.05 - x) ** 2 + (1.05 - z) ** 2;
  const steep = (x: number, z: number): number => (0.2 * (1.2 - z)) / square(x, z) ** 2;
  const pressure: Scalar = ([x, y, z]) =>
    x * z ** 4 - 30 * y ** 3 + z * z + (0.1 * (1.2 - z)) / square(x, z) + z;
  const gradient: Scalar[] = [
    ([x, , z]) => z ** 4 + (1.05 - x) * steep(x, z),
    ([, y]) => -90 * y * y,
    ([x, , z]) => 4 * x * z ** 3 + 2 * z + 1 - 0.1 / square(x, z) + (1.05 - z) * steep(x, z),
  ];
  const laplacian: Scalar = ([x, y, z]) =>
    12 * x * z * z - 180 * y + 2 + 2 * steep(x, z) - (0.4 * (1.05 - z)) / square(x, z) ** 2;
  const dilation: Scalar = ([x, y, z]) => 0.4 * z + (0.2 * (x + y + z)) / lambda;
  const even = 0.2 + (0.4 * mu) / lambda;
  const slopes: Scalar[][] = [
    [([x]) => (0.2 * x) / lambda, ([, y]) => 1.2 * y * y, ([, , z]) => 12 * (z - z ** 4)],
    [() => 0, ([, y, z]) => 0.2 * (z + y / lambda), ([, y]) => 0.2 * (y - 10)],
    [() => 0, () => 0, ([, , z]) => 0.2 * (z + z / lambda)],
  ];
  return {
    soil,
    displacement: [
      ([x, y, z]) => 0.1 * (4 * (y ** 3 - 6 * z ** 5 + 15 * z * z) + (x * x) / lambda),
      ([, y, z]) => 0.1 * (2 * (y - 10) * z + (y * y) / lambda),
      ([, , z]) => 0.1 * (z * z + (z * z) / lambda),
    ],
    slopes: slopes.flat(),
    pressure,
    totalPressure: (at) => pressure(at) - lambda * dilation(at),
    // In 3D, differences would take longer than the solution does.
    known: {
      force: [
        (at) => gradient[0](at) - even - mu * (2.4 * at[1] - 48 * at[2] ** 3 + 12),
        (at) => gradient[1](at) - even,
        (at) => gradient[2](at) - even - 0.6 * mu - 0.4 * lambda,
      ],
      flux: gradient.map((part) => (at) => -kv * part(at)),
      content: (at) => dilation(at) + storage * pressure(at),
      outflow: (at) => -kv * laplacian(at),
    },
    isHeld: ([, , z]) => z < 2 - 1e-9,
  };
}

/** 3m × 2m squares, each halved. */
export function rectangle(m: number): Mesh {
  const box = unitBox(2, 3 * m);
  return {
    ...box,
    vertices: box.vertices.slice(0, 2 * (3 * m + 1) * (2 * m + 1)).map((x) => 1.5 * x),
    cells: box.cells.slice(0, 36 * m * m),
    cellRegion: box.cellRegion.slice(0, 12 * m * m),
  };
}

/** (−1, 1)² without its lower right quarter. */
export function planeL(): Mesh {
  return partOf(
    unitBox(2, 4),
    (x) => 2 * x - 1,
    ([x, y]) => x < 0 || y > 0,
  );
}

/** (0, 2) × (0, ½) × (0, 2) without x, z > 1. The paper gives its own domain only as a picture. */
export function solidL(): Mesh {
  return partOf(
    unitBox(3, 4),
    (x) => 2 * x,
    ([x, y, z]) => y < 0.5 && (x < 1 || z < 1),
  );
}

/** The cells whose middles pass a test, once every coordinate has been moved. */
function partOf(box: Mesh, move: (x: number) => number, isKept: (middle: number[]) => boolean): Mesh {
  const { dimension } = box;
  const count = dimension + 1;
  const place = (vertex: number): number[] =>
    [...box.vertices.subarray(vertex * dimension, (vertex + 1) * dimension)].map(move);
  const kept = Array.from({ length: cellCount(box) }, (_, cell) => [
    ...box.cells.subarray(cell * count, (cell + 1) * count),
  ]).filter((corners) =>
    isKept(place(0).map((_, axis) => corners.reduce((sum, corner) => sum + place(corner)[axis], 0) / count)),
  );
  const used = [...new Set(kept.flat())].sort((a, b) => a - b);
  return {
    ...box,
    vertices: Float64Array.from(used.flatMap(place)),
    cells: Int32Array.from(kept.flat(), (vertex) => used.indexOf(vertex)),
    cellRegion: new Int32Array(kept.length),
  };
}

/** The paper's ⟨τ·n, p⟩ holds the linear projection of p on each side, rather than its values at the corners. */
function projectOnSides<Name extends string>(
  space: Space<Name | 'sidePressure'>,
  actions: Action[],
  p: Scalar,
): void {
  const projected = new Map<number, number>();
  for (const side of space.outerSides()) {
    const at = space.view(space.cells.simplex(side.cell), 6, side.opposite);
    const { points, weights } = at.rule;
    const n = at.simplex.dimension;
    for (const { unknown, samples } of space.freedomsOn('sidePressure', [side])) {
      const end = samples[0].point.indexOf(1);
      projected.set(
        unknown,
        weights.reduce((sum, w, k) => sum + w * n * ((n + 1) * points[k][end] - 1) * p(at.position(k)), 0),
      );
    }
  }
  for (const action of actions.filter(({ kind }) => kind === 'prescribed')) {
    const { index, value } = action.vector;
    index.forEach((unknown, i) => (value[i] = projected.get(unknown) ?? value[i]));
  }
}

/** Of the rule for errors and residuals. */
export function degreeOn({ dimension }: Mesh): number {
  return dimension === 2 ? 6 : 5;
}

export function withStress(example: Example): Chosen {
  return { ...example, isotropicStress: (x) => -example.totalPressure(x) };
}

export function solveExample(example: Example, mesh: Mesh, choice: Choice = {}): Solution {
  const { soil, displacement: u, pressure: p, totalPressure: phi, permeability, isHeld } = example;
  const exact = { ...withStress(example), growth: (time: number) => time, growthRate: () => 1 };
  const problem = new MixedProblem(fourField(mesh.dimension, choice), {
    ...plainGround(mesh, [soil]),
    permeabilityFactor: permeability && ((_, x) => permeability(Array.from(x))),
  });
  const { space } = problem;
  // Example 3's source is steep, and any water that a rule misses shifts the whole pressure.
  const degree = mesh.dimension === 2 ? 4 : 7;
  const conditions = exactConditions(problem, [exact], { isHeld, isDrained: (x) => !isHeld(x), degree });
  if (space.fields.sidePressure.element.degree === 1) projectOnSides(space, conditions.actions, p);
  const state = marchExactly(problem, conditions, { end: 1, steps: 1 });

  const error = (pick: Quantity<FourFieldName>, parts: Scalar[]): number =>
    normOf(space.overCells(degreeOn(mesh)), state, pick, (x) => parts.map((f) => f(x)));
  const { flux, outflow } = strongForm(exact, soil);
  const slopes = example.slopes ?? u.flatMap((part) => u.map((_, axis) => derivative(part, axis)));
  return {
    problem,
    state,
    // The conforming method has one unknown on a side where this has a flux in each cell and a pressure between them.
    unknowns: space.size - space.cells.count * space.fields.sidePressure.places.length,
    errors: [
      Math.hypot(
        error(({ fields }) => fields.displacement.value, u),
        error(({ fields }) => fields.displacement.gradient, slopes),
      ),
      error(({ fields }) => fields.totalPressure.value, [phi]),
      Math.hypot(
        error(({ fields }) => fields.flux.value, flux),
        error(({ fields }) => fields.flux.divergence, [outflow]),
      ),
      error(({ fields }) => fields.pressure.value, [p]),
    ],
  };
}
