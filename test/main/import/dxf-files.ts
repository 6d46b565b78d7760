// Writes small DXF files for tests.
export const record = (type: string, ...groups: (string | number)[]) => [0, type, ...groups];

export const line = (layer: string, x1: number, y1: number, x2: number, y2: number) =>
  record('LINE', 8, layer, 10, x1, 20, y1, 11, x2, 21, y2);

/** A third number is the bulge. */
export const polyline = (layer: string, points: number[][], closed = false, ...more: (string | number)[]) =>
  record(
    'LWPOLYLINE',
    ...[8, layer, 90, points.length, 70, Number(closed)],
    ...points.flatMap(([x, y, bulge = 0], i) => [10, x, 20, y, 91, i, 42, bulge]),
    ...more,
  );

type Records = (string | number)[][];

export function dxf(
  entities: Records,
  { unit = 6, page = 'ANSI_1252', blocks = [] as Records, tables = [] as Records } = {},
) {
  const section = (name: string, records: Records) => [0, 'SECTION', 2, name, ...records.flat(), 0, 'ENDSEC'];
  return [
    ...section('HEADER', [
      [9, '$ACADVER', 1, 'AC1015', 9, '$DWGCODEPAGE', 3, page, 9, '$INSUNITS', 70, unit],
    ]),
    ...section('TABLES', tables),
    ...section('BLOCKS', blocks),
    ...section('ENTITIES', entities),
    ...[0, 'EOF', ''],
  ].join('\r\n');
}

/** Strata lines 60 m wide: one stops short of the right side, and one misses the left by 20 mm. */
export const STRATA = [
  polyline('GROUND', [
    [0, 0],
    [60, 0],
  ]),
  polyline('EMBANKMENT', [
    [15, 0.02],
    [21, 3],
    [39, 3],
    [45, 0],
  ]),
  polyline('CLAY_TOP', [
    [0.02, -2],
    [30, -3],
    [55, -2],
  ]),
  line('SAND_TOP', 0, -9, 60, -9),
  record('CIRCLE', 8, 'PEAT', 10, 20, 20, -6, 40, 1.5),
  line('GWT', 0, -1, 60, -1),
  record('SPLINE', 8, 'SKETCH'),
];
