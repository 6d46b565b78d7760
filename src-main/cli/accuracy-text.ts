import {
  ERROR_BAR_SCOPE,
  errorInPercent,
  isKnown,
  missesAccuracy,
  PASS_NAMES,
  shortfall,
  whyNoErrorBar,
} from '../../src-solver/results/error-bar';
import type { RunSummary } from '../../src-solver/results/types';
import { decimalsFor, formatNumber, formatTable, millimetres, NO_VALUE, numberColumn } from './table';

/** It stands first and last in the text, since either may be all that is read. */
export function shortfallLines(summary: RunSummary): string[] {
  return missesAccuracy(summary) ? ['', `*** ACCURACY NOT MET. ${shortfall(summary)} ***`] : [];
}

export function estimatedErrorText(summary: RunSummary): string {
  const { estimatedError, accuracy } = summary;
  if (estimatedError === null) return 'not estimated';
  const standing = missesAccuracy(summary) ? 'ABOVE' : 'within';
  return `${errorInPercent(estimatedError)}, ${standing} the ${formatNumber(100 * accuracy, 6)} % asked for`;
}

/** What the ± covers, or why there is none. */
export function errorBarNote(summary: RunSummary, isFixed: boolean): string {
  return summary.estimatedError === null ? whyNoErrorBar(summary, isFixed) : ERROR_BAR_SCOPE;
}

export function passSection({ convergence: passes = [] }: RunSummary): string[] {
  if (passes.length === 0) return [];
  const settlements = millimetres(passes.map(({ largestSettlement }) => largestSettlement));
  return [
    '',
    'Passes: each result is compared with a check on another mesh',
    ...formatTable([
      { heading: ['Pass', ''], cells: passes.map(({ role }) => PASS_NAMES[role]), alignLeft: true },
      numberColumn(
        ['Unknowns', ''],
        passes.map(({ unknowns }) => unknowns),
        0,
      ),
      numberColumn(['Largest settlement', 'at the end, mm'], settlements, decimalsFor(settlements, 8) + 1),
      {
        heading: ['Estimated error', ''],
        cells: passes.map(({ estimatedError: error }) => (isKnown(error) ? errorInPercent(error) : NO_VALUE)),
      },
      numberColumn(
        ['Took', 's'],
        passes.map(({ seconds }) => seconds),
        1,
      ),
    ]),
  ];
}
