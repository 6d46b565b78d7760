import { expect, it } from 'vitest';
import { summaryLines } from '../../../src-main/cli/summary-text';
import { solve } from '../../../src-solver/analysis/solve';

it('prints both horizontal movements and three forces of a 3D run, for the whole of the modelled part', () => {
  const model = {
    version: 1,
    analysis: '3d',
    symmetry: ['left'],
    materials: { clay: { E: 5000, nu: 0.3, k: 1e-3 } },
    regions: [
      {
        name: 'clay',
        material: 'clay',
        box: [
          [0, 0, -4],
          [2, 3, 0],
        ],
      },
    ],
    loads: [{ name: 'raft', on: 'top', pressure: 50 }],
    mesh: { grid: [1, 1, 2] },
  };
  for (const timing of [{ time: { outputs: [10] } }, { stages: [{ loads: { raft: 1 }, duration: 10 }] }]) {
    const text = summaryLines(solve({ ...model, ...timing }), model).join('\n');
    if ('time' in timing)
      expect(text).toMatch(/Reactions: bottom\n.*Force in x +Force in y +Force in z\n.*kN\n.*\n.* 300\b/);
    expect(text).toMatch(/Movement in x +Movement in y/);
    expect(text).toContain('for the modelled part');
    expect(text).not.toMatch(/per m|Horizontal movement/);
  }
});
