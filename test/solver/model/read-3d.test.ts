import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { treatedSoils } from '../../../src-solver/drains/treated-soils';
import { boundariesOf } from '../../../src-solver/model/boundaries';
import {
  initialProfile,
  initialStresses,
  strengthLevel,
  usesGravityLoading,
} from '../../../src-solver/model/initial-stress';
import { formatProblem } from '../../../src-solver/model/problems';
import { checkModel, readModel } from '../../../src-solver/model/read';
import { representativeProbes } from '../../../src-solver/model/representative-probes';
import * as flat from './models';

/** Points in space or in plan, from their coordinates in a row. */
const points = (size: number, row: number[]) =>
  Array.from({ length: row.length / size }, (_, i) => row.slice(size * i, size * (i + 1)));
const space = (...row: number[]) => points(3, row);
const rectangle = (...row: number[]) => ({ rectangle: points(2, row) });
const level = (from: number, to: number, z: number) =>
  space(from, from, z, to, from, z, to, to, z, from, to, z);

const crust = { name: 'crust', material: 'crust', top: 0, bottom: -2 };
const soft = { name: 'clay', material: 'clay', top: -2, bottom: -10 };
const raft = { name: 'raft', on: 'top', area: rectangle(15, 15, 25, 25), pressure: 50 };
const fill = { name: 'fill', material: 'crust', area: raft.area, height: 2 };
const wicks = { name: 'wicks', area: raft.area, depth: 8, pattern: 'square', spacing: 1.5, diameter: 0.05 };
const base = { on: 'bottom', fix: ['x', 'y', 'z'] };
const drained = { on: 'top', excessPorePressure: 0 };

const site = (changes: object = {}) => ({
  version: 1,
  analysis: '3d',
  water: { unitWeight: 10, level: -1 },
  materials: { crust: { ...flat.clay, unitWeight: 18 }, clay: { ...flat.clay, unitWeight: 15 } },
  extent: { left: 0, right: 40, front: 0, back: 40 },
  regions: [crust, soft],
  loads: [raft],
  time: { outputs: [100] },
  ...changes,
});
const region = (body: object) => ({ regions: [crust, soft, { name: 'body', material: 'crust', ...body }] });
const load = (changes: object) => ({ loads: [{ ...raft, ...changes }] });
const drain = (changes: object) => ({ drains: [{ ...wicks, ...changes }] });
const held = (...more: object[]) => ({ boundaries: [base, drained, ...more] });
const built = { regions: [crust, soft, fill], loads: [], stages: [{ place: ['fill'], duration: 10 }] };
const borehole = { name: 'BH1', x: 5, y: 5, level: 0, layers: [{ material: 'clay', thickness: 9 }] };
const lines = { x: [0, 15, 25, 40], y: [0, 15, 25, 40], z: [-10, -2, 0] };

describe('a sound 3D model', () => {
  it.each<[string, object]>([
    ['a raft', {}],
    ['a rigid raft on bricks', { ...load({ rigid: true }), mesh: { lines, element: 'brick' } }],
    ['fill over drains', { ...built, ...drain({}) }],
    [
      'a quarter of a tank',
      { symmetry: ['left', 'front'], ...load({ area: { circle: { centre: [0, 0], radius: 8 } } }) },
    ],
    ['rollers alone', { boundaries: [drained, { on: 'bottom', fix: ['z'] }], symmetry: ['left', 'front'] }],
    [
      'probes on its corners',
      { probes: space(0, 0, 0, 40, 40, -10).map((at) => ({ name: String(at), at })) },
    ],
  ])('may be %s', (_, changes) => {
    expect(readModel(site(changes)).warnings).toEqual([]);
  });

  it('has its own default accuracy and boundaries', () => {
    const { model } = readModel(site());
    expect([model.accuracy, readModel(site({ accuracy: 0.01 })).model.accuracy]).toEqual([0.02, 0.01]);
    expect(
      boundariesOf(model)
        .map(({ on, fix = [] }) => `${on} ${fix.join('')}`)
        .join(),
    ).toBe('left x,right x,front y,back y,bottom xyz,top ');
  });

  it('gains a roller on a free side of symmetry, after its own boundaries', () => {
    const { model } = readModel(site({ ...held({ on: 'left', fix: ['x'] }), symmetry: ['left', 'back'] }));
    expect(boundariesOf(model).slice(3)).toEqual([{ name: 'back (symmetry)', on: 'back', fix: ['y'] }]);
  });

  it('starts under the buoyant weight of the ground that is there', () => {
    const { model, terrain } = readModel(site(built));
    // 1 m at 18, 1 m at 8 and 4 m at 5 kN/m³.
    expect(initialStresses(model, terrain)([20, 20, 4], 1)).toMatchObject({
      vertical: 46,
      porePressure: 50,
      depth: 4,
    });
    expect(initialProfile(model, terrain, [20, 20]).at(-1)).toMatchObject({ level: -10, vertical: 66 });
    expect([initialProfile(model, terrain, [41, 20]), strengthLevel(model, 'crust')]).toEqual([[], 2]);
    expect(usesGravityLoading(model, terrain)).toBe(false);
    const standing = readModel(site({ regions: built.regions }));
    expect(usesGravityLoading(standing.model, standing.terrain)).toBe(true);
  });

  it.each<[object, number[]]>([
    [built, [20, 20]],
    [{ symmetry: ['left'], ...load({ area: rectangle(-5, 10, 5, 20) }) }, [0, 15]],
  ])('is probed under its heaviest action %#', (changes, place) => {
    const { model, terrain } = readModel(site(changes));
    expect(representativeProbes(model, terrain).map(({ at }) => at)).toEqual(
      [0, -1, -6].map((z) => [...place, z]),
    );
  });

  it('estimates its drains as the same section does', () => {
    const { area, depth, ...cell } = { ...wicks, dischargeCapacity: 0.01 };
    const solid = readModel(site({ regions: [{ ...soft, top: 0 }], drains: [{ ...cell, area, depth }] }));
    const section = readModel(
      flat.site({ water: { unitWeight: 10 }, drains: [{ ...cell, zone: flat.box(15, -8, 25, 0) }] }),
    );
    const [found, expected] = [solid, section].map(({ model, terrain }) =>
      treatedSoils(model, terrain, model.drains![0]),
    );
    expect(found).toHaveLength(1);
    expect(found[0].t90).toBeCloseTo(expected[0].t90, 6);
  });
});

describe('errors', () => {
  it.each<[object, RegExp]>([
    [region({}), /regions\[2\]: region "body" has no shape/],
    [region({ polygon: flat.box(0, 0, 1, 1) }), /polygon: .* region of a section/],
    [region({ box: space(0, 0, 0, 5, 5, 1), height: 1 }), /height: a box .* would ignore/],
    [region({ top: 3 }), /bottom: a layer needs both/],
    [region({ height: 3 }), /height: .* needs an "area"/],
    [region({ area: raft.area }), /area: give a "height"/],
    [region({ area: {}, height: 1 }), /area: an area is one of .* has none/],
    [region({ area: raft.area, height: 1, top: 1 }), /height: .* set twice/],
    [region({ area: raft.area, height: 1, depth: 1 }), /height: .* no bottom of its own/],
    [region({ area: raft.area, top: 0, bottom: -1, slope: 2 }), /slope: only a fill or a pit/],
    [region({ top: space(0, 0, 1, 0, 0, 2), bottom: 0 }), /top\[1\]: .* two levels at \(0, 0\)/],
    [region({ box: space(35, 0, 0, 45, 40, 5) }), /box: .* beyond the extent, to \(45, 40, 5\)/],
    [{ extent: undefined }, /extent: layers and boreholes need/],
    [{ extent: { left: 0, right: 40, front: 0 } }, /extent.back: the key "back" is missing/],
    [{ extent: { left: 0, right: 4e6, front: 0, back: 9 } }, /4000000 m across/],
    [{ regions: [], boreholes: [{ ...borehole, y: undefined }] }, /boreholes\[0\].y: .* needs a "y"/],
    [{ regions: [], boreholes: [borehole, borehole] }, /at the same place/],
    [
      { regions: [], boreholes: [{ ...borehole, layers: [{ material: 'cly', thickness: 9 }] }] },
      /^boreholes\[0\].layers.*"clay"/,
    ],
    [load({ on: 'left' }), /area: an area in plan marks/],
    [load({ on: 'roof' }), /"front" or "back", but is "roof"/],
    [load({ area: undefined, on: space(0, 0, 0, 5, 5, 0) }), /three or more corners/],
    [load({ area: undefined, on: flat.box(0, 0, 5, 5) }), /has 2 coordinates, but a point in 3D/],
    [load({ area: undefined, taper: 2 }), /taper: .* edge of an "area"/],
    [load({ rigid: true, taper: 2 }), /Remove "taper" or "rigid"/],
    [load({ shape: [0, 1] }), /give an area a "taper"/],
    [{ ...built, ...load({ area: undefined, rigid: true }) }, /must lie on one flat face/],
    [
      {
        loads: [raft, { ...raft, area: rectangle(25, 15, 28, 25) }].map((each) => ({ ...each, rigid: true })),
      },
      /overlap or touch/,
    ],
    [
      { ...held({ on: 'left', fix: ['z'] }), ...load({ area: undefined, rigid: true }) },
      /holds its plate in z/,
    ],
    [drain({ area: undefined, line: space(5, 5, 0, 5, 5, -5) }), /line: .* depend on the mesh/],
    [drain({ depth: undefined }), /depth: the length of the drains is missing/],
    [drain({ bottom: -5 }), /bottom: .* set twice/],
    [drain({ area: undefined, zone: space(5, 5, 0, 9, 9, -5) }), /depth: .* would ignore/],
    [drain({ spacing: undefined }), /spacing of the drains is missing/],
    [{ drains: [wicks, { ...wicks, name: 'more' }] }, /"more" overlaps "wicks"/],
    [
      {
        ...drain({ depth: 2 }),
        materials: { clay: flat.clay, crust: { E: 9000, nu: 0.3, drainage: 'free-draining' } },
      },
      /area: .* no soil that consolidates/,
    ],
    [{ probes: [{ name: 'toe', at: [43, 20, 4] }] }, /is 5 m outside it/],
    [{ probes: [{ name: 'toe', at: [20, 20] }] }, /has 2 coordinates/],
    [{ boundaries: [drained, { on: 'bottom', fix: ['z'] }] }, /can slide along x and along y/],
    [
      {
        boundaries: [
          drained,
          { on: 'bottom', fix: ['z'] },
          { on: 'left', fix: ['y'] },
          { on: 'front', fix: ['x'] },
        ],
      },
      /can rotate about a line along z/,
    ],
    [
      { boundaries: [drained, { on: 'bottom', fix: ['x', 'y'] }, { on: 'left', fix: ['z'] }] },
      /can rotate about a line along y/,
    ],
    [
      {
        extent: undefined,
        regions: [
          { name: 'clay', material: 'clay', box: space(0, 0, -9, 40, 40, 0) },
          { name: 'body', material: 'clay', box: space(40, 0, 0, 45, 40, 5) },
        ],
        boundaries: [drained, { ...base, area: rectangle(0, 0, 40, 40) }],
      },
      /"body", near .* shares no face .* along y and vertically/,
    ],
    [{ stages: [{ remove: ['clay'], duration: 1 }] }, /after stage 1, .* can slide vertically/],
    [
      held({ on: 'top', area: raft.area, excessPorePressure: -50 }),
      /different excess pore pressures on the same face/,
    ],
    [
      { ...held({ on: 'left', excessPorePressure: 0 }), symmetry: ['left'] },
      /drains the left side, which is a plane of symmetry/,
    ],
    [
      { ...held({ on: 'front', fix: ['y', 'z'] }), symmetry: ['front'] },
      /fix: "front" holds z on the front side/,
    ],
    [{ mesh: { element: 'brick' } }, /bricks fill a rectilinear grid/],
    [{ mesh: { grid: [4, 4] } }, /three counts/],
    [{ mesh: { grid: [100, 100, 100] } }, /25,392,104 unknowns/],
    [{ mesh: { grid: [100, 100, 100], element: 'brick' } }, /4,121,204 unknowns/],
    [{ mesh: { grid: [4, 4, 4], lines } }, /set twice/],
    [{ mesh: { lines: { ...lines, x: [0, 25, 15, 40] } } }, /lines.x\[2\]: 15 m comes after 25 m/],
    [{ mesh: { lines: { ...lines, z: [-8, 0] } } }, /lines.z: .* but the model from -10 to 0 m/],
    [{ mesh: { size: 0.2 } }, /about 50,000,000 unknowns/],
    [load({ area: { polygon: new Array(2001).fill([0, 0]) } }), /2,001 corners/],
    [region({ top: new Array(10_001).fill([0, 0, 0]) }), /10,001 points/],
  ])('names the place and the cause %#', (changes, message) => {
    expect(checkModel(site(changes)).errors.map(formatProblem)).toEqual([expect.stringMatching(message)]);
  });

  it.each<[string, object]>([
    ['symmetry', { symmetry: ['left'] }],
    ['mesh.element', { mesh: { element: 'brick' } }],
    ['mesh.lines', { mesh: { lines } }],
    ['extent.front', { extent: { left: 0, right: 9, front: 0 } }],
    ['loads[0].area', load({})],
    ['loads[0].taper', load({ area: undefined, taper: 1 })],
    ['regions[0].box', { regions: [{ name: 'a', material: 'clay', box: space(0, 0, 0, 1, 1, 1) }] }],
    ['drains[0].depth', drain({ area: undefined, zone: flat.box(0, -5, 5, 0) })],
  ])('refuses %s in a section', (path, changes) => {
    expect(flat.errorsOf(changes)).toEqual([
      expect.stringContaining(`${path}: "${path.split('.').at(-1)}" is for "3d"`),
    ]);
  });

  it('gives problems or a block for any damaged model, and never throws', () => {
    const whole = site({
      ...held({ on: level(5, 9, -4), excessPorePressure: 0 }),
      ...drain({ vacuum: 50 }),
      symmetry: ['left'],
      regions: [
        { ...fill, slope: 1 },
        { name: 'pit', material: 'clay', area: rectangle(30, 30, 35, 35), depth: 1 },
      ],
      boreholes: [borehole, { ...borehole, name: 'BH2', x: 30, level: 1 }],
      stages: [{ place: ['fill'], remove: ['pit'], duration: 5 }],
      probes: [{ name: 'toe', at: [5, 5, -1] }],
      mesh: { refine: [{ at: [20, 20, 0], size: 1 }] },
    });
    expect(checkModel(whole).errors).toEqual([]);
    const pathsIn = (value: unknown): string[][] =>
      typeof value === 'object' && value
        ? Object.entries(value).flatMap(([key, item]) => [
            [key],
            ...pathsIn(item).map((path) => [key, ...path]),
          ])
        : [];
    const values = fc.oneof(
      { weight: 3, arbitrary: fc.constantFrom(0, -9, -4, 1e-9, 1e-3, 5, 15, 25, 40, 1e7) },
      fc.constantFrom<unknown>(undefined, null, [], {}, 'top', 'back', [1, 2], level(0, 40, 0), raft.area),
    );
    const damage = fc.array(fc.tuple(fc.constantFrom(...pathsIn(whole)), values), {
      minLength: 1,
      maxLength: 3,
    });
    const property = fc.property(damage, (changes) => {
      const model = JSON.parse(JSON.stringify(whole));
      for (const [path, value] of changes) {
        const parent = path.slice(0, -1).reduce((item, key) => item?.[key], model);
        if (typeof parent === 'object' && parent) parent[path.at(-1)!] = structuredClone(value);
      }
      const { block, errors, warnings } = checkModel(model);
      expect(block !== null || errors.length > 0).toBe(true);
      expect([...errors, ...warnings].map(formatProblem).join('\n')).not.toMatch(/NaN|Infinity|undefined/);
    });
    fc.assert(property, { seed: 5, numRuns: 150 });
  });
});

describe('warnings', () => {
  it.each<[object, RegExp]>([
    [
      { symmetry: ['left'], ...load({ area: rectangle(-2, 15, 8, 25) }) },
      /area: "raft" crosses the plane of symmetry at x = 0/,
    ],
    [load({ area: rectangle(15, 27, 25, 37) }), /only 3 m from the back side.* at least 10 m away/],
    [{ boundaries: [base] }, /no face is drained/],
    [{ loads: [] }, /there is no load/],
    [load({ on: 'bottom' }), /pushes on a face that is fixed/],
    [drain({ vacuum: 60 }), /vacuum is lost near the surface/],
    [{ water: { level: -20 } }, /It is a z coordinate/],
    [
      { regions: [{ name: 'a', material: 'clay', box: space(0, 0, -9, 40, 40, 0) }] },
      /extent: the extent has no effect/,
    ],
    [held({ on: level(0, 40, -0.02), excessPorePressure: 0 }), /20 mm from its surface/],
    [
      { regions: [crust, { name: 'a', material: 'clay', box: space(0.01, 0, -9, 40, 40, -2) }] },
      /misses the left side/,
    ],
    [{ regions: built.regions, initial: { method: 'k0' } }, /K0 stresses are not in equilibrium/],
    [
      { ...built, loads: [raft], stages: [{ remove: ['fill'] }, { loads: { raft: 1 } }] },
      /absent whenever the load is on/,
    ],
  ])('names the doubt %#', (changes, message) => {
    expect(readModel(site(changes)).warnings.map(formatProblem)).toEqual([expect.stringMatching(message)]);
  });
});
