/** The part of a canvas that marks and legends are painted with, so that the same code can write SVG. */
import { element, escaped, type Attributes } from '../../src-solver/figures/drawings/svg';

type Canvas = CanvasRenderingContext2D;
type Tracing = 'beginPath' | 'moveTo' | 'lineTo' | 'closePath' | 'rect' | 'arc' | 'setLineDash';
type Painting =
  | 'stroke'
  | 'fillRect'
  | 'strokeRect'
  | 'fillText'
  | 'strokeText'
  | 'save'
  | 'restore'
  | 'translate'
  | 'rotate';

export interface Pen extends Pick<Canvas, Tracing | Painting | 'font' | 'fillStyle' | 'textAlign'> {
  fill(): void;
  clip(): void;
  measureText(text: string): { width: number };
}

const ANCHORS: Partial<Record<CanvasTextAlign, string>> = { center: 'middle', right: 'end' };
/** What `save` keeps. */
const STATE = ['font', 'fillStyle', 'strokeStyle', 'lineWidth', 'textAlign', 'dashes', 'groups'] as const;

function pair(x: number, y: number): string {
  return `${Number(x.toFixed(2))} ${Number(y.toFixed(2))}`;
}

/** Not every reader of SVG knows the newer forms of CSS colours. */
function paint(role: 'fill' | 'stroke', colour: string): Attributes {
  const [, channels, opacity] = /^rgb\(([\d ]+?)(?: \/ ([\d.]+))?\)$/.exec(colour) ?? [];
  return channels
    ? { [role]: `rgb(${channels.replaceAll(' ', ',')})`, [`${role}-opacity`]: opacity }
    : { [role]: colour };
}

/** Arcs are whole circles, and text is centred on its y. */
export class SvgPen implements Pen {
  font = '';
  fillStyle = '#000000';
  strokeStyle = '#000000';
  lineWidth = 1;
  textAlign: CanvasTextAlign = 'start';
  dashes: number[] = [];
  /** How many are open. Each move or clip opens one, and `restore` closes them. */
  groups = 0;

  private readonly parts: string[] = [];
  private readonly saved: Partial<SvgPen>[] = [];
  private path = '';

  constructor(private readonly widthOf: (text: string, font: string) => number) {}

  /** Adds ready-made SVG. */
  insert(svg: string): void {
    this.parts.push(svg);
  }

  content(): string {
    return this.parts.join('\n') + '</g>'.repeat(this.groups);
  }

  save(): void {
    this.saved.push(Object.fromEntries(STATE.map((name) => [name, this[name]])));
  }

  restore(): void {
    const open = this.groups;
    Object.assign(this, this.saved.pop());
    if (open > this.groups) this.parts.push('</g>'.repeat(open - this.groups));
  }

  translate(x: number, y: number): void {
    this.open(`transform="translate(${pair(x, y)})"`);
  }

  rotate(angle: number): void {
    this.open(`transform="rotate(${((180 * angle) / Math.PI).toFixed(1)})"`);
  }

  clip(): void {
    const id = `clip${this.parts.length}`;
    this.parts.push(element('clipPath', { id }, element('path', { d: this.path })));
    this.open(`clip-path="url(#${id})"`);
  }

  beginPath(): void {
    this.path = '';
  }

  moveTo(x: number, y: number): void {
    this.path += `M${pair(x, y)}`;
  }

  lineTo(x: number, y: number): void {
    this.path += `${this.path ? 'L' : 'M'}${pair(x, y)}`;
  }

  closePath(): void {
    this.path += 'z';
  }

  rect(x: number, y: number, width: number, height: number): void {
    this.path += `M${pair(x, y)}h${width}v${height}h${-width}z`;
  }

  arc(x: number, y: number, radius: number): void {
    const half = (way: number): string => `a${pair(radius, radius)} 0 0 0 ${pair(2 * way * radius, 0)}`;
    this.path += `M${pair(x - radius, y)}${half(1)}${half(-1)}z`;
  }

  setLineDash(dashes: Iterable<number>): void {
    this.dashes = [...dashes];
  }

  fill(): void {
    if (this.path) this.parts.push(element('path', { d: this.path, ...paint('fill', this.fillStyle) }));
  }

  stroke(): void {
    if (this.path) this.parts.push(element('path', { d: this.path, ...this.stroking() }));
  }

  fillRect(x: number, y: number, width: number, height: number): void {
    const box = { x, y: Math.min(y, y + height), width, height: Math.abs(height) };
    this.parts.push(element('rect', { ...box, ...paint('fill', this.fillStyle) }));
  }

  strokeRect(x: number, y: number, width: number, height: number): void {
    this.parts.push(element('rect', { x, y, width, height, ...this.stroking() }));
  }

  measureText(text: string): { width: number } {
    return { width: this.widthOf(text, this.font) };
  }

  fillText(text: string, x: number, y: number, most = Infinity): void {
    const squeezed = this.widthOf(text, this.font) > most && {
      textLength: most,
      lengthAdjust: 'spacingAndGlyphs',
    };
    this.write(text, x, y, { ...paint('fill', this.fillStyle), ...squeezed });
  }

  strokeText(text: string, x: number, y: number): void {
    this.write(text, x, y, this.stroking());
  }

  private open(attribute: string): void {
    this.parts.push(`<g ${attribute}>`);
    this.groups++;
  }

  private stroking(): Attributes {
    const dashes = this.dashes.join(' ') || undefined;
    return {
      fill: 'none',
      ...paint('stroke', this.strokeStyle),
      'stroke-width': this.lineWidth,
      'stroke-dasharray': dashes,
    };
  }

  private write(text: string, x: number, y: number, attributes: Attributes): void {
    const [weight, size] = this.font.split(' ').map(parseFloat);
    const font = { 'font-size': size, 'font-weight': weight, 'text-anchor': ANCHORS[this.textAlign] };
    this.parts.push(element('text', { x, y: y + 0.35 * size, ...font, ...attributes }, escaped(text)));
  }
}
