import { z } from 'zod';
import { modelSchema } from './schema';

/** The JSON Schema of a model as written, for text editors and other programs. */
export function modelJsonSchema(): object {
  const { required = [], ...schema } = z.toJSONSchema(modelSchema, { io: 'input' });
  return {
    title: 'Oedo model',
    description:
      'A bare number is in m, kN, kPa and days. A quantity may be text with its unit, such as "5 MPa".',
    ...schema,
    required: required.filter((key) => key !== 'regions'),
    allOf: [
      { anyOf: [{ required: ['regions'] }, { required: ['boreholes', 'extent'] }] },
      { anyOf: [{ required: ['time'] }, { required: ['stages'] }] },
    ],
  };
}
