/** One frame in VTK's XML format for unstructured grids, with each array compressed. */
import { promisify } from 'node:util';
import { deflate } from 'node:zlib';
import { nodesPerCell } from '../../src-solver/results/quadratic';
import type { Frame, ResultHead } from '../../src-solver/results/types';
import { gridOf, scalarsAt, vectorsAt } from './node-fields';

type Values = Float64Array | Float32Array | Int32Array | Uint8Array;

/** VTK_QUADRATIC_TRIANGLE and VTK_QUADRATIC_TETRA. */
const CELL_TYPES = { 2: 22, 3: 24 };

const compress = promisify(deflate);

function base64(values: Uint32Array | Uint8Array): string {
  return Buffer.from(values.buffer, values.byteOffset, values.byteLength).toString('base64');
}

async function dataArray(name: string, values: Values, components = 1): Promise<string> {
  const type = values instanceof Uint8Array ? 'UInt8' : values.constructor.name.replace('Array', '');
  const packed = await compress(values, { level: 1 });
  // One block: the count of blocks, the size of each and of the last, then the size when packed.
  const header = Uint32Array.of(1, values.byteLength, values.byteLength, packed.length);
  const shape = components > 1 ? ` NumberOfComponents="${components}"` : '';
  const data = base64(header) + base64(packed);
  return `<DataArray type="${type}" Name="${name}"${shape} format="binary">${data}</DataArray>`;
}

/** A comment may hold any character that XML allows, but not two hyphens in a row. */
export function xmlComment(text: string): string {
  return `<!-- ${text.replace(/[\p{Cc}\uFFFE\uFFFF]+/gu, ' ').replace(/-(?=-)/g, '- ')} -->`;
}

/** `comments` are for a person who reads the file, and `facts` are its field data, which ParaView can show. */
export async function toVtu(
  head: ResultHead,
  frame: Frame,
  comments: string[],
  facts: Record<string, number>,
): Promise<string> {
  const { dimension, nodes, origin, cellRegion } = head.mesh;
  const grid = gridOf(head, frame);
  const stride = nodesPerCell(dimension);
  const offsets = grid.cells.map((_, k) => (k + 1) * stride);
  const regions = grid.cells.map((cell) => cellRegion[cell]);
  const lines = await Promise.all([
    '<?xml version="1.0" encoding="UTF-8"?>',
    ...comments.map(xmlComment),
    '<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt32" compressor="vtkZLibDataCompressor">',
    '<UnstructuredGrid>',
    '<FieldData>',
    ...Object.entries(facts).map(
      ([name, value]) =>
        `<DataArray type="Float64" Name="${name}" NumberOfTuples="1" format="ascii">${value}</DataArray>`,
    ),
    '</FieldData>',
    `<Piece NumberOfPoints="${grid.nodes.length}" NumberOfCells="${grid.cells.length}">`,
    '<Points>',
    dataArray('points', vectorsAt(grid, nodes, dimension, origin), 3),
    '</Points>',
    '<Cells>',
    dataArray('connectivity', grid.connectivity),
    dataArray('offsets', offsets),
    dataArray('types', new Uint8Array(grid.cells.length).fill(CELL_TYPES[dimension])),
    '</Cells>',
    '<PointData Scalars="excessPorePressure" Vectors="displacement">',
    dataArray('displacement', vectorsAt(grid, frame.arrays.displacement, dimension), 3),
    ...scalarsAt(grid, head, frame).map(([name, values]) => dataArray(name, values)),
    '</PointData>',
    '<CellData>',
    dataArray('region', regions),
    '</CellData>',
    '</Piece>',
    '</UnstructuredGrid>',
    '</VTKFile>\n',
  ]);
  return lines.join('\n');
}
