import { z } from 'zod';
import { LIMITS, MAGNITUDES } from './limits';
import { baseUnit, describeDimension, parseQuantity, type Dimension } from './units';
import { describeValue, formatNumber } from './wording';

export const MODEL_VERSION = 1;

export const DEFAULT_ACCURACY_3D = 0.02;

type Sign = 'any' | 'positive' | 'nonnegative';

function outOfRange(value: number, dimension: Dimension, sign: Sign): string | undefined {
  const [least, greatest] = MAGNITUDES[dimension];
  const limit = (size: number): string => `${formatNumber(size)} ${baseUnit(dimension)}`;
  if (sign === 'positive' && value <= 0) return 'must be greater than zero';
  if (sign === 'nonnegative' && value < 0) return 'cannot be negative';
  if (Math.abs(value) > greatest) return `cannot be larger than ${limit(greatest)}`;
  if ((sign === 'positive' || dimension === 'time') && value > 0 && value < least) {
    return `cannot be smaller than ${limit(least)}`;
  }
  return undefined;
}

/** A number in base units, or text with its own unit. */
function quantity(dimension: Dimension, sign: Sign = 'any'): z.ZodType<number, number | string> {
  const error = ({ input }: { input: unknown }): string =>
    `expected ${describeDimension(dimension)}, but got ${describeValue(input)}`;
  return z.union([z.number(), z.string()], { error }).transform((given, context) => {
    const refuse = (message: string): never => {
      context.addIssue({ code: 'custom', message });
      return z.NEVER;
    };
    const parsed = typeof given === 'number' ? { value: given } : parseQuantity(given, dimension);
    if ('problem' in parsed) return refuse(parsed.problem);
    const fault = outOfRange(parsed.value, dimension, sign);
    return fault ? refuse(`${fault}, but is ${describeValue(given)}`) : parsed.value;
  });
}

/** Says what a list or a value should look like, whatever is wrong with its form. */
function expecting(form: string): { error: (issue: { input?: unknown }) => string } {
  return { error: ({ input }) => `expected ${form}, but got ${describeValue(input)}` };
}

const name = z.string().max(LIMITS.nameLength);
const length = quantity('length');
const time = quantity('time', 'nonnegative');
const point = z.array(length, expecting('a point, [x, y] or in 3D [x, y, z]')).min(2).max(3);
const planPoint = z.array(length, expecting('a point in plan, [x, y]')).length(2);
const spacePoint = z.array(length, expecting('a point, [x, y, z]')).length(3);
const factor = z.number().min(-LIMITS.factor).max(LIMITS.factor);

/** A quantity along any of the axes. */
function alongAxes(
  dimension: Dimension,
): z.ZodType<Partial<Record<'x' | 'y' | 'z', number>>, Partial<Record<'x' | 'y' | 'z', number | string>>> {
  const part = quantity(dimension).optional();
  return z.strictObject({ x: part, y: part, z: part });
}

const history = z
  .array(
    z.tuple([time, factor], expecting('a pair, [time, factor]')),
    expecting('a list of [time, factor] pairs, such as [[0, 0], [30, 1]]'),
  )
  .min(1)
  .describe('[time, factor] pairs: linear between them, zero before the first, constant after the last');

const place = z
  .union([
    z.enum(['left', 'right', 'bottom', 'top', 'front', 'back']),
    z.array(point, expecting('a side such as "top", or a polyline of two or more points')).min(2),
  ])
  .describe('A side of the model, a polyline in 2D, or a flat polygon in 3D');

/** One of the three. */
const area = z
  .strictObject({
    rectangle: z.array(planPoint, expecting('two opposite corners, [[x, y], [x, y]]')).length(2).optional(),
    circle: z.strictObject({ centre: planPoint, radius: quantity('length', 'positive') }).optional(),
    polygon: z.array(planPoint, expecting('a list of three or more corners')).min(3).optional(),
  })
  .describe('3D: a shape in plan');

const surface = z
  .union([length, z.array(spacePoint).min(1)], expecting('a level, or a list of [x, y, z] points'))
  .describe('3D: a level, or points that are joined by triangles, m');

const poissonsRatio = z
  .number()
  .min(0, { error: ({ input }) => `Poisson's ratio cannot be negative, but is ${describeValue(input)}` })
  .lt(0.5, {
    error: ({ input }) =>
      `Poisson's ratio must be less than 0.5, but is ${describeValue(input)}. Give the drained value of the soil skeleton, usually 0.2 to 0.35: the undrained response comes from the pore water`,
  });

/** Stiffness is one of E, Eoed and mv; flow is one of k, kh with kv, and cv with an optional ch. */
const material = z.strictObject({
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

/**
 * In 2D a polygon. In 3D a box; a layer, with `top` and `bottom` over the whole extent; or a body within an `area`:
 * fill if it has only `top` or `height`, ground from the surface down if only `bottom` or `depth`, or else a prism.
 */
const region = z.strictObject({
  name,
  material: name,
  polygon: z.array(point, expecting('a list of three or more corners')).min(3).default([]),
  box: z.array(spacePoint, expecting('two opposite corners, [[x, y, z], [x, y, z]]')).length(2).optional(),
  area: area.optional(),
  top: surface.optional(),
  bottom: surface.optional(),
  height: quantity('length', 'positive').optional().describe('Of fill, above what it stands on, m'),
  depth: quantity('length', 'positive').optional().describe('Below the original ground, m'),
  slope: z
    .number()
    .nonnegative()
    .max(100)
    .optional()
    .describe('Of the sides of a fill or a pit, inward from its area: across for each unit of height'),
});

const borehole = z.strictObject({
  name,
  x: length.describe('Its place along the section, m'),
  y: length.optional().describe('3D: its other coordinate in plan, m'),
  level: length.describe('The level of the ground there, m'),
  layers: z
    .array(z.strictObject({ material: name, thickness: quantity('length', 'nonnegative') }))
    .describe('From the ground down to the firm base'),
});

/** The history scales the displacement, the excess pore pressure and the inflow alike. */
const boundary = z.strictObject({
  name: name.optional(),
  on: place,
  area: area.optional().describe('3D: only this part of the top or the bottom'),
  fix: z.array(z.enum(['x', 'y', 'z']), expecting('a list of directions, such as ["x", "y"]')).optional(),
  displacement: z
    .strictObject({ x: length.optional(), y: length.optional(), z: length.optional() })
    .optional()
    .describe('Along the axes, m: a settlement is a negative y, or in 3D a negative z'),
  excessPorePressure: quantity('pressure').optional().describe('kPa. Zero makes a drained face'),
  inflow: quantity('velocity').optional().describe('Water entering through unit area, m/day'),
  history: history.optional(),
});

const load = z.strictObject({
  name: name.optional(),
  on: place,
  area: area.optional().describe('3D: only this part of the top or the bottom'),
  pressure: quantity('pressure').describe('Normal to the surface and pushing inward, kPa'),
  shape: z
    .array(factor, expecting('a list of factors, such as [0, 1, 1, 0]'))
    .optional()
    .describe('A factor on the pressure at each point of the polyline or polygon'),
  taper: quantity('length', 'positive')
    .optional()
    .describe('3D: the pressure rises from zero at the edge of the area over this width, m'),
  history: history.optional(),
  rigid: z.boolean().default(false).describe('A smooth plate that settles evenly'),
});

/** A zone of vertical drains, or a single drain along a line. The history scales the vacuum. */
const drain = z.strictObject({
  name: name.optional(),
  zone: z
    .array(point, expecting('a list of corners'))
    .min(2)
    .optional()
    .describe('The treated ground: a polygon, or in 3D two opposite corners of a box'),
  area: area.optional().describe('3D: the treated ground in plan, in place of zone'),
  depth: quantity('length', 'positive').optional().describe('With area: below the original ground, m'),
  bottom: length.optional().describe('With area: the level of the tips, in place of depth, m'),
  line: z
    .array(point, expecting('a polyline of two or more points'))
    .min(2)
    .optional()
    .describe('A single drain'),
  pattern: z.enum(['square', 'triangular']).optional(),
  spacing: quantity('length', 'positive').optional(),
  diameter: quantity('length', 'positive').optional(),
  width: quantity('length', 'positive').optional(),
  thickness: quantity('length', 'positive').optional(),
  smear: z
    .strictObject({
      diameter: quantity('length', 'positive'),
      ratio: z.number().positive().max(1000).describe('kh/ks, at the face of the drain'),
      profile: z.enum(['constant', 'linear', 'parabolic']).default('constant'),
    })
    .optional(),
  dischargeCapacity: quantity('discharge', 'positive').optional().describe('Of one drain, m³/day'),
  installed: time.optional(),
  vacuum: quantity('pressure', 'nonnegative').optional().describe('Suction, kPa'),
  membrane: z.boolean().optional().describe('Holds the top of the zone at the vacuum too'),
  history: history.optional(),
});

const names = z.array(name, expecting('a list of names'));

/** Acts throughout some regions. The history scales the force and the water alike. */
const source = z.strictObject({
  name: name.optional(),
  regions: names
    .min(1, { error: 'name at least one region, or leave the list out for all the ground' })
    .optional()
    .describe('Left out: all the ground'),
  bodyForce: alongAxes('unitWeight')
    .optional()
    .describe('Along the axes, kN/m³: a weight is a negative y, or in 3D a negative z'),
  water: quantity('rate').optional().describe('The volume supplied to unit volume of ground, 1/day'),
  history: history.optional(),
});

const factors = z.record(z.string(), factor, expecting('factors by name, such as { "surcharge": 1 }'));
const degree = z
  .number()
  .positive()
  .lt(1, {
    error: ({ input }) =>
      `a degree of consolidation is a fraction below 1, such as 0.9 for 90 %, but this is ${describeValue(input)}`,
  });

/** Its changes are spread evenly over its duration. Undrained and drained stages take no time. */
const stage = z.strictObject({
  name: name.optional(),
  type: z.enum(['consolidation', 'undrained', 'drained']).default('consolidation'),
  duration: time.optional(),
  until: z
    .strictObject({
      time: time.optional(),
      degreeBySettlement: degree.optional(),
      degreeByPressure: degree.optional(),
      excessPorePressure: quantity('pressure', 'positive').optional(),
    })
    .optional()
    .describe('After its duration, the stage goes on until the first of these is met'),
  place: names.optional().describe('Regions of fill'),
  remove: names.optional().describe('Regions to dig out'),
  loads: factors.optional(),
  boundaries: factors.optional(),
  sources: factors.optional(),
  install: names.optional().describe('Drains'),
  vacuum: factors.optional(),
  materials: z.record(z.string(), name, expecting('new materials by region')).optional(),
  waterLevel: length.optional(),
});

const refinement = z.strictObject({
  at: point,
  radius: quantity('length', 'nonnegative').default(0),
  size: quantity('length', 'positive'),
});

const gridLines = z.array(length, expecting('a rising list of coordinates')).min(2);

export const modelSchema = z.strictObject({
  $schema: z.string().optional().describe('For text editors. Oedo does not read it'),
  version: z.literal(MODEL_VERSION),
  title: z.string().max(LIMITS.titleLength).default(''),
  analysis: z.enum(['plane-strain', 'axisymmetric', '3d']),
  symmetry: z
    .array(z.enum(['left', 'right', 'front', 'back']))
    .optional()
    .describe('3D: the sides beyond which the site is the mirror image of the model'),
  water: z
    .strictObject({
      unitWeight: quantity('unitWeight', 'positive').default(9.81).describe('kN/m³'),
      level: length.optional().describe('The level of the water table, m'),
    })
    .prefault({}),
  materials: z.record(z.string(), material, expecting('materials by name, such as { "clay": { … } }')),
  regions: z.array(region).min(1).describe('The ground that is solved. Left out: joined from the boreholes'),
  boreholes: z.array(borehole).optional().describe('Soil profiles to join into regions'),
  extent: z
    .strictObject({ left: length, right: length, front: length.optional(), back: length.optional() })
    .optional()
    .describe(
      'The x of each end of the ground that boreholes are joined into, and in 3D its least and greatest y, m',
    ),
  boundaries: z
    .array(boundary)
    .optional()
    .describe('Left out: rollers on the sides, a fixed base and a drained top'),
  loads: z.array(load).default([]),
  sources: z.array(source).optional().describe('Body forces, and water supplied within the ground'),
  drains: z.array(drain).optional(),
  initial: z
    .strictObject({
      method: z
        .enum(['k0', 'gravity'])
        .optional()
        .describe('By default K0 for level ground, and gravity otherwise'),
      surcharge: quantity('pressure', 'nonnegative').optional().describe('Already on the whole surface, kPa'),
    })
    .optional(),
  stages: z.array(stage).optional(),
  time: z
    .strictObject({
      outputs: z.array(time).default([]).describe('The times to report, in rising order, days'),
      steps: z
        .int()
        .positive()
        .max(LIMITS.steps)
        .optional()
        .describe('Equal steps in place of automatic ones'),
      scheme: z.enum(['second-order', 'backward-euler', 'theta']).default('second-order'),
      theta: z
        .number()
        .optional()
        .describe("For the theta scheme, the weight of a step's end: from 0.5, the default, to 1"),
    })
    .prefault({})
    .describe('With stages, it may be left out'),
  mesh: z
    .strictObject({
      grid: z
        .array(z.int().positive(), expecting('cells along each axis, [nx, ny] or [nx, ny, nz]'))
        .min(2)
        .max(3)
        .optional(),
      lines: z
        .strictObject({ x: gridLines, y: gridLines, z: gridLines })
        .optional()
        .describe('3D: the coordinates of every grid line, in place of grid, m'),
      element: z.enum(['tetrahedron', 'brick']).optional().describe('3D: bricks need grid or lines'),
      size: quantity('length', 'positive').optional().describe('The largest element, m'),
      refine: z.array(refinement).optional(),
    })
    .prefault({}),
  method: z
    .strictObject({
      formulation: z
        .enum([
          'taylor-hood',
          'stabilised',
          'mixed-flow',
          'nonconforming',
          'four-field',
          'hu-zhang',
          'rotation',
          'multiphysics',
        ])
        .default('taylor-hood'),
      order: z
        .int()
        .min(1)
        .max(3)
        .optional()
        .describe("The degree of the formulation's elements, where it has a choice"),
      variant: z
        .enum([
          'penalty',
          'pressure-projection',
          'orthogonal-projection',
          'raviart-thomas',
          'mini',
          'coupled',
          'decoupled',
        ])
        .optional(),
      flowRefinement: z
        .int()
        .min(0)
        .max(2)
        .optional()
        .describe('mixed-flow: how many times the cells are halved for the flow'),
      solver: z
        .enum(['auto', 'direct', 'iterative'])
        .default('auto')
        .describe('By default direct, and iterative where the factor would not fit in memory'),
    })
    .prefault({}),
  accuracy: z
    .number()
    .min(1e-4)
    .max(0.2)
    .default(0.01)
    .describe(`The relative error wanted. In 3D the default is ${DEFAULT_ACCURACY_3D}`),
  probes: z.array(z.strictObject({ name: name.min(1), at: point })).default([]),
});

/** A model as written: quantities may be text with units, and defaults may be left out. */
export type ModelInput = z.input<typeof modelSchema>;
/** A model with every quantity in m, kN, kPa and days. */
export type Model = z.output<typeof modelSchema>;
export type Material = Model['materials'][string];
export type Region = Model['regions'][number];
export type Area = NonNullable<Region['area']>;
export type Borehole = NonNullable<Model['boreholes']>[number];
export type Extent = NonNullable<Model['extent']>;
export type Boundary = NonNullable<Model['boundaries']>[number];
export type Load = Model['loads'][number];
export type Source = NonNullable<Model['sources']>[number];
export type Drain = NonNullable<Model['drains']>[number];
export type Stage = NonNullable<Model['stages']>[number];
export type Probe = Model['probes'][number];
export type Place = Load['on'];
export type History = NonNullable<Load['history']>;
/** The parts of a model that its section is built from. */
export type Geometry = Pick<Model, 'regions' | 'boundaries' | 'loads' | 'drains'>;
