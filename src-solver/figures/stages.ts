import type { Model } from '../model/schema';
import type { CurvePoint, Frame, ResultHead, StagePosition } from '../results/types';
import type { Quantities } from './quantities';

/** Days. */
export interface StageSpan {
  name: string;
  from: number;
  to: number;
}

export function stageName({ staging }: ResultHead, index: number): string {
  return staging?.stages[index]?.name ?? 'Consolidation';
}

/** Where each stage ends in a run's frames or curve. The first entry is the initial state, which ends none. */
export function stageEnds(steps: { stage?: StagePosition }[]): number[] {
  return steps.flatMap(({ stage }, i) =>
    stage && i > 0 && steps[i + 1]?.stage?.index !== stage.index ? [i] : [],
  );
}

export function stageSpans(head: ResultHead, curve: CurvePoint[]): StageSpan[] {
  return stageEnds(curve).map((end, i, ends) => ({
    name: stageName(head, curve[end].stage?.index ?? i),
    from: curve[ends[i - 1] ?? 0].time,
    to: curve[end].time,
  }));
}

/** A frame's stage, and how much of it is applied: where time stands still, nothing else tells frames apart. */
export function stageNote(head: ResultHead, { kind, staging }: Frame): string {
  if (!staging) return '';
  if (kind === 'initial') return 'Initial state';
  const { index, share } = staging.stage;
  // Rounded down, so that a stage that broke down never reads as complete.
  return stageName(head, index) + (share < 1 - 1e-9 ? `, ${Math.floor(100 * share + 1e-7)} %` : '');
}

/** "60 days, Lift 1": when a frame is, for the heading of its picture. */
export function frameTitle(head: ResultHead, frame: Frame, quantities: Quantities): string {
  const note = frame.staging ? stageNote(head, frame) : frame.kind === 'undrained' ? 'undrained' : '';
  return quantities.instant(frame.time) + (note ? `, ${note}` : '');
}

export function takesNoTime({ stages = [], time }: Model): boolean {
  const instant = stages.every(({ duration, until }) => !duration && !until);
  return stages.length > 0 && instant && time.outputs.every((output) => output === 0);
}
