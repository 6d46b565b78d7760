import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { interpret } from '../../../../src-solver/model/cad/section';
import type { CadDrawing, Path, SectionChoices } from '../../../../src-solver/model/cad/types';
import { modelFor, withSection } from '../../../../src-solver/model/cad/with-section';
import { readModel } from '../../../../src-solver/model/read';

/** From x, y, x, y… */
const path = (...values: number[]): Path =>
  values.flatMap((x, i): Path => (i % 2 ? [] : [[x, values[i + 1]]]));
const box = (left: number, bottom: number, right: number, top: number) =>
  path(left, bottom, right, bottom, right, top, left, top, left, bottom);

function drawingOf(layers: Record<string, Path[]>, unitCode = 6): CadDrawing {
  return {
    ...{
      name: 'a.dxf',
      version: null,
      encoding: 'utf-8',
      unitCode,
      entities: {},
      texts: [],
      skipped: [],
      warnings: [],
    },
    layers: Object.entries(layers).map(([name, paths]) => ({ name, paths, hidden: false })),
  };
}

/** Throws unless the regions make a model that can be run. */
function sectionOf(layers: Record<string, Path[]>, choices?: SectionChoices) {
  const { section, problem } = interpret(drawingOf(layers), choices);
  expect(problem).toBeNull();
  const soils = section!.regions.map(({ soil }) => soil && 'clay');
  const { model } = withSection(modelFor('a'), section!, soils, { clay: { E: 2000, nu: 0.3, k: 1e-4 } });
  readModel({ ...model, time: { outputs: [1] } });
  return { ...section!, areas: section!.regions.map(({ area }) => area) };
}
const near = (values: number[], digits = 6) => values.map((value) => expect.closeTo(value, digits));

describe('regions from lines', () => {
  it('adds sides and a base to strata lines, and extends those that stop short', () => {
    const layers = {
      GROUND: [path(0, 0, 50, 0)],
      CLAY_TOP: [path(3, -2, 46, -2)],
      GWT: [path(0, -1, 50, -1)],
    };
    const section = sectionOf(layers, { base: -10 });
    expect(section.areas).toEqual(near([100, 400]));
    expect(section.regions[1].soil).toBe('CLAY');
    expect(section.waterLevel).toBe(-1);
    expect(section.warnings).toEqual([expect.stringContaining('2 places, by up to 4 m')]);
    expect(sectionOf(layers).warnings[0]).toContain('has no base');
  });

  it('stops at a line named as rock', () => {
    expect(sectionOf({ GROUND: [path(0, 0, 50, 0)], BEDROCK: [path(0, -4, 50, -8)] }).areas).toEqual(
      near([300]),
    );
  });

  it('takes what is above the ground surface for air, unless it is named as fill', () => {
    const { regions } = sectionOf(
      {
        GROUND: [path(0, 8, 10, 8, 26, 0, 50, 0)],
        CLAY: [path(0, 4, 50, 4)],
        FILL: [path(1, 8, 2, 9, 7, 9, 8, 8)],
      },
      { base: -5 },
    );
    expect(regions.map(({ soil, area }) => [soil, area])).toEqual([
      ['FILL', 6],
      ['Soil 2', 56],
      [null, 112],
      ['CLAY', 338],
    ]);
  });

  it('closes gaps and trims overshoots within the tolerance, and reports what is beyond it', () => {
    const lines = [
      box(0, -10, 50, 0),
      path(0.01, -2, 50.015, -2),
      path(-3, -5, 50, -5),
      path(20, -8, 22, -8),
    ];
    const section = sectionOf({ 0: lines });
    expect(section).toMatchObject({ tolerance: 0.02, enclosed: false, areas: near([100, 150, 250]) });
    expect(section.repairs.map(({ distance }) => distance)).toEqual(near([0.01, 0.015]));
    expect(section.warnings.at(-1)).toContain('Lines of 5 m in all bound no region');
  });

  it('joins outlines that miss or overlap each other', () => {
    const lines = [box(0, -4, 50, 0), path(0, -4.01, 50, -3.99, 50, -10, 0, -10, 0, -4.01)];
    expect(sectionOf({ 0: lines }).areas).toEqual(near([200, 300], -0.5));
  });

  it('leads a region round its lenses', () => {
    const lines = [box(0, -10, 50, 0), box(10, -6, 20, -2), box(30, -6, 35, -2), box(12, -5, 14, -4)];
    expect(sectionOf({ 0: lines }).areas.sort((a, b) => a - b)).toEqual(near([2, 20, 38, 440]));
  });

  it('asks for the unit where the header has none or an unlikely one', () => {
    const ask = (width: number, code: number) =>
      interpret(drawingOf({ 0: [box(0, 0, width, width / 5)] }, code));
    expect(ask(50, 0)).toMatchObject({ unit: null, section: null });
    expect(ask(50, 4).question).toContain('50 mm across');
    expect(ask(50_000, 6).unit).toBeNull();
    expect(ask(50_000, 4).section?.regions[0].area).toBeCloseTo(500);
    expect(ask(100, 2).section?.regions[0].area).toBeCloseTo(2000 * 0.3048 ** 2);
  });

  it('fills an outline exactly, however roughly strata are drawn across it and wherever it lies', () => {
    const miss = fc.integer({ min: -15, max: 15 }).map((mm) => mm / 1000);
    const depth = fc.integer({ min: 500, max: 19_500 }).map((mm) => -mm / 1000);
    const strata = fc.array(fc.tuple(miss, depth, depth, depth, miss), { maxLength: 5 });
    const property = fc.property(strata, fc.constantFrom(0, 512_345.678), (rows, east) => {
      const lines = [box(0, -20, 50, 0), ...rows.map(([a, p, q, r, b]) => path(a, p, 25, q, 50 + b, r))];
      const { areas } = sectionOf({ 0: lines.map((line) => line.map(([x, y]) => [x + east, y])) });
      expect(areas.reduce((sum, area) => sum + area)).toBeCloseTo(1000, 3);
    });
    fc.assert(property, { seed: 9, numRuns: 100 });
  });
});
