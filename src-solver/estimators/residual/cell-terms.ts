/** The residuals within cells, and the size of the solution. */
import { farShare } from '../../results/records';
import { meanSquare } from './cells';
import { COMPONENT } from './fields';
import { BALANCE, EQUILIBRIUM, TERMS, type Workings } from './terms';

/** On a line, the error's energy is h² times these times the residual's, for a quadratic and for a linear field. */
const QUADRATIC = 1 / 60;
export const LINEAR = 1 / 12;
/** Water has hardly moved within a cell until the cell's own time factor c·t/h² nears this. */
const MOVING = 0.25;

export function addEquilibrium({ head, cells, fields, regions, squares }: Workings): void {
  const { dimension, count, region, vertex, gradients, radius, volume } = cells;
  const { stress, pressure } = fields;
  const [corners, width, up, far] = [dimension + 1, 2 * dimension, dimension - 1, farShare(dimension)];
  const steady = new Float64Array(3);
  for (let cell = 0; cell < count; cell++) {
    const { state, soil, force, weights } = regions[region[cell]];
    if (state === 'absent') continue;
    const first = cell * corners;
    let steepest = 0;
    for (let i = 0; i < dimension; i++) steady[i] = force[i];
    for (let corner = first; corner < first + corners; corner++) {
      let square = 0;
      for (let j = 0; j < dimension; j++) {
        const slope = gradients[corner * dimension + j];
        square += slope * slope;
        steady[j] -= soil.biotCoefficient * pressure[corner] * slope;
        for (let i = 0; i < dimension; i++)
          steady[i] -= stress[corner * width + COMPONENT[3 * i + j]] * slope;
      }
      steepest = Math.max(steepest, square);
    }

    let sum = 0;
    for (let point = first; point < first + corners; point++) {
      let r = 0;
      let height = 0;
      let spread = 0;
      let shear = 0;
      for (let corner = first; corner < first + corners; corner++) {
        const share = corner === point ? 1 - dimension * far : far;
        r += share * radius[corner];
        height += share * head.mesh.nodes[vertex[corner] * dimension + up];
        spread += share * (stress[corner * width] - stress[corner * width + 2]);
        shear += share * stress[corner * width + 3];
      }
      let upward = steady[up] - (head.axisymmetric ? shear / r : 0);
      for (let k = 0; k < weights.length; k++)
        upward -= height < weights[k].level ? weights[k].below : weights[k].above;
      const across = steady[0] - (head.axisymmetric ? spread / r : 0);
      sum += r * (across ** 2 + upward ** 2 + (dimension === 3 ? steady[1] ** 2 : 0));
    }
    // The steepest barycentric coordinate gives the least height.
    squares[cell * TERMS.length + EQUILIBRIUM] =
      (QUADRATIC * volume[cell] * sum) / (corners * steepest * soil.Eoed);
  }
}

/**
 * Where water can cross a cell in the time it has had, the residual is that of the rates. Where it cannot, the rates
 * miss a front that the cell has smeared, so the water that the cell has gained counts too: it should be none.
 * `gains` are since `snapshot.before` and since `snapshot.since`.
 */
export function addBalance(workings: Workings, gains: [Float64Array, Float64Array]): void {
  const { head, cells, fields, regions, snapshot, span, squares } = workings;
  const { dimension, count, region, gradients, radius, volume } = cells;
  const { flux, permeability } = fields;
  const [recent, whole] = gains;
  const corners = dimension + 1;
  const days = snapshot.before ? snapshot.frame.time - snapshot.before.frame.time : 0;
  for (let cell = 0; cell < count; cell++) {
    const { state, soil, water, isSupplied } = regions[region[cell]];
    if (state !== 'consolidating' || (snapshot.age > 0 && snapshot.drains?.cells[cell])) continue;
    const first = cell * corners;
    let steepest = 0;
    let factor = 0;
    let r = 0;
    let outflow = 0;
    for (let corner = first; corner < first + corners; corner++) {
      let square = 0;
      for (let axis = 0; axis < dimension; axis++) {
        const slope = gradients[corner * dimension + axis];
        square += (axis === dimension - 1 ? soil.kv : soil.kh) * slope * slope;
        outflow += flux[cell * dimension + axis] * permeability[corner] * slope;
      }
      steepest = Math.max(steepest, square);
      factor += permeability[corner] / corners;
      r += radius[corner] / corners;
    }
    if (head.axisymmetric) outflow += (factor * flux[2 * cell]) / r;
    // k/(γw·h²) in the direction in which the cell drains fastest, 1/(kPa·day).
    const leakage = (factor * steepest) / head.water.unitWeight;

    let rateSum = 0;
    let rateSquares = 0;
    let gainSum = 0;
    let gainSquares = 0;
    for (let corner = first; corner < first + corners; corner++) {
      const rate = days > 0 ? recent[corner] / days + outflow - water : 0;
      rateSum += rate;
      rateSquares += rate * rate;
      gainSum += whole[corner];
      gainSquares += whole[corner] ** 2;
    }
    const stillness =
      isSupplied && snapshot.age > 0
        ? 0
        : Math.max(0, 1 - (snapshot.age * leakage) / (MOVING * soil.capacity));
    const ofRate = span[cell] ** 2 / Math.max((span[cell] * leakage) / LINEAR, soil.capacity);
    squares[cell * TERMS.length + BALANCE] =
      volume[cell] *
      r *
      (ofRate * meanSquare(rateSum, rateSquares, corners) +
        (stillness / soil.capacity) * meanSquare(gainSum, gainSquares, corners));
  }
}

/** The energy of a stress given at each cell's corners, ∫ σ:C⁻¹σ, over the ground that is present. */
export function stressEnergy({ cells, regions }: Workings, stress: Float64Array | Float32Array): number {
  const { dimension, count, region, radius, volume } = cells;
  const [corners, width] = [dimension + 1, 2 * dimension];
  let energy = 0;
  for (let cell = 0; cell < count; cell++) {
    const { state, soil } = regions[region[cell]];
    if (state === 'absent') continue;
    let density = 0;
    let r = 0;
    // The last round is for the mean stress, and the others for the deviator's components.
    for (let c = 0; c <= width; c++) {
      let sum = 0;
      let squares = 0;
      for (let k = cell * corners * width; k < (cell + 1) * corners * width; k += width) {
        const mean = (stress[k] + stress[k + 1] + stress[k + 2]) / 3;
        const value = c === width ? mean : stress[k + c] - (c < 3 ? mean : 0);
        sum += value;
        squares += value * value;
      }
      const modulus =
        c === width ? soil.lambda + (2 * soil.shearModulus) / 3 : (c < 3 ? 2 : 1) * soil.shearModulus;
      density += meanSquare(sum, squares, corners) / modulus;
    }
    for (let corner = cell * corners; corner < (cell + 1) * corners; corner++) r += radius[corner] / corners;
    energy += volume[cell] * r * density;
  }
  return energy;
}

/** ∫ capacity·p² + span·∇p·k∇p/γw. */
export function waterEnergy({ cells, fields, regions, span }: Workings): number {
  const { dimension, count, region, gradients, radius, volume } = cells;
  const { pressure, permeability, flux } = fields;
  const corners = dimension + 1;
  let energy = 0;
  for (let cell = 0; cell < count; cell++) {
    let sum = 0;
    let squares = 0;
    let r = 0;
    let factor = 0;
    let power = 0;
    for (let corner = cell * corners; corner < (cell + 1) * corners; corner++) {
      sum += pressure[corner];
      squares += pressure[corner] ** 2;
      r += radius[corner] / corners;
      factor += permeability[corner] / corners;
      for (let axis = 0; axis < dimension; axis++)
        power -= flux[cell * dimension + axis] * pressure[corner] * gradients[corner * dimension + axis];
    }
    const stored = regions[region[cell]].soil.capacity * meanSquare(sum, squares, corners);
    energy += volume[cell] * r * (stored + span[cell] * factor * Math.abs(power));
  }
  return energy;
}
