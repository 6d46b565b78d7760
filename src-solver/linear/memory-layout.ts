/** Where everything lies in the kernels' memory. The records mirror those in kernels/layout.ts, field for field. */
import { invert } from './ordering/graph';
import { MAX_PANEL_WIDTH } from './panels';
import type { Structure } from './structure';

const HEADER_ADDRESS = 256;
const HEADER_BYTES = 256;
const PANEL_WORDS = 8;
const TASK_WORDS = 8;

/** Hands out consecutive blocks, each starting on a cache line. */
class Blocks {
  end: number;

  constructor(start: number) {
    this.end = start;
  }

  take(bytes: number): number {
    const address = this.end;
    this.end += 64 * Math.ceil(bytes / 64);
    return address;
  }
}

/** Byte addresses. They may pass 2³¹, so they are never put through bit operators. */
export class MemoryLayout {
  /** What all factors share, in the order of the header's fields. */
  readonly shared: Record<
    | 'signs'
    | 'columnStart'
    | 'matrixRows'
    | 'panels'
    | 'tasks'
    | 'taskOfColumn'
    | 'rhs'
    | 'solution'
    | 'vector'
    | 'threads',
    number
  >;
  /** Offsets within a factor's block. */
  readonly factor: Record<'values' | 'scales' | 'pivots' | 'entries', number>;
  /** The place in the reordered matrix of each entry of the caller's, or -1 if it couples a loose unknown. */
  readonly entryMap: number;
  readonly workBytes: number;
  readonly factorBytes: number;
  private readonly structure: Structure;
  private readonly rows: number;
  private readonly updates: number;
  private readonly taskOutputs: number[];
  private readonly threadBytes: number;

  constructor(structure: Structure, threadCount: number) {
    const { pattern, supernodes, panels, updates, schedule } = structure;
    const { size } = pattern;
    const entryCount = pattern.start[size];
    this.structure = structure;
    this.threadBytes = 64 * Math.ceil((12 * size + 8 * (MAX_PANEL_WIDTH + 16) ** 2) / 64);

    const work = new Blocks(HEADER_ADDRESS + HEADER_BYTES);
    this.shared = {
      signs: work.take(size),
      columnStart: work.take(4 * (size + 1)),
      matrixRows: work.take(4 * entryCount),
      panels: work.take(4 * PANEL_WORDS * panels.count),
      tasks: work.take(4 * TASK_WORDS * schedule.tasks.length),
      taskOfColumn: work.take(4 * size),
      rhs: work.take(8 * size),
      solution: work.take(8 * size),
      vector: work.take(8 * size),
      threads: work.take(threadCount * this.threadBytes),
    };
    this.entryMap = work.take(4 * entryCount);
    this.rows = work.take(supernodes.rows.items.byteLength);
    this.updates = work.take(updates.items.byteLength);
    this.taskOutputs = schedule.tasks.map((task) => work.take(8 * panels.below[task.lastPanel]));
    this.workBytes = work.end;

    const block = new Blocks(0);
    this.factor = {
      values: block.take(8 * entryCount),
      scales: block.take(8 * size),
      pivots: block.take(8 * size),
      // The kernels read, and discard, up to three columns past the last tile.
      entries: block.take(8 * panels.firstEntry[panels.count] + 96),
    };
    this.factorBytes = block.end;
  }

  /** Zeroes the work space of used memory. The words before the header, by which threads meet, carry on. */
  clear(buffer: ArrayBufferLike): void {
    new Uint8Array(buffer, HEADER_ADDRESS, this.workBytes - HEADER_ADDRESS).fill(0);
  }

  /** Writes all that depends on the pattern alone into a zeroed work space. */
  write(buffer: ArrayBufferLike): void {
    const { pattern, signs, supernodes, updates, schedule } = this.structure;
    const header = [
      pattern.size,
      MAX_PANEL_WIDTH,
      schedule.tasks.length,
      schedule.subtreeCount,
      this.threadBytes,
      ...Object.values(this.shared),
      ...Object.values(this.factor),
    ];
    new Uint32Array(buffer, HEADER_ADDRESS, header.length).set(header);
    const orderedSigns = new Int8Array(buffer, this.shared.signs, pattern.size);
    for (let k = 0; k < pattern.size; k++) orderedSigns[k] = signs[supernodes.order[k]];
    new Int32Array(buffer, this.rows, supernodes.rows.items.length).set(supernodes.rows.items);
    new Int32Array(buffer, this.updates, updates.items.length).set(updates.items);
    this.writePattern(buffer);
    this.writePanels(buffer);
    this.writeTasks(buffer);
  }

  /** The lower triangle in the order of elimination. Each column starts with its diagonal; the rest are unsorted. */
  private writePattern(buffer: ArrayBufferLike): void {
    const { size, start, rows } = this.structure.pattern;
    const rank = invert(this.structure.supernodes.order);
    const columnStart = new Int32Array(buffer, this.shared.columnStart, size + 1);
    const orderedRows = new Int32Array(buffer, this.shared.matrixRows, start[size]);
    const entryMap = new Int32Array(buffer, this.entryMap, start[size]);
    const { loose } = this.structure;
    const next = new Int32Array(size);
    for (let column = 0; column < size; column++) {
      if (loose[column]) continue;
      const own = rank[column];
      for (let entry = start[column] + 1, end = start[column + 1]; entry < end; entry++)
        if (!loose[rows[entry]]) next[Math.min(own, rank[rows[entry]])]++;
    }
    for (let k = 0; k < size; k++) {
      columnStart[k + 1] = columnStart[k] + 1 + next[k];
      orderedRows[columnStart[k]] = k;
      next[k] = columnStart[k] + 1;
    }
    for (let column = 0; column < size; column++) {
      const own = rank[column];
      entryMap[start[column]] = columnStart[own];
      for (let entry = start[column] + 1, end = start[column + 1]; entry < end; entry++) {
        const row = rows[entry];
        const place = loose[column] || loose[row] ? -1 : next[Math.min(own, rank[row])]++;
        if (place >= 0) orderedRows[place] = Math.max(own, rank[row]);
        entryMap[entry] = place;
      }
    }
  }

  private writePanels(buffer: ArrayBufferLike): void {
    const { panels, updates, schedule } = this.structure;
    const words = new Uint32Array(buffer, this.shared.panels, PANEL_WORDS * panels.count);
    for (let p = 0, at = 0; p < panels.count; p++) {
      words[at++] = panels.firstColumn[p];
      words[at++] = panels.firstColumn[p + 1] - panels.firstColumn[p];
      words[at++] = panels.below[p];
      words[at++] = this.rows + 4 * panels.firstRow[p];
      words[at++] = 8 * panels.firstEntry[p];
      words[at++] = this.updates + 4 * updates.start[p];
      words[at++] = this.updates + 4 * updates.start[p + 1];
      words[at++] = schedule.taskOfPanel[p];
    }
  }

  private writeTasks(buffer: ArrayBufferLike): void {
    const { tasks } = this.structure.schedule;
    const { firstColumn } = this.structure.panels;
    const taskOfColumn = new Uint32Array(buffer, this.shared.taskOfColumn, this.structure.pattern.size);
    const words = new Uint32Array(buffer, this.shared.tasks, TASK_WORDS * tasks.length);
    const firstChild = new Int32Array(tasks.length).fill(-1);
    tasks.forEach(({ firstPanel, lastPanel, parent }, index) => {
      const sibling = parent < 0 ? -1 : firstChild[parent];
      if (parent >= 0) firstChild[parent] = index;
      const record = [0, firstPanel, lastPanel, parent, firstChild[index], sibling, this.taskOutputs[index]];
      taskOfColumn.fill(index, firstColumn[firstPanel], firstColumn[lastPanel + 1]);
      words.set(record, TASK_WORDS * index);
    });
  }
}
