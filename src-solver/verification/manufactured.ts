/**
 * Solves for a chosen displacement and pressure on the unit box, held on every side. The body force and the
 * water source that they need come from the strong form by finite differences, and so owe nothing to the weak form.
 */
import type { Action } from '../analysis/conditions';
import { nodalEquations } from '../analysis/linear/equations';
import { marchEqually, type Scheme } from '../analysis/linear/march';
import { System } from '../analysis/system';
import { CellValues } from '../fem/cell-values';
import { simplexRule } from '../fem/quadrature';
import { MixedSpace, type FieldSpace } from '../fem/space';
import { integrateOverCells, sparseVector } from '../fem/vectors';
import type { Ground } from '../formulations/formulation';
import { taylorHood } from '../formulations/taylor-hood';
import { cellCount } from '../mesh/mesh';
import { Topology } from '../mesh/topology';
import { soilProperties } from '../model/properties';
import { derivative, strongForm, type Scalar } from './strong-form';
import { unitBox } from './unit-box';

export interface Manufactured {
  dimension: 2 | 3;
  /** Makes it a ring in axisymmetry. */
  innerRadius: number | null;
  displacement: Scalar[];
  pressure: Scalar;
  /** Both grow by this factor, from zero at time 0. */
  growth(time: number): number;
  growthRate(time: number): number;
}

/** L² norms at time 1. */
export interface Errors {
  displacementGradient: number;
  pressure: number;
  pressureGradient: number;
}

const SOIL = soilProperties(
  { model: 'elastic', E: 3, nu: 0.3, kh: 0.5, kv: 0.2, biotCoefficient: 0.9, storage: 0.1 },
  1,
);

export function solveManufactured(
  exact: Manufactured,
  cellsPerSide: number,
  steps: number,
  scheme: Scheme,
): Errors {
  const { dimension, innerRadius, growth, growthRate } = exact;
  const mesh = unitBox(dimension, cellsPerSide);
  const ground: Ground = {
    mesh,
    innerRadius,
    soils: [SOIL],
    waterUnitWeight: 1,
    coarseness: new Float32Array(cellCount(mesh)),
  };
  const space = new MixedSpace(new Topology(mesh), taylorHood.fields(dimension));
  const { displacement, pressure } = space.fields;

  const held = new Map([
    ...valuesOnSides(displacement, exact.displacement, dimension),
    ...valuesOnSides(pressure, [exact.pressure], dimension),
  ]);
  const { force, content, outflow } = strongForm(exact, SOIL);
  const supplying = (water: Scalar): Action['vector'] =>
    integrateOverCells(ground, pressure, 1, (_, x) => -water([...x]));
  const actions: Action[] = [
    { kind: 'prescribed', vector: sparseVector(held), factor: growth },
    {
      kind: 'load',
      vector: integrateOverCells(ground, displacement, 1, (axis, x) => force[axis]([...x])),
      factor: growth,
    },
    { kind: 'source', vector: supplying(content), factor: growthRate },
    { kind: 'source', vector: supplying(outflow), factor: growth },
  ];
  const masterOf = Int32Array.from({ length: space.size }, (_, unknown) => unknown);
  const system = new System(
    nodalEquations(
      { formulation: taylorHood, ground, space },
      { masterOf, fixed: [...held.keys()], actions },
    ),
  );
  const last = system.vector();
  try {
    marchEqually(
      system,
      { pieces: [], end: 1 },
      { steps, scheme },
      { jump() {}, advance: (time, _, stateAt) => last.set(stateAt(Math.min(time, 1), true).x) },
    );
  } finally {
    system.dispose();
  }

  const shape = last.map((value) => value / growth(1));
  const inPressure = errorNorms(ground, pressure, shape, [exact.pressure]);
  return {
    displacementGradient: errorNorms(ground, displacement, shape, exact.displacement).gradient,
    pressure: inPressure.value,
    pressureGradient: inPressure.gradient,
  };
}

function* valuesOnSides(field: FieldSpace, exact: Scalar[], dimension: number): Generator<[number, number]> {
  for (let node = 0; node * dimension < field.positions.length; node++) {
    const x = [...field.positions.subarray(node * dimension, (node + 1) * dimension)];
    if (!x.includes(0) && !x.includes(1)) continue;
    for (const [component, f] of exact.entries()) yield [field.unknown(node, component), f(x)];
  }
}

function errorNorms(
  ground: Ground,
  field: FieldSpace,
  solution: Float64Array,
  exact: Scalar[],
): { value: number; gradient: number } {
  const { dimension } = ground.mesh;
  const point = new CellValues(ground, simplexRule(dimension, 4));
  const shapes = point.shapesOf(field.element);
  let [value, gradient] = [0, 0];
  for (let cell = 0; cell < cellCount(ground.mesh); cell++) {
    point.moveToCell(cell);
    for (let q = 0; q < point.pointCount; q++) {
      point.moveToPoint(q);
      const x = [...point.position];
      exact.forEach((f, component) => {
        const computed = (weight: (i: number) => number): number =>
          shapes.value.reduce(
            (sum, _, i) => sum + weight(i) * solution[field.unknown(field.node(cell, i), component)],
            0,
          );
        value += (computed((i) => shapes.value[i]) - f(x)) ** 2 * point.measure;
        for (let axis = 0; axis < dimension; axis++) {
          gradient +=
            (computed((i) => shapes.gradient[i * dimension + axis]) - derivative(f, axis)(x)) ** 2 *
            point.measure;
        }
      });
    }
  }
  return { value: Math.sqrt(value), gradient: Math.sqrt(gradient) };
}
