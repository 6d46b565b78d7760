import { z } from 'zod';
import { describeValue } from '../wording';
import { name, quantity } from './values';

const rate = z.number().nonnegative().max(1e12).optional();

const target = z.strictObject({
  degree: z
    .number()
    .positive()
    .max(1, {
      error: ({ input }) =>
        `a degree of consolidation is a fraction, such as 0.9 for 90 %, but this is ${describeValue(input)}`,
    })
    .optional(),
  under: z
    .enum(['permanent', 'preload'])
    .optional()
    .describe('The load whose final settlement the degree is a share of. By default the permanent one'),
  residualSettlement: quantity('length', 'nonnegative').optional().describe('In place of degree, m'),
  time: quantity('time', 'positive').optional().describe('When the surcharge comes off, days from time 0'),
});

/** What a preload must achieve, and what it costs. It has no effect on a run. */
export const design = z.strictObject({
  drains: name.optional().describe('The zone of drains that is designed. By default the first'),
  load: name.optional().describe('The load that carries the surcharge. By default the last'),
  permanent: quantity('pressure', 'nonnegative')
    .optional()
    .describe('The pressure of that load which stays, kPa. By default what its history ends with'),
  target: target.optional(),
  closestSpacing: quantity('length', 'positive').optional().describe('That a search may give, m'),
  greatestSurcharge: quantity('pressure', 'positive').optional().describe('That a search may give, kPa'),
  length: quantity('length', 'positive').optional().describe('Of the works, at right angles to a section, m'),
  fillUnitWeight: quantity('unitWeight', 'positive').optional().describe('Of the surcharge, kN/m³'),
  rates: z
    .strictObject({
      currency: z.string().max(12).optional(),
      drain: rate.describe('For each m of drain'),
      fill: rate.describe('For each m³ of surcharge, placed and taken off'),
      vacuum: rate.describe('For each m² under vacuum'),
      mobilisation: rate.describe('A lump sum'),
    })
    .optional(),
});
