import type { Problem } from '../problems';
import { entriesAt, isRecord, listAt, valueAt } from '../raw';
import { listOf, nearest, quote } from '../wording';

const FLOW_DESCRIPTIONS = ['k', 'kh kv', 'cv', 'cv ch'];
const FLOW_CHOICES = 'Give k, or kh with kv, or cv (with ch if it differs)';

function* descriptionProblems(name: string, material: Record<string, unknown>): Generator<Problem> {
  const path = ['materials', name];
  const given = (keys: string[]): string[] => keys.filter((key) => material[key] !== undefined);

  const stiffness = given(['E', 'Eoed', 'mv']);
  if (stiffness.length === 0 && material.model !== 'cam-clay')
    yield { path: [...path, 'E'], message: 'the stiffness is missing. Give E, Eoed or mv' };
  if (stiffness.length > 1) {
    yield {
      path: [...path, stiffness[1]],
      message: `${listOf(stiffness, 'and')} each set the stiffness. Give only one`,
    };
  }

  const flow = given(['k', 'kh', 'kv', 'cv', 'ch']);
  if (flow.length === 0) {
    if ((material.drainage ?? 'consolidating') !== 'consolidating') return;
    yield { path: [...path, 'k'], message: `the permeability is missing. ${FLOW_CHOICES}` };
  } else if (!FLOW_DESCRIPTIONS.includes(flow.join(' '))) {
    const fault = flow.length === 1 ? 'is not enough alone' : 'cannot be combined';
    yield {
      path: [...path, flow[flow.length - 1]],
      message: `${listOf(flow, 'and')} ${fault}. ${FLOW_CHOICES}`,
    };
  }
}

/** These rules concern only which keys are there, so they read the model as written. */
export function* checkMaterials(input: unknown): Generator<Problem> {
  if (!isRecord(valueAt(input, ['materials']))) return;
  const materials = entriesAt(input, ['materials']);
  for (const [name, material] of materials) {
    if (name === '__proto__') {
      yield { path: ['materials', name], message: 'the name "__proto__" is reserved. Choose another' };
    } else if (isRecord(material)) {
      yield* descriptionProblems(name, material);
    }
  }
  const names = materials.map(([name]) => name);
  for (const [i, region] of listAt(input, ['regions']).entries()) {
    const material = valueAt(region, ['material']);
    if (typeof material !== 'string' || names.includes(material)) continue;
    const meant = nearest(material, names);
    const hint = meant === undefined ? 'No materials are defined' : `The nearest name is ${quote(meant)}`;
    yield { path: ['regions', i, 'material'], message: `unknown material ${quote(material)}. ${hint}` };
  }
}
