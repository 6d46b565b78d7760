import { missesAccuracy, shortfall } from '../../src-solver/results/error-bar';
import type { RunDetails } from '../api';

/** What nobody may miss who opens an export of this run. */
export function noticesOf({ outOfDate, status, failure, summary }: RunDetails): string[] {
  const cause = failure ? `the run failed. ${failure.message}` : `the run was ${status}.`;
  return [
    ...(outOfDate ? ['OUT OF DATE: the model has changed since this run was made.'] : []),
    ...(status === 'done' ? [] : [`UNFINISHED: ${cause} The results stop where it did.`]),
    ...(summary && missesAccuracy(summary) ? [`ACCURACY NOT MET. ${shortfall(summary)}`] : []),
  ];
}
