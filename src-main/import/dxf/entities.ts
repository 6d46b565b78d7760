/** Walks the entities of a drawing, into its blocks, and gathers their lines and texts by layer. */
import type { Skipped } from '../../../src-solver/model/cad/types';
import { formatCount, quote } from '../../../src-solver/model/wording';
import { Refusal } from '../../failure';
import type { DxfRecord } from './records';
import { DEGREE, planeOf, pointOf, shapeOf, type Transform, type Vector } from './shapes';

/** Counted with every block in its places, since a few lines of a file can repeat one without end. */
const LIMITS = { points: 500_000, entities: 500_000, values: 10_000_000, layers: 2000 };
const DEEPEST_BLOCK = 16;
const EXTERNAL = 4;

interface Block {
  head: DxfRecord;
  records: DxfRecord[];
}

interface Placement {
  transform: Transform;
  /** What layer 0 stands for. */
  layer: string;
  /** The blocks that are being placed, outermost first. */
  within: Block[];
}

function withVerticesJoined(records: DxfRecord[]): DxfRecord[] {
  const joined: DxfRecord[] = [];
  for (const record of records) {
    const last = joined.at(-1);
    if (record.type === 'VERTEX' && last?.type === 'POLYLINE') last.vertices.push(record);
    else if (record.type !== 'SEQEND') joined.push(record);
  }
  return joined;
}

/** Without the codes for fonts, underlining and paragraphs. */
function plainText(text: string): string {
  return text
    .replace(/\\[ACFHQTWfcp][^;\\]*;|\\[LlOoKk]|%%[uo]|[{}]/g, '')
    .replace(/\\[P~]|\s+/g, ' ')
    .trim();
}

export class Gatherer {
  /** By name in capitals, since CAD programs ignore its case. */
  readonly layers = new Map<string, { name: string; paths: Vector[][] }>();
  readonly texts: { text: string; layer: string; at: Vector }[] = [];
  readonly skipped = new Map<string, Skipped>();
  private readonly blocks = new Map<string, Block>();
  private readonly used = { points: 0, entities: 0, values: 0, layers: 0 };

  constructor(
    private readonly file: string,
    blockRecords: DxfRecord[],
    entities: DxfRecord[],
  ) {
    let block: Block | undefined;
    for (const record of withVerticesJoined(blockRecords)) {
      if (record.type === 'BLOCK') {
        block = { head: record, records: [] };
        this.blocks.set(record.text(2).toUpperCase(), block);
      } else if (record.type !== 'ENDBLK') block?.records.push(record);
    }
    const placement: Placement = { transform: (point) => point, layer: '0', within: [] };
    for (const record of withVerticesJoined(entities)) this.add(record, placement);
    // Every layout but the current one is kept as a block.
    for (const [name, { records }] of this.blocks) {
      if (!name.startsWith('*PAPER_SPACE')) continue;
      for (const record of records) this.skip(record, record.text(8) || '0', 'in paper space');
    }
  }

  private spend(what: keyof typeof LIMITS, count = 1): void {
    this.used[what] += count;
    if (this.used[what] <= LIMITS[what]) return;
    throw new Refusal(
      `${this.file} has too many ${what}. The limit is ${formatCount(LIMITS[what])}. Save the section in a file of its own.`,
    );
  }

  private layerNamed(name: string): { name: string; paths: Vector[][] } {
    let layer = this.layers.get(name.toUpperCase());
    if (!layer) {
      this.spend('layers');
      this.layers.set(name.toUpperCase(), (layer = { name, paths: [] }));
    }
    return layer;
  }

  private skip({ type }: DxfRecord, layer: string, reason: string): void {
    const key = [type, layer, reason].join('\n');
    this.skipped.set(key, { type, layer, reason, count: (this.skipped.get(key)?.count ?? 0) + 1 });
  }

  private add(record: DxfRecord, placement: Placement): void {
    this.spend('entities');
    this.spend('values', record.groups.length + record.vertices.length);
    const own = record.text(8).slice(0, 255) || '0';
    const name = own === '0' ? placement.layer : own;
    if (record.number(67) === 1) return this.skip(record, name, 'in paper space');
    if (record.number(60) === 1) return this.skip(record, name, 'invisible');
    if (record.type === 'INSERT') return this.insert(record, { ...placement, layer: name });
    if (record.type === 'TEXT' || record.type === 'MTEXT') {
      const at = record.type === 'TEXT' ? planeOf(record)(pointOf(record)) : pointOf(record);
      const text = plainText(record.text(1).slice(0, 250));
      this.texts.push({ text, layer: this.layerNamed(name).name, at: placement.transform(at) });
      return;
    }
    const shape = shapeOf(record);
    if (typeof shape === 'string') return this.skip(record, name, shape);
    const path: Vector[] = [];
    for (const point of shape.points) {
      this.spend('points');
      const placed = placement.transform(shape.plane(point));
      if (placed.some((value, axis) => value !== path.at(-1)?.[axis])) path.push(placed);
    }
    if (path.length < 2) this.skip(record, name, 'it has no length');
    else this.layerNamed(name).paths.push(path);
  }

  private insert(record: DxfRecord, { transform, layer, within }: Placement): void {
    const name = record.text(2);
    const block = this.blocks.get(name.toUpperCase());
    if (!block || block.head.number(70) & EXTERNAL) {
      return this.skip(record, layer, `the block ${quote(name)} is not in this file`);
    }
    if (within.includes(block) || within.length >= DEEPEST_BLOCK) {
      return this.skip(record, layer, `the block ${quote(name)} holds itself, or is nested too deep`);
    }
    const [base, at, plane] = [pointOf(block.head), pointOf(record), planeOf(record)];
    const scale = [41, 42, 43].map((code) => record.number(code, 1));
    const [cos, sin] = [Math.cos(record.number(50) * DEGREE), Math.sin(record.number(50) * DEGREE)];
    const [columns, rows] = [70, 71].map((code) => Math.max(1, Math.floor(record.number(code))));
    this.spend('entities', columns * rows);
    for (let copy = 0; copy < columns * rows; copy++) {
      const shift = [(copy % columns) * record.number(44), Math.floor(copy / columns) * record.number(45), 0];
      const placed: Transform = (point) => {
        const [x, y, z] = point.map((value, i) => (value - base[i]) * scale[i] + shift[i]);
        return transform(plane([at[0] + cos * x - sin * y, at[1] + sin * x + cos * y, at[2] + z]));
      };
      const placement = { transform: placed, layer, within: [...within, block] };
      for (const inner of block.records) this.add(inner, placement);
    }
  }
}
