/** The rotation-based formulation and its estimators beside tables 5.1 to 5.3 of its paper. */
import { TERMS } from '../estimators/rotation/residuals';
import { rotationAquifer } from './rotation-aquifer';
import { rotationLShape } from './rotation-l-shape';
import {
  ELASTIC,
  errorsIn,
  POROUS,
  residualsOf,
  rootOfSum,
  solveExample,
  type Example,
  type Solved,
} from './rotation-problems';
import { ANAYA, DIVISIONS, TABLE_5_1, TABLE_5_2, TABLE_5_3, type Printed } from './rotation-tables';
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
/** By k: what tables 5.1 and 5.2 tend to, whatever the soil. */
const EFFECTIVITY = ['0.244', '0.146'];
const EFFECTIVITY_TOLERANCE = 0.02;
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

/** Within a share of it, or within the rounding of a figure that is printed more coarsely than that. */
function checkPrinted(label: string, value: number, printed: string, share: number): Check {
  const [digits, exponent = '0'] = printed.split('e');
  const rounding = 0.5 * 10 ** (Number(exponent) - digits.split('.')[1].length);
  return check(label, value, Number(printed), Math.max(share * Number(printed), rounding));
}

/** The errors, and then their root sum of squares over its estimate, as printed and whole. */
function figuresOf(table: Table, solved: Solved): { columns: Record<string, number>; effectivity: number } {
  const errors = table.errors(solved);
  const [error, squares] = [Math.hypot(...Object.values(errors)), residualsOf(solved)];
  const effectivity = error / rootOfSum(squares);
  if (table.kind !== 'interface') return { columns: { ...errors, effectivity }, effectivity };
  // Table 5.3 reproduces only without these, although section 4.3 counts them.
  const fewer = squares.filter((_, i) => TERMS[i % TERMS.length].name !== 'traction');
  const partial = { 'effectivity without the jumps of traction in each part': error / rootOfSum(fewer) };
  return { columns: { ...errors, ...partial }, effectivity };
}

/** On the first `meshes`. */
function checkBlock(table: Table, block: Printed, meshes: number): Check[] {
  const { E, nu, kappa, k, rows } = block;
  const name = `E = ${E}, ν = ${nu}${table.kind === 'elastic' ? '' : `, κ = ${kappa}`}, k = ${k}`;
  const divisions = DIVISIONS.slice(0, meshes);
  const figures = divisions.map((n) => figuresOf(table, solveExample({ ...block, kind: table.kind }, n)));
  const ours = figures.map(({ columns }) => columns);
  const pointsOf = (column: string): [number, number][] => divisions.map((n, i) => [1 / n, ours[i][column]]);
  const checks = Object.keys(ours[0]).flatMap((column, c) => {
    const share = column.startsWith('effectivity') ? EFFECTIVITY_TOLERANCE : TOLERANCE;
    const all = divisions.map((n, i) =>
      checkPrinted(`${name}, n = ${n}: ${column}`, ours[i][column], rows[i].split(' ')[c], share),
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
        checkPrinted(
          `${name}: effectivity of the whole estimator`,
          figures[meshes - 1].effectivity,
          EFFECTIVITY[k],
          EFFECTIVITY_TOLERANCE,
        ),
      ]
    : checks;
}

function studyOf(table: Table, number: string, title: string): Study {
  return {
    name: `rotation-${table.kind}`,
    title,
    source: `${ANAYA}, table ${number}`,
    long: true,
    run: () => table.printed.flatMap((block) => checkBlock(table, block, DIVISIONS.length)),
    quick: () => checkBlock(table, table.printed[1], 1),
  };
}

export const ROTATION_STUDIES: Study[] = [
  studyOf(ELASTICITY, '5.1', 'Rotations: an elastic square'),
  studyOf(POROELASTICITY, '5.2', 'Rotations: a poroelastic square'),
  studyOf(INTERFACE, '5.3', 'Rotations: elastic and poroelastic halves, joined'),
  rotationLShape,
  rotationAquifer,
];
