import { contourDrawing } from '../../../src-solver/figures/drawings';
import { framesAt } from '../../../src-solver/figures/profile-figures';
import type { ReportView } from '../../../src-solver/figures/report-options';
import { stageNote } from '../../../src-solver/figures/stages';
import { availableFields, fieldLabel } from '../../../src-solver/results/fields';
import type { FrameInfo } from '../../api';
import { present } from '../blocks';
import type { Block } from '../content';
import type { Context } from '../context';
import { hasStrength } from './charts';

/** Less excess pore pressure than this is rounding, kPa. */
const LEAST_PRESSURE = 1e-6;

function usualViews(context: Context): ReportView[] {
  const { summary, run } = context;
  const last = run.details.frames.at(-1);
  if (!last) return [];
  const peak = summary?.largestExcessPorePressure ?? { time: last.time, value: Infinity };
  const views: ReportView[] = [{ field: 'settlement', time: last.time }];
  if (Math.abs(peak.value) > LEAST_PRESSURE) {
    // A drained stage may follow at the same instant, and would show no pressure.
    const stage = summary?.stages?.findIndex(
      ({ end, largestExcessPorePressure }) =>
        end === peak.time && Math.abs(largestExcessPorePressure) >= 0.99 * Math.abs(peak.value),
    );
    views.push({ field: 'excessPorePressure', time: peak.time, stage: stage === -1 ? undefined : stage });
  }
  if (hasStrength(context) && availableFields(run.source.head).includes('mobilisedStrength')) {
    views.push({ field: 'mobilisedStrength', time: summary?.breakdown ? last.time : peak.time || last.time });
  }
  return views;
}

/** The frame that a view means, or the nearest in time; null beyond the end of the run. */
function frameFor(frames: FrameInfo[], { time, stage, kind }: ReportView): number | null {
  const exact = frames.findLastIndex(
    (frame) =>
      frame.time === time &&
      (kind ?? frame.kind) === frame.kind &&
      (stage ?? frame.stage?.index) === frame.stage?.index,
  );
  if (exact >= 0) return exact;
  const found = framesAt(frames, { time });
  return found && found.first + Math.round(found.share);
}

function viewBlocks({ run, units, warnings, model }: Context, view: ReportView): Block[] {
  const index = frameFor(run.details.frames, view);
  const field = availableFields(run.source.head).find((name) => name === view.field);
  if (index === null || !field) {
    const why = field ? `does not reach ${units.instant(view.time)}` : `has no field "${view.field}"`;
    warnings.push(`The view "${view.caption || view.field}" is left out, since this run ${why}.`);
    return [];
  }
  const frame = run.frame(index);
  const head = run.head(frame.mesh);
  const stage = model.stages?.length ? stageNote(head, frame) : '';
  // The time is the frame's own, which may not be the one that was asked for.
  const what = `${fieldLabel(field, head.mesh.dimension)} at ${units.instant(frame.time)}${stage && ` (${stage})`}`;
  const caption = present([view.caption?.replace(/\.$/, ''), what]).join('. ');
  return [{ type: 'figure', caption, drawing: contourDrawing(head, frame, view, units) }];
}

export function contourBlocks(context: Context): Block[] {
  return [...usualViews(context), ...context.options.views].flatMap((view) => viewBlocks(context, view));
}
