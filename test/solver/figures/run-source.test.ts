import { expect, test } from 'vitest';
import raft from '../../../resources/examples/raft.json';
import { RunSource } from '../../../src-solver/figures/run-source';
import { frameOn, squareHead } from '../../square-results';

test('a cut line is read on the mesh of each frame', async () => {
  const heads = [1, 3, 2].map(squareHead);
  const frames = heads.map((head, mesh) => frameOn(head, mesh, mesh + 1));
  const api = { getFrame: async (_, index) => frames[index], getRunHead: async (_, mesh) => heads[mesh] };
  const source = new RunSource(api, { id: 1, frames }, heads[0]);
  const line = [0, 1].map((x) => [x, 0.4]);
  for (const [index, { time }] of frames.entries()) {
    const points = await source.profile(line, 'settlement', index);
    expect(points.at(-1)[0]).toBeCloseTo(1, 9);
    for (const [x, value] of points) expect(value).toBeCloseTo(time * x * 0.4, 9);
  }
});

test('a model whose regions come from its boreholes has its output times and its loads', () => {
  const source = new RunSource({}, { model: raft }, squareHead(1));
  expect(source.outputTimes).toHaveLength(raft.time.outputs.length);
  expect(source.model.loads).toHaveLength(raft.loads.length);
});
