import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { strataAt } from '../../../src-solver/model/block/strata';
import { joinBoreholesInPlan } from '../../../src-solver/model/borehole-layers';
import { withJoinedRegions } from '../../../src-solver/model/checks/boreholes';
import { checkModel } from '../../../src-solver/model/read';
import { clay } from './models';

const hole = (x: number, y: number, level: number, ...layers: [string, number][]) => ({
  name: `BH ${x} ${y}`,
  x,
  y,
  level,
  layers: layers.map(([material, thickness]) => ({ material, thickness })),
});

const site = (boreholes: object[]) => ({
  version: 1,
  analysis: '3d',
  materials: { peat: clay, clay, sand: clay },
  extent: { left: 0, right: 40, front: 0, back: 40 },
  boreholes,
  time: { outputs: [1] },
});

describe('boreholes in plan', () => {
  it('gives level layers for one hole, and numbers a soil that recurs', () => {
    expect(joinBoreholesInPlan([hole(5, 5, 1, ['clay', 2], ['peat', 0], ['sand', 1], ['clay', 4])])).toEqual([
      { name: 'clay', material: 'clay', top: 1, bottom: -1 },
      { name: 'sand', material: 'sand', top: -1, bottom: -2 },
      { name: 'clay 2', material: 'clay', top: -2, bottom: -6 },
    ]);
  });

  it('pinches a layer out along a line of holes, and runs level beside it', () => {
    const holes = [
      hole(10, 10, 0, ['clay', 8]),
      hole(20, 20, 0, ['clay', 8]),
      hole(30, 30, 0, ['peat', 2], ['clay', 6]),
    ];
    const { block, errors } = checkModel(site(holes));
    expect(errors).toEqual([]);
    const bottoms = (x: number, y: number) => strataAt(block!, [x, y]).map(({ bottom }) => bottom);
    expect([bottoms(15, 15), bottoms(25, 25), bottoms(35, 15)]).toEqual([[0], [7, 0], [7, 0]]);
  });

  it('joins the clay under a sand to the deeper clay of its neighbour', () => {
    const layers = joinBoreholesInPlan([
      hole(0, 0, 0, ['clay', 2], ['sand', 1], ['clay', 6]),
      hole(9, 0, 0, ['sand', 3], ['clay', 6]),
    ]);
    expect(layers.map(({ name }) => name)).toEqual(['clay', 'sand', 'clay 2']);
    expect(layers[2]).toMatchObject({ top: -3, bottom: -9 });
  });

  it('puts the layers after the written regions, once only', () => {
    const pit = {
      name: 'pit',
      material: 'sand',
      area: { circle: { centre: [20, 20], radius: 3 } },
      depth: 1,
    };
    const joined = withJoinedRegions({ ...site([hole(5, 5, 0, ['clay', 8])]), regions: [pit] });
    expect(joined.regions.map(({ name }) => name)).toEqual(['pit', 'clay']);
    expect(withJoinedRegions(joined)).toEqual(joined);
  });

  it('reproduces every log at its hole, in whatever order the holes are listed', () => {
    const layer = fc.tuple(fc.constantFrom('peat', 'clay', 'sand'), fc.integer({ min: 1, max: 5 }));
    const place = fc.integer({ min: 1, max: 7 }).map((step) => 5 * step);
    const holes = fc.uniqueArray(
      fc
        .tuple(place, place, fc.integer({ min: -2, max: 2 }), fc.array(layer, { minLength: 1, maxLength: 4 }))
        .map(([x, y, level, layers]) => hole(x, y, level, ...layers)),
      { minLength: 1, maxLength: 5, selector: ({ name }) => name },
    );
    const property = fc.property(holes, (given) => {
      expect(joinBoreholesInPlan(given.toReversed())).toEqual(joinBoreholesInPlan(given));
      const { model, block, errors } = checkModel(site(given));
      expect(errors).toEqual([]);
      for (const { x, y, level, layers } of given) {
        const strata = strataAt(block!, [x, y]);
        const found = strata.map(({ region, top, bottom }) => ({
          material: model!.regions[region].material,
          thickness: expect.closeTo(top - bottom, 6),
        }));
        expect(layers).toEqual(found);
        expect(block!.origin[2] + strata[0].top).toBeCloseTo(level, 6);
      }
    });
    fc.assert(property, { seed: 5, numRuns: 30 });
  });
});
