import type { Field } from '../../fem/mixed/field';
import type { Space } from '../../fem/mixed/space';
import { DirectSolver, type SolverOptions } from '../../linear/direct-solver';
import type { Conditions } from '../conditions';
import { requireAddressable } from '../forecast';
import { cutLoose } from '../linear-solver';
import { rowsInUse, type Equations } from '../system';
import type { MixedProblem } from './problem';

/** Kinds of unknown, for the order of elimination: on a cell or a side, and on a corner or an edge that more cells share. */
const [NEAR, SHARED] = [1, 2];
/** Within one cell, as well as near. */
const INNER = 128;

/** `show` defaults to the state itself, for a study that reads the fields directly. */
export function mixedEquations<Name extends string>(
  problem: MixedProblem<Name>,
  { masterOf, fixed, actions }: Conditions,
  show: Equations['show'] = (x) => x,
): Equations {
  const { space, formulation } = problem;
  const { instant, flow } = problem.assemble(masterOf);
  const [inInstant, inFlow] = [rowsInUse(instant), rowsInUse(flow)];
  const isFixed = new Uint8Array(space.size);
  for (const unknown of fixed) isFixed[unknown] = 1;
  for (const name of Object.keys(space.fields) as Name[]) {
    if (!formulation.fields[name].isZeroOutside) continue;
    for (const { unknown } of space.freedomsOn(name, space.outerSides())) isFixed[unknown] = 1;
  }
  const { offset, size } = space.fields[formulation.roles.surfacePressure];
  const isDrained = (i: number): boolean => isFixed[i] === 1 && i >= offset && i < offset + size;
  const all = [...isFixed.keys()];
  const held = all.filter((i) => isFixed[i] || !(inInstant[i] || inFlow[i]));
  const heldWhenUndrained = all.filter((i) => !inInstant[i] || (isFixed[i] && !isDrained(i)));

  const loose = Uint8Array.from(all, (i) =>
    Number(isFixed[i] ? !isDrained(i) : !(inInstant[i] || inFlow[i])),
  );
  const unknowns = describeUnknowns(space);
  // The solver scales positive unknowns by their diagonals, and negative ones from their neighbours. A displacement
  // that follows its cells has only rounding on its diagonal, so there the two change places.
  const { followsCells } = formulation.fields[formulation.roles.displacement];
  const signs = unknowns.signs.map((sign) => (followsCells ? -sign : sign));
  const direct = new DirectSolver(instant.pattern, { ...unknowns, signs, loose });
  requireAddressable('direct', direct.plan.factorBytes + direct.plan.workBytes, space.size);
  const pressure = space.fields[formulation.roles.pressure];
  return {
    instant,
    flow,
    masterOf,
    actions,
    held,
    heldWhenUndrained,
    drained: fixed.filter((i) => isDrained(i) && (inInstant[i] || inFlow[i])),
    pressures: (x) => x.subarray(pressure.offset, pressure.offset + pressure.size),
    show,
    solver: {
      plan: direct.plan,
      isIterative: false,
      factorise(values, isHeld) {
        cutLoose({ pattern: instant.pattern, values }, isHeld, unknowns.signs);
        return direct.factorise(values);
      },
      dispose: () => direct.dispose(),
    },
  };
}

export function describeUnknowns({
  cells,
  fields,
  size,
}: Space): Required<Pick<SolverOptions, 'signs' | 'positions' | 'dimension' | 'waiting'>> {
  const { dimension, vertices } = cells.mesh;
  const [signs, positions] = [new Int8Array(size), new Float64Array(size * dimension)];
  const waiting = { kinds: new Uint8Array(size), waitsFor: new Uint8Array(size) };
  for (let cell = 0; cell < cells.count; cell++) {
    const corners = cells.verticesOf(cell);
    for (const field of Object.values<Field>(fields)) {
      field.unknownsOf(cell).forEach((unknown, i) => {
        if (signs[unknown]) return;
        const on = field.places[i];
        signs[unknown] = field.choice.sign;
        waiting.kinds[unknown] = on.length >= dimension ? NEAR : SHARED;
        if (on.length > dimension) waiting.kinds[unknown] |= INNER;
        if (field.choice.followsCells) waiting.waitsFor[unknown] = INNER;
        // A cell's multiplier gets its pivot from the cell's own sides. Waiting for its corners would thicken every separator.
        if (field.choice.isMultiplier && i >= (field.choice.firstMultiplier ?? 0))
          waiting.waitsFor[unknown] = on.length > dimension ? NEAR : NEAR | SHARED;
        for (let axis = 0; axis < dimension; axis++)
          positions[unknown * dimension + axis] =
            on.reduce((sum, corner) => sum + vertices[corners[corner] * dimension + axis], 0) / on.length;
      });
    }
  }
  return { signs, positions, dimension, waiting };
}
