/** What the model's boundaries and loads prescribe on each face. A mesh's facet lies on face `facetSegment[facet]`. */
import { boundariesOf } from '../model/boundaries';
import { loadShape } from '../model/load-shape';
import type { Setting, Snapshot } from './estimator';

export interface FaceCondition {
  /** Along each axis, the prescribed displacement, m, or null where the face is free to move. */
  displacement: (number | null)[];
  /** Whether a rigid plate bears on it. The traction along the axis that it faces is then known only in sum. */
  rigid: boolean;
  /** The prescribed excess pore pressure, kPa, or null where the face is not drained. */
  pressure: number | null;
  /** The water supplied to the ground, m/day. */
  inflow: number;
  /** The pressure of the loads at a point in the mesh's coordinates, kPa. Null where none acts. */
  load: ((position: ArrayLike<number>) => number) | null;
}

const AXES = ['x', 'y', 'z'] as const;

/** One for each of `faces.segments`. */
export function faceConditions(
  { model, terrain, faces, ground }: Pick<Setting, 'model' | 'terrain' | 'faces' | 'ground'>,
  factors: Snapshot['factors'],
): FaceCondition[] {
  const axes = AXES.slice(0, ground.mesh.dimension);
  const conditions = faces.segments.map((): FaceCondition => ({
    displacement: axes.map(() => null),
    rigid: false,
    pressure: null,
    inflow: 0,
    load: null,
  }));
  boundariesOf(model).forEach(({ fix, displacement, excessPorePressure, inflow = 0 }, i) => {
    const factor = factors.boundaries[i];
    for (const face of faces.boundarySegments[i]) {
      const condition = conditions[face];
      axes.forEach((axis, component) => {
        const value = fix?.includes(axis) ? 0 : displacement?.[axis];
        if (value !== undefined) condition.displacement[component] = factor * value;
      });
      if (excessPorePressure !== undefined) condition.pressure = factor * excessPorePressure;
      condition.inflow += factor * inflow;
    }
  });
  model.loads.forEach((load, i) => {
    const pressure = factors.loads[i] * load.pressure;
    const shape = load.shape ? loadShape(load, terrain) : (): number => 1;
    for (const face of faces.loadSegments[i]) {
      const condition = conditions[face];
      const others = condition.load;
      condition.rigid ||= Boolean(load.rigid);
      if (pressure) condition.load = (position) => pressure * shape(position) + (others?.(position) ?? 0);
    }
  });
  return conditions;
}
