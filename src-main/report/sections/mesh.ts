import { meshDrawing } from '../../../src-solver/figures/drawings';
import { isFixedWork } from '../../../src-solver/model/adaptation';
import { describeMethod } from '../../../src-solver/model/methods';
import { compareRuns } from '../../../src-solver/results/cross-check';
import { errorInPercent, isKnown, PASS_NAMES, whyNoErrorBar } from '../../../src-solver/results/error-bar';
import type { RunSummary } from '../../../src-solver/results/types';
import { estimatedErrorText } from '../../cli/accuracy-text';
import { facts, heading, note, paragraph, table, type RowColumn } from '../blocks';
import type { Block } from '../content';
import type { Context } from '../context';

const SIZE: RowColumn<{ cells: number; unknowns: number }>[] = [
  { heading: 'Elements', numeric: true, text: ({ cells }) => (cells ? String(cells) : '') },
  { heading: 'Unknowns', numeric: true, text: ({ unknowns }) => (unknowns ? String(unknowns) : '') },
];

function convergence({ units, model }: Context, summary: RunSummary): Block[] {
  const passes = table('Convergence: each pass solves the whole history', summary.convergence ?? [], [
    { heading: 'Pass', text: ({ role }) => PASS_NAMES[role] },
    ...SIZE,
    {
      heading: 'Largest settlement at the end',
      unit: units.symbol('displacement'),
      numeric: true,
      text: ({ largestSettlement }) => units.number(largestSettlement, 'displacement', 5),
    },
    {
      heading: 'Estimated error',
      numeric: true,
      text: ({ estimatedError }) => (isKnown(estimatedError) ? errorInPercent(estimatedError) : ''),
    },
  ]);
  if (summary.estimatedError === null)
    return [...passes, paragraph(whyNoErrorBar(summary, isFixedWork(model)))];
  return [
    ...passes,
    paragraph(
      'The error comes from the difference between the result and a check at another resolution. It is the largest at the probes, at the output times and the ends of stages, over the largest displacement or excess pore pressure there. It is an estimate, not a bound. Away from the probes, and for stresses, there is no error bar.',
    ),
  ];
}

function crossChecks({ checks }: Context, summary: RunSummary): Block[] {
  return checks.flatMap(({ summary: second }) => {
    if (!second?.method) return [];
    const { verdict, notChecked } = compareRuns(summary, second, summary.accuracy);
    return [
      heading(`Cross-check by ${describeMethod(second.method).name}`),
      paragraph(verdict),
      ...notChecked.map(note),
    ];
  });
}

export function meshBlocks(context: Context): Block[] {
  const { summary, units, run } = context;
  const { head } = run.source;
  const caption = (summary?.meshes?.length ?? 0) > 1 ? 'The first mesh' : 'The mesh';
  const drawing: Block = head.displayOnly
    ? paragraph('The semi-analytical method needs no mesh and no time steps.')
    : { type: 'figure', caption, drawing: meshDrawing(head, units, Object.keys(context.model.materials)) };
  if (!summary) return [drawing];
  const size = [
    { label: 'Elements', value: String(summary.statistics.cells) },
    { label: 'Unknowns', value: String(summary.unknowns) },
    { label: 'Times solved for', value: String(summary.statistics.steps) },
  ];
  return [
    drawing,
    ...facts([
      ...(summary.unknowns ? size : []),
      { label: 'Estimated error', value: estimatedErrorText(summary) },
    ]),
    ...convergence(context, summary),
    ...table('The meshes that were made during the run', summary.meshes ?? [], [
      {
        heading: 'From',
        unit: units.symbol('time'),
        numeric: true,
        text: ({ time }) => units.number(time, 'time', 4),
      },
      ...SIZE,
    ]),
    ...crossChecks(context, summary),
  ];
}
