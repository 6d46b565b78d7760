/**
 * Zhao's equations 1 and 2: radial flow alone, each layer taking the well resistance of a uniform soil, with the bulk
 * modulus in the rate. The transform of his T(t), times s, is k/(k + s (1 + a η/(s + η))).
 */
import { drainFactor, unitCellOf, type UnitCell } from '../unit-cell';
import { dot, sumOf } from './arrays';
import { creepAt, type Flow } from './column-flow';
import type { ColumnMesh } from './column-mesh';
import type { Preload, Treatment } from './preload';

const MOST_TERMS = 400;

/** The paper's f(n), which has a constant smear or none. */
function publishedFactor(cell: UnitCell): number {
  const { radius, drainRadius, smear } = cell;
  if (smear && smear.profile !== 'constant') return drainFactor(cell);
  const [n, s] = [radius / drainRadius, (smear?.radius ?? drainRadius) / drainRadius];
  const undisturbed = 1 - (s / n) ** 2;
  return (
    Math.log(n / s) / undisturbed - 0.75 + (s / n) ** 2 / 4 + (smear?.ratio ?? 1) * undisturbed * Math.log(s)
  );
}

const STILL: Flow = {
  at: () => (_, stateRe, stateIm) => [stateRe, stateIm].forEach((state) => state.fill(0)),
  slowest: 0,
  holders: new Map(),
};

export function publishedFlowOf(
  { nodes }: ColumnMesh,
  { layers, waterUnitWeight }: Preload,
  treatment: Treatment | null,
): Flow {
  const treated = nodes.filter(({ drained }) => drained);
  if (!treatment || treated.length === 0) return STILL;
  const { depth: reach, drain } = treatment;
  const cell = unitCellOf(drain);
  const factor = publishedFactor(cell);
  const squares = layers.map(
    (_, i) => sumOf(treated, ({ layer, length }) => (layer === i ? length : 0)) ** 2,
  );
  const meanKh = sumOf(layers, ({ soil }, i) => soil.kh * squares[i]) / sumOf(squares, (square) => square);
  const wellFactor = (8 * reach ** 2 * meanKh) / (Math.PI * (drain.dischargeCapacity ?? Infinity));
  const resistance =
    (wellFactor * (1 - ((cell.smear?.radius ?? cell.drainRadius) / cell.radius) ** 2)) / factor;
  const rates = layers.map(
    ({ soil: { kh, E, nu } }) =>
      (2 * kh * E) / (3 * (1 - 2 * nu) * factor * cell.radius ** 2 * waterUnitWeight),
  );

  // Late terms tend to the rate without well resistance, and the sines sum to one, so the last term takes the rest.
  const odd = Array.from(
    { length: Math.min(MOST_TERMS, Math.ceil(30 * Math.sqrt(resistance))) },
    (_, m) => 2 * m + 1,
  );
  const slowing = [...odd.map((m) => 1 / (1 + resistance / m ** 2)), 1];
  const sines = treated.map(({ depth }) => {
    const terms = odd.map((m) => (4 / (m * Math.PI)) * Math.sin((m * Math.PI * depth) / (2 * reach)));
    return Float64Array.from([...terms, 1 - sumOf(terms, (term) => term)]);
  });

  const at: Flow['at'] = (re, im) => {
    const creep = creepAt(layers, re, im);
    const degrees = creep.map(({ ratio, lagRe, lagIm }, layer) => {
      const a = re * (1 + ratio * lagRe) - im * ratio * lagIm;
      const b = im * (1 + ratio * lagRe) + re * ratio * lagIm;
      const scales = Float64Array.from(
        slowing,
        (share) => (share * rates[layer]) / ((share * rates[layer] + a) ** 2 + b * b),
      );
      return [
        scales.map((scale, m) => scale * (slowing[m] * rates[layer] + a)),
        scales.map((scale) => -scale * b),
      ];
    });
    const [sumRe, sumIm] = [0, 1].map((part) =>
      treated.map(({ layer }, i) => dot(sines[i], degrees[layer][part])),
    );
    return ({ stress, held }, stateRe, stateIm) => {
      stateRe.fill(0);
      stateIm.fill(0);
      treated.forEach(({ layer }, i) => {
        const { lagRe, lagIm } = creep[layer];
        const fall = stress[i] - (held.vacuum ?? 0);
        stateRe[i] = fall * sumRe[i];
        stateIm[i] = fall * sumIm[i];
        stateRe[nodes.length + i] = lagRe * stateRe[i] - lagIm * stateIm[i];
        stateIm[nodes.length + i] = lagRe * stateIm[i] + lagIm * stateRe[i];
      });
    };
  };
  const slowest = Math.max(
    ...treated.map(({ layer }) => (1 + layers[layer].creepRatio) / (rates[layer] * slowing[0])),
  );
  return { at, slowest, holders: new Map() };
}
