import { setImmediate } from 'node:timers/promises';
import { availableFields } from '../../src-solver/results/fields';
import { ResultReader } from '../../src-solver/results/reader';
import type { FieldHistory } from '../api';
import { Refusal } from '../failure';
import type { RunStore } from '../store/run-store';

/** Reads fields at points of stored runs. It holds one frame at a time, and lets other calls in between. */
export class Sampler {
  private latest: { key: string; reader: ResultReader } | null = null;

  constructor(private readonly runs: () => RunStore) {}

  async sample(
    runId: number,
    field: string,
    points: number[][],
    frames: number[],
  ): Promise<(number | null)[][]> {
    if (!frames.length) return [];
    let reader = this.reader(runId, this.runs().frames(runId).at(frames[0])?.mesh);
    const fields = availableFields(reader.head);
    const name = fields.find((candidate) => candidate === field);
    if (!name) throw new Refusal(`This run has no field "${field}". It has ${fields.join(', ')}.`);
    const { dimension } = reader.head.mesh;
    if (points.some((point) => point.length !== dimension)) {
      throw new Refusal(`A point in this run has ${dimension} coordinates.`);
    }
    let locations = points.map((point) => reader.locate(point));
    const values: (number | null)[][] = [];
    for (const index of frames) {
      const frame = this.runs().frame(runId, index);
      const own = this.reader(runId, frame.mesh);
      if (own !== reader) {
        reader = own;
        locations = points.map((point) => own.locate(point));
      }
      const row = locations.map((location) => (location ? own.valueIn(frame, name, location) : NaN));
      values.push(row.map((value) => (Number.isNaN(value) ? null : value)));
      await setImmediate();
    }
    return values;
  }

  async history(runId: number, field: string, point: number[]): Promise<FieldHistory> {
    this.runs().info(runId);
    const frames = this.runs().frames(runId);
    const values = await this.sample(runId, field, [point], [...frames.keys()]);
    return { times: frames.map((frame) => frame.time), values: values.flat() };
  }

  private reader(runId: number, mesh = 0): ResultReader {
    const key = [runId, mesh, this.runs().headChecksum(runId, mesh)].join();
    if (this.latest?.key !== key) {
      const head = this.runs().head(runId, mesh);
      if (!head) throw new Refusal(`Run ${runId} has no results.`);
      this.latest = { key, reader: new ResultReader(head) };
    }
    return this.latest.reader;
  }
}
