/**
 * Lee, "Guaranteed locking-free finite element methods for Biot's consolidation model in poroelasticity".
 *
 * For displacement u, flux z and excess pore pressure p, with tension positive:
 *
 *   −div(2G·ε(u) + (λ div u − αp)·I) = f,        z/κ + ∇p = 0,        d/dt (α div u + S·p) + div z = g.
 *
 * Tested with v and q, and with the strain taken cell by cell, the first and last are
 *
 *   2G(ε(u), ε(v)) + λ(div u, div v) − α(p, div v) = (f, v) + ⟨traction, v⟩,
 *   d/dt [−α(div u, q) − S(p, q)] − (div z, q) = −(g, q).
 *
 * Neighbouring cells may slip along their shared side, but not part or overlap. The divergences of u and z then range
 * over exactly the pressures, constant in each cell, so nothing locks as λ grows or the storage S vanishes.
 */
import type { Simplex } from '../fem/mixed/cells';
import { unitVector } from '../fem/mixed/elements';
import type { Operator } from '../fem/mixed/operator';
import { taiWinther } from '../fem/mixed/tai-winther';
import {
  addDarcy,
  darcyFields,
  type Alternative,
  type Cell,
  type DarcyField,
  type MixedFormulation,
} from './mixed';
import { recoveredPressure } from './recovered-pressure';

type Name = 'displacement' | DarcyField;

/** The ratio of a cell's length to its height up to which its stiffness is exactly the paper's. */
const FLATTEST = 100;

export const NONCONFORMING: Alternative = {
  formulate: (_, { dimension }) => nonconforming(dimension),
  cellScale: (_, dimension) => (dimension === 2 ? 1 : 0.65),
  unknownsPerCell: (_, dimension) => (dimension === 2 ? 10 : 20),
  isStiffInBending: () => true,
};

export function nonconforming(dimension: number): MixedFormulation<Name> {
  return {
    fields: { displacement: { element: taiWinther(dimension), sign: 1 }, ...darcyFields(dimension, 0) },
    roles: {
      surfaceDisplacement: 'displacement',
      displacement: 'displacement',
      surfacePressure: 'sidePressure',
      pressure: 'pressure',
    },
    inCell(form, cell) {
      const { shearModulus, lambda, biotCoefficient, storage } = cell.soil;
      const inside = cell.inside(2 * dimension);
      const { strain } = inside.fields.displacement;
      const share = shareOfVaryingStrain(cell.simplex);
      form.instant.square(inside, 2 * shearModulus * share, strain);

      // The rest is constant within the cell.
      const at = cell.inside(0);
      const { displacement: u, pressure: p } = at.fields;
      if (share < 1)
        form.instant.square(
          at,
          2 * shearModulus * (1 - share),
          strain.mean(inside.measures, at.measures.length),
        );
      form.instant.square(at, lambda, u.divergence);
      form.instant.couple(at, -biotCoefficient, p.value, u.divergence);
      form.instant.square(at, -storage, p.value);
      addDarcy(form, cell, 0);
    },
    shown: (cell, at) => ({
      displacement: at.fields.displacement.value,
      pressure: recoveredPressure(cell, at),
      get stress() {
        return meanStress(cell, at.measures.length);
      },
    }),
  };
}

/** The effective stress of a cell's mean strain. Displacement once averaged between cells would lose its divergence. */
function meanStress(cell: Cell<Name>, pointCount: number): Operator {
  const { dimension } = cell.simplex;
  const { shearModulus, lambda } = cell.soil;
  const inside = cell.inside(dimension);
  const identity = Array.from({ length: dimension }, (_, axis) => unitVector(dimension, axis)).flat();
  const hooke = identity.map((row, i) =>
    identity.map((column, j) => lambda * row * column + (i === j ? 2 * shearModulus : 0)),
  );
  return inside.fields.displacement.strain.mean(inside.measures, pointCount).by(hooke);
}

/**
 * The element's curls stiffen with the square of a cell's flatness, until rounding swamps all else. Past `FLATTEST`
 * they are kept from stiffening further. The mean strain always counts in full, so uniform strain stays exact.
 */
function shareOfVaryingStrain(simplex: Simplex): number {
  const height = Math.min(...simplex.corners.map((_, corner) => simplex.height(corner)));
  return Math.min(1, ((FLATTEST * height) / simplex.diameter) ** 2);
}
