import { readFileSync } from 'node:fs';
import { briefOf } from '../../src-solver/drains/design/brief';
import { Designer } from '../../src-solver/drains/design/designer';
import { appraise, curveTimes } from '../../src-solver/drains/design/findings';
import { withChoices } from '../../src-solver/drains/design/written';
import { PreloadSolver } from '../../src-solver/drains/semi-analytical/solver';
import { settlementPlot } from '../../src-solver/figures/design-plots';
import { readModel } from '../../src-solver/model/read';
import { report } from './measure';

const LIMIT_MS = 50;
/** No value comes twice, so that none is remembered. */
const steps = (from, by) => Array.from({ length: 9 }, (_, i) => from + i * by);
const SLIDERS = {
  spacing: steps(1.02, 0.1).map((spacing) => ({ spacing })),
  pattern: steps(1.05, 0.1).map((spacing, i) => ({ spacing, pattern: i % 2 ? 'square' : 'triangular' })),
  depth: steps(8.1, 1.3).map((depth) => ({ depth })),
  surcharge: steps(5, 5).map((surcharge) => ({ surcharge })),
  vacuum: steps(10, 8).map((vacuum) => ({ vacuum })),
};

function milliseconds(work) {
  const started = performance.now();
  work();
  return performance.now() - started;
}

function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** What the Design tab computes on Zhao's nine layers in 3D, short of painting it. */
export function design() {
  const file = new URL('../../resources/examples/zhao-surcharge.json', import.meta.url);
  const input = JSON.parse(readFileSync(file, 'utf8'));
  const solver = new PreloadSolver();
  const noDrains = ({ brief }, { surcharge }) => [{ ...brief.choices, surcharge }, curveTimes(brief), false];
  const open = (written) => {
    const { model, terrain } = readModel(written);
    const designer = new Designer(briefOf(model, terrain), solver);
    const { choices } = designer.brief;
    const without = designer.standings(...noDrains(designer, choices));
    settlementPlot(appraise(designer, choices), without, null);
    return { designer, without };
  };

  let opened;
  console.log(`     opening the tab: ${Math.round(milliseconds(() => (opened = open(input))))} ms`);
  const { designer, without } = opened;
  for (const [name, changes] of Object.entries(SLIDERS)) {
    const [moves, releases] = [[], []];
    for (const change of changes) {
      const choices = { ...designer.brief.choices, ...change };
      const move = () => {
        const plain = name === 'surcharge' ? designer.standings(...noDrains(designer, choices)) : without;
        settlementPlot(appraise(designer, choices), plain, null);
      };
      moves.push(milliseconds(move));
      releases.push(milliseconds(() => open(withChoices(input, designer.brief, choices))));
    }
    report(`${name}, median of ${moves.length} moves`, median(moves), LIMIT_MS, 'ms');
    report(`${name}, letting go, with the model written and read again`, median(releases), LIMIT_MS, 'ms');
  }
}
