import { LIMITS } from '../limits';
import type { Problem } from '../problems';
import { entriesAt, isRecord, listAt } from '../raw';
import { MODEL_VERSION } from '../schema';
import { describeValue, formatCount } from '../wording';
import { countReadings, monitoringLimitProblems } from './monitoring';

function holdsTooManyValues(input: unknown): boolean {
  const waiting = [input];
  // No reading takes more than five, with its time, its mark and the lists that hold them.
  let count = -5 * countReadings(input);
  while (waiting.length > 0) {
    const value = waiting.pop();
    if (typeof value !== 'object' || value === null) continue;
    const items: unknown[] = Array.isArray(value) ? value : Object.values(value);
    count += items.length;
    if (count > LIMITS.values) return true;
    for (const item of items) waiting.push(item);
  }
  return false;
}

function countProblems(input: unknown): Problem[] {
  const total = (lists: string[], key: string): number =>
    lists
      .flatMap((list) => listAt(input, [list]))
      .reduce<number>((sum, item) => sum + listAt(item, [key]).length, 0);
  const mostLayers = listAt(input, ['boreholes']).reduce<number>(
    (most, borehole) => Math.max(most, listAt(borehole, ['layers']).length),
    0,
  );
  const areaCorners = ['regions', 'boundaries', 'loads', 'drains']
    .flatMap((list) => listAt(input, [list]))
    .reduce<number>((sum, item) => sum + listAt(item, ['area', 'polygon']).length, 0);
  const surfacePoints = total(['regions'], 'top') + total(['regions'], 'bottom');
  const actions = ['boundaries', 'loads'];
  const counts: [Problem['path'], string, number, number?][] = [
    [['materials'], 'materials', LIMITS.materials, entriesAt(input, ['materials']).length],
    [['regions'], 'regions', LIMITS.regions],
    [['boreholes'], 'boreholes', LIMITS.boreholes],
    [['boreholes'], 'layers in one borehole', LIMITS.layers, mostLayers],
    [['boundaries'], 'boundaries', LIMITS.boundaries],
    [['loads'], 'loads', LIMITS.loads],
    [['sources'], 'sources', LIMITS.sources],
    [['drains'], 'drains', LIMITS.drains],
    [['stages'], 'stages', LIMITS.stages],
    [['probes'], 'probes', LIMITS.probes],
    [['time', 'outputs'], 'output times', LIMITS.outputs],
    [['mesh', 'refine'], 'refinements', LIMITS.refinements],
    [['regions'], 'corners in the regions', LIMITS.corners, total(['regions'], 'polygon')],
    [[], 'corners in the polygons of areas', LIMITS.areaCorners, areaCorners],
    [['regions'], 'points in the tops and bottoms of regions', LIMITS.surfacePoints, surfacePoints],
    [[], 'points in the polylines of boundaries and loads', LIMITS.linePoints, total(actions, 'on')],
    [[], 'points in the histories of boundaries and loads', LIMITS.historyPoints, total(actions, 'history')],
    [
      ['drains'],
      'points in the zones and lines of drains',
      LIMITS.linePoints,
      total(['drains'], 'zone') + total(['drains'], 'line'),
    ],
    [['sources'], 'points in the histories of sources', LIMITS.historyPoints, total(['sources'], 'history')],
    [['drains'], 'points in the histories of drains', LIMITS.historyPoints, total(['drains'], 'history')],
  ];
  return counts.flatMap(([path, what, limit, count = listAt(input, path).length]) =>
    count > limit
      ? [{ path, message: `there are ${formatCount(count)} ${what}; the limit is ${formatCount(limit)}` }]
      : [],
  );
}

/** Reasons to read no further, since every other message would mislead or take long to find. */
export function checkAdmission(input: unknown): Problem[] {
  if (!isRecord(input)) {
    const message = `a model is a set of keys in { }, starting with "version": ${MODEL_VERSION}, but this is ${describeValue(input)}`;
    return [{ path: [], message }];
  }
  if (typeof input.version === 'number' && input.version > MODEL_VERSION) {
    const message = `this model is in format version ${input.version}, and this Oedo reads version ${MODEL_VERSION}. Open it in a newer Oedo`;
    return [{ path: ['version'], message }];
  }
  if (typeof input.analysis === 'string' && input.analysis !== '3d' && /3|three/i.test(input.analysis)) {
    return [
      {
        path: ['analysis'],
        message: `three dimensions are written "3d", but this is ${describeValue(input.analysis)}`,
      },
    ];
  }
  const problems = [...countProblems(input), ...monitoringLimitProblems(input)];
  if (problems.length === 0 && holdsTooManyValues(input)) {
    problems.push({
      path: [],
      message: `the model holds more than the limit of ${formatCount(LIMITS.values)} values`,
    });
  }
  return problems;
}
