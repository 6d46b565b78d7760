import { atQuadraticNodes } from '../fem/brick';
import { lagrange } from '../fem/element';
import { FieldSpace, MixedSpace } from '../fem/space';
import { ALTERNATIVES } from '../formulations';
import { equalOrderBrick } from '../formulations/equal-order-brick';
import type { BiotField, BiotSpace, Formulation, Ground } from '../formulations/formulation';
import { taylorHood } from '../formulations/taylor-hood';
import { turnOddCells } from '../mesh/bricks';
import { vertexCount } from '../mesh/mesh';
import { Topology } from '../mesh/topology';
import type { Faces } from '../model/block-types';
import { permeabilityFactor } from '../model/permeability';
import type { Frame, ResultHead } from '../results/types';
import { findCoarseness, frontsOn } from './fronts';
import type { SiteMesh } from './mesh-plan';
import { withFlowMesh } from './mixed/flow-mesh';
import { freeBodiesOf } from './mixed/free-bodies';
import { MixedProblem } from './mixed/problem';
import type { Site } from './site';

/** A site on its mesh. */
export interface Discretisation {
  formulation: Formulation;
  ground: Ground;
  space: BiotSpace;
  /** With any formulation but the default one: what is solved. Results are carried over from it to `space`. */
  mixed?: MixedProblem;
  head: ResultHead;
  /** What the mesh's facets lie on. */
  faces: Faces;
  /** For each cell, the zone of drains that it is in, or −1. */
  cellZone: Int32Array;
  /** A state as frames hold it, on `head.mesh`. The arrays may be views of `x`. */
  arraysOf(x: Float64Array): Pick<Frame['arrays'], 'displacement' | 'excessPorePressure'>;
}

export function discretise(site: Site, siteMesh: SiteMesh): Discretisation {
  const { model, terrain, soils, variations, fronts } = site;
  const meshed = withFlowMesh(model.method, siteMesh);
  const { mesh: shown, faces, cellZone, probes = site.probes } = meshed;
  const hasBricks = model.mesh.element === 'brick';
  const mesh = hasBricks ? turnOddCells(shown) : shown;
  const topology = new Topology(mesh);
  const formulation = hasBricks ? equalOrderBrick : taylorHood;
  const fields = formulation.fields(mesh.dimension);
  const hasZones = model.drains?.some((drain) => !drain.line);
  const withDrains = { ...fields, drain: fields.pressure };
  const space = new MixedSpace<BiotField>(topology, hasZones ? withDrains : fields);
  const axisymmetric = model.analysis === 'axisymmetric';
  const permeable: Pick<Ground, 'soils' | 'permeabilityFactor'> = { soils };
  if (variations.some(Boolean))
    permeable.permeabilityFactor = (region, position) =>
      permeabilityFactor(variations[region], terrain.origin, position);
  const ground: Ground = {
    mesh,
    innerRadius: axisymmetric ? terrain.origin[0] : null,
    ...permeable,
    waterUnitWeight: model.water.unitWeight,
    coarseness: findCoarseness(
      topology,
      permeable,
      frontsOn(model, faces, soils, site.timeline, fronts.earliest),
    ),
  };
  const { displacement, pressure } = space.fields;
  const { positions, cellNodes } = hasBricks
    ? new FieldSpace(new Topology(shown), { element: lagrange(3, 2), components: 3, sign: 1 }, 0)
    : displacement;
  const arraysOf: Discretisation['arraysOf'] = (x) => ({
    displacement: hasBricks
      ? atQuadraticNodes(
          displacement.part(x),
          displacement.cellNodes,
          cellNodes,
          new Float64Array(positions.length),
        )
      : displacement.part(x),
    excessPorePressure: pressure.part(x),
  });
  const head: ResultHead = {
    mesh: {
      dimension: mesh.dimension,
      origin: terrain.origin,
      nodes: positions,
      vertexCount: vertexCount(mesh),
      cells: cellNodes,
      cellRegion: mesh.cellRegion,
    },
    axisymmetric,
    ...(model.symmetry && { symmetry: model.symmetry }),
    regions: model.regions.map(({ name, material }, region) => ({
      name,
      material,
      soil: soils[region],
      ...(variations[region] && { kVariation: variations[region] }),
    })),
    water: { unitWeight: model.water.unitWeight, level: model.water.level ?? null },
    probes,
    singularities: site.spots.flatMap(({ at, singularWithin }) =>
      singularWithin ? [{ at, within: singularWithin }] : [],
    ),
  };
  const alternative = ALTERNATIVES[model.method.formulation];
  const form = alternative?.formulate(model.method, mesh, () => freeBodiesOf(model, mesh, faces));
  const mixed = form && new MixedProblem(form, ground);
  return { formulation, ground, space, mixed, head, faces, cellZone, arraysOf };
}
