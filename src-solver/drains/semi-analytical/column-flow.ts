/**
 * Equal-strain consolidation of one vertical, in the Laplace transform. With u the pore pressure, w that in the drain,
 * e = undrained pressure − u, and c the part of e that creep has followed,
 *
 *   mv d(e + a c)/dt = R (u − w) − (kv u′)′/γw,   dc/dt = η (e − c),   D w″ = R (w − u),
 *
 * where R = 2 kh/(γw μ re²), and D is the drain's capacity over γw and the area of soil that it serves.
 */
import { drainFactor, unitCellOf } from '../unit-cell';
import { sumOf } from './arrays';
import type { ColumnMesh } from './column-mesh';
import { ComplexBand } from './complex-band';
import { consolidates } from './influence';
import type { Layer, Preload, Treatment } from './preload';

/** What holds a pore pressure: the vacuum, a face of the site, or a free-draining layer. */
export type Holder = 'vacuum' | 'top' | 'base' | 'sand';

/** One unit of an action. */
export interface Forcing {
  /** The undrained pressure at each node. */
  stress: Float64Array;
  /** The pressure that is held, where it is not zero. */
  held: Partial<Record<Holder, number>>;
  /** The state to start from, if not rest. */
  start?: Float64Array;
}

export interface Flow {
  /** Writes s times the transform of the state under a forcing that is applied at time 0 and kept. */
  at(re: number, im: number): (forcing: Forcing, stateRe: Float64Array, stateIm: Float64Array) => void;
  /** At least the longest time that the soil takes to consolidate, days. */
  slowest: number;
  /** By node. */
  holders: Map<number, Holder>;
}

/** Holds an unknown at a value when added to its diagonal. */
const RIGID = 1e40;
/** A quadratic element's conductance, times its length. */
const CONDUCTANCE = [
  [7, -8, 1],
  [-8, 16, -8],
  [1, -8, 7],
].map((row) => row.map((entry) => entry / 3));

/** The rate given to layers that do not creep, but are strained by the creep of others, 1/day. */
export function meanCreepRate(layers: Layer[]): number {
  const creeping = layers.filter(({ creepRatio, creepRate }) => creepRatio > 0 && creepRate > 0);
  const weight = ({ creepRatio, thickness, soil }: Layer): number => (creepRatio * thickness) / soil.Eoed;
  const logarithm = sumOf(creeping, (layer) => weight(layer) * Math.log(layer.creepRate));
  return creeping.length > 0 ? Math.exp(logarithm / sumOf(creeping, weight)) : 1;
}

/** For each layer: its creep ratio, and η/(s + η). */
export function creepAt(
  layers: Layer[],
  re: number,
  im: number,
): { ratio: number; lagRe: number; lagIm: number }[] {
  const mean = meanCreepRate(layers);
  return layers.map(({ creepRatio, creepRate }) => {
    const creeps = creepRatio > 0 && creepRate > 0;
    const rate = creeps ? creepRate : mean;
    const scale = rate / ((re + rate) ** 2 + im * im);
    return { ratio: creeps ? creepRatio : 0, lagRe: scale * (re + rate), lagIm: -scale * im };
  });
}

/** The nodes at the top of each stretch of treated, consolidating soil, where the drains discharge. */
function outletsOf({ nodes }: ColumnMesh, layers: Layer[]): number[] {
  return [...nodes.keys()].filter((i) => {
    const { layer, drained } = nodes[i];
    return drained && layer !== nodes[i - 1]?.layer && (layer === 0 || !consolidates(layers[layer - 1]));
  });
}

function holdersOf({ nodes }: ColumnMesh, { layers, drained }: Preload): Map<number, Holder> {
  const holders = new Map<number, Holder>();
  const isSand = (layer: number): boolean => layers[layer]?.soil.drainage === 'free-draining';
  nodes.forEach(({ layer }, i) => {
    const [first, last] = [layer !== nodes[i - 1]?.layer, layer !== nodes[i + 1]?.layer];
    if ((first && isSand(layer - 1)) || (last && isSand(layer + 1))) holders.set(i, 'sand');
    if (first && layer === 0 && drained.top) holders.set(i, 'top');
    if (last && layer === layers.length - 1 && drained.base) holders.set(i, 'base');
  });
  return holders;
}

/** `treatment` is null where there are no drains, or before they are installed. */
export function flowOf(mesh: ColumnMesh, preload: Preload, treatment: Treatment | null): Flow {
  const { nodes, elements } = mesh;
  const { layers, waterUnitWeight } = preload;
  const cell = treatment && unitCellOf(treatment.drain);
  const radial = cell ? 2 / (waterUnitWeight * drainFactor(cell) * cell.radius ** 2) : 0;
  const capacity = treatment?.drain.dischargeCapacity;
  const along =
    cell && capacity
      ? capacity / (waterUnitWeight * Math.PI * (cell.radius ** 2 - cell.drainRadius ** 2))
      : 0;

  // With well resistance each level that has drains has a second unknown: the pressure in them.
  const count = nodes.length;
  const piped = along > 0 ? (nodes.findLast(({ drained }) => drained)?.level ?? -1) + 1 : 0;
  const unknown = Int32Array.from(nodes, ({ level }) => level + Math.min(level, piped));
  const size = (nodes.at(-1)?.level ?? -1) + 1 + piped;
  const steady = new ComplexBand(size, piped > 0 ? 4 : 2);
  for (const { node, layer, top, bottom } of elements) {
    for (let i = 0; i < 3; i++) {
      for (let j = i; j < 3; j++) {
        const [row, column, entry] = [
          unknown[node + i],
          unknown[node + j],
          CONDUCTANCE[i][j] / (bottom - top),
        ];
        steady.add(row, column, (entry * layers[layer].soil.kv) / waterUnitWeight);
        if (piped > 0 && nodes[node].drained) steady.add(row + 1, column + 1, entry * along);
      }
    }
  }

  // What each held pressure adds to the right-hand side, per kPa.
  const feeds: { row: number; holder: Holder; size: number }[] = [];
  const hold = (row: number, holder: Holder): void => {
    steady.add(row, row, RIGID);
    feeds.push({ row, holder, size: RIGID });
  };
  nodes.forEach(({ layer, length, drained }, i) => {
    if (!drained || !treatment) return;
    const [row, exchange] = [unknown[i], radial * layers[layer].soil.kh * length];
    steady.add(row, row, exchange);
    if (piped === 0) return void feeds.push({ row, holder: 'vacuum', size: exchange });
    steady.add(row + 1, row + 1, exchange);
    steady.add(row, row + 1, -exchange);
  });
  const holders = holdersOf(mesh, preload);
  for (const node of treatment ? outletsOf(mesh, layers) : []) {
    if (piped > 0) hold(unknown[node] + 1, 'vacuum');
    if (treatment?.drain.membrane) holders.set(node, 'vacuum');
  }
  holders.forEach((holder, node) => hold(unknown[node], holder));

  const stores = Float64Array.from(nodes, ({ layer, length }) => length / layers[layer].soil.Eoed);
  const layerOf = Int32Array.from(nodes, ({ layer }) => layer);
  const [x, y] = [new Float64Array(size), new Float64Array(size)];
  const wet = layers.filter(consolidates);
  const slowest =
    sumOf(wet, ({ thickness, soil, creepRatio }) => (thickness * (1 + creepRatio)) / soil.Eoed) *
    sumOf(wet, ({ thickness, soil }) => (soil.kv > 0 ? (thickness * waterUnitWeight) / soil.kv : 0));

  const at: Flow['at'] = (re, im) => {
    const creep = creepAt(layers, re, im);
    const matrix = steady.copy();
    const [massRe, massIm] = [new Float64Array(count), new Float64Array(count)];
    for (let i = 0; i < count; i++) {
      const { ratio, lagRe, lagIm } = creep[layerOf[i]];
      massRe[i] = stores[i] * (re * (1 + ratio * lagRe) - im * ratio * lagIm);
      massIm[i] = stores[i] * (im * (1 + ratio * lagRe) + re * ratio * lagIm);
      matrix.add(unknown[i], unknown[i], massRe[i], massIm[i]);
    }
    matrix.factorise();
    return ({ stress, held, start }, stateRe, stateIm) => {
      x.fill(0);
      y.fill(0);
      if (Object.keys(held).length > 0)
        for (const feed of feeds) x[feed.row] += feed.size * (held[feed.holder] ?? 0);
      for (let i = 0; i < count; i++) {
        x[unknown[i]] += massRe[i] * stress[i];
        y[unknown[i]] += massIm[i] * stress[i];
        if (!start) continue;
        const { ratio, lagRe, lagIm } = creep[layerOf[i]];
        const strainRe = stores[i] * (start[i] + ratio * lagRe * start[count + i]);
        const strainIm = stores[i] * ratio * lagIm * start[count + i];
        x[unknown[i]] -= re * strainRe - im * strainIm;
        y[unknown[i]] -= im * strainRe + re * strainIm;
      }
      matrix.solve(x, y);
      for (let i = 0; i < count; i++) {
        const { lagRe, lagIm } = creep[layerOf[i]];
        const crept = start ? start[count + i] : 0;
        const fallRe = (stateRe[i] = stress[i] - x[unknown[i]]);
        const fallIm = (stateIm[i] = -y[unknown[i]]);
        stateRe[count + i] = crept + lagRe * (fallRe - crept) - lagIm * fallIm;
        stateIm[count + i] = lagIm * (fallRe - crept) + lagRe * fallIm;
      }
    };
  };
  return { at, slowest, holders };
}
