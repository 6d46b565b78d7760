/** The residual estimator of the default formulation. It reads only frames, so it serves any other too. */
import type { Estimator, Setting, Snapshot } from '../estimator';
import { faceConditions } from '../face-conditions';
import { addBalance, addEquilibrium, stressEnergy, waterEnergy } from './cell-terms';
import { cellsOf, sidesOf } from './cells';
import { CornerFields } from './fields';
import { regionsAt } from './regions';
import { SideTerms } from './side-terms';
import { TERMS, type Workings } from './terms';

/** Frames hold stress to seven figures, so a change under this share of the stress at rest is mostly rounding. */
const LEAST_CHANGE = 1e-3;

export function residualEstimator(setting: Setting): Estimator {
  const { head, terrain } = setting;
  const cells = cellsOf(setting);
  const sides = sidesOf(setting, cells);
  const fields = new CornerFields(head, cells);
  const span = new Float64Array(cells.count);
  const squares = new Float64Array(cells.count * TERMS.length);
  const [recent, whole] = [new Float64Array(cells.vertex.length), new Float64Array(cells.vertex.length)];
  let largest = 0;

  const estimate = (snapshot: Snapshot): Float32Array => {
    const { frame, before, since } = snapshot;
    const regions = regionsAt(setting, snapshot);
    const workings: Workings = { head, cells, fields, snapshot, regions, span, squares: squares.fill(0) };
    fields.read(frame, regions);
    if (before) fields.findGain(frame, before.frame, regions, recent);
    fields.findGain(frame, since?.frame, regions, whole);
    findSpans(workings, terrain.extent[cells.dimension - 1]);

    addEquilibrium(workings);
    addBalance(workings, [recent, whole]);
    new SideTerms(sides, workings, faceConditions(setting, snapshot.factors)).add();

    if (largest === 0 && head.staging)
      largest = LEAST_CHANGE ** 2 * stressEnergy(workings, head.staging.initialStress);
    largest = Math.max(largest, stressEnergy(workings, fields.stress) + waterEnergy(workings));
    const errors = new Float32Array(squares.length);
    for (let k = 0; largest > 0 && k < squares.length; k++) errors[k] = Math.sqrt(squares[k] / largest);
    return errors;
  };
  return { label: 'Residual', terms: TERMS, estimate };
}

/**
 * Flow counts over the snapshot's age, but for no longer than water takes to cross the model's height in that soil.
 * Otherwise steady seepage, or any flow in sand, would in time outweigh all else.
 */
function findSpans({ head, cells, fields, regions, snapshot, span }: Workings, height: number): void {
  const corners = cells.dimension + 1;
  for (let cell = 0; cell < cells.count; cell++) {
    const { state, soil } = regions[cells.region[cell]];
    let factor = 0;
    for (let corner = cell * corners; corner < (cell + 1) * corners; corner++)
      factor += fields.permeability[corner] / corners;
    // With the shear modulus, it does not vanish as ν nears 0.5.
    const capacity = soil.storage + soil.biotCoefficient ** 2 / soil.shearModulus;
    const crossing = (height ** 2 * capacity * head.water.unitWeight) / (factor * Math.max(soil.kh, soil.kv));
    span[cell] = state === 'consolidating' ? Math.min(snapshot.age, crossing) : 0;
  }
}
