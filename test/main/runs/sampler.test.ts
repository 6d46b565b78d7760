import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { Sampler } from '../../../src-main/runs/sampler';
import { ProjectStore } from '../../../src-main/store/project-store';
import { noOutput } from '../../../src-main/store/run-store';
import { frameOn, squareHead } from '../../square-results';
import { clayModel, scratchFolder } from '../support';

it('reads each frame on its own mesh, and forgets a mesh that the run has dropped', async () => {
  const store = ProjectStore.create(join(scratchFolder(), 'job.oedo'), 'Base case', clayModel());
  onTestFinished(() => store.close());
  const id = store.runs.add(1);
  const sampler = new Sampler(() => store.runs);
  const history = async (sizes) => {
    const heads = sizes.map(squareHead);
    const frames = heads.map((head, mesh) => frameOn(head, mesh, mesh + 1));
    store.runs.append(id, { ...noOutput(), restarted: true, heads, frames });
    return (await sampler.history(id, 'settlement', [0.3, 0.7])).values;
  };
  const exact = [1, 2].map((time) => expect.closeTo(time * 0.3 * 0.7, 12));
  expect(await history([1, 3])).toEqual(exact);
  expect(await history([2])).toEqual(exact.slice(0, 1));
  expect(await history([4, 1])).toEqual(exact);
});
