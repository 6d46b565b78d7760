/** Problems with known solutions on uniform grids, and the true errors of the solved and the recovered fields. */
import { findConditions, type Action } from '../analysis/conditions';
import { discretise, type Discretisation } from '../analysis/discretise';
import { settingOf } from '../analysis/estimation';
import { nodalEquations } from '../analysis/linear/equations';
import { meshSite } from '../analysis/mesh-plan';
import { siteOf, type Site } from '../analysis/site';
import { solve } from '../analysis/solve';
import { amountsAt, System } from '../analysis/system';
import type { Setting, Snapshot } from '../estimators/estimator';
import { patchRecovery } from '../estimators/recovery';
import type { Form, Supply } from '../estimators/recovery/cell-data';
import { CellGeometry } from '../fem/cell-geometry';
import { simplexRule } from '../fem/quadrature';
import { integrateOverCells, sparseVector } from '../fem/vectors';
import { readModel } from '../model/read';
import type { ModelInput } from '../model/schema';
import type { Frame } from '../results/types';
import { mandel } from './closed-forms';
import { strongForm, type Scalar } from './strong-form';

export interface Solved {
  setting: Setting;
  snapshot: Snapshot;
  supply?: Supply;
  /** ux, uy and p, in the mesh's coordinates. */
  exact: Scalar[];
}

export type Norm = 'u' | 'p' | '∇p';

export interface Compared {
  /** True errors in L². */
  solved: Record<Norm, number>;
  recovered: Record<Norm, number>;
  /** The estimates, and the true errors of the solved fields, as shares of those fields. */
  estimated: Record<'u' | 'p', number>;
  actual: Record<'u' | 'p', number>;
}

const SIDES = ['left', 'right', 'bottom', 'top'] as const;

export function meshed(input: unknown): { site: Site; discretisation: Discretisation } {
  const { model, terrain } = readModel(input);
  const site = siteOf(model, terrain);
  return { site, discretisation: discretise(site, meshSite(site, Boolean)) };
}

function unitSquare(left: number): ModelInput['regions'] {
  const polygon = [0, 1, 1, 0].map((x, corner) => [left + x, corner < 2 ? 0 : 1]);
  return [{ name: 'body', material: 'soil', polygon }];
}

function wave(alongX: number, alongY: number, phase: number, size: number = 1): Scalar {
  return ([x, y]) => size * Math.sin(alongX * x + alongY * y + phase);
}

/** The water is 100 times as stiff as the skeleton in bulk, which is within the paper's range for undrained soil. */
const STORAGE = 0.004;

function chosenFor(form: Form, innerRadius: number | null): Scalar[] {
  if (form !== 'undrained')
    return [wave(2, 1, 0.3), wave(-1, 2, 1), form === 'drained' ? (): number => 0 : wave(1.5, -2, 0.7)];
  // A swirl that keeps the volume, and the little compression that raises a pressure as large as its stresses.
  const [swirl, squeeze] = [wave(2, 3, 0.3, 0.05), wave(1.5, -2, 0.7 + Math.PI / 2, STORAGE / 1.5)];
  const radius = ([x]: number[]): number => (innerRadius === null ? 1 : innerRadius + x);
  return [
    (x) => (3 * swirl(x) + squeeze(x)) / radius(x),
    (x) => (-2 * swirl(x)) / radius(x),
    (x) => wave(1.5, -2, 0.7)(x) / radius(x),
  ];
}

/** On the unit square, held on every side. It grows evenly from rest, so one step of backward Euler has no error. */
export function manufactured(form: Form, innerRadius: number | null, cells: number): Solved {
  const drainage = form === 'drained' ? 'free-draining' : 'consolidating';
  const flow = form === 'drained' ? {} : { kh: 0.5, kv: 0.2, storage: STORAGE };
  const job = meshed({
    version: 1,
    analysis: innerRadius === null ? 'plane-strain' : 'axisymmetric',
    water: { unitWeight: 1 },
    materials: { soil: { E: 3, nu: 0.3, drainage, ...flow } },
    regions: unitSquare(innerRadius ?? 0),
    boundaries: SIDES.map((on) => ({ on, fix: ['x', 'y'], excessPorePressure: 0 })),
    loads: [],
    sources: [{ bodyForce: { y: -1 } }],
    time: { outputs: [1] },
    mesh: { grid: [cells, cells] },
  });
  const { ground, space, arraysOf } = job.discretisation;
  const { displacement, pressure } = space.fields;
  ground.coarseness.fill(0);
  const exact = chosenFor(form, innerRadius);
  const { force, content, outflow } = strongForm(
    { displacement: exact.slice(0, 2), pressure: exact[2], innerRadius },
    ground.soils[0],
  );
  const water: Scalar = (x) => (form === 'consolidation' ? content(x) + outflow(x) : 0);

  const conditions = findConditions(job.site, job.discretisation);
  const everyPressure = Array.from({ length: pressure.size }, (_, vertex) => pressure.unknown(vertex));
  const fixed = [...new Set([...conditions.fixed, ...(form === 'drained' ? everyPressure : [])])];
  const valueOf = (unknown: number): number => {
    const [node, component] =
      unknown < pressure.offset ? [unknown >> 1, unknown % 2] : [unknown - pressure.offset, 2];
    return exact[component]([...displacement.positions.subarray(2 * node, 2 * node + 2)]);
  };
  const vectors: [Action['kind'], Action['vector']][] = [
    ['prescribed', sparseVector(new Map(fixed.map((unknown) => [unknown, valueOf(unknown)])))],
    ['load', integrateOverCells(ground, displacement, 1, (axis, x) => force[axis]([...x]))],
    ['source', integrateOverCells(ground, pressure, 1, (_, x) => -water([...x]))],
  ];
  const actions = vectors.map(([kind, vector]): Action => ({ kind, vector, factor: () => 1 }));
  const system = new System(nodalEquations(job.discretisation, { ...conditions, fixed, actions }));
  const [x, rest] = [system.vector(), system.vector()];
  const time = form === 'undrained' ? 0 : 1;
  try {
    system.solve(time, amountsAt(1, 1), null, x);
  } finally {
    system.dispose();
  }
  const snapshot: Snapshot = {
    frame: { time, kind: time ? 'output' : 'undrained', arrays: arraysOf(x) },
    x,
    before: time ? { frame: { time: 0, kind: 'initial', arrays: arraysOf(rest) }, x: rest } : null,
    age: time,
    factors: { loads: [], boundaries: SIDES.map(() => 1), sources: [1] },
  };
  const supply: Supply = (_, ...at) => [force[0](at), force[1](at), water(at)];
  return { setting: settingOf(job), snapshot, supply, exact };
}

/** Mandel's slab with the paper's soil, at a time factor. Here cv is 1 m²/day, so that is also the time. */
export function mandelAt(T: number, cells: number): Solved {
  const [E, nu, load] = [10_000, 0.1, 100];
  const input: ModelInput = {
    version: 1,
    analysis: 'plane-strain',
    materials: { soil: { E, nu, cv: 1 } },
    regions: unitSquare(0),
    boundaries: [
      { on: 'left', fix: ['x'] },
      { on: 'bottom', fix: ['y'] },
      { on: 'right', excessPorePressure: 0 },
    ],
    loads: [{ on: 'top', pressure: load, rigid: true }],
    time: { outputs: [0.99 * T, T], steps: 100 },
    mesh: { grid: [cells, cells] },
  };
  const frames: Frame[] = [];
  solve(input, { frame: (frame) => void (frame.kind === 'output' && frames.push(structuredClone(frame))) });
  const [before, now] = frames.map((frame) => ({ frame, x: new Float64Array() }));
  const setting = settingOf(meshed(input));

  const series = mandel(nu);
  const { lambda, Eoed } = setting.ground.soils[0];
  const strain = (-series.settlement(T) * load * (1 - nu * nu)) / E;
  const intervals = 1024;
  const pressures = Array.from({ length: intervals + 1 }, (_, i) => load * series.pressure(i / intervals, T));
  // There is no total stress along x, which gives that strain from the pressure.
  const moved = [0];
  for (let i = 0; i < intervals; i++)
    moved.push(moved[i] + ((pressures[i] + pressures[i + 1]) / 2 - lambda * strain) / (Eoed * intervals));
  const lookUp =
    (table: number[]): Scalar =>
    ([x]) => {
      const i = Math.max(1, Math.min(intervals - 1, Math.round(x * intervals)));
      const [left, middle, right, past] = [table[i - 1], table[i], table[i + 1], x * intervals - i];
      return middle + (past * (right - left + past * (left - 2 * middle + right))) / 2;
    };
  return {
    setting,
    snapshot: { ...now, before, age: T, factors: { loads: [1], boundaries: [1, 1, 1], sources: [] } },
    exact: [lookUp(moved), ([, y]) => strain * y, lookUp(pressures)],
  };
}

const RULE = simplexRule(2, 6);
/** Of a difference, in barycentric coordinates. */
const NUDGE = 1e-5;

export function compare({ setting, snapshot, supply, exact }: Solved): Compared {
  const estimator = patchRecovery(setting, { supply });
  const { displacementError, pressureError } = estimator.recover(snapshot);
  const { mesh, innerRadius } = setting.ground;
  const geometry = new CellGeometry(2, mesh.vertices, mesh.cells);
  const { corners, gradients } = geometry;
  const positionOf = ([a, b, c]: number[]): number[] =>
    [0, 1].map((axis) => a * corners[axis] + b * corners[2 + axis] + c * corners[4 + axis]);

  type Field = (cell: number, point: number[]) => Float64Array;
  const distance = (field: Field, to: Scalar[]): Record<Norm, number> => {
    let [u, p, slope] = [0, 0, 0];
    for (let cell = 0; cell < mesh.cellRegion.length; cell++) {
      geometry.moveTo(cell);
      const gapAt = (point: number[]): number[] => {
        const [values, position] = [field(cell, point), positionOf(point)];
        return to.map((f, i) => values[i] - f(position));
      };
      RULE.points.forEach((point, k) => {
        const radius = innerRadius === null ? 1 : innerRadius + positionOf(point)[0];
        const dV = geometry.volume * RULE.weights[k] * radius;
        const gap = gapAt(point);
        const [one, two] = [1, 2].map(
          (corner) =>
            (gapAt(point.with(0, point[0] - NUDGE).with(corner, point[corner] + NUDGE))[2] - gap[2]) / NUDGE,
        );
        u += (gap[0] ** 2 + gap[1] ** 2) * dV;
        p += gap[2] ** 2 * dV;
        for (const axis of [0, 1]) slope += (one * gradients[2 + axis] + two * gradients[4 + axis]) ** 2 * dV;
      });
    }
    return { u: Math.sqrt(u), p: Math.sqrt(p), '∇p': Math.sqrt(slope) };
  };
  const asSolved: Field = (cell, point) => estimator.fields.solvedAt(snapshot.frame, cell, point);
  const solved = distance(asSolved, exact);
  const size = distance(
    asSolved,
    exact.map(() => () => 0),
  );
  return {
    solved,
    recovered: distance((cell, point) => estimator.fields.recoveredAt(cell, point), exact),
    estimated: { u: displacementError, p: pressureError },
    actual: { u: solved.u / size.u, p: solved.p / size.p },
  };
}
