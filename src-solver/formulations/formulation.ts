import type { DrainExchange } from '../drains/unit-cell';
import type { Form } from '../fem/assemble';
import type { Domain } from '../fem/cell-values';
import type { FieldDeclaration, FieldSpace, MixedSpace } from '../fem/space';
import type { SoilProperties } from '../model/properties';
import type { Material } from '../model/schema';
import type { SoilLaw } from '../soil/law';

/** The meshed ground, as a weak form needs it. */
export interface Ground extends Domain {
  /** One for each region. */
  soils: SoilProperties[];
  /** kN/m³. */
  waterUnitWeight: number;
  /** For each cell, from 0 to 1: how far it is too coarse for the earliest pore pressure front that crosses it. */
  coarseness: Float32Array;
  /** Where permeability varies within a region: the factor on the soil's own, at a point in the mesh's coordinates. */
  permeabilityFactor?(region: number, position: ArrayLike<number>): number;
}

/** Displacement in m, and excess pore pressure in kPa. */
export type BiotField = 'displacement' | 'pressure';
/** A model with zones of drains has a last field: the pressure lost along the drains, kPa. */
export type BiotSpace = MixedSpace<BiotField> & { fields: { drain?: FieldSpace } };

/** A region's soil, as the incremental forms need it. */
export interface RegionSoil {
  law: SoilLaw;
  soil: SoilProperties;
  /** Whether it is present, and consolidates. */
  porous: boolean;
  /** Whether it dilates less than its friction would have it, so that its tangent can be unstable. */
  nonAssociated: boolean;
  nonDarcy: Material['nonDarcy'];
  /** The factor on its permeability at a point in the mesh's coordinates. */
  permeabilityFactor(position: ArrayLike<number>): number;
  /** The fall of ln k for unit volumetric strain. */
  decayPerStrain: number;
}

/** The drains that run through a cell. */
export interface CellDrains {
  exchange: DrainExchange;
  /** Along the drains, for unit area of ground, m²/(kPa·day). Zero where they have no resistance. */
  conductance: number;
  /** The suction at their top, kPa. */
  vacuum: number;
}

/**
 * A weak form of Biot's equations, as the two symmetric matrices of
 *
 *   d/dt (M·x − f) + A·x = g.
 *
 * M is the instant response and f the loads; A is the flow and g the water supplied. In the rows of
 * equilibrium A and g are zero, so that M·x = f there at all times.
 */
export interface Formulation {
  fields(dimension: number): Record<BiotField, FieldDeclaration>;
  instant(ground: Ground, space: BiotSpace): Form;
  flow(ground: Ground, space: BiotSpace): Form;
  /** The capacity that it lumps onto the nodes of every cell, in place of the share that `coarseness` asks for, 1/kPa. */
  lumpedCapacity?(soil: SoilProperties): number;
}
