/** The look that the three formats share. Lengths are in points. */
import type { Block, Drawing, Report } from '../content';

export const COLOURS = {
  ink: '#1c232b',
  muted: '#56616d',
  accent: '#1f4568',
  rule: '#cfd6dd',
  shade: '#eef2f6',
  warning: '#8a3b00',
  warningShade: '#fdf1e2',
};

export const SIZES = {
  title: 26,
  subtitle: 13,
  section: 15,
  heading: 11,
  body: 9.5,
  caption: 8.5,
  margin: 7.5,
};

export const MARGINS = { side: 56, top: 68, bottom: 62 };

export const LOGO_BOX = { width: 170, height: 64 };

export const SIGNATURE_HEADINGS = ['Role', 'Name', 'Date', 'Signature'];
/** Shares of the text's width. */
export const SIGNATURE_COLUMNS = [0.19, 0.29, 0.18, 0.34];
export const SIGNATURE_HEIGHT = 40;
export const LABEL_SHARE = 0.27;

/** In characters. */
const LONGEST_LEAD_IN = 250;

export const POINTS_PER_PIXEL = 0.75;

export interface Size {
  width: number;
  height: number;
}

export const PAPERS: Record<Report['paper'], Size> = {
  A4: { width: 595.28, height: 841.89 },
  Letter: { width: 612, height: 792 },
};

export function bodyWidth(paper: Report['paper']): number {
  return PAPERS[paper].width - 2 * MARGINS.side;
}

/** A picture's printed size, from its size in pixels: shrunk to fit a box, and never enlarged. */
export function fitted(pixels: Size, box: Size): Size {
  const scale = Math.min(POINTS_PER_PIXEL, box.width / pixels.width, box.height / pixels.height);
  return { width: pixels.width * scale, height: pixels.height * scale };
}

/** Leaves room on the page for the caution, two headings and the caption. */
export function drawingSize(drawing: Drawing, paper: Report['paper']): Size {
  return fitted(drawing, { width: bodyWidth(paper), height: 0.64 * PAPERS[paper].height });
}

/** Whether a section starts a page. The first follows the contents, on a page of its own. */
export function startsPage({ sections }: Report, index: number): boolean {
  return index === 0 || Boolean(sections[index].alone || sections[index - 1].alone);
}

/** Whether a block is a line or two between a heading and a table or figure, and so stays with both. */
export function isLeadIn(blocks: Block[], index: number): boolean {
  const block = blocks[index];
  const followsHeading = index === 0 || blocks[index - 1].type === 'heading';
  const leads = ['table', 'figure'].includes(blocks.at(index + 1)?.type ?? '');
  return block.type === 'paragraph' && block.text.length < LONGEST_LEAD_IN && followsHeading && leads;
}

export function escapeMarkup(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;');
}
