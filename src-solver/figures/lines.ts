/** The lines that charts follow: those that the user has chosen, or else ones that suit the run. */
import { meshBounds } from '../results/cut';
import { footprintsOf } from './footprints';
import type { ChartChoices } from './request';
import type { Line, RunSource } from './run-source';

/** Through the first probe, which is where the engineer's interest lies. */
function probed({ head }: RunSource, axis: number): number {
  return head.probes[0]?.at[axis] ?? head.mesh.origin[axis];
}

/** From the top of the model to its base. A section has no use for `y`. */
export function vertical(source: RunSource, x: number, y: number = probed(source, 1)): Line {
  const { low, high } = meshBounds(source.head.mesh);
  const plan = low.length === 3 ? [x, y] : [x];
  return [
    [...plan, high[plan.length]],
    [...plan, low[plan.length]],
  ];
}

export function isochroneLine(source: RunSource, { x, y }: ChartChoices): Line {
  return vertical(source, x ?? probed(source, 0), y);
}

/** At the edge of the loads and the fill, where an inclinometer would stand, unless another was chosen. */
export function lateralLine(source: RunSource, { x, y }: ChartChoices): Line {
  const { head, model, original } = source;
  const { low, high } = meshBounds(head.mesh);
  const { loads = [], regions = [] } = model ?? {};
  const outlines =
    model?.analysis === '3d'
      ? footprintsOf(model)
      : [
          ...loads.map(({ on }) => on),
          ...regions.filter((_, i) => !original[i]).map(({ polygon }) => polygon),
        ];
  const edges = outlines
    .flatMap((on) => (typeof on === 'string' ? [] : on.map((point) => point[0])))
    .filter((edge) => edge > low[0] && edge < high[0]);
  return vertical(source, x ?? (edges.length ? Math.max(...edges) : (low[0] + high[0]) / 2), y);
}

/** Across the model at half its height, unless another was drawn. */
export function drawnLine(source: RunSource, { line }: ChartChoices): Line {
  const { low, high } = meshBounds(source.head.mesh);
  if (line?.[0].length === low.length) return line;
  const middle = low.map((least, axis) =>
    axis < low.length - 1 ? probed(source, axis) : (least + high[axis]) / 2,
  );
  return [middle.with(0, low[0]), middle.with(0, high[0])];
}

/** The line in plan of a 3D run's trough: along x, unless another was drawn. */
export function troughPath(source: RunSource, { path }: Pick<ChartChoices, 'path'>): Line {
  const { low, high } = meshBounds(source.head.mesh);
  const y = probed(source, 1);
  return (
    path ?? [
      [low[0], y],
      [high[0], y],
    ]
  );
}

/** The same line with its ends on the original ground. A section's trough needs none. */
export function troughLine(source: RunSource, choices: ChartChoices): Line | undefined {
  if (source.head.mesh.dimension === 2) return undefined;
  const [from, to] = troughPath(source, choices).map(([x, y]) => {
    const down = vertical(source, x, y);
    return [x, y, down[0][2] - (source.cut(down, source.original)[0]?.from ?? 0)];
  });
  return [from, to];
}
