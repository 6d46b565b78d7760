/** The rows of a table of soils or layers, checked against each other. */
import { tidyLength } from '../model/boreholes';
import { formatNumber } from '../model/wording';
import type { SoilRole } from './soil-roles';

export interface TableLayer {
  line: number;
  name?: string;
  /** In metres. */
  lengths: Partial<Record<SoilRole, number>>;
  /** Keys of a material, as the model holds them. */
  soil: Record<string, unknown>;
}

/** Levels that differ by less than this are the same, m. It allows for rounding to centimetres. */
const ROUNDING = 0.011;
export const DEPTH_RANGE = /^([\d.,]+) ?(?:[-–—]|to) ?([\d.,]+.*)$/;

export class Unreadable extends Error {}

export function refuse(line: number, cause: string): never {
  throw new Unreadable(`Row ${line}: ${cause}.`);
}

/** The layer with its stiffness and its flow each given in one way, under the model's keys. */
export function settled(layer: TableLayer): TableLayer {
  const given = (keys: string[]): string[] => keys.filter((key) => key in layer.soil);
  const [stiffness, flow] = [given(['E', 'Eoed', 'mv']), given(['k', 'kv', 'kh', 'cv', 'ch']).join(' ')];
  if (stiffness.length > 1)
    refuse(layer.line, `${stiffness.join(' and ')} each set the stiffness. Leave one out`);
  if (/k.* c|k kv/.test(flow))
    refuse(layer.line, `${flow.replaceAll(' ', ' and ')} each set the flow. Leave one out`);
  const { k, kv, ...rest } = layer.soil;
  if (flow === 'kv') return { ...layer, soil: { ...rest, k: kv } };
  return flow === 'k kh' ? { ...layer, soil: { ...rest, kv: k } } : layer;
}

/** The level of the ground, m, if the top layer says. */
export function groundLevelOf({ lengths }: TableLayer): number | undefined {
  const { topLevel = NaN, topDepth = 0, baseLevel = NaN, baseDepth = NaN } = lengths;
  const level = [topLevel + topDepth, baseLevel + baseDepth].find((each) => !Number.isNaN(each));
  return level === undefined ? undefined : tidyLength(level);
}

/** Undefined where a row gives none. Every length that a row gives must tell the same story. */
export function thicknessesOf(
  layers: TableLayer[],
  level: number,
  start: number,
  kept: number[],
): (number | undefined)[] {
  const topOf = (layer?: TableLayer): number =>
    layer?.lengths.topDepth ?? level - (layer?.lengths.topLevel ?? NaN);
  const metres = (length: number): string => `${formatNumber(length)} m`;
  let depth = start;
  return layers.map((layer, i) => {
    const { line, lengths } = layer;
    if (Math.abs(topOf(layer) - depth) > ROUNDING) {
      refuse(
        line,
        `this layer starts ${metres(topOf(layer))} down, but the ground above it ends at ${metres(depth)}`,
      );
    }
    const bases = [
      lengths.baseDepth ?? NaN,
      level - (lengths.baseLevel ?? NaN),
      depth + (lengths.thickness ?? NaN),
    ];
    const [base = topOf(layers[i + 1]), ...others] = bases.filter((each) => !Number.isNaN(each));
    const clash = others.find((other) => Math.abs(other - base) > ROUNDING);
    if (clash !== undefined) {
      refuse(
        line,
        `one column puts the base ${metres(base)} down and another ${metres(clash)}. Correct one, or leave it out`,
      );
    }
    const thickness = Number.isNaN(base) ? undefined : tidyLength(base - depth);
    if (thickness !== undefined && (thickness < 0 || (thickness === 0 && lengths.thickness !== 0))) {
      refuse(line, 'the base of this layer is not below its top. Check which columns are depths and levels');
    }
    depth += thickness ?? kept[i] ?? 0;
    return thickness;
  });
}
