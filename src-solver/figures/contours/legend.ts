import { formatNumber } from '../format';
import { overflow, type Bands, type Range } from './bands';
import { ABOVE_SCALE, BELOW_SCALE, type Colour } from './colour-maps';

/** A legend, for the window and for a saved image. */
export interface LegendContent {
  title: string;
  colours: Colour[];
  /** One for each edge from the lowest; a uniform field has only one. */
  labels: string[];
  /** The edge that keeps its label when there is not room for all: zero, if it is among them. */
  anchor: number;
  /** Set if some ground is off that end of the scale. */
  below: Colour | null;
  above: Colour | null;
  extremes: string[];
}

/** `range` is that of what is drawn, in the bands' units. */
export function legendOf(title: string, bands: Bands, range: Range): LegendContent {
  const { edges, colours } = bands;
  const { below, above } = overflow(bands, range);
  const step = edges[1] - edges[0];
  // Enough figures to tell neighbouring edges apart, however far from zero they lie.
  const label = (edge: number): string =>
    formatNumber(edge, step && edge ? Math.max(4, Math.ceil(Math.log10(Math.abs(edge / step))) + 2) : 4);
  return {
    title,
    colours,
    labels: (step ? edges : [edges[0]]).map(label),
    anchor: Math.max(edges.indexOf(0), 0),
    below: below ? BELOW_SCALE : null,
    above: above ? ABOVE_SCALE : null,
    extremes: [`Max ${formatNumber(range[1], 4)}`, `Min ${formatNumber(range[0], 4)}`],
  };
}

/** The labels that fit a scale with room for so many, each with its share of the way up. */
export function fittedLabels(
  { labels, anchor }: LegendContent,
  room: number,
): { text: string; share: number }[] {
  if (labels.length === 1) return [{ text: labels[0], share: 0.5 }];
  const every = Math.ceil((labels.length - 1) / Math.max(room, 1));
  return labels.flatMap((text, i) =>
    (i - anchor) % every === 0 ? [{ text, share: i / (labels.length - 1) }] : [],
  );
}
