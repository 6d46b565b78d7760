import { soilProperties } from '../../../../src-solver/model/properties';

export const WATER = 10;

export function layer(thickness, { creepRatio = 0, creepRate = 0, henkel = 0, ...material }) {
  const soil = soilProperties(
    { model: 'elastic', nu: 0.3, biotCoefficient: 1, storage: 0, ...material },
    WATER,
  );
  return { region: 0, thickness, soil, creepRatio, creepRate, henkel };
}

/** From a toe to a toe, with slopes of this width. */
export function outline(from, to, slope = 0) {
  return [
    [from, 0],
    [from + slope, 1],
    [to - slope, 1],
    [to, 0],
  ];
}

export function load(pressure, outlines, history = [[0, 1]]) {
  return { pressure, outlines, history };
}

/** By default a column 1 m wide, drained at the top, under 100 kPa. */
export function site(layers, changes = {}) {
  return {
    plan: [1],
    layers,
    base: 'rough',
    drained: { top: true, base: false },
    surcharges: [load(100, [outline(0, 1)])],
    treatment: null,
    waterUnitWeight: WATER,
    asPublished: false,
    tolerance: 0.002,
    ...changes,
  };
}
