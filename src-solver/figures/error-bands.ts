/** The ± of a curve against time: where it comes from, and the shape that it makes. */
import { isKnown } from '../results/error-bar';
import type { FieldName } from '../results/fields';
import type { CurveErrors } from '../results/types';
import type { Curve } from './plot';
import type { StoredRun } from './run-source';

const WITH_ERRORS = ['settlement', 'ux', 'excessPorePressure'] as const;

/** One for each point of a run's curve, if it has an error bar. */
export function errorsAlong(
  { curve }: StoredRun,
  of: (errors: CurveErrors) => number | undefined,
): Curve['errors'] {
  const errors = curve
    .map((point) => point.errors && of(point.errors))
    .map((error) => (isKnown(error) ? error : null));
  return errors.some(isKnown) ? errors : undefined;
}

/** Only a probe has them, and only in some fields. */
export function errorsAt(run: StoredRun, field: FieldName, at: number[]): Curve['errors'] {
  const probe = run.probes.findIndex((other) => other.at.every((x, axis) => x === at[axis]));
  const name = WITH_ERRORS.find((other) => other === field);
  return name && errorsAlong(run, ({ probes }) => probes[probe]?.[name]);
}

/**
 * A curve's band as outlines, each out along its upper edge and back along its lower. It is broken wherever a
 * value or an error is missing, or the argument has no place on its axis.
 */
export function bandOutlines(
  { points, errors }: Curve,
  isShown: (argument: number) => boolean,
): [number, number][][] {
  if (!errors) return [];
  const stretches: { at: number; value: number; error: number }[][] = [[]];
  for (const [i, [at, value]] of points.entries()) {
    const error = errors[i];
    if (isKnown(value) && isKnown(error) && isShown(at))
      stretches[stretches.length - 1].push({ at, value, error });
    else stretches.push([]);
  }
  return stretches
    .filter(({ length }) => length > 1)
    .map((stretch) => [
      ...stretch.map(({ at, value, error }): [number, number] => [at, value + error]),
      ...stretch.toReversed().map(({ at, value, error }): [number, number] => [at, value - error]),
    ]);
}
