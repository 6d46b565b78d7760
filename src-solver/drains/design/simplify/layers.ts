/** The ground on one vertical as level layers of linear soil. */
import type { Terrain } from '../../../model/block-types';
import { freeName } from '../../../model/boreholes';
import { initialStresses, type InitialStress } from '../../../model/initial-stress';
import { permeabilityFactor } from '../../../model/permeability';
import { camClayConstants, soilProperties } from '../../../model/properties';
import type { Material, Model, ModelInput } from '../../../model/schema';
import { configurationsOf } from '../../../model/stages';
import { localPoint, upOf, verticalsOf } from '../../../model/verticals';
import { tidy } from '../written';

/** Levels in the model's coordinates, m. */
export interface LevelLayer {
  name: string;
  top: number;
  bottom: number;
  soil: ModelInput['materials'][string];
  original: Material;
}

/** Cam-Clay stiffens with depth, so it is cut into slices of about this thickness, m. */
const SLICE = 2.5;
const MOST_SLICES = 5;
/** The points at which a slice's strain is averaged. */
const SAMPLES = 8;
/** kPa. Cam-Clay has no stiffness at no stress. */
const LEAST_STRESS = 1;
/** m/day: far above and far below any clay's. */
const PERMEABILITY = { 'free-draining': 1, 'non-porous': 1e-9 };

/** The fall of void ratio in an oedometer, along the swelling line and then the virgin line. */
function voidsLost(material: Material, { vertical, preconsolidation }: InitialStress, rise: number): number {
  const { lambda, kappa } = camClayConstants(material);
  const from = Math.max(vertical, LEAST_STRESS);
  const [to, yielding] = [from + rise, Math.max(preconsolidation, from)];
  return kappa * Math.log(Math.min(to, yielding) / from) + lambda * Math.log(Math.max(1, to / yielding));
}

/** `riseAt` is the vertical stress that the whole preload adds at a depth, kPa. */
export function levelLayers(
  model: Model,
  terrain: Terrain,
  place: number[],
  riseAt: (depth: number) => number,
): LevelLayer[] {
  const [{ present }] = configurationsOf(model);
  const across = localPoint(terrain, place);
  const strata = verticalsOf(terrain)(across).filter(
    ({ region, top, bottom }) => present[region] && top - bottom > terrain.tolerance,
  );
  const stressAt = initialStresses(model, terrain);
  const level = (height: number): number => tidy(Number((terrain.origin[upOf(terrain)] + height).toFixed(4)));
  const rounded = (value: number): number => Number(value.toPrecision(4));
  const layers: LevelLayer[] = [];

  for (const { region, top, bottom } of strata) {
    const original = model.materials[model.regions[region].material];
    const isClay = original.model === 'cam-clay';
    const count = isClay ? Math.min(MOST_SLICES, Math.ceil((top - bottom) / SLICE)) : 1;
    const thickness = (top - bottom) / count;
    for (let slice = 0; slice < count; slice++) {
      const upper = top - slice * thickness;
      const middle = [...across, upper - thickness / 2];
      const properties = soilProperties(original, model.water.unitWeight, stressAt(middle, region).vertical);
      let [rise, lost] = [0, 0];
      for (let i = 0; i < SAMPLES; i++) {
        const height = upper - (thickness * (i + 0.5)) / SAMPLES;
        const here = Math.max(riseAt(strata[0].top - height), LEAST_STRESS);
        rise += here / SAMPLES;
        const voids = isClay
          ? voidsLost(original, stressAt([...across, height], region), here)
          : ((1 + (original.e0 ?? 0)) * here) / properties.Eoed;
        lost += voids / SAMPLES;
      }
      const factor =
        permeabilityFactor(original.kVariation, terrain.origin, middle) *
        10 ** (-lost / 2 / (original.Ck ?? Infinity));
      const [kh, kv] = [properties.kh, properties.kv].map((k) =>
        properties.drainage === 'consolidating' ? rounded(k * factor) : PERMEABILITY[properties.drainage],
      );
      const { nu, unitWeight, saturatedUnitWeight, creepRatio, creepRate } = original;
      const soil = {
        ...(original.model === 'merchant' && { model: original.model, creepRatio, creepRate }),
        Eoed: rounded((rise * (1 + (original.e0 ?? 0))) / lost),
        ...{ nu, kh, kv, unitWeight, saturatedUnitWeight },
      };
      const wanted = model.regions[region].material.slice(0, 60) + (count > 1 ? ` ${slice + 1}` : '');
      const name = freeName(
        wanted,
        layers.map((layer) => layer.name),
      );
      layers.push({
        name,
        top: layers.at(-1)?.bottom ?? level(upper),
        bottom: level(upper - thickness),
        soil,
        original,
      });
    }
  }
  return layers;
}
