import { availableFields, counterpart, fieldLabel, type FieldName } from '../results/fields';
import { fieldKind } from './field-kind';
import type { Quantities } from './quantities';
import type { Axis, Scale } from './plot';
import type { FrameEntry, Line, RunSource } from './run-source';

export type OverviewPart = 'all' | 'settlement' | 'pressure' | 'degree';
export type TimesMode = 'outputs' | 'shown' | 'chosen';

/** What the user has chosen for one kind of chart. Each kind reads the entries that concern it. */
export interface ChartChoices {
  field: FieldName;
  part: OverviewPart;
  scale: Scale | 'auto';
  times: TimesMode;
  /** Days. */
  chosenTimes: number[];
  /** Where a time axis stops short of the run's end, days. */
  until?: number;
  /** Of the vertical, m. Without it, or without `line`, one is chosen to suit the run. */
  x?: number;
  y?: number;
  line?: Line;
  /** The line in plan of a 3D run's trough. */
  path?: Line;
  /** What a load-displacement curve follows: the name of one of `actionsOf`, or else the first of them. */
  action?: string;
}

export interface ChartRun {
  /** As the key names it. */
  label: string;
  source: RunSource;
}

/** All that a figure is made from. */
export interface ChartRequest {
  /** The selected run, then those compared with it. */
  runs: ChartRun[];
  choices: ChartChoices;
  picked: number[][];
  /** The frame on the contours, where the chart follows it. */
  shown?: FrameEntry;
  quantities: Quantities;
}

/** As the contours mark it, with its place to a ten-thousandth of the unit of length. */
export function pickName(at: number[], index: number, quantities: Quantities): string {
  const step = quantities.fromDisplay(1e-4, 'length');
  return `P${index + 1} ${quantities.point(at.map((x) => Math.round(x / step) * step))}`;
}

/** Without a `source` the field must be one that is named alike in 2D and 3D. */
export function fieldAxis(field: FieldName, source?: RunSource): Axis {
  return {
    label: fieldLabel(field, source?.head.mesh.dimension ?? 2),
    kind: fieldKind(field),
    downward: field === 'settlement',
  };
}

/** A run's key for the chosen field, which differs between a section and 3D. If it has none, adds a note. */
export function fieldIn({ runs, choices }: ChartRequest, run: number, notes: string[]): FieldName | null {
  const { label, source } = runs[run];
  const { dimension } = runs[0].source.head.mesh;
  const field = counterpart(choices.field, dimension, source.head.mesh.dimension);
  if (availableFields(source.head).includes(field)) return field;
  notes.push(`${label} has no ${fieldLabel(choices.field, dimension).toLowerCase()}.`);
  return null;
}
