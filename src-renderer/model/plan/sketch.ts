import type { Block } from '../../../src-solver/model/block-types';
import { crestOf, ringOf } from '../../../src-solver/model/block/areas';
import { withJoinedRegions } from '../../../src-solver/model/checks/boreholes';
import { listAt, valueAt } from '../../../src-solver/model/raw';
import type { ModelInput } from '../../../src-solver/model/schema';
import type { Point } from '../../../src-solver/model/section-types';
import { boxAround, distance, signedArea, type Box } from '../../../src-solver/model/section/plane';
import type { Drawing } from '../section/drafting';
import { edgesOf, quantityAt, textAt, type Edge, type Item, type Kind } from '../section/items';
import { colourOf } from '../section/sketch';
import type { StageView } from '../stages/view';
import { clampedTo, footprintOf, strataUnder } from './ground';
import { bodyOf, planItemOf, readPlanItems, rectangleCorners } from './items';

/** In the order of the footprint's edges. */
export const UPRIGHT_SIDES = ['front', 'right', 'back', 'left'] as const;
const NO_SOIL = '#c8ccd1';

/** What can be drawn in plan of a 3D model, valid or not, in the model's own coordinates. */
export class PlanSketch implements Drawing {
  readonly items: Item[];
  readonly box: Box | null;
  readonly outline: Edge[];
  readonly edges: Edge[];
  readonly tolerance = 1e-6;
  /** The soil of each region, those joined from the boreholes included. */
  readonly soils: string[];

  /** `block` is the model's joined ground, if that could be had. */
  constructor(
    readonly model: ModelInput,
    readonly block: Block | null,
    stage: StageView | null = null,
  ) {
    this.items = readPlanItems(model);
    this.box = footprintOf(model);
    const corners = this.box ? rectangleCorners(this.box, this.box.slice(2)) : [];
    this.outline = edgesOf({ form: 'ring', points: corners });
    this.edges = [...this.outline, ...this.items.filter(({ form }) => form === 'ring').flatMap(edgesOf)];
    const regions = listAt(withJoinedRegions(model), ['regions']);
    this.soils = stage?.after.materials ?? regions.map((region) => textAt(region, ['material']));
  }

  all(kind: Kind): Item[] {
    return this.items.filter((item) => item.kind === kind);
  }

  /** What an item covers. None for a point, or for a whole upright side. */
  ring({ form, points, side }: Item): Point[] {
    if (side) return this.side(side).length > 0 ? [] : this.outline.map(([from]) => from);
    if (form === 'disc')
      return ringOf({ circle: { centre: points[0], radius: distance(points[0], points[1]) } });
    return form === 'ring' ? points : [];
  }

  /** The edge of the footprint, for an upright side. */
  side(name: string): Edge[] {
    return this.outline.filter((_, i) => UPRIGHT_SIDES[i] === name);
  }

  strokes(item: Item): Edge[] {
    return [...this.side(item.side ?? ''), ...edgesOf({ form: 'ring', points: this.ring(item) })];
  }

  handles(item: Item): Point[] {
    return item.points;
  }

  /** The middle of an item, or the nearest point to that within the model. */
  middle(item: Item): Point {
    const [left, front, right, back] = boxAround([...item.points, ...this.strokes(item).flat()]);
    const middle: Point = item.form === 'disc' ? item.points[0] : [(left + right) / 2, (front + back) / 2];
    return this.box ? clampedTo(this.box, middle) : middle;
  }

  regionColour(index: number): string {
    return colourOf(this.model, this.soils[index]) ?? NO_SOIL;
  }

  /** All the regions in an order to paint them in, so that the soil at the surface shows. */
  get regionsFromBelow(): Item[] {
    const regions = listAt(withJoinedRegions(this.model), ['regions']);
    const rank = ({ raw }: Item): number => {
      const body = bodyOf(raw);
      if (body !== 'box' && body !== 'layer') return Number.MAX_VALUE;
      const surface = body === 'box' ? listAt(raw, ['box']) : listAt(raw, ['top']);
      const levels = surface.map((point) => quantityAt(point, [2], 'length') ?? 0);
      return quantityAt(raw, ['top'], 'length') ?? levels.reduce((a, b) => Math.max(a, b), -Number.MAX_VALUE);
    };
    return regions.map((raw, index) => planItemOf('regions', raw, index)).sort((a, b) => rank(a) - rank(b));
  }

  /** The foot and the head of a fill's or a pit's slope, or of a load's taper, corner by corner. */
  slope(item: Item): { outer: Point[]; inner: Point[] } | null {
    const ring = this.ring(item);
    const width = item.kind === 'regions' ? this.slopeWidth(item) : quantityAt(item.raw, ['taper'], 'length');
    if (!this.box || !width || ring.length < 3 || item.side) return null;
    const [left, front, right, back] = this.box;
    const outer = signedArea(ring) < 0 ? ring.toReversed() : ring;
    const local = outer.map(([x, y]): Point => [x - left, y - front]);
    const crest = crestOf(
      local,
      { extent: [right - left, back - front], tolerance: this.tolerance },
      () => width,
    );
    const inner = crest?.map(([x, y]): Point => [x + left, y + front]);
    return inner?.flat().every(Number.isFinite) ? { outer, inner } : null;
  }

  /** On sloping ground it is that at the item's middle. */
  private slopeWidth(item: Item): number {
    const { raw, index } = item;
    const slope = Number(valueAt(raw, ['slope'])) || 0;
    if (!slope || !['fill', 'pit'].includes(bodyOf(raw))) return 0;
    const given = quantityAt(raw, ['height'], 'length') ?? quantityAt(raw, ['depth'], 'length');
    const found =
      this.block && strataUnder(this.block, this.middle(item)).find(({ region }) => region === index);
    return slope * (given ?? (found ? found.top - found.bottom : 0));
  }
}
