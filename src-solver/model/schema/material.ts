import { z } from 'zod';
import { describeValue } from '../wording';
import { alongAxes, length, point, quantity } from './values';

const poissonsRatio = z
  .number()
  .min(0, { error: ({ input }) => `Poisson's ratio cannot be negative, but is ${describeValue(input)}` })
  .lt(0.5, {
    error: ({ input }) =>
      `Poisson's ratio must be less than 0.5, but is ${describeValue(input)}. Give the drained value of the soil skeleton, usually 0.2 to 0.35: the undrained response comes from the pore water`,
  });

/** Stiffness is one of E, Eoed and mv; flow is one of k, kh with kv, and cv with an optional ch. */
export const material = z.strictObject({
  model: z.enum(['elastic', 'merchant', 'tresca', 'mohr-coulomb', 'cam-clay']).default('elastic'),
  drainage: z.enum(['consolidating', 'free-draining', 'non-porous']).optional(),
  E: quantity('pressure', 'positive').optional().describe("Drained Young's modulus, kPa"),
  Eoed: quantity('pressure', 'positive').optional().describe('Oedometric modulus, kPa'),
  mv: quantity('compressibility', 'positive').optional().describe('Volume compressibility, 1/kPa'),
  nu: poissonsRatio.describe("Drained Poisson's ratio"),
  k: quantity('velocity', 'positive').optional().describe('Permeability, m/day'),
  kh: quantity('velocity', 'positive').optional().describe('Horizontal permeability, m/day'),
  kv: quantity('velocity', 'positive').optional().describe('Vertical permeability, m/day'),
  cv: quantity('diffusivity', 'positive').optional().describe('Coefficient of consolidation, m²/day'),
  ch: quantity('diffusivity', 'positive').optional().describe('The same for horizontal flow, m²/day'),
  kVariation: z
    .strictObject({
      at: point.describe('Where the permeability is the one given'),
      tenfoldOver: alongAxes('length').describe(
        'The distance along each axis over which it rises tenfold, m. Negative where it falls',
      ),
    })
    .optional()
    .describe('Permeability that varies exponentially from place to place'),
  biotCoefficient: z.number().positive().max(1).default(1),
  storage: quantity('compressibility', 'nonnegative').default(0).describe('1/(Biot modulus), 1/kPa'),
  unitWeight: quantity('unitWeight', 'positive').optional().describe('kN/m³'),
  saturatedUnitWeight: quantity('unitWeight', 'positive').optional().describe('Below the water level, kN/m³'),
  K0: z.number().positive().max(10).optional().describe('Horizontal over vertical effective stress at rest'),
  OCR: z
    .number()
    .min(1)
    .max(1000)
    .optional()
    .describe('Preconsolidation over the initial vertical effective stress'),
  POP: quantity('pressure', 'nonnegative').optional().describe('Preconsolidation less that stress, kPa'),
  preconsolidation: quantity('pressure', 'positive').optional().describe('Vertical effective stress, kPa'),
  e0: z.number().positive().max(50).optional().describe('Initial void ratio'),
  Ck: z.number().positive().optional().describe('The fall of void ratio that divides permeability by ten'),
  nonDarcy: z
    .strictObject({ m: z.number().min(1).max(3), limitGradient: z.number().positive().max(1000) })
    .optional()
    .describe("Hansbo's flow law: the exponent, and the gradient at which flow turns linear"),
  creepRatio: z
    .number()
    .nonnegative()
    .max(1000)
    .optional()
    .describe('Merchant: creep strain over instant strain'),
  creepRate: quantity('rate', 'positive').optional().describe('Merchant: 1/day'),
  henkel: z
    .number()
    .min(-10)
    .max(10)
    .optional()
    .describe("Semi-analytical method only: Henkel's α, the pore pressure that undrained shearing adds"),
  su: quantity('pressure', 'nonnegative').optional().describe('Tresca: undrained shear strength, kPa'),
  suGradient: quantity('unitWeight', 'nonnegative').optional().describe('Its rise with depth, kPa/m'),
  suLevel: length.optional().describe("The level at which it is su, m; by default the soil's highest point"),
  cohesion: quantity('pressure', 'nonnegative').optional().describe('Mohr-Coulomb: effective cohesion, kPa'),
  frictionAngle: z.number().min(0).max(60).optional().describe('Degrees'),
  dilatancyAngle: z.number().min(0).max(60).optional().describe('Degrees'),
  tensileStrength: quantity('pressure', 'nonnegative').optional().describe('kPa'),
  lambda: z.number().positive().optional().describe('Cam-Clay: slope of the virgin line, e against ln p'),
  kappa: z.number().positive().optional().describe('The same for unloading'),
  Cc: z.number().positive().optional().describe('Compression index, in place of lambda'),
  Cr: z.number().positive().optional().describe('Recompression index, in place of kappa'),
  M: z.number().positive().lt(3).optional().describe('q/p at the critical state, in place of frictionAngle'),
});
