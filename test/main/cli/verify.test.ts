import { afterEach, expect, it, vi } from 'vitest';
import { verify } from '../../../src-main/cli/verify';

function study(name, value) {
  const check = { label: 'peak', value, reference: 0.5, tolerance: 0.01, holds: value === 0.5 };
  return { name, title: 'A study', source: 'A closed form', run: () => [check] };
}

function printed() {
  vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  return () => write.mock.calls.map(([text]) => text).join('');
}

afterEach(() => vi.restoreAllMocks());

it('prints each value beside its reference, and fails if one does not hold', () => {
  const output = printed();
  const studies = [study('good', 0.5), study('bad', 0.7)];
  expect(verify(studies, 'good', {})).toBe(true);
  expect(verify(studies, undefined, {})).toBe(false);
  expect(output()).toMatch(/peak +0\.7 +0\.5 +0\.01 +FAILS\n\nFAILED: bad\n$/);
});

it('fails a study that throws, and goes on to the next', () => {
  const output = printed();
  const broken = { ...study('broken', 0.5), run: () => JSON.parse('{') };
  expect(verify([broken, study('good', 0.5)], undefined, { json: true })).toBe(false);
  expect(JSON.parse(output())).toMatchObject({
    holds: false,
    studies: [
      { holds: false, error: expect.any(String) },
      { holds: true, error: null },
    ],
  });
});
