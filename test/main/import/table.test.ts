import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { Refusal } from '../../../src-main/failure';
import { readTable } from '../../../src-main/import/table';
import { describeProblem } from '../../../src-solver/tables/cells';
import { contentsOf } from '../../../src-solver/tables/contents';
import { readingsFrom } from '../../../src-solver/tables/readings';
import type { Answers, FileOptions } from '../../../src-solver/tables/types';
import { workbook } from './workbooks';

async function read(content: string | Uint8Array, options: Answers & FileOptions = {}) {
  const contents = contentsOf(await readTable({ name: 'site.csv', content }, options), options);
  const { columns } = contents;
  return {
    ...contents,
    values: columns.map(({ values }) => values),
    asks: columns.flatMap(({ question }) => question?.key ?? []),
    faults: [...contents.problems, ...columns.flatMap(({ problems }) => problems)].map(describeProblem),
  };
}

const VALUES = [
  ['2015-03-04', '2015-03-18T14:30'],
  [0.5, 1234.5],
];
const CLEAN = 'Date,Settlement (mm)\n2015-03-04,0.5\n2015-03-18 14:30,1234.5\n';
const shape = { values: VALUES, asks: [], faults: [], columns: [{ kind: 'date' }, { unit: 'mm' }] };

describe('a table as people save it', () => {
  test.each([
    CLEAN,
    CLEAN.replaceAll('\n', '\r'),
    'sep=;\nDatum;Setzung [mm]\n04.03.2015;0,5\n18.03.2015 14:30:00;1.234,5',
    'DATE\tSETTLEMENT_MM\r\n3/4/2015\t.5\r\n3/18/2015 2:30 PM\t1,234.5\r\n',
    'Harbour, phase 2\nJob,1234\n\nDate,Settlement\n,mm\n4-Mar-15,5E-1\n\n"Wed, March 18th, 2015 14:30", "1 234.5"\nEnd',
    '# logger 7\n# Date Settlement(mm)\n4 mars 2015   0.5\n18 März 2015 14:30   1234.5',
    '| Date | Settlement in mm |\n|---|---|\n| 2015年3月4日 | 0.5 |\n| 2015/3/18 14:30 | 1234.5 |',
    'Date,Settlement\n42067,0.5 mm\n42081.604166667,1.2345 m',
    'Date,Settlement / mm\n20150304,0.5\nDate,Settlement / mm\n2015-03-18T14:30:00Z,1234.5',
  ])('%j', async (text) => {
    expect(await read(text)).toMatchObject(shape);
  });

  test.each([
    ['utf-8', 'Süd 沉降'],
    ['utf-16le', '沉降'],
    ['utf-16be', 'Süd'],
    ['windows-1252', 'Tassement à côté'],
    ['windows-1251', 'Осадка'],
    ['gbk', '累计沉降'],
    ['shift_jis', '沈下量'],
  ])('in %s', async (encoding, name) => {
    for (const addBOM of [true, false]) {
      const contents = await read(iconv.encode(CLEAN.replace('Settlement', name), encoding, { addBOM }));
      expect(contents).toMatchObject(shape);
      expect(contents.columns[1].name).toBe(name);
    }
  });

  test('with no headings', async () => {
    expect((await read('24\t0.591\n134\t1.166')).values.flat()).toEqual([24, 134, 0.591, 1.166]);
    expect((await read('24 0,591\n134 1,166')).values.flat()).toEqual([24, 134, 0.591, 1.166]);
  });
});

test('what is ambiguous is asked, and has no value until it is answered', async () => {
  const text = 'Date\tS\n03/04/2015\t1,234';
  expect(await read(text)).toMatchObject({ asks: ['dates', 'decimal'], values: [[null], [null]] });
  expect((await read(text, { dates: 'dmy', decimal: 'comma' })).values).toEqual([['2015-04-03'], [1.234]]);
  expect((await read(text, { dates: 'mdy', decimal: 'point' })).values).toEqual([['2015-03-04'], [1234]]);
  expect((await read('1\t987\n2\t1.050')).asks).toEqual(['decimal']);
});

test.each([
  ['Day,S\n1,abc\n2,3\n3,4', 'Line 2, column 2: "abc" is not a number'],
  ['Day,S\nx,1\n2,3\n3,4', 'Line 2, column 1: "x" is not a number'],
  ['Day,S\nx,y\n2,3\n3,4', 'Line 2, column 1: "x" is not a number'],
  ['1,abc\n2,3\n3,4', 'Line 1, column 2: "abc" is not a number'],
  [
    'Date,S,Note\n2015-02-01,1,"a\nb"\n2015-02-30,2\n2015-03-01,3',
    'Line 4, column 1: "2015-02-30" is not a date',
  ],
  ['Day,S\n1,0,5\n2,0,7', 'Line 2: it has 3 cells where 2 are expected'],
  ['1 2 3\n2 4\n3 5 6', 'Line 2: it has 2 cells where 3 are expected'],
])('a bad cell is named: %j', async (text, fault) => {
  expect((await read(text)).faults[0]).toContain(fault);
});

describe('a workbook', () => {
  const rows = `<row r="2"><c r="B2" t="s"><v>0</v></c><c r="C2" t="inlineStr"><is><t>S (mm)</t></is></c></row>
    <row r="3"><c r="B3" s="1"><v>42067</v></c><c r="C3" s="3"><f>1/2</f><v>0.5</v></c></row>
    <row r="5"><c r="B5" s="2"><v>42081.604166666664</v></c><c r="C5"><v>1234.5</v></c></row>`;
  const book = workbook({ Blank: '', Plates: rows, Other: '<row><c><v>7</v></c></row>' }, ['Date']);

  test('gives dates, the values of formulas and the rows of the sheet', async () => {
    const contents = await read(book);
    expect(contents.values.slice(1)).toEqual(VALUES);
    expect(contents.rows.map(({ line }) => line)).toEqual([3, 5]);
    expect((await read(book, { sheet: 'other' })).values).toEqual([[7]]);
    await expect(read(book, { sheet: 'x' })).rejects.toThrow('It has "Plates" and "Other"');
    expect((await read(workbook({ Mac: rows }, ['Date'], 'date1904="1"'))).values[1][0]).toBe('2019-03-05');
  });

  test('names a formula that was never calculated', async () => {
    const { faults } = await read(workbook({ S: rows.replace('<v>0.5</v>', '') }, ['Date']));
    expect(faults).toEqual(['Line 3, column 3: "(formula with no saved value)" is not a number']);
  });

  test('is refused if it would unpack past the limit', async () => {
    const huge = Buffer.from(workbook({ Plates: rows }, [], '', 0));
    huge.writeUInt32LE(2e9, huge.lastIndexOf('PK\x01\x02') + 24);
    await expect(read(huge)).rejects.toThrow('limit of 100 MB');
  });

  test('that is spoilt is read or refused', async () => {
    const spoil = fc.asyncProperty(fc.nat(book.length - 1), fc.nat(255), (at, byte) =>
      survives(book.with(at, byte)),
    );
    await fc.assert(spoil, { seed: 1, numRuns: 150 });
  });
});

test('what is past a limit, or no table, is refused with the cause', async () => {
  await expect(read(new Uint8Array(20e6 + 1))).rejects.toThrow('The limit is 20 MB');
  await expect(read('1,'.repeat(1001))).rejects.toThrow('too many columns');
  await expect(read(' \n')).rejects.toThrow('is empty');
  await expect(read('a,b\n1,"2\n3,4')).rejects.toThrow('line 2: a quotation mark');
  await expect(read(Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0))).rejects.toThrow('old Excel file');
});

async function survives(content: string | Uint8Array) {
  try {
    const table = await readTable({ name: 'any', content });
    const answers = {
      dates: 'dmy',
      decimal: 'point',
      unit: 'm',
      timeUnit: 'day',
      depthUnit: 'm',
      positive: 'up',
    } as const;
    for (const measure of ['settlement', 'movement'] as const) {
      const { series, contents } = readingsFrom(table, { ...answers, measure });
      expect(contents.rows.length + contents.skipped.length).toBeGreaterThanOrEqual(table.rows.length - 2);
      for (const { readings } of series) expect(readings.flat(2)).not.toContain(NaN);
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

test('any input gives a result or a refusal', async () => {
  const piece = fc.constantFrom(
    ...'\n\n\n,,;\t "#.-/(0179',
    'Date',
    'Depth',
    'mm',
    '3/4/15',
    '2015-03-04',
    '10:30',
    '1e999',
  );
  const text = fc.array(piece, { maxLength: 60, size: 'max' }).map((pieces) => pieces.join(''));
  await fc.assert(fc.asyncProperty(text, survives), { seed: 1, numRuns: 500 });
  await fc.assert(fc.asyncProperty(fc.uint8Array({ size: 'medium' }), survives), { seed: 1, numRuns: 100 });
});

test('numbers come back as written, or are asked about, in any dialect', async () => {
  const row = fc.tuple(
    fc.nat(5000),
    fc.integer({ min: -3e6, max: 3e6 }).map((n) => n / 1000),
  );
  const dialect = fc.constantFrom(
    [',', '.'],
    [';', ','],
    [';', '.'],
    ['\t', ','],
    ['\t', '.'],
    ['  ', ','],
    [' ', '.'],
  );
  const property = fc.asyncProperty(
    fc.array(row, { minLength: 1 }),
    dialect,
    fc.boolean(),
    async (rows, [gap, mark], headed) => {
      const lines = [...(headed ? [['Day', 'S']] : []), ...rows];
      const text = lines
        .map((cells) => cells.map((cell) => String(cell).replace('.', mark)).join(gap))
        .join('\n');
      const asked = (await read(text)).asks.length > 0;
      const { values } = await read(text, asked ? { decimal: mark === '.' ? 'point' : 'comma' } : {});
      expect(values).toEqual([0, 1].map((i) => rows.map((cells) => cells[i])));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 200 });
});
