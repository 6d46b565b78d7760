import { expect, test } from 'vitest';
import { withDrainage, writtenBoundaries } from '../../../src-renderer/model/forms/boundaries';
import { liftsHistory, readTimes, suggestTimes, writeTimes } from '../../../src-renderer/model/forms/times';

const layer = (thickness: number, cv: string) => ({
  materials: { clay: { Eoed: '2 MPa', nu: 0.3, cv } },
  regions: [
    {
      material: 'clay',
      polygon: [
        [0, 0],
        [30, 0],
        [30, thickness],
        [0, thickness],
      ],
    },
  ],
});

test('reads a list of times, and does not split a decimal comma', () => {
  expect(readTimes('30, 6 months;2 years,3 years\n')).toEqual([30, '6 months', '2 years', '3 years']);
  expect(readTimes('1,5 years')).toEqual(['1,5 years']);
  expect(writeTimes([30, '6 months', 'soon'])).toBe('30, 6 months, soon');
});

test('builds ramps and lifts', () => {
  expect(liftsHistory(1, 30, 0)).toEqual([
    [0, 0],
    [30, 1],
  ]);
  expect(liftsHistory(2, 10, 50)).toEqual([
    [0, 0],
    [10, 0.5],
    [60, 0.5],
    [70, 1],
  ]);
  expect(liftsHistory(2, 0, 50)).toEqual([
    [0, 0],
    [0, 0.5],
    [50, 0.5],
    [50, 1],
  ]);
});

test('suggests times up to five time constants', () => {
  // 5·H²/2cv is 80 years with one drained face, and 5·H²/6cv is 27 with two.
  const model = layer(8, '2 m²/year');
  const boundaries = withDrainage(writtenBoundaries(model), 'bottom', true);
  expect(suggestTimes(model)?.at(-1)).toBe('100 years');
  expect(suggestTimes({ ...model, boundaries })?.at(-1)).toBe('50 years');
  expect(suggestTimes(layer(0.02, '2 m²/year'))?.at(-1)).toBe('8 h');
  expect(
    suggestTimes({
      ...model,
      loads: [
        {
          history: [
            [0, 0],
            [45, 1],
          ],
        },
      ],
    }),
  ).toContain(45);
  expect(suggestTimes(layer(8, ''))).toBeNull();
  expect(suggestTimes({})).toBeNull();
});

test('draining a side keeps its support, and sealing a free one removes it', () => {
  const standard = writtenBoundaries({});
  expect(withDrainage(standard, 'bottom', true)[2]).toMatchObject({ fix: ['x', 'y'], excessPorePressure: 0 });
  expect(withDrainage(standard, 'top', false)).toEqual(standard.slice(0, 3));
  expect(withDrainage(standard.slice(0, 3), 'top', true)).toEqual(standard);
});
