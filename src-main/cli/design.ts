import { obstaclesToDesign } from '../../src-solver/drains/design/brief';
import { designFindings, type DesignFindings } from '../../src-solver/drains/design/findings';
import type { HandLayer } from '../../src-solver/drains/design/hand-calculation';
import {
  answerText,
  billFacts,
  handSteps,
  layerName,
  leadingLayer,
  RESIDUAL_MEANING,
  standingFacts,
  verdictText,
  type Fact,
} from '../../src-solver/figures/design-text';
import { Quantities } from '../../src-solver/figures/quantities';
import { formatProblem, InputError } from '../../src-solver/model/problems';
import { readModel } from '../../src-solver/model/read';
import { load } from './run';
import { formatTable, type Column } from './table';
import { printJson, printLines, printWarning } from './terminal';

const UNITS = new Quantities();

function factLines(facts: Fact[]): string[] {
  const width = Math.max(...facts.map(({ label }) => label.length));
  return facts.map(({ label, value }) => `${label.padEnd(width)}  ${value}`);
}

function handLines(findings: DesignFindings): string[] {
  const leading = leadingLayer(findings);
  const steps = handSteps(findings, leading, UNITS);
  const { layers } = findings.hand;
  const column = (heading: string, text: (layer: HandLayer) => string): Column => ({
    heading: [heading],
    cells: layers.map(text),
  });
  const radial = (heading: string, of: (layer: HandLayer) => number): Column =>
    column(heading, (layer) => (layer.treated ? UNITS.number(of(layer), 'number') : '-'));
  return [
    `Hand calculation (Barron, Hansbo), for ${layerName(findings, leading, UNITS)}`,
    ...factLines(
      steps.map(({ label, formula, given, value }) => ({
        label,
        value: `${value.padEnd(12)}${formula}${given && `; ${given}`}`,
      })),
    ),
    '',
    ...formatTable([
      { ...column('Layer', (layer) => layerName(findings, layer, UNITS)), alignLeft: true },
      column('Weight, %', ({ share }) => UNITS.number(share, 'percent')),
      radial('μ', ({ drainFactor }) => drainFactor),
      radial('Th', ({ Th }) => Th),
      radial('Uh, %', ({ Uh }) => 100 * Uh),
      column('U, %', ({ U }) => UNITS.number(U, 'percent')),
    ]),
  ];
}

function designLines(findings: DesignFindings): string[] {
  const { choices, target, answers, spacingAgainstTime: rows } = findings;
  const [length, pressure] = (['length', 'pressure'] as const).map(
    (kind) => (value: number) => UNITS.text(value, kind, 4),
  );
  return [
    `${findings.drains}: ${length(choices.spacing)} ${choices.pattern}, ${length(choices.depth)} deep, vacuum ${pressure(choices.vacuum)}`,
    ...(findings.load === null
      ? []
      : [
          `${findings.load}: ${pressure(findings.permanent)} permanent, ${pressure(choices.surcharge)} surcharge`,
        ]),
    verdictText(findings, UNITS),
    '',
    `At ${UNITS.point(findings.at)}`,
    ...factLines(standingFacts(findings, UNITS)),
    RESIDUAL_MEANING,
    '',
    'Changing one thing at a time',
    ...(['spacing', 'surcharge', 'time'] as const).flatMap((unknown) =>
      answers[unknown] ? [answerText(unknown, answers[unknown], target, UNITS)] : [],
    ),
    '',
    ...formatTable([
      { heading: ['Spacing', 'm'], cells: rows.map(({ spacing }) => spacing.toFixed(2)) },
      {
        heading: ['Triangular', 'days'],
        cells: rows.map(({ triangular }) => UNITS.number(triangular, 'time')),
      },
      { heading: ['Square', 'days'], cells: rows.map(({ square }) => UNITS.number(square, 'time')) },
    ]),
    '',
    ...handLines(findings),
    '',
    ...factLines(billFacts(findings, UNITS)),
  ];
}

/** `oedo design` */
export async function design(
  file: string,
  { json, scenario }: { json?: boolean; scenario?: string },
): Promise<void> {
  const { model, terrain, warnings } = readModel((await load(file, scenario)).model);
  const obstacles = obstaclesToDesign(model, terrain);
  if (obstacles.length > 0) {
    const message = 'The Design tab of the window may offer a simplified scenario that can be designed.';
    throw new InputError([...obstacles, { path: [], message }]);
  }
  const findings = designFindings(model, terrain);
  if (json) printJson(findings);
  else printLines(designLines(findings));
  [...warnings.map(formatProblem), ...findings.notes].forEach(printWarning);
}
