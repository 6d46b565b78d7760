import { lengthText } from '../../../src-solver/figures/summary';
import { obstaclesToDesign } from '../../../src-solver/drains/design/brief';
import { designFindings } from '../../../src-solver/drains/design/findings';
import { settlementPlot, spacingPlot } from '../../../src-solver/figures/design-plots';
import {
  answerText,
  billFacts,
  handSteps,
  layerName,
  leadingLayer,
  RESIDUAL_MEANING,
  standingFacts,
  verdictText,
} from '../../../src-solver/figures/design-text';
import type { Plot } from '../../../src-solver/figures/plot';
import { formatProblem } from '../../../src-solver/model/problems';
import { chart, facts, heading, list, note, paragraph, table } from '../blocks';
import type { Block } from '../content';
import type { Context } from '../context';
import { pointsText } from './places';

export function designBlocks({ model, terrain, units, warnings }: Context): Block[] {
  if (!model.design) return [];
  const obstacles = obstaclesToDesign(model, terrain);
  if (obstacles.length > 0)
    return [
      paragraph('This model has a design target, but cannot be designed as it stands:'),
      ...list(obstacles.map(formatProblem)),
    ];
  const findings = designFindings(model, terrain);
  const { choices, target, answers, load } = findings;
  const verdict = verdictText(findings, units);
  warnings.push(
    ...[...(findings.meetsTarget ? [] : [verdict]), ...findings.notes].map((text) => `Design: ${text}`),
  );
  const pressure = (value: number): string => units.text(value, 'pressure', 4);
  const plot = (one: Plot): Block[] =>
    chart(
      { title: `Design: ${one.title.toLowerCase()}`, plots: [one], runs: [], notes: [], quantities: units },
      300,
    );
  const leading = leadingLayer(findings);
  return [
    paragraph(verdict),
    note('These figures come from the semi-analytical method, not from the run, and have no error bar.'),
    ...facts([
      {
        label: 'Drains',
        value: `${findings.drains}: ${lengthText(choices.spacing, units)} ${choices.pattern}, ${lengthText(choices.depth, units)} deep`,
      },
      ...(choices.vacuum > 0 ? [{ label: 'Vacuum', value: pressure(choices.vacuum) }] : []),
      ...(load === null
        ? []
        : [
            {
              label: 'Load',
              value: `${load}: ${pressure(findings.permanent)} permanent, ${pressure(choices.surcharge)} surcharge`,
            },
          ]),
      { label: 'Point followed', value: pointsText([findings.at], units) },
      ...standingFacts(findings, units),
    ]),
    note(RESIDUAL_MEANING),
    ...plot(settlementPlot(findings, findings.withoutDrains)),
    heading('Changing one thing at a time'),
    ...list(
      (['spacing', 'surcharge', 'time'] as const).map(
        (unknown) => answers[unknown] && answerText(unknown, answers[unknown], target, units),
      ),
    ),
    ...plot(spacingPlot(findings.spacingAgainstTime, target, choices)),
    ...table(
      `Hand calculation (Barron, Hansbo), for ${layerName(findings, leading, units)}`,
      handSteps(findings, leading, units),
      [
        { heading: 'Step', text: ({ label }) => label },
        { heading: 'Formula', text: ({ formula }) => formula },
        { heading: 'With', text: ({ given }) => given },
        { heading: 'Value', numeric: true, text: ({ value }) => value },
      ],
    ),
    heading('Quantities'),
    ...facts(billFacts(findings, units)),
  ];
}
