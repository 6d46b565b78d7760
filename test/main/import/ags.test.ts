import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Refusal } from '../../../src-main/failure';
import { planImport, usualChoices } from '../../../src-solver/tables/ags/plan';
import type { Site } from '../../../src-solver/tables/ags/types';
import { cons, geol, group, HOLES, INCREMENTS, loca, read, SITE, STRATA } from './ags-files';

const content = ({ holes, tests, flags }: Site) =>
  JSON.stringify({ holes, tests, flags }, (key, value) => (key === 'line' ? undefined : value));
const flagsOf = ({ flags }: Site) => flags.map(({ line, message }) => `${line}: ${message}`);

test('reads holes, strata and increments in base units', async () => {
  const site = await read(SITE);
  expect(site).toMatchObject({ edition: 4, groups: { LOCA: 2, GEOL: 4, CONS: 5 }, flags: [] });
  expect(site.holes[1]).toMatchObject({
    name: 'BH2',
    easting: 5030,
    level: 2,
    strata: [{ top: 0, base: 5 }],
  });
  const [{ increments }] = site.tests;
  expect(increments.map(({ isFirstLoading }) => isFirstLoading)).toEqual([true, true, true, false, false]);
  expect(increments[1]).toMatchObject({ from: 50, to: 100, mv: 0.0008 });
  expect(increments[1].cvLogTime).toBeCloseTo(4 / 365.25, 12);
});

test.each<[string, string | Uint8Array]>([
  ['a byte-order mark', `\uFEFF${SITE}`],
  ['UTF-16', Buffer.from(`\uFEFF${SITE}`, 'utf16le')],
  ['Windows-1252', Buffer.from(SITE, 'latin1')],
  ['old Mac line ends', SITE.replaceAll('\r\n', '\r')],
  ['groups in another order', INCREMENTS + STRATA + HOLES],
  [
    'lower case',
    SITE.replace(/"(GROUP|HEADING|UNIT|DATA|(LOCA|GEOL|CONS|SPEC)\w*|m2\/MN)"/g, (word) =>
      word.toLowerCase(),
    ),
  ],
  ['a line break in a description', SITE.replace('grey silty', 'grey\r\nsilty')],
  ['spaces around fields', SITE.replaceAll('","', '" , "')],
  [
    'a spreadsheet',
    SITE.replaceAll('","', ';').replaceAll('"', '').replaceAll('.', ',').replaceAll('\r', ';;\r'),
  ],
])('%s changes nothing', async (_, variant) => {
  expect(content(await read(variant))).toBe(content(await read(SITE)));
});

test('any description comes back as it was written', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'a",;\n é土') });
  const property = fc.asyncProperty(text, async (description) => {
    const { holes } = await read(HOLES + geol(`BH1|0|1|${description}|201`));
    expect(holes[0].strata[0]).toMatchObject({
      description: description.trim().replace(/\s+/g, ' '),
      legend: '201',
    });
  });
  await fc.assert(property, { seed: 4, numRuns: 200 });
  const { holes } = await read(SITE.replace('façade', '6" of'));
  expect(holes[0].strata[0].description).toBe('Firm brown CLAY, 6" of rubble');
});

test('honours the row of units', async () => {
  const site = await read(
    group('LOCA', 'LOCA_ID|LOCA_GL', '|mOD', 'A|4') +
      group('GEOL', 'LOCA_ID|GEOL_TOP|GEOL_BASE', '|ft|ft', 'A|0|10') +
      group(
        'CONS',
        'LOCA_ID|SPEC_DPTH|CONS_INCF|CONS_INMV|CONS_CVLG|CONS_CVRT',
        '|cm|MPa|1/kPa|mm2/s|x',
        'A|150|0.1|0.002|1|3',
      ),
  );
  expect(site.holes[0]).toMatchObject({ level: 4, strata: [{ base: 3.048 }] });
  expect(site.tests[0]).toMatchObject({
    depth: 1.5,
    increments: [{ to: 100, mv: 0.002, cvLogTime: 0.0864, cvRootTime: null }],
  });
  expect(flagsOf(site)).toEqual([expect.stringMatching(/^13: CONS_CVRT is in "x"/)]);
});

test.each([
  [SITE.replace('"BH2","5030.00",', '"BH2",'), /line 5: in LOCA, the row has 3 values under 4 headings/],
  [SITE.replace('"201"', '"201'), /line 10: in GEOL, a quote is opened and never closed/],
  [SITE.replace('"m","m","m"', '"m","m","kPa"'), /line 3: LOCA_GL is in "kPa"/],
  [SITE.replace('GEOL_TOP', 'TOP'), /GEOL has no column headed GEOL_TOP/],
  [SITE.replace('GEOL_BASE', 'GEOL_TOP'), /line 8: .*heads two columns/],
  ['Date,SP1\n1,2', /not an AGS file/],
  [' \n', /is empty/],
  [SITE.replace('façade', 'x'.repeat(100_000)), /line 10: a field may have at most 100,000 characters/],
  [`${HOLES}"DATA"${','.repeat(1000)}`, /line 7: a row may have at most 1,000 fields/],
  [loca(...Array.from({ length: 5001 }, (_, i) => `${i}|||`)), /LOCA may have at most 5,000 rows/],
])('names the fault in a broken file (%#)', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test('a broken row in a group that is not used is only flagged', async () => {
  const site = await read(group('SAMP', 'LOCA_ID|SAMP_TOP', '|m', 'BH1') + SITE);
  expect(flagsOf(site)).toEqual([expect.stringMatching(/^4: The row has 1 values/)]);
  expect(site.holes).toHaveLength(2);
});

test('closes gaps and overlaps, and says so', async () => {
  const site = await read(HOLES + geol('BH1|3|6|c|', 'BH1|0|1|a|', 'bh1|2|4|b|', 'BH1|7|6|d|', 'BH9|0|1|e|'));
  expect(site.holes[0].strata.map(({ top, base }) => `${top}-${base}`)).toEqual(['0-2', '2-4', '4-6']);
  expect(flagsOf(site).join('\n')).toMatch(
    /^10: .*overlaps.*\n12: .*gap.*\n13: .*no base below.*\n14: "BH9" is not among/,
  );
});

test.each([
  ['1.375|100|1.280|-0.80|4.0|5.0', 'mv', /CONS_INMV of -0.8 m²\/MN cannot be negative/],
  ['1.375|100|1.280|800|4.0|5.0', 'mv', /outside the possible/],
  ['1.375|100|1.280|0.080|4.0|5.0', 'mv', /disagrees with its void ratios, which give 0.8\./],
  ['1.375|100|1.470|0.80|4.0|5.0', 'mv', /disagrees with its void ratios, which give -0.8\./],
  ['1.375|100|1.280|0.80|0|5.0', 'cvLogTime', /CONS_CVLG of 0 m²\/year/],
  ['1.375|100|1.280|0.80|4.0|>50', 'cvRootTime', /not a number/],
  ['1.375|100|-1.280|0.80|4.0|5.0', 'endVoidRatio', /cannot be negative/],
] as const)('flags and leaves out the impossible value in %s', async (row, key, message) => {
  const site = await read(HOLES + STRATA + cons('BH1|5|1|1.500|50|1.375|1.0|4|5', `BH1|5|2|${row}`));
  expect(site.tests[0].increments[1][key]).toBeNull();
  expect(site.flags).toEqual([{ line: 19, group: 'CONS', message: expect.stringMatching(message) }]);
});

test('works out a missing mv from void ratios, but not across a missing increment', async () => {
  const site = await read(
    HOLES + STRATA + cons('BH1|5|1|1.500|50|1.375|||', 'BH1|5|3|1.280|200|1.166|0.5||'),
  );
  expect(site.tests[0].increments).toMatchObject([
    { mv: 0.001, isMvDerived: true },
    { from: null, isFirstLoading: false },
  ]);
});

test('leaves out the density of a specimen that is more than saturated', async () => {
  const general = group(
    'CONG',
    'LOCA_ID|SPEC_DPTH|CONG_BDEN|CONG_SATR',
    '|m|Mg/m3|%',
    'BH1|5|1.60|101',
    'BH1|6|2.2|160',
  );
  const { tests } = await read(SITE + general);
  expect(tests.map(({ unitWeight, increments }) => [unitWeight, increments.length])).toEqual([
    [15.696, 5],
    [null, 0],
  ]);
});

test('reads AGS3, with its continued lines', async () => {
  const site = await read(
    [
      '"**HOLE"\n"*HOLE_ID",\n"*HOLE_GL"\n"<UNITS>","m"\n"A","2.5"\n',
      '"**GEOL"\n"*HOLE_ID","*GEOL_TOP","*GEOL_BASE","*GEOL_DESC"\n"<UNITS>","m",\n"m",""',
      '"A","0","4","Soft CL"\n"<CONT>","","","AY"\n',
    ].join('\n'),
  );
  expect(site).toMatchObject({ edition: 3, groups: { HOLE: 1, GEOL: 1 }, flags: [] });
  expect(site.holes).toMatchObject([
    { name: 'A', level: 2.5, strata: [{ base: 4, description: 'Soft CLAY' }] },
  ]);
});

test('a damaged file gives sound boreholes or a refusal', async () => {
  const scrap = fc.oneof(
    fc.string({ maxLength: 3 }),
    fc.constantFrom('"', ',', '\n', '-', '9e99', '0', '"GROUP",'),
  );
  const damage = fc.array(fc.tuple(fc.nat(SITE.length), fc.nat(4), scrap), { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(damage, async (edits) => {
    const text = edits.reduce((all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut), SITE);
    const site = await read(text).catch((error) => {
      expect(error).toBeInstanceOf(Refusal);
    });
    if (!site) return;
    const { boreholes, soils } = planImport(site, usualChoices(site, 'plane-strain'));
    const sizes = [
      ...boreholes.flatMap(({ layers }) => layers.map(({ thickness }) => thickness)),
      ...soils.flatMap(({ suggestion }) => [suggestion.mv ?? 1, suggestion.cv ?? 1]),
    ];
    expect(sizes.filter((size) => !(size > 0 && size < Infinity))).toEqual([]);
  });
  await fc.assert(property, { seed: 9, numRuns: 600 });
});
