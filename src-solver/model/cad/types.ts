import type { Point } from '../section-types';

/** A line through two or more points. A closed one ends where it starts. */
export type Path = Point[];

export interface CadLayer {
  name: string;
  /** Switched off or frozen. */
  hidden: boolean;
  paths: Path[];
}

export interface Skipped {
  /** The entity's name in the file, such as SPLINE. */
  type: string;
  layer: string;
  reason: string;
  count: number;
}

/** What a CAD file holds, in its own units, with arcs as chords and blocks in their places. */
export interface CadDrawing {
  name: string;
  /** Such as AC1024. */
  version: string | null;
  encoding: string;
  /** The header's $INSUNITS, which is 0 for none. */
  unitCode: number;
  /** The records of the ENTITIES section, by type. */
  entities: Record<string, number>;
  layers: CadLayer[];
  texts: { text: string; layer: string; at: Point }[];
  skipped: Skipped[];
  warnings: string[];
}

export const LAYER_ROLES = {
  boundary: 'Soil boundary',
  surface: 'Ground surface',
  water: 'Water level',
  ignore: 'Ignore',
} as const;
export type LayerRole = keyof typeof LAYER_ROLES;

export const DRAWING_UNITS = {
  m: { name: 'metres', metres: 1, code: 6 },
  mm: { name: 'millimetres', metres: 0.001, code: 4 },
  cm: { name: 'centimetres', metres: 0.01, code: 5 },
  dm: { name: 'decimetres', metres: 0.1, code: 14 },
  km: { name: 'kilometres', metres: 1000, code: 7 },
  ft: { name: 'feet', metres: 0.3048, code: 2 },
  'us-ft': { name: 'US survey feet', metres: 1200 / 3937, code: 21 },
  in: { name: 'inches', metres: 0.0254, code: 1 },
  yd: { name: 'yards', metres: 0.9144, code: 10 },
} as const;
export type DrawingUnit = keyof typeof DRAWING_UNITS;
export const UNIT_SYMBOLS = Object.keys(DRAWING_UNITS) as DrawingUnit[];

/** What the user has decided. Oedo suggests whatever is left out. Lengths are in m. */
export interface SectionChoices {
  unit?: DrawingUnit;
  /** By the index of the layer. */
  roles?: Record<number, LayerRole>;
  tolerance?: number;
  /** Whether to add sides and a base. */
  enclose?: boolean;
  base?: number;
  waterLevel?: number;
}

export interface CadRegion {
  name: string;
  /** The soil that the drawing suggests, or null for what seems to be open air. */
  soil: string | null;
  polygon: Point[];
  /** m² */
  area: number;
  /** A point well inside it. */
  inside: Point;
}

/** The ground that a drawing's lines enclose, in m. */
export interface CadSection {
  regions: CadRegion[];
  tolerance: number;
  /** Whether sides were added. */
  enclosed: boolean;
  /** The level of the base, if one was added. */
  base: number | null;
  waterLevel: number | null;
  /** Where a gap was closed or an overshoot trimmed, and by how much. */
  repairs: { at: Point; distance: number }[];
  /** Sides, base and extensions. */
  added: Path[];
  /** Lines that bound no region. */
  loose: Path[];
  warnings: string[];
}

/** The lines cannot be made into regions as they are chosen. */
export class SectionError extends Error {
  override readonly name = 'SectionError';
}
