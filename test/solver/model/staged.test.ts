import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatProblem } from '../../../src-solver/model/problems';
import { checkModel } from '../../../src-solver/model/read';
import { box, camClay, clay, embankment, errorsOf, line, site, warningsOf, wicks } from './models';

const { materials, regions } = embankment();
const soil = (given: object) => ({ materials: { ...materials, clay: { unitWeight: 16, ...given } } });
const soft = (changes: object) => soil({ ...camClay, ...changes });
const sand = (changes: object) => soil({ ...clay, model: 'mohr-coulomb', frictionAngle: 30, ...changes });
const drain = (changes: object) => ({ drains: [{ ...wicks, ...changes }] });
const build = { place: ['fill'], duration: 30 };
const then = (...later: object[]) => ({ stages: [build, ...later] });
const base = { on: 'bottom', fix: ['x', 'y'] };
const crest = { name: 'traffic', on: line(0, 2, 5, 2), pressure: 10 };
const single = { line: line(3, 0, 3, -8) };

function problemsOf(changes: object) {
  const { errors, warnings } = checkModel(embankment(changes));
  return { errors: errors.map(formatProblem), warnings: warnings.map(formatProblem) };
}

describe('soils, drains and stages', () => {
  it.each<object>([
    {},
    soil({ ...clay, e0: 1.5, Ck: 0.7, K0: 0.6, nonDarcy: { m: 1.5, limitGradient: 8 } }),
    soil({ ...clay, model: 'merchant', creepRatio: 0.5, creepRate: 0.01 }),
    soil({ ...clay, model: 'tresca', su: 0, suGradient: 1.5 }),
    { drains: [wicks, { ...wicks, name: 'toe', zone: box(12, -5, 20, 3) }, single] },
    { ...drain({ vacuum: 80, membrane: true }), stages: [{ vacuum: { wicks: 1 }, duration: 5 }] },
    { boundaries: [base], drains: [], ...then({ waterLevel: -3 }, { type: 'drained' }) },
    { loads: [crest], ...then({ type: 'undrained', loads: { traffic: 1 } }, { remove: ['fill'] }) },
    then({ until: { time: 500, degreeByPressure: 0.5 } }, { until: { time: 100 } }),
  ])('accepts a sound model without a word %#', (changes) => {
    expect(problemsOf(changes)).toEqual({ errors: [], warnings: [] });
  });

  it.each<[object, RegExp]>([
    [soil({ ...clay, model: 'merchant', creepRatio: 1 }), /creepRate: the rate of creep is missing/],
    [soil({ ...clay, OCR: 2 }), /"elastic" model would ignore OCR.*"cam-clay"/],
    [soil({ ...clay, Ck: 0.5 }), /e0: .*Ck needs it/],
    [soil({ ...clay, model: 'tresca', su: 0 }), /no strength/],
    [soil({ ...clay, drainage: 'free-draining', Ck: 1 }), /free-draining soil .* would ignore Ck/],
    [soft({ su: 20 }), /would ignore su.*"tresca"/],
    [soft({ E: 3000 }), /stiffness from Cc and Cr/],
    [soft({ k: undefined, cv: 0.01 }), /no one cv. Give k/],
    [soft({ OCR: 2, POP: 10 }), /OCR and POP each set the preconsolidation/],
    [soft({ M: 1 }), /frictionAngle and M each set the strength/],
    [soft({ Cr: 1 }), /Cr, 1, must be less than Cc, 0.9/],
    [soft({ saturatedUnitWeight: 6 }), /no heavier than water/],
    [soft({ unitWeight: 6 }), /floats below the water level/],
    [soft({ unitWeight: undefined }), /clay.unitWeight: the unit weight is missing. Other soils have one/],
    [{ materials: { ...materials, crust: clay, clay: camClay } }, /no stiffness without an initial stress/],
    [sand({ dilatancyAngle: 35 }), /35°, cannot exceed the friction angle, 30°/],
    [sand({ frictionAngle: 0 }), /no strength/],
    [{ materials: { ...materials, fill: clay } }, /place\[0\]: region "fill" has no weight to add/],
    [drain(single), /not both/],
    [drain({ zone: undefined }), /either a "zone"/],
    [drain({ spacing: undefined }), /spacing of the drains is missing/],
    [drain({ diameter: undefined, width: 0.1 }), /both its width and its thickness/],
    [drain({ diameter: 50 }), /50 m across, must be narrower .* 1.69 m/],
    [drain({ smear: { diameter: 0.04, ratio: 2 } }), /wider than the drain, 50 mm/],
    [drain({ smear: { diameter: 2, ratio: 2 } }), /smear zone, 2 m across, must be narrower/],
    [drain({ history: [[0, 1]] }), /scales the vacuum, and there is none/],
    [drain({ zone: line(0, 0, 9, -8, 9, 0, 0, -8) }), /crosses itself at \(4.5, -4\)/],
    [drain({ zone: line(1, 0, 1, -4, 1, -8) }), /no area/],
    [drain({ zone: box(50, -8, 60, 0) }), /is off the model/],
    [drain({ zone: box(0, 0, 12, 2) }), /reaches no soil that consolidates/],
    [{ drains: [{ ...single, spacing: 1 }] }, /line would ignore spacing/],
    [{ drains: [{ line: line(3, 0, 3, -12) }] }, /line: "drain 1" is off the model/],
    [{ drains: [wicks, { ...wicks, name: 'b', zone: box(2, -6, 4, -3) }] }, /"b" and "wicks" overlap/],
    [then({ remove: ['fil'] }), /unknown region "fil". The nearest name is "fill"/],
    [then({ loads: { traffic: 1 } }), /No load has a "name"/],
    [{ loads: [crest, crest], ...then({ loads: { traffic: 1 } }) }, /2 loads are named "traffic"/],
    [then({ materials: { clay: 'crst' } }), /unknown material "crst"/],
    [then(JSON.parse('{ "duration": 1, "loads": { "__proto__": 1 } }')), /reserved/],
    [then(build), /already in place/],
    [then({ remove: ['fill'] }, { remove: ['fill'] }), /already been removed/],
    [then({ place: ['fill'], remove: ['fill'] }), /both placed and removed/],
    [then({ install: ['wicks'] }, { install: ['wicks'] }), /installed in an earlier stage/],
    [then({ vacuum: { wicks: 1 } }), /no vacuum to switch/],
    [then({ type: 'drained', duration: 5 }), /takes no time/],
    [then({ until: {} }), /does nothing/],
    [then({ duration: 20, until: { time: 40 } }), /day 40 is already past.*day 50/],
    [then({ until: { degreeByPressure: 90 } }), /0.9 for 90 %/],
    [{ time: { steps: 10 } }, /stages choose their own time steps/],
    [{ water: {}, ...then({ waterLevel: -3 }) }, /no water level to change/],
    [{ ...soft({ storage: 1e-6 }), ...then({ waterLevel: -3 }) }, /no storage, unlike "clay"/],
    [{ stages: [{ place: ['fill', 'crust', 'clay'] }] }, /no ground to start from/],
    [then({ remove: ['fill', 'crust', 'clay'] }), /removes all the ground/],
    [then({ remove: ['crust', 'clay'] }), /must stay throughout/],
    [then({ name: 'dig', remove: ['crust'] }), /after stage 2, "dig", region "fill".*too little support/],
    [{ stages: [{ place: ['crust'] }] }, /before any fill is placed, region "fill"/],
    [{ stages: [] }, /^time: the key "time" is missing/],
    [{ stages: [], time: { outputs: [] } }, /^time.outputs: cannot be empty/],
    [{ stages: new Array(201).fill(build) }, /201 stages; the limit is 200/],
  ])('names the place and the cause %#', (changes, message) => {
    expect(problemsOf(changes).errors).toEqual([expect.stringMatching(message)]);
  });

  it.each<[object, RegExp]>([
    [soft({ POP: 1.5 }), /looks like an OCR/],
    [soft({ OCR: 30 }), /looks like a POP/],
    [soft({ preconsolidation: 50 }), /reaches 76 kPa/],
    [soft({ Cr: 0.6 }), /67 % of the slope/],
    [sand({ frictionAngle: 0.52 }), /radians/],
    [sand({ K0: 0.2 }), /held at its limit: 0.333/],
    [{ water: {} }, /no water level/],
    [
      {
        materials: { ...materials, crust: clay, clay: { ...clay, model: 'mohr-coulomb', frictionAngle: 20 } },
      },
      /no frictional strength/,
    ],
    [{ regions: [regions[0], regions[1], { ...regions[2], material: 'clay' }] }, /placed with no stress/],
    [{ loads: [crest], stages: [{ duration: 1 }], initial: { method: 'k0' } }, /not in equilibrium/],
    [{ stages: [{ duration: 1 }] }, /no load or other action.*place a fill in a stage/],
    [drain({ vacuum: 120, membrane: true }), /more than the atmosphere/],
    [drain({ vacuum: 80 }), /vacuum is lost near the surface/],
    [drain({ dischargeCapacity: 100 }), /write "100 m³\/year"/],
    [drain({ smear: { diameter: 0.2, ratio: 0.3 } }), /kh\/ks/],
    [then({ boundaries: { top: 1 } }), /does not switch a support or drainage/],
    [then({ waterLevel: -30 }), /not a depth/],
    [{ loads: [crest], ...then({ remove: ['fill'], loads: { traffic: 1 } }) }, /never acts/],
  ])('doubts a likely slip %#', (changes, message) => {
    expect(problemsOf(changes)).toEqual({ errors: [], warnings: [expect.stringMatching(message)] });
  });

  it('asks for no drained face where water has another way out, or none is needed', () => {
    const held = { boundaries: ['left', 'right', 'top', 'bottom'].map((on) => ({ ...base, on })) };
    const solid = { materials: { clay: { E: 5000, nu: 0.3, drainage: 'non-porous' } } };
    expect(errorsOf(held)).toEqual([expect.stringMatching(/undetermined/)]);
    for (const changes of [solid, { drains: [wicks] }]) {
      expect([errorsOf({ ...held, ...changes }), warningsOf({ boundaries: [base], ...changes })]).toEqual([
        [],
        [],
      ]);
    }
  });

  it('speaks plainly whatever is put in the new keys', () => {
    const full = embankment({
      ...soft({ OCR: 2, K0: 0.7, Ck: 1, nonDarcy: { m: 1.5, limitGradient: 8 } }),
      loads: [crest],
      initial: { method: 'k0', surcharge: 5 },
      drains: [{ ...wicks, smear: { diameter: 0.2, ratio: 3 }, vacuum: 70, history: [[0, 1]] }, single],
      ...then(
        { install: ['wicks'], vacuum: { wicks: 1 }, loads: { traffic: 1 }, until: { time: 90 } },
        { type: 'drained', remove: ['fill'], materials: { crust: 'fill' }, waterLevel: -2 },
      ),
    });
    const pathsIn = (value: unknown): string[][] =>
      typeof value === 'object' && value
        ? Object.entries(value).flatMap(([key, item]) => [
            [key],
            ...pathsIn(item).map((path) => [key, ...path]),
          ])
        : [];
    const words = fc.constantFrom('clay', 'crust', 'fill', 'toString', 'tresca', 'non-porous', undefined);
    const values = fc.oneof(fc.anything({ maxDepth: 2 }), fc.integer({ min: -12, max: 42 }), words);
    expect(checkModel(full).errors).toEqual([]);
    fc.assert(
      fc.property(fc.constantFrom(...pathsIn(full)), values, (path, value) => {
        const input = structuredClone(full);
        const parent = path.slice(0, -1).reduce((item, key) => Reflect.get(item, key), input as object);
        Reflect.set(parent, path[path.length - 1], value);
        const { model, errors, warnings } = checkModel(input);
        expect(model !== null || errors.length > 0).toBe(true);
        for (const { message } of [...errors, ...warnings]) {
          expect(message).not.toMatch(/unworded|Invalid|undefined|\[object/);
        }
      }),
      { seed: 1, numRuns: 1200 },
    );
  });
});

describe('drains in the section', () => {
  function lengthRound(given: object) {
    const { points, segments, drainSegments } = checkModel(site({ drains: [given] })).section!;
    const ends = drainSegments[0].map((i) => [points[segments[i].from], points[segments[i].to]]);
    return ends.reduce((sum, [a, b]) => sum + Math.hypot(b[0] - a[0], b[1] - a[1]), 0);
  }

  it('lays a line, and cuts a sloping zone at the surface', () => {
    expect(lengthRound(single)).toBeCloseTo(8, 9);
    expect(lengthRound({ ...wicks, zone: line(10, -4, 16, 4, 4, 4) })).toBeCloseTo(5 + 5 + 6, 9);
  });

  it('keeps of any rectangle the part that is in the ground', () => {
    const whole = (min: number, max: number) => fc.integer({ min, max });
    fc.assert(
      fc.property(whole(-3, 4), whole(-12, -4), whole(37, 43), whole(-3, 2), (x0, y0, x1, y1) => {
        const [width, height] = [Math.min(x1, 40) - Math.max(x0, 0), Math.min(y1, 0) - Math.max(y0, -10)];
        expect(lengthRound({ ...wicks, zone: box(x0, y0, x1, y1) })).toBeCloseTo(2 * (width + height), 9);
      }),
      { seed: 1, numRuns: 150 },
    );
  });
});
