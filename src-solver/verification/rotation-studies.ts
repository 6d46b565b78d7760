/** The rotation-based formulation beside tables 5.1 to 5.3 of its paper. */
import { ELASTIC, errorsIn, POROUS, solveExample, type Example, type Solved } from './rotation-problems';
import { DIVISIONS, TABLE_5_1, TABLE_5_2, TABLE_5_3, type Printed } from './rotation-tables';
import { check, checkOrder, unjudged, type Check, type Study } from './study';

interface Table {
  kind: Example['kind'];
  printed: Printed[];
  /** Ours, in the order of the printed columns. */
  errors(solved: Solved): Record<string, number>;
  /** The coarsest mesh on which a column reproduces, or null if none. docs/formulations/rotation.md says why coarser ones do not. */
  judgedFrom(block: Printed, column: string): number | null;
}

const TOLERANCE = 0.01;
const ORDER_TOLERANCE = 0.1;

const whereLoadIsResolved = ({ E, k }: Printed): number => (E === 1 ? 4 : k === 0 ? 8 : 16);

const ELASTICITY: Table = {
  kind: 'elastic',
  printed: TABLE_5_1,
  errors(solved) {
    const { rotation, totalPressure, displacement } = errorsIn(solved, ELASTIC);
    return { 'rotation and pressure': Math.hypot(rotation, totalPressure), displacement };
  },
  judgedFrom: whereLoadIsResolved,
};

const POROELASTICITY: Table = {
  kind: 'poroelastic',
  printed: TABLE_5_2,
  errors(solved) {
    const { rotation, totalPressure, displacement, pressure } = errorsIn(solved, POROUS);
    return {
      'rotation and total pressure': Math.hypot(rotation, totalPressure),
      displacement,
      'pore pressure': pressure,
    };
  },
  judgedFrom: whereLoadIsResolved,
};

const INTERFACE: Table = {
  kind: 'interface',
  printed: TABLE_5_3,
  errors(solved) {
    const [porous, elastic] = [errorsIn(solved, POROUS), errorsIn(solved, ELASTIC)];
    return {
      'porous rotation': porous.rotation,
      'porous total pressure': porous.totalPressure,
      'pore pressure': porous.pressure,
      displacement: Math.hypot(porous.displacement, elastic.displacement),
      'elastic rotation': elastic.rotation,
      'elastic pressure': elastic.totalPressure,
    };
  },
  judgedFrom: ({ E, k, kappa }, column) => {
    if (k === 1 && kappa < 1 && column === 'pore pressure') return null;
    return k === 1 && E === 1 ? 4 : 16;
  },
};

/** Within 1 %, or within the rounding of a figure that is printed more coarsely than that. */
function checkPrinted(label: string, value: number, printed: string): Check {
  const [digits, exponent = '0'] = printed.split('e');
  const rounding = 0.5 * 10 ** (Number(exponent) - digits.split('.')[1].length);
  return check(label, value, Number(printed), Math.max(TOLERANCE * Number(printed), rounding));
}

/** On the first `meshes`. */
function checkBlock(table: Table, block: Printed, meshes: number): Check[] {
  const { E, nu, kappa, k, rows } = block;
  const name = `E = ${E}, ν = ${nu}${table.kind === 'elastic' ? '' : `, κ = ${kappa}`}, k = ${k}`;
  const divisions = DIVISIONS.slice(0, meshes);
  const ours = divisions.map((n) => table.errors(solveExample({ ...block, kind: table.kind }, n)));
  const pointsOf = (column: string): [number, number][] => divisions.map((n, i) => [1 / n, ours[i][column]]);
  const checks = Object.keys(ours[0]).flatMap((column, c) => {
    const all = divisions.map((n, i) =>
      checkPrinted(`${name}, n = ${n}: ${column}`, ours[i][column], rows[i].split(' ')[c]),
    );
    const from = table.judgedFrom(block, column);
    if (from === null) {
      const [coarse, fine] = all.slice(-2);
      const printedOrder = Math.log2(coarse.reference / fine.reference);
      const order = checkOrder(
        `${name}: order of ${column}`,
        pointsOf(column),
        printedOrder,
        ORDER_TOLERANCE,
      );
      return [...all.map(unjudged), order];
    }
    const first = DIVISIONS.indexOf(from);
    return all.map((each, i) => (i < first ? unjudged(each) : each));
  });
  const isWhole = meshes === DIVISIONS.length;
  return isWhole
    ? [
        ...checks,
        checkOrder(`${name}: order of displacement`, pointsOf('displacement'), k + 1, ORDER_TOLERANCE),
      ]
    : checks;
}

function studyOf(table: Table, number: string, title: string): Study {
  return {
    name: `rotation-${table.kind}`,
    title,
    source: `Anaya and others, "Robust a posteriori error analysis for rotation-based formulations of the elasticity/poroelasticity coupling", table ${number}`,
    long: true,
    run: () => table.printed.flatMap((block) => checkBlock(table, block, DIVISIONS.length)),
    quick: () => checkBlock(table, table.printed[1], 1),
  };
}

export const ROTATION_STUDIES: Study[] = [
  studyOf(ELASTICITY, '5.1', 'Rotations: an elastic square'),
  studyOf(POROELASTICITY, '5.2', 'Rotations: a poroelastic square'),
  studyOf(INTERFACE, '5.3', 'Rotations: elastic and poroelastic halves, joined'),
];
