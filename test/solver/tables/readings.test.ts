import { expect, test } from 'vitest';
import { readTable } from '../../../src-main/import/table';
import type { ModelInput } from '../../../src-solver/model/schema';
import { readingsFrom, type ReadingChoices } from '../../../src-solver/tables/readings';
import { withReadings } from '../../../src-solver/tables/with-readings';

async function read(content: string, choices: ReadingChoices = {}) {
  const readings = readingsFrom(await readTable({ name: 'site.csv', content }), choices);
  return {
    ...readings,
    asks: readings.questions.map(({ key }) => key),
    found: Object.fromEntries(readings.series.map(({ name, readings }) => [name, readings.flat(2)])),
  };
}

test.each([
  'Day,A settlement (mm),B settlement (mm),Fill (m)\n7,12,\n14,30,25,2',
  'Plate,Time (weeks),Settlement (cm),Rate (mm/day)\nA,2,3,1\nB,2,2.5,1\na,1,1.2,1',
  ',A,B\nDay,Settlement,Settlement\n,m,mm\n7,0.012,-\n14,0.03,25',
])('wide and long layouts agree: %j', async (text) => {
  expect((await read(text)).found).toEqual({ A: [7, 0.012, 14, 0.03], B: [14, 0.025] });
});

test('plates may be numbered, and the time of day may have its own column', async () => {
  const { found } = await read('Date,Time,101,102\n2015-03-04,9:30,1,2', { measure: 'level', unit: 'ft' });
  expect(found).toEqual({ 101: ['2015-03-04T09:30', 0.3048], 102: ['2015-03-04T09:30', 0.6096] });
});

test('units, sign and meaning are asked where the table does not give them', async () => {
  const text = '24\t-0.5\n30\t-0.7';
  expect(await read(text, { measure: 'settlement' })).toMatchObject({
    asks: ['measure', 'timeUnit', 'unit', 'positive'],
    series: [],
  });
  const { found } = await read(text, { measure: 'settlement', timeUnit: 'day', unit: 'm', positive: 'up' });
  expect(found).toEqual({ site: [24, 0.5, 30, 0.7] });
  expect((await read('Day,Pore pressure (kPa)\n1,2')).asks).toEqual(['measure']);
  expect((await read('Day,Excess pore pressure (MPa)\n1,0.02')).series).toMatchObject([
    { measure: 'excess', readings: [[1, [20]]] },
  ]);
});

test('one of several unnamed columns is not guessed at', async () => {
  const text = 'R1,10/30/2014,0,-0.2,0.000\nR1,11/5/2014,0,-0.3,0.100';
  expect((await read(text)).obstacles).toEqual(['Choose the column that holds the readings.']);
  const { found } = await read(text, {
    roles: ['name', 'time', null, null, 'value'],
    measure: 'settlement',
    unit: 'm',
  });
  expect(found).toEqual({ R1: ['2014-10-30', 0, '2014-11-05', 0.1] });
});

test.each([
  'Date,Depth (m),Movement (mm)\n2015-03-04,4,1\n2015-03-04,2,5\n2015-04-04,2,9\n2015-04-04,4,2',
  'Depth (m),2015-03-04,2015-04-04\n-2,5,9\n-4,1,2',
  'Date,2 m,4 m\n2015-03-04,5,1\n2015-04-04,9,2',
])('an inclinometer: %j', async (text) => {
  const { series, found } = await read(text, { measure: 'movement', unit: 'mm' });
  expect(series[0].depths).toEqual([2, 4]);
  expect(found).toEqual({ site: ['2015-03-04', 0.005, 0.001, '2015-04-04', 0.009, 0.002] });
});

test('a reading with no time, or a second for the same time, is named', async () => {
  const { problems, series } = await read('Day,Settlement (m)\n1,1\n,2\n1,3');
  expect(problems).toMatchObject([
    { line: 3, column: 0 },
    { line: 4, column: 1 },
  ]);
  expect(series).toEqual([]);
});

test('a bad cell can be left out without the rest of its line', async () => {
  const text = 'Day,A (m),B (m)\n1,1,broken\n2,2,3\n3,3,4';
  const { problems } = await read(text, { measure: 'settlement' });
  const { found } = await read(text, { measure: 'settlement', blanks: problems });
  expect(found).toEqual({ A: [1, 1, 2, 2, 3, 3], B: [2, 3, 3, 4] });
});

test('a unit with a factor is not taken at its word', async () => {
  expect((await read('Day,Settlement 10^-2 m\n1,2')).asks).toEqual(['unit']);
});

test("readings join the model's, and an excluded one stays so", async () => {
  const old = [
    ['2015-03-02', 0.1, 'excluded'],
    [2, 0.5],
  ];
  const model = {
    monitoring: { start: '2015-03-01', plates: [{ name: 'a', at: [5, 0], readings: old }] },
  } as ModelInput;
  const text = 'Date,A (m),B (m)\n2015-03-02,0.1\n2015-03-03,0.2\n2015-03-04,0.3,1';
  const { series } = await read(text, { measure: 'settlement' });
  expect(withReadings(model, series, [0, 0])).toMatchObject({
    changes: [
      { isNew: false, added: 1, replaced: 1 },
      { isNew: true, added: 1, replaced: 0 },
    ],
    model: {
      monitoring: {
        plates: [
          { name: 'a', at: [5, 0], readings: [old[0], ['2015-03-03', 0.2], ['2015-03-04', 0.3]] },
          { name: 'B', at: [0, 0], readings: [['2015-03-04', 1]] },
        ],
      },
    },
  });
  const levels = (await read(text, { measure: 'level' })).series;
  expect(withReadings(model, levels, [0, 0])).toEqual({ problem: expect.stringContaining('something else') });
});
