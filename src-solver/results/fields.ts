import { XX, XY, YY, ZZ, type PointState } from './point-state';
import type { ResultHead } from './types';

export type FieldGroup =
  | 'Displacement'
  | 'Pore pressure'
  | 'Effective stress'
  | 'Total stress'
  | 'Strain'
  | 'Flow'
  | 'Stress state'
  | 'Soil state';

/** `unit` is that of the values; it is empty for a strain or another pure number. */
export type Field = { label: string; group: FieldGroup; unit: 'm' | 'kPa' | 'm/day' | '' } & (
  | { source: 'displacement'; of(u: Float64Array, dimension: number): number }
  | { source: 'pressure'; hydrostatic: boolean }
  | { source: 'soil'; of(state: PointState): number }
  | { source: 'yielding' }
);

function movement(label: string, of: (u: Float64Array, dimension: number) => number): Field {
  return { label, group: 'Displacement', unit: 'm', source: 'displacement', of };
}

function porePressure(label: string, hydrostatic: boolean): Field {
  return { label, group: 'Pore pressure', unit: 'kPa', source: 'pressure', hydrostatic };
}

function soilFields(
  group: FieldGroup,
  unit: Field['unit'],
): (label: string, of: (state: PointState) => number) => Field {
  return (label, of) => ({ label, group, unit, source: 'soil', of });
}

const effective = soilFields('Effective stress', 'kPa');
const total = soilFields('Total stress', 'kPa');
const strain = soilFields('Strain', '');
const flow = soilFields('Flow', 'm/day');
const whole = soilFields('Stress state', 'kPa');
const ratio = soilFields('Soil state', '');

function trace(tensor: Float64Array): number {
  return tensor[XX] + tensor[YY] + tensor[ZZ];
}

function deviator(s: Float64Array): number {
  const normal = (s[XX] - s[YY]) ** 2 + (s[YY] - s[ZZ]) ** 2 + (s[ZZ] - s[XX]) ** 2;
  return Math.sqrt(normal / 2 + 3 * (s[3] ** 2 + s[4] ** 2 + s[5] ** 2));
}

function magnitude(vector: Float64Array): number {
  return Math.sqrt(vector[0] ** 2 + vector[1] ** 2 + vector[2] ** 2);
}

/**
 * Every field of a result. All are changes from the initial state, but for the total pore pressure and the two
 * groups of states. `plasticPoints` is the `yielding` of the nearest integration point.
 */
export const FIELDS = {
  settlement: movement('Settlement', (u, dimension) => 0 - u[dimension - 1]),
  ux: movement('Horizontal displacement', (u) => u[0]),
  totalDisplacement: movement('Total displacement', magnitude),
  excessPorePressure: porePressure('Excess pore pressure', false),
  totalPorePressure: porePressure('Total pore pressure', true),
  effectiveStressYY: effective('Vertical effective stress change', (at) => at.effectiveStress[YY]),
  effectiveStressXX: effective('Horizontal effective stress change', (at) => at.effectiveStress[XX]),
  effectiveStressZZ: effective('Out-of-plane effective stress change', (at) => at.effectiveStress[ZZ]),
  meanEffectiveStress: effective('Mean effective stress change', (at) => trace(at.effectiveStress) / 3),
  totalStressYY: total('Vertical total stress change', (at) => at.effectiveStress[YY] + at.waterStress),
  totalStressXX: total('Horizontal total stress change', (at) => at.effectiveStress[XX] + at.waterStress),
  totalStressZZ: total('Out-of-plane total stress change', (at) => at.effectiveStress[ZZ] + at.waterStress),
  shearStressXY: total('Shear stress change', (at) => at.effectiveStress[XY]),
  deviatorStress: total('Deviator of the stress change', (at) => deviator(at.effectiveStress)),
  strainYY: strain('Vertical strain', (at) => at.strain[YY]),
  strainXX: strain('Horizontal strain', (at) => at.strain[XX]),
  strainZZ: strain('Hoop strain', (at) => at.strain[ZZ]),
  shearStrainXY: strain('Shear strain', (at) => at.strain[XY]),
  volumetricStrain: strain('Volumetric strain', (at) => trace(at.strain)),
  flux: flow('Flow velocity', (at) => magnitude(at.flux)),
  fluxX: flow('Horizontal flow velocity', (at) => at.flux[0]),
  fluxY: flow('Upward flow velocity', (at) => at.flux[1]),
  verticalEffectiveStress: whole('Vertical effective stress', (at) => at.wholeStress[YY]),
  horizontalEffectiveStress: whole('Horizontal effective stress', (at) => at.wholeStress[XX]),
  verticalTotalStress: whole('Vertical total stress', (at) => at.wholeStress[YY] + at.wholeWaterStress),
  meanStress: whole('Mean effective stress p′', (at) => trace(at.wholeStress) / 3),
  deviator: whole('Deviator stress q', (at) => deviator(at.wholeStress)),
  preconsolidation: soilFields('Soil state', 'kPa')('Preconsolidation stress', (at) => at.preconsolidation),
  voidRatio: ratio('Void ratio', (at) => at.voidRatio),
  mobilisedStrength: ratio('Mobilised strength', (at) => at.mobilised),
  plasticPoints: { label: 'Plastic points', group: 'Soil state', unit: '', source: 'yielding' },
} satisfies Record<string, Field>;

export type FieldName = keyof typeof FIELDS;

/** Total pore pressure needs a water level, plane strain has no hoop strain, and states need `staging`. */
export function availableFields(head: ResultHead): FieldName[] {
  return (Object.keys(FIELDS) as FieldName[]).filter(
    (name) =>
      (name !== 'totalPorePressure' || head.water.level !== null) &&
      (name !== 'strainZZ' || head.axisymmetric) &&
      (head.staging !== undefined || !['Stress state', 'Soil state'].includes(FIELDS[name].group)),
  );
}
