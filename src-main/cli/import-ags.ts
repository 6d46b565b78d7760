/** `oedo import` for an AGS file, with the choices that the dialog starts from. */
import {
  ASSUMED_NU,
  emptyModel,
  missingValues,
  suggestedSoil,
  withBoreholes,
  type Soil,
} from '../../src-solver/tables/ags/model';
import { depthOf, planImport, usualChoices, type Plan } from '../../src-solver/tables/ags/plan';
import { shortfallOf, USUAL_RANGE } from '../../src-solver/tables/ags/suggestions';
import type { Site } from '../../src-solver/tables/ags/types';
import { formatCount, listOf, quote } from '../../src-solver/model/wording';
import { Refusal } from '../failure';
import { readAgs } from '../import/ags/read';
import { writeWhole } from '../projects/files';
import { formatFixed, formatTable, NO_VALUE, type Column } from './table';
import { printJson, printLines, printNote, printWarning } from './terminal';

interface AgsOptions {
  json?: boolean;
  encoding?: string;
  output?: string;
}

const MOST_SHOWN = 50;

/** By its extension, or else by its first line in any encoding. */
export function isAgs({ name, content }: { name: string; content: Uint8Array }): boolean {
  const start = String.fromCharCode(...content.subarray(0, 200)).replace(/[\0\x80-\xff]/g, '');
  return /\.ags$/i.test(name) || /^\s*"?(?:GROUP"?[,;\t]"?|\*\*)PROJ\b/i.test(start);
}

function column<T>(
  rows: T[],
  heading: string,
  cell: (row: T) => string | number | undefined,
  alignLeft = false,
): Column {
  return { heading: [heading], cells: rows.map((row) => String(cell(row) ?? NO_VALUE)), alignLeft };
}

function siteLines(site: Site, { soils }: Plan): string[] {
  const [holes, flags] = [site.holes.slice(0, MOST_SHOWN), site.flags.slice(0, MOST_SHOWN)];
  const counts = Object.entries(site.groups).map(([name, count]) => `${name} ${formatCount(count)}`);
  const holeTable = [
    column(holes, 'Hole', ({ name }) => name, true),
    column(holes, 'Easting, m', ({ easting }) => formatFixed(easting, 2)),
    column(holes, 'Northing, m', ({ northing }) => formatFixed(northing, 2)),
    column(holes, 'Level, m', ({ level }) => formatFixed(level, 2)),
    column(holes, 'Depth, m', (hole) => formatFixed(depthOf(hole), 2)),
    column(holes, 'Strata', ({ strata }) => strata.length),
  ];
  const soilTable = [
    column(soils, 'Soil', ({ name }) => name, true),
    column(soils, 'Tests', ({ specimens }) => specimens.length),
    column(soils, 'mv', ({ suggestion }) => suggestedSoil(suggestion).mv ?? 'needed'),
    column(soils, 'cv', ({ suggestion }) => suggestedSoil(suggestion).cv ?? 'needed'),
  ];
  const range = `mv and cv are for ${USUAL_RANGE.addedStress} kPa above the effective overburden stress.`;
  return [
    `${site.fileName}: AGS${site.edition}${site.project.name && `, ${site.project.name}`}`,
    `Rows: ${counts.join(', ')}`,
    ...(holes.length > 0 ? ['', ...formatTable(holeTable)] : []),
    ...(soils.length > 0 ? ['', ...formatTable(soilTable)] : []),
    ...(soils.length > 0 && site.tests.length > 0 ? [`  ${range}`] : []),
    ...(flags.length > 0 ? [''] : []),
    ...flags.map(({ line, message }) => `Line ${line}: ${message}`),
    ...(Math.max(site.holes.length, site.flags.length) > MOST_SHOWN
      ? ['Add --json for every hole and flag.']
      : []),
  ];
}

/** Gives the warnings that go with the model. */
function writeModel(path: string, site: Site, plan: Plan): string[] {
  if (plan.obstacles.length > 0) throw new Refusal(`No model was written. ${plan.obstacles[0]}`);
  const soils = plan.soils.map(({ name, suggestion }): [string, Soil] => [name, suggestedSoil(suggestion)]);
  // With no regions written, the file's boreholes stay in charge of the ground.
  const model = { ...withBoreholes(emptyModel(site, 'plane-strain'), plan, soils), regions: undefined };
  writeWhole(path, `${JSON.stringify(model, null, 2)}\n`);
  printNote([`Wrote ${path}. Add its loads and output times.`, ...plan.notes].join(' '));
  const wanting = soils.flatMap(([name, soil]) => {
    const missing = missingValues(soil);
    return missing.length > 0 ? `${quote(name)} needs ${listOf(missing, 'and')}, which no test gives.` : [];
  });
  return [...plan.warnings, ...wanting, `Poisson's ratio is assumed to be ${ASSUMED_NU}.`];
}

export async function printAgs(name: string, content: Uint8Array, options: AgsOptions): Promise<void> {
  const site = await readAgs(name, content, options.encoding);
  const plan = planImport(site, usualChoices(site, 'plane-strain'));
  const guess = `The file's encoding is not certain. It was read as ${site.encoding}. If its names look wrong, add --encoding.`;
  const warnings = [
    ...(site.encodingGuessed ? [guess] : []),
    ...plan.soils
      .flatMap(({ specimens }) => specimens.filter(shortfallOf))
      .map((each) => `The specimen of line ${each.test.line}: ${shortfallOf(each)}.`),
    ...(options.output === undefined ? [] : writeModel(options.output, site, plan)),
  ];
  warnings.slice(-MOST_SHOWN).forEach(printWarning);
  if (!options.json) return printLines(siteLines(site, plan));
  const { edition, encoding, project, groups, holes, tests, flags } = site;
  const soils = plan.soils.map(({ name, suggestion, specimens }) => ({
    name,
    ...suggestion,
    specimens: specimens.map(({ test, ...values }) => ({ line: test.line, ...values })),
  }));
  printJson({ kind: 'ags', edition, encoding, project, groups, holes, tests, soils, flags, warnings });
}
