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

/** The size and the errors of each mesh against time, or against its number if several share a time. */
export function remeshingPlots(meshes: Remeshing[]): Plot[] {
  const times = meshes.map(({ time }) => time);
  const later = times.filter((time) => time > 0);
  const timed = later.length > 0 && new Set(later).size === later.length && times.length - later.length <= 2;
  const argument: Axis = !timed
    ? { label: 'Mesh', kind: 'number' }
    : later[later.length - 1] > WIDE_SPAN * later[0]
      ? logAxis('Time', 'time', later)
      : { label: 'Time', kind: 'time' };
  const curve = (
    name: string,
    colour: number,
    key: 'unknowns' | `${'displacement' | 'pressure'}Error`,
  ): Curve => ({
    name,
    run: 0,
    colour,
    points: meshes.map((mesh, i) => [timed ? mesh.time : i + 1, mesh[key]]),
  });
  const against = `against ${argument.label.toLowerCase()}`;
  return [
    {
      title: `Unknowns ${against}`,
      argument,
      value: { label: 'Unknowns', kind: 'number' },
      curves: [curve('Unknowns', 0, 'unknowns')],
      dotted: true,
    },
    {
      title: `Error of the mesh ${against}`,
      argument,
      value: { label: 'Error η', kind: 'percent' },
      curves: [curve('Stress', 1, 'displacementError'), curve('Flow', 2, 'pressureError')],
      dotted: true,
      ownKey: true,
    },
  ];
}
