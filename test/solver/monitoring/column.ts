import { modelSchema } from '../../../src-solver/model/schema';

/** 2 m of clay that drains at its top, with cv = 0.04 m²/day, so that T = t/100. It ends 100 mm down. */
export const columnInput = (more: object) => ({
  version: 1,
  analysis: 'plane-strain',
  water: { level: 0, unitWeight: 10 },
  materials: { clay: { mv: 0.001, nu: 0.3, cv: 0.04 } },
  regions: [
    {
      name: 'clay',
      material: 'clay',
      polygon: [
        [0, -2],
        [1, -2],
        [1, 0],
        [0, 0],
      ],
    },
  ],
  loads: [{ on: 'top', pressure: 50 }],
  time: { outputs: [100] },
  ...more,
});

export const column = (more: object) => modelSchema.parse(columnInput(more));
