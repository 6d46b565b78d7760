import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { hashModel } from '../../../src-main/store/model-hash';
import { dateTicks } from '../../../src-solver/figures/date-ticks';
import { LIMITS } from '../../../src-solver/model/limits';
import { formatProblem } from '../../../src-solver/model/problems';
import { checkModel } from '../../../src-solver/model/read';
import { dateOf, dayOf, instrumentsOf, isDate, momentOf } from '../../../src-solver/model/readings';
import type { ModelInput } from '../../../src-solver/model/schema';
import { column, columnInput } from './column';

const at = [0, -1];
const read = (monitoring: object) => instrumentsOf(column({ monitoring }));
const values = ({ readings }: { readings: { value: unknown }[] }) => readings.map(({ value }) => value);
function problems(monitoring: object) {
  const { errors, warnings } = checkModel(columnInput({ monitoring }));
  return [...errors, ...warnings].map(formatProblem).join('\n');
}

it.each(['America/New_York', 'Pacific/Kiritimati'])(
  'counts whole days across a change of clocks in %s',
  (zone) => {
    vi.stubEnv('TZ', zone);
    expect(dayOf('2024-03-11 06:00', '2024-02-28')).toBe(12.25);
    expect(dateOf(366, '2024-01-01')).toBe('2025-01-01');
    vi.unstubAllEnvs();
  },
);

it('knows the calendar', () => {
  expect(['2023-02-29', '2024-13-01', '2024-04-31', '1/2/2024', '2024-01-01T10:00Z'].filter(isDate)).toEqual(
    [],
  );
  expect(dateTicks([0, 100], '2024-11-15').map((day) => dateOf(day, '2024-11-15'))).toEqual([
    '2024-12-01',
    '2025-01-01',
    '2025-02-01',
  ]);
  fc.assert(
    fc.property(fc.integer({ min: -1e7, max: 1e7 }), (minutes) => {
      expect(dayOf(momentOf(minutes / 1440, '2020-06-01'), '2020-06-01')).toBeCloseTo(minutes / 1440, 9);
    }),
    { seed: 1 },
  );
});

it('turns falling levels into settlement since the first that is kept', () => {
  const readings = [
    ['2024-01-21', 3.25],
    [5, 9, 'excluded'],
    ['2024-01-11', 3.5],
  ];
  const [plate] = read({
    start: '2024-01-01',
    plates: [{ name: 'P', at, measures: 'level', readings }],
  }).plates;
  expect(plate.installed).toBe(10);
  expect(values(plate)).toEqual([-5.5, 0, 0.25]);
});

it('measures a piezometer from its baseline, its early readings or the water table', () => {
  const { piezometers } = read({
    piezometers: [
      { name: 'A', at, measures: 'head', readings: [[3, '200 cm']] },
      {
        name: 'B',
        at,
        measures: 'pressure',
        readings: [
          [-2, 11],
          [-1, 13],
          [3, 40],
        ],
      },
      { name: 'C', at, measures: 'head', baseline: 0.5, readings: [[3, 2]] },
    ],
  });
  expect(piezometers.map(values)).toEqual([[20], [-1, 1, 28], [15]]);
});

it('measures an inclinometer from its toe', () => {
  const inclinometers = [{ name: 'I', at, depths: [0, 1, 2], readings: [[9, [0.75, null, 0.25]]] }];
  expect(values(read({ inclinometers }).inclinometers[0])).toEqual([[0.5, null, 0]]);
});

it.each([
  ['monitoring.start', { plates: [{ name: 'P', at, readings: [['2024-01-01', 0]] }] }],
  [
    'readings[0][0]: expected a day or a date',
    { plates: [{ name: 'P', at, readings: [['03/04/2024', 0]] }] },
  ],
  [
    'show heave',
    {
      plates: [
        {
          name: 'P',
          at,
          readings: [
            [1, 0],
            [2, -0.1],
          ],
        },
      ],
    },
  ],
  ['wrong unit', { piezometers: [{ name: 'P', at, measures: 'head', readings: [[1, '3 kPa']] }] }],
  ['each of the 2 depths', { inclinometers: [{ name: 'I', at, depths: [0, 1], readings: [[1, [0]]] }] }],
])('says what is wrong: %s', (words, monitoring) => {
  expect(problems(monitoring)).toContain(words);
});

it('takes readings up to their own limit, and refuses more', () => {
  const logger = (length: number) => ({
    piezometers: [{ name: 'P', at, measures: 'excess', readings: Array.from({ length }, (_, i) => [i, 1]) }],
  });
  expect(problems(logger(LIMITS.readings))).not.toMatch(/limit|monitoring/);
  expect(problems(logger(LIMITS.readings + 1))).toContain('readings; the limit is');
});

it('does not put a run out of date', () => {
  const [plain, watched] = [{}, { monitoring: { start: '2024-01-01' } }].map(columnInput) as ModelInput[];
  expect(hashModel(watched)).toBe(hashModel(plain));
});
