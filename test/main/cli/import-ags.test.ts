import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { importFile } from '../../../src-main/cli/import';
import { group, SITE } from '../import/ags-files';

test('oedo import knows an AGS file by its content, prints it and writes its model', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'oedo-ags-'));
  const [out, err] = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockReturnValue(true),
  );
  onTestFinished(() => {
    out.mockRestore();
    err.mockRestore();
    rmSync(folder, { recursive: true });
  });
  const [file, output] = [join(folder, 'site.txt'), join(folder, 'model.json')];
  writeFileSync(file, group('PROJ', 'PROJ_NAME', '', 'Marsh Lane') + SITE);
  await importFile(file, { json: true, output });
  const printed = JSON.parse(String(out.mock.lastCall?.[0]));
  expect(printed).toMatchObject({
    kind: 'ags',
    groups: { PROJ: 1, LOCA: 2, GEOL: 4, CONS: 5 },
    holes: [{ name: 'BH1' }, { name: 'BH2', strata: [{ base: 5 }] }],
    tests: [{ hole: 'BH1', depth: 5 }],
    flags: [],
  });
  expect(printed.warnings).toContain('"Dense sand" needs mv and cv, which no test gives.');
  expect(JSON.parse(readFileSync(output, 'utf8'))).toMatchObject({
    title: 'Marsh Lane',
    boreholes: [{ x: -25 }, { x: 25 }],
  });
});
