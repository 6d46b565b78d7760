import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { buildReport } from '../../../src-main/report/build';
import { reportSource } from '../../../src-main/report/context';
import { openRun } from '../../../src-main/runs/opened-run';
import { ProjectStore } from '../../../src-main/store/project-store';
import { noOutput } from '../../../src-main/store/run-store';
import { solve } from '../../../src-solver/analysis/solve';
import { reportOptionsSchema } from '../../../src-solver/figures/report-options';
import { overloadedSpecimen } from '../../staged-models';
import { clayModel, scratchFolder, startServices } from '../support';

const CLAY = clayModel({ accuracy: 0.03 });
const solved = new Map();

function outputOf(model) {
  const output = noOutput();
  const listener = {
    head: (head) => output.heads.push(head),
    frame: (frame) => output.frames.push(structuredClone(frame)),
    curve: (point) => output.curve.push(point),
    log: (line) => output.log.push(line),
    restart: () => Object.assign(output, { heads: [], frames: [], curve: [] }),
  };
  try {
    return { output, outcome: { status: 'done', summary: solve(model, listener) } };
  } catch ({ name, message, partial }) {
    return {
      output,
      outcome: { status: 'failed', failure: { name, message, problems: [] }, summary: partial },
    };
  }
}

/** A project with one run, which ends as `ending` says. */
function setUp(model = CLAY, ending = (outcome) => outcome) {
  if (!solved.has(model)) solved.set(model, outputOf(model));
  const { output, outcome } = solved.get(model);
  const store = ProjectStore.create(join(scratchFolder(), 'job.oedo'), 'Base', model);
  onTestFinished(() => store.close());
  const id = store.runs.add(1);
  store.runs.append(id, output);
  store.runs.finish(id, ending(outcome), 1);
  const report = (options = {}) =>
    buildReport(
      reportSource(store, store.scenario(1), openRun(store.runs, id)),
      reportOptionsSchema.parse(options),
    );
  return { store, summary: outcome.summary, report };
}

const NO_PICTURES = { omitted: ['site', 'mesh', 'contours', 'charts'] };
const blocksOf = ({ sections }) => sections.flatMap(({ blocks }) => blocks);
const tableOf = (report, name) => blocksOf(report).find(({ caption }) => caption?.includes(name));
const factOf = (report, name) =>
  blocksOf(report)
    .flatMap((block) => (block.type === 'facts' ? block.rows : []))
    .find(([label]) => label === name)[1];
const wordsOf = (report) => JSON.stringify(report, (key, value) => (key === 'drawing' ? undefined : value));

describe('the content of a report', () => {
  it.each([
    ['metric', 'mm', 1e-3],
    ['us', 'in', 0.0254],
  ])("gives the run's settlements and their errors in %s units", async (units, symbol, size) => {
    const { report, summary } = setUp();
    const content = await report({ ...NO_PICTURES, units });
    const { columns, rows } = tableOf(content, 'probe "surface"');
    expect(columns[1]).toMatchObject({ heading: 'Settlement', unit: symbol });
    expect(rows.map(([time]) => Number(time))).toEqual([19.7, 84.8, 2000]);
    rows.forEach(([, cell], i) => {
      const [value, error] = cell.split(' ± ').map((text) => size * Number(text));
      expect(error).toBeGreaterThanOrEqual(summary.errors.probes.surface.settlement[i]);
      expect(Math.abs(value - summary.probes.surface.settlement[i])).toBeLessThanOrEqual(error / 2);
      // Terzaghi: 50 %, 90 % and all of 0.1 m.
      expect(Math.abs(value - [0.05, 0.09, 0.1][i])).toBeLessThan(0.003);
    });
    expect(size * parseFloat(factOf(content, 'Final settlement'))).toBeCloseTo(0.1, 3);
    expect(content.caution).toBeNull();
  });

  it('converts the soil and the load to US units', async () => {
    const content = await setUp().report({ ...NO_PICTURES, units: 'us' });
    expect(tableOf(content, 'Soil parameters').rows).toContainEqual(["Young's modulus E", 'ksf', '208.9']);
    expect(tableOf(content, 'Loads').rows[0]).toContain('2089');
    expect(wordsOf(content)).not.toMatch(/kPa|\bmm\b/);
  });

  it('numbers every section, table and figure in order, and describes only the method that was used', async () => {
    const content = await setUp().report();
    content.sections.forEach(({ title }, i) => expect(title).toMatch(new RegExp(`^${i + 1}\\. `)));
    for (const kind of ['table', 'figure']) {
      const numbers = blocksOf(content).flatMap(({ type, caption }) =>
        type === kind ? parseInt(caption.split(' ')[1]) : [],
      );
      expect(numbers.length).toBeGreaterThan(5);
      expect(numbers).toEqual(numbers.map((_, i) => i + 1));
    }
    expect(wordsOf(content)).toMatch(/Taylor-Hood.*modes of consolidation/);
    expect(wordsOf(content)).not.toMatch(/NaN|undefined|Cam-Clay|Hansbo|Newton/);
  });

  it('says that a run is out of date, and reports the model that was solved', async () => {
    const { store, report } = setUp();
    store.updateScenario(1, { model: { ...CLAY, loads: [{ on: 'top', pressure: 250 }] } });
    const content = await report(NO_PICTURES);
    expect(content.caution).toMatch(/^OUT OF DATE/);
    expect(tableOf(content, 'Loads').rows[0]).toContain('100');
    expect(wordsOf(content)).toContain(store.runs.info(1).modelHash);
  });

  it('takes readings that were added after the run', async () => {
    const { store, report } = setUp();
    const plates = [
      {
        name: 'SP1',
        at: [0.5, 0],
        readings: [
          [10, 0.035],
          [20, 0.05],
        ],
      },
    ];
    store.updateScenario(1, { model: { ...CLAY, monitoring: { plates } } });
    const content = await report(NO_PICTURES);
    expect(content.caution).toBeNull();
    expect(blocksOf(content)).toContainEqual({ type: 'heading', text: 'Settlement plate SP1' });
  });

  it('cautions against a run that was cancelled or misses its accuracy', async () => {
    const cancelled = await setUp(CLAY, () => ({ status: 'cancelled' })).report(NO_PICTURES);
    expect(cancelled.caution).toMatch(/^CANCELLED/);
    const rough = setUp(CLAY, ({ summary }) => ({
      status: 'done',
      summary: { ...summary, estimatedError: 0.08 },
    }));
    expect((await rough.report(NO_PICTURES)).caution).toMatch(/^ACCURACY NOT MET.* 8 %.* 3 %/);
  });

  it('reports how far a run came before it broke down', async () => {
    const content = await setUp(overloadedSpecimen()).report();
    expect(content.caution).toMatch(/^FAILED/);
    expect(factOf(content, 'Broke down')).toMatch(/^In "Whole"/);
    expect(content.sections[0].blocks[0].rows.join()).not.toContain('by settlement');
    expect(wordsOf(content)).not.toMatch(/NaN|undefined/);
  });

  it("places the user's texts and views, and keeps the warnings whatever is left out", async () => {
    const { report } = setUp(CLAY, ({ summary }) => ({
      status: 'done',
      summary: { ...summary, warnings: ['Mind the peat.'] },
    }));
    const content = await report({
      omitted: ['summary', 'site', 'soils', 'works', 'method', 'mesh', 'charts', 'tables'],
      texts: [
        { title: 'Advice', text: 'Wait.' },
        { title: '<Ground>', text: 'Soft.\n\nWet.', after: 'site' },
      ],
      views: [
        { field: 'excessPorePressure', time: 19.7, caption: 'Halfway' },
        { field: 'settlement', time: 5000 },
      ],
    });
    expect(content.sections.map(({ title }) => title)).toEqual([
      '1. <Ground>',
      '2. Contours',
      '3. Advice',
      '4. Warnings',
      '5. Record of the calculation',
    ]);
    expect(content.sections[0].blocks).toHaveLength(2);
    expect(tableOf(content, 'Halfway').caption).toMatch(/Excess pore pressure at 19.7 days$/);
    expect(content.sections[3].blocks[0].items).toEqual([
      'Mind the peat.',
      expect.stringMatching(/left out, since this run does not reach/),
    ]);
  });
});

describe('the report services', () => {
  it('keep the options in the project, and save what they preview', async () => {
    const { store } = setUp();
    store.close();
    const folder = scratchFolder();
    const { api, dialog } = startServices(folder);
    await api.openProject(store.path);
    const options = { ...(await api.getReportOptions()), ...NO_PICTURES, revision: 'P3' };
    await api.setReportOptions(options);
    await expect(api.setReportOptions({ ...options, paper: 'A0' })).rejects.toThrow(/paper/);
    await api.closeProject();
    await api.openProject(store.path);
    expect(await api.getReportOptions()).toEqual(options);

    expect(await api.previewReport(1)).toContain('Revision P3');
    expect(await api.saveReport(1, 'html')).toBeNull();
    dialog.path = join(folder, 'report.html');
    expect(await api.saveReport(1, 'html')).toBe(dialog.path);
    expect(readFileSync(dialog.path, 'utf8')).toContain('Revision P3');
  });
});
