/** The two problems of El-Hamalawi and Bolton, solved by remeshing. */
import { prepare, solvePass } from '../analysis/pass';
import { firstMesh } from '../analysis/remesh/meshes';
import { siteOf } from '../analysis/site';
import { solveOnce } from '../analysis/solve';
import { soilProperties } from '../model/properties';
import { readModel } from '../model/read';
import { modelSchema, type ModelInput } from '../model/schema';
import type { CurvePoint, ResultHead, RunSummary } from '../results/types';
import { box } from './box';
import { mandel } from './closed-forms';
import { check, checkAbove, unjudged, type Check, type Study } from './study';

/** kPa: the load on Mandel's slab, and the strength of the footing's upper layer. */
const LOAD = 100;
const STRENGTH = 10;
/** The upper layer's thickness under a footing 2 m wide, m. */
const UPPER_LAYER = 0.5;
/** The cells of the uniform mesh that gives the footing's load to about 1 %, m. */
export const FINE_SIZE = 0.022;

function mandelChecks(): Check[] {
  const nu = 0.1;
  const times = [0.01, 0.078, 0.5, 2];
  const slab = (outputs: number[]): ModelInput => ({
    version: 1,
    analysis: 'plane-strain',
    materials: { clay: { E: 10_000, nu, k: '1e-8 m/s' } },
    regions: [{ name: 'slab', material: 'clay', polygon: box(0, 0, 1, 1) }],
    boundaries: [
      { on: 'left', fix: ['x'] },
      { on: 'bottom', fix: ['y'] },
      { on: 'right', excessPorePressure: 0 },
    ],
    loads: [{ on: 'top', pressure: LOAD, rigid: true }],
    probes: [{ name: 'centre', at: [0, 0] }],
    mesh: { adapt: 'remesh', size: 0.21 },
    time: { outputs },
  });
  const { materials, water } = modelSchema.parse(slab([0]));
  const { cv } = soilProperties(materials.clay, water.unitWeight);
  const heads: ResultHead[] = [];
  const curve: CurvePoint[] = [];
  const { probes, meshes = [] } = solveOnce(slab(times.map((T) => T / cv)), {
    head: (head) => heads.push(head),
    curve: (point) => curve.push(point),
  });
  const verticesAt = (x: number, { mesh }: ResultHead): number =>
    mesh.nodes.subarray(0, 2 * mesh.vertexCount).filter((at, k) => k % 2 === 0 && Math.abs(at - x) < 1e-9)
      .length;
  const drained = heads.map((head) => verticesAt(1, head));
  const most = Math.max(...drained);
  const peak = Math.max(...curve.map((point) => point.probes[0].excessPorePressure)) / LOAD;
  return [
    check('Mandel: unknowns of the first mesh', meshes[0].unknowns, 300, 60),
    checkAbove('Mandel: vertices on the drained face, most over first', most / drained[0], 3),
    checkAbove(
      'Mandel: the same, over those on the axis',
      most / verticesAt(0, heads[drained.indexOf(most)]),
      3,
    ),
    checkAbove('Mandel: the same, over those of the last mesh', most / drained[drained.length - 1], 3),
    check('Mandel: peak p/q at the centre', peak, 0.5665, 0.005 * 0.5665),
    ...times.map((T, i) =>
      check(
        `Mandel: p/q at the centre, T = ${T}`,
        probes.centre.excessPorePressure[i] / LOAD,
        mandel(nu).pressure(0, T),
        0.005,
      ),
    ),
  ];
}

/** Half of a smooth, rigid footing on soft clay over clay twice as strong, pushed down undrained until it collapses. */
export function pushFooting(mesh: ModelInput['mesh']): { Nc: number; summary: RunSummary } {
  const clay = (su: number): ModelInput['materials'][string] => ({
    model: 'tresca',
    E: 10_000,
    nu: 0.3,
    su,
    k: 1e-3,
  });
  const footing = [
    [0, 0],
    [1, 0],
  ];
  const { model, terrain } = readModel({
    version: 1,
    analysis: 'plane-strain',
    materials: { soft: clay(STRENGTH), firm: clay(2 * STRENGTH) },
    regions: [
      { name: 'upper', material: 'soft', polygon: box(0, -UPPER_LAYER, 3, 0) },
      { name: 'lower', material: 'firm', polygon: box(0, -1.5, 3, -UPPER_LAYER) },
    ],
    boundaries: [
      { on: 'left', fix: ['x'] },
      { on: 'right', fix: ['x'] },
      { on: 'bottom', fix: ['x', 'y'] },
      { name: 'footing', on: footing, displacement: { y: -0.02 } },
    ],
    stages: [{ type: 'undrained', boundaries: { footing: 1 } }],
    time: { outputs: [0] },
    mesh,
  });
  // With `mesh.size`, this mesh is uniform, where the automatic one would be graded.
  const site = siteOf(model, terrain);
  const { summary } = solvePass(prepare(site, firstMesh(site)), {});
  return { Nc: -summary.reactions.footing.forceY[0] / STRENGTH, summary };
}

function footingChecks(): Check[] {
  const { Nc } = pushFooting({ adapt: 'remesh' });
  const [coarse, fine] = [2 * FINE_SIZE, FINE_SIZE].map((size) => pushFooting({ adapt: 'none', size }).Nc);
  // The footing's edge makes the error of a uniform mesh go as its cell size.
  const limit = 2 * fine - coarse;
  return [
    check('Footing: Nc against the fine uniform mesh', Nc, fine, 0.01 * fine),
    check('Footing: Nc against the limit of uniform meshes', Nc, limit, 0.01 * limit),
    unjudged(check('Footing: the fine uniform mesh against that limit', fine, limit, 0.01 * limit)),
  ];
}

export const remeshing: Study = {
  name: 'remeshing',
  title: "Remeshing: Mandel's slab, and a footing on two Tresca layers",
  source: "Mandel's series, and uniform meshes; the problems are El-Hamalawi and Bolton's",
  long: true,
  run: () => [...mandelChecks(), ...footingChecks()],
  quick: mandelChecks,
};
