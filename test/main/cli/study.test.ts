import { spawnSync } from 'node:child_process';
import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { refresh } from '../../../scripts/parts.mjs';
import { gatherCases, readManifest } from '../../../src-main/cli/study-files';
import { appPaths } from '../../../src-main/paths';
import { ProjectStore } from '../../../src-main/store/project-store';
import { overloadedSpecimen } from '../../staged-models';
import { clayModel, scratchFolder } from '../support';

const cli = join(dirname(appPaths().worker), 'cli.js');
beforeAll(() => refresh('main'));

function setUp(model) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'model.json'), JSON.stringify(model));
  return { cwd, oedo: (...args) => spawnSync(process.execPath, [cli, ...args], { cwd, encoding: 'utf8' }) };
}

it('gives the percentiles of a settlement that goes as 1/E, and stores them', () => {
  const study = {
    parameters: [{ path: 'materials.clay.E', distribution: 'lognormal', cov: 0.3 }],
    samples: 20,
  };
  const { cwd, oedo } = setUp(clayModel({ study, mesh: { grid: [1, 8] } }));
  const { status, stdout } = oedo('study', 'model.json', '--json', '--jobs', '1', '-o', 'job.oedo');
  expect(status).toBe(0);
  const { percentiles, tornado, cases } = JSON.parse(stdout);
  // 0.1 m·exp(σ·z), with σ² = ln 1.09. A percentile lies within the strata on either side of it, 5 % wide.
  const exact = (z) => 0.1 * Math.exp(Math.sqrt(Math.log(1.09)) * z);
  const strata = { p10: [-1.645, -1.282, -1.036], p50: [-0.126, 0, 0.126], p90: [1.036, 1.282, 1.645] };
  for (const [name, [below, z, above]] of Object.entries(strata)) {
    const { value, confidence } = percentiles.finalSettlement[name];
    expect(value).toBeGreaterThan(exact(below));
    expect(value).toBeLessThan(exact(above));
    expect(confidence[0] ?? 0).toBeLessThan(exact(z));
    expect(confidence[1] ?? 1).toBeGreaterThan(exact(z));
  }
  expect(tornado[0].low.outcome).toBeCloseTo(exact(1.28155), 5);
  const store = ProjectStore.open(join(cwd, 'job.oedo'), 'read');
  expect(store.studies.get(1).study.cases).toEqual(cases);
  store.close();
});

it('gathers what it would have solved, a collapse too, and names the unsound results', async () => {
  const model = overloadedSpecimen();
  const [soil, { su }] = Object.entries(model.materials)[0];
  const { cwd, oedo } = setUp({
    ...model,
    study: { parameters: [{ path: `materials.${soil}.su`, low: 0, high: 10 * su }] },
  });
  const file = (i, ending = '.result.json') => join(cwd, 'cases', `case-000${i}${ending}`);
  expect(oedo('study', 'model.json', '--write', 'cases').status).toBe(0);
  // Windows PowerShell redirects to UTF-16.
  for (const i of [0, 2])
    writeFileSync(file(i), `\ufeff${oedo('run', file(i, '.json'), '--json').stdout}`, 'utf16le');
  const direct = oedo('study', 'model.json', '--json', '--jobs', '2');
  expect(JSON.parse(direct.stdout).cases.map(({ status }) => status)).toEqual([
    'breakdown',
    'invalid',
    'solved',
  ]);
  expect(direct.stderr).toMatch(/1 of 3 cases \(case 0\) broke down/);
  expect(oedo('study', '--gather', 'cases', '--json')).toMatchObject({ status: 0, stdout: direct.stdout });

  const { plan } = await readManifest(join(cwd, 'cases'));
  const reasons = async () =>
    (await gatherCases(join(cwd, 'cases'), plan)).cases.map(({ reason }) => reason).join('\n');
  copyFileSync(file(2), file(0));
  writeFileSync(file(2), readFileSync(file(2)).subarray(0, 200));
  expect(await reasons()).toMatch(
    /0000.result.json is the result of another model[^]*0002.result.json is damaged/,
  );
  rmSync(file(2));
  expect(await reasons()).toContain('case-0002.result.json is missing');
});
