/** A model's loads and boundaries on the fields of any formulation. */
import type { Freedom } from '../../fem/mixed/elements';
import { loadOf } from '../../fem/mixed/space';
import { sparseVector } from '../../fem/vectors';
import type { CellSide } from '../../mesh/topology';
import type { Faces } from '../../model/block-types';
import { boundariesOf, boundaryName } from '../../model/boundaries';
import { loadShape } from '../../model/load-shape';
import { InputError } from '../../model/problems';
import { quote } from '../../model/wording';
import { actionOf, AXES, type Action, type Conditions, type Support } from '../conditions';
import type { Site } from '../site';
import { sourceVectors, type VolumeIntegral } from '../sources';
import type { MixedProblem } from './problem';

/** Exact for a load that varies linearly, against a quartic. */
const DEGREE = 5;
const NEGLIGIBLE = 1e-6;

/** What a degree of freedom makes of a unit shift along each axis, and whether it feels that axis at all. */
function responseOf({ samples }: Freedom): { shifts: number[]; feels: boolean[] } {
  const axes = samples[0].weights;
  const sums = axes.map((_, axis) => samples.reduce((sum, { weights }) => sum + weights[axis], 0));
  return {
    shifts: sums.map((sum) => (Math.abs(sum) > 1e-12 ? sum : 0)),
    feels: axes.map((_, axis) => samples.some(({ weights }) => Math.abs(weights[axis]) > NEGLIGIBLE)),
  };
}

export function mixedConditions(
  { model, terrain, soils }: Site,
  { space, formulation }: MixedProblem,
  faces: Faces,
): Conditions & { supports: Support[] } {
  const { surfaceDisplacement, surfacePressure } = formulation.roles;
  const { mesh, topology } = space.cells;
  const axes = AXES.slice(0, mesh.dimension);
  const sidesOfFace = faces.segments.map((): CellSide[] => []);
  mesh.facetSegment.forEach((face, facet) => sidesOfFace[face].push(topology.sidesOfFacet(facet)[0]));
  const sidesOf = (list: number[]): CellSide[] => list.flatMap((face) => sidesOfFace[face]);
  const isPorous = ({ cell }: CellSide): boolean => soils[mesh.cellRegion[cell]].drainage !== 'non-porous';
  const facing = ({ cell, opposite }: CellSide): number => {
    const sizes = space.cells.simplex(cell).outwardNormal(opposite).map(Math.abs);
    return sizes.indexOf(Math.max(...sizes));
  };

  const actions: Action[] = [];
  const fixed = new Set<number>();
  const boundaries = boundariesOf(model).map((boundary, index) => {
    const movement = axes.map((axis) => (boundary.fix?.includes(axis) ? 0 : boundary.displacement?.[axis]));
    const sides = sidesOf(faces.boundarySegments[index]);
    return {
      boundary,
      index,
      sides,
      movement,
      forces: axes.map(() => new Map<number, number>()),
      values: new Map<number, number>(),
    };
  });
  // Where two boundaries meet, an unknown goes to the one that faces the direction held, or else to the later.
  for (const squarely of [true, false]) {
    for (const { boundary, index, sides, movement, forces, values } of boundaries.toReversed()) {
      for (const side of movement.some((value) => value !== undefined) ? sides : []) {
        for (const freedom of space.freedomsOn(surfaceDisplacement, [side])) {
          const { shifts, feels } = responseOf(freedom);
          const isHeld = feels.map((felt, axis) => felt && movement[axis] !== undefined);
          if (fixed.has(freedom.unknown) || !isHeld.includes(true) || (squarely && !feels[facing(side)]))
            continue;
          if (freedom.isTwist && feels.some((felt, axis) => felt && !isHeld[axis])) continue;
          if (shifts.some((shift, axis) => Math.abs(shift) > NEGLIGIBLE && !isHeld[axis])) {
            const message = `${quote(boundaryName(boundary, index))} holds a sloping face in only some directions, which the ${model.method.formulation} formulation cannot do. Use taylor-hood, or fix every direction`;
            throw new InputError([{ path: ['boundaries', index], message }]);
          }
          fixed.add(freedom.unknown);
          values.set(
            freedom.unknown,
            shifts.reduce((sum, shift, axis) => sum + shift * (movement[axis] ?? 0), 0),
          );
          shifts.forEach((shift, axis) => shift && isHeld[axis] && forces[axis].set(freedom.unknown, shift));
        }
      }
    }
  }

  const supports = boundaries.toReversed().map(({ boundary, index, sides, forces, values }): Support[] => {
    const { excessPorePressure, inflow, history } = boundary;
    const owner = { list: 'boundaries', index } as const;
    const pressures = excessPorePressure === undefined ? [] : space.freedomsOn(surfacePressure, sides);
    const drained = pressures.map(({ unknown }) => unknown).filter((unknown) => !fixed.has(unknown));
    for (const unknown of drained) values.set(unknown, excessPorePressure!);
    for (const unknown of drained) fixed.add(unknown);
    actions.push(...actionOf('prescribed', sparseVector(values), owner, history));
    if (inflow) {
      const water = loadOf(
        space.overSides(sides.filter(isPorous), DEGREE),
        ({ fields }) => fields[surfacePressure].value,
        () => [-inflow],
      );
      actions.push(...actionOf('source', water, owner, history));
    }
    const name = boundaryName(boundary, index);
    return [
      ...forces.map((shares, axis) => ({
        boundary: name,
        quantity: `force${AXES[axis].toUpperCase()}`,
        unknowns: [...shares.keys()],
        shares: [...shares.values()],
      })),
      { boundary: name, quantity: 'waterOut', unknowns: drained },
    ];
  });

  const overVolume: VolumeIntegral = (role, density, isChosen) => {
    const name = formulation.roles[role];
    return loadOf(
      space.overCells(space.fields[name].element.degree),
      ({ fields }) => fields[name].value,
      (_, { simplex }) => (isChosen(simplex.cell) ? density : []),
    );
  };
  for (const parts of sourceVectors(model, mesh, overVolume)) actions.push(...actionOf(...parts));

  const masterOf = Int32Array.from({ length: space.size }, (_, unknown) => unknown);
  model.loads.forEach((load, index) => {
    const sides = sidesOf(faces.loadSegments[index]);
    const shape = loadShape(load, terrain);
    const forces = loadOf(
      space.overSides(sides, DEGREE),
      ({ fields }) => fields[surfaceDisplacement].value,
      (position, { normal }) => normal.map((part) => -load.pressure * shape(position) * part),
    );
    actions.push(...actionOf('load', forces, { list: 'loads', index }, load.history));
    if (!load.rigid) return;
    const axis = facing(sides[0]);
    let master = -1;
    for (const freedom of space.freedomsOn(surfaceDisplacement, sides)) {
      const { shifts, feels } = responseOf(freedom);
      if (!feels[axis] || fixed.has(freedom.unknown)) continue;
      // What a shift of the plate leaves at zero, such as a bubble, is a bending of it.
      if (shifts[axis] === 0) fixed.add(freedom.unknown);
      else masterOf[freedom.unknown] = master = master < 0 ? freedom.unknown : master;
    }
  });
  for (const { vector } of actions) vector.index = vector.index.map((unknown) => masterOf[unknown]);
  return {
    masterOf,
    fixed: [...fixed],
    actions,
    supports: supports
      .reverse()
      .flat()
      .filter(({ unknowns }) => unknowns.length > 0),
  };
}
