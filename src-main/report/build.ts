/** Puts a report's content together from a run, in the order of `REPORT_SECTIONS`. */
import { Quantities } from '../../src-solver/figures/quantities';
import {
  REPORT_SECTIONS,
  type ReportOptions,
  type ReportSection,
} from '../../src-solver/figures/report-options';
import { formatProblem } from '../../src-solver/model/problems';
import { checkModel, readModel } from '../../src-solver/model/read';
import { OEDO_VERSION } from '../version';
import { paragraph, present } from './blocks';
import type { Block, Report, Section } from './content';
import type { Context, ReportSource } from './context';
import { chartBlocks } from './sections/charts';
import { contourBlocks } from './sections/contours';
import { coverOf } from './sections/cover';
import { designBlocks } from './sections/design';
import { meshBlocks } from './sections/mesh';
import { methodBlocks } from './sections/method';
import { monitoringBlocks } from './sections/monitoring';
import { cautionOf, recordBlocks, runWarnings, SHORT_HASH, warningBlocks } from './sections/record';
import { siteBlocks } from './sections/site';
import { soilBlocks } from './sections/soils';
import { studyBlocks } from './sections/study';
import { summaryBlocks } from './sections/summary';
import { tableBlocks } from './sections/tables';
import { worksBlocks } from './sections/works';

/** A section that has no blocks is left out. */
const WRITERS: Record<ReportSection, (context: Context) => Block[] | Promise<Block[]>> = {
  summary: summaryBlocks,
  site: siteBlocks,
  soils: soilBlocks,
  works: worksBlocks,
  method: methodBlocks,
  mesh: meshBlocks,
  contours: contourBlocks,
  charts: chartBlocks,
  tables: tableBlocks,
  design: designBlocks,
  study: studyBlocks,
  monitoring: monitoringBlocks,
};

function contextOf(source: ReportSource, options: ReportOptions): Context {
  const { details } = source.run;
  // Readings and design targets may be added after a run without putting it out of date.
  const faults = details.outOfDate ? [] : checkModel(source.scenario.model).errors;
  const input = details.outOfDate || faults.length > 0 ? details.model : source.scenario.model;
  const { model, terrain, warnings } = readModel(input);
  const setAside = faults.map(
    (fault) =>
      `The design and the readings are reported as they stood when the run was solved, since the model now has an error. ${formatProblem(fault)}`,
  );
  return {
    ...source,
    options,
    units: new Quantities(options.units),
    input,
    model,
    terrain,
    summary: details.summary,
    warnings: [...runWarnings(source), ...warnings.map(formatProblem), ...setAside],
  };
}

function ownSections({ texts }: ReportOptions, place: ReportSection | undefined): Section[] {
  return texts
    .filter(({ after, text }) => after === place && text.trim())
    .map(({ title, text }) => ({
      title: title.trim() || 'Notes',
      blocks: text
        .trim()
        .split(/\s*\n\s*/)
        .map(paragraph),
    }));
}

function numbered(sections: Section[]): Section[] {
  const counts = { table: 0, figure: 0 };
  const withNumber = (block: Block): Block => {
    if (block.type !== 'table' && block.type !== 'figure') return block;
    const name = block.type === 'table' ? 'Table' : 'Figure';
    return { ...block, caption: `${name} ${++counts[block.type]}. ${block.caption}` };
  };
  return sections.map((section, i) => ({
    ...section,
    title: `${i + 1}. ${section.title}`,
    blocks: section.blocks.map(withNumber),
  }));
}

export async function buildReport(source: ReportSource, options: ReportOptions): Promise<Report> {
  const context = contextOf(source, options);
  const names = Object.keys(REPORT_SECTIONS) as ReportSection[];
  const written = new Map<ReportSection, Block[]>();
  // The summary counts the warnings of the others, so it is written last.
  for (const name of [...names.filter((name) => name !== 'summary'), 'summary' as const]) {
    if (!options.omitted.includes(name)) written.set(name, await WRITERS[name](context));
  }
  const sections = [
    ...names.flatMap((name) => [
      { title: REPORT_SECTIONS[name], alone: name === 'summary', blocks: written.get(name) ?? [] },
      ...ownSections(options, name),
    ]),
    ...ownSections(options, undefined),
    { title: 'Warnings', blocks: warningBlocks(context) },
    { title: 'Record of the calculation', blocks: recordBlocks(context) },
  ];
  const cover = coverOf(context);
  const { modelHash } = source.run.details;
  return {
    paper: options.paper,
    cover,
    header: present([
      source.job.jobNumber,
      cover.title,
      options.revision && `Revision ${options.revision}`,
    ]).join(' · '),
    footer: `Oedo ${OEDO_VERSION} · Model ${modelHash.slice(0, SHORT_HASH)}`,
    caution: cautionOf(source),
    sections: numbered(sections.filter(({ blocks }) => blocks.length > 0)),
  };
}
