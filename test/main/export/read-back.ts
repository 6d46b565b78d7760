// Readers that share nothing with the writers.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';

const ARRAYS = { Float64: Float64Array, Float32: Float32Array, Int32: Int32Array, UInt8: Uint8Array };

export function readCsv(path) {
  return Papa.parse(readFileSync(path, 'utf8'), { header: true, dynamicTyping: true, skipEmptyLines: true })
    .data;
}

/** By name: each sheet's XML and rows. A cell is a number only if the file types it so. */
export function readXlsx(path) {
  const files = unzipSync(readFileSync(path));
  const all = (text, pattern) => [...text.matchAll(pattern)];
  const strings = all(strFromU8(files['xl/sharedStrings.xml']), /<t\b[^>]*>(.*?)<\/t>/gs).map(
    ([, text]) => text,
  );
  const names = all(strFromU8(files['xl/workbook.xml']), /<sheet [^>]*name="(.*?)"/g);
  return Object.fromEntries(
    names.map(([, name], i) => {
      const xml = strFromU8(files[`xl/worksheets/sheet${i + 1}.xml`]);
      const rows = [];
      for (const [cell, letters, row, value] of all(xml, /<c r="([A-Z]+)(\d+)"[^>]*><v>(.*?)<\/v>/g)) {
        const column = [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1;
        (rows[row - 1] ??= [])[column] = cell.includes('t="s"') ? strings[value] : Number(value);
      }
      return [name, { xml, rows }];
    }),
  );
}

export function records([headings, ...rows]) {
  return rows.map((row) => Object.fromEntries(headings.map((heading, i) => [heading, row[i]])));
}

function readVtu(path) {
  const arrays = readFileSync(path, 'utf8').matchAll(/type="(\w+)" Name="(\w+)"[^>]* format="(\w+)">(.*?)</g);
  return Object.fromEntries(
    [...arrays].map(([, type, name, format, data]) => {
      if (format === 'ascii') return [name, Number(data)];
      const bytes = Uint8Array.from(inflateSync(Buffer.from(data.slice(24), 'base64')));
      return [name, new ARRAYS[type](bytes.buffer)];
    }),
  );
}

export function readPvd(path) {
  return [...readFileSync(path, 'utf8').matchAll(/timestep="(.*?)".* file="(.*?)"/g)].map(
    ([, step, file]) => ({
      step: Number(step),
      read: () => readVtu(join(dirname(path), file)),
    }),
  );
}
