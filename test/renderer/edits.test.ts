import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withValue } from '../../src-renderer/model/edits';
import { valueAt } from '../../src-solver/model/raw';

test('replaces a value in its place and shares the rest', () => {
  const model = { a: { x: 1, y: 2 }, b: [1, 2] };
  const changed = withValue(model, ['a', 'x'], 5);
  expect(JSON.stringify(changed)).toBe('{"a":{"x":5,"y":2},"b":[1,2]}');
  expect(changed.b).toBe(model.b);
});

test('undefined removes a key or an item', () => {
  expect(withValue({ a: 1, b: 2 }, ['a'], undefined)).toStrictEqual({ b: 2 });
  expect(withValue({ a: [1, 2, 3] }, ['a', 1], undefined)).toStrictEqual({ a: [1, 3] });
});

test('makes the lists and groups on the way, over anything else that is there', () => {
  expect(withValue({ loads: 'none' }, ['loads', 0, 'name'], 'fill')).toEqual({ loads: [{ name: 'fill' }] });
});

test('whatever the model, the value is read back and the original is untouched', () => {
  const keys = fc.constantFrom<string | number>('a', 'b', '__proto__', 'constructor', 0);
  fc.assert(
    fc.property(fc.jsonValue(), fc.array(keys, { maxLength: 4 }), fc.jsonValue(), (model, path, value) => {
      const before = JSON.stringify(model);
      expect(valueAt(withValue(model, path, value), path)).toBe(value);
      expect(JSON.stringify(model)).toBe(before);
    }),
    { seed: 3, numRuns: 500 },
  );
});
