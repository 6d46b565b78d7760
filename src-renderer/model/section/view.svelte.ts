import type { Point } from '../../../src-solver/model/section-types';
import { boxAround, type Box } from '../../../src-solver/model/section/plane';
import { preferences } from '../../ui/preferences.svelte';
import { roundUp } from '../../../src-solver/figures/ticks';
import { Camera } from '../../viewer/camera.svelte';
import { BOTTOM, LEFT } from '../../viewer/ruler-ticks';
import type { Drafting } from './drafting';
import { frameAround, holds, suits } from './framing';

/** The least distance between the points of the grid that is snapped to, px. */
const GRID_SPACING = 7;

/** A camera whose frame stays put while the model changes, until it is fitted again. */
export class SectionView extends Camera {
  frame = $state.raw(frameAround(null));
  private reviewed: Box | null = null;

  /** The step of the grid, a round number in the user's units, m. */
  readonly grid = $derived.by(() => {
    const units = preferences.quantities;
    return units.fromDisplay(roundUp(units.toDisplay(GRID_SPACING / this.scale, 'length')), 'length');
  });

  /** `ground` gives the box round what there is to see. */
  constructor(
    private readonly ground: () => Box | null,
    margin: Drafting['margin'],
  ) {
    super(margin);
    this.fit();
  }

  /** The part of the viewport that shows the drawing, px. */
  get pixels(): Box {
    return [LEFT, 0, this.width, this.height - BOTTOM];
  }

  /** The same in the model's coordinates. */
  get visible(): Box {
    const [left, top, right, bottom] = this.pixels;
    return [...this.unproject([left, bottom]), ...this.unproject([right, top])];
  }

  readonly project = ([x, y]: Point): Point => {
    const [left, bottom] = this.frame.origin;
    return this.toScreen([x - left, y - bottom]);
  };

  unproject(pixel: Point): Point {
    const [x, y] = this.toSection(pixel);
    return [x + this.frame.origin[0], y + this.frame.origin[1]];
  }

  override fit(): void {
    this.reviewed = this.ground();
    this.frame = frameAround(this.reviewed);
    super.fit();
  }

  get isBlank(): boolean {
    return this.reviewed === null;
  }

  /** Takes the ground as it is now without moving, as after the user has drawn it here. */
  accept(): void {
    this.reviewed = this.ground();
  }

  /** Fits the ground if it has only now appeared, or has changed so that the view no longer suits it. */
  review(before = this.reviewed): void {
    const box = this.ground();
    if (!box || String(box) === String(before)) return;
    this.reviewed = box;
    if (!before || !suits(this.visible, before, box)) this.fit();
  }

  /** Brings typed points into sight. */
  reveal(box: Box): void {
    if (holds(this.visible, box)) return;
    const all = [box, this.ground() ?? box].flatMap((each) => [each.slice(0, 2), each.slice(2)]);
    this.frame = frameAround(boxAround(all));
    super.fit();
  }
}
