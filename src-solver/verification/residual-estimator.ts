/** Whether the residual estimator follows the true error, and finds it in the right place. */
import { solveOnce } from '../analysis/solve';
import type { ModelInput } from '../model/schema';
import { nodesPerCell } from '../results/quadratic';
import type { Frame, ResultHead } from '../results/types';
import { box } from './box';
import { energyErrors, type Solved } from './energy-error';
import { check, unjudged, type Check, type Study } from './study';

type Analysis = 'plane-strain' | 'axisymmetric' | '3d';

/** The load rises until the only output. With cv = 1 m²/day and a depth of 1 m, its time is the time factor. */
interface Trial {
  name: string;
  nu: number;
  time: number;
  /** Of a section, m. */
  width?: number;
}

const TRIALS: Trial[] = [
  { name: 'consolidating, ν = 0.3', nu: 0.3, time: 0.2 },
  { name: 'drained, ν = 0.3', nu: 0.3, time: 1e6 },
  { name: 'drained, ν = 0.4999', nu: 0.4999, time: 1e6 },
];
const STRETCHED: Trial = { ...TRIALS[0], name: 'consolidating, cells 1000 to 1', width: 1000 };
/** Cells along each side. The last grid is the reference. */
const GRIDS: Record<Analysis, number[]> = {
  'plane-strain': [4, 8, 16, 48],
  axisymmetric: [4, 8, 16, 48],
  '3d': [2, 3, 4, 12],
};

/** A unit block between rollers, drained on top, under a load that falls linearly from one corner. */
function block(analysis: Analysis, { nu, time, width = 1 }: Trial, cells: number): ModelInput {
  const isSolid = analysis === '3d';
  const shape = isSolid
    ? {
        box: [
          [0, 0, -1],
          [1, 1, 0],
        ],
      }
    : { polygon: box(0, -1, width, 0) };
  const load = isSolid
    ? {
        on: [
          [0, 0, 0],
          [1, 0, 0],
          [1, 1, 0],
          [0, 1, 0],
        ],
        shape: [1, 0.5, 0, 0.5],
      }
    : {
        on: [
          [0, 0],
          [width, 0],
        ],
        shape: [1, 0],
      };
  return {
    version: 1,
    analysis,
    materials: { clay: { E: 2000 * (1 + nu), nu, cv: 1, ch: 2 } },
    regions: [{ name: 'clay', material: 'clay', ...shape }],
    boundaries: [
      { on: 'left', fix: ['x'] },
      { on: 'right', fix: ['x'] },
      ...(isSolid ? (['front', 'back'] as const).map((on) => ({ on, fix: ['y' as const] })) : []),
      { on: 'bottom', fix: [isSolid ? 'z' : 'y'] },
      { on: 'top', excessPorePressure: 0 },
    ],
    loads: [
      {
        ...load,
        pressure: 10,
        history: [
          [0, 0],
          [time, 1],
        ],
      },
    ],
    mesh: { grid: new Array<number>(isSolid ? 3 : 2).fill(cells) },
    time: { outputs: [time], steps: 4, scheme: 'backward-euler' },
  };
}

function lastOutput(model: ModelInput): Solved {
  const [heads, frames]: [ResultHead[], Frame[]] = [[], []];
  solveOnce(model, { head: (head) => heads.push(head), frame: (frame) => frames.push(frame) });
  return { head: heads[0], frame: frames.findLast(({ kind }) => kind === 'output')! };
}

function rootSumOfSquares(values: Float32Array = new Float32Array()): number {
  return Math.sqrt(values.reduce((sum, value) => sum + value ** 2, 0));
}

/** The estimate over the true error, on each grid but the reference. */
function effectivities(analysis: Analysis, trial: Trial, grids: number[]): number[] {
  const solutions = grids.map((cells) => lastOutput(block(analysis, trial, cells)));
  const errors = energyErrors(solutions.slice(0, -1), solutions.at(-1)!, trial.time);
  return errors.map((error, i) => rootSumOfSquares(solutions[i].frame.arrays.errors) / error);
}

function steadiness(analysis: Analysis, trials: Trial[], grids: number[]): Check[] {
  const found = trials.map((trial) => effectivities(analysis, trial, grids));
  const [coarse, fine] = grids.slice(-3);
  return trials.flatMap(({ name, nu }, t) => {
    const label = `${analysis}, ${name}: effectivity`;
    const [before, last] = found[t].slice(-2);
    const acrossNu = (): Check =>
      check(`${label}, log₂ of its ratio to that at ν = 0.3`, Math.log2(last / found[1].at(-1)!), 0, 1);
    return [
      ...found[t].map((value, i) => unjudged(check(`${label} on ${grids[i]} cells a side`, value, 1, 1))),
      check(`${label} on ${fine} cells over that on ${coarse}`, last / before, 1, 0.2),
      ...(nu > 0.3 ? [acrossNu()] : []),
    ];
  });
}

/** A sudden strip load, 2 m from its middle to its edge, on a uniform grid of 0.25 m. */
function stripLoad(): Check[] {
  const worstCell = (time: number): number[] => {
    const { head, frame } = lastOutput({
      version: 1,
      analysis: 'plane-strain',
      materials: { clay: { E: 5000, nu: 0.3, cv: 1 } },
      regions: [{ name: 'clay', material: 'clay', polygon: box(0, -3, 6, 0) }],
      loads: [
        {
          on: [
            [0, 0],
            [2, 0],
          ],
          pressure: 50,
        },
      ],
      mesh: { grid: [24, 12] },
      time: { outputs: [time] },
    });
    const { nodes, cells, cellRegion, origin } = head.mesh;
    const terms = head.estimator!.terms.length;
    const sizes = Array.from(cellRegion, (_, cell) =>
      rootSumOfSquares(frame.arrays.errors?.subarray(cell * terms, (cell + 1) * terms)),
    );
    const first = sizes.indexOf(Math.max(...sizes)) * nodesPerCell(2);
    return origin.map((offset, axis) =>
      [0, 1, 2].reduce((sum, i) => sum + nodes[2 * cells[first + i] + axis] / 3, offset),
    );
  };
  const [early, late] = [worstCell(0.01), worstCell(50)];
  return [
    check('strip load, early: depth of the worst cell below the drained face, m', -early[1], 0, 0.25),
    check('strip load, early: the worst cell is under the load or at its edge, at x, m', early[0], 1, 1.25),
    check(
      "strip load, late: distance of the worst cell from the load's edge, m",
      Math.hypot(late[0] - 2, late[1]),
      0,
      0.25,
    ),
  ];
}

export const residualEstimator: Study = {
  name: 'residual-estimator',
  title: 'The residual estimator against the true error in energy',
  source: 'The same model on a grid three times finer than the finest',
  long: true,
  run: () => [
    ...(Object.keys(GRIDS) as Analysis[]).flatMap((analysis) =>
      steadiness(analysis, TRIALS, GRIDS[analysis]),
    ),
    ...steadiness('plane-strain', [STRETCHED], GRIDS['plane-strain']),
    ...stripLoad(),
  ],
  quick: () => steadiness('axisymmetric', TRIALS.slice(0, 1), [4, 8, 24]),
};
