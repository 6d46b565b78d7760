import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withPaste } from '../../../src-renderer/profile/paste/layers';
import { readTable, type Suppositions } from '../../../src-renderer/profile/paste/layout';
import { boreholesOf, withFirstBorehole } from '../../../src-renderer/profile/profile';
import { modelSchema, type ModelInput } from '../../../src-solver/model/schema';

const EMPTY = withFirstBorehole({
  version: 1,
  analysis: 'plane-strain',
  materials: {},
  regions: [],
  time: { outputs: [] },
});

function paste(text: string, model = EMPTY, from: number | null = null, columns?: Suppositions['columns']) {
  const table = readTable(text, { lengthUnit: 'm', columns });
  const outcome = 'problem' in table ? table : withPaste(model, table, 0, from);
  return 'problem' in outcome ? outcome.problem : outcome.model;
}

/** Each layer's name, thickness and soil in base units. */
function layersOf(model: ModelInput | string) {
  if (typeof model === 'string') throw new Error(model);
  const soils = modelSchema.shape.materials.parse(model.materials);
  return boreholesOf(model)[0].layers.map((layer) => ({ ...layer, ...soils[layer.material] }));
}

describe('a pasted profile', () => {
  test.each([
    'Soil\tThickness (m)\tE (MPa)\tk (m/s)\nPeat\t1.5\t0.8\t1e-7\nSoft clay\t6\t2.5\t2e-9\n',
    '\uFEFFJob 12, BH3\r\n\r\nK [M/S];SOIL;e [mpa];THICKNESS [M]\r\n1,0E-07;Peat;0,8;1,5\r\n;;;\r\n2,0E-09;Soft clay;2,5;6\r\n',
    'Layer,Description,From,To,E kPa,k cm/s\n1,"Peat",0,"1,5",800,1e-5\n2,"Soft\nclay","1,5","7,5",2500,2e-7',
    'Stratum\tDepth\tE′\tk\n\tm bgl\tMN/m2\t10^-9 m/s\nPeat\t0 - 1.5\t0.8\t100\nSoft clay\t1.5 - 7.5\t2.5\t2',
    'Soil\tTop level (m AOD)\tBase level (m AOD)\tE\tk\nPeat\t2\t0.5\t800 kPa\t1e-7 m/s\nSoft clay\t0.5\t-5.5\t2.5 MPa\t2e-9 m/s',
    'Soil\tDepth to base, cm\tYoung’s modulus in kPa\tPermeability (m/s)\nPeat\t150\t800\t1e-7\nSoft clay\t750\t2 500\t2e-9',
  ])('is read the same however it is laid out: %j', (text) => {
    expect(layersOf(paste(text))).toMatchObject([
      { material: 'Peat', thickness: 1.5, E: 800, k: expect.closeTo(1e-7 * 86400, 12) },
      { material: 'Soft clay', thickness: 6, E: 2500, k: expect.closeTo(2e-9 * 86400, 12) },
    ]);
  });

  test('takes what a laboratory reports, and keeps unlike soils of one name apart', () => {
    const layers = layersOf(
      paste('Soil\tH (ft)\tmv m2/MN\tcv m2/yr\nClay\t10\t0.5\t3.6525\nClay\t5\t0.2\t1'),
    );
    expect(layers).toMatchObject([
      { material: 'Clay', thickness: 3.048, mv: 5e-4, cv: 0.01 },
      { material: 'Clay 2', mv: 2e-4 },
    ]);
  });

  test('marks what it has assumed', () => {
    expect(readTable('Top soil\t1\t5\nClay\t4\t2', { lengthUnit: 'ft' })).toMatchObject({
      columns: [{ role: 'soil' }, { role: 'thickness', unit: 'ft', assumed: true }, { role: null }],
      rows: { length: 2 },
    });
  });

  test('into a cell changes only the cells that it covers', () => {
    const model = paste('Soil\tH (m)\tE (MPa)\nA\t1\t1\nB\t2\t2\nC\t3\t3') as ModelInput;
    expect(layersOf(paste('7,5\n8', model, 1, [{ role: 'E', unit: 'MPa' }]))).toMatchObject([
      { material: 'A', thickness: 1, E: 1000 },
      { material: 'B', thickness: 2, E: 7500 },
      { material: 'C', thickness: 3, E: 8000 },
    ]);
  });

  test.each([
    ['Soil\tThickness\tE\nClay\t5\t3', 'Choose the unit of E′'],
    ['Soil\tThickness\tk x1e-9 (m/s)\nClay\t5\t3', 'Choose the unit of k'],
    ['Soil\tThickness (cubits)\nClay\t5', 'Choose the unit of Thickness'],
    ['Soil\tThickness\tE (kPa)\nClay\t5\t2,500', 'Row 2: under E′, "2,500" can be read in two ways'],
    ['Soil\tFrom\tTo\nA\t0\t2\n\nB\t3\t5', 'Row 4: this layer starts 3 m down'],
    ['Soil\tThickness\tDepth\nA\t2\t2\nB\t3\t6', 'Row 3: one column puts the base 6 m down and another 5 m'],
    ['Soil\tDepth\nA\t0\nB\t3', 'Row 2: the base of this layer is not below its top'],
    ['Soil\tThickness\nA\t2\nB\tdeep', 'Row 3: under Thickness, "deep" is not a number'],
    ['Soil\tThickness\nA\t2\nTotal\t2', 'Row 3: this looks like a total'],
    ['Borehole\tSoil\tThickness\nBH1\tA\t2\nBH2\tA\t3', 'Row 3: another borehole starts here'],
    ['Soil,Thickness\nA,2,5\nB,3', 'Row 2'],
    ['Soil\tThickness (m)', 'headings but no layers'],
    [' \n', 'nothing to read'],
  ])('is refused with its cause: %j', (text, cause) => {
    expect(paste(text)).toContain(cause);
  });

  test('is refused past its limits', () => {
    expect(paste('x'.repeat(100_001))).toContain('the limit is 100,000');
    expect(paste('Clay\t1\n'.repeat(101))).toContain('the limit is 100');
  });

  test('of any text gives layers or a sentence', () => {
    const pieces = [
      '\t',
      '\t',
      '\n',
      '\r\n',
      ';',
      ',',
      '"',
      ' ',
      '-',
      '1',
      '2,5',
      '1.250',
      '1e999',
      '0',
      'Soil',
      'From',
      'To',
      'Level',
      'E (MPa)',
      'k',
      'm/s',
      '(',
      '__proto__',
    ];
    const texts = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.string({ unit: fc.constantFrom(...pieces), maxLength: 40, size: 'max' }),
    );
    fc.assert(
      fc.property(texts, (text) => {
        const outcome = paste(text);
        if (typeof outcome === 'string') expect(outcome).toMatch(/^[A-Z].*\.$/s);
        else expect(boreholesOf(outcome)[0].layers.length).toBeGreaterThan(0);
      }),
      { seed: 5, numRuns: 400 },
    );
  });

  test('keeps its numbers through any separator and decimal mark', () => {
    const rows = fc.array(fc.integer({ min: 1, max: 9999 }), { minLength: 1, maxLength: 8 });
    fc.assert(
      fc.property(
        rows,
        fc.constantFrom('\t', ';', ','),
        fc.constantFrom('.', ','),
        (centimetres, gap, mark) => {
          const quote = gap === mark ? '"' : '';
          const lines = centimetres.map(
            (each, i) => `S${i}${gap}${quote}${String(each / 100).replace('.', mark)}${quote}`,
          );
          const layers = layersOf(paste([`Soil${gap}Thickness`, ...lines].join('\r\n')));
          expect(layers.map(({ thickness }) => thickness)).toEqual(centimetres.map((each) => each / 100));
        },
      ),
      { seed: 5 },
    );
  });
});
