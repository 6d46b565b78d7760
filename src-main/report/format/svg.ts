/** Rewrites a drawing in the plain SVG that a browser, the PDF writer and a word processor all draw alike. */
import { SaxesParser } from 'saxes';
import type { Drawing } from '../content';
import { fontRuns, MAIN_FAMILY, printable, textWidth, type Weight } from './fonts';
import { escapeMarkup } from './page';

type Attributes = Record<string, string>;

interface Element {
  name: string;
  attributes: Attributes;
  children: (Element | string)[];
}

/** Whatever else a drawing holds is left out. Inside a page, its style sheet would restyle the page. */
const KEPT = new Set(
  `svg g defs use clipPath mask pattern marker linearGradient radialGradient stop
  path rect circle ellipse line polyline polygon text tspan`.split(/\s+/),
);
const DROPPED_ATTRIBUTE = /^(on.*|class|style|font-family|font-style|pointer-events|ecmeta.*)$/;
/** How far the alphabetic baseline lies below each other one, in units of the font size. */
const BASELINES: Record<string, number> = { central: 0.35, middle: 0.26, hanging: 0.72 };
/** The share of a text's width that lies before its anchor. */
const ANCHORS: Record<string, number> = { middle: 0.5, end: 1 };

function declarations(style = ''): Attributes {
  const found = style.matchAll(/([a-z-]+)\s*:\s*([^;]+)/g);
  return Object.fromEntries([...found].map(([, name, value]) => [name, value.trim()]));
}

function parse(svg: string): Element {
  const open: Element[] = [{ name: '', attributes: {}, children: [] }];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes: { ...attributes, ...declarations(attributes.style) }, children: [] };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on('text', (text) => open.length > 1 && open.at(-1)?.children.push(text));
  parser.on('closetag', () => open.pop());
  parser.write(printable(svg)).close();
  return open[0].children[0] as Element;
}

function tag(name: string, attributes: Attributes, inside: string): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeMarkup(value)}"`);
  return `<${name}${pairs.join('')}${inside ? `>${inside}</${name}>` : '/>'}`;
}

function lettering(text: string): string {
  return fontRuns(text)
    .map(({ text, family }) =>
      family === MAIN_FAMILY
        ? escapeMarkup(text)
        : tag('tspan', { 'font-family': family }, escapeMarkup(text)),
    )
    .join('');
}

/** The text properties that are inherited, and that placing a text needs. */
interface TextStyle {
  fontSize: number;
  baseline: string;
  paintOrder: string;
  anchor: string;
  weight: Weight;
}

function ownAttributes(attributes: Attributes, prefix: string): Attributes {
  const own: Attributes = {};
  for (const [key, value] of Object.entries(attributes)) {
    if (DROPPED_ATTRIBUTE.test(key)) continue;
    if (key === 'id') own.id = prefix + value;
    else if (key.endsWith('href')) own[key] = `#${prefix}${value.slice(1)}`;
    else if (key === 'font-weight') own[key] = /^(bold|[6-9]00)/.test(value) ? 'bold' : 'normal';
    else own[key] = value === 'transparent' ? 'none' : value.replace('url(#', `url(#${prefix}`);
  }
  return own;
}

function write({ name, attributes, children }: Element, inherited: TextStyle, prefix: string): string {
  if (!KEPT.has(name)) return '';
  const {
    'dominant-baseline': baseline = inherited.baseline,
    'paint-order': paintOrder = inherited.paintOrder,
    ...own
  } = ownAttributes(attributes, prefix);
  const style: TextStyle = {
    fontSize: parseFloat(own['font-size']) || inherited.fontSize,
    baseline,
    paintOrder,
    anchor: own['text-anchor'] ?? inherited.anchor,
    weight: (own['font-weight'] as Weight | undefined) ?? inherited.weight,
  };
  const isText = name === 'text' || name === 'tspan';
  const inside = children
    .map((child) =>
      typeof child !== 'string' ? write(child, style, prefix) : isText ? lettering(child) : '',
    )
    .join('');
  if (name === 'svg') own['font-family'] = `${MAIN_FAMILY}, Arial, sans-serif`;
  if (name !== 'text') return tag(name, own, inside);

  if (baseline in BASELINES)
    own.y = ((parseFloat(own.y) || 0) + BASELINES[baseline] * style.fontSize).toFixed(2);
  // The PDF writer misplaces a text in several fonts unless it is anchored at its start.
  const plain = children.every((child) => typeof child === 'string') ? children.join('') : '';
  if (style.anchor in ANCHORS && fontRuns(plain).some(({ family }) => family !== MAIN_FAMILY)) {
    const width = textWidth(plain, style.weight) * style.fontSize;
    own.x = ((parseFloat(own.x) || 0) - ANCHORS[style.anchor] * width).toFixed(2);
    own['text-anchor'] = 'start';
  }
  // A halo is the text stroked, then drawn again on top.
  const face = paintOrder.startsWith('stroke') ? tag(name, { ...own, stroke: 'none' }, inside) : '';
  return tag(name, own, inside) + face;
}

/** `prefix` goes before every id, which keeps apart the drawings of one page. */
export function plainSvg({ svg, width, height }: Drawing, prefix = ''): string {
  const root = parse(svg);
  root.attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    viewBox: `0 0 ${width} ${height}`,
    ...root.attributes,
    width: String(width),
    height: String(height),
  };
  return write(
    root,
    { fontSize: 16, baseline: '', paintOrder: '', anchor: 'start', weight: 'normal' },
    prefix,
  );
}
