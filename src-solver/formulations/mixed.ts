/** The contract of every formulation but the default one, and the terms that several of them share. */
import type { Simplex } from '../fem/mixed/cells';
import { brokenRaviartThomas, discontinuous, onSides } from '../fem/mixed/elements';
import type { FieldChoice } from '../fem/mixed/field';
import type { Operator } from '../fem/mixed/operator';
import type { FreeBody } from '../fem/mixed/rigid-motions';
import type { Coefficient, Terms } from '../fem/mixed/terms';
import type { View } from '../fem/mixed/view';
import type { Mesh } from '../mesh/mesh';
import type { Method } from '../model/methods';
import type { SoilProperties } from '../model/properties';

/** One cell of ground. */
export interface Cell<Name extends string> {
  simplex: Simplex;
  region: number;
  soil: SoilProperties;
  /** From 0 to 1: how far it is too coarse for the earliest front of pore pressure that crosses it. */
  coarseness: number;
  /** The fields at points that integrate a polynomial of this degree, within the cell or on one side. */
  inside(degree: number): View<Name>;
  side(opposite: number, degree: number): View<Name>;
  /** The cell beyond a side and its own name for that side, or null on the outside of the mesh. */
  beyond(opposite: number): { cell: Cell<Name>; opposite: number } | null;
  /** Permeability over the unit weight of water, along each axis, m²/(kPa·day); and one over that. */
  mobility(view: View<Name>): (point: number, axis: number) => number;
  resistance(view: View<Name>): Coefficient;
}

/** The two symmetric matrices of d/dt (M·x − f) + A·x = g, with the signs of taylor-hood.ts. */
export interface WeakForm {
  instant: Terms;
  flow: Terms;
}

/** Each row holds at every instant in M alone or in A alone, or else balances water. An unknown with no terms stays zero. */
export interface MixedFormulation<Name extends string = string> {
  fields: Record<Name, FieldChoice>;
  /**
   * The fields that take the actions: supports and loads; body force; held pressure and inflow; water supplied within
   * the ground. The basis of each of the last two must sum to one.
   */
  roles: Record<'surfaceDisplacement' | 'displacement' | 'surfacePressure' | 'pressure', Name>;
  /** The bodies with no supports that it keeps in place. Their loads must balance. */
  freeBodies?: FreeBody[];
  inCell(form: WeakForm, cell: Cell<Name>): void;
  /**
   * What results show at some points of a cell, m and kPa. Cells are averaged where they meet. A formulation
   * with a stress of its own gives the effective one, by rows, with tension positive.
   */
  shown(cell: Cell<Name>, at: View<Name>): { displacement: Operator; pressure: Operator; stress?: Operator };
}

/** A formulation as a model chooses it. */
export interface Alternative {
  /** `freeBodies` finds the parts of the mesh that no support holds. */
  formulate(method: Method, mesh: Mesh, freeBodies?: () => FreeBody[]): MixedFormulation;
  /** The size of its cells over that of Taylor-Hood's, for the same accuracy. */
  cellScale(method: Method, dimension: number): number;
  /** About how many unknowns it has for each cell, which sets how fine a mesh it can afford. */
  unknownsPerCell(method: Method, dimension: number): number;
  /** Its displacement is of first order, so a slab only a cell or two thick cannot bend freely. */
  isStiffInBending?(method: Method): boolean;
}

export type DarcyField = 'flux' | 'pressure' | 'sidePressure';

/** Raviart and Thomas's flux, or Brezzi, Douglas and Marini's, with discontinuous pressure of degree k. */
export function darcyFields(
  dimension: number,
  k: number,
  family: 'RT' | 'BDM' = 'RT',
): Record<DarcyField, FieldChoice> {
  const flux =
    family === 'RT' ? brokenRaviartThomas(dimension, k) : discontinuous(dimension, k + 1, dimension);
  return {
    flux: { element: flux, sign: 1 },
    pressure: { element: discontinuous(dimension, k), sign: -1, isMultiplier: true },
    sidePressure: { element: onSides(dimension, family === 'RT' ? k : k + 1), sign: -1 },
  };
}

/**
 * Darcy's law and the outflow, for flux z with test w, pressure p with test q, and pressure p̂ on the sides:
 *
 *   (z/κ, w) − (p, div w) + ⟨p̂, w·n⟩ = 0,        −(div z, q),        ⟨z·n, q̂⟩ = −⟨inflow, q̂⟩.
 *
 * The last makes z·n continuous, so z and p are exactly those of the conforming mixed method (Arnold and Brezzi, "Mixed
 * and nonconforming finite element methods"). A drained face then holds p̂, within the ground as well as on its surface.
 */
export function addDarcy<Name extends string>(
  { flow }: WeakForm,
  cell: Cell<Name | DarcyField>,
  k: number,
): void {
  const at = cell.inside(2 * k + 2);
  const { flux: z, pressure: p } = at.fields;
  flow.square(at, cell.resistance(at), z.value);
  flow.couple(at, -1, p.value, z.divergence);
  for (let opposite = 0; opposite <= cell.simplex.dimension; opposite++) {
    const side = cell.side(opposite, 2 * k + 2);
    flow.couple(side, 1, side.fields.sidePressure.value, side.fields.flux.value.dot(side.normal));
  }
}
