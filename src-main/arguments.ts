/** What each call of the contract accepts. The renderer is not trusted to keep to the types. */
import { z } from 'zod';
import { REPORT_FORMATS, reportOptionsSchema } from '../src-solver/figures/report-options';
import { FORMULATIONS } from '../src-solver/model/checks/method';
import type { ModelInput } from '../src-solver/model/schema';
import { DELIMITERS } from '../src-solver/tables/types';
import type { Api } from './api';
import { MODEL_LIMIT_BYTES } from './import/model-file';

const id = z.int().positive();
const index = z.int().nonnegative();
const name = z.string().trim().min(1, 'a name cannot be empty').max(255);
const path = z
  .string()
  .min(1)
  .max(4096)
  .regex(/^[^\0]*$/, 'not a path');
const point = z.array(z.number()).min(2).max(3);
const bytes = z.instanceof(Uint8Array);

function isStorable(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  try {
    return JSON.stringify(value).length <= MODEL_LIMIT_BYTES;
  } catch {
    return false;
  }
}

/** A half-finished model must be stored too, so its content is checked only when it is meshed or run. */
const model = z.custom<ModelInput>(
  isStorable,
  `a model is a JSON object of at most ${MODEL_LIMIT_BYTES / 1e6} MB`,
);

/** A transport that writes JSON turns a missing argument into null. */
function optional<T>(schema: z.ZodType<T>): z.ZodType<T | undefined> {
  return schema.nullish().transform((value) => value ?? undefined);
}

const text = z.string().max(MODEL_LIMIT_BYTES);
export const detailsSchema = z.strictObject({
  title: text,
  jobNumber: text,
  client: text,
  author: text,
  checker: text,
  notes: text,
});

export const thumbnailSchema = z
  .string()
  .max(1e6)
  .regex(/^data:image\/(png|jpeg);base64,[\w+/]+=*$/, 'a thumbnail is a PNG or JPEG data URL');

export const settingsSchema = z.record(
  z.string().max(100),
  z.union([z.string().max(10_000), z.number(), z.boolean()]),
);

type Schemas<Values extends unknown[]> = { [Index in keyof Values]-?: z.ZodType<Values[Index] | undefined> };

export const ARGUMENTS: { [Call in keyof Api]: Schemas<Parameters<Api[Call]>> } = {
  about: [],
  getSettings: [],
  updateSettings: [settingsSchema],
  listExamples: [],
  listRecent: [],
  removeRecent: [path],
  listFolder: [optional(path)],
  saveFile: [name, z.union([bytes, z.string()])],
  chooseFile: [name, z.array(z.strictObject({ name, extensions: z.array(name) }))],
  readDxf: [z.strictObject({ name, content: bytes })],
  readTable: [
    z.strictObject({ name, content: z.union([bytes, z.string()]) }),
    optional(z.strictObject({ encoding: name, delimiter: z.enum(DELIMITERS), sheet: path }).partial()),
  ],
  readAgs: [name, bytes, optional(name)],
  listStudies: [],
  runStudy: [name, z.boolean()],
  cancelStudy: [],
  fitReadings: [model],
  cancelFit: [],
  getProject: [],
  newProject: [optional(model)],
  openExample: [name],
  openProject: [optional(path)],
  openDroppedFile: [name, bytes],
  saveProject: [],
  saveProjectAs: [],
  duplicateProject: [],
  closeProject: [],
  updateDetails: [detailsSchema.partial()],
  setThumbnail: [thumbnailSchema],
  addScenario: [name, model],
  updateScenario: [id, z.strictObject({ name: name.optional(), model: model.optional() })],
  deleteScenario: [id],
  previewMesh: [model],
  runParameterStudy: [id],
  cancelParameterStudy: [],
  getParameterStudy: [id],
  startRun: [id],
  startCrossCheck: [id, optional(z.enum(FORMULATIONS))],
  cancelRun: [id],
  renameRun: [id, name],
  deleteRun: [id],
  exportRun: [id, z.enum(['xlsx', 'csv', 'pvd']), z.enum(['metric', 'us'])],
  exportModel: [id],
  getRun: [id],
  getReportOptions: [],
  setReportOptions: [reportOptionsSchema],
  previewReport: [id],
  saveReport: [id, z.enum(REPORT_FORMATS)],
  getRunHead: [id, optional(index)],
  getPassMesh: [id, index],
  getFrame: [id, index],
  getHistory: [id, name, point],
  sampleField: [id, name, z.array(point).max(10_000), z.array(index).max(1000)],
};
