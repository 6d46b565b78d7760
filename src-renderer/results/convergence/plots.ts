import type { Axis, Curve, Plot } from '../../../src-solver/figures/plot';
import type { QuantityKind } from '../../../src-solver/figures/quantities';
import type { Pass, Remeshing } from '../../../src-solver/results/types';

const MARGIN = 1.6;
/** Times that span more than this ratio go on a log axis. */
const WIDE_SPAN = 50;

type Pair = [number, number];

function logAxis(label: string, kind: QuantityKind, values: number[]): Axis {
  return { label, kind, scale: 'log', range: [Math.min(...values) / MARGIN, Math.max(...values) * MARGIN] };
}

/** Estimated error against unknowns, with the accuracy wanted. Null if no pass has an error to show. */
export function passPlot(passes: Pass[], accuracy: number): Plot | null {
  const pointsOf = (wanted: Pass['role']): Pair[] =>
    passes.flatMap(({ role, unknowns, estimatedError }): Pair[] =>
      role === wanted && estimatedError ? [[unknowns, estimatedError]] : [],
    );
  const [results, checks] = [pointsOf('result'), pointsOf('check')];
  const errors = [...results, ...checks].map(([, error]) => error);
  if (errors.length === 0) return null;
  const sizes = passes.map(({ unknowns }) => unknowns);
  const argument = logAxis('Unknowns', 'number', sizes);
  const wanted = (argument.range ?? []).map((unknowns): Pair => [unknowns, accuracy]);
  const curves: Curve[] = [
    { name: 'Results', run: 0, colour: 0, points: results },
    { name: 'Checks', run: 0, colour: 'grey', points: checks },
    { name: 'Accuracy wanted', run: 0, colour: 'text', points: wanted, guide: true },
  ];
  return {
    title: 'Estimated error against unknowns',
    argument,
    value: logAxis('Estimated error', 'percent', [...errors, accuracy]),
    curves: curves.filter(({ points }) => points.length > 0),
    dotted: true,
    ownKey: true,
  };
}

/**
 * The size of each mesh while it was in use, and its errors when it was last used. They are against time up to
 * `endTime`, days, unless most meshes were made in an instant: then each takes one step of the axis.
 */
export function remeshingPlots(meshes: Remeshing[], endTime: number): Plot[] {
  const times = [...meshes.map(({ time }) => time), endTime];
  const timed = new Set(times).size - 1 > meshes.length / 2;
  const earliest = times.find((time) => time > 0) ?? 0;
  const argument: Axis = !timed
    ? { label: 'Meshes made', kind: 'number', range: [0, meshes.length] }
    : endTime > WIDE_SPAN * earliest
      ? logAxis('Time', 'time', [earliest, endTime])
      : { label: 'Time', kind: 'time', range: [0, endTime] };
  const place = (i: number): number => (timed ? Math.max(times[i], argument.range?.[0] ?? 0) : i);
  const sizes = meshes.flatMap(({ unknowns }, i) => [i, i + 1].map((end): Pair => [place(end), unknowns]));
  const errors = (name: string, colour: number, key: 'displacementError' | 'pressureError'): Curve => ({
    name,
    run: 0,
    colour,
    points: meshes.map((mesh, i) => [place(i + 1), mesh[key]]),
  });
  const against = `against ${argument.label.toLowerCase()}`;
  return [
    {
      title: `Unknowns ${against}`,
      argument,
      value: { label: 'Unknowns', kind: 'number' },
      curves: [{ name: 'Unknowns', run: 0, colour: 0, points: sizes }],
    },
    {
      title: `Error of the mesh ${against}`,
      argument,
      value: { label: 'η when last used', kind: 'percent' },
      curves: [errors('Displacement', 1, 'displacementError'), errors('Pore pressure', 2, 'pressureError')],
      dotted: true,
      ownKey: true,
    },
  ];
}
