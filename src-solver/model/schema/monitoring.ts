/** Instruments on site and their readings. They never change a run's result. */
import { z } from 'zod';
import { isDate } from '../dates';
import { LIMITS } from '../limits';
import { parseQuantity } from '../units';
import { describeValue } from '../wording';
import { backAnalysis } from './back-analysis';
import { expecting, length, name, point, quantity } from './values';

/** Days either side of day 0. */
const FURTHEST = 1e6;
const DATE_FORM = 'a date as year-month-day, such as "2025-03-01" or "2025-03-01 14:30"';

const date = z.string(expecting(DATE_FORM)).refine(isDate, expecting(DATE_FORM));

/** Days from the start, or a date, which stays text. */
const when = z
  .union([z.number(), z.string()], expecting(`a day or ${DATE_FORM}`))
  .transform((given, context): number | string => {
    if (typeof given === 'string' && isDate(given)) return given;
    const parsed = typeof given === 'number' ? { value: given } : parseQuantity(given, 'time');
    if ('value' in parsed && Math.abs(parsed.value) <= FURTHEST) return parsed.value;
    const message = `expected a day or ${DATE_FORM}, but got ${describeValue(given)}`;
    context.addIssue({ code: 'custom', message });
    return z.NEVER;
  });

const mark = z.literal('excluded', expecting('"excluded", which leaves the reading out')).optional();
const readingForm = expecting('a reading, [day or date, value], with "excluded" after them to leave it out');

/** A pressure or a level, by what the piezometer measures. */
const gauged = z.union([z.number(), z.string()], expecting('a pressure or a level'));

const installed = when
  .optional()
  .describe('When it read zero. By default at its first reading if that is the zero, and otherwise on day 0');

const plate = z.strictObject({
  name: name.min(1),
  at: point,
  measures: z.enum(['settlement', 'level']).default('settlement'),
  baseline: length.optional().describe('What it read when installed, m. By default 0, or the first level'),
  installed,
  readings: z.array(z.tuple([when, length, mark], readingForm)).default([]),
  forecast: z
    .strictObject({
      from: when.optional().describe('By default, when the load last changed'),
      to: when.optional(),
      interval: quantity('time', 'positive').optional().describe("Asaoka's step, days"),
    })
    .optional()
    .describe('The readings that forecasts are made from'),
});

const piezometer = z.strictObject({
  name: name.min(1),
  at: point,
  measures: z
    .enum(['excess', 'pressure', 'head'])
    .describe('Excess or total pore pressure, kPa, or the level to which the water rises, m'),
  baseline: gauged
    .optional()
    .describe('What it read at rest. By default the mean before day 0, or else hydrostatic'),
  sinks: z.boolean().optional().describe('The readings include the rise that comes of the tip settling'),
  readings: z.array(z.tuple([when, gauged, mark], readingForm)).default([]),
});

const inclinometer = z.strictObject({
  name: name.min(1),
  at: point.describe('The top of the casing, which depths are measured from'),
  direction: z.enum(['+x', '-x', '+y', '-y']).default('+x').describe('Of a positive reading'),
  installed,
  depths: z.array(quantity('length', 'nonnegative')).default([]).describe('Downward. The last is the toe, m'),
  readings: z
    .array(
      z.tuple(
        [when, z.array(length.nullable(), expecting('a list of movements, one for each depth')), mark],
        expecting('a survey, [day or date, [movement at each depth]]'),
      ),
    )
    .default([]),
});

export const monitoring = z
  .strictObject({
    start: date.optional().describe('The date of day 0'),
    note: z.string().max(LIMITS.titleLength).optional().describe('Where the readings come from'),
    plates: z.array(plate).default([]),
    piezometers: z.array(piezometer).default([]),
    inclinometers: z.array(inclinometer).default([]),
    target: z
      .strictObject({
        degree: z.number().positive().lt(1).optional().describe('A share of the final settlement'),
        settlement: quantity('length', 'positive').optional(),
        residual: quantity('length', 'positive').optional().describe('The settlement still to come, m'),
      })
      .optional()
      .describe('What to forecast the date of: one of the three. By default a degree of 0.9'),
    backAnalysis: backAnalysis.optional(),
  })
  .describe('Instruments and their readings');

export type Monitoring = z.output<typeof monitoring>;
export type MonitoringInput = z.input<typeof monitoring>;
