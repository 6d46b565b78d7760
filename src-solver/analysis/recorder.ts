import { SingularMatrixError } from '../linear/direct-solver';
import { availableFields } from '../results/fields';
import type { Location } from '../results/locator';
import { ResultReader } from '../results/reader';
import type { CurvePoint, FieldValues, Frame, FrameKind, RunListener, RunSummary } from '../results/types';
import { AnalysisError } from '../model/problems';
import { formatNumber, quote } from '../model/wording';
import type { Support } from './conditions';
import type { Consolidation } from './degree';
import type { Discretisation } from './discretise';
import { largestSettlement, type Gauges } from './gauges';
import type { Follower } from './march';
import type { Reading } from './schedule';
import type { Site } from './site';
import { addScaled, type State } from './stepper';
import { amountsAt, type Amounts, type System } from './system';

export interface Recording {
  site: Site;
  discretisation: Discretisation;
  system: System;
  supports: Support[];
  gauges: Gauges;
  consolidation: Consolidation;
  readings: Reading[];
  /** Whether to find the undrained response to every jump, or only where an output needs it. */
  everyJump: boolean;
  listener: RunListener;
  warn(warning: string): void;
}

/** Follows the time steps, and takes from them the frames, the curves and the values at the outputs. */
export class Recorder implements Follower {
  readonly curve: CurvePoint[] = [];
  readonly outputs: CurvePoint[] = [];
  readonly probes: FieldValues<number[]>[];
  /** One list for each support. */
  readonly reactions: number[][];
  largestPressure: RunSummary['largestExcessPorePressure'];
  /** The most water that rounding has lost or made by any output, m³. */
  waterImbalance = 0;

  private readonly reader: ResultReader;
  private readonly locations: Location[];
  private readonly outputTimes: Set<number>;
  private readonly jumpTimes: Set<number>;
  private readonly supported: Set<number>;
  private nextReading = 0;

  constructor(private readonly run: Recording) {
    const { site, discretisation, system, supports, gauges } = run;
    this.reader = new ResultReader(discretisation.head);
    this.locations = site.probes.map(({ name, at }) => {
      const location = this.reader.locate(at);
      if (!location) throw new AnalysisError(`The probe ${quote(name)} is not on the mesh.`);
      return location;
    });
    this.probes = site.probes.map(() => ({ settlement: [], ux: [], excessPorePressure: [] }));
    this.reactions = supports.map(() => []);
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
    const frameAt = kind === 'undrained' ? this.withDrainedFaces(frame, amounts) : () => frame;

    const point: CurvePoint = {
      time,
      probes: this.locations.map((location) => ({
        settlement: this.reader.valueIn(frame, 'settlement', location),
        ux: this.reader.valueIn(frame, 'ux', location),
        excessPorePressure: this.reader.valueIn(frameAt(location), 'excessPorePressure', location),
      })),
      largestSettlement: largestSettlement(gauges.settlements(x)),
      ...consolidation.degrees(x, amounts),
    };
    this.curve.push(point);
    const { value, at } = gauges.largestPressure(x);
    if (Math.abs(value) > Math.abs(this.largestPressure.value)) this.largestPressure = { value, time, at };

    if (output) {
      this.outputs.push(point);
      this.locations.forEach((location, i) => {
        for (const field of availableFields(this.reader.head)) {
          const source = field.endsWith('PorePressure') ? frameAt(location) : frame;
          (this.probes[i][field] ??= []).push(this.reader.valueIn(source, field, location) + 0);
        }
      });
      this.recordReactions(system.reactions(amounts, x, y));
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

  /** In the undrained instant the pressure is full right up to a drained face. A probe on the face reads the face's own. */
  private withDrainedFaces(frame: Frame, amounts: Amounts): (location: Location) => Frame {
    const { system } = this.run;
    const { pressure } = system.space.fields;
    const onFaces: Frame = {
      ...frame,
      arrays: { ...frame.arrays, excessPorePressure: pressure.part(system.prescribedValues(amounts)) },
    };
    return ({ cell, barycentric }) =>
      barycentric.every(
        (share, corner) => share < 1e-6 || this.supported.has(pressure.unknown(pressure.node(cell, corner))),
      )
        ? onFaces
        : frame;
  }

  private recordReactions(reactions: Float64Array): void {
    const { supports, system } = this.run;
    supports.forEach(({ unknowns }, i) =>
      this.reactions[i].push(unknowns.reduce((sum, unknown) => sum + reactions[unknown], 0)),
    );
    const { pressure } = system.space.fields;
    const lost = pressure
      .part(reactions)
      .reduce((sum, water, node) => (this.supported.has(pressure.unknown(node)) ? sum : sum + water), 0);
    this.waterImbalance = Math.max(this.waterImbalance, Math.abs(lost));
  }
}
