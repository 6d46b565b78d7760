import { formatProblem } from '../../../src-solver/model/problems';
import { checkModel } from '../../../src-solver/model/read';

/** A flat list of x, y pairs as points. */
export const line = (...xy: number[]) => xy.flatMap((x, i) => (i % 2 === 0 ? [[x, xy[i + 1]]] : []));

export const box = (x0: number, y0: number, x1: number, y1: number) => line(x0, y0, x1, y0, x1, y1, x0, y1);

/** Regions named a, b, c and so on. */
export const regions = (...polygons: number[][][]) =>
  polygons.map((polygon, i) => ({ name: String.fromCharCode(97 + i), material: 'clay', polygon }));

export const clay = { E: '5 MPa', nu: 0.3, k: '1e-9 m/s' };

/** Two layers, 40 m by 10 m, under a load. It has no errors or warnings until it is changed. */
export const site = (changes: object = {}) => ({
  version: 1,
  analysis: 'plane-strain',
  materials: { clay },
  regions: regions(box(0, -2, 40, 0), box(0, -10, 40, -2)),
  loads: [{ on: 'top', pressure: 50 }],
  time: { outputs: [1, 10] },
  ...changes,
});

export const errorsOf = (changes: object) => checkModel(site(changes)).errors.map(formatProblem);
export const warningsOf = (changes: object) => checkModel(site(changes)).warnings.map(formatProblem);

export const camClay = {
  model: 'cam-clay',
  Cc: 0.9,
  Cr: 0.09,
  e0: 2,
  frictionAngle: 30,
  nu: 0.2,
  k: '1e-9 m/s',
};

export const wicks = {
  name: 'wicks',
  zone: box(0, -8, 12, 0),
  pattern: 'square',
  spacing: 1.5,
  diameter: 0.05,
};

/** A crust and a soft clay, with drains and one lift of fill. It too has no errors or warnings. */
export const embankment = (changes: object = {}) => ({
  version: 1,
  analysis: 'plane-strain',
  water: { level: -1, unitWeight: 10 },
  materials: {
    crust: { ...clay, unitWeight: 18, saturatedUnitWeight: 20 },
    clay: { ...camClay, POP: 20, unitWeight: 16 },
    fill: {
      model: 'mohr-coulomb',
      drainage: 'free-draining',
      E: 2e4,
      nu: 0.3,
      frictionAngle: 34,
      unitWeight: 20,
    },
  },
  regions: [
    { name: 'crust', material: 'crust', polygon: box(0, -2, 40, 0) },
    { name: 'clay', material: 'clay', polygon: box(0, -10, 40, -2) },
    { name: 'fill', material: 'fill', polygon: line(0, 0, 10, 0, 6, 2, 0, 2) },
  ],
  drains: [wicks],
  stages: [{ place: ['fill'], duration: 30, until: { degreeBySettlement: 0.9 } }],
  ...changes,
});
