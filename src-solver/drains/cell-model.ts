import { MODEL_VERSION, type ModelInput } from '../model/schema';

type MaterialInput = ModelInput['materials'][string];

/** One drain and its cylinder of clay under a sudden load. In m, kPa and days. */
export interface CellDescription {
  radius: number;
  drainRadius: number;
  /** A zone of constant permeability, kh/ratio. */
  smear?: { radius: number; ratio: number };
  length: number;
  dischargeCapacity: number;
  clay: MaterialInput & { kh: number; kv: number };
  pressure: number;
  /** Otherwise water leaves only through the top of the drain. */
  surfaceDrains: boolean;
  outputs: (number | string)[];
}

/** The cell in axisymmetry, with drain, smear zone and clay as regions of equal stiffness. The top is at y = 0. */
export function cellModel(cell: CellDescription): ModelInput {
  const { radius, drainRadius, smear, length, clay } = cell;
  const kw = cell.dischargeCapacity / (Math.PI * drainRadius ** 2);
  const ks = clay.kh / (smear?.ratio ?? 1);
  const drain = { ...clay, kh: kw, kv: kw };
  delete drain.nonDarcy;
  const ring = (name: string, inner: number, outer: number): ModelInput['regions'][number] => ({
    name,
    material: name,
    polygon: [
      [inner, -length],
      [outer, -length],
      [outer, 0],
      [inner, 0],
    ],
  });
  const outlet = [0, drainRadius].map((x) => [x, 0]);
  return {
    version: MODEL_VERSION,
    title: 'Drain unit cell',
    analysis: 'axisymmetric',
    materials: { clay, ...(smear && { smear: { ...clay, kh: ks, kv: Math.min(ks, clay.kv) } }), drain },
    regions: [
      ring('drain', 0, drainRadius),
      ...(smear ? [ring('smear', drainRadius, smear.radius)] : []),
      ring('clay', smear?.radius ?? drainRadius, radius),
    ],
    boundaries: [
      { name: 'edge of the cell', on: 'right', fix: ['x'] },
      { name: 'base', on: 'bottom', fix: ['y'] },
      { name: 'outlet', on: cell.surfaceDrains ? 'top' : outlet, excessPorePressure: 0 },
    ],
    loads: [{ name: 'load', on: 'top', pressure: cell.pressure }],
    time: { outputs: cell.outputs },
    probes: [
      { name: 'surface', at: [radius, 0] },
      { name: 'between drains', at: [radius, -length / 2] },
      { name: 'tip of the drain', at: [0, -length] },
    ],
  };
}
