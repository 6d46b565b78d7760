/** Oedometer tests (CONG) and their increments (CONS), with impossible values flagged and left out. */
import type { Hole, Increment, OedometerTest } from '../../../src-solver/tables/ags/types';
import { formatNumber, quote } from '../../../src-solver/model/wording';
import type { Cells, Measure } from './cells';
import type { Row } from './groups';
import { holeFinder } from './holes';

interface Bounds {
  measure?: Measure;
  /** The unit of `least` and `most`, and its size in base units. */
  unit: string;
  size: number;
  least: number;
  most: number;
}

/** Wider than any soil from peat to weak rock, so that a value beyond them is a slip. */
const MV: Bounds = { measure: 'compressibility', unit: ' m²/MN', size: 1e-3, least: 0.0005, most: 50 };
const CV: Bounds = { measure: 'diffusivity', unit: ' m²/year', size: 1 / 365.25, least: 0.001, most: 10_000 };
const VOID_RATIO: Bounds = { unit: '', size: 1, least: 0.05, most: 30 };
const STRESS: Bounds = { measure: 'pressure', unit: ' kPa', size: 1, least: 0, most: 100_000 };
const DENSITY: Bounds = { measure: 'unitWeight', unit: ' Mg/m³', size: 9.81, least: 0.8, most: 3 };

/** An assumed particle density often gives a little over 100 %. */
const MOST_SATURATION = 110;
/** The factor by which mv may differ from its void ratios, beyond their rounding. */
const MV_AGREEMENT = 1.25;
/** The first increment starts from a seating stress that the file does not give. */
const FIRST_MV_AGREEMENT = 2;

interface VoidRatio {
  value: number;
  rounding: number;
}

function bounded(cells: Cells, row: Row, heading: string, bounds: Bounds): number | null {
  const value = cells.number(row, heading, bounds.measure);
  if (value === null) return null;
  const { unit, size, least, most } = bounds;
  const shown = Number((value / size).toPrecision(6));
  if (shown >= least && shown <= most) return value;
  const fault = value < 0 ? 'cannot be negative' : `is outside the possible ${least} to ${most}${unit}`;
  cells.flag(row, `${heading} of ${formatNumber(shown, 3)}${unit} ${fault}. It is left out.`);
  return null;
}

function voidRatio(cells: Cells, row: Row, heading: string): VoidRatio | null {
  const value = bounded(cells, row, heading, VOID_RATIO);
  return value === null ? null : { value, rounding: cells.rounding(row, heading) };
}

/** mv = −Δe / ((1 + e) Δσ), and how far the rounding of the void ratios could move it. */
function impliedMv(start: VoidRatio, end: VoidRatio, rise: number): { mv: number; doubt: number } {
  const scale = (1 + start.value) * rise;
  return { mv: (start.value - end.value) / scale, doubt: (start.rounding + end.rounding) / Math.abs(scale) };
}

function checkedMv(
  cells: Cells,
  row: Row,
  implied: ReturnType<typeof impliedMv> | null,
  agreement: number,
): Pick<Increment, 'mv' | 'isMvDerived'> {
  const mv = bounded(cells, row, 'CONS_INMV', MV);
  if (!implied) return { mv, isMvDerived: false };
  if (mv === null) {
    const isPossible = implied.mv >= MV.least * MV.size && implied.mv <= MV.most * MV.size;
    const isMvDerived =
      !/\d/.test(cells.text(row, 'CONS_INMV')) && isPossible && implied.mv > 4 * implied.doubt;
    return { mv: isMvDerived ? implied.mv : null, isMvDerived };
  }
  if (mv <= (implied.mv + implied.doubt) * agreement && mv >= (implied.mv - implied.doubt) / agreement) {
    return { mv, isMvDerived: false };
  }
  const [given, found] = [mv, implied.mv].map((each) => formatNumber(each / MV.size, 2));
  cells.flag(
    row,
    `CONS_INMV of ${given}${MV.unit} disagrees with its void ratios, which give ${found}. It is left out.`,
  );
  return { mv: null, isMvDerived: false };
}

function incrementsOf(cells: Cells, rows: Row[], general: Row | undefined): Increment[] {
  const numbered = rows.map((row) => ({
    row,
    number: Number(/\d+/.exec(cells.text(row, 'CONS_INCN'))?.[0]),
  }));
  if (numbered.some(({ number }) => Number.isNaN(number)))
    numbered.forEach((each, i) => (each.number = i + 1));
  numbered.sort((a, b) => a.number - b.number);
  const initial = general ? voidRatio(cells, general, 'CONG_IVR') : null;
  const swellingPressure = general ? (bounded(cells, general, 'CONG_SPRS', STRESS) ?? 0) : 0;
  const increments: Increment[] = [];
  let before = {
    number: Math.min(numbered[0]?.number ?? 1, 1) - 1,
    stress: 0 as number | null,
    end: initial,
  };
  let greatest = 0;
  for (const { row, number } of numbered) {
    if (number === before.number) {
      cells.flag(row, `Increment ${number} is listed twice. This row is left out.`);
      continue;
    }
    const follows = number === before.number + 1;
    const isFirst = increments.length === 0;
    const to = bounded(cells, row, 'CONS_INCF', STRESS);
    const seated = isFirst && swellingPressure < (to ?? 0) ? swellingPressure : before.stress;
    const from = follows ? seated : null;
    if (from === null || to === null) {
      const end = to === null ? 'end' : 'start';
      cells.flag(row, `The stress at the ${end} of increment ${number} is not known, so it is not used.`);
    }
    const written = voidRatio(cells, row, 'CONS_IVR');
    // Some laboratories repeat the specimen's first void ratio on every row.
    const isRepeat = !isFirst && written?.value === increments[0].startVoidRatio;
    const start = written && !isRepeat ? written : follows ? before.end : null;
    const end = voidRatio(cells, row, 'CONS_INCE');
    const rise = from === null || to === null ? 0 : to - from;
    const implied = start && end && rise !== 0 ? impliedMv(start, end, rise) : null;
    increments.push({
      line: row.line,
      from,
      to,
      isFirstLoading: rise > 0 && (from ?? 0) >= greatest,
      startVoidRatio: start?.value ?? null,
      endVoidRatio: end?.value ?? null,
      ...checkedMv(cells, row, implied, isFirst ? FIRST_MV_AGREEMENT : MV_AGREEMENT),
      // AGS3 has one cv, by no stated method.
      cvLogTime: bounded(cells, row, 'CONS_CVLG', CV) ?? bounded(cells, row, 'CONS_INCV', CV),
      cvRootTime: bounded(cells, row, 'CONS_CVRT', CV),
    });
    greatest = Math.max(greatest, to ?? 0);
    before = { number, stress: to, end };
  }
  return increments;
}

function unitWeightOf(cells: Cells, row: Row): number | null {
  const saturation = cells.number(row, 'CONG_SATR');
  if (saturation === null || (saturation >= 0 && saturation <= MOST_SATURATION)) {
    return bounded(cells, row, 'CONG_BDEN', DENSITY);
  }
  const doubt = "so the specimen's density, water content and void ratio cannot all be right";
  cells.flag(row, `CONG_SATR of ${saturation} % is impossible, ${doubt}. Its density is left out.`);
  return null;
}

export function readTests(cells: Cells, holes: Hole[]): OedometerTest[] {
  const find = holeFinder(holes);
  const specimens = new Map<string, { first: Row; depth: number | null; general?: Row; rows: Row[] }>();
  for (const row of [...cells.rows('CONG', ['LOCA_ID']), ...cells.rows('CONS', ['LOCA_ID'])]) {
    const [top, depth] = ['SAMP_TOP', 'SPEC_DPTH'].map((heading) => cells.number(row, heading, 'length'));
    const names = ['LOCA_ID', 'SAMP_REF', 'SAMP_TYPE', 'SAMP_ID', 'SPEC_REF'].map((each) =>
      cells.text(row, each),
    );
    const key = JSON.stringify([top, depth, names]).toUpperCase();
    const specimen = specimens.get(key) ?? { first: row, depth: depth ?? top, rows: [] };
    specimens.set(key, specimen);
    if (row.group.name === 'CONS') specimen.rows.push(row);
    else if (specimen.general) cells.flag(row, 'The specimen is listed twice. This row is left out.');
    else specimen.general = row;
  }
  return [...specimens.values()].map(({ first, depth, general, rows }) => {
    const name = cells.text(first, 'LOCA_ID');
    const hole = find(name);
    if (depth === null || depth < 0 || depth > (hole?.strata.at(-1)?.base ?? -1)) {
      cells.flag(first, `The specimen from ${quote(name)} lies in no logged stratum, so it is not used.`);
    }
    if (rows.length === 0) cells.flag(first, `The specimen from ${quote(name)} has no increments in CONS.`);
    return {
      line: first.line,
      hole: hole?.name ?? name,
      depth,
      unitWeight: general ? unitWeightOf(cells, general) : null,
      increments: incrementsOf(cells, rows, general),
    };
  });
}
