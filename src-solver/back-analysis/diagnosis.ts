/** The intervals of a fit's parameters, and what an engineer must be told of it. */
import { inverse, Matrix } from 'ml-matrix';
import type { Estimate, FitWarning } from '../model/schema/back-analysis';
import { formatNumber, listOf, quote } from '../model/wording';
import { valueOf } from './coordinates';
import type { Fit, Task } from './fit';
import { dot } from './least-squares';

/** How many times the others widen a parameter's interval. 7 is a multiple correlation of 0.99. */
const ENTANGLED = 7;
/** Beyond this, what separates them is no more than the error of the derivatives. */
const INTERCHANGEABLE = 100;
/** A ± in the logarithm. A narrower interval is of use however entangled. */
const WIDE = 0.2;
/** A partner stands in for at least this share of a parameter's effect. */
const PARTNER = 0.25;
/** In precisions. */
const POOR = 2;

export function rootMeanSquare(values: number[]): number {
  return Math.sqrt(dot(values, values) / values.length);
}

/** Sets of parameters of which one does what the others do together. `columns` are their derivatives. */
function tangles(columns: number[][], isWide: boolean[]): { members: number[]; isExact: boolean }[] {
  if (columns.length < 2) return [];
  const sizes = columns.map((column) => Math.sqrt(dot(column, column)));
  const cosines = columns.map((a, i) =>
    columns.map((b, j) => dot(a, b) / (sizes[i] * sizes[j]) + (i === j ? 1e-8 : 0)),
  );
  let found: { members: number[]; isExact: boolean }[] = [];
  inverse(new Matrix(cosines))
    .to2DArray()
    .forEach((row, i) => {
      const widening = Math.sqrt(row[i]);
      if (widening < (isWide[i] ? ENTANGLED : INTERCHANGEABLE)) return;
      // A row of the inverse holds the regression of that column on the others.
      const shares = row.map((value, j) => (j === i ? 0 : Math.abs(value / row[i])));
      const least = PARTNER * Math.min(1, Math.max(...shares));
      const own = [...row.keys()].filter((j) => j === i || shares[j] >= least);
      const joined = found.filter(({ members }) => members.some((j) => own.includes(j)));
      const members = [...new Set([...own, ...joined.flatMap((other) => other.members)])].sort(
        (a, b) => a - b,
      );
      const isExact = widening >= INTERCHANGEABLE || joined.some((other) => other.isExact);
      found = [...found.filter((other) => !joined.includes(other)), { members, isExact }];
    });
  return found;
}

function poorFit({ plan, observations }: Task, { trial }: Fit): FitWarning[] {
  const poor = plan.instruments.flatMap(({ instrument }, i) => {
    const misfit = rootMeanSquare(trial.residuals.filter((_, row) => observations[row].instrument === i));
    return misfit > POOR ? `${quote(instrument.name)} by ${formatNumber(misfit, 2)} times its precision` : [];
  });
  if (poor.length === 0) return [];
  const named = poor.length > 4 ? [...poor.slice(0, 3), `${poor.length - 3} more`] : poor;
  const message = `The fit is poor: it misses ${listOf(named, 'and')}. Check the load history, the zeros and the precisions. The intervals allow for this scatter, but not for a wrong model.`;
  return [{ kind: 'poor-fit', parameters: [], message }];
}

export function diagnose(task: Task, fit: Fit): { estimates: Estimate[]; warnings: FitWarning[] } {
  const { parameters } = task.plan;
  const { lower, upper } = task.search;
  const { at, slopes, uncertainty } = fit;
  const all = [...parameters.keys()];
  const warning = (
    kind: FitWarning['kind'],
    which: number[],
    say: (names: string) => string,
  ): FitWarning => ({
    kind,
    parameters: which.map((i) => parameters[i].path),
    message: say(
      listOf(
        which.map((i) => `“${parameters[i].label}”`),
        'and',
      ),
    ),
  });

  const halfWidths = all.map((i) => uncertainty.halfWidth(all.map((j) => Number(i === j))));
  const scatter = Math.max(1, rootMeanSquare(fit.trial.residuals));
  // Even with the others known, its interval would be as wide as its bounds.
  const idle = all.filter((i) => Math.sqrt(dot(slopes[i], slopes[i])) * (upper[i] - lower[i]) < 4 * scatter);
  const active = all.filter((i) => !idle.includes(i));
  const tangled = tangles(
    active.map((i) => slopes[i]),
    active.map((i) => halfWidths[i] > WIDE),
  ).map(({ members, isExact }) => ({ members: members.map((k) => active[k]), isExact }));
  const unknown = [...idle, ...tangled.flatMap(({ members, isExact }) => (isExact ? members : []))];
  const sideOf = (i: number): string | null =>
    at[i] - lower[i] < 1e-6 ? 'lower' : upper[i] - at[i] < 1e-6 ? 'upper' : null;

  const warnings = [
    ...(fit.converged
      ? []
      : [
          warning(
            'unconverged',
            [],
            () =>
              'The fit did not converge, so its values and intervals are not to be relied on. Fit fewer parameters, or start from other values.',
          ),
        ]),
    ...poorFit(task, fit),
    ...tangled.map(({ members }) =>
      warning(
        'inseparable',
        members,
        (names) =>
          `The readings cannot tell ${names} apart: a change in one is undone by ${members.length > 2 ? 'the others' : 'the other'}. Do not quote their values singly. Fix one from tests, and fit again.`,
      ),
    ),
    ...idle.map((i) =>
      warning(
        'no-effect',
        [i],
        (name) =>
          `${name} has little or no effect on these readings near its value, so they do not determine it.`,
      ),
    ),
    ...all
      .filter(sideOf)
      .map((i) =>
        warning(
          'at-bound',
          [i],
          (name) =>
            `${name} has stopped at its ${sideOf(i)} bound, and the readings would take it further. Widen the bound if that is credible; if not, the model lacks something.`,
        ),
      ),
  ];
  const estimates = parameters.map((parameter, i): Estimate => {
    const { path, value: start, min, max } = parameter;
    const reach = unknown.includes(i) ? Infinity : halfWidths[i];
    const [low, value, high] = [-reach, 0, reach].map((move) => {
      const exact = valueOf(parameter, at[i] + move);
      return exact === min || exact === max
        ? exact
        : Math.min(max, Math.max(min, Number(exact.toPrecision(6))));
    });
    return { path, start, value, low, high, min, max };
  });
  return { estimates, warnings };
}
