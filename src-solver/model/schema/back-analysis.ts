/** What to fit to the readings, and what the last fit found. It has no effect on a run. */
import { z } from 'zod';
import { design } from './design';
import { expecting } from './values';

/** Its unit depends on what it belongs to, so it is read when a fit is planned. */
const amount = z.union([z.number(), z.string()], expecting('a number, or text with a unit'));

const parameter = z.strictObject({
  path: z.string().describe('Such as "materials.clay.kh" or "materials.stiffnessFactor"'),
  min: amount.optional(),
  max: amount.optional(),
});

/** In base units. `low` and `high` are the 95 % interval. */
const estimate = z.strictObject({
  path: z.string(),
  start: z.number(),
  value: z.number(),
  low: z.number(),
  high: z.number(),
  min: z.number(),
  max: z.number(),
});

const values = z.array(z.number().nullable());

/** What an instrument would read, against days or, for an inclinometer on one `day`, against depth. */
const trace = z.strictObject({
  day: z.number().optional(),
  at: z.array(z.number()),
  before: values,
  after: values,
  /** The 95 % ± of `after`. */
  within: values,
});

/** Misfits are root mean squares, in m or kPa. */
const instrument = z.strictObject({
  name: z.string(),
  kind: z.enum(['plate', 'piezometer', 'inclinometer']),
  readings: z.number(),
  precision: z.number(),
  misfitBefore: z.number(),
  misfitAfter: z.number(),
  trace: trace.optional(),
});

/** Days. `latest` is null if the criterion may never be met, and `day` too if it is not met with the fitted values. */
const removal = z.strictObject({
  measure: z.enum(['degree', 'preloadDegree', 'residualSettlement']),
  value: z.number(),
  day: z.number().nullable(),
  earliest: z.number().nullable(),
  latest: z.number().nullable(),
  dayBefore: z.number().nullable(),
  /** The measure at the last reading used, or null while the load is still rising. */
  reached: z.number().nullable(),
});

const warning = z.strictObject({
  kind: z.enum(['inseparable', 'no-effect', 'at-bound', 'poor-fit', 'unconverged', 'forecast', 'model']),
  parameters: z.array(z.string()),
  message: z.string(),
});

const result = z.strictObject({
  /** Of the model that was fitted, and of that model with the fitted values. */
  fingerprints: z.strictObject({ start: z.string(), fitted: z.string() }),
  lastReading: z.number(),
  parameters: z.array(estimate),
  correlations: z.array(z.array(z.number())),
  serialCorrelation: z.number(),
  instruments: z.array(instrument),
  removal: removal.nullable(),
  warnings: z.array(warning),
  converged: z.boolean(),
  runs: z.number(),
});

export const backAnalysis = z.strictObject({
  parameters: z
    .array(parameter)
    .optional()
    .describe('By default, factors on the stiffness and the permeability of all the soils'),
  until: amount.optional().describe('The day or date of the last reading to use'),
  instruments: z
    .record(z.string(), z.strictObject({ precision: amount.optional(), excluded: z.boolean().optional() }))
    .optional()
    .describe('By name. A precision is one standard deviation: by default 5 mm, 2 kPa or 2 mm'),
  removal: design.shape.target
    .unwrap()
    .omit({ time: true })
    .optional()
    .describe('When the surcharge may come off. By default as design.target'),
  result: result.optional().describe('Written by Oedo'),
});

export type FitSettings = z.output<typeof backAnalysis>;
export type FitResult = z.output<typeof result>;
export type Estimate = z.output<typeof estimate>;
export type FittedInstrument = z.output<typeof instrument>;
export type Trace = z.output<typeof trace>;
export type Removal = z.output<typeof removal>;
export type FitWarning = z.output<typeof warning>;

/** How far a fit has come. How many runs it will take is not known. */
export interface FitProgress {
  phase: 'fitting' | 'forecasting';
  iteration: number;
  runs: number;
  /** The root mean square of the residuals so far, in precisions. */
  misfit: number | null;
}
