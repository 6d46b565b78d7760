import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseModelText } from '../../../src-solver/model/json';
import { InputError } from '../../../src-solver/model/problems';

describe('parseModelText', () => {
  it.each([
    ['{\n  "a": 1,\n}', /line 3, column 1: there must be no comma before the closing }/],
    ['{\r\n  "a": 1\r\n  "b": 2\r\n}', /line 3, column 3: a comma .* is missing/],
    ['{ "E": 5 MPa }', /column 10: "MPa" is not expected here/],
    ["{ 'a': 1 }", /plain double quotes/],
    ['{ “a”: 1 }', /plain double quotes/],
    ['{ "nu": .3 }', /write 0\.3/],
    ['{ "a": 1 // one\n}', /comments/],
    ['{ "a": [1, 2', /ends too soon/],
    ['{ "a": NaN }', /NaN is not a number/],
    ['{} {}', /more text after the end/],
    [' \n', /empty/],
    ['['.repeat(5000), /nested more than 32/],
    [
      '{ "clay": { "E": 1,\n "E": 2 } }',
      /^clay\.E: line 2, column 2: the key "E" is given twice, first on line 1/,
    ],
  ])('explains bad text %#', (text, message) => {
    expect(() => parseModelText(text)).toThrow(message);
  });

  it('skips a byte order mark, and keeps __proto__ as an ordinary key', () => {
    expect(Object.keys(parseModelText('\uFEFF{ "__proto__": { "a": 1 } }') as object)).toEqual(['__proto__']);
  });

  it('reads any JSON', () => {
    fc.assert(
      fc.property(fc.json({ maxDepth: 5 }), (text) => {
        expect(parseModelText(text)).toEqual(JSON.parse(text));
      }),
      { seed: 1 },
    );
  });

  it('raises only InputError, whatever character slips in', () => {
    const text = '{ "a": [1.5e3, -2, true], "b": { "c": "d\\n" } }';
    const strays = fc.constantFrom(...'{}[],:"\\/-+.0e\t\n\v\f\u00a0\u2028\0');
    fc.assert(
      fc.property(fc.nat(text.length), strays, (at, stray) => {
        const damaged = text.slice(0, at) + stray + text.slice(at);
        let expected;
        try {
          expected = JSON.parse(damaged);
        } catch {
          expect(() => parseModelText(damaged)).toThrow(InputError);
          return;
        }
        expect(parseModelText(damaged)).toEqual(expected);
      }),
      { seed: 1, numRuns: 1500 },
    );
  });
});
