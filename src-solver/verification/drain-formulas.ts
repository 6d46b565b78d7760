/** Hansbo's approximate degrees of radial consolidation, as equations 30 to 32 of Deng, Xie and Li. */
import { drainFactor, wellResistance, type UnitCell, type Well } from '../drains/unit-cell';
import type { HansboLaw } from '../soil/hansbo-flow';

/** A cell with constant smear or none: ch in m²/day, and the initial excess pore pressure as a head, m. */
export interface LoadedCell {
  cell: UnitCell;
  well: Well;
  ch: number;
  head: number;
}

const SLICES = 200;

function darcyDegree({ cell, well, ch }: LoadedCell, depth: number, time: number): number {
  const factor = drainFactor(cell) + wellResistance(cell, well, depth);
  return 1 - Math.exp((-2 * ch * time) / (factor * cell.radius ** 2));
}

/** The paper adds β3, which has to be subtracted, and writes l for the drain's length. */
function powerDegree({ cell, well, ch, head }: LoadedCell, law: HansboLaw, z: number, time: number): number {
  const { m, limitGradient } = law;
  const { radius, drainRadius, smear = { radius: drainRadius, ratio: 1 } } = cell;
  const n = radius / drainRadius;
  const scale = 1 / (m * limitGradient ** (m - 1));
  const smeared = (power: number): number =>
    (smear.ratio - 1) * (radius / smear.radius) ** power - smear.ratio * n ** power;
  const beta1 =
    1 / (3 * m - 1) -
    (m - 1) / (m * (3 * m - 1) * (5 * m - 1)) -
    (m - 1) ** 2 / (2 * m ** 2 * (5 * m - 1) * (7 * m - 1));
  const beta2 = smeared(1 / m - 1) / (2 * m);
  const beta3 = (1 / (2 * m) - 1 / (3 * m - 1)) * smeared(1 / m - 3);
  const resistance = (scale * well.kh * Math.PI * z * (2 * well.length - z)) / (2 * well.dischargeCapacity);
  const beta4 = resistance * (1 - 1 / m) * n ** (1 / m - 1) * (1 - 1 / n ** 2) ** (1 / m);
  const alpha = (m ** (2 * m) * (beta1 + beta2 - beta3 + beta4) ** m) / (4 * (m - 1) ** (m + 1));
  const diameter = 2 * radius;
  const progress = ((scale * ch * time) / (alpha * diameter ** 2)) * (head / diameter) ** (m - 1);
  return 1 - (1 + progress) ** (1 / (1 - m));
}

/** The mean over the drain's length after so many days, 0 to 1. */
export function hansboDegree(loaded: LoadedCell, law: HansboLaw | undefined, time: number): number {
  let sum = 0;
  for (let slice = 0; slice < SLICES; slice++) {
    const depth = ((slice + 0.5) / SLICES) * loaded.well.length;
    sum += law ? powerDegree(loaded, law, depth, time) : darcyDegree(loaded, depth, time);
  }
  return sum / SLICES;
}
