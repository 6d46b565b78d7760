import { z } from 'zod';
import { parseQuantity, type Dimension } from './units';

export const MODEL_VERSION = 1;

function quantity(dimension: Dimension, range: z.ZodNumber = z.number()) {
  return z
    .union([z.number(), z.string()])
    .transform((given, context) => {
      if (typeof given === 'number') return given;
      const parsed = parseQuantity(given, dimension);
      if ('value' in parsed) return parsed.value;
      context.addIssue({ code: 'custom', message: parsed.problem });
      return z.NEVER;
    })
    .pipe(range);
}

const positive = z.number().positive();
const length = quantity('length');
const point = z.array(length).min(2).max(3);
const history = z.array(z.tuple([quantity('time', z.number().nonnegative()), z.number()])).min(1);
const place = z.union([z.enum(['left', 'right', 'bottom', 'top', 'front', 'back']), z.array(point).min(2)]);

/** Stiffness is one of E, Eoed and mv; flow is one of k, kh with kv, and cv with an optional ch. */
const material = z.strictObject({
  model: z.literal('elastic').default('elastic'),
  E: quantity('pressure', positive).optional(),
  Eoed: quantity('pressure', positive).optional(),
  mv: quantity('compressibility', positive).optional(),
  nu: z.number().min(0).lt(0.5),
  k: quantity('velocity', positive).optional(),
  kh: quantity('velocity', positive).optional(),
  kv: quantity('velocity', positive).optional(),
  cv: quantity('diffusivity', positive).optional(),
  ch: quantity('diffusivity', positive).optional(),
  biotCoefficient: z.number().positive().max(1).default(1),
  storage: quantity('compressibility', z.number().nonnegative()).default(0),
  unitWeight: quantity('unitWeight', positive).optional(),
});

const region = z.strictObject({ name: z.string(), material: z.string(), polygon: z.array(point).min(3) });

/** The history scales the displacement, the excess pore pressure and the inflow alike. */
const boundary = z.strictObject({
  name: z.string().optional(),
  on: place,
  fix: z.array(z.enum(['x', 'y', 'z'])).optional(),
  displacement: z.strictObject({ x: length.optional(), y: length.optional(), z: length.optional() }).optional(),
  excessPorePressure: quantity('pressure').optional(),
  inflow: quantity('velocity').optional(),
  history: history.optional(),
});

const load = z.strictObject({
  name: z.string().optional(),
  on: place,
  pressure: quantity('pressure'),
  history: history.optional(),
  rigid: z.boolean().default(false),
});

export const modelSchema = z.strictObject({
  version: z.literal(MODEL_VERSION),
  title: z.string().default(''),
  analysis: z.enum(['plane-strain', 'axisymmetric']),
  water: z
    .strictObject({ unitWeight: quantity('unitWeight', positive).default(9.81), level: length.optional() })
    .prefault({}),
  materials: z.record(z.string(), material),
  regions: z.array(region).min(1),
  boundaries: z.array(boundary).optional(),
  loads: z.array(load).default([]),
  time: z.strictObject({
    outputs: z.array(quantity('time', z.number().nonnegative())).min(1),
    steps: z.int().positive().optional(),
    scheme: z.enum(['second-order', 'backward-euler']).default('second-order'),
  }),
  mesh: z
    .strictObject({
      grid: z.array(z.int().positive()).min(2).max(3).optional(),
      size: quantity('length', positive).optional(),
      refine: z
        .array(
          z.strictObject({
            at: point,
            radius: quantity('length', z.number().nonnegative()).default(0),
            size: quantity('length', positive),
          }),
        )
        .optional(),
    })
    .prefault({}),
  method: z.strictObject({ formulation: z.enum(['taylor-hood']).default('taylor-hood') }).prefault({}),
  accuracy: z.number().min(1e-4).max(0.2).default(0.01),
  probes: z.array(z.strictObject({ name: z.string(), at: point })).default([]),
});

/** A model as written: quantities may be text with units, and defaults may be left out. */
export type ModelInput = z.input<typeof modelSchema>;
/** A model with every quantity in m, kN, kPa and days. */
export type Model = z.output<typeof modelSchema>;
export type Material = Model['materials'][string];
export type Region = Model['regions'][number];
export type Boundary = NonNullable<Model['boundaries']>[number];
export type Load = Model['loads'][number];
export type Probe = Model['probes'][number];
export type Place = Load['on'];
export type History = NonNullable<Load['history']>;
