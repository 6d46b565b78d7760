import type { Problem } from '../../../src-solver/model/problems';
import { entriesAt, listAt, valueAt } from '../../../src-solver/model/raw';
import { MODEL_VERSION } from '../../../src-solver/model/schema';
import type { ModelPart, Selection } from '../editor.svelte';
import type { Path } from '../edits';

/** Where each top-level key is edited, and what one item of it is called. Other keys belong to the analysis. */
const HOMES = new Map<unknown, { part: ModelPart; label: string; item?: string }>([
  ['boreholes', { part: 'profile', label: 'Profile', item: 'Borehole' }],
  ['extent', { part: 'profile', label: 'Extent' }],
  ['materials', { part: 'materials', label: 'Soils', item: 'Soil' }],
  ['regions', { part: 'regions', label: 'Regions', item: 'Region' }],
  ['loads', { part: 'loads', label: 'Loads', item: 'Load' }],
  ['sources', { part: 'loads', label: 'Sources', item: 'Source' }],
  ['drains', { part: 'drains', label: 'Drains', item: 'Drain' }],
  ['boundaries', { part: 'boundaries', label: 'Boundaries', item: 'Boundary' }],
  ['water', { part: 'boundaries', label: 'Water' }],
  ['initial', { part: 'stages', label: 'Initial state' }],
  ['stages', { part: 'stages', label: 'Stages', item: 'Stage' }],
  ['probes', { part: 'probes', label: 'Probes', item: 'Probe' }],
]);

/** The forms' words for keys of the file, where they differ. */
const FIELD_NAMES = new Map([
  ['nu', 'Poisson’s ratio'],
  ['biotCoefficient', 'Biot coefficient'],
  ['unitWeight', 'unit weight'],
  ['saturatedUnitWeight', 'saturated unit weight'],
  ['frictionAngle', 'friction angle'],
  ['dilatancyAngle', 'dilatancy angle'],
  ['tensileStrength', 'tensile strength'],
  ['creepRatio', 'creep ratio'],
  ['creepRate', 'creep rate'],
  ['kVariation', 'variation of permeability'],
  ['tenfoldOver', 'variation of permeability'],
  ['bodyForce', 'body force'],
  ['limitGradient', 'limit gradient'],
  ['excessPorePressure', 'excess pore pressure'],
  ['material', 'soil'],
  ['polygon', 'corners'],
  ['on', 'place'],
  ['at', 'position'],
  ['fix', 'support'],
  ['until', 'end'],
  ['degreeBySettlement', 'degree by settlement'],
  ['degreeByPressure', 'degree by pressure'],
  ['waterLevel', 'water level'],
  ['dischargeCapacity', 'discharge capacity'],
  ['outputs', 'output times'],
  ['unknowns', 'limit on unknowns'],
  ['seconds', 'limit on run time'],
  ['adapt', 'adapting the mesh'],
]);

export function startsWith(path: Path, start: Path): boolean {
  return start.length <= path.length && start.every((key, i) => key === path[i]);
}

export function partOf(path: Path): ModelPart {
  return HOMES.get(path[0])?.part ?? 'analysis';
}

/** The item that holds a field, if it is one that can be chosen. */
export function selectionOf([list, key, index]: Path): Selection | null {
  if (list === 'water') return { list };
  if (list === 'materials') return typeof key === 'string' ? { list, name: key } : null;
  if (list === 'mesh') return key === 'refine' && typeof index === 'number' ? { list: key, index } : null;
  const isList = HOMES.get(list)?.item !== undefined && typeof key === 'number';
  return isList ? ({ list, index: key } as Selection) : null;
}

/** "Soil clay, Poisson’s ratio". */
export function whereIs(path: Path, model: unknown): string {
  const home = HOMES.get(path[0]);
  const key = path.slice(home?.item ? 2 : home ? 1 : 0).findLast((step) => typeof step === 'string');
  const field = key === undefined ? '' : `, ${FIELD_NAMES.get(key) ?? key}`;
  if (!home?.item || path.length < 2) return (home?.label ?? 'Analysis') + field;
  const name = valueAt(model, [path[0], path[1], 'name']);
  const item = typeof path[1] === 'string' ? path[1] : typeof name === 'string' && name ? name : path[1] + 1;
  return `${home.item} ${item}${field}`;
}

/** A problem in words for a form, where there are no keys, quotes or brackets to speak of. */
export function inFormWords({ path, message }: Problem, model: unknown): string {
  const given = valueAt(model, path);
  const isEmpty = given === undefined || (Array.isArray(given) && given.length === 0);
  if (path.length === 1 && path[0] === 'regions' && isEmpty) {
    return 'There is no ground yet. Fill in the profile, or draw a region';
  }
  if (given === '' || /^the key .* is missing$/.test(message)) return 'Enter a value';
  // The file holds a fraction, and the form a percentage.
  if (path[2] === 'until' && String(path[3]).startsWith('degree'))
    return 'Enter a percentage above 0 and below 100';
  const plain = message.replace('a plain number, with no quotes or unit', 'a number');
  // Symbols such as kh and x keep their case.
  return plain.replace(/^(?!(?:k[hv]?|c[hv]|mv|[xyz])\b)[a-z]/, (letter) => letter.toUpperCase());
}

/** What a project in which nothing has been entered lacks is a step to take, and no error. */
export function nextStep({ path }: Problem, model: unknown): string | undefined {
  if (listAt(model, ['regions']).length > 0 || entriesAt(model, ['materials']).length > 0) return undefined;
  if (path.length === 1 && path[0] === 'regions') {
    return valueAt(model, ['analysis']) === '3d'
      ? 'Fill in the soil profile'
      : 'Fill in the soil profile, or draw the ground';
  }
  const lacksTimes = path[0] === 'time' && listAt(model, ['time', 'outputs']).length === 0;
  return lacksTimes && (path[1] ?? 'outputs') === 'outputs'
    ? 'Then add stages, or loads and output times'
    : undefined;
}

/** The one-click cure for a fault in a file that no field can show. */
export function repairOf({ path, message }: Problem): { label: string; value: unknown } | null {
  if (path.length === 1 && path[0] === 'version' && message.endsWith('is missing')) {
    return { label: 'Add it', value: MODEL_VERSION };
  }
  const isForeign = /^(unknown key|this version of Oedo cannot|a section has no z)/.test(message);
  return isForeign && path.length > 0 ? { label: 'Remove it', value: undefined } : null;
}
