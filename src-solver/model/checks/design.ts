import { drainName, loadName } from '../boundaries';
import type { Problem } from '../problems';
import type { Model } from '../schema';
import { listOf, quote } from '../wording';

function* unknownName(
  key: string,
  what: string,
  given: string | undefined,
  names: string[],
): Generator<Problem> {
  if (given === undefined || names.includes(given)) return;
  const choice =
    names.length > 0 ? `Give ${listOf(names.map(quote), 'or')}, or leave it out` : 'Leave it out';
  yield { path: ['design', key], message: `the model has no ${what} named ${quote(given)}. ${choice}` };
}

/** Faults that stop a design. They do not stop a run, which does not read it. */
export function* checkDesign({ design, drains = [], loads }: Model): Generator<Problem> {
  if (!design) return;
  yield* unknownName('drains', 'drains', design.drains, drains.map(drainName));
  yield* unknownName('load', 'load', design.load, loads.map(loadName));
  const { degree, under, residualSettlement } = design.target ?? {};
  if (residualSettlement !== undefined && (degree ?? under) !== undefined) {
    const message = 'the target is set twice. Give a degree of consolidation or a residual settlement';
    yield { path: ['design', 'target', degree === undefined ? 'under' : 'degree'], message };
  }
}
