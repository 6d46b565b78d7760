// The back-analysis in the built worker and on the command line.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, it, vi } from 'vitest';
import { refresh } from '../../scripts/parts.mjs';
import { appPaths } from '../../src-main/paths';
import { errorsFrom, syntheticSite, TRUTH } from '../../src-solver/verification/back-analysis';
import { scratchFolder, startServices } from './support';

beforeAll(() => refresh('main'));
const site = syntheticSite(errorsFrom(0, 0));

it('reports its progress, and can be cancelled', async () => {
  const { api, events } = startServices(scratchFolder(), appPaths().worker);
  const slow = api.fitReadings({ ...site, method: undefined });
  await vi.waitUntil(() => events.some(({ type }) => type === 'fit-progress'), { timeout: 60_000 });
  await api.cancelFit();
  expect(await slow).toBeNull();
});

it('prints the fit and writes the fitted model', () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'site.json'), JSON.stringify(site));
  const args = [
    join(dirname(appPaths().worker), 'cli.js'),
    'forecast',
    'site.json',
    '--fit',
    '--out',
    'fitted.json',
  ];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  expect(status).toBe(0);
  expect(stdout).toMatch(/The surcharge may come off on day 9\d/);
  const { materials } = JSON.parse(readFileSync(join(cwd, 'fitted.json'), 'utf8'));
  expect(materials.clay.Eoed / TRUTH.Eoed).toBeCloseTo(1, 1);
});
