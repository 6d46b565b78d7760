import { expect, test } from 'vitest';
import { splitTyped, withExtension } from '../../src-renderer/files/paths';

const unix = { path: '/jobs', separator: '/' };
const windows = { path: 'C:\\jobs', separator: '\\' };

test.each([
  ['a.oedo', unix, '/jobs/', 'a.oedo'],
  ['/a.oedo', unix, '/', 'a.oedo'],
  ['..', unix, '/jobs/..', ''],
  ['quay/a', windows, 'C:\\jobs\\quay\\', 'a'],
  ['D:\\a.oedo', windows, 'D:\\', 'a.oedo'],
])('%s is split into a folder and a name', (typed, here, folder, name) => {
  expect(splitTyped(typed, here)).toEqual({ folder, name });
});

test('the extension is added only where it is missing', () => {
  const filters = [{ name: 'Project', extensions: ['oedo'] }];
  expect(['rev 1.2', 'A.OEDO'].map((name) => withExtension(name, filters))).toEqual([
    'rev 1.2.oedo',
    'A.OEDO',
  ]);
});
