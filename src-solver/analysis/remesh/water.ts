/**
 * Carries the water that the pores have lost, αε_v − Sp in unit volume, to another mesh. The equations keep only its
 * continuous linear part, so that is what goes over, region by region: the rest is the old mesh's own error.
 */
import { CellValues } from '../../fem/cell-values';
import { vertexCount } from '../../mesh/mesh';
import { interpolate, type Places } from '../../mesh/transfer';
import type { Saved } from './saved';

type Ground = Pick<Saved, 'discretisation' | 'layout' | 'x' | 'strain'>;

/** At each soil point the loss in unit volume, and the volume, m³; and each region's whole loss, m³. */
type Losses = Record<'losses' | 'volumes' | 'totals', Float64Array>;

/** A mass matrix is within a factor of four of its lumped form, so each of these sweeps leaves 0.6 of the error. */
const SWEEPS = 30;
const RELAXATION = 1.6;

/**
 * For each vertex of the new mesh, the water that its state has lost beyond what the old one had, m³. They add up to
 * exactly the difference between the two. `places` are the new soil points in the old mesh.
 */
export function surplusLoss(before: Ground, after: Ground, places: Places): Float64Array {
  const [old, now] = [lossesOf(before), lossesOf(after)];
  const { mesh } = after.discretisation.ground;
  const { cellNodes, values } = linearPart(before, old);
  const wanted = interpolate({ degree: 1, cellNodes, components: 1 }, values, places);
  const [missed, volumes] = [old.totals.slice(), old.totals.map(() => 0)];
  now.volumes.forEach((volume, point) => {
    const region = mesh.cellRegion[Math.floor(point / 3)];
    missed[region] -= wanted[point] * volume;
    volumes[region] += volume;
  });
  const surplus = new Float64Array(vertexCount(mesh));
  const { points } = after.discretisation.space.fields.pressure.element.rule;
  now.volumes.forEach((volume, point) => {
    const cell = Math.floor(point / 3);
    const region = mesh.cellRegion[cell];
    const excess = (now.losses[point] - wanted[point] - missed[region] / volumes[region]) * volume;
    points[point % 3].forEach((share, corner) => (surplus[mesh.cells[3 * cell + corner]] += share * excess));
  });
  return surplus;
}

function lossesOf({ discretisation: { ground, space }, layout, x, strain }: Ground): Losses {
  const { cells, cellRegion } = ground.mesh;
  const { pressure } = space.fields;
  const { rule } = pressure.element;
  const here = new CellValues(ground, rule);
  const [losses, volumes] = [new Float64Array(cells.length), new Float64Array(cells.length)];
  const totals = new Float64Array(layout.regions.length);
  cellRegion.forEach((region, cell) => {
    const { porous, soil } = layout.regions[region];
    here.moveToCell(cell);
    for (let point = 3 * cell; point < 3 * cell + 3; point++) {
      here.moveToPoint(point % 3);
      volumes[point] = here.measure;
      if (!porous) continue;
      const excess = rule.points[point % 3].reduce(
        (sum, share, corner) => sum + share * x[pressure.unknown(cells[3 * cell + corner])],
        0,
      );
      const squeezed = strain[4 * point] + strain[4 * point + 1] + strain[4 * point + 2];
      losses[point] = soil.biotCoefficient * squeezed - soil.storage * excess;
      totals[region] += losses[point] * volumes[point];
    }
  });
  return { losses, volumes, totals };
}

/** The least-squares fit that is linear in each cell and continuous within each region. */
function linearPart(
  { discretisation: { ground, space }, layout }: Ground,
  { losses, volumes }: Losses,
): { cellNodes: Int32Array; values: Float64Array } {
  const { cells, cellRegion } = ground.mesh;
  const { points } = space.fields.pressure.element.rule;
  const numbers = new Map<number, number>();
  const cellNodes = cells.map((vertex, k) => {
    const key = vertex * layout.regions.length + cellRegion[Math.floor(k / 3)];
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return numbers.get(key)!;
  });
  const gather = (valueAt: (point: number, first: number) => number): Float64Array => {
    const sums = new Float64Array(numbers.size);
    for (let point = 0; point < volumes.length; point++) {
      const first = point - (point % 3);
      const amount = valueAt(point, first) * volumes[point];
      for (let i = 0; i < 3; i++) sums[cellNodes[first + i]] += points[point % 3][i] * amount;
    }
    return sums;
  };
  const lumped = gather(() => 1);
  const values = new Float64Array(numbers.size);
  const misfitAt = (point: number, first: number): number => {
    let misfit = losses[point];
    for (let i = 0; i < 3; i++) misfit -= points[point % 3][i] * values[cellNodes[first + i]];
    return misfit;
  };
  for (let sweep = 0; sweep < SWEEPS; sweep++)
    gather(misfitAt).forEach((misfit, node) => (values[node] += (RELAXATION * misfit) / lumped[node]));
  return { cellNodes, values };
}
