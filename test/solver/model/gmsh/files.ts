/** Small meshes, and a writer for each form of the Gmsh format. */

export interface Block {
  dimension: number;
  type: number;
  tag: number;
  name?: string;
  elements: number[][];
}

export interface Drawing {
  nodes: number[][];
  blocks: Block[];
}

export const FORMS = ['2.2 text', '2.2 binary', '4.1 text', '4.1 binary', '4.1 big-endian'] as const;

/** Node tags have gaps, as Gmsh's may. */
const tagOf = (node: number) => 3 * node + 5;

export function write({ nodes, blocks }: Drawing, form: (typeof FORMS)[number] = '4.1 text'): Uint8Array {
  const [isBinary, isLittle] = [!form.endsWith('text'), !form.endsWith('endian')];
  const parts: Buffer[] = [];
  const text = (line: string) => parts.push(Buffer.from(line));
  const writer =
    (width: number, set: (view: DataView, value: number) => void) =>
    (...values: number[]) => {
      if (!isBinary) return text(`${values.join(' ')}\n`);
      for (const value of values) {
        const view = new DataView(new ArrayBuffer(width));
        set(view, value);
        parts.push(Buffer.from(view.buffer));
      }
    };
  const int = writer(4, (view, value) => view.setInt32(0, value, isLittle));
  const size = writer(8, (view, value) => view.setBigUint64(0, BigInt(value), isLittle));
  const real = writer(8, (view, value) => view.setFloat64(0, value, isLittle));
  const section = (name: string, body: () => void) => {
    text(`$${name}\n`);
    body();
    text(`${isBinary ? '\n' : ''}$End${name}\n`);
  };
  const total = blocks.reduce((sum, { elements }) => sum + elements.length, 0);
  const named = blocks.filter(({ name }) => name);
  const sorted = blocks.toSorted((a, b) => a.dimension - b.dimension);
  let count = 0;

  section('MeshFormat', () => {
    text(`${form.slice(0, 3)} ${Number(isBinary)} 8\n`);
    if (isBinary) int(1);
  });
  section('PhysicalNames', () =>
    text(
      `${named.length}\n${named.map(({ dimension, tag, name }) => `${dimension} ${tag} "${name}"\n`).join('')}`,
    ),
  );
  if (form.startsWith('2')) {
    section('Nodes', () => {
      text(`${nodes.length}\n`);
      nodes.forEach(([x, y, z = 0], node) => {
        int(tagOf(node));
        real(x, y, z);
      });
    });
    section('Elements', () => {
      text(`${total}\n`);
      for (const { type, tag, elements } of sorted) {
        if (isBinary) int(type, elements.length, 2);
        for (const each of elements)
          int(++count, ...(isBinary ? [] : [type, 2]), tag, 99, ...each.map(tagOf));
      }
    });
    return Buffer.concat(parts);
  }
  section('Entities', () => {
    size(...[0, 1, 2, 3].map((wanted) => blocks.filter(({ dimension }) => dimension === wanted).length));
    sorted.forEach(({ tag }, entity) => {
      int(entity + 1);
      real(0, 0, 0, 1, 1, 1);
      size(1);
      int(tag);
      size(0);
    });
  });
  section('Nodes', () => {
    size(1, nodes.length, tagOf(0), tagOf(nodes.length - 1));
    int(2, 1, 0);
    size(nodes.length, ...nodes.map((_, node) => tagOf(node)));
    for (const [x, y, z = 0] of nodes) real(x, y, z);
  });
  section('Elements', () => {
    size(blocks.length, total, 1, total);
    sorted.forEach(({ dimension, type, elements }, entity) => {
      int(dimension, entity + 1, type);
      size(elements.length);
      for (const each of elements) size(++count, ...each.map(tagOf));
    });
  });
  return Buffer.concat(parts);
}

type Test = (...point: number[]) => boolean;

const ORDERS = {
  2: [
    [0, 1],
    [1, 0],
  ],
  3: [
    [0, 1, 2],
    [0, 2, 1],
    [1, 0, 2],
    [1, 2, 0],
    [2, 0, 1],
    [2, 1, 0],
  ],
};

/**
 * A grid cut into triangles or tetrahedra, half of them inside out. A cell is in the first of `solids` that holds
 * its middle, if any does, and a side is in each of `faces` that holds all its corners. Both count their tags from 1.
 */
export function grid(
  lines: number[][],
  solids: Record<string, Test>,
  faces: Record<string, Test> = {},
): Drawing {
  const dimension = lines.length as 2 | 3;
  const nodes = lines.reduce<number[][]>(
    (all, line) => line.flatMap((x) => all.map((at) => [...at, x])),
    [[]],
  );
  const strides = [1, lines[0].length, lines[0].length * lines[1].length];
  const cells = nodes.flatMap((at, node) =>
    at.some((x, axis) => x === lines[axis].at(-1))
      ? []
      : ORDERS[dimension].map((order) =>
          order.reduce((path, axis) => [...path, path.at(-1)! + strides[axis]], [node]),
        ),
  );
  const solidOf = (cell: number[]) => {
    const middle = lines.map(
      (_, axis) => cell.reduce((sum, node) => sum + nodes[node][axis], 0) / cell.length,
    );
    return Object.values(solids).findIndex((holds) => holds(...middle));
  };
  const sides = cells
    .filter((cell) => solidOf(cell) >= 0)
    .flatMap((cell) => cell.map((_, k) => cell.toSpliced(k, 1)));
  const distinct = [...new Map(sides.map((side) => [String(side), side])).values()];
  const blocks = [
    ...Object.keys(solids).map((name, i) => {
      const elements = cells.filter((cell) => solidOf(cell) === i);
      return { dimension, type: dimension === 2 ? 2 : 4, tag: i + 1, name, elements };
    }),
    ...Object.entries(faces).map(([name, holds], i) => {
      const elements = distinct.filter((side) => side.every((node) => holds(...nodes[node])));
      return { dimension: dimension - 1, type: dimension - 1, tag: i + 1, name, elements };
    }),
  ];
  return { nodes, blocks };
}
