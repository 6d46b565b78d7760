import { withJoinedRegions } from '../../../src-solver/model/checks/boreholes';
import { entriesAt } from '../../../src-solver/model/raw';
import type { ModelInput } from '../../../src-solver/model/schema';
import type { Point } from '../../../src-solver/model/section-types';
import { between, boxAround, distanceToSegment, type Box } from '../../../src-solver/model/section/plane';
import { soilColour } from '../../../src-solver/figures/palette';
import type { Drawing } from './drafting';
import { edgesOf, KINDS, readItems, type Edge, type Item, type Kind } from './items';
import { loadBlocks, type LoadBlock } from './load-blocks';
import { outlineOf, withGroundOnLeft, type Face } from './outline';

/** Points are one when they are closer than this share of the model's size, and than 1 mm. */
const SAME_POINT = 2e-5;

/** Undefined for a soil that the model lacks. */
export function colourOf(model: unknown, material: string): string | undefined {
  const index = entriesAt(model, ['materials']).findIndex(([name]) => name === material);
  return index < 0 ? undefined : soilColour(index);
}

/** What can be drawn of a model, valid or not, in the model's own coordinates. */
export class Sketch implements Drawing {
  /** As written, but with the regions that its boreholes stand for if it lists none. */
  readonly model: ModelInput;
  readonly items: Item[];
  readonly faces: Face[];
  readonly outline: Edge[];
  readonly edges: Edge[];
  readonly blocks: LoadBlock[];
  /** Round the regions and boreholes; null while there are none. */
  readonly box: Box | null;
  /** m. */
  readonly tolerance: number;

  /** `present` says which regions are there at a stage. The faces of the others carry nothing. */
  constructor(written: ModelInput, present?: boolean[]) {
    this.model = withJoinedRegions(written);
    this.items = readItems(this.model);
    const rings = this.all('regions').map(({ points }) => points);
    const ground = [...rings, ...this.all('boreholes').map(({ points }) => points)].flat();
    this.box = ground.length ? boxAround(ground) : null;
    const [left, bottom, right, top] = boxAround(ground);
    this.tolerance = Math.min(Math.max(SAME_POINT * Math.max(right - left, top - bottom), 1e-9), 1e-3);
    const absent = this.all('regions')
      .filter(({ index }) => present?.[index] === false)
      .flatMap(edgesOf);
    this.faces = outlineOf(rings.filter((ring) => ring.length >= KINDS.regions.least)).filter(
      ({ edge }) =>
        !absent.some((gone) => distanceToSegment(...gone, between(...edge, 0.5)) <= this.tolerance),
    );
    this.outline = this.faces.map(({ edge }) => edge);
    this.edges = this.all('regions').flatMap(edgesOf);
    this.blocks = loadBlocks(this);
  }

  all(kind: Kind): Item[] {
    return this.items.filter((item) => item.kind === kind);
  }

  side(name: string): Edge[] {
    return this.faces.filter(({ side }) => side === name).map(({ edge }) => edge);
  }

  /** The lines that stand for an item. Those of a load or a boundary have the ground on their left hand. */
  strokes(item: Item): Edge[] {
    if (item.side) return this.side(item.side);
    const { form } = KINDS[item.kind];
    if (form === 'line') return edgesOf(item).map((edge) => withGroundOnLeft(edge, this.outline));
    if (form !== 'level') return edgesOf(item);
    const [left, , right] = this.box ?? [-10, 0, 10];
    const [, level] = item.points[0];
    return edgesOf({ form: 'line', points: [left, right].map((x): Point => [x, level]) });
  }

  /** The points of an item that can be dragged one by one. */
  handles(item: Item): Point[] {
    return ['level', 'stick'].includes(KINDS[item.kind].form) ? [] : item.points;
  }

  colour(material: string): string | undefined {
    return colourOf(this.model, material);
  }
}
