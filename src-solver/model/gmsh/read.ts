/** A Gmsh file as triangles or tetrahedra, with their physical groups. */
import { dot, minus, signedVolume } from '../imported/sides';
import { centreOf, rangeOf } from '../facets';
import { LIMITS } from '../limits';
import { formatCount, formatPoint } from '../wording';
import { readSections, type Contents, type Element } from './sections';
import { GMSH_LIMITS, groupKey, refusal, type GmshMesh, type Group } from './types';

const ENTITIES = ['Point', 'Curve', 'Surface', 'Volume'];
/** A cell is flat if its volume is below this share of a cube on one of its edges. */
const FLAT = 1e-12;
/** Room for the number that tells apart the pieces of a group. */
const LONGEST_NAME = LIMITS.nameLength - 20;

/** Each group with its elements: those with a name, and those in use. Cells in none are gathered under tag 0. */
function groupsOf(name: string, { names, elements }: Contents, top: number): Map<Group, Element[]> {
  const found = new Map<string, [Group, Element[]]>();
  const membersOf = (dimension: number, tag: number): Element[] => {
    const key = groupKey({ dimension, tag });
    if (!found.has(key)) {
      if (found.size === GMSH_LIMITS.groups)
        throw refusal(
          `${name} has more than the limit of ${formatCount(GMSH_LIMITS.groups)} physical groups.`,
        );
      const label = names.get(key) || (tag ? `${ENTITIES[dimension] ?? 'Group'} ${tag}` : 'Ground');
      found.set(key, [{ dimension, tag, name: label.slice(0, LONGEST_NAME), elements: 0, sides: [] }, []]);
    }
    return found.get(key)![1];
  };
  for (const key of names.keys()) membersOf(...(key.split(':').map(Number) as [number, number]));
  for (const element of elements) {
    const { kind, groups } = element;
    for (const tag of groups.length === 0 && kind.dimension === top ? [0] : groups)
      membersOf(kind.dimension, tag).push(element);
  }
  for (const [group, members] of found.values()) group.elements = members.length;
  return new Map([...found.values()].sort(([a], [b]) => a.dimension - b.dimension || a.tag - b.tag));
}

/** The two axes in which a section is drawn. */
function planeOf(name: string, places: number[][]): number[] {
  const spans = [0, 1, 2].map((axis) => rangeOf(places, axis)).map(([low, high]) => high - low);
  const across = [2, 1, 0].find((axis) => spans[axis] <= 1e-9 * Math.max(...spans));
  if (across !== undefined) return [0, 1, 2].filter((axis) => axis !== across);
  throw refusal(
    `${name} has surfaces in space but no tetrahedra. Draw a section in the x-y plane; or for 3D, mesh the volumes and put them in a Physical Volume.`,
  );
}

/** Along the shorter diagonal, unless that one lies outside. */
function splitQuadrilateral([a, b, c, d]: number[], points: number[][]): number[][] {
  const ways = [
    [
      [a, b, c],
      [a, c, d],
    ],
    [
      [b, c, d],
      [b, d, a],
    ],
  ];
  const span = (i: number, j: number): number => Math.hypot(...minus(points[i], points[j]));
  if (span(b, d) < (1 - 1e-9) * span(a, c)) ways.reverse();
  const areaOf = (corners: number[]): number => signedVolume(corners.map((corner) => points[corner]));
  return ways.find(([first, second]) => areaOf(first) * areaOf(second) > 0) ?? ways[0];
}

function turnedPositive(name: string, cell: number[], points: number[][]): number[] {
  const corners = cell.map((vertex) => points[vertex]);
  const volume = signedVolume(corners);
  const edge = minus(corners[1], corners[0]);
  if (Math.abs(volume) > FLAT * Math.sqrt(dot(edge, edge)) ** edge.length)
    return volume > 0 ? cell : [cell[1], cell[0], ...cell.slice(2)];
  const at = formatPoint(centreOf({ corners }));
  throw refusal(
    `${name} has a cell with no ${edge.length === 2 ? 'area' : 'volume'}, at ${at}. Mesh it again.`,
  );
}

function notesOn(solids: Element[], axes: number[], hasShared: boolean): string[] {
  const notes: [boolean, string][] = [
    [
      solids.some(({ kind }) => kind.shape === 'quadrilaterals'),
      'Each quadrilateral is split into two triangles.',
    ],
    [
      solids.some(({ kind }) => kind.nodes > kind.corners),
      'Cells of higher order are reduced to their corners, so curved edges become straight.',
    ],
    [axes[1] === 2, `The section is drawn in ${'xy'[axes[0]]} and z, which become x and y.`],
    [hasShared, 'A cell that is in several physical groups is given to the smallest.'],
  ];
  return notes.flatMap(([applies, note]) => (applies ? note : []));
}

/** Throws InputError. `name` is the file's, for messages. */
export function readGmsh(name: string, bytes: Uint8Array): GmshMesh {
  const contents = readSections(name, bytes);
  const dimension = contents.elements.reduce((most, { kind }) => Math.max(most, kind.dimension), 0);
  if (dimension !== 2 && dimension !== 3) {
    throw refusal(
      `${name} has no triangles, quadrilaterals or tetrahedra. Once there is any physical group, Gmsh saves only what is in one: add a Physical Surface or Volume.`,
    );
  }
  const solids = contents.elements.filter(({ kind }) => kind.dimension === dimension);
  const tooMany = `${name} has more than the limit of ${formatCount(LIMITS.importedCells)} cells. Mesh it more coarsely: Oedo refines it where it needs to.`;
  const vertexOf = new Map<number, number>();
  const places: number[][] = [];
  for (const tag of solids.flatMap(({ corners }) => corners)) {
    const place = contents.nodes.get(tag);
    if (!place) throw refusal(`${name} has an element on node ${tag}, which is not in $Nodes.`);
    if (!vertexOf.has(tag)) vertexOf.set(tag, places.push(place) - 1);
  }
  const axes = dimension === 3 ? [0, 1, 2] : planeOf(name, places);
  const points = places.map((place) => axes.map((axis) => place[axis]));
  const verticesOf = ({ corners }: Element): number[] => corners.map((tag) => vertexOf.get(tag) ?? -1);

  const members = groupsOf(name, contents, dimension);
  const groups = [...members.keys()];
  const [cells, cellGroup]: number[][] = [[], []];
  // MSH 2.2 repeats an element for each group that it is in.
  const seen = new Set<string>();
  let hasShared = false;
  for (const [group, elements] of [...members].sort(([a], [b]) => a.elements - b.elements)) {
    if (group.dimension === dimension - 1)
      group.sides = elements.flatMap((side) => (side.corners.length === dimension ? verticesOf(side) : []));
    if (group.dimension !== dimension) continue;
    const index = groups.indexOf(group);
    for (const corners of elements.map(verticesOf)) {
      const key = String(corners.toSorted((a, b) => a - b));
      hasShared ||= seen.has(key);
      if (seen.has(key)) continue;
      seen.add(key);
      for (const cell of corners.length > dimension + 1 ? splitQuadrilateral(corners, points) : [corners]) {
        cells.push(...turnedPositive(name, cell, points));
        if (cellGroup.push(index) > LIMITS.importedCells) throw refusal(tooMany);
      }
    }
  }

  const elements: Record<string, number> = {};
  for (const { kind } of contents.elements) elements[kind.shape] = (elements[kind.shape] ?? 0) + 1;
  return {
    name,
    version: contents.version,
    binary: contents.binary,
    dimension,
    nodes: contents.nodes.size,
    elements,
    vertices: Float64Array.from(points.flat()),
    cells: Int32Array.from(cells),
    cellGroup: Int32Array.from(cellGroup),
    groups,
    notes: notesOn(solids, axes, hasShared),
  };
}
