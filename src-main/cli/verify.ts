import type { Study } from '../../src-solver/verification/study';
import type { StudyResult } from '../api';
import { runStudy, studyNamed } from '../runs/study';
import { formatNumber, formatTable } from './table';
import { printError, printJson, printLines } from './terminal';

function studyLines({ name, title, source, checks }: StudyResult): string[] {
  const other = checks.find(({ beside }) => beside)?.beside?.name;
  const others = checks.map(({ beside }) => (beside ? formatNumber(beside.value, 5) : ''));
  const table = formatTable([
    { heading: ['Check'], cells: checks.map(({ label }) => label), alignLeft: true },
    { heading: ['Oedo'], cells: checks.map(({ value }) => formatNumber(value, 5)) },
    { heading: ['Reference'], cells: checks.map(({ reference }) => formatNumber(reference, 5)) },
    { heading: ['Tolerance'], cells: checks.map(({ tolerance }) => formatNumber(tolerance, 2)) },
    {
      heading: ['Result'],
      cells: checks.map(({ holds, isUnjudged }) => (isUnjudged ? 'not judged' : holds ? 'holds' : 'FAILS')),
      alignLeft: true,
    },
    ...(other ? [{ heading: [other], cells: others }] : []),
  ]);
  return [`${name}: ${title}`, `Reference: ${source}`, ...(checks.length ? table : []), ''];
}

/** `oedo verify`. True if every check holds. */
export function verify(studies: Study[], name: string | undefined, { json }: { json?: boolean }): boolean {
  const chosen = name === undefined ? studies : [studyNamed(studies, name)];
  const results = chosen.map((study) => {
    const result = runStudy(study);
    if (!json) printLines(studyLines(result));
    if (result.error) printError(`${result.name}: ${result.error}`);
    return result;
  });
  const failed = results.filter((result) => !result.holds).map((result) => result.name);
  const unjudged = results.flatMap(({ checks }) => checks).filter(({ isUnjudged }) => isUnjudged).length;
  const passed = unjudged
    ? `Every judged check holds. Shown but not judged: ${unjudged}.`
    : 'Every check holds.';
  if (json) printJson({ holds: !failed.length, studies: results });
  else printLines([failed.length ? `FAILED: ${failed.join(', ')}` : passed]);
  return !failed.length;
}
