import { FIT_KEY } from '../../../src-solver/model/fit-plan';
import type { Problem } from '../../../src-solver/model/problems';

/** The path of one of the back-analysis's keys. */
export function keyOf(...path: Problem['path']): Problem['path'] {
  return [...FIT_KEY, ...path];
}

export function errorAt(problems: Problem[], ...path: Problem['path']): string | undefined {
  const wanted = JSON.stringify(keyOf(...path));
  return problems.find((problem) => JSON.stringify(problem.path) === wanted)?.message;
}
