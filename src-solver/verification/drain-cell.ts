/** The single drain of Deng, Xie and Li's section 3.1, meshed as a cylinder. */
import { solveOnce } from '../analysis/solve';
import { cellModel, type CellDescription } from '../drains/cell-model';
import type { ModelInput } from '../model/schema';
import type { ResultMesh } from '../results/types';
import type { HansboLaw } from '../soil/hansbo-flow';
import { hansboDegree, type LoadedCell } from './drain-formulas';
import { check, type Check, type Study } from './study';

/** kN/m³, kPa and m/day. */
export const WATER = 10;
const MODULUS = 10_000;
const KH = 1e-8 * 86_400;
export const DAYS = [1, 2, 5, 10, 20, 50];

export const PAPER_CELL = {
  radius: 1.5,
  drainRadius: 0.05,
  smear: { radius: 0.1, ratio: 4, profile: 'constant' },
  length: 5,
  dischargeCapacity: 1e4 * KH * Math.PI * 0.05 ** 2,
  clay: { E: MODULUS, nu: 0, kh: KH, kv: KH / 4 },
  pressure: 100,
  surfaceDrains: false,
  outputs: DAYS,
} satisfies CellDescription & LoadedCell['cell'];

export type Row = [law: HansboLaw | undefined, degrees: number[]];

/** 1 − mean p/q at DAYS, per cent. */
export const ROWS: Row[] = [
  [undefined, [13.9, 25.3, 51.2, 75.9, 94.2, 99.9]],
  [{ m: 1.2, limitGradient: 5 }, [13.2, 23.8, 48.1, 71.9, 90.8, 99.2]],
  [{ m: 1.2, limitGradient: 10 }, [12.7, 22.9, 46.4, 69.8, 89.3, 98.9]],
  [{ m: 1.2, limitGradient: 20 }, [12.1, 21.8, 44.2, 67.3, 87.3, 98.5]],
  [{ m: 1.5, limitGradient: 5 }, [12.5, 22.3, 44.7, 67.1, 86.0, 97.1]],
  [{ m: 1.5, limitGradient: 10 }, [11.5, 20.3, 40.7, 62.0, 81.7, 95.3]],
  [{ m: 1.5, limitGradient: 20 }, [10.3, 17.9, 35.9, 55.6, 75.7, 92.6]],
];

/** The mean by volume of a field that is linear in each triangle, about an axis at the mesh's origin. */
function meanAboutAxis({ nodes, cells }: ResultMesh, field: Float64Array): number {
  let [integral, volume] = [0, 0];
  for (let first = 0; first < cells.length; first += 6) {
    const corners = [...cells.subarray(first, first + 3)];
    const [r, y] = [0, 1].map((axis) => corners.map((corner) => nodes[2 * corner + axis]));
    const area = Math.abs((r[1] - r[0]) * (y[2] - y[0]) - (r[2] - r[0]) * (y[1] - y[0])) / 2;
    corners.forEach((corner, i) => {
      const share = (area * (r[0] + r[1] + r[2] + r[i])) / 12;
      integral += share * field[corner];
      volume += share;
    });
  }
  return integral / volume;
}

/** 1 − mean p/q at each output of the meshed cell, per cent. */
export function meshedDegrees(cell: CellDescription): number[] {
  const model: ModelInput = { ...cellModel(cell), water: { unitWeight: WATER } };
  const degrees: number[] = [];
  let mesh: ResultMesh;
  solveOnce(model, {
    head: (head) => (mesh = head.mesh),
    frame({ kind, arrays }) {
      if (kind !== 'output') return;
      degrees.push(100 * (1 - meanAboutAxis(mesh, arrays.excessPorePressure) / cell.pressure));
    },
  });
  return degrees;
}

export function nameOf(law: HansboLaw | undefined): string {
  return law ? `m = ${law.m}, il = ${law.limitGradient}` : 'Darcy';
}

function rowChecks([law, references]: Row): Check[] {
  const { clay, length, dischargeCapacity, pressure } = PAPER_CELL;
  const degrees = meshedDegrees({ ...PAPER_CELL, clay: { ...clay, ...(law && { nonDarcy: law }) } });
  const loaded: LoadedCell = {
    cell: PAPER_CELL,
    well: { kh: KH, dischargeCapacity, length },
    ch: (KH * MODULUS) / WATER,
    head: pressure / WATER,
  };
  return DAYS.map((day, i) => ({
    ...check(`degree in %, ${nameOf(law)}, day ${day}`, degrees[i] ?? NaN, references[i], 0.5),
    beside: { name: 'Hansbo', value: 100 * hansboDegree(loaded, law, day) },
  }));
}

export const nonDarcy: Study = {
  name: 'non-darcy',
  title: "A meshed drain cell under Hansbo's flow law",
  source: "an independent coupled solution of Deng, Xie and Li's cell, good to about 0.1",
  run: () => ROWS.flatMap(rowChecks),
  quick: () => ROWS.slice(-1).flatMap(rowChecks),
};
