/**
 * The cylinder of soil that one drain serves, under equal strain. If unit volume gives water at the rate q, the flow
 * at radius r is v = q (re² − r²)/(2r), and the mean head above the drain's is ∫ i (re² − r²) dr / (re² − rw²), where
 * the gradient i drives v. Under Darcy's law that head is q μ re² / (2 kh), which defines the drain factor μ.
 */
import type { Drain, Material } from '../model/schema';
import { gradientFor, tangentFactor, type HansboLaw } from '../soil/hansbo-flow';
import { tabulateExchange, type Exchange, type Response } from './exchange-table';

export type SmearProfile = NonNullable<Drain['smear']>['profile'];

/** Radii in m. */
export interface UnitCell {
  radius: number;
  drainRadius: number;
  /** The ratio is kh/ks at the face of the drain. */
  smear?: { radius: number; ratio: number; profile: SmearProfile };
}

/**
 * With head = (mean pressure in the cell − pressure in the drain) / unit weight of water, in m and not negative, unit
 * volume of soil gives water at the rate kh × secant(head) × head. The tangent is d(secant × head)/d head.
 */
export interface DrainExchange extends Exchange {
  /** The plan area of soil around one drain, m². */
  soilArea: number;
}

/** A thin ring of the cell, as a point of quadrature. */
interface Ring {
  /** The flow v/k there for q = kh, m. */
  flow: number;
  /** What a unit gradient there adds to the mean head, m. */
  weight: number;
}

const GAUSS = [
  [-0.8611363115940526, 0.3478548451374538],
  [-0.3399810435848563, 0.6521451548625461],
  [0.3399810435848563, 0.6521451548625461],
  [0.8611363115940526, 0.3478548451374538],
];
const PANELS = 20;
const CACHED_EXCHANGES = 200;

/** The diameter of the circle with the area that one drain serves, m. */
export function influenceDiameter(pattern: Drain['pattern'], spacing: number): number {
  const area = spacing ** 2 * (pattern === 'triangular' ? Math.sqrt(3) / 2 : 1);
  return 2 * Math.sqrt(area / Math.PI);
}

/** A band drain counts as the circle with its perimeter. Zero if the drain has no size. */
export function drainDiameter({ diameter, width = 0, thickness = 0 }: Drain): number {
  return diameter ?? (2 * (width + thickness)) / Math.PI;
}

/** The cell of a drain zone that has passed the model's checks. */
export function unitCellOf(drain: Drain): UnitCell {
  const { pattern, spacing = 0, smear } = drain;
  return {
    radius: influenceDiameter(pattern, spacing) / 2,
    drainRadius: drainDiameter(drain) / 2,
    smear: smear && { radius: smear.diameter / 2, ratio: smear.ratio, profile: smear.profile },
  };
}

/** k/kh at a radius in the soil. */
export function relativePermeability({ drainRadius, smear }: UnitCell, radius: number): number {
  if (!smear || radius >= smear.radius) return 1;
  const nearness = (smear.radius - radius) / (smear.radius - drainRadius);
  const power = { constant: 0, linear: 1, parabolic: 2 }[smear.profile];
  return 1 - (1 - 1 / smear.ratio) * nearness ** power;
}

function ringsOf(cell: UnitCell): Ring[] {
  const { radius, drainRadius, smear } = cell;
  const smeared = Math.min(radius, Math.max(drainRadius, smear?.radius ?? 0));
  const rings: Ring[] = [];
  const cover = (inner: number, outer: number, grading: number): void => {
    if (outer <= inner) return;
    const span = Math.log(outer / inner);
    for (let panel = 0; panel < PANELS; panel++) {
      for (const [point, weight] of GAUSS) {
        const along = (panel + (1 + point) / 2) / PANELS;
        const r = inner * Math.exp(span * along ** grading);
        const thickness = (r * span * grading * along ** (grading - 1) * weight) / (2 * PANELS);
        const beyond = radius ** 2 - r ** 2;
        rings.push({
          flow: beyond / (2 * r * relativePermeability(cell, r)),
          weight: (beyond * thickness) / (radius ** 2 - drainRadius ** 2),
        });
      }
    }
  };
  // A varying smear can resist almost wholly at the drain's face, so the rings crowd there.
  cover(drainRadius, smeared, smear?.profile === 'constant' ? 1 : 3);
  cover(smeared, radius, 1);
  return rings;
}

/** μ with smear and without well resistance: the full expression, not ln(n) − 3/4. */
export function drainFactor(cell: UnitCell): number {
  const head = ringsOf(cell).reduce((sum, { flow, weight }) => sum + flow * weight, 0);
  return (2 * head) / cell.radius ** 2;
}

/** A drain that discharges at one end: kh in m/day, capacity in m³/day, length in m. */
export interface Well {
  kh: number;
  dischargeCapacity: number;
  length: number;
}

/** Hansbo's addition to μ at a depth below the outlet, or its mean over the length if no depth is given. */
export function wellResistance(
  cell: UnitCell,
  { kh, dischargeCapacity, length }: Well,
  depth?: number,
): number {
  const path = depth === undefined ? (2 * length ** 2) / 3 : depth * (2 * length - depth);
  return ((Math.PI * path * kh) / dischargeCapacity) * (1 - (cell.drainRadius / cell.radius) ** 2);
}

/** Days to a degree of consolidation by radial Darcy flow alone, for ch in m²/day. */
export function radialTime(cell: UnitCell, factor: number, ch: number, degree: number): number {
  return (-Math.log(1 - degree) * factor * cell.radius ** 2) / (2 * ch);
}

/** The mean head that gives water at `rate` × kh, and its derivative by the rate. */
function respond(rings: Ring[], law: HansboLaw, rate: number): Response {
  let head = 0;
  let slope = 0;
  for (const { flow, weight } of rings) {
    const gradient = gradientFor(law, rate * flow);
    head += weight * gradient;
    slope += (weight * flow) / tangentFactor(law, gradient);
  }
  return { head, slope };
}

function exchangeOf(cell: UnitCell, law: Material['nonDarcy']): DrainExchange {
  const soilArea = Math.PI * (cell.radius ** 2 - cell.drainRadius ** 2);
  const darcy = 2 / (drainFactor(cell) * cell.radius ** 2);
  if (!law || law.m === 1) return { secant: () => darcy, tangent: () => darcy, soilArea };
  const rings = ringsOf(cell);
  return { ...tabulateExchange((rate) => respond(rings, law, rate), darcy), soilArea };
}

const exchanges = new Map<string, DrainExchange>();

/** How the soil of a drain zone gives water to its drains. Keep the result: only its own calls are cheap. */
export function drainExchange(drain: Drain, nonDarcy: Material['nonDarcy']): DrainExchange {
  const cell = unitCellOf(drain);
  const key = JSON.stringify([cell, nonDarcy]);
  const exchange = exchanges.get(key) ?? exchangeOf(cell, nonDarcy);
  if (exchanges.size >= CACHED_EXCHANGES) exchanges.clear();
  exchanges.set(key, exchange);
  return exchange;
}
