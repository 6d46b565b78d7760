import type { Problem } from '../problems';
import { camClayConstants } from '../properties';
import { entriesAt, isRecord, listAt, valueAt } from '../raw';
import { modelSchema, type Material } from '../schema';
import { formatNumber, nearest, quote } from '../wording';
import { soilKeyProblems } from './soil-keys';

export function unknownMaterial(material: string, names: string[]): string {
  const meant = nearest(material, names);
  const hint = meant === undefined ? 'No materials are defined' : `The nearest name is ${quote(meant)}`;
  return `unknown material ${quote(material)}. ${hint}`;
}

/** Values that are each allowed, but not together. */
function* valueFaults(material: Material, waterUnitWeight: number): Generator<[keyof Material, string]> {
  const {
    model,
    su,
    suGradient,
    cohesion,
    frictionAngle,
    dilatancyAngle = 0,
    saturatedUnitWeight,
  } = material;
  if (model === 'tresca' && !su && !suGradient) {
    yield ['su', 'this soil has no strength. Give su or suGradient a value above zero'];
  }
  if (model === 'mohr-coulomb' && !frictionAngle && !cohesion) {
    yield ['frictionAngle', 'this soil has no strength. Give frictionAngle or cohesion a value above zero'];
  }
  if (frictionAngle !== undefined && dilatancyAngle > frictionAngle) {
    const angles = `${formatNumber(dilatancyAngle)}°, cannot exceed the friction angle, ${formatNumber(frictionAngle)}°`;
    yield ['dilatancyAngle', `the dilatancy angle, ${angles}`];
  }
  if (model === 'cam-clay') {
    const { lambda, kappa } = camClayConstants(material);
    if (frictionAngle === 0) {
      yield [
        'frictionAngle',
        'this soil has no strength. Cam-Clay takes the effective friction angle, usually 20° to 35°',
      ];
    }
    if (kappa >= lambda) {
      const [key, virgin, scale] =
        material.Cr === undefined ? (['kappa', 'lambda', 1] as const) : (['Cr', 'Cc', Math.LN10] as const);
      yield [
        key,
        `${key}, ${formatNumber(kappa * scale, 4)}, must be less than ${virgin}, ${formatNumber(lambda * scale, 4)}: a soil is stiffer in unloading than on its virgin line`,
      ];
    }
  }
  if (saturatedUnitWeight !== undefined && saturatedUnitWeight <= waterUnitWeight) {
    yield [
      'saturatedUnitWeight',
      `${formatNumber(saturatedUnitWeight)} kN/m³ is no heavier than water. Give the full weight: Oedo takes off the buoyancy`,
    ];
  }
}

/** Reads the model as written, so that a slip in one material does not hide those in the others. */
export function* checkMaterials(input: unknown): Generator<Problem> {
  if (!isRecord(valueAt(input, ['materials']))) return;
  const materials = entriesAt(input, ['materials']);
  const water = modelSchema.shape.water.safeParse(valueAt(input, ['water'])).data;
  for (const [name, written] of materials) {
    if (name === '__proto__') {
      yield { path: ['materials', name], message: 'the name "__proto__" is reserved. Choose another' };
    } else if (isRecord(written)) {
      const problems = [...soilKeyProblems(name, written)];
      yield* problems;
      const material = modelSchema.shape.materials.valueType.safeParse(written).data;
      if (!material || problems.length > 0) continue;
      for (const [key, message] of valueFaults(material, water?.unitWeight ?? 0)) {
        yield { path: ['materials', name, key], message };
      }
    }
  }
  const names = materials.map(([name]) => name);
  for (const [i, region] of listAt(input, ['regions']).entries()) {
    const material = valueAt(region, ['material']);
    if (typeof material !== 'string' || names.includes(material)) continue;
    yield { path: ['regions', i, 'material'], message: unknownMaterial(material, names) };
  }
}
