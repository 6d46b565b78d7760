import { cellModel } from '../../src-solver/drains/cell-model';
import {
  drainFactor,
  influenceDiameter,
  wellResistance,
  type UnitCell,
} from '../../src-solver/drains/unit-cell';
import { waterWeight } from '../profile/soil-values';
import { outputTimes } from './output-times';
import { box, type Given, type Template } from './template';

function cellOf({ amount, choice }: Given): Required<UnitCell> {
  return {
    radius: influenceDiameter(choice.pattern === 'square' ? 'square' : 'triangular', amount.spacing) / 2,
    drainRadius: amount.diameter / 2,
    smear: { radius: amount.smear / 2, ratio: amount.ratio, profile: 'constant' },
  };
}

export const DRAIN_CELL: Template = {
  title: 'Drain unit cell',
  summary: 'One drain and its smear zone, meshed',
  steps: [
    {
      title: 'Drain',
      questions: [
        { key: 'length', label: 'Length of the drain', kind: 'length', initial: 8, us: '25 ft' },
        { key: 'spacing', label: 'Spacing', kind: 'length', initial: 1.5, us: '5 ft' },
        {
          key: 'pattern',
          label: 'Pattern',
          initial: 'triangular',
          choices: [
            { value: 'triangular', label: 'Triangular' },
            { value: 'square', label: 'Square' },
          ],
        },
        {
          key: 'diameter',
          label: 'Equivalent diameter',
          kind: 'displacement',
          initial: '66 mm',
          us: '2.6 in',
        },
        { key: 'smear', label: 'Smear diameter', kind: 'displacement', initial: '250 mm', us: '10 in' },
        { key: 'ratio', label: 'Smear ratio kh/ks', kind: 'number', initial: 2 },
        {
          key: 'capacity',
          label: 'Discharge capacity',
          kind: 'discharge',
          initial: '100 m³/year',
          us: '10 ft³/day',
        },
      ],
    },
    {
      title: 'Clay and load',
      questions: [
        { key: 'Eoed', label: 'Oedometric modulus', kind: 'modulus', initial: '2 MPa', us: '40 ksf' },
        {
          key: 'kh',
          label: 'Horizontal permeability',
          kind: 'permeability',
          initial: '1e-9 m/s',
          us: '3e-4 ft/day',
        },
        {
          key: 'kv',
          label: 'Vertical permeability',
          kind: 'permeability',
          initial: '5e-10 m/s',
          us: '1.5e-4 ft/day',
        },
        { key: 'pressure', label: 'Load', kind: 'pressure', initial: 60, us: '1200 psf' },
        {
          key: 'surface',
          label: 'Water leaves through',
          initial: 'drained',
          choices: [
            { value: 'drained', label: 'Drain and surface' },
            { value: 'sealed', label: 'The drain only' },
          ],
        },
      ],
    },
  ],
  structure: (given) => ({ outline: box(2 * cellOf(given).radius, 0), cell: cellOf(given) }),
  fault(given) {
    const { radius, drainRadius, smear } = cellOf(given);
    if (smear.radius <= drainRadius) return 'the smear diameter must be larger than that of the drain';
    return smear.radius < radius
      ? undefined
      : 'the smear zones of neighbouring drains overlap at this spacing';
  },
  build(given, ground) {
    const { length, capacity: dischargeCapacity, Eoed, kh, kv, pressure } = given.amount;
    const cell = cellOf(given);
    const factor = drainFactor(cell) + wellResistance(cell, { kh, dischargeCapacity, length }, length);
    const decay = (factor * cell.radius ** 2 * waterWeight(ground)) / (2 * kh * Eoed);
    return cellModel({
      ...cell,
      // To the micrometre, so that the corners read well in the forms.
      radius: Number(cell.radius.toFixed(6)),
      length,
      dischargeCapacity,
      clay: { Eoed, nu: 0.3, kh, kv },
      pressure,
      surfaceDrains: given.choice.surface === 'drained',
      outputs: outputTimes(decay, 0),
    });
  },
};
