/** The sections of MSH 2.2 and 4.1. A count in the file only ends a loop: nothing is allocated by one. */
import { formatCount, quote } from '../wording';
import { Cursor } from './cursor';
import { ELEMENT_KINDS, whyNotRead, type ElementKind } from './elements';
import { GMSH_LIMITS, groupKey, refusal } from './types';

export interface Element {
  kind: ElementKind;
  /** The tags of its corner nodes, and of its physical groups. */
  corners: number[];
  groups: number[];
}

export interface Contents {
  version: string;
  binary: boolean;
  /** By `groupKey`. */
  names: Map<string, string>;
  /** x, y and z by tag. */
  nodes: Map<number, number[]>;
  elements: Element[];
}

/** A text editor may have added a byte-order mark, or saved the file as UTF-16. */
function asUtf8(bytes: Uint8Array): Uint8Array {
  const [a, b, c] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return bytes.subarray(3);
  const isLittle = (a === 0xff && b === 0xfe) || (a > 0 && b === 0);
  const isBig = (a === 0xfe && b === 0xff) || (a === 0 && b > 0);
  if (!isLittle && !isBig) return bytes;
  return new TextEncoder().encode(new TextDecoder(isLittle ? 'utf-16le' : 'utf-16be').decode(bytes));
}

export function isGmsh(bytes: Uint8Array): boolean {
  return /^\$(MeshFormat|Comments|NOD)$/.test(new Cursor('', asUtf8(bytes.subarray(0, 256))).word());
}

function decodeName(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes);
  const decoded = text.includes('\ufffd') ? new TextDecoder('windows-1252').decode(bytes) : text;
  return decoded.trim().replace(/^"|"$/g, '').trim();
}

class Reader {
  readonly contents: Contents = {
    version: '',
    binary: false,
    names: new Map(),
    nodes: new Map(),
    elements: [],
  };
  /** The physical groups of each entity, by its dimension and tag. */
  private readonly entities = new Map<string, number[]>();

  constructor(private readonly cursor: Cursor) {}

  section(name: string): void {
    const { cursor, contents } = this;
    const isOld = contents.version.startsWith('2');
    cursor.section = name;
    if (name === 'PartitionedEntities')
      throw cursor.fault('the mesh is partitioned. Save it without partitions');
    const read = new Map<string, () => void>([
      ['MeshFormat', () => this.format()],
      ['PhysicalNames', () => this.names()],
      ['Entities', () => this.entityGroups()],
      ['Nodes', () => (isOld ? this.oldNodes() : this.nodes())],
      ['Elements', () => (isOld ? this.oldElements() : this.elements())],
    ]).get(name);
    if (!read) return cursor.skipSection();
    if (!contents.version && name !== 'MeshFormat') throw cursor.fault(`$${name} comes before $MeshFormat`);
    if (cursor.binary) cursor.restOfLine();
    read();
    cursor.endSection();
  }

  private format(): void {
    const { cursor, contents } = this;
    if (contents.version) throw cursor.fault('a second mesh begins here. Keep one in each file');
    contents.version = cursor.word();
    if (!/^(2(\.[012])?|4\.1)$/.test(contents.version))
      throw cursor.fault(`the format is MSH ${quote(contents.version)}. Save the mesh as version 4.1 or 2.2`);
    contents.binary = cursor.written() !== 0;
    const sizeBytes = cursor.written();
    if (!contents.binary) return;
    if (sizeBytes !== 8 && !(sizeBytes === 4 && contents.version === '4.1'))
      throw cursor.fault(`its numbers have ${sizeBytes} bytes each. Save the mesh as text`);
    cursor.restOfLine();
    cursor.binary = { littleEndian: true, sizeBytes };
    const one = cursor.int();
    if (one !== 1 && one !== 1 << 24) throw cursor.fault('the binary data are damaged. Save the mesh again');
    cursor.binary.littleEndian = one === 1;
  }

  private names(): void {
    const { cursor, contents } = this;
    for (let left = cursor.written(); left > 0; left--) {
      const key = groupKey({ dimension: cursor.written(), tag: cursor.written() });
      contents.names.set(key, decodeName(cursor.restOfLine()));
    }
  }

  private list(count: number, read: () => number): number[] {
    const values: number[] = [];
    while (values.length < count) values.push(read());
    return values;
  }

  private entityGroups(): void {
    const { cursor } = this;
    this.list(4, () => cursor.size()).forEach((count, dimension) => {
      for (let left = count; left > 0; left--) {
        const tag = cursor.int();
        this.list(dimension === 0 ? 3 : 6, () => cursor.real());
        // A sign gives only the orientation.
        const groups = [...new Set(this.list(cursor.size(), () => Math.abs(cursor.int())))];
        if (groups.length > GMSH_LIMITS.groupsOfEntity)
          throw cursor.fault(
            `an entity is in more than the limit of ${GMSH_LIMITS.groupsOfEntity} physical groups`,
          );
        this.entities.set(groupKey({ dimension, tag }), groups);
        if (dimension > 0) this.list(cursor.size(), () => cursor.int());
      }
    });
  }

  private node(tag: number, parameters: number): void {
    const { cursor, contents } = this;
    const place = this.list(3 + parameters, () => cursor.real()).slice(0, 3);
    if (!place.every((x) => Math.abs(x) < 1e15))
      throw cursor.fault(`node ${tag} has an impossible coordinate`);
    if (contents.nodes.has(tag)) throw cursor.fault(`node ${tag} is listed twice`);
    contents.nodes.set(tag, place);
  }

  private oldNodes(): void {
    const { cursor } = this;
    const count = cursor.written();
    if (cursor.binary) cursor.restOfLine();
    for (let left = count; left > 0; left--) this.node(cursor.int(), 0);
  }

  private nodes(): void {
    const { cursor } = this;
    const [blocks] = this.list(4, () => cursor.size());
    for (let left = blocks; left > 0; left--) {
      const [dimension, , isParametric] = this.list(3, () => cursor.int());
      if (dimension < 0 || dimension > 3) throw cursor.fault(`an entity has ${dimension} dimensions`);
      for (const tag of this.list(cursor.size(), () => cursor.size()))
        this.node(tag, isParametric ? dimension : 0);
    }
  }

  private kindOf(type: number): ElementKind {
    const kind = ELEMENT_KINDS.get(type);
    if (!kind) throw this.cursor.fault(whyNotRead(type));
    return kind;
  }

  private element(kind: ElementKind, groups: number[], read: () => number): void {
    this.contents.elements.push({
      kind,
      groups,
      corners: this.list(kind.nodes, read).slice(0, kind.corners),
    });
  }

  private oldElements(): void {
    const { cursor } = this;
    const int = (): number => cursor.int();
    const element = (kind: ElementKind, tags: number): void => {
      const [group] = this.list(tags, int);
      this.element(kind, group ? [Math.abs(group)] : [], int);
    };
    let left = cursor.written();
    if (cursor.binary) cursor.restOfLine();
    while (left > 0) {
      if (cursor.binary) {
        const [type, count, tags] = this.list(3, int);
        for (let k = 0; k < count; k++, left--) {
          int();
          element(this.kindOf(type), tags);
        }
      } else {
        const [, type, tags] = this.list(3, int);
        element(this.kindOf(type), tags);
        left--;
      }
    }
  }

  private elements(): void {
    const { cursor, contents } = this;
    const size = (): number => cursor.size();
    const [blocks, total] = this.list(4, size);
    const before = contents.elements.length;
    for (let left = blocks; left > 0; left--) {
      const [dimension, tag, type] = this.list(3, () => cursor.int());
      const groups = this.entities.get(groupKey({ dimension, tag })) ?? [];
      for (let count = size(); count > 0; count--) {
        size();
        this.element(this.kindOf(type), groups, size);
      }
    }
    const found = contents.elements.length - before;
    if (found !== total)
      throw cursor.fault(
        `the heading counts ${formatCount(total)} elements, but there are ${formatCount(found)}`,
      );
  }
}

/** Throws InputError. */
export function readSections(name: string, bytes: Uint8Array): Contents {
  if (!isGmsh(bytes)) throw refusal(`${name} is not a Gmsh mesh: it does not begin with $MeshFormat.`);
  const cursor = new Cursor(name, asUtf8(bytes));
  const reader = new Reader(cursor);
  for (let word = cursor.word(); word; word = cursor.word()) {
    if (word === '$NOD') throw cursor.fault('the format is MSH 1. Save the mesh as version 4.1 or 2.2');
    if (!word.startsWith('$'))
      throw cursor.fault(`expected a section such as $Nodes, but got ${quote(word)}`);
    reader.section(word.slice(1));
  }
  return reader.contents;
}
