import type { Instant } from '../../estimators/estimator';
import { addSparse } from '../../fem/vectors';
import { addScaled } from '../../linear/vectors';
import type { CurvePoint, Frame, FrameKind, RunSummary } from '../../results/types';
import type { Conditions, Support } from '../conditions';
import { factorsOf, type Estimation } from '../estimation';
import { largestSettlement, type Gauges } from '../gauges';
import type { Job } from '../job';
import type { Course, Follower } from './march';
import { stressOf } from '../mixed/stress';
import { ProbeSet } from '../probe-set';
import type { Reading } from './schedule';
import type { State } from './stepper';
import type { Output } from '../summary';
import { amountsAt, type Amounts, type System } from '../system';

export interface Recording extends Job {
  system: System;
  supports: Support[];
  /** The conditions on the nodes of the results, which another formulation's own unknowns need not be. */
  nodal: Conditions;
  gauges: Gauges;
  course: Course;
  readings: Reading[];
  estimation: Estimation | null;
  /** Whether to find the undrained response to every jump, or only where an output needs it. */
  everyJump: boolean;
}

/** Rates are taken over this share of the time since the actions last changed course. */
const LOOK_BACK = 1e-4;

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
  /** The vertices whose pressure is held. */
  private readonly drained: Set<number>;
  private readonly stressOf?: (x: Float64Array) => Float32Array;
  private nextReading = 0;
  /** The state before the last jump, and when the actions began, days. */
  private since: Instant | null = null;
  private readonly began: number;

  constructor(private readonly run: Recording) {
    const { site, discretisation, system, nodal, gauges } = run;
    const { offset } = discretisation.space.fields.pressure;
    this.probes = new ProbeSet(discretisation.head);
    this.stressOf = discretisation.mixed && stressOf(discretisation.mixed);
    this.drained = new Set(
      nodal.fixed.filter((unknown) => unknown >= offset).map((unknown) => unknown - offset),
    );
    this.largestPressure = { value: 0, time: 0, at: gauges.nodePoint(0) };
    this.outputTimes = new Set(site.model.time.outputs);
    this.jumpTimes = new Set(site.timeline.pieces.filter((piece) => piece.sudden).map((piece) => piece.from));
    const { turns } = site.timeline;
    const acting = turns.findIndex((turn) => system.actions.some((action) => action.factor(turn, turn)));
    this.began = turns[acting - 1] ?? 0;
    const rest = { time: 0, x: system.vector(), y: system.vector() };
    this.record(rest, () => 0, 'initial', this.outputTimes.has(0) && !this.jumpTimes.has(0));
  }

  /** The unknowns that a point of the curves reads: every pressure, the surface, and the cells of the probes. */
  curveRows(): Int32Array {
    const { system, gauges, discretisation } = this.run;
    const { displacement, pressure } = discretisation.space.fields;
    const read = system.vector();
    if (discretisation.mixed) return Int32Array.from(read.keys());
    pressure.part(read).fill(1);
    // Where results are carried over to other nodes than the field's own, any of its unknowns may be read.
    if (discretisation.head.mesh.nodes !== displacement.positions) displacement.part(read).fill(1);
    else {
      for (const node of [...gauges.surfaceNodes, ...this.probes.nodes()])
        for (let axis = 0; axis < displacement.components; axis++) read[displacement.unknown(node, axis)] = 1;
    }
    return Int32Array.from(read.keys()).filter((unknown) => read[unknown]);
  }

  jump(state: State, before: number): void {
    const { course, site, everyJump } = this.run;
    const { time, x } = state;
    if (this.run.estimation) this.since = this.copyOf(state);
    const needed = site.model.time.outputs.some(
      (output) => output >= time && output < time + site.fronts.earliest,
    );
    if (!everyJump && !needed) return;
    const amounts = amountsAt(time, time);
    const change: Amounts = (action) => amounts(action) - action.factor(time, before);
    addScaled(x, 1, course.respond(change));
    this.record(state, amounts, 'undrained', this.outputTimes.has(time));
  }

  advance(reached: number, within: number, stateAt: (time: number, whole: boolean) => State): void {
    const { readings, listener, site, course, estimation } = this.run;
    for (; readings[this.nextReading]?.time <= reached; this.nextReading++) {
      const { time, frame } = readings[this.nextReading];
      // An output at the time of a jump means just after it. Equal steps see only the jumps at their ends.
      const jumpFollows = this.jumpTimes.has(time) && reached - time <= 1e-8 * site.timeline.end;
      const output = this.outputTimes.has(time) && !jumpFollows;
      let state = stateAt(time, output || (frame && Boolean(listener.frame)));
      let before: Instant | null = null;
      if (output && estimation?.covers(time)) {
        // Every state comes in the same buffers.
        state = { time, x: state.x.slice(), y: state.y.slice() };
        const turn = site.timeline.turns.findLast((each) => each < time) ?? 0;
        const earlier = time - LOOK_BACK * (time - turn);
        if (earlier < time) before = this.copyOf(stateAt(earlier, true));
      }
      this.record(
        state,
        amountsAt(time, within),
        frame ? (output ? 'output' : 'step') : null,
        output,
        before,
      );
      listener.progress?.({
        phase: 'solving',
        fraction: course.progress + ((1 - course.progress) * (this.nextReading + 1)) / readings.length,
        time,
      });
    }
  }

  private record(
    state: State,
    amounts: Amounts,
    kind: FrameKind | null,
    output: boolean,
    before: Instant | null = null,
  ): void {
    const { system, gauges, course, listener, discretisation } = this.run;
    const { time } = state;
    const x = system.equations.show(state.x);
    const arrays = discretisation.arraysOf(x);
    const own = this.stressOf && (kind || output) ? { stress: this.stressOf(state.x) } : {};
    const frame: Frame = { time, kind: kind ?? 'step', arrays: { ...arrays, ...own } };
    const faces =
      kind === 'undrained'
        ? { pressures: this.heldPressures(amounts), holds: (vertex: number) => this.drained.has(vertex) }
        : undefined;
    const errors = output ? this.estimate({ frame, x: state.x }, before, amounts) : undefined;
    if (discretisation.mixed && !faces) {
      // A pressure that is held only on average would otherwise show a little off at its face.
      const held = this.heldPressures(amounts);
      for (const vertex of this.drained) arrays.excessPorePressure[vertex] = held[vertex];
    }

    const point: CurvePoint = {
      time,
      probes: this.probes.forCurve(frame, faces),
      largestSettlement: largestSettlement(gauges.settlements(x)),
      ...course.consolidation.degrees(x, amounts),
    };
    this.curve.push(point);
    const { value, at } = gauges.largestPressure(x);
    if (Math.abs(value) > Math.abs(this.largestPressure.value)) this.largestPressure = { value, time, at };

    if (output) {
      const reactions = this.sumReactions(system.reactions(amounts, state.x, state.y));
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
          ...own,
          ...(errors && { errors }),
        },
      });
    }
  }

  private estimate(now: Instant, before: Instant | null, amounts: Amounts): Float32Array | undefined {
    const { estimation, site, system } = this.run;
    const { since } = this;
    if (!estimation?.covers(now.frame.time)) return undefined;
    const age = Math.max(0, now.frame.time - (since?.frame.time ?? this.began));
    const factors = factorsOf(site.model, system.actions, system.actions.map(amounts));
    return estimation.estimate({ ...now, before, since, age, factors });
  }

  private copyOf({ time, x }: State): Instant {
    const { system, discretisation } = this.run;
    const arrays = discretisation.arraysOf(system.equations.show(x).slice());
    const own = this.stressOf && { stress: this.stressOf(x) };
    return { frame: { time, kind: 'step', arrays: { ...arrays, ...own } }, x: x.slice() };
  }

  /** For each vertex, kPa. */
  private heldPressures(amounts: Amounts): Float64Array {
    const {
      nodal,
      discretisation: { space },
    } = this.run;
    const values = new Float64Array(space.size);
    for (const action of nodal.actions) {
      if (action.kind === 'prescribed') addSparse(values, amounts(action), action.vector);
    }
    return space.fields.pressure.part(values);
  }

  private sumReactions(reactions: Float64Array): number[] {
    const { supports, system } = this.run;
    const unbalanced = reactions.slice();
    for (const unknown of system.equations.drained) unbalanced[unknown] = 0;
    const lost = system.equations.pressures(unbalanced).reduce((sum, water) => sum + water, 0);
    this.waterImbalance = Math.max(this.waterImbalance, Math.abs(lost));
    return supports.map(({ unknowns, shares }) =>
      unknowns.reduce((sum, unknown, i) => sum + (shares?.[i] ?? 1) * reactions[unknown], 0),
    );
  }
}
