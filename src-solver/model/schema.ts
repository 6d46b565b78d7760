import { z } from 'zod';
import { LIMITS } from './limits';
import { design } from './schema/design';
import { material } from './schema/material';
import { monitoring } from './schema/monitoring';
import { study } from './schema/study';
import {
  alongAxes,
  area,
  expecting,
  factor,
  history,
  length,
  name,
  place,
  point,
  quantity,
  spacePoint,
  surface,
  time,
} from './schema/values';
import { describeValue } from './wording';

export const MODEL_VERSION = 1;

export const DEFAULT_ACCURACY_3D = 0.02;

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
      imported: z
        .strictObject({
          name: name.describe('Of the file that it came from, which is never read again'),
          dimension: z.literal([2, 3]),
          vertices: z
            .string()
            .describe('The coordinates of each vertex in turn, with spaces between them, m'),
          cells: z.string().describe('The vertices of each triangle or tetrahedron in turn, counting from 0'),
        })
        .optional()
        .describe('A mesh to start from, in place of the automatic one. It must fit the geometry'),
      element: z.enum(['tetrahedron', 'brick']).optional().describe('3D: bricks need grid or lines'),
      size: quantity('length', 'positive').optional().describe('The largest element, m'),
      refine: z.array(refinement).optional(),
      adapt: z
        .enum(['refine', 'remesh', 'none'])
        .optional()
        .describe('By default refine, and solve again, until the accuracy is met. remesh: as the run goes'),
      estimator: z
        .enum(['residual', 'recovery'])
        .optional()
        .describe('What finds where the error lies. By default residual, and recovery with remesh'),
      marking: z
        .enum(['doerfler', 'maximum'])
        .optional()
        .describe('How the cells to refine are chosen. By default doerfler'),
      smoothing: z.boolean().optional().describe('Whether a refined mesh is smoothed. By default not'),
    })
    .prefault({}),
  budget: z
    .strictObject({
      unknowns: z.int().min(100).max(LIMITS.unknowns).optional(),
      seconds: z.number().positive().max(1e7).optional(),
    })
    .optional()
    .describe('The most that a run may spend to meet its accuracy'),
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
          'semi-analytical',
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
          'extended',
          'as-published',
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
  design: design.optional(),
  study: study.optional(),
  monitoring: monitoring.optional(),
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
