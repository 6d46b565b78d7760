import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { refresh } from '../../../scripts/parts.mjs';
import { appPaths } from '../../../src-main/paths';
import { ProjectStore } from '../../../src-main/store/project-store';
import { clayModel, scratchFolder } from '../support';

const cli = join(dirname(appPaths().worker), 'cli.js');
beforeAll(() => refresh('main'));

const oedo = (cwd, ...args) => spawnSync(process.execPath, [cli, ...args], { cwd, encoding: 'utf8' });

describe('oedo report', () => {
  it('solves a project that has no run, with its own details and options, and leaves it unchanged', () => {
    const folder = scratchFolder();
    const store = ProjectStore.create(join(folder, 'job.oedo'), 'Base', clayModel({ accuracy: 0.05 }));
    store.updateDetails({ client: 'Harbour Board' });
    store.setReportOptions({ ...store.reportOptions(), revision: 'C2' });
    store.close();
    const before = readFileSync(join(folder, 'job.oedo'));

    expect(oedo(folder, 'report', 'job.oedo', '-o', 'out.html', '--units', 'us').status).toBe(0);
    const html = readFileSync(join(folder, 'out.html'), 'utf8');
    expect(html).toContain('Harbour Board');
    expect(html).toContain('Revision C2');
    // 0.1 m is 3.937 in.
    expect(html).toMatch(/3\.9\d* ± [\d.]+ in/);
    expect(readFileSync(join(folder, 'job.oedo')).equals(before)).toBe(true);
    expect(readdirSync(folder).sort()).toEqual(['job.oedo', 'out.html']);
  });

  it('refuses a name that is no report, and writes nothing', () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'model.json'), JSON.stringify(clayModel()));
    const { status, stderr } = oedo(folder, 'report', 'model.json', '-o', 'out.txt');
    expect(status).toBe(2);
    expect(stderr).toContain('must end in .pdf, .docx or .html');
    expect(readdirSync(folder)).toEqual(['model.json']);
  });
});
