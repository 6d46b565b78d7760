/** A model's loads and boundaries, as constraints on the unknowns and as vectors that histories scale. */
import { CellGeometry } from '../fem/cell-geometry';
import type { FieldSpace } from '../fem/space';
import { integrateOverCells, integrateOverSides, sparseVector, type SparseVector } from '../fem/vectors';
import type { CellSide } from '../mesh/topology';
import { boundariesOf, boundaryName } from '../model/boundaries';
import { AT_ONCE, factorAt } from '../model/history';
import { loadShape } from '../model/load-shape';
import type { History } from '../model/schema';
import type { Discretisation } from './discretise';
import type { Site } from './site';
import { sourceVectors, type VolumeIntegral } from './sources';

/** One vector of the equations, scaled through time. */
export interface Action {
  /** A part of f, of g, or of the prescribed values of x. */
  kind: 'load' | 'source' | 'prescribed';
  vector: SparseVector;
  /** The factor at `time`, continued from the piece of the history that holds at `within`. */
  factor(time: number, within: number): number;
  /** The entry of the model that it comes from. */
  owner?: { list: 'loads' | 'boundaries' | 'sources'; index: number };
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
  /** How much each counts, where that is not 1. */
  shares?: number[];
}

export const AXES = ['x', 'y', 'z'] as const;

/** The action, or none if its vector is zero. */
export function actionOf(
  kind: Action['kind'],
  vector: SparseVector,
  owner: Action['owner'],
  history: History = AT_ONCE,
): Action[] {
  return vector.value.some(Boolean)
    ? [{ kind, vector, owner, factor: (time, within) => factorAt(history, time, within) }]
    : [];
}

/** Loads, inflows and body forces act only on cells that are present, and water is supplied only to porous ones. */
export function findConditions(
  { model, terrain }: Site,
  { ground, space, faces }: Discretisation,
  isPresent: (cell: number) => boolean = () => true,
  isPorous: (cell: number) => boolean = isPresent,
): Conditions & { supports: Support[] } {
  const { displacement, pressure } = space.fields;
  const sidesOfSegment = faces.segments.map((): CellSide[] => []);
  ground.mesh.facetSegment.forEach((segment, facet) =>
    sidesOfSegment[segment].push(space.topology.sidesOfFacet(facet)[0]),
  );
  const sidesOf = (segments: number[]): CellSide[] => segments.flatMap((segment) => sidesOfSegment[segment]);
  const actions: Action[] = [];
  const act = (...parts: Parameters<typeof actionOf>): void => void actions.push(...actionOf(...parts));
  const present = (sides: CellSide[]): CellSide[] => sides.filter(({ cell }) => isPresent(cell));

  const { dimension, vertices, cells } = ground.mesh;
  const geometry = new CellGeometry(dimension, vertices, cells);
  const normal = new Float64Array(dimension);
  /** The axis that a side most nearly faces. */
  const facing = ({ cell, opposite }: CellSide): number => {
    geometry.moveTo(cell);
    const sizes = geometry.outwardNormal(opposite, normal).map(Math.abs);
    return sizes.indexOf(Math.max(...sizes));
  };

  const holds = boundariesOf(model).flatMap((boundary, i) => {
    const { excessPorePressure, inflow, history } = boundary;
    const sides = sidesOf(faces.boundarySegments[i]);
    const owner = { list: 'boundaries', index: i } as const;
    if (inflow)
      act(
        'source',
        integrateOverSides(ground, pressure, present(sides), () => -inflow),
        owner,
        history,
      );
    const forces = AXES.slice(0, dimension).map((axis, component) => {
      const value = boundary.fix?.includes(axis) ? 0 : boundary.displacement?.[axis];
      return { field: displacement, component, value, quantity: `force${axis.toUpperCase()}` };
    });
    return [...forces, { field: pressure, component: 0, value: excessPorePressure, quantity: 'waterOut' }]
      .filter(({ value }) => value !== undefined)
      .map((hold) => ({
        ...hold,
        boundary: boundaryName(boundary, i),
        sides,
        owner,
        history,
        unknowns: [] as number[],
      }));
  });
  // The axis stays put by symmetry, so nothing there counts as a support's radial reaction.
  const fixed = new Set<number>();
  if (ground.innerRadius !== null && ground.innerRadius < terrain.tolerance) {
    for (let node = 0; 2 * node < displacement.positions.length; node++) {
      if (displacement.positions[2 * node] < 1e-6 * terrain.tolerance)
        fixed.add(displacement.unknown(node, 0));
    }
  }
  // Where two boundaries meet, the node goes to the one that faces the direction held, or else to the later.
  for (const squarely of [true, false]) {
    for (const { field, component, sides, unknowns } of holds.toReversed()) {
      const chosen = sides.filter(
        (side) => !squarely || (field === displacement && facing(side) === component),
      );
      for (const unknown of unknownsOn(field, component, chosen)) {
        if (!fixed.has(unknown)) unknowns.push(unknown);
        fixed.add(unknown);
      }
    }
  }
  for (const { unknowns, value = 0, owner, history } of holds) {
    act('prescribed', sparseVector(new Map(unknowns.map((unknown) => [unknown, value]))), owner, history);
  }

  const overVolume: VolumeIntegral = (field, density, isChosen) => {
    const takes = field === 'pressure' ? isPorous : isPresent;
    return integrateOverCells(
      ground,
      space.fields[field],
      0,
      (component) => density[component],
      (cell) => isChosen(cell) && takes(cell),
    );
  };
  for (const parts of sourceVectors(model, ground.mesh, overVolume)) act(...parts);

  const masterOf = Int32Array.from({ length: space.size }, (_, unknown) => unknown);
  model.loads.forEach((load, i) => {
    const sides = sidesOf(faces.loadSegments[i]);
    const shape = loadShape(load, terrain);
    act(
      'load',
      integrateOverSides(
        ground,
        displacement,
        present(sides),
        (axis, normal, position) => -load.pressure * shape(position) * normal[axis],
      ),
      { list: 'loads', index: i },
      load.history,
    );
    if (!load.rigid) return;
    const axis = facing(sides[0]);
    const tied = unknownsOn(displacement, axis, sides).filter((unknown) => !fixed.has(unknown));
    for (const unknown of tied) masterOf[unknown] = tied[0];
  });
  for (const { vector } of actions) vector.index = vector.index.map((unknown) => masterOf[unknown]);
  return {
    masterOf,
    fixed: [...fixed],
    actions,
    supports: holds.filter(({ unknowns }) => unknowns.length > 0),
  };
}

function unknownsOn(field: FieldSpace, component: number, sides: CellSide[]): number[] {
  return [...new Set(sides.flatMap((side) => field.nodesOnSide(side)))].map((node) =>
    field.unknown(node, component),
  );
}
