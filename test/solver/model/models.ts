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
