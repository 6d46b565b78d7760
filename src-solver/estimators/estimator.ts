/** What every error estimator takes and gives. An estimator says where the error lies; the error bar says how large it is. */
import type { Space } from '../fem/mixed/space';
import type { BiotSpace, CellDrains, Ground } from '../formulations/formulation';
import type { Faces, Terrain } from '../model/block-types';
import type { Model } from '../model/schema';
import type { EstimatorInfo, Frame, ResultHead } from '../results/types';

/** A model on its mesh. */
export interface Setting {
  model: Model;
  terrain: Terrain;
  ground: Ground;
  /** What the mesh's facets lie on. */
  faces: Faces;
  /** The quadratic displacement and the linear pressure that frames hold. */
  space: BiotSpace;
  head: ResultHead;
  /** The fields of any formulation but the default one. */
  own?: Space<string>;
}

export interface Instant {
  frame: Frame;
  /** The formulation's own unknowns. */
  x: Float64Array;
}

/** The ground at one time, and what acts on it. */
export interface Snapshot extends Instant {
  /** The state a little earlier, which gives the rates. Null at the start, and just after a sudden change. */
  before: Instant | null;
  /** How long the water has had to flow since the loads last jumped, or else since they began, days. */
  age: number;
  /** The state `age` ago, before that jump. Null or left out, the ground was then at rest. */
  since?: Instant | null;
  /** With stages: for each cell the zone's drains that it gives water to, and the vertices that any drain holds. */
  drains?: { cells: (CellDrains | null)[]; vertices: number[] };
  /** The factor on each of the model's loads, of `boundariesOf(model)`, and of its sources. */
  factors: Record<'loads' | 'boundaries' | 'sources', number[]>;
}

/** It is made once for a mesh, and hears the snapshots in order of time. */
export interface Estimator extends EstimatorInfo {
  /** As `Frame.arrays.errors`. It must not keep the snapshot's arrays, which are used again. */
  estimate(snapshot: Snapshot): Float32Array;
}
