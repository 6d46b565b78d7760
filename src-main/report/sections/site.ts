import { siteDrawings } from '../../../src-solver/figures/drawings';
import { place } from '../../../src-solver/figures/summary';
import { configurationsOf } from '../../../src-solver/model/stages';
import { listOf } from '../../../src-solver/model/wording';
import { paragraph, present, table } from '../blocks';
import type { Block } from '../content';
import type { Context } from '../context';
import { lengthText } from './places';

const GEOMETRY = {
  'plane-strain': 'The site is a section in plane strain, with x across and y upward.',
  axisymmetric: 'The site is axisymmetric about x = 0, with x the radius and y upward.',
  '3d': 'The site is three-dimensional, with x and y in plan and z upward.',
};

export function siteBlocks({ model, terrain, units, run, job }: Context): Block[] {
  const { level } = model.water;
  const { symmetry = [] } = model;
  const original = configurationsOf(model)[0].present;
  const description = present([
    GEOMETRY[model.analysis],
    symmetry.length > 0 &&
      `It is mirrored beyond its ${listOf(symmetry, 'and')} ${symmetry.length > 1 ? 'sides' : 'side'}.`,
    level === undefined
      ? 'No water table is given.'
      : `The water table is at level ${lengthText(level, units)}.`,
    `Water weighs ${units.text(model.water.unitWeight, 'unitWeight')}.`,
  ]);
  return [
    ...present(job.notes.trim().split(/\s*\n\s*/)).map(paragraph),
    paragraph(description.join(' ')),
    ...siteDrawings(model, terrain, units).map((figure): Block => ({ type: 'figure', ...figure })),
    ...table('Regions', model.regions, [
      { heading: 'Region', text: ({ name }) => name },
      { heading: 'Soil', text: ({ material }) => material },
      {
        heading: 'At the start',
        text: (_, i) => (original.includes(false) ? (original[i] ? 'Present' : 'Placed later') : ''),
      },
    ]),
    ...table('Probes: the points at which results are reported', run.details.probes, [
      { heading: 'Probe', text: ({ name }) => name },
      {
        heading: model.analysis === '3d' ? '(x, y, z)' : '(x, y)',
        unit: units.symbol('length'),
        text: ({ at }) => place(at, units),
      },
    ]),
  ];
}
