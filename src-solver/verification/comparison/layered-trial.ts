import type { Material } from '../../model/schema';
import { trialOf, type Trial } from './contenders';

/** kPa, kN/m³ along x and y, and 1/day. */
export const [PRESSURE, BODY_FORCE, SUPPLY] = [40, [1.5, -4], 2e-4] as const;
export const [STEPS, STEP] = [4, 2];
/** The share of each action at the end of a step: up for two steps, then partly off. */
export const FACTORS = [0, 0.5, 1, 0.8, 0.6];

/** Silt over a clay 300 times less permeable, on skewed cells, with every kind of action that does work. No lumping. */
export function layeredTrial(kVariation?: Material['kVariation']): Trial {
  const history = FACTORS.map((factor, step): [number, number] => [step * STEP, factor]);
  const layer = (
    material: string,
    bottom: number,
    top: number,
  ): { name: string; material: string; polygon: number[][] } => ({
    name: material,
    material,
    polygon: [
      [0, bottom],
      [8, bottom],
      [8, top],
      [0, top],
    ],
  });
  const trial = trialOf(
    {
      version: 1,
      analysis: 'plane-strain',
      materials: {
        silt: { E: 9000, nu: 0.25, kh: 0.06, kv: 0.03, biotCoefficient: 0.9, storage: 2e-5 },
        clay: { E: 2000, nu: 0.35, kh: 3e-4, kv: 1e-4, kVariation },
      },
      regions: [layer('silt', 2, 4), layer('clay', 0, 2)],
      loads: [{ on: 'top', pressure: PRESSURE, history }],
      sources: [{ bodyForce: { x: BODY_FORCE[0], y: BODY_FORCE[1] }, water: SUPPLY, history }],
      mesh: { grid: [4, 4] },
      time: { outputs: [STEPS * STEP], steps: STEPS, scheme: 'backward-euler' },
    },
    (x, y) => [x + 0.01 * x * (8 - x) * y, y * (1 + 0.02 * x)],
  );
  trial.discretisation.ground.coarseness.fill(0);
  return trial;
}
