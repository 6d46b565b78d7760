import { continuous } from '../fem/mixed/elements';
import { addDarcy, darcyFields, type Alternative, type DarcyField, type MixedFormulation } from './mixed';

type Name = 'displacement' | 'totalPressure' | DarcyField;

export const FOUR_FIELD: Alternative = {
  formulate: (_, { dimension }) => fourField(dimension),
  cellScale: () => 1,
  unknownsPerCell: (_, dimension) => (dimension === 2 ? 19 : 30),
};

export function fourField(dimension: number): MixedFormulation<Name> {
  const k = 1;
  return {
    fields: {
      displacement: { element: continuous(dimension, 2, dimension), sign: 1 },
      totalPressure: { element: continuous(dimension, 1), sign: -1, jumpsBetweenRegions: true },
      ...darcyFields(dimension, k),
    },
    roles: {
      surfaceDisplacement: 'displacement',
      displacement: 'displacement',
      surfacePressure: 'sidePressure',
      pressure: 'pressure',
    },
    inCell(form, cell) {
      const { shearModulus, lambda, biotCoefficient, storage } = cell.soil;
      const at = cell.inside(2);
      const { displacement: u, totalPressure: phi, pressure: p } = at.fields;
      form.instant.square(at, 2 * shearModulus, u.strain);
      form.instant.couple(at, -1, phi.value, u.divergence);
      form.instant.square(at, -1 / lambda, phi.value.plus(p.value, -biotCoefficient));
      form.instant.square(at, -storage, p.value);
      addDarcy(form, cell, k);
    },
    shown: (_, { fields }) => ({ displacement: fields.displacement.value, pressure: fields.pressure.value }),
  };
}
