import { MODEL_SIZE } from '../limits';
import type { Problem } from '../problems';
import type { Model } from '../schema';
import { boxAround } from '../section/plane';
import { formatNumber, formatPoint, quote } from '../wording';

type Path = Problem['path'];

function* wrongCoordinates(
  { analysis }: Partial<Model>,
  points: number[][],
  pathOf: (index: number) => Path,
): Generator<Problem> {
  const index = points.findIndex((point) => point.length !== (analysis === '3d' ? 3 : 2));
  if (index < 0) return;
  const form =
    analysis === '3d' ? 'in 3D is [x, y, z], with z upward' : 'in a section is [x, y], with y upward';
  const message = `${formatPoint(points[index])} has ${points[index].length} coordinates, but a point ${form}`;
  yield { path: pathOf(index), message };
}

/** Points that a model's size can be judged from. */
function outlinePoints({ analysis, regions = [], extent }: Partial<Model>): number[][] {
  if (analysis !== '3d') return regions.flatMap((region) => region.polygon);
  const { left = 0, right = 0, front = 0, back = 0 } = extent ?? {};
  const outlines = regions.map(({ box, area }) => {
    if (!area)
      return (
        box ?? [
          [left, front],
          [right, back],
        ]
      );
    const { centre = [], radius = 0 } = area.circle ?? {};
    return area.rectangle ?? area.polygon ?? [-radius, radius].map((step) => centre.map((at) => at + step));
  });
  const ground = outlines.filter((_, i) => !regions[i].area);
  return (ground.length > 0 ? ground : outlines).flat();
}

/** Faults that leave nothing sensible to draw. */
export function* checkCoordinates(parts: Partial<Model>): Generator<Problem> {
  for (const [i, { polygon }] of (parts.regions ?? []).entries()) {
    yield* wrongCoordinates(parts, polygon, (j) => ['regions', i, 'polygon', j]);
  }
  for (const list of ['boundaries', 'loads'] as const) {
    for (const [i, { on }] of (parts[list] ?? []).entries()) {
      if (typeof on !== 'string') yield* wrongCoordinates(parts, on, (j) => [list, i, 'on', j]);
    }
  }
  for (const [i, drain] of (parts.drains ?? []).entries()) {
    for (const key of ['zone', 'line'] as const) {
      yield* wrongCoordinates(parts, drain[key] ?? [], (j) => ['drains', i, key, j]);
    }
  }
  if (!parts.regions) return;
  const box = boxAround(outlinePoints(parts));
  const size = Math.max(box[2] - box[0], box[3] - box[1]);
  if (size < MODEL_SIZE[0] || size > MODEL_SIZE[1]) {
    const message = `the model is ${formatNumber(size)} m across, from ${formatPoint(box.slice(0, 2))} to ${formatPoint(box.slice(2))}. It must be between 0.1 mm and 1,000 km`;
    yield { path: ['regions'], message };
  }
}

/** Faults in single points, which leave the section fit to draw. */
export function* checkPoints(parts: Partial<Model>): Generator<Problem> {
  for (const [i, { at }] of (parts.probes ?? []).entries()) {
    yield* wrongCoordinates(parts, [at], () => ['probes', i, 'at']);
  }
  for (const [i, { at }] of (parts.mesh?.refine ?? []).entries()) {
    yield* wrongCoordinates(parts, [at], () => ['mesh', 'refine', i, 'at']);
  }
  if (parts.analysis !== 'axisymmetric') return;
  for (const [i, { name, polygon }] of (parts.regions ?? []).entries()) {
    // A script that draws an arc leaves rounding noise where it meets the axis.
    const corner = polygon.findIndex(([radius]) => radius < -1e-12);
    if (corner < 0) continue;
    const at = polygon[corner];
    const message = `region ${quote(name)} has a negative radius at ${formatPoint(at)}. In axisymmetry x is the radius: draw only the half from the axis, x = 0, outward`;
    yield { path: ['regions', i, 'polygon', corner], message, at };
  }
}
