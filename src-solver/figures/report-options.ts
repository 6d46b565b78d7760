/** What the user chooses of a report. It is kept in the project. */
import { z } from 'zod';

export const REPORT_SECTIONS = {
  summary: 'Summary of results',
  site: 'The site',
  soils: 'Soils',
  works: 'Stages, loads and drains',
  method: 'Method and assumptions',
  mesh: 'Mesh and convergence',
  contours: 'Contours',
  charts: 'Charts',
  tables: 'Result tables',
  design: 'Design',
  study: 'Parameter study',
  monitoring: 'Monitoring',
} as const;

export const REPORT_FORMATS = ['pdf', 'docx', 'html'] as const;

export type ReportFormat = (typeof REPORT_FORMATS)[number];
export type ReportSection = keyof typeof REPORT_SECTIONS;

/** Counts of views and texts, and the characters of the rest. */
export const REPORT_LIMITS = { views: 100, texts: 50, caption: 500, revision: 50, title: 200, text: 50_000 };

const section = z.enum(Object.keys(REPORT_SECTIONS) as [ReportSection, ...ReportSection[]]);

/** Contours of one field at one time. It is drawn afresh from whichever run is reported. */
export const viewSchema = z.strictObject({
  caption: z.string().max(REPORT_LIMITS.caption).optional(),
  /** A name from `results/fields.ts`. */
  field: z.string().max(100),
  /** Days. Where several frames share it, the stage and the kind tell them apart; otherwise the last is meant. */
  time: z.number().nonnegative(),
  stage: z.int().nonnegative().optional(),
  kind: z.enum(['initial', 'undrained', 'step', 'output']).optional(),
  /** In the field's base unit. */
  range: z.tuple([z.number(), z.number()]).optional(),
  mesh: z.boolean().optional(),
  /** Of the deformed shape. */
  magnification: z.number().nonnegative().optional(),
  /** 3D: the plane that is drawn, square to an axis, in the model's coordinates. By default along x through the first probe. */
  plane: z
    .strictObject({ point: z.array(z.number()).length(3), normal: z.array(z.number()).length(3) })
    .optional(),
  /** 3D: the ground surface in plan, in place of a plane. */
  plan: z.boolean().optional(),
  /** Names of regions that are left out. */
  without: z.array(z.string().max(1000)).max(1000).optional(),
});

export const reportOptionsSchema = z.strictObject({
  paper: z.enum(['A4', 'Letter']).default('A4'),
  units: z.enum(['metric', 'us']).default('metric'),
  /** The warnings, the version and the model's hash cannot be left out. */
  omitted: z.array(section).default([]),
  revision: z.string().max(REPORT_LIMITS.revision).default(''),
  logo: z
    .string()
    .max(2e6)
    .regex(/^data:image\/(png|jpeg);base64,[\w+/=]+$/)
    .nullable()
    .default(null),
  views: z.array(viewSchema).max(REPORT_LIMITS.views).default([]),
  /** The user's own text, each a section of its own. */
  texts: z
    .array(
      z.strictObject({
        title: z.string().max(REPORT_LIMITS.title),
        text: z.string().max(REPORT_LIMITS.text),
        after: section.optional(),
      }),
    )
    .max(REPORT_LIMITS.texts)
    .default([]),
});

export type ReportView = z.output<typeof viewSchema>;
export type ReportOptions = z.output<typeof reportOptionsSchema>;
