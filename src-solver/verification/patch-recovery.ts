/** Whether the recovered fields are better than the solved ones, and the estimates near the true errors. */
import type { Form } from '../estimators/recovery/cell-data';
import { compare, mandelAt, manufactured, type Norm, type Solved } from './recovery-problems';
import { check, checkAbove, checkOrder, unjudged, type Check, type Study } from './study';

const GRIDS = [4, 8, 16, 32];
/** The undrained pressure also has an error of the third order, from the displacement's, which has to die away. */
const FINER_GRIDS = [...GRIDS, 64];
const ORDER_TOLERANCE = 0.3;
const EFFECTIVITY_TOLERANCE = 0.1;
/** Of Taylor-Hood elements, where nothing carries one field's error into another. Recovery should add one. */
const ORDERS: Record<Norm, number> = { u: 3, p: 2, '∇p': 1 };
const ESTIMATES = { u: 'η_u', p: 'η_pp' };

/**
 * While water flows, the solved fields also have a smooth error of the second order, which the pressure's error
 * spreads through the whole body. No patch can see it, so the figures that it governs are only shown.
 */
function checksOn(name: string, form: Form, grids: number[], solve: (cells: number) => Solved): Check[] {
  const results = grids.map((cells) => compare(solve(cells)));
  const { estimated, actual } = results[results.length - 1];
  const judge = (made: Check, isLocal: boolean): Check =>
    isLocal || form !== 'consolidation' ? made : unjudged(made);
  const norms: Norm[] = form === 'drained' ? ['u'] : ['u', 'p', '∇p'];
  const checks = norms.flatMap((norm) => {
    const [solved, recovered] = (['solved', 'recovered'] as const).map((field) =>
      checkOrder(
        `order of the recovered ${norm}, ${name}`,
        grids.map((cells, i) => [1 / cells, results[i][field][norm]]),
        ORDERS[norm] + 1,
        ORDER_TOLERANCE,
      ),
    );
    const order = judge({ ...recovered, beside: { name: 'as solved', value: solved.value } }, norm === '∇p');
    if (norm === '∇p') return [order];
    const label = `effectivity of ${ESTIMATES[norm]}, ${name}`;
    return [
      order,
      judge(check(label, estimated[norm] / actual[norm], 1, EFFECTIVITY_TOLERANCE), norm === 'p'),
    ];
  });
  if (form !== 'consolidation') return checks;
  const cover = Math.max(estimated.u, estimated.p) / actual.u;
  return [...checks, checkAbove(`the larger η over the true error in u, ${name}`, cover, 1)];
}

function manufacturedChecks(form: Form, innerRadius: number | null, grids: number[]): Check[] {
  const name = `${form}, ${innerRadius === null ? 'plane strain' : 'axisymmetry'}`;
  return checksOn(name, form, grids, (cells) => manufactured(form, innerRadius, cells));
}

/** The paper's first mesh has 315 unknowns and is not given. A grid of 5 × 5 has 278. */
function firstMesh(): Check[] {
  const { estimated, actual } = compare(mandelAt(4.17e-4, 5));
  const printed = { u: 0.72, p: 14.29 };
  return (['u', 'p'] as const).map((norm) => ({
    ...unjudged(
      check(`${ESTIMATES[norm]} on Mandel's first mesh, %`, 100 * estimated[norm], printed[norm], 0),
    ),
    beside: { name: 'true error', value: 100 * actual[norm] },
  }));
}

export const patchRecoveryStudy: Study = {
  name: 'patch-recovery',
  title: 'Patch recovery against known solutions: consolidation, drained and undrained',
  source: "Manufactured solutions, Mandel's series, and El-Hamalawi and Bolton",
  long: true,
  run: () => [
    ...(['drained', 'undrained', 'consolidation'] as const).flatMap((form) =>
      [null, 0.5].flatMap((innerRadius) =>
        manufacturedChecks(form, innerRadius, form === 'undrained' ? FINER_GRIDS : GRIDS),
      ),
    ),
    ...checksOn('Mandel at T = 0.1', 'consolidation', GRIDS, (cells) => mandelAt(0.1, cells)),
    ...firstMesh(),
  ],
  quick: () => manufacturedChecks('drained', null, [8, 16]),
};
