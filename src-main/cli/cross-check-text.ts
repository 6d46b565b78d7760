import { describeMethod } from '../../src-solver/model/methods';
import { FIELD_LABELS, type CrossCheck, type ProbeDifference } from '../../src-solver/results/cross-check';
import type { RunSummary } from '../../src-solver/results/types';
import {
  decimalsFor,
  formatFixed,
  formatNumber,
  formatTable,
  MM_PER_M,
  numberColumn,
  percent,
} from './table';

const isPressure = ({ field }: ProbeDifference): boolean => field === 'excessPorePressure';
const shown = (row: ProbeDifference, run: 'first' | 'second'): number =>
  row[run] * (isPressure(row) ? 1 : MM_PER_M);

/** A cross-check for a person to read. */
export function crossCheckLines({ probes, verdict, notChecked }: CrossCheck, second: RunSummary): string[] {
  const decimals = [false, true].map((pressure) =>
    decimalsFor(
      probes.filter((row) => isPressure(row) === pressure).map((row) => shown(row, 'first')),
      4,
    ),
  );
  const values = (run: 'first' | 'second'): string[] =>
    probes.map((row) => formatFixed(shown(row, run), decimals[Number(isPressure(row))]));
  const table = formatTable([
    { heading: ['Probe', ''], cells: probes.map(({ probe }) => probe), alignLeft: true },
    {
      heading: ['Differs most in', ''],
      cells: probes.map((row) => `${FIELD_LABELS[row.field]}, ${isPressure(row) ? 'kPa' : 'mm'}`),
      alignLeft: true,
    },
    { heading: ['Time', 'days'], cells: probes.map(({ time }) => formatNumber(time, 6)) },
    { heading: ['This run', ''], cells: values('first') },
    { heading: ['Cross-check', ''], cells: values('second') },
    numberColumn(['Difference', '% of largest'], percent(probes.map(({ difference }) => difference)), 2),
  ]);
  const mesh = `, on its own mesh of ${second.statistics.cells} elements and ${second.unknowns} unknowns`;
  const by = second.method ? ` by ${describeMethod(second.method).name}` : '';
  return ['', `Cross-check${by}${second.unknowns ? mesh : ''}`, ...table, '', verdict, ...notChecked];
}
