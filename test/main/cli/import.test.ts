import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { importFile } from '../../../src-main/cli/import';

test('oedo import names the flags that settle a table, and then prints it', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'oedo-import-'));
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  onTestFinished(() => {
    write.mockRestore();
    rmSync(folder, { recursive: true });
  });
  const file = join(folder, 'plates.csv');
  writeFileSync(file, 'Date;SP1 (mm)\n03/04/2015;1,5\n04/04/2015;2\nTotal;3,5\n');
  await expect(importFile(file, {})).rejects.toThrow(
    /--dates dmy for 3 April 2015[^]*Line 4, column 1[^]*--skip 4/,
  );
  await importFile(file, { json: true, dates: 'dmy', skip: [4] });
  expect(JSON.parse(String(write.mock.lastCall?.[0]))).toMatchObject({
    kind: 'table',
    columns: [{ kind: 'date' }, { name: 'SP1', unit: 'mm' }],
    rows: [
      ['2015-04-03', 1.5],
      ['2015-04-04', 2],
    ],
    source: { lines: [2, 3], skipped: [{ line: 4, reason: 'as asked' }] },
  });
});
