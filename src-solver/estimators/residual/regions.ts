/** What each region is made of at one time, and what acts within it. */
import { soilProperties, type SoilProperties } from '../../model/properties';
import { actsIn, bodyForceOf } from '../../model/sources';
import { configurationsOf, type Configuration } from '../../model/stages';
import type { KVariation } from '../../model/permeability';
import { regionState } from '../../results/records';
import type { RegionState } from '../../results/types';
import type { Setting, Snapshot } from '../estimator';

export interface RegionNow {
  state: RegionState;
  soil: SoilProperties;
  kVariation: KVariation | undefined;
  /** The sources' body force, kN/m³, and their water, 1/day. */
  force: number[];
  water: number;
  /** Whether a source ever supplies it with water. */
  isSupplied: boolean;
  /** Whether it is part of the way through being dug out, so that it still gives some support. */
  isLeaving: boolean;
  /** The effective unit weight that it has gained since the start is the sum of these. */
  weights: Weight[];
}

/** kN/m³, above and below a height in the mesh's coordinates. */
export interface Weight {
  level: number;
  above: number;
  below: number;
}

export function regionsAt(setting: Setting, { frame, factors }: Snapshot): RegionNow[] {
  const { model, head } = setting;
  const { dimension } = head.mesh;
  const configurations = configurationsOf(model);
  const { index, share } = frame.staging?.stage ?? { index: 0, share: 1 };
  const [before, after] = [index, index + 1].map(
    (i) => configurations[Math.min(i, configurations.length - 1)],
  );

  return model.regions.map((region, r): RegionNow => {
    const material = model.materials[after.materials[r]];
    const force = new Array<number>(dimension).fill(0);
    let [water, isSupplied] = [0, false];
    model.sources?.forEach((source, i) => {
      if (!actsIn(source, region)) return;
      bodyForceOf(source, dimension).forEach((part, axis) => (force[axis] += factors.sources[i] * part));
      water += factors.sources[i] * (source.water ?? 0);
      isSupplied ||= Boolean(source.water);
    });
    const weights =
      after === configurations[0]
        ? []
        : [
            weightIn(setting, configurations[0], r, -1),
            weightIn(setting, before, r, 1 - share),
            weightIn(setting, after, r, share),
          ];
    return {
      state: regionState(head, frame, r),
      soil: soilProperties(material, model.water.unitWeight),
      kVariation: material.kVariation,
      force,
      water,
      isSupplied,
      isLeaving: share < 1 && before.present[r] && !after.present[r],
      weights,
    };
  });
}

function weightIn(
  { model, head }: Setting,
  configuration: Configuration,
  region: number,
  times: number,
): Weight {
  const { unitWeight, saturatedUnitWeight = unitWeight } = model.materials[configuration.materials[region]];
  const level = (configuration.waterLevel ?? -Infinity) - head.mesh.origin[head.mesh.dimension - 1];
  if (!configuration.present[region] || saturatedUnitWeight === undefined)
    return { level, above: 0, below: 0 };
  return {
    level,
    above: times * (unitWeight ?? saturatedUnitWeight),
    below: times * (saturatedUnitWeight - model.water.unitWeight),
  };
}
