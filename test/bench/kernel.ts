// The direct solver by itself, on Biot's matrix for a cube of 14 × 14 × 14 cells with its base held.
import { availableParallelism } from 'node:os';
import { addMatrix, assemble } from '../../src-solver/fem/assemble';
import { MixedSpace } from '../../src-solver/fem/space';
import { taylorHood } from '../../src-solver/formulations/taylor-hood';
import { DirectSolver } from '../../src-solver/linear/direct-solver';
import { Topology } from '../../src-solver/mesh/topology';
import { unitBox } from '../../src-solver/verification/unit-box';
import { median, report } from './measure';

const SOIL = {
  lambda: 3000,
  shearModulus: 2000,
  biotCoefficient: 1,
  storage: 0,
  capacity: 0,
  kh: 1e-3,
  kv: 1e-3,
};

function cubeMatrix(cells) {
  const mesh = unitBox(3, cells);
  const space = new MixedSpace(new Topology(mesh), taylorHood.fields(3));
  const coarseness = new Float32Array(mesh.cellRegion.length);
  const ground = { mesh, innerRadius: null, soils: [SOIL], waterUnitWeight: 10, coarseness };
  const masterOf = Int32Array.from({ length: space.size }, (_, unknown) => unknown);
  const matrix = assemble(space, taylorHood.instant(ground, space), masterOf);
  addMatrix(matrix, 1, assemble(space, taylorHood.flow(ground, space), masterOf));
  const unknowns = space.describeUnknowns();
  // Springs hold the base.
  for (let unknown = 0; unknown < space.fields.displacement.size; unknown++)
    if (unknowns.positions[3 * unknown + 2] === 0) matrix.values[matrix.pattern.start[unknown]] *= 2;
  return { ...matrix, ...unknowns };
}

function medianSeconds(count, work) {
  const runs = Array.from({ length: count }, () => {
    const start = performance.now();
    work();
    return { seconds: (performance.now() - start) / 1000 };
  });
  return median(runs, 'seconds');
}

function timeSolver(system, threads) {
  const solver = new DirectSolver(system.pattern, { ...system, threads });
  const { size } = system.pattern;
  const [rhs, solution] = [new Float64Array(size).fill(1), new Float64Array(size)];
  // The first factorisation also pays for compiling and for fresh memory.
  let factor = solver.factorise(system.values);
  const factorising = medianSeconds(3, () => {
    factor.release();
    factor = solver.factoriseUnchecked(system.values);
  });
  const solving = medianSeconds(21, () => factor.solve(rhs, solution));
  solver.dispose();
  return { threads, factorising, solving, solution, plan: solver.plan };
}

export function kernel(cells = 14) {
  const system = cubeMatrix(cells);
  const one = timeSolver(system, 1);
  const { flops, factorEntries } = one.plan;
  console.log(
    `     ${system.pattern.size} unknowns, ${(factorEntries / 1e6).toFixed(1)} million entries, ${(flops / 1e9).toFixed(1)} GFlop`,
  );
  const counts = [1, 2, 4, 8, 16].filter((threads) => threads <= availableParallelism());
  for (const threads of counts) {
    const { factorising, solving, solution } = threads === 1 ? one : timeSolver(system, threads);
    console.log(
      `     ${threads} thread(s): factorising ${factorising.toFixed(2)} s, ${(flops / factorising / 1e9).toFixed(1)} GFlop/s, gain ${(one.factorising / factorising).toFixed(2)};`,
      `solving ${(1000 * solving).toFixed(1)} ms, ${((16 * factorEntries) / solving / 1e9).toFixed(1)} GB/s, gain ${(one.solving / solving).toFixed(2)}`,
    );
    if (threads === 1) continue;
    const changed = solution.filter((value, i) => value !== one.solution[i]).length;
    report(`unknowns changed by ${threads} threads`, changed, 0);
  }
}
