/** Makes a table fit the page's width: by wrapping words, then by smaller type, then in parts. Points. */
import type { Block, Column } from '../content';
import { printable, textWidth, type Weight } from './fonts';

export type TableBlock = Extract<Block, { type: 'table' }>;

export interface FittedTable extends TableBlock {
  fontSize: number;
  /** With the padding. They add up to the width given. */
  widths: number[];
  /** Keeps a column of words clear of the numbers on its left. */
  indents: number[];
}

/** On each side of a cell. */
export const CELL_PADDING = 4;
export const FONT_SIZES = [8.5, 8, 7.5, 7];
/** A longer word, such as a hash, is broken; in units of the font size. */
const LONGEST_WORD = 14;
/** A text column is not squeezed below this, in the same units, unless its entries are shorter. */
const NARROWEST_TEXT = 7;
/** Covers kerning and the rounding of word processors. */
const SLACK = 1;

/** The width that a column must have, and that at which nothing wraps, in units of the font size. */
interface Need {
  least: number;
  most: number;
}

function widest(texts: string[], separator: RegExp, weight: Weight): number {
  const pieces = new Set(texts.flatMap((text) => printable(text).split(separator)));
  return [...pieces].reduce((width, piece) => Math.max(width, textWidth(piece, weight)), 0);
}

function needOf({ heading, unit = '', align }: Column, cells: string[], indent: number): Need {
  const word = Math.max(widest([heading], /[ \n]/, 'bold'), widest([unit, ...cells], /[ \n]/, 'normal'));
  const line = widest([unit, ...cells], /\n/, 'normal');
  // A number stays on one line with its error bar.
  const unbroken = align === 'right' ? line : Math.min(line, NARROWEST_TEXT);
  return {
    least: indent + Math.min(Math.max(word, unbroken), LONGEST_WORD),
    most: indent + Math.max(line, widest([heading], /\n/, 'bold')),
  };
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const points = (ems: number, fontSize: number): number => ems * fontSize + 2 * CELL_PADDING + SLACK;

function leastWidth(needs: Need[], fontSize: number): number {
  return sum(needs.map(({ least }) => points(least, fontSize)));
}

function share(needs: Need[], fontSize: number, width: number): number[] {
  const spare = width - leastWidth(needs, fontSize);
  const wishes = needs.map(({ least, most }) => Math.min(width, (most - least) * fontSize));
  const granted = spare < sum(wishes) ? spare / sum(wishes) : 1;
  const extra = (spare - granted * sum(wishes)) / needs.length;
  return needs.map(({ least }, i) => points(least, fontSize) + granted * wishes[i] + extra);
}

/** The columns of each part, in as few and as even parts as fit. The first column stands in all. */
function columnGroups(needs: Need[], width: number): number[][] {
  const others = needs.map((_, i) => i).slice(1);
  for (let count = 1; count <= others.length; count++) {
    const groups = Array.from({ length: count }, (_, part) => [
      0,
      ...others.filter((_, i) => Math.floor((i * count) / others.length) === part),
    ]);
    const fits = (group: number[]): boolean =>
      leastWidth(
        group.map((i) => needs[i]),
        Math.min(...FONT_SIZES),
      ) <= width;
    if (groups.every(fits)) return groups;
  }
  return [needs.map((_, i) => i)];
}

export function fitTable({ caption, columns, rows }: TableBlock, width: number): FittedTable[] {
  const indents = columns.map(({ align }, i) =>
    align === 'left' && columns[i - 1]?.align === 'right' ? 1 : 0,
  );
  const needs = columns.map((column, i) =>
    needOf(
      column,
      rows.map((row) => row[i] ?? ''),
      indents[i],
    ),
  );
  const groups = columnGroups(needs, width);
  const groupNeeds = groups.map((group) => group.map((i) => needs[i]));
  const fontSize =
    FONT_SIZES.find((size) => groupNeeds.every((part) => leastWidth(part, size) <= width)) ??
    Math.min(...FONT_SIZES);
  return groups.map((group, part) => ({
    type: 'table',
    caption: groups.length > 1 ? `${caption} (part ${part + 1} of ${groups.length})` : caption,
    columns: group.map((i) => columns[i]),
    rows: rows.map((row) => group.map((i) => row[i] ?? '')),
    fontSize,
    indents: group.map((i) => indents[i] * fontSize),
    widths: share(groupNeeds[part], fontSize, width),
  }));
}
