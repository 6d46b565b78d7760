/** What a semi-analytical run finds at its probes, in the form that every run reports. */
import { preloadOf } from '../../drains/semi-analytical/from-model';
import type { Curves, Preload } from '../../drains/semi-analytical/preload';
import { stageTimes } from '../../drains/semi-analytical/reading/schedule';
import type { PreloadSolver } from '../../drains/semi-analytical/solver';
import type { Terrain } from '../../model/block-types';
import type { Model } from '../../model/schema';
import { modelPoint } from '../../model/verticals';
import { hydrostatic } from '../../results/records';
import type { CurvePoint, FieldValues, ResultHead, RunListener, StageSummary } from '../../results/types';
import type { Findings, Output } from '../summary';
import type { DisplayMesh } from './display-mesh';
import { sendFrames, type Peak } from './frames';
import { momentsOf, type Moment } from './moments';

export interface Setting {
  model: Model;
  terrain: Terrain;
  preload: Preload;
  display: DisplayMesh;
  head: ResultHead;
  /** The probes, from the model's corner. */
  points: number[][];
}

/** The ground at some moments, of which the first is at rest. */
interface Course {
  moments: Moment[];
  curves: Curves;
  states: Output[];
  peaks: Map<Moment, Peak>;
}

/** Every field at each probe. Index 0 is the ground at rest. */
function probesAt(
  head: ResultHead,
  points: number[][],
  curves: Curves,
  index: number,
): FieldValues<number>[] {
  return curves.points.map((history, probe) => {
    const [settlement, ux, uy, excessPorePressure] = (
      ['settlement', 'ux', 'uy', 'excessPorePressure'] as const
    ).map((field) => (index > 0 ? (history[field][index] ?? 0) : 0) + 0);
    const { dimension } = head.mesh;
    const { level } = head.water;
    return {
      settlement,
      ux,
      ...(dimension === 3 && { uy }),
      totalDisplacement: Math.hypot(settlement, ux, uy),
      excessPorePressure,
      ...(level !== null && {
        totalPorePressure: excessPorePressure + hydrostatic(head, level, points[probe][dimension - 1]),
      }),
    };
  });
}

function follow(
  { preload, display, head, points }: Setting,
  solver: PreloadSolver,
  moments: Moment[],
  listener: RunListener,
): Course {
  const times = moments.map(({ at }) => at);
  const curves = solver.curves(preload, points, times);
  const states = moments.map(({ time }, i): Output => {
    const probes = probesAt(head, points, curves, i);
    const degree = (values: (number | null)[]): number | null =>
      i > 0 || values[i] === null ? values[i] : 0;
    const point: CurvePoint = {
      time,
      probes: probes.map(({ settlement, ux, excessPorePressure }) => ({
        settlement,
        ux,
        excessPorePressure,
      })),
      largestSettlement: i > 0 ? curves.settlement[i] : 0,
      degreeBySettlement: degree(curves.degreeBySettlement),
      degreeByPressure: degree(curves.degreeByPressure),
    };
    return { point, probes, reactions: [] };
  });
  return { moments, curves, states, peaks: sendFrames(solver, preload, display, moments, listener) };
}

/** A stage ends before whatever the next does at once. */
function stageEnds(setting: Setting, solver: PreloadSolver, whole: Course): StageSummary[] {
  const { model, terrain, head } = setting;
  const { stages = [] } = model;
  return stageTimes(stages).map(({ start, end }, i) => {
    let course = whole;
    if (end === start && stages[i + 1] && !stages[i + 1].duration) {
      const paused = stages.toSpliced(i + 1, 0, { type: 'consolidation', duration: 1 });
      const preload = preloadOf({ ...model, stages: paused }, terrain);
      const moment: Moment = { time: end, at: end, kind: null, isKey: true };
      course = follow({ ...setting, preload }, solver, [whole.moments[0], moment], {});
    }
    const { moments, states, peaks } = course;
    const isThen = ({ time }: Moment): boolean => time === end;
    const index = end > start ? moments.findIndex(isThen) : moments.findLastIndex(isThen);
    const { point, probes } = states[index];
    return {
      name: stages[i].name || `Stage ${i + 1}`,
      start,
      end,
      largestSettlement: point.largestSettlement,
      largestExcessPorePressure: peaks.get(moments[index])?.value ?? 0,
      degreeBySettlement: null,
      degreeByPressure: null,
      probes: Object.fromEntries(head.probes.map(({ name }, probe) => [name, probes[probe]])),
      reactions: {},
    };
  });
}

/** Sends the listener its frames on the way. */
export function findingsOf(setting: Setting, solver: PreloadSolver, listener: RunListener): Findings {
  const { model, terrain, preload } = setting;
  const course = follow(setting, solver, momentsOf(model, preload), listener);
  const { moments, curves, states, peaks } = course;
  const lastAt = new Map(moments.map(({ time }, i) => [time, i]));
  let largestPressure = { value: 0, time: 0, at: [...terrain.origin] };
  for (const [{ time }, { value, at }] of peaks) {
    if (Math.abs(value) > Math.abs(largestPressure.value) * (1 + 1e-9))
      largestPressure = { value, time, at: modelPoint(terrain, at) };
  }
  return {
    curve: states.map(({ point }) => point),
    outputs: model.time.outputs.map((time) => states[lastAt.get(time) ?? 0]),
    supports: [],
    largestPressure,
    finalSettlement: curves.finalSettlement,
    at: modelPoint(terrain, curves.at),
    steps: 0,
    factorisations: 0,
    ...(model.stages?.length && { staged: { stages: stageEnds(setting, solver, course) } }),
  };
}
