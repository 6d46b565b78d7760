import { on } from 'svelte/events';
import type { Location } from '../../src-solver/results/locator';
import { formatNumber } from '../../src-solver/figures/format';
import { multiple, roundDown } from '../../src-solver/figures/ticks';
import type { FieldColours } from './field-colours.svelte';
import type { Picks } from './picks.svelte';

/** In pixels: how near an outline or a square direction draws a point to it, and how far a click may stray. */
export const SNAP = 6;
const CLICK = 4;
const KEY_STEP = 10;
const DIRECTIONS: Record<string, number[]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
/** Drawn points have single precision: about this share of the model's size. */
export const PRECISION = 1e-5;

export interface Reading {
  value: string;
  soil: string;
  place: string;
}

/** What is under the pointer or the keyboard's cursor, and the tools that pick it. */
export abstract class Pointer<C extends FieldColours = FieldColours> {
  /** In the viewport; null when the pointer is elsewhere. */
  pixel = $state.raw<number[] | null>(null);
  byKeyboard = $state(false);
  /** Of a cut line that is half drawn, in the model's coordinates. */
  private start = $state.raw<number[] | null>(null);

  constructor(
    protected readonly contours: C,
    protected readonly picks: Picks,
  ) {}

  protected readonly display = $derived.by(() => this.contours.source.display);
  protected readonly lineStart = $derived(this.display.tool === 'line' ? this.start : null);

  /** The model's own coordinates, before any movement, rounded as far as a pixel allows. */
  abstract readonly at: number[] | null;
  /** Null off the drawn ground. */
  abstract readonly reading: Reading | null;

  /** The line being drawn. */
  readonly draft = $derived.by(() => this.lineStart && [this.lineStart, this.at ?? this.lineStart]);

  /** Hears events on their way to the viewport inside `element`. Gives the function that stops listening. */
  listen(element: HTMLElement): () => void {
    let pressed: { pixel: number[]; began: boolean } | null = null;
    const inViewport = ({ target }: Event): boolean =>
      (target as Element).closest('[role=application]') !== null;
    const follow = (event: PointerEvent): number[] | null => {
      const { left, top } = element.getBoundingClientRect();
      this.byKeyboard = false;
      return (this.pixel = inViewport(event) ? [event.clientX - left, event.clientY - top] : null);
    };
    const first = { capture: true };
    const stops = [
      on(element, 'pointermove', follow),
      on(element, 'pointerleave', () => (this.pixel = null)),
      on(element, 'focusout', () => this.byKeyboard && (this.pixel = null)),
      on(
        element,
        'pointerdown',
        (event) => {
          const pixel = follow(event);
          pressed = pixel && event.button === 0 ? { pixel, began: !this.lineStart } : null;
          if (!pressed || this.display.tool !== 'line') return;
          // Keeps the viewport from panning, so that a line can be dragged out.
          event.preventDefault();
          if (pressed.began) this.pick();
        },
        first,
      ),
      on(element, 'pointerup', (event) => {
        const pixel = follow(event);
        if (pixel && pressed) {
          const dragged = Math.hypot(pixel[0] - pressed.pixel[0], pixel[1] - pressed.pixel[1]) > CLICK;
          if (this.display.tool === 'line' ? dragged || !pressed.began : !dragged) this.pick();
        }
        pressed = null;
      }),
      on(
        element,
        'keydown',
        (event) => inViewport(event) && this.press(event) && event.preventDefault(),
        first,
      ),
    ];
    return () => stops.forEach((stop) => stop());
  }

  /** `sign` is −1 where a mirror reverses the field. */
  protected readingAt(at: number[], location: Location, sign = 1): Reading {
    const { contours } = this;
    const { quantities } = contours.source;
    const { name, material } = contours.head.regions[contours.head.mesh.cellRegion[location.cell]];
    return {
      value: this.valueAt(location, sign),
      soil: name === material ? name : `${name} (${material})`,
      place: at.map((x, axis) => `${'xyz'[axis]} ${quantities.text(x, 'length', 9)}`).join(', '),
    };
  }

  protected finishLine(from: number[], to: number[]): void {
    this.picks.setLine(from, to);
  }

  private valueAt(location: Location, sign: number): string {
    const { contours } = this;
    const { estimate, reader, field, kind } = contours;
    if (estimate)
      return estimate.errors
        ? `${formatNumber(estimate.errors[location.cell], 2)} % in this cell`
        : 'No estimate';
    const { frame, quantities } = contours.source;
    const value = quantities.toDisplay(sign * reader.valueIn(frame, field, location), kind);
    return `${formatNumber(contours.withoutRounding(value), 4)} ${quantities.symbol(kind)}`;
  }

  /** Gives whether the key was used. */
  private press({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const { camera } = this.contours;
    if (ctrlKey || metaKey) return false;
    if (shiftKey && key in DIRECTIONS) {
      const size = [camera.width, camera.height];
      const moved = this.pixel?.map((x, axis) => x + KEY_STEP * DIRECTIONS[key][axis]);
      this.pixel = size.map((length, axis) => Math.min(Math.max(moved?.[axis] ?? length / 2, 0), length));
      this.byKeyboard = true;
    } else if (key === 'Enter') {
      if (this.display.tool === 'pan') this.addPoint();
      else this.pick();
    } else if (key === 'Escape') {
      this.start = null;
      this.display.tool = 'pan';
    } else {
      return false;
    }
    return true;
  }

  private addPoint(): void {
    if (!this.at || !this.reading) return;
    this.display.showPoints = true;
    this.picks.addPoint(this.at);
  }

  private pick(): void {
    const { at, lineStart, display } = this;
    if (!at) return;
    if (display.tool === 'point') this.addPoint();
    if (display.tool !== 'line') return;
    if (lineStart?.every((x, axis) => x === at[axis])) return;
    if (lineStart) this.finishLine(lineStart, at);
    this.start = lineStart ? null : at;
  }

  /** To a round step no larger than `within` m, counted in metres or in the unit that is shown. */
  protected rounded(length: number, within: number, unit: 'base' | 'shown'): number {
    const size = unit === 'base' ? 1 : this.contours.source.quantities.fromDisplay(1, 'length');
    const step = unit === 'base' ? 10 ** Math.floor(Math.log10(within)) : roundDown(within / size);
    return multiple(Math.round(length / size / step), step * size);
  }
}
