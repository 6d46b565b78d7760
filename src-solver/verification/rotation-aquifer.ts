/** Example 3 of Anaya and others, as Oedo ships it: from a coarse grid, the estimator finds the aquifer's walls. */
import aquifer from '../../resources/examples/aquifer.json';
import { meshSite } from '../analysis/mesh-plan';
import { prepare, solvePass } from '../analysis/pass';
import { siteOf, type Site } from '../analysis/site';
import { Cells } from '../fem/mixed/cells';
import { markDoerfler } from '../mesh/marking';
import { cellCount, type Mesh } from '../mesh/mesh';
import { readModel } from '../model/read';
import { adaptiveLoop, type Estimated } from './adaptive-loop';
import { ANAYA } from './rotation-tables';
import { checkAbove, type Check, type Study } from './study';

interface Pass extends Estimated {
  estimate: number;
  /** The sides between aquifer and rock, and the cells of rock that do not touch the aquifer. */
  interfaceSides: number;
  farCells: number;
}

/** As even as the regions allow. */
const LINES = [0, 7.5, 30, 140, 250, 375, 500];

function countOn(mesh: Mesh, { soils }: Site): Pick<Pass, 'interfaceSides' | 'farCells'> {
  const cells = new Cells(mesh);
  const isPorous = (cell: number): boolean => soils[mesh.cellRegion[cell]].drainage !== 'non-porous';
  const all = [...mesh.cellRegion.keys()];
  const wet = new Set(all.filter(isPorous).flatMap((cell) => cells.verticesOf(cell)));
  return {
    interfaceSides: [...cells.sides()].filter(
      (side) => isPorous(side.cell) && !isPorous((cells.across(side) ?? side).cell),
    ).length,
    farCells: all.filter((cell) => !cells.verticesOf(cell).some((vertex) => wet.has(vertex))).length,
  };
}

/** With order 1, which affords more meshes. */
function adapt(unknowns: number): Pass[] {
  const { model, terrain } = readModel({
    ...aquifer,
    method: { ...aquifer.method, order: 1 },
    mesh: { lines: { x: LINES, y: LINES, z: LINES.map((line) => line - 500) } },
    time: { outputs: [30], steps: 5 },
  });
  const site = siteOf(model, terrain);
  const first = meshSite(site, () => {});
  const solve = (mesh: Mesh): Pass => {
    const prepared = prepare(site, {
      mesh,
      faces: first.faces,
      cellZone: new Int32Array(cellCount(mesh)).fill(-1),
    });
    const { shown } = solvePass(prepared, { frame: () => {} });
    return {
      unknowns: prepared.unknowns,
      errors: shown.errors,
      estimate: Math.sqrt(shown.errors.reduce((sum, error) => sum + error ** 2, 0)),
      ...countOn(mesh, site),
    };
  };
  return adaptiveLoop({
    mesh: first.mesh,
    solve,
    mark: (errors) => markDoerfler(errors, 0.5),
    unknowns,
    rounds: 1,
  });
}

function checkAquifer(): Check[] {
  const passes = adapt(45000);
  const [first, last] = [passes[0], passes.at(-1)!];
  // Uniform refinement by r multiplies the sides of a surface by r², and the cells by r³.
  const atInterface = Math.sqrt(last.interfaceSides / first.interfaceSides);
  const farAway = Math.cbrt(last.farCells / first.farCells);
  const uniformly = Math.cbrt(last.errors.length / first.errors.length);
  return [
    checkAbove('times finer on the interface, against as many cells spread evenly', atInterface, uniformly),
    checkAbove('times finer on the interface than in the rock away from it', atInterface / farAway, 1.5),
    checkAbove(
      'fall of the estimate, against first order in as many cells spread evenly',
      first.estimate / last.estimate,
      uniformly,
    ),
  ];
}

export const rotationAquifer: Study = {
  name: 'rotation-aquifer',
  title: 'Rotations: adaptive meshes round an aquifer within rock',
  source: `${ANAYA}, example 3`,
  long: true,
  run: checkAquifer,
};
