// An invented site. Its void ratios are worked from round values of mv: 1.0, 0.8 and 0.5 m²/MN.
import { readAgs } from '../../../src-main/import/ags/read';

const line = (fields: string[]) => fields.map((field) => `"${field.replaceAll('"', '""')}"`).join(',');

/** Cells are given between bars. */
export function group(name: string, headings: string, units: string, ...rows: string[]): string {
  const records = [
    `GROUP|${name}`,
    `HEADING|${headings}`,
    `UNIT|${units}`,
    ...rows.map((row) => `DATA|${row}`),
  ];
  return `${records.map((record) => line(record.split('|'))).join('\r\n')}\r\n\r\n`;
}

export const loca = (...rows: string[]) =>
  group('LOCA', 'LOCA_ID|LOCA_NATE|LOCA_NATN|LOCA_GL', '|m|m|m', ...rows);
export const geol = (...rows: string[]) =>
  group('GEOL', 'LOCA_ID|GEOL_TOP|GEOL_BASE|GEOL_DESC|GEOL_LEG', '|m|m||', ...rows);
export const cons = (...rows: string[]) =>
  group(
    'CONS',
    'LOCA_ID|SPEC_DPTH|CONS_INCN|CONS_IVR|CONS_INCF|CONS_INCE|CONS_INMV|CONS_CVLG|CONS_CVRT',
    '|m|||kPa||m2/MN|m2/yr|m2/yr',
    ...rows,
  );

export const HOLES = loca('BH1|5000.00|7000.00|3.00', 'BH2|5030.00|7040.00|2.00');
export const STRATA = geol(
  'BH1|0.00|1.00|Firm brown CLAY, façade rubble|201',
  'BH1|1.00|8.00|Soft grey silty CLAY|202',
  'BH1|8.00|10.00|Dense clayey SAND|401',
  'BH2|0.00|5.00|Soft grey CLAY with sand partings|202',
);
export const INCREMENTS = cons(
  'BH1|5.00|1|1.500|50|1.375|1.0|4.0|5.0',
  'BH1|5.00|2|1.375|100|1.280|0.80|4.0|5.0',
  'BH1|5.00|3|1.280|200|1.166|0.50|1.0|2.0',
  'BH1|5.00|4|1.166|50|1.198|0.10||',
  'BH1|5.00|5|1.198|200|1.158|0.12|9.0|9.0',
);
export const SITE = HOLES + STRATA + INCREMENTS;

export const read = (text: string | Uint8Array) =>
  readAgs('site.ags', typeof text === 'string' ? Buffer.from(text) : text);
