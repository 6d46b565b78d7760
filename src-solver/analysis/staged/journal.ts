/** Takes from each step its curve point and frame, and the values at the outputs and at the stages' ends. */
import {
  SOIL_RECORD,
  type CurvePoint,
  type FieldValues,
  type Frame,
  type FrameKind,
  type RunSummary,
  type StagePosition,
} from '../../results/types';
import { ELASTIC, STATE_SIZE } from '../../soil/law';
import { estimationFor, factorsOf, Snapshots, type Estimation } from '../estimation';
import { largestSettlement, type Gauges } from '../gauges';
import type { Job } from '../job';
import { ProbeSet, type DrainedFaces } from '../probe-set';
import type { Output } from '../summary';
import type { Stepper } from './stepper';

export interface Entry extends Output {
  /** m³, and kPa. */
  volumeLost: number;
  waterOut: number;
  largestPressure: number;
}

/** After each so many frames, only half as many of the steps are kept. */
const FRAMES_PER_STRIDE = 25;

export class Journal {
  readonly curve: CurvePoint[] = [];
  readonly outputs: Entry[] = [];
  largestPressure: RunSummary['largestExcessPorePressure'];
  readonly estimation: Estimation | null;
  private readonly snapshots: Snapshots;
  private readonly probes: ProbeSet;
  /** The last state. It waits, since an output is the last of the states at its time. */
  private last?: { frame: Frame; faces?: DrainedFaces; entry: Omit<Entry, 'probes'>; keep: boolean };
  private frames = 0;
  private skipped = 0;

  constructor(
    private readonly job: Job,
    private readonly stepper: Stepper,
    private readonly gauges: Gauges,
  ) {
    this.probes = new ProbeSet(job.discretisation.head);
    this.estimation = estimationFor(job);
    this.snapshots = new Snapshots(job.site.timeline.jumps);
    this.largestPressure = { value: 0, time: 0, at: gauges.nodePoint(0) };
  }

  record(time: number, stage: StagePosition): void {
    const { body, books, loading, mode } = this.stepper;
    const { pressure } = body.discretisation.space.fields;
    const kind: FrameKind = !this.last ? 'initial' : mode === 'undrained' ? 'undrained' : 'step';
    this.release(time !== this.last?.frame.time);

    const frame = this.frameOf(time, kind, stage);
    if (this.estimation) this.takeSnapshot(frame);
    const held = body.layout.heldIn('consolidation');
    const faces =
      mode === 'undrained'
        ? {
            pressures: pressure.part(loading.prescribed),
            holds: (vertex: number) => held[pressure.unknown(vertex)] === 1,
          }
        : undefined;
    const reactions = body.layout.conditions.supports.map(({ quantity, unknowns }) =>
      unknowns.reduce(
        (sum, unknown) => sum + (quantity === 'waterOut' ? books.drained : books.reactions)[unknown],
        0,
      ),
    );
    const point: CurvePoint = {
      time,
      stage,
      probes: this.probes.forCurve(frame, faces),
      loads: loading.loads,
      reactions,
      largestSettlement: largestSettlement(this.gauges.settlements(body.x)),
      degreeBySettlement: null,
      degreeByPressure: null,
    };
    const { value, at } = this.gauges.largestPressure(body.x);
    if (Math.abs(value) > Math.abs(this.largestPressure.value)) this.largestPressure = { value, time, at };
    this.curve.push(point);
    this.job.listener.curve?.(point);
    const { volumeLost, waterOut } = books;
    this.last = {
      frame,
      faces,
      entry: { point, reactions, volumeLost, waterOut, largestPressure: value },
      keep: kind === 'initial',
    };
  }

  /** The last state in full. Its frame is then sure to be kept. */
  mark(): Entry {
    if (!this.last) throw new Error('Nothing has been recorded.');
    const { frame, faces, entry } = this.last;
    this.last.keep = true;
    const probes: FieldValues<number>[] = this.probes.everything(frame, faces);
    return { ...entry, probes };
  }

  /** `complete` says that nothing more was to happen at the last time. */
  close(complete: boolean): void {
    this.mark();
    this.release(complete);
  }

  private release(endsItsTime: boolean): void {
    if (!this.last) return;
    const { frame } = this.last;
    let isEstimated = this.last.keep && frame.kind !== 'initial';
    if (endsItsTime && this.job.site.model.time.outputs.includes(frame.time)) {
      this.outputs.push(this.mark());
      if (frame.kind === 'step') frame.kind = 'output';
      isEstimated ||= Boolean(this.estimation?.covers(frame.time));
    }
    if (isEstimated && this.snapshots.last)
      frame.arrays.errors = this.estimation?.estimate(this.snapshots.last);
    if (!this.last.keep && ++this.skipped < 2 ** Math.floor(this.frames / FRAMES_PER_STRIDE)) return;
    this.frames += this.last.keep ? 0 : 1;
    this.skipped = 0;
    this.job.listener.frame?.(frame);
  }

  private takeSnapshot(frame: Frame): void {
    const { body, loading, mode } = this.stepper;
    const { conditions, cellDrains, drains } = body.layout;
    const { offset } = body.discretisation.space.fields.pressure;
    const vertices = drains
      .flatMap((works) =>
        works ? [...works.underVacuum, ...works.pipes.flatMap(({ from, to }) => [from, to])] : [],
      )
      .map((unknown) => unknown - offset);
    const factors = factorsOf(this.job.site.model, conditions.actions, loading.factors);
    this.snapshots.add(
      { frame, x: body.x.slice(), factors, drains: { cells: cellDrains, vertices } },
      mode === 'drained',
    );
  }

  private frameOf(time: number, kind: FrameKind, stage: StagePosition): Frame {
    const { body, mode } = this.stepper;
    const { layout, points, discretisation } = body;
    const { displacement, excessPorePressure } = discretisation.arraysOf(body.x);
    const { width } = points;
    const size = 2 * width + SOIL_RECORD.length;
    const soil = new Float32Array(points.count * size);
    const condition = { yielding: ELASTIC, mobilised: 0, preconsolidation: 0 };
    for (let point = 0; point < points.count; point++) {
      const { state, law, material } =
        layout.regions[discretisation.ground.mesh.cellRegion[points.cellOf(point)]];
      if (state === 'absent') continue;
      const first = point * size;
      for (let c = 0; c < width; c++) {
        soil[first + c] = points.state[point * STATE_SIZE + c];
        soil[first + width + c] = points.strain[point * width + c];
      }
      law.describe(points.state, point * STATE_SIZE, condition);
      const rest = first + 2 * width;
      soil[rest] = condition.yielding;
      soil[rest + 1] = condition.mobilised;
      soil[rest + 2] = condition.preconsolidation;
      soil[rest + 3] = material.e0 ? material.e0 - (1 + material.e0) * points.volumetricStrain(point) : 0;
    }
    if (mode !== 'consolidation') body.findFlow(body.x);
    return {
      time,
      kind,
      staging: {
        stage,
        regions: layout.regions.map(({ state }) => state),
        waterLevel: layout.configuration.waterLevel,
      },
      arrays: {
        displacement: displacement.slice(),
        excessPorePressure: excessPorePressure.slice(),
        soil: points.forResults(soil, 2 * width),
        flux: Float32Array.from(body.flux),
      },
    };
  }
}
