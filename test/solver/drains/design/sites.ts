import { briefOf } from '../../../../src-solver/drains/design/brief';
import { Designer } from '../../../../src-solver/drains/design/designer';
import { readModel } from '../../../../src-solver/model/read';

export const box = (left, bottom, right, top) => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

/** 10 m of clay that drains at the top, under 50 kPa everywhere: it settles 50 × 10 / 1000 = 0.5 m. */
export function wideFill({ drain = {}, load = {}, soil = {}, design = {} } = {}) {
  return {
    version: 1,
    analysis: 'plane-strain',
    materials: { clay: { Eoed: 1000, nu: 0.3, cv: '1 m2/year', ch: '2 m2/year', ...soil } },
    regions: [{ name: 'clay', material: 'clay', polygon: box(0, -10, 10, 0) }],
    loads: [{ name: 'fill', on: 'top', pressure: 50, ...load }],
    drains: [
      {
        name: 'wicks',
        zone: box(0, -10, 10, 0),
        pattern: 'square',
        spacing: 1.5,
        diameter: 0.05,
        smear: { diameter: 0.2, ratio: 2 },
        ...drain,
      },
    ],
    time: { outputs: [180] },
    design,
  };
}

export function designerOf(input) {
  const { model, terrain } = readModel(input);
  return new Designer(briefOf(model, terrain));
}
