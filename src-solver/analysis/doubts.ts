/** Reasons not to trust a run that has finished. */
import { formatLength, formatNumber, quote } from '../model/wording';
import type { Recorder, Recording } from './recorder';

/** Settlement over the model's height beyond which small strains are a poor assumption. */
const LARGE_STRAIN = 0.1;
/** Water boils at about this much suction, kPa. */
const CAVITATION = 100;
/** Water lost to rounding, as a share of what the largest pressure could squeeze out. */
const WATER_IMBALANCE = 1e-4;

export function* doubtsAbout(
  { site, discretisation, gauges }: Recording,
  recorder: Recorder,
): Generator<string> {
  const { model, section, soils, timeline, probes } = site;
  const settlement = recorder.curve.reduce(
    (most, point) => Math.max(most, Math.abs(point.largestSettlement)),
    0,
  );
  const height = section.extent[section.extent.length - 1];
  if (settlement > LARGE_STRAIN * height) {
    yield (
      `The surface moves ${formatLength(Number(settlement.toPrecision(3)))}, which is ${formatNumber((100 * settlement) / height, 2)} % of the model's height. ` +
      'Oedo assumes small strains and constant stiffness, so this is unreliable: check the stiffnesses, the loads and their units.'
    );
  }

  for (const [i, { totalPorePressure, excessPorePressure }] of recorder.probes.entries()) {
    // With no water level, take the most favourable one: the top of the model.
    const depth = section.origin[1] + height - probes[i].at[1];
    const lowest = totalPorePressure
      ? Math.min(...totalPorePressure)
      : Math.min(...excessPorePressure) + model.water.unitWeight * depth;
    if (lowest >= -CAVITATION * 1.001) continue;
    yield `The pore pressure at ${quote(probes[i].name)} falls to ${formatNumber(lowest, 3)} kPa. Real pore water would cavitate, and the ground would not stay saturated.`;
    break;
  }

  const capacity = Math.max(...soils.map((soil) => soil.capacity));
  if (
    recorder.waterImbalance >
    WATER_IMBALANCE * capacity * gauges.volume * Math.abs(recorder.largestPressure.value)
  ) {
    yield 'Rounding has upset the water balance, so pore pressures may be wrong. Bring the largest permeability closer to the rest: a million times that of its neighbours is already free-draining.';
  }

  if (!model.mesh.grid && discretisation.ground.coarseness.some((share) => share > 0.9) && timeline.end > 0) {
    yield 'The first output comes so soon after a change of load that the drained zone is thinner than the mesh can follow. Early settlements are slightly too large.';
  } else if (
    model.mesh.grid &&
    timeline.shortestWait < Infinity &&
    isTooCoarse(site.fronts.earliest / timeline.shortestWait, discretisation.ground.coarseness)
  ) {
    yield 'The grid is coarser than the zone that has drained by the first output, so early results near drained faces are smeared. Leave mesh.grid out for a graded mesh.';
  }

  const { steps } = model.time;
  const missed =
    steps &&
    timeline.pieces.find(({ from }) => Math.abs((((from * steps) / timeline.end + 0.5) % 1) - 0.5) > 1e-6);
  if (missed) {
    yield `A load changes course on day ${formatNumber(missed.from)}, inside one of the ${steps} equal steps, which blurs the change. Leave time.steps out to follow it exactly.`;
  }
}

/** Coarseness is 1 − 2ct/h² for the earliest time shown, which is `share` of the wait for the first output. */
function isTooCoarse(share: number, coarseness: Float32Array): boolean {
  return coarseness.some((value) => value > 0 && (1 - value) / share < 1);
}
