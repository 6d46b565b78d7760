import { afterEach, expect, it, vi } from 'vitest';
import { isDrawing, printDxf } from '../../../src-main/cli/import-dxf';
import { dxf, STRATA } from '../import/dxf-files';

afterEach(() => vi.restoreAllMocks());

async function printed(unit: number, options: Parameters<typeof printDxf>[1]) {
  const source = { name: 'section.txt', content: Buffer.from(dxf(STRATA, { unit })) };
  expect(isDrawing(source)).toBe(true);
  vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  await printDxf(source, { json: true, ...options });
  return JSON.parse(String(write.mock.calls[0][0]));
}

it('prints the regions of a drawing, with the layers as they are mapped', async () => {
  const { section, ...rest } = await printed(6, { base: -14, layer: ['peat=ignore'] });
  expect(rest).toMatchObject({ kind: 'dxf', entities: { LWPOLYLINE: 3, LINE: 2 }, problems: [] });
  expect(section.regions).toMatchObject([
    { area: 72 },
    { area: expect.closeTo(147.5, 1) },
    { area: expect.closeTo(392.5, 1) },
    { area: 300 },
  ]);
});

it('prints the lines of a drawing with no unit, and makes no model of them', async () => {
  expect(await printed(0, {})).toMatchObject({
    section: null,
    problems: [expect.stringContaining('--unit')],
  });
  await expect(printed(0, { output: 'model.json' })).rejects.toThrow('--unit');
});
