/** Solves a model with stages, drains or nonlinear soil, by following the state of the soil from step to step. */
import { CellGeometry } from '../../fem/cell-geometry';
import { loadName } from '../../model/boundaries';
import { configurationsOf } from '../../model/stages';
import { formatNumber, formatPoint, quote } from '../../model/wording';
import type { Breakdown, Degrees, StageSummary } from '../../results/types';
import { longStep } from '../degree';
import { largestSettlement } from '../gauges';
import type { Job } from '../job';
import { reactionsByName, type Findings } from '../summary';
import type { Body } from './body';
import { explainBreakdown, fastestShear, middleOf } from './breakdown';
import { settleInitialState } from './initial-state';
import { Journal, type Entry } from './journal';
import { Outlook } from './outlook';
import { Rig } from './rig';
import { stagesOf } from './stage-list';
import { Works, type Ending, type Overseer } from './works';

/** Strains above the first, in more than the second's share of the ground, are too large for the theory. */
const LARGE_STRAIN = 0.2;
const NOTABLE_SHARE = 0.002;
/** An imbalance above this share of the load is worth a warning. */
const NOTABLE_IMBALANCE = 0.003;

export function runStages(job: Job): Findings {
  const rig = new Rig(job);
  try {
    return { ...followStages(job, rig), factorisations: rig.solver.factorisations };
  } finally {
    rig.solver.dispose();
  }
}

/** The run stays on the `first` mesh unless an overseer moves it. */
export function followStages(job: Job, first: Rig, overseer?: Overseer): Omit<Findings, 'factorisations'> {
  const { site, listener, warn } = job;
  const { model } = site;
  const { supports } = first.body.layout.conditions;
  const configurations = configurationsOf(model);
  const stages = stagesOf(model);
  settleInitialState(site, first);
  const journal = new Journal(job, first);
  const outlook = new Outlook(first, longStep(site));
  let fraction = 0;
  const works: Works = new Works(site, first, journal, outlook, overseer, (index, share) => {
    fraction = Math.max(fraction, 0.05 + (0.9 * (index + share)) / stages.length);
    listener.progress?.({ phase: 'solving', fraction, time: works.time });
  });

  const ends: { name: string; start: number; entry: Entry; degrees: Degrees }[] = [];
  let ending: Ending = 'done';
  let largeStrain: string | undefined;
  for (const [index, stage] of stages.entries()) {
    const start = works.time;
    const isLast = index === stages.length - 1;
    const before = works.rig.stepper.newton.iterations;
    ending = works.carryOut(index, stage, configurations[Math.min(index + 1, configurations.length - 1)]);
    if (ending === 'done' && isLast) ending = works.followJumps();
    largeStrain ??= describeLargeStrain(works.rig.body, stage.name);
    if (ending !== 'done') break;
    listener.log?.(
      `${stage.name}: done on day ${formatNumber(works.time, 5)}, in ${works.rig.stepper.newton.iterations - before} iterations.`,
    );
    if (index >= (model.stages?.length ?? 0)) break;
    ends.push({ name: stage.name, start, entry: journal.mark(), degrees: outlook.presentDegrees() });
    if ((stage.until?.time ?? Infinity) < start) {
      warn(
        `${quote(stage.name)} began on day ${formatNumber(start, 4)}, after the time at which it was to end.`,
      );
    }
  }
  journal.close(ending === 'done');

  const last = ending === 'done' ? outlook.lookAhead(works.lastLoading) : null;
  const { stepper } = works.rig;
  const { outlets } = stepper.body.layout;
  if (outlets === 'some')
    warn(
      'Some of the soil is sealed in and can never drain, so there is no final settlement or degree of consolidation.',
    );
  if (ending === 'done' && !last && outlets === 'all')
    warn(
      'No drained state was found under the last loads, so there is no final settlement. The ground may fail later.',
    );
  const { degrees, at } = outlook.conclude();
  journal.curve.forEach((point, i) => Object.assign(point, degrees[i]));
  listener.degrees?.(degrees);
  if (largeStrain) warn(largeStrain);
  if (stepper.worstImbalance > NOTABLE_IMBALANCE) {
    warn(
      `Some steps converged only to ${formatNumber(100 * stepper.worstImbalance, 2)} % of the load, as happens where much soil is at its strength.`,
    );
  }

  const stage = stages[Math.min(ends.length, stages.length - 1)].name;
  const loads = Object.fromEntries(
    model.loads.map(loadName).map((name, i) => [name, stepper.loading.loads[i]]),
  );
  const breakdown: Breakdown | undefined =
    ending === 'done'
      ? undefined
      : { stage, time: works.time, share: works.share, loads, at: fastestShear(stepper) };
  const endless = `${quote(stage)} cannot end: the ground has no drained state to reach. Check that water can leave it, and that it can carry its loads.`;
  const { curve, outputs, largestPressure } = journal;
  const summaries = ends.map(
    ({
      name,
      start,
      degrees: own,
      entry: { point, probes, reactions, largestPressure: pressure, volumeLost, waterOut },
    }): StageSummary => ({
      name,
      start,
      end: point.time,
      largestSettlement: point.largestSettlement,
      largestExcessPorePressure: pressure,
      ...own,
      probes: Object.fromEntries(site.probes.map((probe, i) => [probe.name, probes[i]])),
      reactions: reactionsByName(supports, reactions),
      waterBalance: { volumeLost, waterOut },
    }),
  );
  const waterBalance = {
    volumeLost: outputs.map((output) => output.volumeLost),
    waterOut: outputs.map((output) => output.waterOut),
  };
  return {
    curve,
    outputs,
    supports,
    largestPressure,
    at,
    finalSettlement: last && largestSettlement(last.drained.settlements),
    steps: stepper.steps,
    indicators: journal.indicators,
    staged: { stages: summaries, waterBalance, ...(breakdown && { breakdown }) },
    failure:
      breakdown &&
      (ending === 'endless' ? endless : explainBreakdown(stepper, curve, breakdown, works.hasChanges)),
  };
}

function describeLargeStrain(body: Body, stage: string): string | undefined {
  const { points, layout } = body;
  const { ground } = body.discretisation;
  const { dimension, vertices, cells, cellRegion } = ground.mesh;
  const geometry = new CellGeometry(dimension, vertices, cells);
  let [whole, strained, most, where] = [0, 0, 0, 0];
  cellRegion.forEach((region, cell) => {
    if (layout.regions[region].state === 'absent') return;
    geometry.moveTo(cell);
    const strains = points.strain.subarray(
      points.firstOf(cell) * points.width,
      (points.firstOf(cell) + points.perCell) * points.width,
    );
    const strain = strains.reduce(
      (largest, value, i) => Math.max(largest, Math.abs(value) / (i % points.width < 3 ? 1 : 2)),
      0,
    );
    whole += geometry.volume;
    if (strain <= LARGE_STRAIN) return;
    strained += geometry.volume;
    if (strain > most) [most, where] = [strain, cell];
  });
  if (strained <= NOTABLE_SHARE * whole) return undefined;
  return (
    `By the end of ${quote(stage)}, strains pass ${100 * LARGE_STRAIN} % in ${formatNumber((100 * strained) / whole, 2)} % of the ground, most near ${formatPoint(middleOf(body, where))}. ` +
    'Oedo assumes small strains: it does not thin the layers, nor float fill that sinks below the water, so it tends to overstate such settlement.'
  );
}
