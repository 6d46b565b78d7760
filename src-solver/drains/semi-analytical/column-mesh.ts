/**
 * One vertical of consolidating soil, in quadratic elements. Its state is the fall of pore pressure from the undrained
 * value at each node, and then the part of that fall which creep has followed, kPa.
 */
import { subdivide } from './arrays';
import { consolidates } from './influence';
import type { Layer, Preload } from './preload';
import {
  countAbove,
  depthOf,
  GAUSS_PLACES,
  GAUSS_WEIGHTS,
  profileAt,
  shapesAt,
  sliceAt,
  splitAt,
  type Slice,
} from './slices';

/** Nodes are double on the borders of slices, where the undrained pressure may jump. */
export interface ColumnNode {
  depth: number;
  layer: number;
  /** Among the site's slices. */
  slice: number;
  /** The length that it stands for, m. */
  length: number;
  /** Nodes at one depth share this. */
  level: number;
  drained: boolean;
}

export interface Element extends Slice {
  /** The first of its three nodes. */
  node: number;
}

/** What a node's value adds to the value at a Gauss point of some slices. */
export interface Share {
  point: number;
  node: number;
  weight: number;
}

/** Pressure changes sharply beside a layer that passes water this many times more readily. */
const CONTRAST = 10;

function elementShapes({ top, bottom }: Element, depth: number): number[] {
  const t = (2 * (depth - top)) / (bottom - top) - 1;
  return [(t * (t - 1)) / 2, 1 - t * t, (t * (t + 1)) / 2];
}

/** The depths towards which elements shrink, with their size there as a share of the whole depth. */
function frontsOf({ layers, drained }: Preload, reach: number): { depth: number; share: number }[] {
  const [sharp, mild] = [1 / 500, 1 / 60];
  const readiness = ({ soil }: Layer): number => soil.kv / Math.sqrt(soil.cv);
  const fronts = [{ depth: 0, share: drained.top || reach > 0 ? sharp : mild }];
  if (reach > 0) fronts.push({ depth: reach, share: 2 * sharp });
  let depth = 0;
  layers.forEach((layer, i) => {
    depth += layer.thickness;
    const next = layers[i + 1];
    const ratio =
      next && consolidates(layer) && consolidates(next) ? readiness(layer) / readiness(next) : Infinity;
    if (next || drained.base)
      fronts.push({ depth, share: Math.max(ratio, 1 / ratio) < CONTRAST ? mild : sharp });
  });
  return fronts;
}

export class ColumnMesh {
  readonly nodes: ColumnNode[] = [];
  readonly elements: Element[] = [];

  /** `reach` is the depth of the drains, or 0. */
  constructor(
    preload: Preload,
    private readonly slices: Slice[],
    reach: number,
    fineness: number,
  ) {
    const { layers } = preload;
    const [whole, fronts] = [depthOf(layers), frontsOf(preload, reach)];
    const size = (at: number): number =>
      fronts.reduce(
        (least, { depth, share }) => Math.min(least, share * whole + 0.55 * Math.abs(at - depth)),
        whole / 10,
      ) / fineness;
    const parts = splitAt(slices, reach);
    const withDrains = countAbove(parts, reach);
    let level = -1;
    parts.forEach(({ layer, top, bottom }, i) => {
      if (!consolidates(layers[layer])) return;
      if (this.nodes.at(-1)?.depth !== top) level++;
      const common = { layer, slice: sliceAt(slices, (top + bottom) / 2), drained: i < withDrains };
      this.nodes.push({ ...common, depth: top, length: 0, level });
      let from = top;
      for (const to of subdivide(top, bottom, size)) {
        const [node, sixth] = [this.nodes.length - 1, (to - from) / 6];
        this.elements.push({ layer, top: from, bottom: to, node });
        this.nodes[node].length += sixth;
        this.nodes.push({ ...common, depth: (from + to) / 2, length: 4 * sixth, level: ++level });
        this.nodes.push({ ...common, depth: to, length: sixth, level: ++level });
        from = to;
      }
    });
  }

  sample(profile: Float64Array): Float64Array {
    return Float64Array.from(this.nodes, ({ depth, slice }) => profileAt(this.slices, profile, depth, slice));
  }

  /** The weights on the nodes that give the value at a depth: none in soil that has no pore pressure. */
  weightsAt(depth: number): Float64Array {
    const weights = new Float64Array(this.nodes.length);
    const slice = sliceAt(this.slices, depth);
    const within = this.elements.filter(({ node }) => this.nodes[node].slice === slice);
    const element = within.find(({ bottom }) => bottom > depth) ?? within.at(-1);
    if (element) weights.set(elementShapes(element, depth), element.node);
    return weights;
  }

  /** The best fit of the nodes' values by a parabola in each of some slices. */
  sharesIn(slices: Slice[]): Share[] {
    const shares: Share[] = [];
    let first = 0;
    for (const element of this.elements) {
      while (slices[first].bottom <= element.top) first++;
      for (let i = first; i < slices.length && slices[i].top < element.bottom; i++) {
        const slice = slices[i];
        const [top, bottom] = [Math.max(slice.top, element.top), Math.min(slice.bottom, element.bottom)];
        const depths = GAUSS_PLACES.map((place) => top + place * (bottom - top));
        const own = depths.map((depth) => elementShapes(element, depth));
        const theirs = depths.map((depth) => shapesAt(slice, depth));
        for (let k = 0; k < 3; k++) {
          for (let j = 0; j < 3; j++) {
            let mean = 0;
            for (let g = 0; g < 3; g++) mean += GAUSS_WEIGHTS[g] * own[g][j] * theirs[g][k];
            const weight = (mean * (bottom - top)) / (GAUSS_WEIGHTS[k] * (slice.bottom - slice.top));
            shares.push({ point: 3 * i + k, node: element.node + j, weight });
          }
        }
      }
    }
    return shares;
  }
}
