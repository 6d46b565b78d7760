/** The ground between two stages: what each region is made of, and which unknowns are held. */
import { drainExchange, type DrainExchange } from '../../drains/unit-cell';
import { CellValues } from '../../fem/cell-values';
import type { FieldSpace } from '../../fem/space';
import type { CellDrains, RegionSoil } from '../../formulations/formulation';
import { permeabilityFactor } from '../../model/permeability';
import { soilProperties } from '../../model/properties';
import type { Material } from '../../model/schema';
import type { Configuration } from '../../model/stages';
import type { RegionState } from '../../results/types';
import { soilLaw } from '../../soil/laws';
import { findConditions, type Conditions, type Support } from '../conditions';
import type { Discretisation } from '../discretise';
import type { Site } from '../site';
import { drainWorks, type DrainWorks } from './drain-works';

export interface Region extends RegionSoil {
  state: RegionState;
  material: Material;
}

/** How water may move in a step: not at all, in time, at once to given pressures, or with the skeleton still. */
export type Mode = 'undrained' | 'consolidation' | 'drained' | 'seepage';

export class Layout {
  readonly regions: Region[];
  readonly conditions: Conditions & { supports: Support[] };
  /** For each of the model's drains; null while it is not installed. */
  readonly drains: (DrainWorks | null)[];
  /** For each cell, the drains that it gives water to. */
  readonly cellDrains: (CellDrains | null)[];
  /** For each drain, those of its cells' entries in `cellDrains`. */
  readonly zones: CellDrains[][];
  /** The volume of consolidating ground that each pressure node stands for, m³, and that times its capacity, m³/kPa. */
  readonly nodeVolumes: Float64Array;
  readonly nodeCapacities: Float64Array;
  /** 1 for an unknown of ground that is absent, or that nothing acts on. It keeps its value. */
  readonly idle: Uint8Array;
  /** Pressures held at zero by free-draining ground or by a face that absent ground leaves open. */
  readonly opened: number[] = [];
  private readonly held = new Map<Mode, Uint8Array>();

  /** `time` decides which drains have been installed by their own date. */
  constructor(
    site: Site,
    private readonly discretisation: Discretisation,
    readonly configuration: Configuration,
    readonly time: number,
  ) {
    const { model } = site;
    const { mesh } = discretisation.ground;
    const { fields, size } = discretisation.space;
    this.regions = configuration.materials.map((name, i) =>
      regionOf(model.materials[name], configuration.present[i], site, mesh.dimension),
    );
    const regionAt = (cell: number): Region => this.regions[mesh.cellRegion[cell]];
    this.conditions = findConditions(
      site,
      discretisation,
      (cell) => regionAt(cell).state !== 'absent',
      (cell) => regionAt(cell).porous,
    );
    this.drains = (model.drains ?? []).map(({ installed = 0 }, i) =>
      configuration.installed[i] && installed <= time
        ? drainWorks(site, discretisation, i, (cell) => regionAt(cell).porous)
        : null,
    );

    this.cellDrains = Array.from(mesh.cellRegion, () => null);
    this.zones = this.drains.map((works, i) => {
      const byRegion = new Map<Region, CellDrains>();
      for (const cell of works?.cells ?? []) {
        const region = regionAt(cell);
        if (!byRegion.has(region))
          byRegion.set(
            region,
            cellDrainsOf(
              drainExchange(model.drains![i], region.nonDarcy),
              model.drains![i].dischargeCapacity,
              model.water.unitWeight,
            ),
          );
        this.cellDrains[cell] = byRegion.get(region) ?? null;
      }
      return [...byRegion.values()];
    });

    this.idle = new Uint8Array(size).fill(1);
    this.nodeVolumes = new Float64Array(fields.pressure.size);
    this.nodeCapacities = new Float64Array(fields.pressure.size);
    this.surveyCells(regionAt);
    mesh.facetSegment.forEach((_, facet) => {
      const sides = discretisation.space.topology.sidesOfFacet(facet);
      if (!sides.some(({ cell }) => ['absent', 'free-draining'].includes(regionAt(cell).state))) return;
      for (const side of sides.filter(({ cell }) => regionAt(cell).porous)) {
        this.opened.push(...fields.pressure.nodesOnSide(side).map((node) => fields.pressure.unknown(node)));
      }
    });
  }

  get isLinear(): boolean {
    return this.regions.every(({ state, law }) => state === 'absent' || law.linear);
  }

  /** How much of the consolidating ground has a way out for its water. Non-porous ground can seal a pocket of it. */
  get outlets(): 'all' | 'some' | 'none' {
    const { fields, topology } = this.discretisation.space;
    const { cellRegion, dimension, cells } = topology.mesh;
    const held = this.heldIn('consolidation');
    const cornersOf = (cell: number): Int32Array =>
      cells.subarray(cell * (dimension + 1), (cell + 1) * (dimension + 1));
    const porous = [...cellRegion.keys()].filter((cell) => this.regions[cellRegion[cell]].porous);
    const reached = new Set(
      porous.filter(
        (cell) =>
          this.cellDrains[cell] || cornersOf(cell).some((vertex) => held[fields.pressure.unknown(vertex)]),
      ),
    );
    const { start, items } = topology.cellsOfVertex;
    for (const cell of reached) {
      for (const vertex of cornersOf(cell))
        for (let k = start[vertex]; k < start[vertex + 1]; k++)
          if (this.regions[cellRegion[items[k]]].porous) reached.add(items[k]);
    }
    return reached.size === porous.length ? 'all' : reached.size > 0 ? 'some' : 'none';
  }

  /** 1 for each unknown that is not solved for. */
  heldIn(mode: Mode): Uint8Array {
    let held = this.held.get(mode);
    if (held) return held;
    this.held.set(mode, (held = this.idle.slice()));
    const { displacement, pressure } = this.discretisation.space.fields;
    const drainPressures = pressure.offset + pressure.size;
    const { fixed, masterOf } = this.conditions;
    const outlets = this.drains.flatMap((works) => (works ? [...works.outlets, ...works.underVacuum] : []));
    for (const unknown of [...fixed, ...this.opened, ...outlets]) {
      if (mode !== 'undrained' || unknown < pressure.offset) held[unknown] = 1;
    }
    masterOf.forEach((master, unknown) => master !== unknown && (held[unknown] = 1));
    if (mode === 'undrained') held.fill(1, drainPressures);
    if (mode === 'drained') held.fill(1, pressure.offset);
    if (mode === 'seepage') held.fill(1, 0, displacement.size);
    return held;
  }

  private surveyCells(regionAt: (cell: number) => Region): void {
    const { space, ground } = this.discretisation;
    const { displacement, pressure, drain } = space.fields;
    const { cellRegion } = ground.mesh;
    const point = new CellValues(ground, pressure.element.rule);
    const shapes = point.shapesOf(pressure.element);
    const wake = (field: FieldSpace, cell: number): void => {
      for (let local = 0; local < field.element.nodes.length; local++) {
        const first = field.unknown(field.node(cell, local));
        for (let unknown = first; unknown < first + field.components; unknown++)
          this.idle[this.conditions.masterOf[unknown]] = 0;
      }
    };
    for (let cell = 0; cell < cellRegion.length; cell += pressure.element.span) {
      const { state, porous, soil } = regionAt(cell);
      if (state !== 'absent') wake(displacement, cell);
      if (!porous) continue;
      wake(pressure, cell);
      if (drain && this.cellDrains[cell]) wake(drain, cell);
      point.moveToCell(cell);
      for (let k = 0; k < point.pointCount; k++) {
        point.moveToPoint(k);
        for (let local = 0; local < shapes.count; local++) {
          const volume = shapes.value[local] * point.measure;
          this.nodeVolumes[pressure.node(cell, local)] += volume;
          this.nodeCapacities[pressure.node(cell, local)] += volume * soil.capacity;
        }
      }
    }
  }
}

function regionOf(material: Material, present: boolean, { model, terrain }: Site, dimension: number): Region {
  const { drainage = 'consolidating', nonDarcy, Ck, e0 = 0, kVariation } = material;
  return {
    state: present ? drainage : 'absent',
    material,
    law: soilLaw(material, 2 * dimension),
    soil: soilProperties(material, model.water.unitWeight),
    porous: present && drainage === 'consolidating',
    nonAssociated:
      material.model === 'mohr-coulomb' && (material.dilatancyAngle ?? 0) < (material.frictionAngle ?? 0),
    nonDarcy,
    permeabilityFactor: (position) => permeabilityFactor(kVariation, terrain.origin, position),
    decayPerStrain: Ck ? (Math.LN10 * (1 + e0)) / Ck : 0,
  };
}

function cellDrainsOf(
  exchange: DrainExchange,
  dischargeCapacity: number = 0,
  waterUnitWeight: number,
): CellDrains {
  return { exchange, conductance: dischargeCapacity / (waterUnitWeight * exchange.soilArea), vacuum: 0 };
}
