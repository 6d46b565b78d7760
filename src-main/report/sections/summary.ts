/** One page: each part of it has a limited size. */
import { FIGURES, place } from '../../../src-solver/figures/summary';
import { isFixedWork } from '../../../src-solver/model/adaptation';
import { ERROR_BAR_SCOPE, whyNoErrorBar } from '../../../src-solver/results/error-bar';
import type { RunSummary } from '../../../src-solver/results/types';
import { chart, facts, note, paragraph, present, table, warning } from '../blocks';
import type { Block } from '../content';
import type { Context } from '../context';
import { degreeNote, mainFigure, SUMMARY_PROBES } from './charts';
import { distinctWarnings } from './record';
import { momentsOf, probeColumns } from './tables';

/** px */
const PLOT_HEIGHT = 260;
/** These belong to the method and the mesh. */
const LEFT_OUT = ['Formulation', 'Unknowns', 'Time steps'];

function resultFacts({ units }: Context, summary: RunSummary): Block[] {
  const { breakdown } = summary;
  const rows = FIGURES.filter(({ label }) => !LEFT_OUT.includes(label)).map((figure) => ({
    label: figure.label,
    value: present([figure.value(summary, units), figure.note?.(summary, units)]).join(', '),
  }));
  if (!breakdown) return facts(rows);
  const when = `In "${breakdown.stage}" at ${units.instant(breakdown.time)}, with ${units.text(breakdown.share, 'percent')} of its changes applied`;
  const where = `${place(breakdown.at, units)} ${units.symbol('length')}`;
  // The movement of failing ground is no consolidation, so its t50 and t90 mean nothing.
  const peak = rows.filter(({ label }) => label.startsWith('Peak'));
  return facts([{ label: 'Broke down', value: `${when}. Shearing fastest at ${where}` }, ...peak]);
}

function lastResults(context: Context, summary: RunSummary): Block[] {
  const moments = momentsOf(summary);
  const last = moments.at(-1);
  if (!last) return [];
  const names = Object.keys(last.probes);
  const which =
    names.length > SUMMARY_PROBES ? `the first ${SUMMARY_PROBES} of ${names.length} probes` : 'the probes';
  return table(`Results at ${which} at ${context.units.instant(last.time)}`, names.slice(0, SUMMARY_PROBES), [
    { heading: 'Probe', text: (name) => name },
    ...probeColumns(context, moments, (name: string) => [last, name]),
  ]);
}

async function mainChart(context: Context): Promise<Block[]> {
  return chart(await mainFigure(context), PLOT_HEIGHT);
}

export async function summaryBlocks(context: Context): Promise<Block[]> {
  const { summary, model } = context;
  const count = distinctWarnings(context).length;
  const warnings = count
    ? warning(
        `Read these results with the ${count === 1 ? 'warning' : `${count} warnings`} in the section "Warnings".`,
      )
    : note('Oedo gave no warnings.');
  if (!summary) {
    const unfinished = paragraph(
      'The run did not end, so it has no summary and no error bars. The chart shows how far it came.',
    );
    return [unfinished, ...(await mainChart(context)), warnings];
  }
  const scope =
    summary.estimatedError === null ? whyNoErrorBar(summary, isFixedWork(model)) : ERROR_BAR_SCOPE;
  const assumed = summary.assumptions?.length
    ? ' Nor does it cover the assumptions of the semi-analytical method.'
    : '';
  const final =
    'Final settlement is the largest at the ground surface once all flow has settled down under the last loads.';
  return [
    ...resultFacts(context, summary),
    note(summary.breakdown ? scope : `${scope}${assumed} ${final} ${degreeNote(context)}`.trim()),
    ...lastResults(context, summary),
    ...(await mainChart(context)),
    warnings,
  ];
}
