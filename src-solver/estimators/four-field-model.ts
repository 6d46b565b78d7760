/** The four-field estimator on a user's model: its loads and boundaries as data, and each term as a share of the energy. */
import type { Simplex } from '../fem/mixed/cells';
import type { Space } from '../fem/mixed/space';
import type { FourFieldName } from '../formulations/four-field';
import { actsIn, bodyForceOf } from '../model/sources';
import type { Estimator, Setting, Snapshot } from './estimator';
import { faceConditions, type FaceCondition } from './face-conditions';
import { FourFieldResiduals, TERMS, type Data, type SideData, type Squares } from './four-field';
import { crossingTime, energyWeights } from './four-field-weights';

const LABELS: Record<keyof Squares, string> = {
  equilibrium: 'Equilibrium within cells',
  tractionJump: 'Jump in traction between cells',
  traction: 'Traction on the boundary',
  darcy: "Darcy's law within cells",
  curl: 'Circulation within cells',
  flowJump: 'Jump in gradient between cells',
  facePressure: 'Pressure on drained faces',
  faceFlow: 'Flow along drained faces',
  volume: 'Volume change',
  water: 'Balance of water',
};

/** Of the rule for the norms: exact for the default elements. */
const DEGREE = 4;

/**
 * Turns the terms under `energyWeights` into energies. Flow counts for `span` days. Before any water has moved there is
 * no flux, and no face drains. An imbalance of water matters less once it has had time to spread beyond its cell.
 */
export function overTime(squares: Squares, span: number, crossing: number): Squares {
  const flowing = span > 0 ? 1 : 0;
  return {
    ...squares,
    darcy: flowing * squares.darcy,
    facePressure: flowing * squares.facePressure,
    curl: span * squares.curl,
    flowJump: span * squares.flowJump,
    faceFlow: span * squares.faceFlow,
    water: squares.water / (1 + span / crossing),
  };
}

export function fourFieldEstimator(setting: Setting): Estimator {
  const { ground } = setting;
  const space = setting.own as Space<FourFieldName>;
  const residuals = new FourFieldResiduals(space, ground, energyWeights(ground), DEGREE);
  const crossings = residuals.simplices.map((simplex) => crossingTime(ground, simplex));
  const dataAt = dataOf(setting, space, residuals.simplices);
  return {
    label: 'Four-field residuals',
    terms: TERMS.map((name) => ({ name, label: LABELS[name] })),
    estimate({ x, age, factors }) {
      const { squares, stored, spent } = residuals.evaluate(x, dataAt(factors));
      const errors = new Float32Array(squares.length * TERMS.length);
      if (stored === 0) return errors;
      // Steady seepage spends energy for ever, and would in the end hide every error in the skeleton.
      const span = Math.min(age, stored / spent);
      const size = stored + span * spent;
      squares.forEach((own, cell) => {
        const energies = overTime(own, span, crossings[cell]);
        TERMS.forEach((term, i) => (errors[cell * TERMS.length + i] = Math.sqrt(energies[term] / size)));
      });
      return errors;
    },
  };
}

function dataOf(
  setting: Setting,
  { cells }: Space<FourFieldName>,
  simplices: Simplex[],
): (factors: Snapshot['factors']) => Data {
  const { regions, sources = [] } = setting.model;
  const { dimension, cellRegion, facetSegment } = cells.mesh;
  const facets = Array.from(facetSegment, (face, facet) => {
    const sides = cells.topology.sidesOfFacet(facet);
    return { face, sides, normal: simplices[sides[0].cell].outwardNormal(sides[0].opposite) };
  });
  return (factors) => {
    const forces = regions.map((region) =>
      sources.reduce(
        (sum, source, i) =>
          actsIn(source, region)
            ? bodyForceOf(source, dimension).map((part, axis) => sum[axis] + factors.sources[i] * part)
            : sum,
        new Array<number>(dimension).fill(0),
      ),
    );
    const conditions = faceConditions(setting, factors);
    const bySide = new Map<number, SideData>();
    for (const { face, sides, normal } of facets) {
      const data = sideData(conditions[face], normal);
      for (const { cell, opposite } of sides) bySide.set(cell * (dimension + 1) + opposite, data);
    }
    return {
      force: ({ cell }) => forces[cellRegion[cell]],
      onSide: ({ cell, opposite }) => bySide.get(cell * (dimension + 1) + opposite),
    };
  };
}

function sideData({ displacement, rigid, load, pressure }: FaceCondition, normal: number[]): SideData {
  const sizes = normal.map(Math.abs);
  const facing = sizes.indexOf(Math.max(...sizes));
  const data: SideData = {
    isHeld: displacement.map((value, axis) => value !== null || (rigid && axis === facing)),
  };
  if (load) {
    data.traction = (simplex, point) => {
      const push = load(simplex.position(point));
      return normal.map((part) => -push * part);
    };
  }
  if (pressure !== null) data.pressure = () => ({ value: pressure, slope: normal.map(() => 0) });
  return data;
}
