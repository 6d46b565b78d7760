import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { MODEL_LIMIT_BYTES, parseModelFile, readModelFile } from '../../../src-main/import/model-file';
import { scratchFolder } from '../support';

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
  expect(warnings).toEqual([expect.stringContaining('Windows-1252')]);
});

it('names the encoding when another code page breaks the syntax', async () => {
  const shiftJis = Buffer.from('{"title":"\x95\x5c\x91\x77"}', 'latin1');
  await expect(parseModelFile('m.json', shiftJis)).rejects.toThrow(/line 1.*save it as UTF-8/s);
});

it.each([
  ['', /is empty/],
  ['[1]', /one JSON object/],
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
