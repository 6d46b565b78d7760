import { z } from 'zod';
import { describeValue } from '../wording';
import { expecting, name, time } from './values';

/** The most that a parameter study may hold. */
export const STUDY_LIMITS = {
  parameters: 20,
  samples: 1000,
  steps: 50,
  cases: 2000,
  /** Cases times probes times output times. */
  points: 500_000,
} as const;

export const FEWEST_SAMPLES = 10;

/** Its dimension is that of the parameter, so it is read when the study is planned. */
const value = z.union([z.number(), z.string()], expecting('a number, or text with a unit')).optional();

const varied = z.strictObject({
  path: z.string().max(1000).describe('Such as "materials.clay.kh" or "drains.wicks.spacing"'),
  distribution: z.enum(['uniform', 'triangular', 'normal', 'lognormal']).optional(),
  low: value.describe('The ends of a range, or where a normal or lognormal distribution is cut off'),
  high: value,
  steps: z.int().min(2).max(STUDY_LIMITS.steps).optional().describe('Values in a grid. By default 3'),
  mode: value.describe("Triangular: the likeliest value. By default the model's"),
  mean: value.describe("Normal: by default the model's value. Lognormal: in place of median"),
  median: value.describe("Lognormal: by default the model's value"),
  cov: z
    .number()
    .positive()
    .max(3, {
      error: ({ input }) =>
        `a coefficient of variation is a fraction of at most 3, such as 0.3 for 30 %, but this is ${describeValue(input)}`,
    })
    .optional()
    .describe('The standard deviation over the mean'),
  deviation: value.describe('Normal: the standard deviation, in place of cov'),
});

export const study = z
  .strictObject({
    method: z
      .enum(['one-at-a-time', 'grid', 'sample'])
      .optional()
      .describe('By default sample if any parameter has a distribution, and otherwise one-at-a-time'),
    parameters: z
      .array(varied, expecting('a list, such as [{ "path": "materials.clay.E", "low": 2000, "high": 6000 }]'))
      .max(STUDY_LIMITS.parameters, {
        error: `a study varies at most ${STUDY_LIMITS.parameters} parameters`,
      }),
    samples: z.int().min(FEWEST_SAMPLES).max(STUDY_LIMITS.samples).optional().describe('By default 50'),
    seed: z.int().min(0).max(4_294_967_295).optional().describe('By default 1'),
    outcome: z
      .strictObject({
        quantity: z.enum(['finalSettlement', 't50', 't90', 'settlement', 'ux', 'excessPorePressure']),
        probe: name.optional().describe('By default the first'),
        time: time.optional().describe('One of the output times. By default the last'),
      })
      .optional()
      .describe('What the tornado shows. By default the final settlement'),
  })
  .describe('A parameter study. It does not change a run');

export type StudySettings = z.output<typeof study>;
export type Varied = StudySettings['parameters'][number];
export type StudyMethod = NonNullable<StudySettings['method']>;
export type Outcome = NonNullable<StudySettings['outcome']>;
