/** Modified Cam-Clay against its closed forms, at a point and as a meshed specimen. */
import { solveOnce } from '../analysis/solve';
import { modelSchema, type ModelInput } from '../model/schema';
import type { CurvePoint } from '../results/types';
import { oedometerTest, triaxialTest } from '../soil/element-tests';
import type { Reading, SpecimenStart } from '../soil/specimen';
import { check, type Check, type Study } from './study';

/** M = 1.2 is a friction angle of 30°, so K0 is 0.5 in normal consolidation. */
const CLAY = { model: 'cam-clay', lambda: 0.2, kappa: 0.04, M: 1.2, e0: 1.5, nu: 0.3, k: 1e-4 } as const;
/** The isotropic stress that every specimen starts from, kPa. */
const CELL = 100;
/** Enough to reach the critical state. */
const AXIAL_STRAIN = 0.2;
const HISTORIES = [1, 1.5, 8];

function within(label: string, value: number, reference: number): Check {
  return check(label, value, reference, 0.01 * Math.abs(reference));
}

/** su = ½ M p0 (pc/2p0)^((λ − κ)/λ), where pc is of the ellipse through the past or the present stress. */
function undrainedStrength(OCR: number): number {
  const { lambda, kappa, M } = CLAY;
  const [p, q] = [(2 / 3) * OCR * CELL, (OCR * CELL) / 2];
  const pc = Math.max(CELL, p + (q * q) / (M * M * p));
  return (M / 2) * CELL * (pc / (2 * CELL)) ** (1 - kappa / lambda);
}

function pointChecks(): Check[] {
  const clay = modelSchema.shape.materials.valueType.parse(CLAY);
  const start = (OCR: number): SpecimenStart => ({ axial: CELL, radial: CELL, preconsolidation: OCR * CELL });
  const slope = (from: Reading, to: Reading): number =>
    ((1 + CLAY.e0) * (to.volumetricStrain - from.volumetricStrain)) /
    Math.log(to.meanStress / from.meanStress);
  const [loaded, further, unloaded] = [[800], [800, 1600], [800, 1600, 800]].map((stresses) =>
    oedometerTest(clay, start(1), stresses).at(-1)!,
  );
  return [
    ...HISTORIES.map((OCR) =>
      within(
        `point: su at OCR ${OCR}, kPa`,
        triaxialTest(clay, start(OCR), 'undrained', AXIAL_STRAIN).at(-1)!.deviator / 2,
        undrainedStrength(OCR),
      ),
    ),
    within('point: slope of the oedometer’s virgin line', slope(loaded, further), CLAY.lambda),
    within('point: slope of its unloading line', slope(further, unloaded), CLAY.kappa),
  ];
}

/** A weightless cylinder of unit radius and height between smooth platens, with a probe at its top edge. */
function specimen(OCR: number, parts: Pick<ModelInput, 'boundaries' | 'loads' | 'stages'>): ModelInput {
  return {
    version: 1,
    analysis: 'axisymmetric',
    materials: { clay: { ...CLAY, K0: 1, OCR } },
    regions: [
      {
        name: 'specimen',
        material: 'clay',
        polygon: [
          [0, 0],
          [1, 0],
          [1, 1],
          [0, 1],
        ],
      },
    ],
    initial: { surcharge: CELL },
    mesh: { grid: [2, 2] },
    probes: [{ name: 'edge', at: [1, 1] }],
    ...parts,
    boundaries: [{ on: 'left', fix: ['x'] }, { on: 'bottom', fix: ['y'] }, ...(parts.boundaries ?? [])],
  };
}

function shearedSpecimen(OCR: number): Check {
  const curve: CurvePoint[] = [];
  const model = specimen(OCR, {
    boundaries: [{ name: 'platen', on: 'top', displacement: { y: -AXIAL_STRAIN } }],
    stages: [{ type: 'undrained', boundaries: { platen: 1 } }],
  });
  solveOnce(model, { curve: (point) => curve.push(point) });
  return within(
    `specimen: su at OCR ${OCR}, kPa`,
    (curve.at(-1)?.probes[0].deviator ?? NaN) / 2,
    undrainedStrength(OCR),
  );
}

/** The cell pressure doubles, and then falls back. */
function compressedSpecimen(): Check[] {
  const model = specimen(1, {
    boundaries: [{ on: 'top', excessPorePressure: 0 }],
    loads: (['top', 'right'] as const).map((side) => ({ name: side, on: side, pressure: CELL })),
    stages: [1, 0].map((factor) => ({ type: 'drained', loads: { top: factor, right: factor } })),
  });
  const [loaded, unloaded] = (solveOnce(model, {}).stages ?? []).map(
    ({ probes: { edge } }) => (1 + CLAY.e0) * (edge.settlement - 2 * edge.ux),
  );
  return [
    within('specimen: fall of e on the virgin line', loaded, CLAY.lambda * Math.LN2),
    within('specimen: rise of e on unloading', loaded - unloaded, CLAY.kappa * Math.LN2),
  ];
}

export const camClay: Study = {
  name: 'cam-clay',
  title: 'Modified Cam-Clay: undrained strength, and the virgin and unloading lines',
  source: 'The closed forms of critical state soil mechanics',
  run: (): Check[] => [...pointChecks(), ...HISTORIES.map(shearedSpecimen), ...compressedSpecimen()],
};
