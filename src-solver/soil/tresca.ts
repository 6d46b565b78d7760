import type { Material } from '../model/schema';
import type { Strength } from './mohr-coulomb';

/** Tresca's soil, σ1 − σ3 ≤ 2 su, is Mohr-Coulomb's without friction. It carries any tension unless told not to. */
export function trescaStrength({ su = 0, suGradient = 0, tensileStrength = Infinity }: Material): Strength {
  return { cohesion: su, cohesionGradient: suGradient, frictionAngle: 0, dilatancyAngle: 0, tensileStrength };
}
