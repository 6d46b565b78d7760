import { expect, test } from 'vitest';
import { MixedProblem } from '../../../src-solver/analysis/mixed/problem';
import { solveOnce } from '../../../src-solver/analysis/solve';
import { normOf } from '../../../src-solver/fem/mixed/space';
import { fourField } from '../../../src-solver/formulations/four-field';
import { mixedFlow } from '../../../src-solver/formulations/mixed-flow';
import { subdivide } from '../../../src-solver/mesh/subdivide';
import { soilProperties } from '../../../src-solver/model/properties';
import { exactConditions, marchExactly, plainGround } from '../../../src-solver/verification/mixed-exact';
import { unitBox } from '../../../src-solver/verification/unit-box';

const FORMS = [
  ['mixed-flow', 0, (mesh) => mixedFlow(mesh)],
  ['mixed-flow with a finer flow mesh', 1, (mesh) => mixedFlow(mesh)],
  ['four-field', 0, (mesh) => fourField(mesh.dimension)],
  ['four-field with MINI', 0, (mesh) => fourField(mesh.dimension, { order: 1, variant: 'mini' })],
];

test.each(
  FORMS.flatMap((form) => [
    [...form, 2, 0],
    [...form, 3, 0.3],
  ]),
)('%s holds a uniform strain exactly (case %#)', (_, refinement, formulate, dimension, nu) => {
  const mesh = subdivide(unitBox(dimension, 4 - dimension), refinement);
  const soil = soilProperties(
    { model: 'elastic', E: 3, nu, kh: 2, kv: 1, biotCoefficient: 0.9, storage: 0 },
    1,
  );
  const problem = new MixedProblem(formulate(mesh), plainGround(mesh, [soil]));
  const displacement = [([x, y]) => 1 + x + 2 * y, ([x, y]) => 3 * x - 2 * y, ([x, , z]) => x + 4 * z].slice(
    0,
    dimension,
  );
  const exact = { displacement, pressure: () => 2, growth: (time) => time, growthRate: () => 1 };
  const sides = { isHeld: ([x]) => x < 1e-9, isDrained: ([, y]) => y < 1e-9, degree: 4 };
  const x = marchExactly(problem, exactConditions(problem, [exact], sides), { end: 1, steps: 1 });
  const error = (name, wanted) =>
    normOf(problem.space.overCells(2), x, ({ fields }) => fields[name].value, wanted);
  expect(error('displacement', (at) => displacement.map((part) => part(at)))).toBeLessThan(1e-6);
  expect(error('pressure', () => [2])).toBeLessThan(1e-6);
});

function column(method, nu, mesh) {
  return {
    version: 1,
    analysis: 'plane-strain',
    materials: { clay: { model: 'elastic', Eoed: 1000, nu, cv: 1 } },
    regions: [
      {
        name: 'clay',
        material: 'clay',
        polygon: [
          [0, -1],
          [0.2, -1],
          [0.2, 0],
          [0, 0],
        ],
      },
    ],
    loads: [{ name: 'fill', on: 'top', pressure: 10 }],
    time: { outputs: [0, 0.2, 20] },
    probes: [
      { name: 'top', at: [0.1, 0] },
      { name: 'base', at: [0.1, -1] },
    ],
    method,
    mesh,
  };
}

test.each([
  [{ formulation: 'mixed-flow', flowRefinement: 1 }, 0.3],
  [{ formulation: 'mixed-flow' }, 0.4999],
  [{ formulation: 'four-field' }, 0],
  [{ formulation: 'four-field', variant: 'mini' }, 0.4999],
])("%j follows Terzaghi's solution with ν = %d and no storage", (method, nu) => {
  const { top, base } = solveOnce(column(method, nu, { grid: [2, 16] })).probes;
  expect(base.excessPorePressure[0]).toBeCloseTo(10, 3);
  // At Tv = 0.2 the series gives 0.7723 of the load at the base, and 50.41 % of the settlement.
  expect(base.excessPorePressure[1]).toBeCloseTo(7.723, 1);
  expect(top.settlement[1] / 0.01).toBeCloseTo(0.5041, 2);
  expect(base.effectiveStressYY[2]).toBeCloseTo(10, 2);
});

test('a flow mesh past the limit is refused before it is made', () => {
  const model = column({ formulation: 'mixed-flow', flowRefinement: 2 }, 0.3, { grid: [130, 130] });
  expect(() => solveOnce(model)).toThrow(/method\.flowRefinement.*too many for memory/);
});
