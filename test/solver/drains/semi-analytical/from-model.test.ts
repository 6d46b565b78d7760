import { describe, expect, it } from 'vitest';
import { preloadOf } from '../../../../src-solver/drains/semi-analytical/from-model';
import { factorAt } from '../../../../src-solver/model/history';
import { formatProblem } from '../../../../src-solver/model/problems';
import { checkModel, readModel } from '../../../../src-solver/model/read';

const points = (text) => text.split(';').map((point) => point.trim().split(' ').map(Number));
const box = (left, bottom, right, top) =>
  points(`${left} ${bottom}; ${right} ${bottom}; ${right} ${top}; ${left} ${top}`);
const clay = { E: 3000, nu: 0.3, k: 1e-4, unitWeight: 16 };
const wicks = { name: 'wicks', pattern: 'square', spacing: 1.5, diameter: 0.06 };
const layers = [
  { material: 'peat', thickness: 4 },
  { material: 'clay', thickness: 6 },
];
const common = {
  version: 1,
  materials: { clay, peat: { ...clay, E: 1000, model: 'merchant', creepRatio: 0.4, creepRate: 0.1 } },
  time: { outputs: [100] },
  method: { formulation: 'semi-analytical' },
};
const section = {
  ...common,
  analysis: 'plane-strain',
  extent: { left: 100, right: 140 },
  boreholes: [{ name: 'hole', x: 100, level: 2, layers }],
  loads: [{ name: 'fill', on: points('112 2; 108 2; 100 2'), shape: [0, 1, 1], pressure: 50 }],
  drains: [{ ...wicks, zone: box(95, -5, 110, 6) }],
};
const block = {
  ...common,
  analysis: '3d',
  symmetry: ['left', 'front'],
  extent: { left: 0, right: 40, front: 0, back: 30 },
  boreholes: [{ name: 'hole', x: 0, y: 0, level: 0, layers }],
  loads: [{ on: 'top', area: { rectangle: points('-10 -8; 10 8') }, taper: 3, pressure: 50 }],
  drains: [{ ...wicks, area: { rectangle: points('-10 -8; 10 8') }, depth: 7 }],
};
const rollers = ['left', 'right'].map((on) => ({ on, fix: ['x'] }));
const base = { on: 'bottom', fix: ['x', 'y'] };

function read(input) {
  const { model, terrain } = readModel(input);
  return preloadOf(model, terrain);
}

describe('a site that the method takes', () => {
  it('is measured from its corner, with the zone cut to the ground', () => {
    expect(read(section)).toMatchObject({
      plan: [40],
      layers: [
        { thickness: 4, creepRatio: 0.4 },
        { thickness: 6, creepRatio: 0 },
      ],
      base: 'rough',
      drained: { top: true, base: false },
      surcharges: [{ pressure: 50, outlines: [points('0 1; 8 1; 12 0')] }],
      treatment: { spans: [[0, 10]], depth: 7 },
    });
  });

  it('reads written boundaries', () => {
    const boundaries = [...rollers, { on: 'bottom', displacement: { y: 0 }, excessPorePressure: -20 }];
    expect(read({ ...section, boundaries })).toMatchObject({
      base: 'smooth',
      drained: { top: false, base: true },
      held: [{ face: 'base', pressure: -20 }],
    });
  });

  it('has no slope at a plane of symmetry', () => {
    expect(read(block)).toMatchObject({
      surcharges: [{ outlines: [points('0 1; 7 1; 10 0'), points('0 1; 5 1; 8 0')] }],
      treatment: { spans: points('0 10; 0 8'), depth: 7 },
    });
  });

  it('may be boxes, with a polygon of load and a box of drains', () => {
    const preload = read({
      ...common,
      analysis: '3d',
      regions: [{ name: 'clay', material: 'clay', box: points('0 0 -10; 40 30 0') }],
      loads: [{ on: points('10 5 0; 20 5 0; 20 9 0; 10 9 0'), shape: [0, 2, 2, 0], pressure: 50 }],
      drains: [{ ...wicks, zone: points('10 5 -7; 20 9 0') }],
    });
    expect(preload).toMatchObject({
      surcharges: [{ pressure: 100, outlines: [points('10 0; 20 1'), points('5 1; 9 1')] }],
      treatment: { spans: points('10 20; 5 9'), depth: 7 },
    });
  });

  it('may be a cylinder under a plate', () => {
    const loads = [{ on: 'top', pressure: 50, rigid: true }];
    expect(read({ ...section, analysis: 'axisymmetric', loads, drains: [] }).plan).toEqual([40]);
  });

  it('has its stages turned into histories, which multiply its own', () => {
    const { surcharges, treatment } = read({
      ...section,
      loads: [{ ...section.loads[0], history: points('0 0; 40 1') }],
      drains: [{ ...section.drains[0], vacuum: 60, membrane: true }],
      stages: [
        { until: { time: 10 } },
        { install: ['wicks'], loads: { fill: 1 }, duration: 20, until: { time: 50 } },
        { type: 'undrained', vacuum: { wicks: 1 }, loads: { fill: 0.25 } },
      ],
    });
    const at = (history) => [5, 20, 30, 49, 50, 99].map((time) => factorAt(history, time));
    expect(at(surcharges[0].history)).toEqual([0, 0.25, 0.75, 1, 0.25, 0.25]);
    expect(at(treatment.drain.history)).toEqual([0, 0, 0, 0, 1, 1]);
    expect(treatment.drain.installed).toBe(10);
  });
});

const hole = (level, thickness) => ({
  name: 'far',
  x: 140,
  level,
  layers: [
    { ...layers[0], thickness },
    { ...layers[1], thickness: 8 + level - thickness },
  ],
});

it.each([
  [
    'materials.clay.storage',
    section,
    { materials: { ...common.materials, clay: { ...clay, storage: 1e-5 } } },
  ],
  ['boreholes.*not level', section, { boreholes: [...section.boreholes, hole(2, 5)] }],
  ['boreholes.*not a level block', section, { loads: [], boreholes: [...section.boreholes, hole(3, 5)] }],
  ['loads\\[0\\].on', section, { loads: [{ on: 'right', pressure: 5 }] }],
  ['loads\\[0\\].rigid', section, { loads: [{ on: points('100 2; 104 2'), pressure: 5, rigid: true }] }],
  ['loads\\[0\\].on.*axisymmetry', section, { analysis: 'axisymmetric' }],
  [
    'loads\\[0\\].area',
    block,
    { loads: [{ on: 'top', area: { circle: { centre: [0, 0], radius: 5 } }, pressure: 5 }] },
  ],
  [
    'drains\\[0\\].zone.*rectangle',
    section,
    { drains: [{ ...wicks, zone: points('100 2; 110 2; 100 -5') }] },
  ],
  ['drains\\[0\\].zone.*stop short', section, { drains: [{ ...wicks, zone: box(100, -5, 110, 1) }] }],
  ['drains\\[0\\].line', section, { drains: [{ line: points('105 2; 105 -5') }] }],
  ['boundaries.*not on rollers', section, { boundaries: [rollers[0], base] }],
  [
    'boundaries\\[3\\].excessPorePressure',
    section,
    { boundaries: [...rollers, base, { on: 'right', excessPorePressure: 0 }] },
  ],
  [
    'boundaries.*only in part',
    section,
    { boundaries: [...rollers, base, { on: points('100 2; 110 2'), excessPorePressure: 0 }] },
  ],
  ['stages\\[0\\].until', section, { stages: [{ until: { degreeBySettlement: 0.9 } }] }],
  ['sources\\[0\\]', section, { sources: [{ water: 1e-4 }] }],
])('refuses at %s, and names taylor-hood, which solves it', (where, site, change) => {
  const reasons = checkModel({ ...site, ...change }).errors.map(formatProblem);
  expect(reasons.join('\n')).toMatch(new RegExp(`^${where}.*se taylor-hood$`, 'm'));
  expect(checkModel({ ...site, ...change, method: {} }).errors).toEqual([]);
});

it('warns that finite elements ignore henkel', () => {
  const materials = { ...common.materials, clay: { ...clay, henkel: 1 } };
  expect(checkModel({ ...section, materials }).warnings).toEqual([]);
  expect(checkModel({ ...section, materials, method: {} }).warnings).toMatchObject([
    { path: ['materials', 'clay', 'henkel'] },
  ]);
});
