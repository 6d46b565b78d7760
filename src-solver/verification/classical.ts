/** The classical problems, each solved as an ordinary model with the automatic mesh and steps. */
import { solveOnce } from '../analysis/solve';
import { soilProperties, type SoilProperties } from '../model/properties';
import { modelSchema, type ModelInput } from '../model/schema';
import type { CurvePoint, RunSummary } from '../results/types';
import { mandel, terzaghiDegree, terzaghiPressure } from './closed-forms';
import { check, type Check, type Study } from './study';

/** kPa. */
const LOAD = 100;
/** Of a pressure or a degree, as a share of the load or of one: half the default accuracy. */
const TOLERANCE = 0.005;

type Shape = Pick<ModelInput, 'analysis' | 'boundaries' | 'loads' | 'probes'> & { polygon: number[][] };
interface Soil {
  nu: number;
  E?: number;
  storage?: number;
}

interface Solved {
  summary: RunSummary;
  soil: SoilProperties;
  /** The greatest pressure at the first probe over the load, and the time factor then. */
  peak: { pressure: number; T: number };
}

/** Solves a body of unit size at the given time factors. */
function solveBody({ polygon, ...shape }: Shape, constants: Soil, timeFactors: number[]): Solved {
  const model = (outputs: number[]): ModelInput => ({
    version: 1,
    materials: { clay: { E: 10_000, k: '1e-8 m/s', ...constants } },
    regions: [{ name: 'body', material: 'clay', polygon }],
    time: { outputs },
    ...shape,
  });
  const { materials, water } = modelSchema.parse(model([0]));
  const soil = soilProperties(materials.clay, water.unitWeight);
  const curve: CurvePoint[] = [];
  const summary = solveOnce(model(timeFactors.map((T) => T / soil.cv)), {
    curve: (point) => curve.push(point),
  });
  const pressure = (point: CurvePoint): number => point.probes[0].excessPorePressure / LOAD;
  const top = curve.reduce((best, point) => (pressure(point) > pressure(best) ? point : best));
  return { summary, soil, peak: { pressure: pressure(top), T: top.time * soil.cv } };
}

const SQUARE = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

export const terzaghi: Study = {
  name: 'terzaghi',
  title: "Terzaghi's layer, drained at the top",
  source: "Terzaghi's series",
  run(): Check[] {
    const times = [0, 0.001, 0.01, 0.1, 0.5, 1];
    const depths = [0.05, 0.5, 1];
    const shape: Shape = {
      analysis: 'plane-strain',
      polygon: SQUARE,
      loads: [{ on: 'top', pressure: LOAD }],
      probes: depths.map((depth) => ({ name: `${depth}`, at: [0.5, 1 - depth] })),
    };
    const { summary, soil } = solveBody(shape, { nu: 0.3 }, times);
    const { bySettlement, t50, t90 } = summary.degreeOfConsolidation;
    return [
      ...times.map((T, i) =>
        check(`degree at T = ${T}`, bySettlement[i] ?? NaN, terzaghiDegree(T), TOLERANCE),
      ),
      ...depths.flatMap((depth) =>
        times.map((T, i) => {
          const pressure = summary.probes[depth].excessPorePressure[i] / LOAD;
          return check(
            `p/q at z/H = ${depth}, T = ${T}`,
            pressure,
            T ? terzaghiPressure(depth, T) : 1,
            TOLERANCE,
          );
        }),
      ),
      check('T at 50 %', (t50 ?? NaN) * soil.cv, 0.1967, 0.002),
      check('T at 90 %', (t90 ?? NaN) * soil.cv, 0.8481, 0.008),
      check('final settlement × Eoed/qH', ((summary.finalSettlement ?? NaN) * soil.Eoed) / LOAD, 1, 1e-4),
      check('largest p/q anywhere', summary.largestExcessPorePressure.value / LOAD, 1, 0.002),
    ];
  },
};

export const mandelSlab: Study = {
  name: 'mandel',
  title: "Mandel's slab between rigid plates, ν = 0.1",
  source: "Mandel's series",
  run(): Check[] {
    const nu = 0.1;
    const times = [0, 0.01, 0.1, 0.5, 1];
    const shape: Shape = {
      analysis: 'plane-strain',
      polygon: SQUARE,
      boundaries: [
        { on: 'left', fix: ['x'] },
        { on: 'bottom', fix: ['y'] },
        { on: 'right', excessPorePressure: 0 },
      ],
      loads: [{ on: 'top', pressure: LOAD, rigid: true }],
      probes: [
        { name: 'centre', at: [0, 0] },
        { name: 'plate', at: [0.5, 1] },
      ],
    };
    const { summary, soil, peak } = solveBody(shape, { nu }, times);
    const exact = mandel(nu);
    const finalSettlement = (LOAD * (1 - nu * nu)) / soil.E;
    return [
      check('peak p/q at the centre', peak.pressure, 0.5665, 0.0025),
      check('√T at the peak', Math.sqrt(peak.T), 0.279, 0.005),
      ...times.flatMap((T, i) => [
        check(
          `p/q at the centre, T = ${T}`,
          summary.probes.centre.excessPorePressure[i] / LOAD,
          T ? exact.pressure(0, T) : 0.5,
          0.0025,
        ),
        check(
          `settlement/final, T = ${T}`,
          summary.probes.plate.settlement[i] / finalSettlement,
          T ? exact.settlement(T) : 0.5 / (1 - nu),
          TOLERANCE,
        ),
      ]),
    ];
  },
};

const TABLE_TIMES = [0, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5];
const COMPRESSIBLE: Soil = { nu: 0.2, E: 100_000, storage: 7.2e-6 };

/** Each row is the centre's pressure over the load at TABLE_TIMES, and then its peak. */
function centrePressures(shape: Shape, rows: [Soil, number[]][]): Check[] {
  return rows.flatMap(([constants, row]) => {
    const { summary, peak } = solveBody(
      { ...shape, probes: [{ name: 'centre', at: [0, 0] }] },
      constants,
      TABLE_TIMES,
    );
    const name = `ν = ${constants.nu}${constants.storage ? ' with storage' : ''}`;
    const highest = row[TABLE_TIMES.length];
    return [
      ...TABLE_TIMES.map((T, i) =>
        check(
          `p/q, ${name}, T = ${T}`,
          summary.probes.centre.excessPorePressure[i] / LOAD,
          row[i],
          TOLERANCE * highest,
        ),
      ),
      check(`peak p/q, ${name}`, peak.pressure, highest, TOLERANCE * highest),
    ];
  });
}

export const cryer: Study = {
  name: 'cryer',
  title: "Cryer's sphere: pressure at the centre",
  source: "Cryer's solution, inverted from the Laplace domain",
  run(): Check[] {
    const chords = 32;
    const arc = Array.from({ length: chords + 1 }, (_, i) => [
      Math.sin((Math.PI * (chords - i)) / (2 * chords)),
      Math.sin((Math.PI * i) / (2 * chords)),
    ]);
    const shape: Shape = {
      analysis: 'axisymmetric',
      polygon: [[0, 0], ...arc],
      boundaries: [
        { on: 'bottom', fix: ['y'] },
        { on: arc, excessPorePressure: 0 },
      ],
      loads: [{ on: arc, pressure: LOAD }],
    };
    return centrePressures(shape, [
      [{ nu: 0 }, [1, 1.24545, 1.35817, 1.55733, 1.47551, 0.99715, 0.27231, 1.5754]],
      [{ nu: 0.1 }, [1, 1.2137, 1.30898, 1.46629, 1.33953, 0.83722, 0.17999, 1.4728]],
      [{ nu: 0.25 }, [1, 1.15389, 1.21865, 1.3075, 1.11788, 0.60663, 0.08468, 1.3075]],
      [{ nu: 0.33 }, [1, 1.11386, 1.15986, 1.20986, 0.9913, 0.49161, 0.05214, 1.213]],
      [COMPRESSIBLE, [0.71429, 0.80057, 0.83569, 0.87594, 0.72294, 0.36407, 0.04046, 0.8776]],
    ]);
  },
};

export const deLeeuw: Study = {
  name: 'de-leeuw',
  title: "De Leeuw's cylinder: pressure on the axis",
  source: "De Leeuw's solution, inverted from the Laplace domain",
  run(): Check[] {
    const shape: Shape = {
      analysis: 'axisymmetric',
      polygon: SQUARE,
      boundaries: [
        { on: 'bottom', fix: ['y'] },
        { on: 'top', fix: ['y'] },
        { on: 'right', excessPorePressure: 0 },
      ],
      loads: [{ on: 'right', pressure: LOAD }],
    };
    return centrePressures(shape, [
      [{ nu: 0 }, [1, 1.11771, 1.16916, 1.26119, 1.22127, 0.91534, 0.33253, 1.2717]],
      [{ nu: 0.1 }, [1, 1.10358, 1.14821, 1.22512, 1.16853, 0.84952, 0.2813, 1.2307]],
      [{ nu: 0.25 }, [1, 1.07614, 1.10803, 1.15766, 1.0729, 0.7363, 0.2047, 1.1582]],
      [{ nu: 0.33 }, [1, 1.05715, 1.0806, 1.11287, 1.01154, 0.66783, 0.16513, 1.1129]],
      [COMPRESSIBLE, [0.66667, 0.70418, 0.71956, 0.74056, 0.67253, 0.44323, 0.10901, 0.7406]],
    ]);
  },
};
