/** The collapse load of a smooth strip footing on weightless ground. */
import { solveOnce } from '../analysis/solve';
import { AnalysisError } from '../model/problems';
import type { ModelInput } from '../model/schema';
import { check, type Check, type Study } from './study';

type Soil = ModelInput['materials'][string];

/** kPa. */
const STRENGTH = 10;
const FOOTING = [
  [0, 0],
  [1, 0],
];
const WALLS: NonNullable<ModelInput['boundaries']> = [
  { on: 'left', fix: ['x'] },
  { on: 'right', fix: ['x'] },
  { on: 'bottom', fix: ['x', 'y'] },
];

function ground(soil: Soil): ModelInput {
  return {
    version: 1,
    analysis: 'plane-strain',
    materials: { soil },
    regions: [
      {
        name: 'ground',
        material: 'soil',
        polygon: [
          [0, -6],
          [12, -6],
          [12, 0],
          [0, 0],
        ],
      },
    ],
    time: { outputs: [0] },
  };
}

/** Pushes the footing down until its reaction has stopped rising. */
function pushed(soil: Soil, type: 'undrained' | 'drained'): number {
  const { reactions } = solveOnce({
    ...ground(soil),
    boundaries: [...WALLS, { name: 'footing', on: FOOTING, displacement: { y: -0.1 } }],
    stages: [{ type, boundaries: { footing: 1 } }],
  });
  return -reactions.footing.forceY[0] / STRENGTH;
}

/** Asks for more pressure than the ground can carry, and reads where the run stops. */
function overloaded(soil: Soil): number {
  try {
    solveOnce({
      ...ground(soil),
      boundaries: WALLS,
      loads: [{ name: 'footing', on: FOOTING, pressure: 7 * STRENGTH }],
      stages: [{ type: 'undrained', loads: { footing: 1 } }],
    });
    return Infinity;
  } catch (error) {
    if (!(error instanceof AnalysisError)) throw error;
    return (error.partial?.breakdown?.loads.footing ?? NaN) / STRENGTH;
  }
}

export const bearing: Study = {
  name: 'bearing',
  title: 'The bearing capacity factor Nc of a strip footing',
  source: "Prandtl's solution",
  run(): Check[] {
    const clay: Soil = { model: 'tresca', E: 10_000, nu: 0.3, su: STRENGTH, k: 1e-3 };
    const angle = 20;
    const frictional: Soil = {
      model: 'mohr-coulomb',
      drainage: 'free-draining',
      E: 30_000,
      nu: 0.3,
      cohesion: STRENGTH,
      frictionAngle: angle,
      dilatancyAngle: angle,
    };
    const phi = (angle * Math.PI) / 180;
    const Nc = (Math.exp(Math.PI * Math.tan(phi)) * Math.tan(Math.PI / 4 + phi / 2) ** 2 - 1) / Math.tan(phi);
    const prandtl = 2 + Math.PI;
    return [
      check('Tresca, undrained, pushed down', pushed(clay, 'undrained'), prandtl, 0.02 * prandtl),
      check('Tresca, undrained, loaded until it fails', overloaded(clay), prandtl, 0.02 * prandtl),
      check('Mohr-Coulomb, φ = ψ = 20°, drained', pushed(frictional, 'drained'), Nc, 0.03 * Nc),
    ];
  },
};
