import { spreadFigure } from '../../../src-solver/figures/study-curves';
import {
  describeStudy,
  outcomeLabel,
  spreadNotes,
  spreadTable,
  studyQuantities,
  tornadoTable,
} from '../../../src-solver/figures/study-tables';
import { suitableScale } from '../../../src-solver/figures/time-figures';
import { tornadoPicture } from '../../../src-solver/figures/tornado';
import { isSameStudy } from '../../../src-solver/sampling/case-model';
import { probeNames, resolveOutcome } from '../../../src-solver/sampling/outcomes';
import { studyWarnings } from '../../../src-solver/sampling/statistics';
import { chart, CHART_WIDTH, note, paragraph, textTable, warning } from '../blocks';
import type { Block } from '../content';
import type { Context } from '../context';

const OTHER_MODEL =
  'The parameter study is out of date: it was not solved for the model and the ranges of this report.';

export function studyBlocks({ study: stored, input, model, units, warnings }: Context): Block[] {
  if (!stored) return [];
  const { study } = stored;
  const stale = isSameStudy(study.model, input) ? [] : [OTHER_MODEL];
  warnings.push(...stale, ...studyWarnings(study).map((text) => `Parameter study: ${text}`));
  const quantities = studyQuantities(study, units);
  const outcome = resolveOutcome(study, model.study?.outcome);
  const label = outcomeLabel(outcome, quantities);
  const probe = outcome.probe ?? probeNames(study).at(0);
  const scale = suitableScale(study.times, null);
  return [
    ...stale.map(warning),
    paragraph(describeStudy(study)),
    ...textTable('Spread of the results', spreadTable(study, outcome, quantities)),
    ...spreadNotes(study, outcome).map(note),
    {
      type: 'figure',
      caption: `${label}: the effect of each parameter`,
      drawing: tornadoPicture(study, outcome, quantities, CHART_WIDTH),
    },
    ...textTable(`${label}, with each parameter low and high`, tornadoTable(study, outcome, quantities)),
    ...(probe !== undefined && study.times.length > 0
      ? chart(spreadFigure(study, { probe, quantity: 'settlement', scale }, units))
      : []),
  ];
}
