/** The named styles of the DOCX report. Its text carries no look of its own, so a firm can restyle it. */
import type { IParagraphStyleOptions, IRunStylePropertiesOptions, IStylesOptions } from 'docx';
import { MAIN_FAMILY } from './fonts';
import { COLOURS, SIZES } from './page';

/** Word measures in twentieths of a point. */
export const twips = (points: number): number => Math.round(20 * points);
export const hex = (colour: string): string => colour.slice(1);

/** Word writes the contents list again from the headings, without their fonts. */
const TYPEFACES = { ascii: MAIN_FAMILY, hAnsi: MAIN_FAMILY, cs: MAIN_FAMILY, eastAsia: 'Noto Sans SC' };

type Layout = NonNullable<IParagraphStyleOptions['paragraph']>;

const type = (size: number, colour: string, bold = false): IRunStylePropertiesOptions => ({
  size: 2 * size,
  color: hex(colour),
  bold,
});

const spaced = (before: number, after: number, line = 240): Layout => ({
  spacing: { before: twips(before), after: twips(after), line, lineRule: 'auto' },
});

function style(name: string, run: IRunStylePropertiesOptions, paragraph: Layout): IParagraphStyleOptions {
  return { id: name.replaceAll(' ', ''), name, basedOn: 'Normal', quickFormat: true, run, paragraph };
}

/** The style of a table's text, which is smaller in a wide table. */
export function tableTextStyle(fontSize: number): string {
  return `Table Text ${2 * fontSize}`;
}

export function documentStyles(tableSizes: number[]): IStylesOptions {
  const { ink, muted, accent, rule, warning, warningShade } = COLOURS;
  const boxed: Layout = {
    shading: { type: 'clear', fill: hex(warningShade), color: 'auto' },
    border: {
      left: { style: 'single', size: 20, space: 6, color: hex(warning) },
      top: { style: 'single', size: 4, space: 4, color: hex(warningShade) },
      bottom: { style: 'single', size: 4, space: 4, color: hex(warningShade) },
    },
    indent: { left: twips(8.5) },
  };
  const underlined = (size: number, space: number, colour: string): Layout => ({
    border: { bottom: { style: 'single', size, space, color: hex(colour) } },
  });
  return {
    default: {
      document: { run: { font: TYPEFACES, size: 2 * SIZES.body, color: hex(ink) } },
      title: {
        run: type(SIZES.title, accent, true),
        paragraph: { ...spaced(72, 10), ...underlined(12, 10, accent) },
      },
      heading1: {
        run: type(SIZES.section, accent, true),
        paragraph: { ...spaced(18, 7), keepNext: true, outlineLevel: 0 },
      },
      heading2: {
        run: type(SIZES.heading, accent, true),
        paragraph: { ...spaced(10, 5), keepNext: true, outlineLevel: 1 },
      },
    },
    paragraphStyles: [
      { id: 'Normal', name: 'Normal', quickFormat: true, paragraph: spaced(0, 7, 280) },
      style('Subtitle', type(SIZES.subtitle, muted), spaced(0, 26)),
      style('TOC Heading', type(SIZES.section, accent, true), spaced(18, 8)),
      style('TOC 1', {}, spaced(4, 6)),
      style('Note', type(SIZES.caption, muted), {}),
      style('Warning', type(SIZES.body, warning), { ...boxed, ...spaced(4, 7, 280) }),
      style('Caution', type(SIZES.caption, warning, true), { ...boxed, ...spaced(6, 10) }),
      style('List Bullet', {}, spaced(0, 4, 280)),
      style('Caption', type(SIZES.caption, ink, true), { ...spaced(4, 6), keepLines: true }),
      { ...style('Figure Caption', {}, spaced(3, 11)), basedOn: 'Caption' },
      style('Figure', {}, { ...spaced(6, 0), alignment: 'center', keepNext: true }),
      style('Table End', { size: 8 }, spaced(0, 4)),
      style('Header', type(SIZES.margin, muted), { ...spaced(0, 6), ...underlined(4, 4, rule) }),
      style('Footer', type(SIZES.margin, muted), spaced(0, 0)),
      ...tableSizes.map((size) => style(tableTextStyle(size), { size: 2 * size }, spaced(0, 0))),
    ],
    characterStyles: [
      { id: 'ColumnHeading', name: 'Column Heading', run: { bold: true } },
      { id: 'Label', name: 'Label', run: { color: hex(muted) } },
    ],
  };
}
