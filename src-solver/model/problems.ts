import type { RunSummary } from '../results/types';

/** Something wrong or doubtful in a model, tied to the field that holds it. */
export interface Problem {
  /** Keys from the top of the model, such as ['materials', 'clay', 'nu']. */
  path: (string | number)[];
  message: string;
  /** Where to mark it on the drawing, in the model's coordinates. */
  at?: number[];
}

export function formatPath(path: Problem['path']): string {
  return path
    .map((key, i) => {
      if (typeof key === 'number') return `[${key}]`;
      if (!/^[A-Za-z_]\w*$/.test(key)) return `[${JSON.stringify(key)}]`;
      return i === 0 ? key : `.${key}`;
    })
    .join('');
}

export function formatProblem({ path, message }: Problem): string {
  return path.length ? `${formatPath(path)}: ${message}` : message;
}

/** The model cannot be solved as given. Raised before any solving. */
export class InputError extends Error {
  override readonly name = 'InputError';
  constructor(readonly problems: Problem[]) {
    super(problems.map(formatProblem).join('\n'));
  }
}

/** The model was accepted but the analysis could not finish. */
export class AnalysisError extends Error {
  override readonly name = 'AnalysisError';
  /** The results up to the last step that converged, where there are any. */
  partial?: RunSummary;
}
