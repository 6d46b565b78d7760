import { siteDrawings } from '../../../src-solver/figures/drawings';
import { MINUS } from '../../../src-solver/figures/format';
import type { Quantities } from '../../../src-solver/figures/quantities';
import { lengthText, place } from '../../../src-solver/figures/summary';
import type { Model, Region } from '../../../src-solver/model/schema';
import { configurationsOf } from '../../../src-solver/model/stages';
import { listOf } from '../../../src-solver/model/wording';
import { capitalised, paragraph, present, table } from '../blocks';
import type { Block } from '../content';
import type { Context } from '../context';
import { areaText, pointsText } from './places';

const GEOMETRY = {
  'plane-strain': 'The site is a section in plane strain, with x across and y upward.',
  axisymmetric: 'The site is axisymmetric about x = 0, with x the radius and y upward.',
  '3d': 'The site is three-dimensional, with x and y in plan and z upward.',
};

/** Empty for a 3D layer whose surfaces are lists of points: the drawings and the boreholes show those. */
function extentText(region: Region, units: Quantities): string {
  const { polygon, box, area, top, bottom, height, depth, slope } = region;
  const length = (value: number): string => lengthText(value, units);
  const levels = polygon.map(([, y]) => y);
  return capitalised(
    present([
      levels.length > 0 && `levels ${length(Math.max(...levels))} to ${length(Math.min(...levels))}`,
      box && `box ${pointsText(box, units)}`,
      area && areaText(area, units),
      typeof top === 'number' && `top at ${length(top)}`,
      typeof bottom === 'number' && `bottom at ${length(bottom)}`,
      height !== undefined && `${length(height)} high`,
      depth !== undefined && `${length(depth)} deep`,
      Boolean(slope) && `sides ${units.number(slope, 'number')} across to 1 up`,
    ]).join(', '),
  );
}

function boreholeTable({ boreholes = [] }: Model, units: Quantities): Block[] {
  const rows = boreholes.flatMap(({ name, x, y, level, layers }) => {
    const where = `${name}, at ${y === undefined ? `x = ${lengthText(x, units)}` : pointsText([[x, y]], units)}`;
    return layers.map((layer, i) => ({
      ...layer,
      borehole: i === 0 ? where : ' ',
      top: layers.slice(0, i).reduce((top, { thickness }) => top - thickness, level),
    }));
  });
  const length = (value: number): string =>
    units
      .toDisplay(value, 'length')
      .toFixed(2)
      .replace(/^-(?=0\.00)/, '')
      .replace('-', MINUS);
  const unit = units.symbol('length');
  return table('Boreholes', rows, [
    { heading: 'Borehole', text: ({ borehole }) => borehole },
    { heading: 'Soil', text: ({ material }) => material },
    { heading: 'Level of top', unit, numeric: true, text: ({ top }) => length(top) },
    { heading: 'Thickness', unit, numeric: true, text: ({ thickness }) => length(thickness) },
  ]);
}

export function siteBlocks({ model, terrain, units, run, job }: Context): Block[] {
  const { level } = model.water;
  const { symmetry = [] } = model;
  const original = configurationsOf(model)[0].present;
  const isInBoreholes =
    Boolean(model.boreholes?.length) && model.regions.every((region) => !extentText(region, units));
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
    ...boreholeTable(model, units),
    ...table('Regions', isInBoreholes ? [] : model.regions, [
      { heading: 'Region', text: ({ name }) => name },
      { heading: 'Soil', text: ({ material }) => material },
      { heading: 'Extent', text: (region) => extentText(region, units) },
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
