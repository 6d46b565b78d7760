import type { KVariation } from '../model/permeability';
import type { MethodUsed } from '../model/methods';
import type { SoilProperties } from '../model/properties';
import type { Model, Stage } from '../model/schema';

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

/** An error estimator, and the terms that it adds up. */
export interface EstimatorInfo {
  label: string;
  terms: { name: string; label: string }[];
}

/** What the frames on one mesh share. With it, one frame gives every field. Only a run that remeshes has several. */
export interface ResultHead {
  mesh: ResultMesh;
  axisymmetric: boolean;
  /** 3D: the sides beyond which the site is the mirror image of the mesh. */
  symmetry?: Model['symmetry'];
  regions: { name: string; material: string; soil: SoilProperties; kVariation?: KVariation }[];
  /** kN/m³, and m in the model's coordinates. */
  water: { unitWeight: number; level: number | null };
  /** The model's probes, or those that Oedo picked; in the model's coordinates. */
  probes: { name: string; at: number[] }[];
  /** Only in a run that follows the soil's state: one with stages, drains or nonlinear soil. */
  staging?: {
    /** The model's stages. One more follows if the outputs run on beyond them, or if the model has none. */
    stages: { name: string; type: Stage['type'] }[];
    /** What `CurvePoint.loads` and `CurvePoint.reactions` list. */
    loads: string[];
    reactions: { boundary: string; quantity: string }[];
    /** The effective stress at rest, kPa: 2·dimension components at each point of `Frame.arrays.soil`. */
    initialStress: Float32Array;
  };
  /** Where elastic stress is infinite, in the mesh's coordinates, and how near the peak depends on the mesh, m. */
  singularities?: { at: number[]; within: number }[];
  /** The mesh only displays a semi-analytical solution. Stress, strain and flow cannot be derived from it. */
  displayOnly?: true;
  /** What `Frame.arrays.errors` holds. */
  estimator?: EstimatorInfo;
}

/** `undrained` is the instant after a sudden load; `output` is a time that the model asked for. */
export type FrameKind = 'initial' | 'undrained' | 'step' | 'output';

/** How far a run has come: the index of a stage, and how much of that stage's changes is applied, 0 to 1. */
export interface StagePosition {
  index: number;
  share: number;
}

export type RegionState = 'absent' | 'consolidating' | 'free-draining' | 'non-porous';

/**
 * What `Frame.arrays.soil` holds for a point after its effective stress and its strain, which have 2·dimension
 * components each. The first three are those of `Condition` in soil/law.ts; the void ratio is zero if not known.
 */
export const SOIL_RECORD = ['yielding', 'mobilised', 'preconsolidation', 'voidRatio'] as const;

/** The state of the ground at one time. Two frames share a time where the load jumps. */
export interface Frame {
  /** Days. */
  time: number;
  kind: FrameKind;
  /** Which of the run's heads it is on. Left out, the first. */
  mesh?: number;
  /** With `ResultHead.staging`. Pore pressure is zero in a region that is not consolidating, whatever its vertices hold. */
  staging?: { stage: StagePosition; regions: RegionState[]; waterLevel: number | null };
  arrays: {
    /** `dimension` components for each node, m. */
    displacement: Float64Array;
    /** One for each vertex, kPa. */
    excessPorePressure: Float64Array;
    /**
     * With `staging`: a record for each of a cell's dimension + 1 integration points. Point i is towards corner i,
     * as in `simplexRule(dimension, 2)`. Stress is the whole effective stress; strain counts from the start or from placing.
     */
    soil?: Float32Array;
    /** With `staging`: the Darcy velocity in each cell, `dimension` components, m/day. */
    flux?: Float32Array;
    /**
     * From a formulation with a stress of its own: the change of effective stress at each corner of each cell, with
     * compression positive, kPa. In 2D as xx, yy and xy; in 3D as xx, yy, zz, xy, yz and xz.
     */
    stress?: Float32Array;
    /**
     * At outputs and at the ends of stages: for each cell, each term of `ResultHead.estimator`. They are pure numbers,
     * whose root sum of squares is the estimated error over the size of the solution, in the estimator's own norm.
     */
    errors?: Float32Array;
  };
}

/** A field's value by name: `settlement`, `ux`, `excessPorePressure` and the rest of `fields.ts`. */
export type FieldValues<T> = { settlement: T; ux: T; excessPorePressure: T } & Record<string, T>;

/** What the charts need from one time step. There are more of these than frames. */
export interface CurvePoint {
  /** Days. */
  time: number;
  /**
   * For each of `ResultHead.probes`: m, m and kPa; with `staging` also p′ and q, kPa. NaN, which is stored as null,
   * while the probe's region is absent.
   */
  probes: {
    settlement: number;
    ux: number;
    excessPorePressure: number;
    meanStress?: number;
    deviator?: number;
  }[];
  /** With `ResultHead.staging`: the pressure of each load, kPa, and each reaction, as in `RunSummary`. */
  stage?: StagePosition;
  loads?: number[];
  reactions?: number[];
  /** The largest settlement of the ground surface, m. */
  largestSettlement: number;
  /** Fractions of 1, or null where they have no meaning or were not computed. */
  degreeBySettlement: number | null;
  degreeByPressure: number | null;
  /** Filled in when a run with an error bar ends. */
  errors?: CurveErrors;
}

/** The ± of the values at a probe: m, m and kPa. It covers the numerical solution, not the soil's parameters. */
export type ProbeErrors<T> = Record<'settlement' | 'ux' | 'excessPorePressure', T>;

/** The ± of a point of the curves. */
export interface CurveErrors {
  probes: ProbeErrors<number>[];
  largestSettlement: number;
}

/** The ± of a summary's values, laid out as they are. A value that could not be compared has NaN, stored as null. */
export interface ErrorBars {
  /** The two parts of `estimatedError`, which is the larger. Each is a share of the largest such value at the probes. */
  displacement: number;
  excessPorePressure: number;
  /** With `uy` in 3D. */
  probes: Record<string, ProbeErrors<number[]> & { uy?: number[] }>;
  finalSettlement: number | null;
  /** Days. */
  t50: number | null;
  t90: number | null;
  stages?: {
    end: number;
    largestSettlement: number;
    probes: Record<string, ProbeErrors<number> & { uy?: number }>;
  }[];
}

/** One solution of the whole history, on the way to the result. */
export interface Pass {
  /** A `check` was solved only to be compared with. The last `result` is the run's. */
  role: 'check' | 'result';
  unknowns: number;
  cells: number;
  seconds: number;
  /** As in `RunSummary`. */
  estimatedError: number | null;
  /** At the end of the run, m. */
  largestSettlement: number;
}

/** A pass's mesh, and where its error lay. */
export interface PassMesh {
  mesh: ResultMesh;
  /** For each cell, the root sum of squares of the estimator's terms, at the time when it is largest. */
  errors: Float32Array;
}

/** One of the meshes of a run that remeshes. */
export interface Remeshing {
  /** When it came into use: days, and the stage. */
  time: number;
  stage: StagePosition;
  unknowns: number;
  cells: number;
  /** η_u and η_pp of the patch recovery when it was last used, as fractions of 1. */
  displacementError: number;
  pressureError: number;
}

export type Degrees = Pick<CurvePoint, 'degreeBySettlement' | 'degreeByPressure'>;

/** The state at the end of a stage. Its degrees are towards the drained state under that stage's own loads. */
export interface StageSummary extends Degrees {
  name: string;
  /** Days. */
  start: number;
  end: number;
  /** m and kPa. */
  largestSettlement: number;
  largestExcessPorePressure: number;
  probes: Record<string, FieldValues<number>>;
  reactions: Record<string, Record<string, number>>;
  /** Since the start of the run, as in `RunSummary`. A semi-analytical run keeps none. */
  waterBalance?: { volumeLost: number; waterOut: number };
}

/** Where a run stopped short. */
export interface Breakdown {
  stage: string;
  /** Days. */
  time: number;
  /** How much of the stage's changes the ground carried, 0 to 1, and the pressure of each load then, kPa. */
  share: number;
  loads: Record<string, number>;
  /** Where it was shearing fastest, in the model's coordinates. */
  at: number[];
}

/** What `oedo run --json` prints. Lists hold one value for each of `times`. */
export interface RunSummary {
  /** Days. */
  times: number[];
  /** Missing from runs stored in format 1 of the project file. */
  method?: MethodUsed;
  unknowns: number;
  /** The model's: the relative error that was asked for. */
  accuracy: number;
  /** The largest error at the probes, as `accuracy` measures it. Null where it was not computed. */
  estimatedError: number | null;
  /** These come with `estimatedError`. The passes are in the order of their solving. */
  errors?: ErrorBars;
  convergence?: Pass[];
  /** With `mesh.adapt` "remesh": one for each head. */
  meshes?: Remeshing[];
  /** What a semi-analytical run has assumed beyond Biot's equations, if anything. The ± leaves these out. */
  assumptions?: string[];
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
   * By boundary name: `forceX`, `forceY` and in 3D `forceZ`, the force of the support on the ground (kN), and
   * `waterOut`, all the water that has left through it so far (m³). Per metre run in plane strain, round the full
   * circle in axisymmetry, and for the modelled part in 3D.
   */
  reactions: Record<string, Record<string, number[]>>;
  /** These come with `ResultHead.staging`. After a breakdown, `times` and `stages` hold those that were reached. */
  stages?: StageSummary[];
  breakdown?: Breakdown;
  /** The volume that the pores have lost, and the water that has left by every way, less any inflow, m³. */
  waterBalance?: { volumeLost: number[]; waterOut: number[] };
  statistics: { cells: number; steps: number; factorisations: number; seconds: number };
}

export interface Progress {
  phase: 'meshing' | 'assembling' | 'solving';
  /** Share of the whole run's work that is done, 0 to 1. */
  fraction: number;
  /** The time that the analysis has reached, days. */
  time: number;
  /** Which pass is under way. `fraction` starts again if the error calls for a finer mesh. */
  pass?: Pick<Pass, 'role' | 'unknowns'>;
}

/**
 * Hears a run as it goes. `head` comes before any frame or curve point, and again at each remeshing. Frames and
 * points come in order of time.
 */
export interface RunListener {
  progress?(progress: Progress): void;
  log?(line: string): void;
  head?(head: ResultHead): void;
  frame?(frame: Frame): void;
  curve?(point: CurvePoint): void;
  /** With `staging`, the degrees are known only at the end. They then come here, one for each curve point. */
  degrees?(degrees: Degrees[]): void;
  /** At the end, the ± of each curve point. */
  errors?(errors: CurveErrors[]): void;
  /** The heads, frames and curve points so far were not accurate enough. Forget them: better ones follow. */
  restart?(): void;
  /** One for each of `RunSummary.convergence`, as it ends. */
  pass?(mesh: PassMesh): void;
}
