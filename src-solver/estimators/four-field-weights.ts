/** The factors on the four-field estimator's squared residuals: the paper's, and those for real ground. */
import type { Simplex } from '../fem/mixed/cells';
import { unitVector } from '../fem/mixed/elements';
import type { Ground } from '../formulations/formulation';
import { movedShare } from '../formulations/four-field';
import type { SoilProperties } from '../model/properties';
import { mobilityAt } from './four-field-resistance';

export interface CellWeights {
  equilibrium: number;
  /** A quadratic form, since the residual is a gradient and the cell may be longer one way than another. */
  darcy: number[][];
  /** The component of the curl in the plane of two axes also gets the `mobility` along both. */
  curl: number;
  mobility: number[];
  volume: number;
  water: number;
}

export interface SideWeights {
  traction: number;
  pressure: number;
  /** A gradient along the side is measured with `mobility` along each axis. */
  flow: number;
  mobility: number[];
}

export interface Weights {
  inCell(simplex: Simplex): CellWeights;
  onSide(simplex: Simplex, opposite: number, beyond: Simplex | null): SideWeights;
}

/** Diameters alone, which suits only a problem with no units and with coefficients near one. */
export const PAPER_WEIGHTS: Weights = {
  inCell({ diameter, dimension, corners }) {
    const square = diameter ** 2;
    const mobility = corners[0].map(() => 1);
    const darcy = mobility.map((_, axis) => unitVector(dimension, axis).map((part) => square * part));
    return { equilibrium: square, darcy, curl: square, mobility, volume: 1, water: 1 };
  },
  onSide(simplex, opposite) {
    const size = simplex.longestEdge(opposite);
    return { traction: size, pressure: size, flow: size, mobility: simplex.corners[0].map(() => 1) };
  },
};

/** A residual varies over the distance between a cell's nodes, which is half of the cell. */
const SPACING = 1 / 2;

/**
 * These make each term an energy, or for the three terms of flow a rate of spending it. A side takes the cell's height
 * over it, and a cell its least height, so that a flat cell is not blamed for its length. Between two soils the stiffer
 * takes up a jump in traction, and the tighter a jump in gradient.
 */
export function energyWeights(ground: Ground): Weights {
  const soilOf = ({ cell }: Simplex): SoilProperties => ground.soils[ground.mesh.cellRegion[cell]];
  const known: number[][] = [];
  const mobilityOf = (simplex: Simplex): number[] =>
    (known[simplex.cell] ??= mobilityAt(ground, simplex.cell, middleOf(simplex)));
  return {
    inCell(simplex) {
      const soil = soilOf(simplex);
      const mobility = mobilityOf(simplex);
      const stiffness = 2 * soil.shearModulus;
      const uniform = mobility.map(() => 1);
      return {
        equilibrium: leastHeightSquared(simplex, uniform) / stiffness,
        darcy: spreadOf(simplex).map((row) => row.map((part) => soil.capacity * part)),
        curl: leastHeightSquared(simplex, mobility),
        mobility,
        volume: 1 / (1 / stiffness + 1 / (soil.lambda + movedShare(soil))),
        water: 1 / soil.capacity,
      };
    },
    onSide(simplex, opposite, beyond) {
      const height = SPACING * simplex.height(opposite);
      const [soil, other] = [soilOf(simplex), beyond ?? simplex];
      return {
        traction: height / (2 * Math.max(soil.shearModulus, soilOf(other).shearModulus)),
        pressure: height * soil.capacity,
        flow: height,
        mobility: mobilityOf(simplex).map((part, axis) => Math.min(part, mobilityOf(other)[axis])),
      };
    },
  };
}

/** About how long water takes to cross a cell by its quickest way, days. */
export function crossingTime(ground: Ground, simplex: Simplex): number {
  const { capacity } = ground.soils[ground.mesh.cellRegion[simplex.cell]];
  return capacity * leastHeightSquared(simplex, mobilityAt(ground, simplex.cell, middleOf(simplex)));
}

function middleOf(simplex: Simplex): number[] {
  return simplex.position(simplex.corners.map(() => 1 / (simplex.dimension + 1)));
}

/** Times `SPACING`, with each axis shrunk by the root of its mobility, which makes the flow isotropic. */
function leastHeightSquared({ gradients }: Simplex, mobility: number[]): number {
  const steepness = gradients.map((slope) =>
    slope.reduce((sum, part, i) => sum + mobility[i] * part ** 2, 0),
  );
  return SPACING ** 2 / Math.max(...steepness);
}

/** The cell's second moments about its middle, for unit volume: they turn a gradient into a mean square, m². */
function spreadOf(simplex: Simplex): number[][] {
  const { corners, dimension } = simplex;
  const middle = middleOf(simplex);
  return middle.map((x, i) =>
    middle.map(
      (y, j) =>
        corners.reduce((sum, corner) => sum + (corner[i] - x) * (corner[j] - y), 0) /
        ((dimension + 1) * (dimension + 2)),
    ),
  );
}
