import type { ReportView } from '../../src-solver/figures/report-options';
import { configurationsOf } from '../../src-solver/model/stages';
import type { FieldColours } from './field-colours.svelte';
import { SolidContours } from './solid/solid-contours.svelte';

/** A report draws 3D results flat: the plan, or else the plane that clips or slices, wherever it stands. */
function cuttingOf({ view, position, head, source }: SolidContours): Partial<ReportView> {
  const isPlan = view.mode === 'plan';
  const original = isPlan && source.model && head.staging ? configurationsOf(source.model)[0].present : null;
  const without = head.regions
    .filter(({ name }, i) => view.hidden.includes(name) || original?.[i] === false)
    .map(({ name }) => name);
  const along = (value: number): number[] => [0, 1, 2].map((axis) => (axis === view.axis ? value : 0));
  return {
    ...(isPlan ? { plan: true } : { plane: { point: along(position), normal: along(1) } }),
    ...(without.length > 0 && { without }),
  };
}

/** What the viewer now shows, for a report. Null for the estimated error, which is not one of a run's fields. */
export function reportViewOf(contours: FieldColours): ReportView | null {
  if (contours.estimate) return null;
  const { field, magnification } = contours;
  const { frame, display } = contours.source;
  const limits = display.limits[field];
  return {
    field,
    time: frame.time,
    kind: frame.kind,
    ...(frame.staging && { stage: frame.staging.stage.index }),
    ...(limits && { range: [limits[0], limits[1]] }),
    ...(display.showMesh && { mesh: true }),
    ...(magnification > 0 && { magnification }),
    ...(contours instanceof SolidContours && cuttingOf(contours)),
  };
}
