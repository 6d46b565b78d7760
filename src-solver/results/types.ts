import type { SoilProperties } from '../model/properties';

/** A mesh of quadratic triangles or tetrahedra, in coordinates measured from `origin`. */
export interface ResultMesh {
  dimension: 2 | 3;
  /** The model's corner in its own coordinates, m. */
  origin: number[];
  /** `dimension` coordinates for each node, m: the vertices, then the middles of the edges. */
  nodes: Float64Array;
  vertexCount: number;
  /** For each cell its vertices, then the middles of its edges in VTK's order: 6 nodes in 2D, 10 in 3D. */
  cells: Int32Array;
  cellRegion: Int32Array;
}

/** What all the frames of a run share. With it, one frame gives every field. */
export interface ResultHead {
  mesh: ResultMesh;
  axisymmetric: boolean;
  regions: { name: string; material: string; soil: SoilProperties }[];
  /** kN/m³, and m in the model's coordinates. */
  water: { unitWeight: number; level: number | null };
  /** The model's probes, or those that Oedo picked; in the model's coordinates. */
  probes: { name: string; at: number[] }[];
  /** Where elastic stress is infinite, in the mesh's coordinates, and how near the peak depends on the mesh, m. */
  singularities?: { at: number[]; within: number }[];
}

/** `undrained` is the instant after a sudden load; `output` is a time that the model asked for. */
export type FrameKind = 'initial' | 'undrained' | 'step' | 'output';

/** The state of the ground at one time. Two frames share a time where the load jumps. */
export interface Frame {
  /** Days. */
  time: number;
  kind: FrameKind;
  arrays: {
    /** `dimension` components for each node, m. */
    displacement: Float64Array;
    /** One for each vertex, kPa. */
    excessPorePressure: Float64Array;
  };
}

/** A field's value by name: `settlement`, `ux`, `excessPorePressure` and the rest of `fields.ts`. */
export type FieldValues<T> = { settlement: T; ux: T; excessPorePressure: T } & Record<string, T>;

/** What the charts need from one time step. There are more of these than frames. */
export interface CurvePoint {
  /** Days. */
  time: number;
  /** For each of `ResultHead.probes`: m, m and kPa. */
  probes: { settlement: number; ux: number; excessPorePressure: number }[];
  /** The largest settlement of the ground surface, m. */
  largestSettlement: number;
  /** Fractions of 1, or null where they have no meaning or were not computed. */
  degreeBySettlement: number | null;
  degreeByPressure: number | null;
}

/** What `oedo run --json` prints. Lists hold one value for each of `times`. */
export interface RunSummary {
  /** Days. */
  times: number[];
  unknowns: number;
  estimatedError: number | null;
  warnings: string[];
  probes: Record<string, FieldValues<number[]>>;
  degreeOfConsolidation: {
    /** The point of the ground surface that `bySettlement` follows: the one that settles most. */
    at: number[] | null;
    bySettlement: (number | null)[];
    byPressure: (number | null)[];
    /** When `bySettlement` first reaches 50 % and 90 %, days; null if it does not within the run. */
    t50: number | null;
    t90: number | null;
  };
  /** The largest settlement of the ground surface once all flow has settled down under the last loads, m. */
  finalSettlement: number | null;
  /**
   * The excess pore pressure of greatest size during the run, away from points where elastic stress is
   * infinite, such as a rigid plate's edge: kPa, days, model coordinates.
   */
  largestExcessPorePressure: { value: number; time: number; at: number[] };
  /**
   * By boundary name: `forceX` and `forceY`, the force of the support on the ground (kN), and `waterOut`, all
   * the water that has left through it so far (m³). Per metre run, or round the full circle in axisymmetry.
   */
  reactions: Record<string, Record<string, number[]>>;
  statistics: { cells: number; steps: number; factorisations: number; seconds: number };
}

export interface Progress {
  phase: 'meshing' | 'assembling' | 'solving';
  /** Share of the whole run's work that is done, 0 to 1. */
  fraction: number;
  /** The time that the analysis has reached, days. */
  time: number;
}

/** Hears a run as it goes. `head` comes once, before any frame or curve point; both come in order of time. */
export interface RunListener {
  progress?(progress: Progress): void;
  log?(line: string): void;
  head?(head: ResultHead): void;
  frame?(frame: Frame): void;
  curve?(point: CurvePoint): void;
}
