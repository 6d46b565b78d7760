import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { refresh } from '../../../scripts/parts.mjs';
import { appPaths } from '../../../src-main/paths';
import { ProjectStore } from '../../../src-main/store/project-store';
import { solve } from '../../../src-solver/analysis/solve';
import { REPORT_SECTIONS } from '../../../src-solver/figures/report-options';
import { clayModel, scratchFolder } from '../support';
import { readDocx, readPdf } from './read-back';

const MODEL = clayModel({ accuracy: 0.05, title: '黏土 layer', probes: [{ name: 'middle', at: [0.5, -5] }] });
const NUMBER = String.raw`(−?[\d.]+)(?: ± [\d.]+)?`;

/** The built command, which must find its fonts from another folder. */
function written(name) {
  const folder = scratchFolder();
  const store = ProjectStore.create(join(folder, 'job.oedo'), 'Base', MODEL);
  const omitted = Object.keys(REPORT_SECTIONS).filter((key) => !['summary', 'tables'].includes(key));
  store.setReportOptions({ ...store.reportOptions(), omitted });
  store.close();
  const command = [join(dirname(appPaths().worker), 'cli.js'), 'report', 'job.oedo', '-o', name];
  const { stderr } = spawnSync(process.execPath, command, { cwd: folder, encoding: 'utf8' });
  expect(stderr).toContain(`Wrote ${name}`);
  return readFileSync(join(folder, name));
}

/** Within half a unit of the last figure that is printed. */
function expectPrinted(text, value) {
  expect(Number(text.replace('−', '-'))).toBeCloseTo(value, text.split('.')[1]?.length ?? 0);
}

const READERS = {
  pdf: async (bytes) => (await readPdf(bytes)).flatMap(({ lines }) => lines),
  docx: (bytes) =>
    readDocx(bytes)
      .paragraphs()
      .map(({ text }) => text),
};

describe('a report of a real run', () => {
  let summary;
  beforeAll(async () => {
    await refresh('main');
    summary = solve(MODEL);
  });

  it.each(['pdf', 'docx'])("has the numbers of the run's summary in the %s", async (format) => {
    const text = (await READERS[format](written(`report.${format}`))).join(' ').replace(/\s+/g, ' ');
    expect(text).toContain('黏土 layer');

    const [, final] = text.match(new RegExp(`Final settlement ${NUMBER} mm`));
    expectPrinted(final, 1000 * summary.finalSettlement);
    expect(Number(final)).toBeCloseTo(100, 0);

    const results = text.slice(text.indexOf('Results at probe "middle"'));
    const { settlement, excessPorePressure } = summary.probes.middle;
    expect(summary.times).toHaveLength(3);
    summary.times.forEach((time, i) => {
      const row = results.match(new RegExp(` ${time} ${NUMBER} ${NUMBER} ${NUMBER} `));
      expectPrinted(row[1], 1000 * settlement[i]);
      expectPrinted(row[3], excessPorePressure[i]);
    });
  });
});
