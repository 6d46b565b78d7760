import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { refresh } from '../../../scripts/parts.mjs';
import { appPaths } from '../../../src-main/paths';
import { ProjectStore } from '../../../src-main/store/project-store';
import { overloadedSpecimen } from '../../staged-models';
import { clayModel, root, scratchFolder } from '../support';

const cli = join(dirname(appPaths().worker), 'cli.js');
beforeAll(() => refresh('main'));

function setUp(model = clayModel()) {
  const cwd = scratchFolder();
  const options = { cwd, env: { ...process.env, OEDO_HOME: join(cwd, 'home') } };
  const write = (name, content) => writeFileSync(join(cwd, name), JSON.stringify(content));
  write('model.json', model);
  return {
    write,
    project: join(cwd, 'job.oedo'),
    oedo: (...args) => spawnSync(process.execPath, [cli, ...args], { ...options, encoding: 'utf8' }),
    start: (...args) => spawn(process.execPath, [cli, ...args], options),
  };
}

describe('oedo run', () => {
  it("prints Terzaghi's settlements as JSON, and nothing else", () => {
    const { status, stdout, stderr } = setUp().oedo('run', 'model.json', '--json');
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    const { times, probes } = JSON.parse(stdout);
    expect(times).toEqual([19.7, 84.8, 2000]);
    [0.05, 0.09, 0.1].forEach((exact, i) =>
      expect(Math.abs(probes.surface.settlement[i] - exact)).toBeLessThan(0.001),
    );
  });

  it('prints and keeps what a run reached before it broke down', () => {
    const { oedo, project } = setUp(overloadedSpecimen());
    const tables = oedo('run', 'model.json');
    expect(tables.status).toBe(1);
    expect(tables.stdout).toMatch(/At the end of each stage\n(.*\n){3} +Half +0 +0 /);
    expect(tables.stdout).toMatch(/The run broke down.*\n +Stage +Whole\n/);
    expect(tables.stdout).not.toContain('NaN');
    expect(tables.stderr).toMatch(/^error: .*Whole/m);

    const stored = oedo('run', 'model.json', '--json', '-o', 'job.oedo');
    expect(stored.status).toBe(1);
    // An unconfined specimen carries twice its shear strength.
    expect(JSON.parse(stored.stdout).breakdown.loads.ram).toBeCloseTo(40, -0.5);
    const store = ProjectStore.open(project, 'read');
    expect(store.runs.details(1)).toMatchObject({
      status: 'failed',
      summary: { stages: [{ name: 'Half' }] },
    });
    store.close();
  });

  it('cross-checks by a second formulation, and stores both runs', () => {
    const { oedo, project } = setUp(
      clayModel({ accuracy: 0.05, probes: [{ name: 'middle', at: [0.5, -5] }] }),
    );
    const { status, stdout } = oedo('run', 'model.json', '--json', '--cross-check', '-o', 'job.oedo');
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      method: { formulation: 'taylor-hood' },
      crossCheck: { agreement: 'agree', summary: { method: { formulation: 'four-field' } } },
    });
    const store = ProjectStore.open(project, 'read');
    expect(store.runs.list()).toMatchObject([{ checkedRunId: null }, { checkedRunId: 1, outOfDate: false }]);
    store.close();
    expect(oedo('run', 'model.json', '--cross-check', 'taylor-hood')).toMatchObject({
      status: 2,
      stdout: '',
    });
  });

  it('warns when a cross-check shows that the steps are too long', () => {
    const time = { outputs: [20], steps: 1, scheme: 'backward-euler' };
    const { status, stdout, stderr } = setUp(clayModel({ accuracy: 0.03, time })).oedo(
      'run',
      'model.json',
      '--cross-check',
    );
    expect(status).toBe(0);
    expect(stdout).toMatch(
      /^Formulation: Taylor-Hood$[^]*^Cross-check by Four fields[^]*surface +Settlement, mm +20 /m,
    );
    expect(stdout.match(/^\*\*\* ACCURACY NOT MET.* 3 %/gm)).toHaveLength(2);
    expect(stderr).toMatch(/^warning: .*at least one of them misses the accuracy of 3 %/m);
  });

  it('prints a table with units', () => {
    const { stdout } = setUp().oedo('run', 'model.json');
    expect(stdout).toMatch(/Probe: surface\n.*Settlement.*\n +days +mm +mm +kPa\n/);
    expect(stdout).toMatch(/\n +2000 +100\.0 ± 0\.\d +0(\.0 ± 0\.1)? +0\n/);
    expect(stdout).toMatch(/By settlement.*By excess pore pressure/);
    expect(stdout).toMatch(/Reactions: .*\n.*\n.*kN per m/);
    // The water squeezed out is the volume that the layer has lost.
    expect(stdout).toMatch(/Water out so far\n +days +m³ per m\n(.*\n){3} +2000 +0\.1000\n/);
    expect(stdout).toMatch(/Final settlement +100\.0 ± 0\.\d mm/);
    expect(stdout).toMatch(/Check +\d+ .*\n +Result +\d+ [^]*Estimated error +[\d.]+ %, within the/);
    expect(stdout).toMatch(/It does not cover the soil parameters\.\n$/);
  });

  it('adds to a project, and solves its scenarios by name', () => {
    const { oedo, write, project } = setUp();
    write('heavy.json', clayModel({ loads: [{ on: 'top', pressure: 200 }] }));
    for (const file of ['model.json', 'heavy.json', 'job.oedo'])
      expect(oedo('run', file, '-o', 'job.oedo').status).toBe(0);
    const store = ProjectStore.open(project, 'read');
    expect(store.scenarios().map((scenario) => scenario.name)).toEqual(['model', 'heavy']);
    expect(store.runs.list()).toMatchObject([1, 2, 1].map((scenarioId) => ({ scenarioId, status: 'done' })));
    store.close();

    const before = readFileSync(project);
    expect(
      JSON.parse(oedo('run', 'job.oedo', '--scenario', 'heavy', '--json').stdout).finalSettlement,
    ).toBeCloseTo(0.2, 4);
    expect(oedo('run', 'job.oedo', '--scenario', 'light').stderr).toMatch(/It has "model", "heavy"/);
    expect(readFileSync(project).equals(before)).toBe(true);
  });

  it('leaves a foreign file alone', () => {
    const { oedo, write, project } = setUp();
    write('job.oedo', 'a letter');
    expect(oedo('run', 'model.json', '-o', 'job.oedo').status).toBe(2);
    expect(readFileSync(project, 'utf8')).toBe('"a letter"');
  });

  it('names a bad field and creates no project', () => {
    const { oedo, project } = setUp(clayModel({ materials: { clay: { E: 1000, nu: 0.7, k: 1 } } }));
    const { status, stdout, stderr } = oedo('run', 'model.json', '-o', 'job.oedo');
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toMatch(/^error: materials\.clay\.nu: .*\n$/);
    expect(existsSync(project)).toBe(false);
  });

  it('prints a long summary whole, and ends quietly when the reader leaves', async () => {
    const probes = Array.from({ length: 200 }, (_, i) => ({ name: `p${i}`, at: [0.5, -i / 20] }));
    const { oedo, start } = setUp(clayModel({ probes, mesh: { grid: [1, 10] } }));
    const { stdout } = oedo('run', 'model.json', '--json');
    expect(stdout.length).toBeGreaterThan(65536);
    expect(Object.keys(JSON.parse(stdout).probes)).toHaveLength(200);

    const child = start('run', 'model.json', '--json');
    child.stdout.destroy();
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    expect(await once(child, 'close')).toEqual([0, null]);
    expect(stderr).not.toMatch(/EPIPE/);
  });

  it.runIf(process.platform !== 'win32')('stores a run stopped by Ctrl-C as cancelled', async () => {
    const { start, project } = setUp(
      clayModel({ mesh: { grid: [40, 100] }, time: { outputs: [100], steps: 5000 } }),
    );
    const child = start('run', 'model.json', '-o', 'job.oedo');
    const closed = once(child, 'close');
    await vi.waitUntil(() => existsSync(project) && readFileSync(project).includes('$array'), {
      timeout: 60_000,
    });
    child.kill('SIGINT');
    expect(await closed).toEqual([130, null]);
    const store = ProjectStore.open(project, 'read');
    expect(store.runs.list()).toMatchObject([{ status: 'cancelled' }]);
    store.close();
  });
});

it.each([
  [['run'], /missing required argument/],
  [['run', 'absent.json'], /absent.json: there is no such file/],
  [['run', 'model.json', '--jsno'], /unknown option/],
  [['run', 'model.json', 'other.json'], /too many arguments/],
  [['run', 'model.json', '-o', 'model.json'], /must end in .oedo/],
  [['run', 'model.json', '-o', 'absent/job.oedo'], /no such file or folder/],
  [['rnu', 'model.json'], /Did you mean "run"/],
  [['serve', '--port', 'http'], /whole number/],
  [['verify', 'nobody'], /Choose from .*terzaghi/],
])('exits 2 for %j, with no stack trace', (args, message) => {
  const { status, stdout, stderr } = setUp().oedo(...args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

it('prints its version and its help', () => {
  const { oedo } = setUp();
  const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  expect(oedo('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(oedo('--help')).toMatchObject({ status: 0, stdout: expect.stringMatching(/run.*verify.*serve/s) });
});
