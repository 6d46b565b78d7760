import { CHART_KINDS, USUAL_CHOICES, type ChartKindName } from '../../../src-solver/figures/kinds';
import { withoutCurves, type Figure } from '../../../src-solver/figures/plot';
import type { ChartChoices } from '../../../src-solver/figures/request';
import { takesNoTime } from '../../../src-solver/figures/stages';
import { chart, present } from '../blocks';
import type { Block } from '../content';
import type { Context } from '../context';

type Wanted = [kind: ChartKindName, choices?: Partial<ChartChoices>];

async function figureOf({ run, units }: Context, [name, choices]: Wanted): Promise<Figure> {
  const kind = CHART_KINDS[name];
  return kind.figure({
    runs: [{ label: run.details.name, source: run.source }],
    choices: { ...USUAL_CHOICES, ...kind.choices, ...choices },
    picked: [],
    quantities: units,
  });
}

function mainChart({ model }: Context): Wanted {
  return takesNoTime(model) ? ['loadDisplacement'] : ['overview', { part: 'settlement' }];
}

/** The summary has room for no more. */
export const SUMMARY_PROBES = 5;

export async function mainFigure(context: Context): Promise<Figure> {
  const others = context.run.details.probes.slice(SUMMARY_PROBES).map(({ name }) => name);
  const figure = await figureOf(context, mainChart(context));
  return others.length > 0 ? { ...withoutCurves(figure, others), notes: [] } : figure;
}

/** Where a load comes off, the degree may stay below 100 % although the ground is at rest. */
export function degreeNote({ run }: Context): string {
  return run.source.head.staging
    ? 'Degrees of consolidation, t₅₀ and t₉₀ are towards the drained state under the full load: the one that settles the ground most.'
    : '';
}

/** Whether any of the ground can yield. */
export function hasStrength({ model }: Context): boolean {
  return model.regions.some(
    ({ material }) => !['elastic', 'merchant'].includes(model.materials[material].model),
  );
}

/** Movement across, of less than this share of the settlement, is that of one-dimensional compression. */
const LEAST_SIDEWAYS = 1e-3;

function largest({ plots }: Figure): number {
  const points = plots.flatMap(({ curves }) => curves).flatMap((curve) => curve.points);
  return points.reduce((most, [, value]) => Math.max(most, Math.abs(value || 0)), 0);
}

export async function chartBlocks(context: Context): Promise<Block[]> {
  const { model, run, options } = context;
  if (run.details.curve.length === 0) return [];
  const inSummary = !options.omitted.includes('summary') && run.details.probes.length <= SUMMARY_PROBES;
  const wanted: Wanted[] = inSummary ? [] : [mainChart(context)];
  if (!takesNoTime(model)) wanted.push(['overview', { part: 'pressure' }]);
  if (!takesNoTime(model) && !run.details.summary?.breakdown) wanted.push(['overview', { part: 'degree' }]);
  wanted.push(['isochrones']);
  const figures: Figure[] = [];
  for (const one of wanted) {
    const figure = await figureOf(context, one);
    if (one[1]?.part === 'degree') figure.notes.push(...present([degreeNote(context)]));
    figures.push(figure);
  }
  const [trough, lateral] = [await figureOf(context, ['trough']), await figureOf(context, ['lateral'])];
  figures.push(trough);
  if (largest(lateral) > LEAST_SIDEWAYS * largest(trough)) figures.push(lateral);
  if (hasStrength(context) && run.source.head.staging) figures.push(await figureOf(context, ['stressPaths']));
  return figures.flatMap((figure) => chart(figure));
}
