import { solve } from '../../../src-solver/analysis/solve';
import { RunSource } from '../../../src-solver/figures/run-source';
import { ResultReader } from '../../../src-solver/results/reader';
import type { CurvePoint, Frame, ResultHead } from '../../../src-solver/results/types';

/** A run that is kept in memory, read as a stored one is. */
export function solved(model: unknown) {
  let head!: ResultHead;
  const frames: Frame[] = [];
  const curve: CurvePoint[] = [];
  const summary = solve(model, {
    head: (given) => (head = given),
    frame: (frame) => frames.push(frame),
    curve: (point) => curve.push(point),
    errors: (errors) => errors.forEach((error, i) => (curve[i].errors = error)),
    restart: () => (frames.length = curve.length = 0),
  });
  const reader = new ResultReader(head);
  return new RunSource(
    {
      getRunHead: async () => head,
      getFrame: async (_, index) => frames[index],
      sampleField: async (_, field, points, indices) =>
        indices.map((index) => points.map((at) => reader.valueAt(frames[index], field, at))),
    },
    { id: 1, model, summary, curve, probes: head.probes, frames },
    head,
  );
}
