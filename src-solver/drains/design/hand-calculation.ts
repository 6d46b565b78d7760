/**
 * The check that is made on paper: Barron's and Hansbo's radial flow, Terzaghi's vertical flow and Carrillo's rule,
 * for a wide load placed at once at the mean time of its placing. It leaves out creep.
 */
import type { History } from '../../model/schema';
import { factorAt } from '../../model/history';
import type { Layer, Preload, Treatment } from '../semi-analytical/preload';
import { drainFactor, unitCellOf, wellResistance } from '../unit-cell';
import { held } from './brief';

/** A layer, or the part of one above or below the drains' tips. m, days and fractions of 1. */
export interface HandLayer {
  region: number;
  /** Depths. */
  from: number;
  to: number;
  treated: boolean;
  /** Its mv × thickness, over that of them all. */
  share: number;
  ch: number;
  kh: number;
  wellFactor: number;
  /** μ: the sum of the three parts. */
  drainFactor: number;
  Th: number;
  Uh: number;
  U: number;
}

/** Through all the layers as one. The path is null if neither face drains. */
interface VerticalFlow {
  cv: number;
  drainagePath: number | null;
  Tv: number;
  Uv: number;
}

export interface HandCalculation extends VerticalFlow {
  re: number;
  rw: number;
  n: number;
  /** The smear zone's radius over the drain's. */
  s: number;
  /** The parts of μ that are the same in every layer. */
  idealFactor: number;
  smearFactor: number;
  /** Days since the mean time of loading, and how many of them the drains have worked. */
  time: number;
  radialTime: number;
  layers: HandLayer[];
  U: number;
}

/** Terzaghi's mean degree of consolidation. Below Tv = 0.02 the parabola is exact to rounding. */
function verticalDegree(Tv: number): number {
  if (Tv < 0.02) return Math.sqrt((4 * Tv) / Math.PI);
  let rest = 0;
  for (let m = 0; m < 20; m++) {
    const M = (Math.PI * (2 * m + 1)) / 2;
    rest += (2 / M ** 2) * Math.exp(-M * M * Tv);
  }
  return 1 - rest;
}

/** The mean age of the pressure that is in place at a time: the area under its history, over its height. */
function ageOfLoad(actions: { pressure: number; history: History }[], time: number): number {
  let [area, height] = [0, 0];
  for (const { pressure, history } of actions) {
    const corners = [...history.map(([at]) => at).filter((at) => at < time), time];
    for (let i = 1; i < corners.length; i++) {
      area += pressure * factorAt(history, (corners[i - 1] + corners[i]) / 2) * (corners[i] - corners[i - 1]);
    }
    height += pressure * factorAt(history, time);
  }
  return height > 0 ? Math.min(time, Math.max(0, area / height)) : 0;
}

/** The ground as a single layer with the same Σ thickness / √cv. */
function verticalFlow({ layers, drained }: Preload, time: number): VerticalFlow {
  const thickness = layers.reduce((sum, layer) => sum + layer.thickness, 0);
  const slowness = layers.reduce((sum, layer) => sum + layer.thickness / Math.sqrt(layer.soil.cv), 0);
  const cv = (thickness / slowness) ** 2;
  const faces = Number(drained.top) + Number(drained.base);
  const Tv = cv * time * (faces / thickness) ** 2;
  return { cv, drainagePath: faces > 0 ? thickness / faces : null, Tv, Uv: verticalDegree(Tv) };
}

function partsOf(
  layers: Layer[],
  depth: number,
): { index: number; from: number; to: number; treated: boolean }[] {
  let bottom = 0;
  return layers.flatMap((layer, index) => {
    const top = bottom;
    bottom += layer.thickness;
    const parts = [
      { index, from: top, to: Math.min(bottom, depth), treated: true },
      { index, from: Math.max(top, depth), to: bottom, treated: false },
    ];
    return parts.filter(({ from, to }) => to - from > 1e-6 * layer.thickness);
  });
}

export function handCalculation(preload: Preload, { drain, depth }: Treatment, at: number): HandCalculation {
  const cell = unitCellOf(drain);
  const { radius: re, drainRadius: rw } = cell;
  const n = re / rw;
  const idealFactor = (n ** 2 / (n ** 2 - 1)) * Math.log(n) - (3 * n ** 2 - 1) / (4 * n ** 2);
  const smearFactor = cell.smear ? drainFactor(cell) - idealFactor : 0;
  const vacuum = { pressure: drain.vacuum ?? 0, history: held(drain.history) };
  const time = ageOfLoad([...preload.surcharges, vacuum], at);
  const radialTime = Math.max(0, Math.min(time, at - (drain.installed ?? 0)));
  const parts = partsOf(preload.layers, depth);
  const vertical = verticalFlow(preload, time);
  const weights = parts.map(({ index, from, to }) => (to - from) / preload.layers[index].soil.Eoed);
  const whole = weights.reduce((sum, weight) => sum + weight, 0);
  const { dischargeCapacity = Infinity } = drain;

  const layers = parts.map(({ index, from, to, treated }, i): HandLayer => {
    const { region, soil } = preload.layers[index];
    const { kh, ch } = soil;
    const wellFactor = wellResistance(cell, { kh, dischargeCapacity, length: depth });
    const factor = idealFactor + smearFactor + wellFactor;
    const Th = (ch * radialTime) / (2 * re) ** 2;
    const Uh = treated ? 1 - Math.exp((-8 * Th) / factor) : 0;
    const place = { region, from, to, treated, share: weights[i] / whole };
    const radial = { ch, kh, wellFactor, drainFactor: factor, Th, Uh };
    return { ...place, ...radial, U: 1 - (1 - Uh) * (1 - vertical.Uv) };
  });
  const s = (cell.smear?.radius ?? rw) / rw;
  const U = layers.reduce((sum, layer) => sum + layer.share * layer.U, 0);
  return { re, rw, n, s, idealFactor, smearFactor, time, radialTime, ...vertical, layers, U };
}
