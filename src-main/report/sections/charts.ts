import { CHART_KINDS, USUAL_CHOICES, type ChartKindName } from '../../../src-solver/figures/kinds';
import type { Figure } from '../../../src-solver/figures/plot';
import type { ChartChoices } from '../../../src-solver/figures/request';
import { takesNoTime } from '../../../src-solver/figures/stages';
import { chart } from '../blocks';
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

export function mainFigure(context: Context): Promise<Figure> {
  return figureOf(context, mainChart(context));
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
  const wanted: Wanted[] = options.omitted.includes('summary') ? [mainChart(context)] : [];
  if (!takesNoTime(model)) wanted.push(['overview', { part: 'pressure' }], ['overview', { part: 'degree' }]);
  wanted.push(['isochrones']);
  const figures: Figure[] = [];
  for (const one of wanted) figures.push(await figureOf(context, one));
  const [trough, lateral] = [await figureOf(context, ['trough']), await figureOf(context, ['lateral'])];
  figures.push(trough);
  if (largest(lateral) > LEAST_SIDEWAYS * largest(trough)) figures.push(lateral);
  if (hasStrength(context) && run.source.head.staging) figures.push(await figureOf(context, ['stressPaths']));
  return figures.flatMap((figure) => chart(figure));
}
