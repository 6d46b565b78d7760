/** What no report goes without: its caution, its warnings, and what was solved by what. */
import { formatDuration } from '../../../src-solver/figures/format';
import { compareRuns } from '../../../src-solver/results/cross-check';
import { missesAccuracy, shortfall } from '../../../src-solver/results/error-bar';
import type { RunStatus } from '../../api';
import { OEDO_VERSION } from '../../version';
import { note, paragraph, present } from '../blocks';
import type { Block } from '../content';
import type { Context, ReportSource } from '../context';
import { dateText } from './cover';

/** The characters of the hash that stand on every page. */
export const SHORT_HASH = 12;

const UNFINISHED: Record<RunStatus, string | null> = {
  done: null,
  failed: 'FAILED. The run stopped short, so its results are incomplete.',
  cancelled: 'CANCELLED. The run was stopped, so its results are incomplete.',
  interrupted: 'INTERRUPTED. The run did not end, so its results are incomplete.',
  queued: 'NOT SOLVED. The run has not begun.',
  running: 'UNFINISHED. The run is still going, so its results are incomplete.',
};

function cautions({ run: { details } }: ReportSource): string[] {
  const { outOfDate, status, summary } = details;
  return present([
    outOfDate &&
      'OUT OF DATE. The model has changed since this run. The report describes the model as it was solved.',
    UNFINISHED[status],
    summary && missesAccuracy(summary) && `ACCURACY NOT MET. ${shortfall(summary)}`,
  ]);
}

export function cautionOf(source: ReportSource): string | null {
  return cautions(source).join(' ') || null;
}

export function runWarnings(source: ReportSource): string[] {
  const { failure, summary } = source.run.details;
  const doubts = source.checks.map(({ summary: second }) => {
    const check = summary && second && compareRuns(summary, second, summary.accuracy);
    return check && check.agreement !== 'agree' && `Cross-check: ${check.verdict}`;
  });
  return present([...cautions(source), failure?.message, ...(summary?.warnings ?? []), ...doubts]);
}

export function distinctWarnings({ warnings }: Context): string[] {
  return [...new Set(warnings)];
}

export function warningBlocks(context: Context): Block[] {
  const items = distinctWarnings(context);
  if (items.length === 0) return [paragraph('Oedo gave no warnings.')];
  const units = note('Warnings from the model and the solver are in metric units, as their text says.');
  return [{ type: 'list', items, tone: 'warning' }, ...(context.options.units === 'us' ? [units] : [])];
}

export function recordBlocks({ run: { details }, scenario }: Context): Block[] {
  const { name, createdAt, seconds, oedoVersion, modelHash } = details;
  const took = seconds === null ? '' : `, in ${formatDuration(seconds)}`;
  return [
    {
      type: 'facts',
      rows: [
        ['Run', `${name} of scenario "${scenario.name}"`],
        ['Solved', `${dateText(new Date(createdAt))} by Oedo ${oedoVersion}${took}`],
        ['Report written by', `Oedo ${OEDO_VERSION}`],
      ],
    },
    paragraph(`Model hash (SHA-256): ${modelHash}`),
    note(
      'The hash covers all that the run depends on. It leaves out design targets, study settings and readings.',
    ),
  ];
}
