/** Laboratory tests on the laws that the solver uses. Each stops early if the soil cannot follow it. */
import type { Material } from '../model/schema';
import { Specimen, type Reading, type SpecimenStart } from './specimen';

const STEPS_PER_LEG = 80;
const TRIAXIAL_STEPS = 400;

/** Goes to each vertical stress in turn, in steps of equal ratio that take `days` each: by default, all creep. */
export function oedometerTest(
  material: Material,
  start: SpecimenStart,
  stresses: number[],
  days: number = Infinity,
): Reading[] {
  const specimen = new Specimen(material, start);
  let from = start.axial;
  for (const to of stresses) {
    for (let i = 1; i <= STEPS_PER_LEG; i++) {
      if (!specimen.loadConfined(from * (to / from) ** (i / STEPS_PER_LEG), days)) return specimen.readings;
    }
    from = to;
  }
  return specimen.readings;
}

/** A drained oedometer specimen is loaded at once, and read then and at each of the rising times, in days. */
export function creepTest(
  material: Material,
  start: SpecimenStart,
  stress: number,
  times: number[],
): Reading[] {
  const specimen = new Specimen(material, start);
  [0, ...times].every((time, i) => specimen.loadConfined(stress, time - (times[i - 2] ?? 0)));
  return specimen.readings.slice(1);
}

/**
 * Compression to an axial strain, or extension if that is negative, at constant cell pressure. An undrained test is
 * instant and keeps its volume, so its excess pore pressure is the fall of radial stress. A drained one is slow.
 */
export function triaxialTest(
  material: Material,
  start: SpecimenStart,
  drainage: 'drained' | 'undrained',
  axialStrain: number,
): Reading[] {
  const specimen = new Specimen(material, start);
  for (let i = 0; i < TRIAXIAL_STEPS; i++) {
    // The steps grow, since a stiff soil yields within the first few.
    const step = (axialStrain * (2 * i + 1)) / TRIAXIAL_STEPS ** 2;
    const followed =
      drainage === 'drained'
        ? specimen.shear(step, start.radial, Infinity)
        : specimen.strain(step, -step / 2, 0);
    if (!followed) break;
  }
  return specimen.readings;
}
