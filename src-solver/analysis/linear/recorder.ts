import { SingularMatrixError } from '../../linear/direct-solver';
import { addScaled } from '../../linear/vectors';
import { formatNumber } from '../../model/wording';
import type { CurvePoint, Frame, FrameKind, RunSummary } from '../../results/types';
import type { Support } from '../conditions';
import type { Consolidation } from '../degree';
import { largestSettlement, type Gauges } from '../gauges';
import type { Job } from '../job';
import type { Follower } from './march';
import { ProbeSet } from '../probe-set';
import type { Reading } from './schedule';
import type { State } from './stepper';
import type { Output } from '../summary';
import { amountsAt, type Amounts, type System } from '../system';

export interface Recording extends Job {
  system: System;
  supports: Support[];
  gauges: Gauges;
  consolidation: Consolidation;
  readings: Reading[];
  /** Whether to find the undrained response to every jump, or only where an output needs it. */
  everyJump: boolean;
}

/** Follows the time steps, and takes from them the frames, the curves and the values at the outputs. */
export class Recorder implements Follower {
  readonly curve: CurvePoint[] = [];
  readonly outputs: Output[] = [];
  largestPressure: RunSummary['largestExcessPorePressure'];
  /** The most water that rounding has lost or made by any output, m³. */
  waterImbalance = 0;

  private readonly probes: ProbeSet;
  private readonly outputTimes: Set<number>;
  private readonly jumpTimes: Set<number>;
  private readonly supported: Set<number>;
  private nextReading = 0;

  constructor(private readonly run: Recording) {
    const { site, discretisation, system, supports, gauges } = run;
    this.probes = new ProbeSet(discretisation.head);
    this.supported = new Set(supports.flatMap((support) => support.unknowns));
    this.largestPressure = { value: 0, time: 0, at: gauges.nodePoint(0) };
    this.outputTimes = new Set(site.model.time.outputs);
    this.jumpTimes = new Set(site.timeline.pieces.filter((piece) => piece.sudden).map((piece) => piece.from));
    const rest = { time: 0, x: system.vector(), y: system.vector() };
    this.record(rest, () => 0, 'initial', this.outputTimes.has(0) && !this.jumpTimes.has(0));
  }

  jump(state: State, before: number): void {
    const { system, site, everyJump, warn } = this.run;
    const { time, x } = state;
    const needed = site.model.time.outputs.some(
      (output) => output >= time && output < time + site.fronts.earliest,
    );
    if (!everyJump && !needed) return;
    const amounts = amountsAt(time, time);
    const change: Amounts = (action) => amounts(action) - action.factor(time, before);
    const response = system.vector();
    try {
      system.solve(0, change, null, response);
    } catch (error) {
      if (!(error instanceof SingularMatrixError)) throw error;
      // Ground that is held on every side cannot respond until some water has left it.
      const moment = site.fronts.earliest / 10;
      system.solve(moment, change, null, response);
      warn(
        `The ground is held on every side, so it has no undrained response: a sudden change shows the state ${formatNumber(moment, 2)} days later.`,
      );
    }
    addScaled(x, 1, response);
    this.record(state, amounts, 'undrained', this.outputTimes.has(time));
  }

  advance(reached: number, within: number, stateAt: (time: number) => State): void {
    const { readings, listener, site } = this.run;
    for (; readings[this.nextReading]?.time <= reached; this.nextReading++) {
      const { time, frame } = readings[this.nextReading];
      // An output at the time of a jump means just after it. Equal steps see only the jumps at their ends.
      const jumpFollows = this.jumpTimes.has(time) && reached - time <= 1e-8 * site.timeline.end;
      const output = this.outputTimes.has(time) && !jumpFollows;
      this.record(
        stateAt(time),
        amountsAt(time, within),
        frame ? (output ? 'output' : 'step') : null,
        output,
      );
    }
    listener.progress?.({
      phase: 'solving',
      fraction: 0.1 + (0.9 * this.nextReading) / readings.length,
      time: reached,
    });
  }

  private record({ time, x, y }: State, amounts: Amounts, kind: FrameKind | null, output: boolean): void {
    const { system, gauges, consolidation, listener } = this.run;
    const { displacement, pressure } = system.space.fields;
    const arrays = { displacement: displacement.part(x), excessPorePressure: pressure.part(x) };
    const frame: Frame = { time, kind: kind ?? 'step', arrays };
    const faces =
      kind === 'undrained'
        ? {
            pressures: pressure.part(system.prescribedValues(amounts)),
            holds: (vertex: number) => this.supported.has(pressure.unknown(vertex)),
          }
        : undefined;

    const point: CurvePoint = {
      time,
      probes: this.probes.forCurve(frame, faces),
      largestSettlement: largestSettlement(gauges.settlements(x)),
      ...consolidation.degrees(x, amounts),
    };
    this.curve.push(point);
    const { value, at } = gauges.largestPressure(x);
    if (Math.abs(value) > Math.abs(this.largestPressure.value)) this.largestPressure = { value, time, at };

    if (output) {
      const reactions = this.sumReactions(system.reactions(amounts, x, y));
      this.outputs.push({ point, probes: this.probes.everything(frame, faces), reactions });
    }
    listener.curve?.(point);
    if (kind && listener.frame) {
      listener.frame({
        time,
        kind,
        arrays: {
          displacement: arrays.displacement.slice(),
          excessPorePressure: arrays.excessPorePressure.slice(),
        },
      });
    }
  }

  private sumReactions(reactions: Float64Array): number[] {
    const { supports, system } = this.run;
    const { pressure } = system.space.fields;
    const lost = pressure
      .part(reactions)
      .reduce((sum, water, node) => (this.supported.has(pressure.unknown(node)) ? sum : sum + water), 0);
    this.waterImbalance = Math.max(this.waterImbalance, Math.abs(lost));
    return supports.map(({ unknowns }) => unknowns.reduce((sum, unknown) => sum + reactions[unknown], 0));
  }
}
