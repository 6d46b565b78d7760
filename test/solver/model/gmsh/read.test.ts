import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readGmsh } from '../../../../src-solver/model/gmsh/read';
import { EMPTY_MODEL, MeshImporter } from '../../../../src-solver/model/gmsh/to-model';
import type { GmshMesh } from '../../../../src-solver/model/gmsh/types';
import { InputError } from '../../../../src-solver/model/problems';
import { FORMS, grid, write, type Drawing } from './files';

const section = grid(
  [
    [0, 1, 3],
    [-2, -1, 0],
  ],
  { 'Argile é': (_, y) => y < -1, sand: () => true },
  { top: (_, y) => y === 0 },
);
const box = grid(
  [
    [0, 2],
    [0, 3],
    [-4, -1, 0],
  ],
  { clay: () => true },
  { top: (_x, _y, z) => z === 0 },
);
const read = (bytes: Uint8Array | string) => readGmsh('a.msh', Buffer.from(bytes as string));
const textOf = (drawing: Drawing) => Buffer.from(write(drawing, '2.2 text')).toString();
const single = (type: number, nodes: number[][]): Drawing => ({
  nodes,
  blocks: [{ dimension: 2, type, tag: 7, elements: [[...nodes.keys()]] }],
});

function volumes({ dimension: d, vertices, cells }: GmshMesh) {
  return Array.from({ length: cells.length / (d + 1) }, (_, cell) => {
    const at = (corner: number, axis: number) => vertices[d * cells[(d + 1) * cell + corner] + axis];
    const e = (corner: number, axis: number) => at(corner, axis % d) - at(0, axis % d);
    if (d === 2) return (e(1, 0) * e(2, 1) - e(1, 1) * e(2, 0)) / 2;
    return (
      [0, 1, 2].reduce(
        (sum, i) => sum + e(1, i) * (e(2, i + 1) * e(3, i + 2) - e(2, i + 2) * e(3, i + 1)),
        0,
      ) / 6
    );
  });
}

describe('reading Gmsh files', () => {
  it.each(FORMS)('reads %s, with groups by dimension and tag, and positive cells', (form) => {
    const [plane, solid] = [section, box].map((drawing) => read(write(drawing, form)));
    expect(
      plane.groups.map(({ dimension, tag, name, elements }) => [dimension, tag, name, elements]),
    ).toEqual([
      [1, 1, 'top', 2],
      [2, 1, 'Argile é', 4],
      [2, 2, 'sand', 4],
    ]);
    expect(volumes(plane).sort()).toEqual([0.5, 0.5, 0.5, 0.5, 1, 1, 1, 1]);
    expect(volumes(solid).sort()).toEqual([1, 1, 1, 1, 1, 1, 3, 3, 3, 3, 3, 3]);
    expect(solid.elements).toEqual({ triangles: 2, tetrahedra: 12 });
  });

  it('reads text as an editor saves it, and passes over other sections', () => {
    const text = textOf(section);
    for (const bytes of [
      `\ufeff${text.replaceAll('\n', '\r\n')}`,
      Buffer.from(`\ufeff${text}`, 'utf16le'),
      text.replaceAll('\n', '\r'),
      Buffer.from(text, 'latin1'),
      `${text}$NodeData\n1\n"$x"\n$EndNodeData\n`,
    ])
      expect(read(bytes)).toEqual(read(text));
  });

  it('splits a dented quadrilateral within itself, and keeps only the corners of a quadratic cell', () => {
    expect(
      volumes(
        read(
          write(
            single(3, [
              [0, -1],
              [4, 0],
              [0, 1],
              [1, 0],
            ]),
          ),
        ),
      ),
    ).toEqual([1.5, 1.5]);
    const quadratic = read(
      write(
        single(9, [
          [0, 0],
          [2, 0],
          [0, 2],
          [1, -0.2],
          [1, 1],
          [0, 1],
        ]),
      ),
    );
    expect([volumes(quadratic), quadratic.nodes, quadratic.groups[0].name]).toEqual([[2], 6, 'Surface 7']);
    expect(quadratic.notes).toEqual([expect.stringContaining('reduced to their corners')]);
  });

  it('gives a cell in two groups to the smaller', () => {
    const all = {
      ...section.blocks[0],
      tag: 9,
      name: 'all',
      elements: section.blocks.slice(0, 2).flatMap((b) => b.elements),
    };
    const mesh = read(write({ ...section, blocks: [all, ...section.blocks] }, '2.2 text'));
    expect([...mesh.cellGroup].map((i) => mesh.groups[i].tag)).toEqual([1, 1, 1, 1, 2, 2, 2, 2]);
  });

  it.each([
    ['hexahedra', write(single(5, box.nodes.slice(0, 8)))],
    ['prisms', write(single(6, box.nodes.slice(0, 6)), '2.2 binary')],
    ['type 77', write(single(77, box.nodes))],
    [
      'no area',
      write(
        single(2, [
          [0, 0],
          [1, 1],
          [2, 2],
        ]),
      ),
    ],
    [
      'surfaces in space',
      write(
        single(2, [
          [0, 0, 0],
          [1, 0, 1],
          [0, 1, 2],
        ]),
      ),
    ],
    [
      'add a Physical Surface',
      write(
        single(1, [
          [0, 0],
          [1, 0],
        ]),
      ),
    ],
    ['MSH "4"', '$MeshFormat\n4 0 8\n$EndMeshFormat'],
    ['line 6: $Nodes holds less', '$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n999999999999\n$EndNodes'],
    ['ends within $Elements', write(box, '4.1 binary').slice(0, -40)],
    ['not a Gmsh mesh', 'Point(1) = {0, 0, 0};'],
  ])('refuses by name: %s', (words, bytes) => {
    expect(() => read(bytes)).toThrow(words);
  });

  it('gives a model or a clear error for any damaged file', () => {
    const files = FORMS.flatMap((form) => [write(section, form), write(box, form)]);
    const byte = fc.oneof(fc.integer({ min: 48, max: 57 }), fc.nat(255));
    const damage = fc.array(fc.tuple(fc.nat(5000), byte), { minLength: 1, maxLength: 3 });
    const property = fc.property(fc.constantFrom(...files), damage, (file, changes) => {
      const bytes = Uint8Array.from(file);
      for (const [at, value] of changes) bytes[at % bytes.length] = value;
      try {
        const mesh = read(bytes);
        expect(Math.min(...volumes(mesh))).toBeGreaterThan(0);
        new MeshImporter(mesh, 'm').into(EMPTY_MODEL, { '1:1': { drained: true }, '2:1': { pressure: 1 } });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    });
    fc.assert(property, { seed: 9, numRuns: 200 });
  });
});
