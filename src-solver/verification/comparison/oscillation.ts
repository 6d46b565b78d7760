/** Four problems in which pore pressure is known to swing from node to node, on grids too coarse for their fronts. */
import type { FormulationName } from '../../model/methods';
import type { ModelInput } from '../../model/schema';
import { check, checkAbove, unjudged, type Check, type Study } from '../study';
import {
  contenders,
  defaultsOf,
  march,
  pairOf,
  problemOf,
  TAYLOR_HOOD_PAIR,
  trialOf,
  UNSTABILISED,
  type Contender,
  type Trial,
} from './contenders';

interface Problem {
  label: string;
  trial(): Trial;
  /** From the pressures at the grid's vertices, by column and then by row. */
  measure(columns: number[][]): number;
  /** Those said to be free of oscillation in it. */
  claiming: FormulationName[];
  /** Orders and variants of those that are known to miss the limit. The docs list them. */
  misses?: string[];
  /** Every formulation's cells resolve its fronts, so that unstabilised elements need not oscillate. */
  isMild?: boolean;
}

/** An oscillation counts from this share of the whole range of pressure, per cent. */
const VISIBLE = 2;

/** Along a line on which the true pressure only falls: the largest rise. */
function reversal(line: number[]): number {
  return Math.max(...line.map((value, i) => value - Math.min(...line.slice(0, i + 1))));
}

/** Where three steps in a row alternate in sign, the least of them: a smooth curve has no such place. */
function zigzag(line: number[]): number {
  const steps = line.slice(1).map((value, i) => value - line[i]);
  const runs = steps.slice(2).map((_, i) => steps.slice(i, i + 3));
  return Math.max(
    0,
    ...runs.map(([a, b, c]) => (a * b < 0 && b * c < 0 ? Math.min(...[a, b, c].map(Math.abs)) : 0)),
  );
}

function rowsOf(columns: number[][]): number[][] {
  return columns[0].map((_, row) => columns.map((column) => column[row]));
}

/** Water has unit weight, so k is the papers' permeability over viscosity. */
function boxOf(
  width: number,
  grid: number[],
  soil: { E: number; nu: number; k: number },
  [end, steps]: number[],
  actions: Pick<ModelInput, 'boundaries' | 'loads'>,
): ModelInput {
  return {
    version: 1,
    analysis: 'plane-strain',
    water: { unitWeight: 1 },
    materials: { soil },
    regions: [
      {
        name: 'soil',
        material: 'soil',
        polygon: [
          [0, 0],
          [width, 0],
          [width, 1],
          [0, 1],
        ],
      },
    ],
    mesh: { grid },
    time: { outputs: [end], steps, scheme: 'backward-euler' },
    ...actions,
  };
}

const TERZAGHI: Problem = {
  label: 'Terzaghi',
  trial: () =>
    trialOf(
      boxOf(1 / 32, [1, 32], { E: 1, nu: 0, k: 1 }, [1e-6, 1], { loads: [{ on: 'top', pressure: 1 }] }),
    ),
  measure: (columns) => Math.max(...columns.map(reversal)),
  claiming: ['taylor-hood', 'stabilised'],
};

/** A quarter of the ring. The paper's radii and mesh are only in a figure, so these are ours. */
const CYLINDER: Problem = {
  label: 'Cylinder',
  trial: () =>
    trialOf(
      boxOf(1, [16, 8], { E: 3e4, nu: 0.2, k: 1e-3 }, [1e-6, 1], {
        boundaries: [
          { on: 'left', excessPorePressure: 1 },
          { on: 'right', fix: ['x', 'y'], excessPorePressure: 0 },
          { on: 'bottom', fix: ['y'] },
          { on: 'top', fix: ['x'] },
        ],
        loads: [{ on: 'left', pressure: 1 }],
      }),
      (x, y) =>
        [Math.sin((Math.PI * (1 - y)) / 2), Math.sin((Math.PI * y) / 2)].map(
          (part) => (0.2 + 0.8 * x) * part,
        ),
    ),
  measure: (columns) => Math.max(...rowsOf(columns).map(reversal)),
  claiming: ['stabilised'],
};

/** Feng, Ge and Li give E and ν for the cantilever alone, and no permeability. */
const TIGHT_ROCK = { E: 1e5, nu: 0.4, k: 1e-7 };

function barryMercer(end: number, steps: number): Pick<Problem, 'trial' | 'measure'> {
  const history = Array.from({ length: steps + 1 }, (_, i): [number, number] => [
    (i * end) / steps,
    Math.sin((i * end) / steps),
  ]);
  const base = (from: number, to: number): number[][] => [from, to].map((x) => [x, 0]);
  const boundaries: ModelInput['boundaries'] = [
    { on: 'left', fix: ['x'], excessPorePressure: 0 },
    { on: 'right', fix: ['x'], excessPorePressure: 0 },
    { on: 'top', fix: ['y'], excessPorePressure: 0 },
    { on: base(0, 0.2), fix: ['y'], excessPorePressure: 0 },
    { on: base(0.8, 1), fix: ['y'], excessPorePressure: 0 },
    { on: base(0.2, 0.8), fix: ['y'], excessPorePressure: 1, history },
  ];
  return {
    trial: () => trialOf(boxOf(1, [10, 10], TIGHT_ROCK, [end, steps], { boundaries })),
    measure: (columns) => Math.max(...columns.slice(3, 8).map(reversal)),
  };
}

const CANTILEVER: Problem = {
  label: 'Cantilever',
  trial: () =>
    trialOf(
      boxOf(1, [10, 10], TIGHT_ROCK, [1e-3, 1], {
        boundaries: [{ on: 'left', fix: ['x', 'y'] }],
        loads: [{ on: 'top', pressure: 1 }],
      }),
    ),
  measure: (columns) => Math.max(...[...columns, ...rowsOf(columns)].map(zigzag)),
  claiming: ['nonconforming', 'four-field', 'multiphysics'],
  misses: ['four-field mini 2'],
};

const PROBLEMS: Problem[] = [
  TERZAGHI,
  CYLINDER,
  { label: 'Barry-Mercer at 0.001', ...barryMercer(1e-3, 1), claiming: [] },
  { label: 'Barry-Mercer at 1', ...barryMercer(1, 10), claiming: ['multiphysics'], isMild: true },
  CANTILEVER,
];

/** Chen and Feng's S1 to S4 with their own constants. */
const PUBLISHED = (
  [
    [1, 'penalty'],
    [1, 'pressure-projection'],
    [1, 'orthogonal-projection'],
    [2, 'pressure-projection'],
  ] as const
).map(([order, stabilisation], i) =>
  pairOf(`S${i + 1} as published`, { order, stabilisation, paperCellSize: 1 / 32 }),
);

/** Per cent of the range of pressure. With no contender, by the default formulation. */
function oscillationOf({ measure }: Problem, trial: Trial, contender?: Contender): number {
  const { pressures } = march(trial, contender && problemOf(trial, contender));
  const [across, up] = trial.site.model.mesh.grid!;
  const columns = Array.from({ length: across + 1 }, (): number[] => []);
  pressures.forEach((pressure, vertex) => {
    const [x, y] = trial.straight.subarray(2 * vertex);
    columns[Math.round((x * across) / trial.site.terrain.extent[0])][Math.round(y * up)] = pressure;
  });
  return (100 * measure(columns)) / (Math.max(...pressures) - Math.min(...pressures));
}

function checksOf(problem: Problem, chosen: Contender[], others: Contender[] = []): Check[] {
  const trial = problem.trial();
  const row = (contender?: Contender, on: Trial = trial): Check =>
    check(
      `${problem.label}: ${contender?.label ?? 'taylor-hood'}, %`,
      oscillationOf(problem, on, contender),
      0,
      VISIBLE,
    );
  const judged = (name: FormulationName, made: Check): Check =>
    problem.claiming.includes(name) ? made : unjudged(made);
  const control = row(UNSTABILISED);
  const { discretisation } = trial;
  const ground = { ...discretisation.ground, coarseness: discretisation.ground.coarseness.map(() => 0) };
  return [
    problem.isMild
      ? unjudged(control)
      : checkAbove(`${problem.label}: ${UNSTABILISED.label} must oscillate, %`, control.value, VISIBLE),
    ...others.map((other) =>
      unjudged(row(other, { ...trial, discretisation: { ...discretisation, ground } })),
    ),
    judged('taylor-hood', row()),
    ...chosen.map((contender) => {
      const made = row(contender);
      return problem.misses?.includes(contender.label) && !made.holds
        ? unjudged({ ...made, label: `${made.label} (a known miss)` })
        : judged(contender.name, made);
    }),
  ];
}

export const oscillation: Study = {
  name: 'oscillation',
  title: 'Swings of pore pressure from node to node, as a share of its range',
  source: 'The problems of Chen and Feng, and of Feng, Ge and Li',
  long: true,
  run: () =>
    PROBLEMS.flatMap((problem) =>
      checksOf(problem, contenders(), [TAYLOR_HOOD_PAIR, ...(problem === TERZAGHI ? PUBLISHED : [])]),
    ),
  quick: () => [
    ...checksOf(TERZAGHI, defaultsOf('stabilised')),
    ...checksOf(CANTILEVER, defaultsOf('multiphysics')),
  ],
};
