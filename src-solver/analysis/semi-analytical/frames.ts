/** The fields of a semi-analytical run on its display mesh. */
import type { GridValues, Preload } from '../../drains/semi-analytical/preload';
import type { PreloadSolver } from '../../drains/semi-analytical/solver';
import type { Frame, RunListener } from '../../results/types';
import type { DisplayMesh } from './display-mesh';
import type { Moment } from './moments';

/** The excess pore pressure of greatest size at one moment: kPa, and m from the model's corner. */
export interface Peak {
  value: number;
  at: number[];
}

/** How many times are evaluated together, which bounds the memory. */
const BATCH = 24;

function peakOf(pressures: Float64Array, axes: number[][]): Peak {
  let largest = 0;
  pressures.forEach((pressure, i) => {
    // Of places that are alike, rounding must not choose.
    if (Math.abs(pressure) > Math.abs(pressures[largest]) * (1 + 1e-9)) largest = i;
  });
  let rest = largest;
  const at = axes.map((axis) => {
    const index = rest % axis.length;
    rest = (rest - index) / axis.length;
    return axis[index];
  });
  return { value: pressures[largest], at };
}

function arraysOf({ mesh, gridIndex }: DisplayMesh, values?: GridValues): Frame['arrays'] {
  const { dimension, nodes, vertexCount } = mesh;
  const displacement = new Float64Array(nodes.length);
  const excessPorePressure = new Float64Array(vertexCount);
  if (!values) return { displacement, excessPorePressure };
  gridIndex.forEach((index, node) => {
    displacement[node * dimension] = values.ux[index];
    if (dimension === 3) displacement[node * dimension + 1] = values.uy[index];
    displacement[(node + 1) * dimension - 1] = 0 - values.settlement[index];
    if (node < vertexCount) excessPorePressure[node] = values.excessPorePressure[index];
  });
  return { displacement, excessPorePressure };
}

/** Sends the listener its frames, and gives the peak pressure at each key moment. */
export function sendFrames(
  solver: PreloadSolver,
  preload: Preload,
  display: DisplayMesh,
  moments: Moment[],
  listener: RunListener,
): Map<Moment, Peak> {
  const peaks = new Map<Moment, Peak>();
  const axes = listener.frame ? display.stations : display.lines;
  const chosen = moments.slice(1).filter(({ kind, isKey }) => (listener.frame ? kind : isKey));
  listener.frame?.({ time: 0, kind: 'initial', arrays: arraysOf(display) });
  for (let first = 0; first < chosen.length; first += BATCH) {
    const batch = chosen.slice(first, first + BATCH);
    const times = batch.map(({ at }) => at);
    solver.fields(preload, axes, times).forEach((values, i) => {
      const { time, kind } = batch[i];
      peaks.set(batch[i], peakOf(values.excessPorePressure, axes));
      if (kind) listener.frame?.({ time, kind, arrays: arraysOf(display, values) });
      listener.progress?.({
        phase: 'solving',
        fraction: 0.3 + (0.6 * (first + i + 1)) / chosen.length,
        time,
      });
    });
  }
  return peaks;
}
