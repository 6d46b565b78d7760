import { expect, test } from 'vitest';
import { differences } from '../../src-renderer/run/differences';

test('names each value that was changed, added or removed, whatever the order of keys', () => {
  const before = { water: { level: 0, unitWeight: 10 }, probes: [{ at: [0, 0] }, { at: [1, 0] }] };
  const after = { title: 'A', probes: [{ at: [0, -1] }], water: { unitWeight: 10, level: 0 } };
  expect(differences(before, after)).toEqual([
    { path: ['probes', 0, 'at'], before: [0, 0], after: [0, -1] },
    { path: ['probes', 1], before: { at: [1, 0] }, after: undefined },
    { path: ['title'], before: undefined, after: 'A' },
  ]);
});
