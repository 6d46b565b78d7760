import { expect, test } from 'vitest';
import {
  afterUpdate,
  formatRemaining,
  timeRemaining,
  withMilestone,
} from '../../src-renderer/run/time-remaining';

const heard = (from: number, to: number, fractionAt: (elapsed: number) => number) =>
  Array.from({ length: to - from + 1 }, (_, i) => ({
    elapsed: from + i,
    fraction: fractionAt(from + i),
  })).reduce(withMilestone, []);

test('a steady run is foreseen exactly, however long it took to start', () => {
  expect(
    timeRemaining(
      heard(30, 70, (t) => (t - 30) / 100),
      70,
    ),
  ).toBeCloseTo(60);
});

test('a change of pace is followed', () => {
  const milestones = heard(0, 70, (t) => (t < 50 ? t / 250 : 0.2 + (t - 50) / 50));
  expect(timeRemaining(milestones, 70)).toBeCloseTo(20);
});

test('a stall lengthens the estimate', () => {
  const milestones = heard(0, 20, (t) => t / 100);
  expect(timeRemaining(milestones, 40)).toBeCloseTo(160);
});

test('nothing is promised on too little, or after progress goes back', () => {
  expect(timeRemaining([], 5)).toBeNull();
  expect(
    timeRemaining(
      heard(0, 5, () => 0.1),
      5,
    ),
  ).toBeNull();
  expect(
    timeRemaining(
      heard(0, 5, (t) => (t < 5 ? t / 10 : 0)),
      5,
    ),
  ).toBeNull();
});

test('a run that starts again is foreseen from its new pace alone', () => {
  const update = (elapsed, fraction, time) => ({ elapsed, progress: { fraction, time }, restarted: false });
  const meshing = afterUpdate(
    heard(0, 9, (t) => t / 10),
    update(10, 0, 0),
  );
  expect(timeRemaining(meshing, 11)).toBeNull();
  expect(
    timeRemaining([update(12, 0.1, 1), update(16, 0.2, 2)].reduce(afterUpdate, meshing), 16),
  ).toBeCloseTo(32);
});

test('the estimate is rounded up', () => {
  expect([0, 3.2, 21, 56, 130].map(formatRemaining)).toEqual(
    ['1 s', '4 s', '25 s', '1 min', '3 min'].map((time) => `about ${time} left`),
  );
});
