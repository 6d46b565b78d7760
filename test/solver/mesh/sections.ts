import fc from 'fast-check';
import { expect } from 'vitest';
import type { Mesh } from '../../../src-solver/mesh/mesh';
import { OUTSIDE, type Point, type Section, type Segment } from '../../../src-solver/model/section-types';

/** A section from anticlockwise rings, one for each region, that share their corners exactly. */
export function sectionOf(rings: Point[][]): Section {
  const points: Point[] = [];
  const segments: Segment[] = [];
  const indexOf = ([x, y]: Point) => {
    const found = points.findIndex((p) => p[0] === x && p[1] === y);
    return found >= 0 ? found : points.push([x, y]) - 1;
  };
  rings.forEach((ring, region) =>
    ring.forEach((point, i) => {
      const [from, to] = [indexOf(point), indexOf(ring[(i + 1) % ring.length])];
      if (from === to) return;
      const shared = segments.find((s) => s.from === to && s.to === from);
      if (shared) shared.right = region;
      else segments.push({ from, to, left: region, right: OUTSIDE });
    }),
  );
  return framed(points, segments);
}

function framed(points: Point[], segments: Segment[]): Section {
  const extent = [0, 1].map((axis) => Math.max(...points.map((p) => p[axis]))) as Point;
  const tolerance = 1e-9 * Math.max(...extent);
  return {
    points,
    segments,
    origin: [0, 0],
    extent,
    tolerance,
    boundarySegments: [],
    loadSegments: [],
    drainSegments: [],
  };
}

/** A ring from a flat list of coordinates. */
export function ring(...coordinates: number[]): Point[] {
  return coordinates.flatMap((x, i) => (i % 2 ? [] : [[x, coordinates[i + 1]] as Point]));
}

/** Layers from the base up, by their thickness at each station. Zero pinches a layer out. */
export function layered(stations: number[], layers: number[][], base = stations.map(() => 0)): Section {
  const surfaces = [base];
  for (const layer of layers) surfaces.push(surfaces.at(-1)!.map((y, i) => y + layer[i]));
  const points: Point[] = [];
  const segments: Segment[] = [];
  const at = (surface: number, i: number) => {
    const found = points.findIndex((p) => p[0] === stations[i] && p[1] === surfaces[surface][i]);
    return found >= 0 ? found : points.push([stations[i], surfaces[surface][i]]) - 1;
  };
  const last = stations.length - 1;
  for (let i = 0; i < last; i++) {
    let below = OUTSIDE;
    layers.forEach((layer, k) => {
      if (layer[i] + layer[i + 1] === 0) return;
      segments.push({ from: at(k, i), to: at(k, i + 1), left: k, right: below });
      below = k;
    });
    segments.push({ from: at(layers.length, i), to: at(layers.length, i + 1), left: OUTSIDE, right: below });
  }
  layers.forEach((layer, k) => {
    if (layer[0] > 0) segments.push({ from: at(k, 0), to: at(k + 1, 0), left: OUTSIDE, right: k });
    if (layer[last] > 0) segments.push({ from: at(k, last), to: at(k + 1, last), left: k, right: OUTSIDE });
  });
  return framed(points, segments);
}

/** Sloping ground with seams, pinch-outs, mounds and short segments, from a specimen to a valley in size. */
export const randomGround = fc
  .record({
    spans: fc.array(fc.constantFrom(0.05, 3, 8, 17, 30, 55), { minLength: 1, maxLength: 4 }),
    slopes: fc.array(fc.constantFrom(0, 0, 0.02, -0.1, 0.3), { minLength: 4, maxLength: 4 }),
    layers: fc.array(
      fc.record({
        thickness: fc.constantFrom(0.01, 0.05, 0.3, 1, 4),
        factors: fc.array(fc.constantFrom(1, 1, 1, 0, 0.6, 1.5), { minLength: 5, maxLength: 5 }),
      }),
      { maxLength: 5 },
    ),
    scale: fc.constantFrom(2e-4, 1, 37),
  })
  .map(({ spans, slopes, layers, scale }) => {
    const stations = [0];
    const base = [12 * scale];
    spans.forEach((span, i) => {
      stations.push(stations[i] + span * scale);
      base.push(base[i] + slopes[i] * span * scale);
    });
    const thicknesses = layers.map(({ thickness, factors }) =>
      stations.map((_, i) => thickness * scale * factors[spans[i - 1] < 1 ? i - 1 : i]),
    );
    return { section: layered(stations, [stations.map(() => 5 * scale), ...thicknesses], base), scale };
  });

export function vertexOf(mesh: Mesh, vertex: number): Point {
  return [mesh.vertices[2 * vertex], mesh.vertices[2 * vertex + 1]];
}

export function cornersOf(mesh: Mesh, cell: number): Point[] {
  return [0, 1, 2].map((corner) => vertexOf(mesh, mesh.cells[3 * cell + corner]));
}

export function areaOf([a, b, c]: Point[]): number {
  return ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
}

/** Checks that cells are positive and conforming, fill each region, and that facets cover each segment. */
export function expectValid(mesh: Mesh, { points, segments, extent }: Section): void {
  const faults: string[] = [];
  const count = mesh.vertices.length / 2;
  const span = Math.max(...extent);
  const regionLeftOf = new Map<number, number>();
  const missingArea = new Map<number, number>();
  const addArea = (region: number, area: number) =>
    missingArea.set(region, (missingArea.get(region) ?? 0) + area);
  for (const { from, to, left, right } of segments) {
    const area = areaOf([[0, 0], points[from], points[to]]);
    addArea(left, area);
    addArea(right, -area);
  }
  missingArea.delete(OUTSIDE);
  mesh.cellRegion.forEach((region, cell) => {
    const area = areaOf(cornersOf(mesh, cell));
    if (!(area > 0)) faults.push(`cell ${cell} has area ${area}`);
    addArea(region, -area);
    for (let i = 0; i < 3; i++) {
      const edge = mesh.cells[3 * cell + i] * count + mesh.cells[3 * cell + ((i + 1) % 3)];
      if (regionLeftOf.has(edge)) faults.push(`cell ${cell} overlaps another`);
      regionLeftOf.set(edge, region);
    }
  });
  for (const [region, area] of missingArea) {
    if (Math.abs(area) > 1e-11 * span ** 2) faults.push(`region ${region} lacks ${area} m2`);
  }
  if (new Set(mesh.cells).size !== count) faults.push('a vertex is in no cell');

  const covered = segments.map(() => 0);
  mesh.facetSegment.forEach((s, f) => {
    const [from, to] = [points[segments[s].from], points[segments[s].to]];
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    const along = (vertex: number) => {
      const p = vertexOf(mesh, vertex);
      if (Math.abs(areaOf([from, to, p])) > 1e-10 * span * length)
        faults.push(`facet ${f} is off its segment`);
      return Math.hypot(p[0] - from[0], p[1] - from[1]) / length;
    };
    const [a, b] = [mesh.facets[2 * f], mesh.facets[2 * f + 1]].sort((p, q) => along(p) - along(q));
    covered[s] += along(b) - along(a);
    const hands = [a * count + b, b * count + a];
    const [left, right] = hands.map((edge) => regionLeftOf.get(edge) ?? OUTSIDE);
    if (left !== segments[s].left || right !== segments[s].right) faults.push(`facet ${f} has wrong regions`);
    for (const edge of hands) regionLeftOf.delete(edge);
  });
  covered.forEach((fraction, s) => {
    if (Math.abs(fraction - 1) > 1e-8) faults.push(`facets cover ${fraction} of segment ${s}`);
  });
  for (const [edge, region] of regionLeftOf) {
    const twin = (edge % count) * count + Math.floor(edge / count);
    if (regionLeftOf.get(twin) !== region) faults.push(`an edge of region ${region} has no neighbour`);
  }
  expect(faults.slice(0, 5)).toEqual([]);
}
