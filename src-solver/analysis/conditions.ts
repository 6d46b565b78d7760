/** A model's loads and boundaries, as constraints on the unknowns and as vectors that histories scale. */
import { CellGeometry } from '../fem/cell-geometry';
import type { FieldSpace } from '../fem/space';
import { integrateOverSides, sparseVector, type SparseVector } from '../fem/vectors';
import type { CellSide } from '../mesh/topology';
import { boundariesOf, boundaryName } from '../model/boundaries';
import { AT_ONCE, factorAt } from '../model/history';
import type { Boundary, History } from '../model/schema';
import type { Discretisation } from './discretise';
import type { Site } from './site';

/** One vector of the equations, scaled through time. */
export interface Action {
  /** A part of f, of g, or of the prescribed values of x. */
  kind: 'load' | 'source' | 'prescribed';
  vector: SparseVector;
  /** The factor at `time`, continued from the piece of the history that holds at `within`. */
  factor(time: number, within: number): number;
}

export interface Conditions {
  /** Each unknown's own number, or under a rigid plate the number of the one that it moves with. */
  masterOf: Int32Array;
  /** The unknowns whose values are prescribed, zero unless an action says otherwise. */
  fixed: number[];
  actions: Action[];
}

/** The unknowns whose reactions add up to one figure of a boundary. */
export interface Support {
  boundary: string;
  quantity: string;
  unknowns: number[];
}

const AXES = ['x', 'y', 'z'] as const;

export function findConditions(
  { model, section }: Site,
  { ground, space }: Discretisation,
): Conditions & { supports: Support[] } {
  const { displacement, pressure } = space.fields;
  const sidesOfSegment = section.segments.map((): CellSide[] => []);
  ground.mesh.facetSegment.forEach((segment, facet) =>
    sidesOfSegment[segment].push(space.topology.sidesOfFacet(facet)[0]),
  );
  const sidesOf = (segments: number[]): CellSide[] => segments.flatMap((segment) => sidesOfSegment[segment]);
  const actions: Action[] = [];
  const act = (kind: Action['kind'], vector: SparseVector, history: History = AT_ONCE): void => {
    if (vector.value.some(Boolean))
      actions.push({ kind, vector, factor: (time, within) => factorAt(history, time, within) });
  };

  // Where two boundaries meet at a node, the later one holds it and takes its reaction.
  const fixed = new Set<number>();
  const supports: Support[] = [];
  for (const [i, boundary] of [...boundariesOf(model).entries()].reverse()) {
    const sides = sidesOf(section.boundarySegments[i]);
    const prescribed = new Map<number, number>();
    const hold = (field: FieldSpace, component: number, value: number, quantity: string): void => {
      const unknowns = unknownsOn(field, component, sides).filter((unknown) => !fixed.has(unknown));
      for (const unknown of unknowns) {
        fixed.add(unknown);
        prescribed.set(unknown, value);
      }
      supports.unshift({ boundary: boundaryName(boundary, i), quantity, unknowns });
    };
    const { excessPorePressure, inflow, history } = boundary;
    if (excessPorePressure !== undefined) hold(pressure, 0, excessPorePressure, 'waterOut');
    for (let axis = displacement.components - 1; axis >= 0; axis--) {
      const movement = prescribedMovement(boundary, axis);
      if (movement !== undefined) hold(displacement, axis, movement, `force${AXES[axis].toUpperCase()}`);
    }
    act('prescribed', sparseVector(prescribed), history);
    if (inflow)
      act(
        'source',
        integrateOverSides(ground, pressure, sides, () => -inflow),
        history,
      );
  }
  if (ground.innerRadius !== null && ground.innerRadius < section.tolerance) {
    for (let node = 0; 2 * node < displacement.positions.length; node++) {
      if (displacement.positions[2 * node] < 1e-6 * section.tolerance)
        fixed.add(displacement.unknown(node, 0));
    }
  }

  const masterOf = Int32Array.from({ length: space.size }, (_, unknown) => unknown);
  const onPlate = new Set<number>();
  const geometry = new CellGeometry(ground.mesh.dimension, ground.mesh.vertices, ground.mesh.cells);
  model.loads.forEach((load, i) => {
    const sides = sidesOf(section.loadSegments[i]);
    act(
      'load',
      integrateOverSides(ground, displacement, sides, (axis, normal) => -load.pressure * normal[axis]),
      load.history,
    );
    if (!load.rigid) return;
    geometry.moveTo(sides[0].cell);
    const normal = geometry.outwardNormal(sides[0].opposite, new Float64Array(geometry.dimension));
    const axis = normal.findIndex((part) => Math.abs(part) > 0.9);
    // Two plates that touch stay free of each other: the node between them goes with the first.
    const tied = unknownsOn(displacement, axis, sides).filter(
      (unknown) => !onPlate.has(unknown) && !fixed.has(unknown),
    );
    for (const unknown of tied) {
      masterOf[unknown] = tied[0];
      onPlate.add(unknown);
    }
  });
  for (const { vector } of actions) vector.index = vector.index.map((unknown) => masterOf[unknown]);
  return { masterOf, fixed: [...fixed], actions, supports };
}

function prescribedMovement({ fix, displacement }: Boundary, axis: number): number | undefined {
  return fix?.includes(AXES[axis]) ? 0 : displacement?.[AXES[axis]];
}

function unknownsOn(field: FieldSpace, component: number, sides: CellSide[]): number[] {
  return [...new Set(sides.flatMap((side) => field.nodesOnSide(side)))].map((node) =>
    field.unknown(node, component),
  );
}
