import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { MODEL_LIMIT_BYTES, parseModelFile, readModelFile } from '../../../src-main/import/model-file';
import { modelText } from '../../../src-solver/model/json';
import { clayModel, scratchFolder } from '../support';

const encoders = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(text, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le').swap16(),
  (text) => Buffer.from(Uint32Array.from([...text], (character) => character.codePointAt(0)).buffer),
];

it('reads any title in any Unicode encoding, marked or not', async () => {
  const property = fc.asyncProperty(
    fc.string({ unit: 'grapheme' }),
    fc.constantFrom(...encoders),
    fc.constantFrom('', '\uFEFF'),
    async (title, encode, mark) => {
      const read = await parseModelFile('m.json', encode(mark + JSON.stringify({ title })));
      expect(read).toEqual({ model: { title }, warnings: [] });
    },
  );
  await fc.assert(property, { seed: 1 });
});

it('reads Windows-1252, and says that it assumed so', async () => {
  const { model, warnings } = await parseModelFile(
    'm.json',
    Buffer.from('{"title":"G\xe4vle \x96 m\xb2"}', 'latin1'),
  );
  expect(model.title).toBe('Gävle – m²');
  expect(warnings).toEqual([expect.stringContaining('windows-1252')]);
});

it.each([
  ['gbk', '软土地基沉降', '淤泥质黏土'],
  ['gbk', 'Quay', '黏土'],
  ['windows-1251', 'Насыпь на слабом грунте', 'глина'],
  ['windows-1252', 'Remblai à Sète', 'argile molle 18 kN/m³'],
  ['shift_jis', '軟弱地盤の盛土', '表層の粘土'],
])('reads %s with CRLF as it does the clean file: %s', async (encoding, title, soil) => {
  const model = { title, materials: { [soil]: { E: 1 } } };
  const content = iconv.encode(modelText(model).replaceAll('\n', '\r\n'), encoding);
  expect(await parseModelFile('m.json', content)).toEqual({
    model,
    warnings: [expect.stringContaining(encoding)],
  });
});

it('reads a stray Windows byte in UTF-8 as its letter', async () => {
  const content = Buffer.concat([Buffer.from('{"title":"Vésâ 软土 é '), Buffer.from('\xeb"}', 'latin1')]);
  expect(await parseModelFile('m.json', content)).toEqual({
    model: { title: 'Vésâ 软土 é ë' },
    warnings: [expect.stringContaining('not UTF-8')],
  });
});

it('reads back any model that it wrote', async () => {
  const property = fc.asyncProperty(fc.jsonValue({ maxDepth: 4 }), async (value) => {
    const model = JSON.parse(JSON.stringify({ value }));
    expect((await parseModelFile('m.json', Buffer.from(modelText(model)))).model).toEqual(model);
  });
  await fc.assert(property, { seed: 1 });
});

it('gives a model or a clear error for any damage to a file', async () => {
  const property = fc.asyncProperty(
    fc.constantFrom(...encoders),
    fc.nat(),
    fc.nat(20),
    fc.uint8Array({ maxLength: 12 }),
    async (encode, place, lost, bytes) => {
      const whole = encode(modelText(clayModel()));
      const at = place % whole.length;
      const content = Buffer.concat([whole.subarray(0, at), bytes, whole.subarray(at + lost)]);
      const outcome = await parseModelFile('m.json', content).then(
        ({ model }) => typeof model,
        (error) => error.name,
      );
      expect(['object', 'InputError', 'Refusal']).toContain(outcome);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

it.each([
  ['', /is empty/],
  ['[1]', /one JSON object/],
  ['```json\n{}\n```', /no part of a model/],
  ['{"a": NaN}', /NaN is not a number/],
  ['{\r\n“a”: 1}', /line 2.*curly quotes/],
  ['{"a”: "b"}', /curly quotes/],
  ['{"a": "b”,\r\n"c": 1}', /line 1.*curly quotes/],
  ['{"a":\u00a01}', /no-break space/],
  ['{"a": –1}', /plain minus/],
  ['{"a"：1}', /full-width/],
  ['PK\x03\x04\x14\0\0\0', /neither a JSON model nor an Oedo project/],
  ['{\n"a": 1,\n}', /line 3/],
])('refuses %j', async (text, message) => {
  await expect(parseModelFile('m.json', Buffer.from(text))).rejects.toThrow(message);
});

it('refuses a missing file, a folder and a file past the limit', async () => {
  const folder = scratchFolder();
  const path = join(folder, 'big.json');
  await expect(readModelFile(path)).rejects.toThrow(/no such file/);
  await expect(readModelFile(folder)).rejects.toThrow(/it is a folder/);
  writeFileSync(path, '{}'.padEnd(MODEL_LIMIT_BYTES + 1));
  await expect(readModelFile(path)).rejects.toThrow(/limit is 10 MB/);
});
