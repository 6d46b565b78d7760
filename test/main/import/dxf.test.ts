import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { Refusal } from '../../../src-main/failure';
import { readDxf } from '../../../src-main/import/dxf/read';
import { interpret } from '../../../src-solver/model/cad/section';
import { boxAround, signedArea } from '../../../src-solver/model/section/plane';
import { dxf, line, polyline, record, STRATA } from './dxf-files';

const read = (content: string | Buffer) => readDxf({ name: 'a.dxf', content: Buffer.from(content) });
const pathsOf = async (...file: Parameters<typeof dxf>) =>
  (await read(dxf(...file))).layers.flatMap(({ paths }) => paths);
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 9));

describe('the DXF reader', () => {
  it('bends bulges anticlockwise, in light and heavy polylines alike', async () => {
    const [light, heavy] = await pathsOf([
      polyline(
        'a',
        [
          [0, 0],
          [2, 0, 1],
        ],
        true,
      ),
      record('POLYLINE', 8, 'a', 70, 1),
      record('VERTEX', 10, 0, 20, 0),
      record('VERTEX', 10, 9, 20, 9, 70, 16),
      record('VERTEX', 10, 2, 20, 0, 42, 1),
      record('SEQEND'),
    ]);
    expect(boxAround(light)).toEqual(near([0, 0, 2, 1]));
    expect(signedArea(light)).toBeCloseTo(Math.PI / 2, 2);
    expect(heavy).toEqual(light);
  });

  it('mirrors what is extruded along -z, except lines', async () => {
    const paths = await pathsOf([
      polyline(
        'a',
        [
          [1, 0],
          [3, 1],
        ],
        false,
        230,
        -1,
      ),
      record('ARC', 8, 'a', 10, 5, 20, 0, 40, 1, 50, 270, 51, 90, 230, -1),
      record('CIRCLE', 8, 'a', 10, 5, 20, 0, 40, 1, 230, -1),
      [...line('a', 1, 0, 3, 1), 230, -1],
    ]);
    const boxes = [
      [-3, 0, -1, 1],
      [-6, -1, -5, 1],
      [-6, -1, -4, 1],
      [1, 0, 3, 1],
    ];
    expect(paths.map((path) => boxAround(path))).toEqual(boxes.map(near));
  });

  it('places nested blocks, whose layer 0 is that of the insert', async () => {
    const blocks = [
      ...[record('BLOCK', 2, 'inner', 10, 1, 20, 0), line('0', 1, 0, 2, 0), record('ENDBLK')],
      ...[record('BLOCK', 2, 'outer'), record('INSERT', 2, 'INNER', 10, 1, 41, 3), record('ENDBLK')],
    ];
    const insert = record('INSERT', 8, 'clay', 2, 'outer', 10, 10, 20, 20, 50, 90, 71, 2, 45, 5);
    expect((await read(dxf([insert], { blocks }))).layers).toMatchObject([
      {
        name: 'clay',
        paths: [
          [near([10, 21]), near([10, 24])],
          [near([5, 21]), near([5, 24])],
        ],
      },
    ]);
  });

  it('counts and names what it skips', async () => {
    const blocks = [record('BLOCK', 2, 'loop'), record('INSERT', 2, 'loop'), record('ENDBLK')];
    const entities = [record('SPLINE', 8, 'a'), record('SPLINE', 8, 'a'), [...line('b', 0, 0, 1, 1), 67, 1]];
    const inserts = [record('INSERT', 2, 'loop'), record('INSERT', 2, 'lost')];
    expect((await read(dxf([...entities, ...inserts], { blocks }))).skipped).toMatchObject([
      { type: 'SPLINE', layer: 'a', count: 2 },
      { type: 'LINE', reason: 'in paper space' },
      { type: 'INSERT', reason: expect.stringContaining('holds itself') },
      { type: 'INSERT', reason: expect.stringContaining('"lost" is not in this file') },
    ]);
  });

  it('takes z for the level of a section that stands upright, and ignores a frozen layer', async () => {
    const tables = [record('LAYER', 2, 'A', 70, 1)];
    const drawing = await read(dxf([[...line('a', 0, 7, 10, 7), 30, 2, 31, 3]], { tables }));
    expect(drawing.layers[0].paths).toEqual([
      [
        [0, 2],
        [10, 3],
      ],
    ]);
    expect(interpret(drawing).roles).toEqual(['ignore']);
  });

  it.each([
    ['Глина', 'Глина', 'ANSI_1251', 'cp1251'],
    ['淤泥', '淤泥', 'ANSI_936', 'gbk'],
    ['Argile é', 'Argile é', 'ANSI_1252', 'utf8'],
    ['Argile é', 'Argile é', 'ANSI_1252', 'utf16'],
    ['Ił', 'I\\U+0142', 'ANSI_1252', 'ascii'],
    ['中', '\\M+5D6D0', 'ANSI_1252', 'ascii'],
  ])('reads the layer %s, written %s under %s in %s', async (name, written, page, encoding) => {
    const drawing = await read(iconv.encode(dxf([line(written, 0, 0, 1, 1)], { page }), encoding));
    expect(drawing.layers[0].name).toBe(name);
  });

  it.each([
    ['AutoCAD Binary DXF\r\n\x1a\0', /binary DXF/],
    ['AC1032\0\0\0', /DWG/],
    ['a,b\n1,2\n', /not a DXF/],
    [dxf(STRATA).slice(0, -40), /cut short/],
    [dxf([record('LINE', 10, '1.#QNAN')]), /line 38: "1.#QNAN"/],
    [
      dxf([record('INSERT', 2, 'b', 70, 30000, 71, 30000)], { blocks: [record('BLOCK', 2, 'b')] }),
      /too many/,
    ],
  ])('refuses file %# and says why', async (content, message) => {
    await expect(read(content)).rejects.toThrow(message);
  });

  it('gives a result or a refusal for any damage', async () => {
    const lines = dxf(STRATA).split('\r\n');
    const value = fc.oneof(
      fc.constantFrom('', '0', '10', '42', '-1', '1e15', '1e-300', 'INSERT', 'POLYLINE', 'ARC', 'ENDSEC'),
      fc.integer({ min: -99, max: 99 }).map(String),
      fc.string(),
    );
    const edits = fc.array(fc.tuple(fc.nat(lines.length - 1), value), { maxLength: 3 });
    const property = fc.asyncProperty(edits, async (changes) => {
      const text = changes.reduce((all, [i, text]) => all.with(i, text), lines).join('\n');
      const outcome = await read(text).catch((error) => error);
      if (outcome instanceof Error) return void expect(outcome).toBeInstanceOf(Refusal);
      const { section, problem } = interpret(outcome, { unit: 'm' });
      expect(section ?? problem).toBeTruthy();
    });
    await fc.assert(property, { seed: 9, numRuns: 200 });
  });
});
