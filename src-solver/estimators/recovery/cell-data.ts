/** What the finite element solution says in each cell, and which of the governing equations hold there. */
import { CellGeometry } from '../../fem/cell-geometry';
import { cellCount } from '../../mesh/mesh';
import type { SoilProperties } from '../../model/properties';
import { actsIn, bodyForceOf } from '../../model/sources';
import { recordSize, regionState, yieldingAt } from '../../results/records';
import type { Frame, RegionState } from '../../results/types';
import { ELASTIC } from '../../soil/law';
import type { Setting, Snapshot } from '../estimator';

export type Form = 'consolidation' | 'undrained' | 'drained';

/** At a point: the body force along x and y, kN/m³, and the water supplied, 1/day. */
export type Supply = (region: number, x: number, y: number) => ArrayLike<number>;

export interface RegionRules {
  state: RegionState;
  /** Whether Hooke's law, with the constants of `Ground.soils`, gives its stress until it yields. */
  isHookean: boolean;
  /** Fill starts from rest on ground that has moved, so its displacement has a step that is no error. */
  isPlaced: boolean;
  /** Whether the loads and sources are all that has acted on it since the start. */
  isBalanced: boolean;
  /** Whether its water leaves only by Darcy's law, at one permeability. */
  isDarcian: boolean;
}

/** A stress further than this share from Hooke's shows that the soil has yielded before. */
const PLASTIC_SHARE = 0.1;

export class CellData {
  /** The x and y of each cell's centroid, m. */
  readonly centres: Float64Array;
  /** Four means for each cell, with extension positive: the xx, yy and hoop strains, and the engineering shear. */
  readonly strains: Float64Array;
  readonly isElastic: Uint8Array;
  /** Three for each cell, as `Supply` gives them. */
  readonly supplies: Float64Array;
  /** The water that unit volume has gained since the earlier state. NaN where that is not known. */
  readonly gains: Float64Array;
  form: Form = 'consolidation';
  regions: RegionRules[] = [];
  /** Days since the earlier state. */
  step = 0;

  private readonly geometry: CellGeometry;
  private readonly earlier = new Float64Array(4);

  constructor(private readonly setting: Setting) {
    const { mesh } = setting.ground;
    const count = cellCount(mesh);
    this.geometry = new CellGeometry(2, mesh.vertices, mesh.cells);
    this.centres = new Float64Array(2 * count);
    mesh.cells.forEach((vertex, k) => {
      for (let axis = 0; axis < 2; axis++)
        this.centres[2 * Math.floor(k / 3) + axis] += mesh.vertices[2 * vertex + axis] / 3;
    });
    this.strains = new Float64Array(4 * count);
    this.isElastic = new Uint8Array(count);
    this.supplies = new Float64Array(3 * count);
    this.gains = new Float64Array(count);
  }

  read(snapshot: Snapshot, supply: Supply = modelSupply(this.setting, snapshot)): void {
    const { setting, strains, earlier, centres } = this;
    const { mesh, soils } = setting.ground;
    const { frame } = snapshot;
    const stage = frame.staging?.stage.index ?? 0;
    const isDrained = setting.head.staging?.stages[stage]?.type === 'drained';
    this.form = isDrained ? 'drained' : frame.kind === 'undrained' ? 'undrained' : 'consolidation';
    this.regions = soils.map((_, region) => rulesOf(setting, frame, region));
    const before = (this.form === 'undrained' ? snapshot.since : snapshot.before)?.frame;
    const isFromRest = frame.time === 0 && stage === 0;
    this.step = before ? frame.time - before.time : 0;

    for (let cell = 0; cell < this.gains.length; cell++) {
      const region = mesh.cellRegion[cell];
      const { state, isHookean, isBalanced } = this.regions[region];
      if (state === 'absent') continue;
      this.geometry.moveTo(cell);
      const water = this.findStrain(frame, cell, strains, 4 * cell);
      if (isFromRest) this.gains[cell] = water;
      else this.gains[cell] = before && isBalanced ? water - this.findStrain(before, cell, earlier, 0) : NaN;
      this.isElastic[cell] = isHookean && this.obeysHooke(frame, cell, soils[region]) ? 1 : 0;
      const supplied = supply(region, centres[2 * cell], centres[2 * cell + 1]);
      for (let i = 0; i < 3; i++) this.supplies[3 * cell + i] = supplied[i];
    }
  }

  /** Writes a cell's mean strain, and gives the water that unit volume holds beyond what it did at rest. */
  private findStrain({ arrays }: Frame, cell: number, strain: Float64Array, at: number): number {
    const { ground, space } = this.setting;
    const { cellNodes } = space.fields.displacement;
    const { displacement: u, excessPorePressure } = arrays;
    const { gradients } = this.geometry;
    let xx = 0;
    let yy = 0;
    let xy = 0;
    let outward = 0;
    let pressure = 0;
    for (let corner = 0; corner < 3; corner++) {
      const vertex = cellNodes[6 * cell + corner];
      const opposite = cellNodes[6 * cell + 3 + ((corner + 1) % 3)];
      // At the centroid, a corner's shape has a third of its barycentric gradient, and the edge opposite −4/3 of it.
      const ux = (u[2 * vertex] - 4 * u[2 * opposite]) / 3;
      const uy = (u[2 * vertex + 1] - 4 * u[2 * opposite + 1]) / 3;
      xx += ux * gradients[2 * corner];
      yy += uy * gradients[2 * corner + 1];
      xy += ux * gradients[2 * corner + 1] + uy * gradients[2 * corner];
      outward += u[2 * opposite] / 3;
      pressure += excessPorePressure[vertex] / 3;
    }
    const hoop = ground.innerRadius === null ? 0 : outward / (ground.innerRadius + this.centres[2 * cell]);
    strain[at] = xx;
    strain[at + 1] = yy;
    strain[at + 2] = hoop;
    strain[at + 3] = xy;
    const { biotCoefficient, storage } = ground.soils[ground.mesh.cellRegion[cell]];
    return biotCoefficient * (xx + yy + hoop) + storage * pressure;
  }

  private obeysHooke(frame: Frame, cell: number, { lambda, shearModulus }: SoilProperties): boolean {
    const [records, initial] = [frame.arrays.soil, this.setting.head.staging?.initialStress];
    if (!records) return true;
    for (let point = 0; point < 3; point++) if (yieldingAt(frame, 2, cell, point) !== ELASTIC) return false;
    const { strains } = this;
    const isotropic = lambda * (strains[4 * cell] + strains[4 * cell + 1] + strains[4 * cell + 2]);
    let gap = 0;
    let size = 0;
    for (let i = 0; i < 4; i++) {
      const shear = shearModulus * strains[4 * cell + i];
      const hooke = i < 3 ? isotropic + 2 * shear : shear;
      let compression = 0;
      for (let point = 3 * cell; point < 3 * cell + 3; point++)
        compression += (records[point * recordSize(2) + i] - (initial?.[4 * point + i] ?? 0)) / 3;
      gap += (hooke + compression) ** 2;
      size += hooke ** 2;
    }
    return gap <= PLASTIC_SHARE ** 2 * size;
  }
}

function rulesOf({ model, head }: Setting, frame: Frame, region: number): RegionRules {
  const { name, material } = head.regions[region];
  const soil = model.materials[material];
  const stages = model.stages?.slice(0, (frame.staging?.stage.index ?? 0) + 1) ?? [];
  const isSameSoil = !stages.some(({ materials = {} }) => Object.hasOwn(materials, name));
  const isPlaced = stages.some(({ place }) => place?.includes(name));
  const hasDrainZones = model.drains?.some(({ line }) => !line);
  return {
    state: regionState(head, frame, region),
    isHookean: isSameSoil && soil.model !== 'cam-clay' && soil.model !== 'merchant',
    isPlaced,
    isBalanced: !isPlaced && stages.every(({ waterLevel }) => waterLevel === undefined),
    isDarcian: isSameSoil && !(soil.kVariation || soil.Ck || soil.nonDarcy || hasDrainZones),
  };
}

function modelSupply({ model }: Setting, { factors }: Snapshot): Supply {
  const totals = model.regions.map((region) => {
    const total = new Float64Array(3);
    model.sources?.forEach((source, i) => {
      if (!actsIn(source, region)) return;
      [...bodyForceOf(source, 2), source.water ?? 0].forEach(
        (part, k) => (total[k] += factors.sources[i] * part),
      );
    });
    return total;
  });
  return (region) => totals[region];
}
