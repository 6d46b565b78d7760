import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { boundariesOf, boundaryName, loadName } from '../../../src-solver/model/boundaries';
import { InputError } from '../../../src-solver/model/problems';
import { checkModel, readModel } from '../../../src-solver/model/read';
import { box, clay, errorsOf, line, regions, site, warningsOf } from './models';

const soil = (changes: object) => ({ materials: { clay: { ...clay, ...changes } } });
const load = (changes: object) => ({ loads: [{ on: 'top', pressure: 50, ...changes }] });
const base = { on: 'bottom', fix: ['x', 'y'] };
const drained = { on: 'top', excessPorePressure: 0 };
const walls = [
  { on: 'left', fix: ['x'] },
  { on: 'right', fix: ['x'] },
];
const withBase = (...more: object[]) => ({ boundaries: [base, ...more] });
const probe = (name: string) => ({ name, at: [0, 0] });
const plate = (from: number, to: number) => ({ on: line(from, 0, to, 0), pressure: 50, rigid: true });
const ramp = line(0, 0, 5, 1);

describe('a sound model', () => {
  it('is read into base units, with its defaults', () => {
    const { model, warnings } = readModel(site());
    expect(model.materials.clay).toMatchObject({ E: 5000, k: 8.64e-5, storage: 0 });
    expect(boundariesOf(model).map(boundaryName)).toEqual(['left', 'right', 'bottom', 'top']);
    expect([model.loads[0], { on: ramp }].map(loadName)).toEqual(['top', 'load 2']);
    expect(warnings).toEqual([]);
  });

  it.each<[string, object]>([
    [
      'names that objects inherit',
      {
        materials: { constructor: clay },
        regions: [{ name: 'toString', material: 'constructor', polygon: box(0, -5, 5, 0) }],
        probes: [probe('constructor')],
      },
    ],
    [
      'axisymmetry held only vertically',
      { analysis: 'axisymmetric', boundaries: [{ on: 'bottom', fix: ['y'] }, drained] },
    ],
    [
      'one value set twice',
      withBase(drained, { ...drained, on: line(0, 0, 5, 0) }, { on: 'bottom', displacement: { y: 0 } }),
    ],
    ['a plate beside rollers', { loads: [plate(0, 5), plate(6, 9)] }],
    [
      'a plate that stops rotation',
      {
        boundaries: [{ on: 'left', fix: ['y'] }, { on: 'bottom', fix: ['x'] }, drained],
        loads: [plate(5, 9)],
      },
    ],
    ['a drained line that touches nothing', withBase({ on: line(5, -4, 9, -5), excessPorePressure: 0 })],
    ['a vacuum alone', { loads: [], ...withBase({ on: 'top', excessPorePressure: -80, history: ramp }) }],
    ['a jump', load({ history: line(0, 0, 5, 0, 5, 1) })],
    ['an output at zero', { time: { outputs: [0] } }],
    [
      'peat and concrete',
      { materials: { clay: { ...clay, E: 150 }, slab: { E: 3e7, nu: 0.2, k: '1e-14 m/s' } } },
    ],
  ])('may have %s', (_, changes) => {
    expect([...errorsOf(changes), ...warningsOf(changes)]).toEqual([]);
  });
});

describe('errors', () => {
  it.each<[object, RegExp]>([
    [
      soil({ nu: 0.5 }),
      /^materials\.clay\.nu: .*less than 0\.5, but is 0\.5.*drained value of the soil skeleton/,
    ],
    [soil({ nu: '0.3' }), /nu: expected a plain number.*"0\.3"/],
    [soil({ nu: undefined }), /nu: the key "nu" is missing/],
    [soil({ E: '-5 MPa' }), /E: must be greater than zero, but is "-5 MPa"/],
    [soil({ E: 1e300 }), /E: cannot be larger than 1e12 kPa/],
    [soil({ E: NaN }), /E: expected a pressure or modulus.*NaN/],
    [soil({ k: '5 kPa' }), /k: "5 kPa" has the wrong unit/],
    [soil({ biotCoefficient: 1.2 }), /must be at most 1, but is 1\.2/],
    [soil({ storag: 0 }), /^materials\.clay\.storag: unknown key.*nearest valid key is "storage"/],
    [soil({ poissonRatio: 0.3 }), /nearest valid key is "nu"/],
    [soil({ mv: 1e-4 }), /E and mv each set the stiffness/],
    [soil({ E: undefined }), /stiffness is missing/],
    [soil({ cv: 1 }), /k and cv cannot be combined/],
    [soil({ k: undefined, kh: 1 }), /kh is not enough alone/],
    [
      { materials: { Clay: clay, sand: clay }, regions: regions(box(0, 0, 1, 1)) },
      /^regions\[0\]\.material: unknown material "clay".*"Clay"/,
    ],
    [
      { regions: [{ name: 'a', material: 'toString', polygon: box(0, 0, 1, 1) }] },
      /unknown material "toString"/,
    ],
    [{ materials: { clay, ['__proto__']: clay } }, /"__proto__" is reserved/],
    [{ ['__proto__']: {} }, /unknown key "__proto__"/],
    [{ probes: [probe('__proto__')] }, /is reserved/],
    [{ version: 2, stages: [] }, /version 2.*newer Oedo/],
    [{ analysis: '3D' }, /three dimensions are written "3d"/],
    [{ analysis: 'plane strain' }, /must be "plane-strain", "axisymmetric" or "3d", but is "plane strain"/],
    [{ method: { formulation: 'analytical' } }, /must be "taylor-hood", .* but is "analytical"/],
    [{ lods: [] }, /nearest valid key is "loads"/],
    [{ time: undefined }, /the key "time" is missing/],
    [{ regions: [] }, /^regions: cannot be empty/],
    [
      { regions: regions(box(0, 0, 1, 1).map((point) => [...point, 0])) },
      /polygon\[0\]: \(0, 0, 0\) has 3 coordinates/,
    ],
    [{ regions: regions(line(0, 0, 1, 1)) }, /three or more corners/],
    [{ regions: regions(box(0, 0, 5e6, 9)) }, /5000000 m across/],
    [{ analysis: 'axisymmetric', regions: regions(box(-5, -5, 5, 0)) }, /negative radius at \(-5, -5\)/],
    [load({ on: 'surface' }), /on: must be "left", "right", "bottom" or "top", but is "surface"/],
    [load({ on: undefined }), /the key "on" is missing/],
    [load({ on: 5 }), /on: expected a side such as "top", or a polyline/],
    [
      load({
        on: [
          [0, 0],
          ['5 kPa', 0],
        ],
      }),
      /on\[1\]\[0\]: "5 kPa" has the wrong unit/,
    ],
    [load({ on: [[0, 0], [5]] }), /on\[1\]: expected a point, \[x, y\] or in 3D \[x, y, z\], but got \[5\]/],
    [load({ history: [[0, 0, 1]] }), /history\[0\]: expected a pair/],
    [load({ history: line(0, 0, 9, 1, 5, 1) }), /history\[2\]: day 5 comes after day 9/],
    [load({ history: line(5, 0, 5, 1, 5, 2) }), /three points at day 5/],
    [{ time: { outputs: [1, '24 h'] } }, /outputs\[1\]: day 1 is repeated/],
    [{ time: { outputs: [10, 1] } }, /day 1 comes after day 10/],
    [{ time: { outputs: [-1] } }, /cannot be negative/],
    [{ time: { outputs: [0], steps: 5 } }, /last output time is 0/],
    [{ time: { outputs: [1], steps: 2.5 } }, /whole number, but got 2\.5/],
    [{ probes: [probe('p'), probe('p')] }, /"p" is already used by probes\[0\]/],
    [{ probes: [{ name: 'p', at: [43, 4] }] }, /"p" is off the model: \(43, 4\) is 5 m outside/],
    [withBase({ ...drained, name: 'n' }, { ...walls[0], name: 'n' }), /"n" is already used/],
    [withBase({ on: 'top', fix: [] }), /sets nothing/],
    [withBase({ on: 'top', fix: ['z'] }), /no z direction/],
    [withBase({ on: 'top', fix: ['y'], displacement: { y: -0.1 } }), /both fixed and moved by -0\.1 m/],
    [withBase({ ...drained, inflow: 1 }), /either an excessPorePressure or an inflow/],
    [
      withBase(drained, { on: line(0, 0, 6, 0), excessPorePressure: -80 }),
      /different excess pore pressures on the same stretch, at \(3, 0\)/,
    ],
    [withBase(drained, { on: 'top', inflow: 1 }), /both an excess pore pressure and an inflow/],
    [
      withBase({ on: 'top', displacement: { y: 1 } }, { on: 'top', displacement: { y: 1 }, history: ramp }),
      /different displacements in y/,
    ],
    [load({ on: line(30, 0, 40, 0, 40, -1), rigid: true }), /one straight horizontal or vertical stretch/],
    [{ loads: [plate(0, 5), plate(4, 9)] }, /overlap or touch/],
    [
      { loads: [plate(0, 5)], ...withBase({ on: 'left', fix: ['x', 'y'] }) },
      /holds its plate in y at \(0, 0\)/,
    ],
    [{ boundaries: [] }, /too little support: it can slide horizontally and vertically/],
    [{ boundaries: [{ on: 'bottom', fix: ['y'] }] }, /can slide horizontally\./],
    [{ analysis: 'axisymmetric', boundaries: walls }, /can slide vertically/],
    [
      {
        boundaries: [
          { on: 'bottom', fix: ['x'] },
          { on: 'left', fix: ['y'] },
        ],
      },
      /can rotate about \(0, -10\)/,
    ],
    [
      { regions: regions(box(0, -5, 40, 0), line(20, 0, 22, 3, 18, 3)) },
      /region "b".*shares no edge.*can slide/,
    ],
    [withBase(...walls, { on: 'top', fix: ['y'] }), /pore pressure is undetermined/],
    [{ analysis: 'axisymmetric', ...withBase(walls[1], { on: 'top', fix: ['y'] }) }, /undetermined/],
    [{ mesh: { grid: [4, 4, 4] } }, /two counts/],
    [{ mesh: { grid: [4, 4], size: 1 } }, /cannot be combined/],
    [{ mesh: { grid: [1000, 1000] } }, /9,010,003 unknowns/],
    [{ mesh: { size: '1 cm' } }, /elements of 10 mm would give about 41,600,000 unknowns/],
    [{ mesh: { refine: [{ at: [0, 5], size: 0.1 }] } }, /refinement is off the model/],
    [
      { time: { outputs: Array.from({ length: 50_000 }, (_, i) => i) } },
      /50,000 output times; the limit is 2,000/,
    ],
    [{ notes: new Array(300_000).fill(0) }, /limit of 80,000 values/],
  ])('names the place and the cause %#', (changes, message) => {
    expect(errorsOf(changes)).toEqual([expect.stringMatching(message)]);
  });

  it('reports faults in different parts together, and still gives the section', () => {
    const input = site({
      ...soil({ nu: 0.6 }),
      probes: [{ name: 'p', at: [0, 9] }],
      time: { outputs: [2, 1] },
    });
    const { model, section, errors } = checkModel(input);
    expect(errors.map(({ path }) => path[0])).toEqual(['materials', 'time', 'probes']);
    expect([model, section?.extent]).toEqual([null, [40, 10]]);
    expect(() => readModel(input)).toThrow(InputError);
  });

  it('speaks plainly whatever is put anywhere', () => {
    const full = site({
      ...withBase(
        { ...drained, name: 'n' },
        { on: line(5, -1, 5, -5), displacement: { x: 0.1 }, history: ramp },
      ),
      loads: [plate(0, 5)],
      water: { level: 0 },
      probes: [probe('p')],
      mesh: { size: 2, refine: [{ at: [0, 0], size: 1 }] },
    });
    const pathsIn = (value: unknown): string[][] =>
      typeof value === 'object' && value
        ? Object.entries(value).flatMap(([key, item]) => [
            [key],
            ...pathsIn(item).map((path) => [key, ...path]),
          ])
        : [];
    const values = fc.oneof(fc.anything({ maxDepth: 2 }), fc.integer({ min: -12, max: 42 }));
    fc.assert(
      fc.property(fc.constantFrom(...pathsIn(full)), values, (path, value) => {
        const input = structuredClone(full);
        const parent = path.slice(0, -1).reduce((item, key) => Reflect.get(item, key), input as object);
        Reflect.set(parent, path[path.length - 1], value);
        const { model, errors } = checkModel(input);
        expect(model !== null || errors.length > 0).toBe(true);
        for (const { message } of errors) expect(message).not.toMatch(/unworded|Invalid|undefined|\[object/);
      }),
      { seed: 1, numRuns: 1500 },
    );
  });

  it('shortens a very long list of errors', () => {
    const errors = errorsOf(withBase({ on: 'top', fix: new Array(79_000).fill('q') }));
    expect([errors.length, errors.at(-1)]).toEqual([101, 'and 78,900 more']);
  });

  it.each([null, 5, 'text', [[]]])('refuses %j as a model', (input) => {
    expect(() => readModel(input)).toThrow(/a model is a set of keys/);
  });
});

describe('warnings', () => {
  it.each<[object, RegExp]>([
    [{ ...soil({ E: 5 }), ...load({ pressure: 1 }) }, /E: 5 kPa is softer.*write "5 MPa"/],
    [soil({ k: 1e-9 }), /k: 1e-9 m\/day .*write "1e-9 m\/s"/],
    [soil({ k: '1e5 m/s' }), /sign of the exponent/],
    [soil({ k: undefined, cv: 3e-8 }), /write "3e-8 m²\/s"/],
    [soil({ nu: 0.495 }), /undrained Poisson's ratio/],
    [{ water: { unitWeight: 1000 } }, /not the unit weight of water/],
    [{ water: { level: -50 } }, /below the base/],
    [load({ pressure: 50_000 }), /more than the oedometric modulus/],
    [{ loads: [] }, /no load or other action/],
    [{ loads: [], ...soil({ unitWeight: 18 }) }, /Unit weights do not load the ground/],
    [load({ history: line(10, 0, 20, 1) }), /nothing acts by the last output time/],
    [withBase(), /no face is drained/],
    [load({ on: 'left' }), /pushes on a face that is fixed/],
    [withBase({ ...drained, history: ramp }), /history has no effect/],
    [{ analysis: 'axisymmetric', ...withBase({ ...drained, on: 'left' }) }, /the axis, which has no area/],
    [
      withBase(drained, { on: 'left', displacement: { x: 0.1 } }),
      /meet at \(0, -10\) with different displacements/,
    ],
    [{ loads: [], ...withBase(...walls, { ...drained, displacement: { y: -0.1 } }) }, /has no bound/],
    [
      { regions: regions(box(0, -2, 39.99, 0), box(0, -9, 40, -2)) },
      /misses the right side, x = 40, by 10 mm/,
    ],
    [withBase({ ...drained, on: line(0, -0.01, 40, -0.01) }), /just inside the ground/],
    [{ regions: regions(box(0, -5, 10, 0), box(20, -5, 30, 0)) }, /2 separate pieces/],
    [{ regions: regions(box(0, -9000, 40_000, 0)) }, /40 km across/],
  ])('doubts a likely slip %#', (changes, message) => {
    expect(errorsOf(changes)).toEqual([]);
    expect(warningsOf(changes)).toEqual([expect.stringMatching(message)]);
  });
});
