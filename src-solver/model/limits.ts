import type { Dimension } from './units';

/** The most that a model may hold. */
export const LIMITS = {
  materials: 500,
  regions: 500,
  boreholes: 100,
  /** In one borehole. */
  layers: 100,
  boundaries: 500,
  loads: 500,
  sources: 100,
  drains: 500,
  stages: 200,
  probes: 1000,
  /** Over all regions. */
  corners: 10_000,
  /** Over the polygons of all areas in plan. */
  areaCorners: 2000,
  /** Over the tops and bottoms of all regions, with those that are joined from boreholes. */
  surfacePoints: 10_000,
  /** Over the polylines of all boundaries and loads, and likewise over all drains. */
  linePoints: 2000,
  /** Places where boundaries and drains inside the ground cross interfaces or each other. */
  crossings: 5000,
  /** Over all histories. */
  historyPoints: 10_000,
  outputs: 2000,
  steps: 100_000,
  refinements: 500,
  importedCells: 200_000,
  unknowns: 3_000_000,
  nameLength: 200,
  titleLength: 2000,
  /** Of a history. */
  factor: 1e9,
  instruments: 500,
  /** Over all instruments. Each depth of an inclinometer's survey is one. */
  readings: 100_000,
  /** Values of any kind in the whole model, beside the readings. */
  values: 80_000,
} as const;

/** The least and greatest width or height of a model, m. */
export const MODEL_SIZE = [1e-4, 1e6] as const;

/** In base units: the least size of a quantity that must be positive, and the greatest of any. */
export const MAGNITUDES: Record<Dimension, readonly [number, number]> = {
  length: [1e-9, 1e8],
  time: [1e-15, 1e15],
  pressure: [1e-6, 1e12],
  velocity: [1e-20, 1e12],
  unitWeight: [1e-6, 1e6],
  compressibility: [1e-12, 1e6],
  diffusivity: [1e-15, 1e15],
  rate: [1e-15, 1e15],
  discharge: [1e-15, 1e15],
};
