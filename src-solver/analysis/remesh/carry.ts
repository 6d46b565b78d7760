/** Puts saved ground on a new mesh, and restores its equilibrium there with no time passing. */
import { CellValues } from '../../fem/cell-values';
import { strainOperator, type StrainOperator } from '../../fem/strain-operator';
import { addScaled } from '../../linear/vectors';
import { configurationsOf } from '../../model/stages';
import { STATE_SIZE } from '../../soil/law';
import { soilLaw } from '../../soil/laws';
import type { Site } from '../site';
import { crossInstantly } from '../staged/instant';
import { Layout } from '../staged/layout';
import type { Loading } from '../staged/loading';
import type { Rig } from '../staged/rig';
import { weightOf } from '../staged/weight';
import type { Bridge } from './bridge';
import type { Outset, Saved } from './saved';
import { surplusLoss } from './water';

/** Fills a new rig with the saved ground, which is not yet in equilibrium. */
export function carryOver(site: Site, saved: Saved, bridge: Bridge, rig: Rig): void {
  const { body, stepper, discretisation } = rig;
  const { points } = body;
  // The stress at rest goes the same way as the present stress, so the resting forces cancel its share of the error.
  rig.initialStress = bridge.records(saved.initialStress);
  const resting = internalForces(rig, { x: body.x, stress: rig.initialStress });
  rig.resting = weightOf(discretisation, body.layout).map((weight, i) => resting[i] - weight);
  Object.assign(stepper.newton, {
    restingForces: resting,
    scales: saved.scales,
    iterations: saved.iterations,
  });

  body.layout = new Layout(site, discretisation, saved.layout.configuration, saved.layout.time);
  body.x.set(bridge.vector(saved.x));
  points.strain.set(bridge.records(saved.strain));
  points.state.set(bridge.records(saved.state));
  for (let point = 0; point < points.count; point++) {
    const { yieldingAt } =
      body.layout.regions[discretisation.ground.mesh.cellRegion[points.cellOf(point)]].law;
    if (yieldingAt === undefined) continue;
    points.state[point * STATE_SIZE + yieldingAt] =
      saved.state[bridge.nearest(point) * STATE_SIZE + yieldingAt];
  }
  points.forgetTrial();
  matchStrains(site, rig);
  carryWater(saved, bridge, rig);
}

/** False if there is no equilibrium. No water moves, unless the ground was last drained at once. */
export function restoreEquilibrium(
  saved: Saved,
  bridge: Bridge,
  { body, stepper }: Rig,
  loading: Loading,
): boolean {
  const { offset } = body.discretisation.space.fields.pressure;
  const mode = saved.mode === 'drained' ? 'drained' : 'undrained';
  const held = body.layout.heldIn(mode);
  const { masterOf } = body.layout.conditions;
  // Supports and plates are where they were, but for rounding.
  for (let i = 0; i < offset; i++) if (held[i] && masterOf[i] === i) body.x[i] = loading.prescribed[i];
  for (let i = 0; i < offset; i++) body.x[i] = body.x[masterOf[i]];
  // A step of no strain returns the stresses to the yield surface.
  if (!body.attempt(body.x, 0, false)) return false;
  body.accept(body.x);

  const start = body.x.slice();
  stepper.loading = { ...loading, forces: body.internal.slice(), prescribed: start };
  if (crossInstantly(stepper, mode, { ...loading, prescribed: start }, { largest: 1 }) < 1) return false;

  const { books } = stepper;
  books.lastChange = bridge.vector(saved.books.lastChange);
  books.undrained = bridge.vector(saved.books.undrained);
  if (saved.mode === 'undrained') {
    addScaled(books.undrained, 1, body.x);
    addScaled(books.undrained, -1, start);
  }
  Object.assign(stepper, {
    loading,
    mode: saved.mode,
    steps: saved.steps,
    worstImbalance: Math.max(saved.worstImbalance, stepper.worstImbalance),
  });
  return true;
}

/** The forces of a stress and of the pore pressure, in the rig's present layout, kN. */
export function internalForces(rig: Rig, { x, stress }: Outset): Float64Array {
  const { discretisation, body } = rig;
  const { unknowns, width } = body.tangent;
  const internal = new Float64Array(x.length);
  const [total, forces] = [new Float64Array(4), new Float64Array(12)];
  forEachPoint(rig, (cell, point, v, volume) => {
    const { state, porous, soil } = body.layout.regions[discretisation.ground.mesh.cellRegion[cell]];
    if (state === 'absent') return;
    const pressure = body.points.rule.points[point % 3].reduce(
      (sum, share, corner) => sum + share * x[unknowns[cell * width + v.count + corner]],
      0,
    );
    for (let c = 0; c < 4; c++)
      total[c] = (stress[4 * point + c] + (porous && c < 3 ? soil.biotCoefficient * pressure : 0)) * volume;
    v.addForces(total, forces.fill(0));
    for (let i = 0; i < v.count; i++) internal[unknowns[cell * width + i]] -= forces[i];
  });
  return internal;
}

/** Soil that has been there and linear throughout takes the strain of its new displacements, and so forgets the old mesh. */
function matchStrains({ model }: Site, rig: Rig): void {
  const { discretisation, body } = rig;
  const { points, layout, x } = body;
  const { unknowns, width } = body.tangent;
  const configurations = configurationsOf(model);
  const isChosen = model.regions.map((_, region) =>
    configurations.every(
      ({ present, materials }) => present[region] && soilLaw(model.materials[materials[region]], 4).linear,
    ),
  );
  const [movements, increment] = [new Float64Array(12), new Float64Array(4)];
  forEachPoint(rig, (cell, point, v) => {
    const region = discretisation.ground.mesh.cellRegion[cell];
    if (!isChosen[region]) return;
    for (let i = 0; i < v.count; i++) movements[i] = -x[unknowns[cell * width + i]];
    const strain = points.trialStrain.subarray(4 * point, 4 * point + 4);
    v.strainOf(movements, strain);
    for (let c = 0; c < 4; c++) increment[c] = strain[c] - points.strain[4 * point + c];
    layout.regions[region].law.update(
      points.state,
      points.trial,
      point * STATE_SIZE,
      increment,
      0,
      points.tangent,
      16 * point,
    );
  });
  points.accept();
}

/** Whatever water the new mesh has gained or lost is owed, and restoring equilibrium pays it. */
function carryWater(saved: Saved, bridge: Bridge, { discretisation, body, stepper: { books } }: Rig): void {
  const { layout, x, points } = body;
  const sum = (values: Float64Array): number => values.reduce((total, value) => total + value, 0);
  const surplus = surplusLoss(saved, { discretisation, layout, x, strain: points.strain }, bridge.points);
  const perCapacity = sum(saved.books.owed) / (sum(layout.nodeCapacities) || Infinity);
  books.owed.set(
    surplus.map((water, node) => water + perCapacity * layout.nodeCapacities[node]),
    discretisation.space.fields.pressure.offset,
  );
  books.volumeLost = saved.books.volumeLost + sum(surplus);
  books.waterOut = saved.books.waterOut;
  layout.conditions.supports.forEach(({ unknowns }, i) => {
    for (const unknown of saved.layout.conditions.supports[i].unknowns)
      books.drained[unknowns[0]] += saved.books.drained[unknown];
  });
}

function forEachPoint(
  { discretisation: { ground, space }, body }: Rig,
  visit: (cell: number, point: number, v: StrainOperator, volume: number) => void,
): void {
  const here = new CellValues(ground, body.points.rule);
  const v = strainOperator(here, space.fields.displacement.element);
  ground.mesh.cellRegion.forEach((_, cell) => {
    here.moveToCell(cell);
    for (let k = 0; k < 3; k++) {
      here.moveToPoint(k);
      v.update();
      visit(cell, 3 * cell + k, v, here.measure);
    }
  });
}
