/** P2-P1 Biot matrices on a box of simplices, assembled independently of the finite element core. */
import type { Pattern } from '../../../src-solver/linear/pattern';

export interface BiotOptions {
  /** Grid lines along each axis; the last axis points up. */
  axes: number[][];
  /** Replaces the grid's own cells: the corners of each simplex, as indices into `points`. */
  mesh?: { points: number[][]; cells: number[][] };
  timeStep?: number;
  /** Young's modulus and permeability over the unit weight of water, at a cell's centre. */
  soil?: (centre: number[]) => { modulus: number; permeability: number };
  /** `base` leaves the body free to slide sideways, `sealed` holds every face and drains none. */
  supports?: 'box' | 'base' | 'sealed';
  /** Ties the top's vertical displacements to one unknown. */
  rigidPlate?: boolean;
}

export interface System {
  pattern: Pattern;
  values: Float64Array;
  signs: Int8Array;
  positions: Float64Array;
  dimension: number;
}

export function gridLines(cells: number, length: number, growth = 1): number[] {
  const lines = [0];
  for (let i = 0; i < cells; i++) lines.push(lines[i] + growth ** -i);
  return lines.map((line) => (length * line) / lines[cells]);
}

function permutations(items: number[]): number[][] {
  if (items.length < 2) return [items];
  return items.flatMap((item) =>
    permutations(items.filter((other) => other !== item)).map((rest) => [item, ...rest]),
  );
}

function gridMesh(axes: number[][]) {
  const strides = axes.map((_, axis) =>
    axes.slice(0, axis).reduce((product, lines) => product * lines.length, 1),
  );
  const count = axes.reduce((product, lines) => product * lines.length, 1);
  const paths = permutations(axes.map((_, axis) => axis));
  const points: number[][] = [];
  const cells: number[][] = [];
  for (let point = 0; point < count; point++) {
    const index = axes.map((lines, axis) => Math.floor(point / strides[axis]) % lines.length);
    points.push(index.map((i, axis) => axes[axis][i]));
    if (index.some((i, axis) => i === axes[axis].length - 1)) continue;
    for (const path of paths)
      cells.push(path.reduce((cell, axis) => [...cell, cell.at(-1)! + strides[axis]], [point]));
  }
  return { points, cells };
}

/** Gradients of the barycentric coordinates, and the volume, by Gauss-Jordan elimination. */
function geometry(corners: number[][]) {
  const d = corners.length - 1;
  const rows = corners[0].map((origin, i) => [
    ...corners.slice(1).map((corner) => corner[i] - origin),
    ...corners[0].map((_, j) => Number(i === j)),
  ]);
  let volume = d === 2 ? 1 / 2 : 1 / 6;
  for (let k = 0; k < d; k++) {
    for (let i = k + 1; i < d; i++)
      if (Math.abs(rows[i][k]) > Math.abs(rows[k][k])) [rows[i], rows[k]] = [rows[k], rows[i]];
    const pivot = rows[k][k];
    volume *= Math.abs(pivot);
    rows[k] = rows[k].map((value) => value / pivot);
    for (let i = 0; i < d; i++)
      if (i !== k) rows[i] = rows[i].map((value, j) => value - rows[i][k] * rows[k][j]);
  }
  const rest = rows.map((row) => row.slice(d));
  return { volume, gradients: [rest[0].map((_, i) => -rest.reduce((sum, row) => sum + row[i], 0)), ...rest] };
}

/** The cell's matrix over its displacements, node by node, and then its pressures. */
function cellMatrix(
  corners: number[][],
  edges: number[][],
  modulus: number,
  conductance: number,
): Float64Array {
  const d = corners.length - 1;
  const { volume, gradients } = geometry(corners);
  const [shear, lambda] = [modulus / 2.6, (modulus * 0.3) / (1.3 * 0.4)];
  const nodes = d + 1 + edges.length;
  const size = d * nodes + d + 1;
  const matrix = new Float64Array(size * size);
  const far = d === 2 ? 1 / 6 : (5 - Math.sqrt(5)) / 20;
  const weight = volume / (d + 1);
  const dot = (a: number[], b: number[]) => a.reduce((sum, value, i) => sum + value * b[i], 0);
  for (let point = 0; point <= d; point++) {
    const at = corners.map((_, i) => (i === point ? 1 - d * far : far));
    const slopes = [
      ...gradients.map((gradient, a) => gradient.map((value) => (4 * at[a] - 1) * value)),
      ...edges.map(([a, b]) => gradients[a].map((value, i) => 4 * (at[b] * value + at[a] * gradients[b][i]))),
    ];
    for (let row = 0; row < d * nodes; row++) {
      const [g, i] = [slopes[Math.floor(row / d)], row % d];
      for (let column = 0; column < d * nodes; column++) {
        const h = slopes[Math.floor(column / d)];
        const j = column % d;
        matrix[row * size + column] +=
          weight * (lambda * g[i] * h[j] + shear * (g[j] * h[i] + (i === j ? dot(g, h) : 0)));
      }
      for (let a = 0; a <= d; a++) {
        matrix[row * size + d * nodes + a] -= weight * g[i] * at[a];
        matrix[(d * nodes + a) * size + row] -= weight * g[i] * at[a];
      }
    }
    for (let a = 0; a <= d; a++) {
      for (let b = 0; b <= d; b++) {
        matrix[(d * nodes + a) * size + d * nodes + b] -=
          weight * conductance * dot(gradients[a], gradients[b]);
      }
    }
  }
  return matrix;
}

/** The pattern in which the unknowns of each group are all coupled. */
export function patternOf(size: number, groups: number[][]): Pattern {
  const columns = Array.from({ length: size }, (_, column) => [column]);
  for (const group of groups)
    for (const column of group) for (const row of group) if (row > column) columns[column].push(row);
  const sorted = columns.map((rows) => Int32Array.from(new Set(rows)).sort());
  const start = new Int32Array(size + 1);
  sorted.forEach((rows, column) => (start[column + 1] = start[column] + rows.length));
  const rows = new Int32Array(start[size]);
  sorted.forEach((list, column) => rows.set(list, start[column]));
  return { size, start, rows };
}

export function biotMatrix(options: BiotOptions): System {
  const {
    axes,
    timeStep = 1,
    supports = 'box',
    soil = () => ({ modulus: 5000, permeability: 1e-4 }),
  } = options;
  const d = axes.length;
  const { points, cells } = options.mesh ?? gridMesh(axes);
  const edges = cells[0].flatMap((_, b) => cells[0].slice(0, b).map((_, a) => [a, b]));
  const nodes = [...points];
  const midpoints = new Map<number, number>();
  const cellNodes = cells.map((cell) => [
    ...cell,
    ...edges.map(([a, b]) => {
      const key = Math.min(cell[a], cell[b]) * points.length + Math.max(cell[a], cell[b]);
      if (!midpoints.has(key))
        midpoints.set(key, nodes.push(points[cell[a]].map((x, i) => (x + points[cell[b]][i]) / 2)) - 1);
      return midpoints.get(key)!;
    }),
  ]);

  const firstPressure = d * nodes.length;
  const size = firstPressure + points.length;
  const isOnTop = (node: number) => nodes[node][d - 1] === axes[d - 1].at(-1);
  const plate = d * nodes.findIndex((_, node) => isOnTop(node)) + d - 1;
  const displacement = (node: number, axis: number) =>
    options.rigidPlate && axis === d - 1 && isOnTop(node) ? plate : d * node + axis;
  const fixed = new Uint8Array(size);
  nodes.forEach((position, node) => {
    position.forEach((x, axis) => {
      const isHeld =
        axis === d - 1
          ? x === 0 || (supports === 'sealed' && isOnTop(node))
          : supports !== 'base' && (x === 0 || x === axes[axis].at(-1));
      if (isHeld || displacement(node, axis) !== d * node + axis) fixed[d * node + axis] = 1;
    });
    if (node < points.length && isOnTop(node) && timeStep > 0 && supports !== 'sealed')
      fixed[firstPressure + node] = 1;
  });

  const cellUnknowns = cellNodes.map((list) => [
    ...list.flatMap((node) => axes.map((_, axis) => displacement(node, axis))),
    ...list.slice(0, d + 1).map((node) => firstPressure + node),
  ]);
  const pattern = patternOf(size, cellUnknowns);
  const values = new Float64Array(pattern.rows.length);
  cells.forEach((cell, index) => {
    const corners = cell.map((point) => points[point]);
    const { modulus, permeability } = soil(
      axes.map((_, i) => corners.reduce((sum, corner) => sum + corner[i], 0) / (d + 1)),
    );
    const matrix = cellMatrix(corners, edges, modulus, timeStep * permeability);
    const unknowns = cellUnknowns[index];
    unknowns.forEach((column, j) =>
      unknowns.forEach((row, i) => {
        if (row < column || fixed[row] || fixed[column]) return;
        values[pattern.rows.indexOf(row, pattern.start[column])] += matrix[i * unknowns.length + j];
      }),
    );
  });
  const signs = new Int8Array(size).fill(1).fill(-1, firstPressure);
  for (let i = 0; i < size; i++) if (fixed[i]) values[pattern.start[i]] = signs[i];
  const positions = Float64Array.from([
    ...nodes.flatMap((position) => axes.flatMap(() => position)),
    ...points.flat(),
  ]);
  return { pattern, values, signs, positions, dimension: d };
}
