import { MixedSpace } from '../fem/space';
import { FORMULATIONS } from '../formulations';
import type { BiotField, BiotSpace, Formulation, Ground } from '../formulations/formulation';
import { vertexCount } from '../mesh/mesh';
import { Topology } from '../mesh/topology';
import type { ResultHead } from '../results/types';
import { findCoarseness } from './fronts';
import { meshSite } from './mesh-plan';
import type { Site } from './site';

/** A site on its mesh. */
export interface Discretisation {
  formulation: Formulation;
  ground: Ground;
  space: BiotSpace;
  head: ResultHead;
}

export function discretise(site: Site, warn: (warning: string) => void): Discretisation {
  const { model, section, soils, probes, fronts } = site;
  const mesh = meshSite(site, warn);
  const topology = new Topology(mesh);
  const formulation = FORMULATIONS[model.method.formulation];
  const fields = formulation.fields(mesh.dimension);
  const hasZones = model.drains?.some((drain) => drain.zone);
  const withDrains = { ...fields, drain: fields.pressure };
  const space = new MixedSpace<BiotField>(topology, hasZones ? withDrains : fields);
  const axisymmetric = model.analysis === 'axisymmetric';
  const ground: Ground = {
    mesh,
    innerRadius: axisymmetric ? section.origin[0] : null,
    soils,
    waterUnitWeight: model.water.unitWeight,
    coarseness: findCoarseness(topology, soils, fronts),
  };
  const { positions, cellNodes } = space.fields.displacement;
  const head: ResultHead = {
    mesh: {
      dimension: mesh.dimension,
      origin: section.origin,
      nodes: positions,
      vertexCount: vertexCount(mesh),
      cells: cellNodes,
      cellRegion: mesh.cellRegion,
    },
    axisymmetric,
    regions: model.regions.map(({ name, material }, region) => ({ name, material, soil: soils[region] })),
    water: { unitWeight: model.water.unitWeight, level: model.water.level ?? null },
    probes,
    singularities: site.spots.flatMap(({ at, singularWithin }) =>
      singularWithin ? [{ at, within: singularWithin }] : [],
    ),
  };
  return { formulation, ground, space, head };
}
