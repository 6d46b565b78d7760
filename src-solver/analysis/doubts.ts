/** Reasons not to trust a run that has finished. */
import { ALTERNATIVES } from '../formulations';
import type { Ground } from '../formulations/formulation';
import type { SoilProperties } from '../model/properties';
import { formatLength, formatNumber, quote } from '../model/wording';
import type { Discretisation } from './discretise';
import { isPlastic } from './fronts';
import type { Site } from './site';
import type { Findings } from './summary';

/** Settlement over the model's height beyond which small strains are a poor assumption. */
const LARGE_STRAIN = 0.1;
/** Water boils at about this much suction, kPa. */
const CAVITATION = 100;
/** The ratio of shear moduli beyond which a region acts as a slab on the ground below it. */
const SLAB_CONTRAST = 100;

/** Results that real ground would not give, whatever the method. */
export function* unphysicalIn(
  { model, terrain, probes }: Pick<Site, 'model' | 'terrain' | 'probes'>,
  { curve, outputs }: Findings,
  judgesStrain: boolean,
): Generator<string> {
  const settlement = curve.reduce((most, point) => Math.max(most, Math.abs(point.largestSettlement)), 0);
  const up = terrain.extent.length - 1;
  const height = terrain.extent[up];
  if (judgesStrain && settlement > LARGE_STRAIN * height) {
    yield (
      `The surface moves ${formatLength(Number(settlement.toPrecision(3)))}, which is ${formatNumber((100 * settlement) / height, 2)} % of the model's height. ` +
      'Oedo assumes small strains and constant stiffness, so this is unreliable: check the stiffnesses, the loads and their units.'
    );
  }

  for (let i = 0; i < probes.length; i++) {
    // With no water level, take the most favourable one: the top of the model.
    const depth = terrain.origin[up] + height - probes[i].at[up];
    const pressures = outputs.map(
      ({ probes: values }) =>
        values[i].totalPorePressure ?? values[i].excessPorePressure + model.water.unitWeight * depth,
    );
    const lowest = Math.min(...pressures.filter(Number.isFinite));
    if (lowest >= -CAVITATION * 1.001) continue;
    yield `The pore pressure at ${quote(probes[i].name)} falls to ${formatNumber(lowest, 3)} kPa. Real pore water would cavitate, and the ground would not stay saturated.`;
    break;
  }
}

export function* doubtsAbout(
  site: Site,
  discretisation: Discretisation,
  findings: Findings,
): Generator<string> {
  const { model, timeline } = site;
  // A run with stages has looked at its strains point by point.
  yield* unphysicalIn(site, findings, !findings.staged);

  if (
    (model.mesh.grid || model.mesh.lines) &&
    timeline.shortestWait < Infinity &&
    isTooCoarse(site.fronts.earliest / timeline.shortestWait, discretisation.ground.coarseness)
  ) {
    yield `The grid is coarser than the zone that has drained by the first output, so early results near drained faces are smeared. Leave mesh.${model.mesh.grid ? 'grid' : 'lines'} out for a graded mesh.`;
  }
  if (model.mesh.element === 'brick' && (isPlastic(model) || site.soils.some(isNearlyIncompressible))) {
    yield 'Bricks are too stiff where soil yields or its skeleton hardly changes volume: they understate movement and overstate the load at failure. Check the result with tetrahedra.';
  }
  const { formulation } = model.method;
  if (ALTERNATIVES[formulation]?.isStiffInBending?.(model.method) && hasSlab(discretisation.ground)) {
    yield `A region is over ${SLAB_CONTRAST} times as stiff as ground below or beside it. If it bends, as a slab or a wall does, the ${formulation} formulation makes it too stiff and understates movement. Check the result with taylor-hood.`;
  }
}

/** Whether a region is far stiffer than one that reaches as deep. Bedrock is not. */
function hasSlab({ mesh: { dimension, vertices, cells, cellRegion }, soils }: Ground): boolean {
  const bottoms = soils.map(() => Infinity);
  cells.forEach((vertex, corner) => {
    const region = cellRegion[Math.floor(corner / (dimension + 1))];
    bottoms[region] = Math.min(bottoms[region], vertices[(vertex + 1) * dimension - 1]);
  });
  return soils.some((stiff, i) =>
    soils.some(
      (soft, j) => bottoms[j] <= bottoms[i] && stiff.shearModulus > SLAB_CONTRAST * soft.shearModulus,
    ),
  );
}

/** Poisson's ratio is above 0.45. */
function isNearlyIncompressible({ lambda, shearModulus }: SoilProperties): boolean {
  return lambda > 9.001 * shearModulus;
}

/** Coarseness is 1 − 2ct/h² for the earliest time shown, which is `share` of the wait for the first output. */
function isTooCoarse(share: number, coarseness: Float32Array): boolean {
  return coarseness.some((value) => value > 0 && (1 - value) / share < 1);
}
