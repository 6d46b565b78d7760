import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parseModelText } from '../../../src-solver/model/json';
import { modelJsonSchema } from '../../../src-solver/model/json-schema';
import { readModel } from '../../../src-solver/model/read';

const root = new URL('../../../', import.meta.url);
const read = (path: string) => readFileSync(new URL(path, root), 'utf8');

it.each(readdirSync(new URL('resources/examples', root)))('reads the example %s with no warning', (file) => {
  expect(readModel(parseModelText(read(`resources/examples/${file}`))).warnings).toEqual([]);
});

it('reads the model that opens the reference', () => {
  const [, text] = /```json([^`]+)```/.exec(read('docs/model.md'))!;
  expect(readModel(parseModelText(text)).warnings).toEqual([]);
});

it('publishes the current schema (rewrite it with npx tsx scripts/write-schema.ts)', () => {
  expect(JSON.parse(read('resources/model.schema.json'))).toEqual(modelJsonSchema());
});
