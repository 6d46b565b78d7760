/** What a drawing's header and names suggest, until the user decides. */
import { boxAround } from '../section/plane';
import { formatLength, formatNumber } from '../wording';
import { DRAWING_UNITS, UNIT_SYMBOLS } from './types';
import type { CadDrawing, CadLayer, DrawingUnit, LayerRole, SectionChoices } from './types';

const words = (list: string): RegExp => new RegExp(`(?<![a-z])(?:${list})(?![a-z])`, 'i');

const ROLE_NAMES: [LayerRole, RegExp][] = [
  [
    'ignore',
    words(
      'te?xts?|dim(?:ension)?s?|defpoints|anno\\w*|title\\w*|frame|border|grid|axis|axes|hatch\\w*|legend|labels?|notes?|boreholes?|bh|loads?|drains?|pvds?',
    ),
  ],
  ['water', words('(?:ground)?water\\w*|gw[tl]?|w[tl]|phreatic|piezo\\w*|nappe|grundwasser\\w*|水位')],
  ['surface', words('ground(?:level|surface|line)?|terrain|topo\\w*|[eon]?gl|gelände|地面|^surface$')],
];
export const FILL_NAME = words('fill|embankment|surcharge|preload|berm|dam|dike|dyke|levee');
export const FIRM_NAME = /^(?:(?:model|firm|top.of).)?(?:base|bottom|(?:bed)?rock(?:head)?)(?:.top)?$/i;

function suggestedRole({ name, hidden }: CadLayer): LayerRole {
  return hidden ? 'ignore' : (ROLE_NAMES.find(([, pattern]) => pattern.test(name))?.[0] ?? 'boundary');
}

export function rolesOf({ layers }: CadDrawing, { roles }: SectionChoices): LayerRole[] {
  return layers.map((layer, i) => roles?.[i] ?? suggestedRole(layer));
}

export function boundsSoil(role: LayerRole): boolean {
  return role === 'boundary' || role === 'surface';
}

export function headerUnit({ unitCode }: CadDrawing): DrawingUnit | null {
  return UNIT_SYMBOLS.find((unit) => DRAWING_UNITS[unit].code === unitCode) ?? null;
}

/**
 * Templates say millimetres or inches, whatever is then drawn in them, so the header is believed only where it
 * gives a section of a likely size. Otherwise this is the question to ask.
 */
export function unitQuestion(drawing: CadDrawing, roles: LayerRole[]): string | null {
  const points = drawing.layers.flatMap(({ paths }, i) => (boundsSoil(roles[i]) ? paths.flat() : []));
  const [left, bottom, right, top] = boxAround(points);
  const size = Math.max(right - left, top - bottom, 0);
  const unit = headerUnit(drawing);
  if (!unit) {
    const across = size > 0 ? ` It is ${formatNumber(size, 4)} units across.` : '';
    return `The drawing does not give a unit that Oedo knows.${across} What is it drawn in?`;
  }
  const { name, metres } = DRAWING_UNITS[unit];
  if (size === 0 || (size * metres >= (unit === 'in' ? 30 : 5) && size * metres <= 2000)) return null;
  return `The drawing says that it is in ${name}, which makes the section ${formatLength(size * metres)} across. What is it drawn in?`;
}

/** The greatest of 1, 2, 5, 10, 20… that is not above the value. */
export function roundFigure(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value) + 1e-9);
  return Number((power * ([5, 2].find((step) => step * power <= value * (1 + 1e-9)) ?? 1)).toPrecision(1));
}

/** The soil under a line on the layer "CLAY_TOP" is "CLAY". Under "CLAY_BASE" it is some other. */
export function soilUnder(layer: string): string | null {
  if (/^\d*$/.test(layer) || words('base|bottom|outline|boundar\\w+|strata|soils?').test(layer)) return null;
  return layer.replace(/^top[ _-](?:of[ _-])?|[ _-]top$/i, '') || null;
}
