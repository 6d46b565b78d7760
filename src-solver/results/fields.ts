import { XX, XY, XZ, YY, YZ, ZZ, type PointState } from './point-state';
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
 * groups of states. `plasticPoints` is the `yielding` of the nearest integration point. An axis in a key is the
 * model's own, so the vertical is Y in 2D and Z in 3D. The labels here are those of 2D: see `fieldLabel`.
 */
export const FIELDS = {
  settlement: movement('Settlement', (u, dimension) => 0 - u[dimension - 1]),
  ux: movement('Horizontal displacement', (u) => u[0]),
  uy: movement('Horizontal displacement, y', (u) => u[1]),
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
  shearStressYZ: total('Shear stress change, yz', (at) => at.effectiveStress[YZ]),
  shearStressXZ: total('Shear stress change, xz', (at) => at.effectiveStress[XZ]),
  deviatorStress: total('Deviator of the stress change', (at) => deviator(at.effectiveStress)),
  strainYY: strain('Vertical strain', (at) => at.strain[YY]),
  strainXX: strain('Horizontal strain', (at) => at.strain[XX]),
  strainZZ: strain('Hoop strain', (at) => at.strain[ZZ]),
  shearStrainXY: strain('Shear strain', (at) => at.strain[XY]),
  shearStrainYZ: strain('Shear strain, yz', (at) => at.strain[YZ]),
  shearStrainXZ: strain('Shear strain, xz', (at) => at.strain[XZ]),
  volumetricStrain: strain('Volumetric strain', (at) => trace(at.strain)),
  flux: flow('Flow velocity', (at) => magnitude(at.flux)),
  fluxX: flow('Horizontal flow velocity', (at) => at.flux[0]),
  fluxY: flow('Upward flow velocity', (at) => at.flux[1]),
  fluxZ: flow('Upward flow velocity', (at) => at.flux[2]),
  verticalEffectiveStress: whole('Vertical effective stress', (at) => at.wholeStress[at.vertical]),
  horizontalEffectiveStress: whole('Horizontal effective stress', (at) => at.wholeStress[XX]),
  verticalTotalStress: whole(
    'Vertical total stress',
    (at) => at.wholeStress[at.vertical] + at.wholeWaterStress,
  ),
  meanStress: whole('Mean effective stress p′', (at) => trace(at.wholeStress) / 3),
  deviator: whole('Deviator stress q', (at) => deviator(at.wholeStress)),
  preconsolidation: soilFields('Soil state', 'kPa')('Preconsolidation stress', (at) => at.preconsolidation),
  voidRatio: ratio('Void ratio', (at) => at.voidRatio),
  mobilisedStrength: ratio('Mobilised strength', (at) => at.mobilised),
  plasticPoints: { label: 'Plastic points', group: 'Soil state', unit: '', source: 'yielding' },
} satisfies Record<string, Field>;

export type FieldName = keyof typeof FIELDS;

const ONLY_IN_3D: FieldName[] = [
  'uy',
  'shearStressYZ',
  'shearStressXZ',
  'shearStrainYZ',
  'shearStrainXZ',
  'fluxZ',
];

const LABELS_IN_3D: Partial<Record<FieldName, string>> = {
  ux: 'Horizontal displacement, x',
  effectiveStressXX: 'Horizontal effective stress change, x',
  effectiveStressYY: 'Horizontal effective stress change, y',
  effectiveStressZZ: 'Vertical effective stress change',
  totalStressXX: 'Horizontal total stress change, x',
  totalStressYY: 'Horizontal total stress change, y',
  totalStressZZ: 'Vertical total stress change',
  shearStressXY: 'Shear stress change, xy',
  strainXX: 'Horizontal strain, x',
  strainYY: 'Horizontal strain, y',
  strainZZ: 'Vertical strain',
  shearStrainXY: 'Shear strain, xy',
  fluxX: 'Horizontal flow velocity, x',
  fluxY: 'Horizontal flow velocity, y',
  horizontalEffectiveStress: 'Horizontal effective stress, x',
};

/** Keys that change places between a section and 3D, where y and z exchange their parts. */
const EXCHANGED: [FieldName, FieldName][] = [
  ['effectiveStressYY', 'effectiveStressZZ'],
  ['totalStressYY', 'totalStressZZ'],
  ['strainYY', 'strainZZ'],
  ['shearStressXY', 'shearStressXZ'],
  ['shearStrainXY', 'shearStrainXZ'],
  ['fluxY', 'fluxZ'],
];

export function fieldLabel(name: FieldName, dimension: number): string {
  return (dimension === 3 ? LABELS_IN_3D[name] : undefined) ?? FIELDS[name].label;
}

/** The key that means in `to` dimensions what `name` means in `from`: vertical stress stays vertical stress. */
export function counterpart(name: FieldName, from: number, to: number): FieldName {
  const pair = from === to ? undefined : EXCHANGED.find((names) => names.includes(name));
  return pair ? pair[1 - pair.indexOf(name)] : name;
}

/**
 * Total pore pressure needs a water level, plane strain has no hoop strain, and states need `staging`. A display mesh
 * has only movements and pore pressures.
 */
export function availableFields(head: ResultHead): FieldName[] {
  const solid = head.mesh.dimension === 3;
  return (Object.keys(FIELDS) as FieldName[]).filter(
    (name) =>
      (name !== 'totalPorePressure' || head.water.level !== null) &&
      (name !== 'strainZZ' || head.axisymmetric || solid) &&
      (!head.displayOnly || FIELDS[name].source !== 'soil') &&
      (solid || !ONLY_IN_3D.includes(name)) &&
      (head.staging !== undefined || !['Stress state', 'Soil state'].includes(FIELDS[name].group)),
  );
}
