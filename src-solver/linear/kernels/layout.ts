// The records that ../memory-layout.ts writes, and each thread's own addresses.
//
// A panel is stored as tiles of four rows. A tile holds its columns one after another, 32 bytes each. Tile t
// of the triangle has 4(t + 1) columns, with zeros on and above the diagonal; the tiles below have `width`.

@unmanaged
export class Header {
  size: u32;
  maxWidth: u32;
  taskCount: u32;
  subtreeCount: u32;
  threadBytes: usize;
  signs: usize;
  columnStart: usize;
  matrixRows: usize;
  panels: usize;
  tasks: usize;
  taskOfColumn: usize;
  rhs: usize;
  solution: usize;
  vector: usize;
  threads: usize;
  valuesOffset: usize;
  scalesOffset: usize;
  pivotsOffset: usize;
  entriesOffset: usize;
}

@unmanaged
export class Panel {
  firstColumn: u32;
  width: u32;
  below: u32;
  /** Address of the rows under the triangle. */
  rows: usize;
  /** Bytes from the start of the factor's entries. */
  offset: usize;
  updates: usize;
  updatesEnd: usize;
  task: u32;
}

@unmanaged
export class Task {
  /** The number of the last job in which this task was finished. */
  finishedJob: i32;
  firstPanel: u32;
  lastPanel: u32;
  parent: i32;
  firstChild: i32;
  sibling: i32;
  /** Address of what the task adds to the rows under its last panel. */
  output: usize;
}

export function header(): Header {
  return changetype<Header>(256);
}

export function panelAt(index: u32): Panel {
  return changetype<Panel>(header().panels + (index << 5));
}

export function taskAt(index: u32): Task {
  return changetype<Task>(header().tasks + (index << 5));
}

/** Bytes in the first `tiles` tiles of a triangle. */
export function triangleBytes(tiles: u32): usize {
  return (tiles * (tiles + 1)) << 6;
}

export function tileCount(rows: u32): u32 {
  return (rows + 3) >> 2;
}

export function indexAt(array: usize, index: u32): u32 {
  return load<u32>(array + (index << 2));
}

export function numberAt(array: usize, index: u32): f64 {
  return load<f64>(array + (index << 3));
}

export function setNumber(array: usize, index: u32, value: f64): void {
  store<f64>(array + (index << 3), value);
}

export function addToNumber(array: usize, index: u32, value: f64): void {
  setNumber(array, index, numberAt(array, index) + value);
}

// WebAssembly globals belong to an instance, so each thread has its own copy of what follows.

/** A 4 × 4 product. */
export let product: usize = 0;
/** Up to two numbers for each column of a panel. */
export let columnScratch: usize = 0;
/** Rows of L D, packed as tiles. */
export let packed: usize = 0;
/** A sum for each row of the matrix; all zero between tasks. */
export let sums: usize = 0;
/** For each row of the panel being factorised, its address in column 0. */
export let rowAddresses: usize = 0;

export function attach(thread: u32): void {
  const width = header().maxWidth;
  product = header().threads + thread * header().threadBytes;
  columnScratch = product + 128;
  packed = columnScratch + 16 * (width + 4);
  sums = packed + 8 * width * (width + 4);
  rowAddresses = sums + 8 * header().size;
}

export let values: usize = 0;
export let scales: usize = 0;
export let pivots: usize = 0;
export let entries: usize = 0;

export function selectFactor(block: usize): void {
  values = block + header().valuesOffset;
  scales = block + header().scalesOffset;
  pivots = block + header().pivotsOffset;
  entries = block + header().entriesOffset;
}

/** Address of the first tile under a panel's triangle. */
export function tilesBelow(panel: Panel): usize {
  return entries + panel.offset + triangleBytes(tileCount(panel.width));
}

/** Where the run of a panel's rows that starts at `first` reaches `endColumn`. */
export function endOfRows(panel: Panel, first: u32, endColumn: u32): u32 {
  let end = first + 1;
  while (end < panel.below && indexAt(panel.rows, end) < endColumn) end++;
  return end;
}
