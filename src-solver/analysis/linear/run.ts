/** Solves a model of one unchanging body of linear soil, whose matrices are assembled once. */
import { isFixedWork } from '../../model/adaptation';
import { formatCount, formatNumber } from '../../model/wording';
import { estimationFor } from '../estimation';
import { Gauges } from '../gauges';
import type { Job } from '../job';
import { courseDecoupled, planDecoupled, type DecoupledPlan } from './decoupled';
import { equationsOf } from './equations';
import { groupByHistory } from './groups';
import { courseByModes, suitsModes } from './modal';
import { Recorder } from './recorder';
import { equalReadings, gradedReadings } from './schedule';
import { courseBySteps } from './stepped';
import type { Findings } from '../summary';
import { System } from '../system';

/** Water lost to rounding, as a share of what the largest pressure could squeeze out. */
const WATER_IMBALANCE = 1e-4;

export function runLinear(job: Job): Findings {
  const { site, discretisation, listener, warn } = job;
  const { model, timeline, fronts, soils } = site;
  const { outputs, steps, scheme } = model.time;
  const { equations, supports, nodal } = equationsOf(job);
  const system = new System(equations);
  let split: DecoupledPlan | null = null;
  try {
    listener.log?.(
      `Assembled: each factor takes ${formatCount(Math.ceil(system.plan.factorBytes / 1e6))} MB.`,
    );
    split = planDecoupled(job, system);
    const estimation = estimationFor(job);
    listener.head?.(structuredClone(discretisation.head));
    listener.progress?.({ phase: 'solving', fraction: 0.06, time: 0 });

    const fixedWork = isFixedWork(model);
    const gauges = new Gauges(discretisation, site.spots);
    // Non-porous ground may seal a pocket of soil, and the modes cannot tell that an inflow keeps it from ever resting.
    const mayFillPocket =
      soils.some((soil) => soil.drainage === 'non-porous') &&
      system.actions.some(({ kind }) => kind === 'source');
    const groups = groupByHistory(system.actions, timeline.turns);
    const coupled =
      !split &&
      !steps &&
      scheme === 'second-order' &&
      !mayFillPocket &&
      suitsModes(groups.length, system.size)
        ? courseByModes(job, system, { groups, gauges })
        : courseBySteps(job, system, { groups, gauges, fixedWork });
    const course = split ? courseDecoupled(job, system, split, coupled) : coupled;
    const readings = steps
      ? equalReadings(timeline.end, steps, outputs)
      : gradedReadings(timeline, fronts.earliest, outputs);
    const recorder = new Recorder({
      ...job,
      system,
      supports,
      nodal,
      gauges,
      course,
      readings,
      estimation,
      everyJump: !fixedWork,
    });
    const taken = course.follow(recorder, recorder.curveRows());

    const { curve, largestPressure } = recorder;
    const capacity = Math.max(...soils.map((soil) => soil.capacity));
    if (
      recorder.waterImbalance >
      WATER_IMBALANCE * capacity * gauges.volume * Math.abs(largestPressure.value)
    ) {
      warn(
        'Rounding has upset the water balance, so pore pressures may be wrong. Bring the largest permeability closer to the rest: a million times that of its neighbours is already free-draining.',
      );
    }
    const missed =
      steps &&
      !split &&
      timeline.pieces.find(({ from }) => Math.abs((((from * steps) / timeline.end + 0.5) % 1) - 0.5) > 1e-6);
    if (missed) {
      warn(
        `A load changes course on day ${formatNumber(missed.from)}, inside one of the ${steps} equal steps, which blurs the change. Leave time.steps out to follow it exactly.`,
      );
    }
    const { finalSettlement, at } = course.consolidation;
    return {
      curve,
      outputs: recorder.outputs,
      supports,
      largestPressure,
      finalSettlement,
      at,
      steps: taken,
      indicators: estimation?.indicators,
      factorisations: system.factorisations + (split?.stepper.factorisations ?? 0),
    };
  } finally {
    split?.stepper.dispose();
    system.dispose();
  }
}
