import { PlanSketch } from '../../../src-renderer/model/plan/sketch';
import { checkModel } from '../../../src-solver/model/read';

const clay = { E: 2000, nu: 0.3, cv: 0.01, unitWeight: 16 };
const layers = (crust) => [
  { material: 'crust', thickness: crust },
  { material: 'clay', thickness: 8 },
];
const common = { version: 1, materials: { crust: clay, clay }, time: { outputs: [100] } };

/** Ground that rises by 2 m from x = 0 to x = 40. */
export const SLOPE = {
  ...common,
  analysis: '3d',
  regions: [],
  extent: { left: 0, right: 40, front: 0, back: 30 },
  symmetry: ['left', 'front'],
  boreholes: [
    { name: 'A', x: 0, y: 0, level: 0, layers: layers(2) },
    { name: 'B', x: 40, y: 0, level: 2, layers: layers(4) },
  ],
  loads: [{ name: 'tank', on: 'top', area: { circle: { centre: [0, 0], radius: 5 } }, pressure: 50 }],
  probes: [{ name: 'mark', at: [10, 0, 0.5] }],
};

export const BOXES = {
  ...common,
  analysis: '3d',
  regions: [
    {
      name: 'crust',
      material: 'crust',
      box: [
        [0, 0, -2],
        [24, 20, 0],
      ],
    },
    {
      name: 'clay',
      material: 'clay',
      box: [
        [0, 0, -12],
        [24, '20 m', -2],
      ],
    },
  ],
  loads: [
    {
      name: 'raft',
      on: [
        [0, 0, 0],
        [6, 0, 0],
        [6, 4, 0],
        [0, 4, 0],
      ],
      pressure: 60,
    },
  ],
};

export const sketchOf = (model) => new PlanSketch(model, checkModel(model).block);
export const errorsOf = (model) => checkModel(model).errors.map(({ message }) => message);
