/** Where one of the model's drains lies on the mesh. */
import { CellGeometry } from '../../fem/cell-geometry';
import { toLocal } from '../../model/section/frame';
import type { Discretisation } from '../discretise';
import type { Site } from '../site';

/** Flow along a single drain between two pressure unknowns. `conductance` is in m³/day per kPa. */
export interface Pipe {
  from: number;
  to: number;
  conductance: number;
}

export interface DrainWorks {
  /** The consolidating cells of a zone. */
  cells: number[];
  /** Unknowns of the pressure lost along a zone's drains that are held at zero. */
  outlets: number[];
  /** Pore pressures held at the vacuum: along a single drain or at its top, or under a membrane. */
  underVacuum: number[];
  pipes: Pipe[];
}

export function drainWorks(
  site: Site,
  discretisation: Discretisation,
  index: number,
  isPorous: (cell: number) => boolean,
): DrainWorks {
  return (site.model.drains?.[index].line ? lineWorks : zoneWorks)(site, discretisation, index, isPorous);
}

function zoneWorks(
  { model }: Site,
  { ground, space, cellZone }: Discretisation,
  index: number,
  isPorous: (cell: number) => boolean,
): DrainWorks {
  const { dischargeCapacity, membrane } = model.drains?.[index] ?? {};
  const { dimension, vertices, cells: corners, facetSegment } = ground.mesh;
  const { pressure, drain = pressure } = space.fields;
  const geometry = new CellGeometry(dimension, vertices, corners);
  const cells = [...cellZone.keys()].filter((cell) => cellZone[cell] === index && isPorous(cell));

  // The drains discharge wherever the treated, consolidating ground ends above them.
  const treated = new Set(cells);
  const top = new Set<number>();
  const normal = new Float64Array(dimension);
  facetSegment.forEach((_, facet) => {
    const inside = space.topology.sidesOfFacet(facet).filter(({ cell }) => treated.has(cell));
    if (inside.length !== 1) return;
    geometry.moveTo(inside[0].cell);
    if (geometry.outwardNormal(inside[0].opposite, normal)[dimension - 1] < 1e-2) return;
    for (const node of pressure.nodesOnSide(inside[0])) top.add(node);
  });
  const everywhere = cells.flatMap((cell) => [
    ...corners.subarray(cell * (dimension + 1), (cell + 1) * (dimension + 1)),
  ]);
  return {
    cells,
    outlets: [...(dischargeCapacity ? top : new Set(everywhere))].map((node) => drain.unknown(node)),
    underVacuum: membrane ? [...top].map((node) => pressure.unknown(node)) : [],
    pipes: [],
  };
}

function lineWorks(
  { model, terrain }: Site,
  { ground, space, faces }: Discretisation,
  index: number,
  isPorous: (cell: number) => boolean,
): DrainWorks {
  const { dischargeCapacity } = model.drains?.[index] ?? {};
  const { vertices, facets, facetSegment } = ground.mesh;
  const { pressure } = space.fields;
  const segments = new Set(faces.drainSegments[index]);
  const lengths = [...facetSegment.keys()]
    .filter(
      (facet) =>
        segments.has(facetSegment[facet]) &&
        space.topology.sidesOfFacet(facet).some(({ cell }) => isPorous(cell)),
    )
    .map((facet) => [facets[2 * facet], facets[2 * facet + 1]]);
  const nodes = [...new Set(lengths.flat())];
  if (!dischargeCapacity)
    return { cells: [], outlets: [], underVacuum: nodes.map((node) => pressure.unknown(node)), pipes: [] };

  // A level drain has no top, so it discharges at its first point.
  const [start] = (model.drains?.[index].line ?? []).map((corner) => toLocal(terrain.origin, corner));
  const rank = (node: number): number =>
    vertices[2 * node + 1] - 1e-6 * Math.abs(vertices[2 * node] - start[0]);
  const top = nodes.toSorted((a, b) => rank(b) - rank(a)).slice(0, 1);
  const pipes = lengths.map(([a, b]) => {
    const length = Math.hypot(vertices[2 * a] - vertices[2 * b], vertices[2 * a + 1] - vertices[2 * b + 1]);
    return {
      from: pressure.unknown(a),
      to: pressure.unknown(b),
      conductance: dischargeCapacity / (model.water.unitWeight * length),
    };
  });
  return { cells: [], outlets: [], underVacuum: top.map((node) => pressure.unknown(node)), pipes };
}
