/** A site as the semi-analytical method sees it. Lengths are in m from the model's corner, and times in days. */
import type { SoilProperties } from '../../model/properties';
import type { Drain, History } from '../../model/schema';

/** A level layer that runs right across the site. */
export interface Layer {
  /** The model's region. */
  region: number;
  thickness: number;
  soil: SoilProperties;
  /** Merchant's a and η, 1/day. Both are zero in elastic soil. */
  creepRatio: number;
  creepRate: number;
  /** Henkel's α: the pore pressure that undrained shearing adds. */
  henkel: number;
}

/** A factor along one axis, linear between points and zero outside them. Two points at one place make a step. */
export type Outline = [at: number, factor: number][];

/** A flexible load on the surface. */
export interface Surcharge {
  /** kPa. */
  pressure: number;
  /** One for each axis in plan. In 3D the factor is the lesser of the two, as under a fill with four side slopes. */
  outlines: Outline[];
  history: History;
}

/** Drains from the surface down. */
export interface Treatment {
  /** Its least and greatest coordinate along each axis in plan. */
  spans: [from: number, to: number][];
  depth: number;
  /** Its pattern, size, smear, capacity, time of installation and vacuum. */
  drain: Drain;
}

/** An excess pore pressure held over the whole of a drained top or base. */
export interface HeldPressure {
  face: 'top' | 'base';
  /** kPa. A suction is negative. */
  pressure: number;
  history: History;
}

/**
 * The sides are smooth and sealed. Layers may be consolidating, free-draining or non-porous. The method has no place
 * for a Biot coefficient other than 1, storage, non-Darcy flow, or permeability that varies within a layer or in time.
 */
export interface Preload {
  /** The site's size in plan: one length for a section, and two in 3D. */
  plan: number[];
  /** From the top down. */
  layers: Layer[];
  base: 'rough' | 'smooth';
  drained: { top: boolean; base: boolean };
  held?: HeldPressure[];
  surcharges: Surcharge[];
  treatment: Treatment | null;
  /** kN/m³. */
  waterUnitWeight: number;
  /**
   * Zhao's own assumptions: no vertical drainage, each ramp applied at once, and the bulk modulus in the coefficient
   * of consolidation.
   */
  asPublished: boolean;
  /** The series are summed until they change by less than this share. */
  tolerance: number;
}

/** For each time: m and kPa. `uy` is empty in a section. */
export type PointHistory = Record<'settlement' | 'ux' | 'uy' | 'excessPorePressure', number[]>;

/** A site's response at some times. At the time of a jump, it is that just after. */
export interface Curves {
  /** For each of the points asked for. */
  points: PointHistory[];
  /** The surface point that settles most, and its settlement at each time and in the end, m. */
  at: number[];
  settlement: number[];
  finalSettlement: number;
  /** As docs/method.md defines them. The second is over the treated ground, if there is any. */
  degreeBySettlement: (number | null)[];
  degreeByPressure: (number | null)[];
}

/** One time's values on a grid, m and kPa. The first axis runs fastest. `uy` is empty in a section. */
export type GridValues = Record<keyof PointHistory, Float64Array>;

/** The error of the sums alone, not of the method's assumptions, as shares of the largest value of each kind. */
export interface Truncation {
  displacement: number;
  excessPorePressure: number;
}
