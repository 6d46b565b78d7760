import { drawnLine, isochroneLine, lateralLine, troughLine } from './lines';
import { loadDisplacementFigure } from './load-displacement';
import type { Figure } from './plot';
import { cutFigure, troughFigure, verticalFigure } from './profile-figures';
import type { ChartChoices, ChartRequest } from './request';
import type { Line, RunSource } from './run-source';
import { stressPathFigure } from './stress-paths';
import { historyFigure, overviewFigure } from './time-figures';

export type Control =
  'part' | 'field' | 'scale' | 'point' | 'vertical' | 'line' | 'path' | 'times' | 'action';

export interface ChartKind {
  label: string;
  controls: Control[];
  /** Only for runs with `staging`. */
  staged?: boolean;
  /** Where its first choices differ from the usual ones. */
  choices?: Partial<ChartChoices>;
  /** The line that it follows, which the contours show. */
  line?(source: RunSource, choices: ChartChoices): Line | undefined;
  figure(request: ChartRequest): Figure | Promise<Figure>;
}

function along(
  line: (source: RunSource, choices: ChartChoices) => Line,
  figure: (request: ChartRequest, line: Line) => Promise<Figure>,
): Pick<ChartKind, 'line' | 'figure'> {
  return { line, figure: (request) => figure(request, line(request.runs[0].source, request.choices)) };
}

const KINDS = {
  overview: { label: 'Overview', controls: ['part', 'scale'], figure: overviewFigure },
  history: { label: 'History at points', controls: ['field', 'scale', 'point'], figure: historyFigure },
  isochrones: {
    label: 'Isochrones',
    controls: ['field', 'vertical', 'times'],
    choices: { field: 'excessPorePressure' },
    ...along(isochroneLine, verticalFigure),
  },
  lateral: {
    label: 'Lateral movement',
    controls: ['vertical', 'times'],
    choices: { field: 'ux' },
    ...along(lateralLine, verticalFigure),
  },
  trough: { label: 'Settlement trough', controls: ['times', 'path'], line: troughLine, figure: troughFigure },
  cut: { label: 'Cut line', controls: ['field', 'times', 'line'], ...along(drawnLine, cutFigure) },
  stressPaths: { label: 'Stress paths', controls: [], staged: true, figure: stressPathFigure },
  loadDisplacement: {
    label: 'Load–displacement',
    controls: ['action'],
    staged: true,
    figure: loadDisplacementFigure,
  },
} satisfies Record<string, ChartKind>;

export type ChartKindName = keyof typeof KINDS;

/** Every kind of chart. A new one is a function that makes a `Figure`, and a line here. */
export const CHART_KINDS: Record<ChartKindName, ChartKind> = KINDS;

export const USUAL_CHOICES: ChartChoices = {
  field: 'settlement',
  part: 'all',
  scale: 'auto',
  times: 'outputs',
  chosenTimes: [],
};
