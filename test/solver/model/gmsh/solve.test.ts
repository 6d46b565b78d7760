import { describe, expect, it } from 'vitest';
import { solve } from '../../../../src-solver/analysis/solve';
import { readGmsh } from '../../../../src-solver/model/gmsh/read';
import { EMPTY_MODEL, MeshImporter, type GroupUses } from '../../../../src-solver/model/gmsh/to-model';
import { fitMesh, zonesInBlock } from '../../../../src-solver/model/imported/fit';
import { checkModel, readModel } from '../../../../src-solver/model/read';
import type { ModelInput } from '../../../../src-solver/model/schema';
import { terzaghiDegree, terzaghiPressure } from '../../../../src-solver/verification/closed-forms';
import { grid, write, type Drawing } from './files';

// A layer 10 m thick with cv = 1 m²/day, so that T = t / 100, and 0.2 m of final settlement under 100 kPa.
const base: ModelInput = {
  ...EMPTY_MODEL,
  materials: { clay: { Eoed: 5000, nu: 0.3, cv: 1 } },
  time: { outputs: [5, 30] },
};
const levels = [-10, -7.5, -5, -3, -1.5, 0];
const all = () => true;

function imported(drawing: Drawing, uses: GroupUses = {}, unit: 'm' | 'ft' = 'm') {
  const { model, errors } = new MeshImporter(readGmsh('a.msh', write(drawing)), unit).into(base, uses);
  expect(errors).toEqual([]);
  return JSON.parse(JSON.stringify(model)) as ModelInput;
}

function fitted(input: ModelInput) {
  const { model, terrain } = readModel(input);
  return fitMesh(model, terrain, model.mesh.imported!);
}

function column(dimension: number, heights = levels): ModelInput {
  const plan =
    dimension === 2
      ? [[0, 2]]
      : [
          [0, 2],
          [0, 2],
        ];
  const drawing = grid([...plan, heights], { clay: all }, { surface: (...at) => at.at(-1) === 0 });
  const probes = [0, -5].map((z) => ({ name: `at ${z}`, at: [...plan.map(() => 1), z] }));
  return { ...imported(drawing, { [`${dimension - 1}:1`]: { drained: true, pressure: 100 } }), probes };
}

/** The largest error against Terzaghi's series, as a share of the final settlement or of the load. */
function errorOf({ probes }: ReturnType<typeof solve>) {
  const errors = [0.05, 0.3].flatMap((T, i) => [
    probes['at 0'].settlement[i] / 0.2 - terzaghiDegree(T),
    probes['at -5'].excessPorePressure[i] / 100 - terzaghiPressure(0.5, T),
  ]);
  return Math.max(...errors.map(Math.abs));
}

describe.each([2, 3])('solving on an imported mesh in %iD', (dimension) => {
  const cells = dimension === 2 ? 10 : 30;

  it("halves it, and meets Terzaghi's series", () => {
    const summary = solve({ ...column(dimension), accuracy: 0.03 });
    expect(summary.convergence?.slice(0, 2).map((pass) => pass.cells)).toEqual([
      cells,
      cells * 2 ** dimension,
    ]);
    expect(errorOf(summary)).toBeLessThan(0.01);
  });

  it('keeps it as it is if asked, with an error bar that covers the error', () => {
    const model = column(dimension);
    const summary = solve({ ...model, mesh: { ...model.mesh, adapt: 'none' } });
    expect(summary.statistics.cells).toBe(cells);
    expect(errorOf(summary)).toBeLessThan(summary.estimatedError!);
  });

  it('refines one that is too coarse', () => {
    const summary = solve({ ...column(dimension, [-10, -5, 0]), accuracy: 0.02 });
    expect(summary.convergence!.length).toBeGreaterThan(2);
    expect(summary.estimatedError).toBeLessThan(0.02);
    expect(errorOf(summary)).toBeLessThan(0.02);
  });
});

describe('the geometry of an imported section', () => {
  const lines = [
    [0, 1, 2, 3, 4],
    [-3, -2, -1, 0],
  ];
  const lens = grid(
    lines,
    { lens: (x, y) => x > 1 && x < 3 && y > -2 && y < -1, clay: all },
    { strip: (x, y) => y === 0 && x <= 2, sides: (x) => x === 0 || x === 4, base: (_, y) => y === -3 },
  );
  const uses: GroupUses = { '1:1': { pressure: 50 }, '1:2': { fix: ['x'] }, '1:3': { fix: ['x', 'y'] } };

  it('has regions with holes, and a boundary for each stretch of a group, in metres', () => {
    const model = imported(lens, uses, 'ft');
    expect(model.boundaries?.map(({ name }) => name)).toEqual(['sides', 'sides 2', 'base', 'top']);
    expect((model.loads![0].on as number[][]).toSorted()).toEqual([
      [0, 0],
      [0.6096, 0],
    ]);
    expect(fitted(model).cellRegion.filter((region) => region === 0)).toHaveLength(4);
    const reordered = fitted({ ...model, regions: model.regions.toReversed() });
    expect(reordered.cellRegion.filter((region) => region === 1)).toHaveLength(4);
  });

  it('refuses a mesh that the model no longer fits', () => {
    const model = imported(lens, uses);
    const loadTo = (x: number) => ({
      ...model,
      loads: [
        {
          name: 'tank',
          on: [
            [0, 0],
            [x, 0],
          ],
          pressure: 1,
        },
      ],
    });
    expect(fitted(loadTo(3)).cellRegion).toHaveLength(24);
    expect(() => solve(loadTo(2.5))).toThrow('do not follow the outline of "tank"');
    const deeper = {
      name: 'more',
      material: 'clay',
      polygon: [
        [0, -4],
        [4, -4],
        [4, -3],
        [0, -3],
      ],
    };
    expect(() => solve({ ...model, regions: [...model.regions, deeper] })).toThrow('ends within the ground');
    expect(() => solve({ ...model, regions: model.regions.slice(1) })).toThrow('goes on beyond the ground');
    expect(checkModel({ ...model, mesh: { ...model.mesh, size: 1 } }).errors[0].path).toEqual([
      'mesh',
      'size',
    ]);
  });

  it('refuses surfaces that touch without sharing their nodes', () => {
    const { nodes, blocks } = grid(lines, { lower: (_, y) => y < -1, upper: all });
    const apart = {
      ...blocks[1],
      elements: blocks[1].elements.map((cell) => cell.map((node) => node + nodes.length)),
    };
    expect(() => imported({ nodes: [...nodes, ...nodes], blocks: [blocks[0], apart] })).toThrow(
      'share their nodes',
    );
  });
});

describe('the geometry of an imported block', () => {
  const lines = [
    [0, 2, 4, 6],
    [0, 2, 4],
    [-4, -2, -1, 0],
  ];
  const moved = ({ nodes, blocks }: Drawing, rise: (x: number, y: number, z: number) => number) => ({
    nodes: nodes.map(([x, y, z]) => [x, y, z + rise(x, y, z)]),
    blocks,
  });
  const counts = (model: ModelInput) => {
    const { cellRegion } = fitted(model);
    return model.regions.map(({ name }, i) => [name, cellRegion.filter((region) => region === i).length]);
  };

  it('has sloping layers, a footing in a pocket, and groups on parts of faces', () => {
    const drawing = grid(
      lines,
      { footing: (x, y, z) => x < 2 && y < 2 && z > -1, clay: (_x, _y, z) => z > -2, sand: all },
      {
        pad: (x, y, z) => x <= 2 && y <= 2 && z === 0,
        seam: (_x, _y, z) => z === -2,
        window: (x, _, z) => x === 6 && z >= -1,
      },
    );
    const uses = { '2:1': { pressure: 80 }, '2:2': { drained: true }, '2:3': { drained: true } };
    const model = imported(
      moved(drawing, (x, _, z) => (z === -2 ? -0.1 * x : 0)),
      uses,
    );
    expect(counts(model)).toEqual([
      ['clay', 66],
      ['sand', 36],
      ['footing', 6],
    ]);
    expect(model.loads![0].area!.polygon!.toSorted()).toEqual([
      [0, 0],
      [0, 2],
      [2, 0],
      [2, 2],
    ]);
    expect(model.boundaries!.slice(0, 2).map(({ on }) => on.length)).toEqual([4, 4]);
  });

  it('has a top with a fold', () => {
    const bank = moved(grid(lines, { clay: all }), (x, _, z) => (z === 0 ? Math.max(0, 2 - x) : 0));
    expect(counts(imported(bank))).toEqual([['clay', 108]]);
  });

  it('takes drains that follow the cells, and no load that does not', () => {
    const input = imported(grid(lines, { clay: all }));
    const drain = {
      area: {
        rectangle: [
          [0, 0],
          [2, 4],
        ],
      },
      depth: 2,
      pattern: 'square',
      spacing: 1,
      diameter: 0.05,
    };
    const { model, block } = checkModel({ ...input, drains: [drain] });
    const zones = zonesInBlock(block!, fitMesh(model!, block!, model!.mesh.imported!));
    expect(zones.filter((zone) => zone === 0)).toHaveLength(24);
    const load = {
      on: 'top' as const,
      area: {
        rectangle: [
          [1, 0],
          [3, 4],
        ],
      },
      pressure: 1,
    };
    expect(() => fitted({ ...input, loads: [load] })).toThrow('do not follow the outline of "top"');
  });

  it('refuses a cavern, with the reason', () => {
    const cavern = grid(lines, { rock: (x, _, z) => !(x > 2 && x < 4 && z > -2 && z < -1) });
    expect(() => imported(cavern)).toThrow('upright sides');
  });
});
