import { METHODS } from '../../src-solver/model/methods';
import type { ModelInput } from '../../src-solver/model/schema';
import type {
  CurvePoint,
  Frame,
  PassMesh,
  ResultHead,
  RunSummary,
  StagePosition,
} from '../../src-solver/results/types';
import type { Failure, FrameInfo, RunDetails, RunInfo, RunStatus } from '../api';
import { Refusal } from '../failure';
import { OEDO_VERSION } from '../version';
import { pack, unpack, type Packed } from './packing';
import type { Database } from './sqlite';

/** What a run has produced since it was last written. */
export interface RunOutput {
  /** The heads, curve and frames that were written before are to be dropped. */
  restarted: boolean;
  heads: ResultHead[];
  passes: PassMesh[];
  log: string[];
  curve: CurvePoint[];
  frames: Frame[];
  /** What became known late. Each list holds the keys to set in the curve's points, from the first. */
  revisions: Partial<CurvePoint>[][];
}

export function noOutput(): RunOutput {
  return { restarted: false, heads: [], passes: [], log: [], curve: [], frames: [], revisions: [] };
}

export type RunOutcome =
  | { status: 'done'; summary: RunSummary }
  | { status: 'failed'; failure: Failure; summary?: RunSummary }
  | { status: 'cancelled' | 'interrupted' };

type InfoRow = Omit<RunInfo, 'outOfDate' | 'missesAccuracy' | 'failure'> & {
  outOfDate: number;
  missesAccuracy: number | null;
  failure: string | null;
};
type FrameRow = Pick<FrameInfo, 'time' | 'kind'> & {
  stage: string | null;
  mesh: number | null;
  estimated: number;
};

const SELECT_INFO = `
  SELECT runs.id, scenario_id AS scenarioId, runs.name, status, created_at AS createdAt, seconds, failure,
    oedo_version AS oedoVersion, runs.model_hash AS modelHash,
    runs.model_hash <> scenarios.model_hash AS outOfDate, checked_run_id AS checkedRunId,
    CASE status WHEN 'done' THEN summary ->> 'finalSettlement' END AS finalSettlement,
    CASE status WHEN 'done' THEN summary ->> '$.errors.finalSettlement' END AS finalSettlementError,
    summary ->> 'estimatedError' > summary ->> 'accuracy' AS missesAccuracy,
    (SELECT count(*) FROM frames WHERE run_id = runs.id) AS frameCount
  FROM runs JOIN scenarios ON scenarios.id = scenario_id`;

function parseOrNull<T>(json: string | null | undefined): T | null {
  return json ? (JSON.parse(json) as T) : null;
}

function packedColumns(value: object): unknown[] {
  const { layout, checksum, data } = pack(value);
  return [layout, checksum, data];
}

/** The runs of a project and their results. */
export class RunStore {
  constructor(
    private readonly database: Database,
    private readonly readOnly: boolean,
  ) {}

  /** Adds a queued run, with its own copy of the scenario's model. */
  add(scenarioId: number): number {
    return this.database.transaction(() => {
      const { changes, lastInsertRowid } = this.database
        .prepare(
          `INSERT INTO runs (scenario_id, name, status, created_at, oedo_version, model_hash, model)
           SELECT id, '', 'queued', ?, ?, model_hash, model FROM scenarios WHERE id = ?`,
        )
        .run(new Date().toISOString(), OEDO_VERSION, scenarioId);
      if (!changes) throw new Refusal(`The project has no scenario ${scenarioId}.`);
      const id = Number(lastInsertRowid);
      this.rename(id, `Run ${id}`);
      return id;
    })();
  }

  /** Adds a queued run that checks another. It takes that run's hash, so the two go out of date together. */
  addCrossCheck(checkedRunId: number, model: ModelInput): number {
    const { scenarioId, name, modelHash } = this.info(checkedRunId);
    const { label } = METHODS[model.method?.formulation ?? 'taylor-hood'];
    const { lastInsertRowid } = this.database
      .prepare(
        `INSERT INTO runs (scenario_id, name, status, created_at, oedo_version, model_hash, model, checked_run_id)
         VALUES (?, ?, 'queued', ?, ?, ?, ?, ?)`,
      )
      .run(
        scenarioId,
        `${name} by ${label}`,
        new Date().toISOString(),
        OEDO_VERSION,
        modelHash,
        JSON.stringify(model),
        checkedRunId,
      );
    return Number(lastInsertRowid);
  }

  markRunning(id: number): void {
    this.database.prepare("UPDATE runs SET status = 'running' WHERE id = ?").run(id);
  }

  append(id: number, { restarted, heads, passes, log, curve, frames, revisions }: RunOutput): void {
    this.database.transaction(() => {
      if (restarted) {
        for (const table of ['heads', 'curve_points', 'frames'])
          this.database.prepare(`DELETE FROM ${table} WHERE run_id = ?`).run(id);
      }
      this.appendRows('heads', id, heads, packedColumns);
      this.appendRows('pass_meshes', id, passes, packedColumns);
      this.appendRows('log_lines', id, log, (line) => [line]);
      this.appendRows('curve_points', id, curve, (point) => [JSON.stringify(point)]);
      this.appendRows('frames', id, frames, ({ time, kind, ...rest }) => [
        time,
        kind,
        ...packedColumns(rest),
      ]);
      for (const changes of revisions) this.reviseCurve(id, changes);
    })();
  }

  finish(id: number, outcome: RunOutcome, seconds: number | null): void {
    const summary = 'summary' in outcome && outcome.summary ? JSON.stringify(outcome.summary) : null;
    const failure = outcome.status === 'failed' ? JSON.stringify(outcome.failure) : null;
    this.database
      .prepare('UPDATE runs SET status = ?, seconds = ?, summary = ?, failure = ? WHERE id = ?')
      .run(outcome.status, seconds, summary, failure, id);
  }

  /** For a file just opened: whoever was running these is gone, or would still hold the lock. */
  interruptUnfinished(): void {
    this.database
      .prepare("UPDATE runs SET status = 'interrupted' WHERE status IN ('queued', 'running')")
      .run();
  }

  rename(id: number, name: string): void {
    this.info(id);
    this.database.prepare('UPDATE runs SET name = ? WHERE id = ?').run(name, id);
  }

  delete(id: number): void {
    this.database.prepare('DELETE FROM runs WHERE id = ?').run(id);
  }

  list(): RunInfo[] {
    const rows = this.database.prepare<[], InfoRow>(`${SELECT_INFO} ORDER BY runs.id`).all();
    return rows.map((row) => this.toInfo(row));
  }

  info(id: number): RunInfo {
    const row = this.database.prepare<[number], InfoRow>(`${SELECT_INFO} WHERE runs.id = ?`).get(id);
    if (!row) throw new Refusal(`The project has no run ${id}.`);
    return this.toInfo(row);
  }

  model(id: number): ModelInput {
    this.info(id);
    return JSON.parse(this.texts('SELECT model FROM runs WHERE id = ?', id)[0]) as ModelInput;
  }

  details(id: number): RunDetails {
    const curve = this.texts('SELECT point FROM curve_points WHERE run_id = ? ORDER BY position', id);
    const [probes] = this.texts("SELECT layout -> 'probes' FROM heads WHERE run_id = ? AND position = 0", id);
    return {
      ...this.info(id),
      model: this.model(id),
      summary: parseOrNull<RunSummary>(this.texts('SELECT summary FROM runs WHERE id = ?', id)[0]),
      log: this.texts('SELECT line FROM log_lines WHERE run_id = ? ORDER BY position', id),
      curve: curve.map((point) => JSON.parse(point) as CurvePoint),
      probes: parseOrNull<ResultHead['probes']>(probes) ?? [],
      frames: this.frames(id),
    };
  }

  head(id: number, mesh = 0): ResultHead | null {
    return this.unpacked<ResultHead>('heads', id, mesh);
  }

  /** Tells a head from the one that takes its place when the run starts again, without reading its arrays. */
  headChecksum(id: number, mesh: number): number | undefined {
    return this.database
      .prepare<[number, number], number>('SELECT checksum FROM heads WHERE run_id = ? AND position = ?')
      .pluck()
      .get(id, mesh);
  }

  passMesh(id: number, index: number): PassMesh {
    const mesh = this.unpacked<PassMesh>('pass_meshes', id, index);
    if (!mesh) throw new Refusal(`Run ${id} has no pass ${index}.`);
    return mesh;
  }

  frames(id: number): FrameInfo[] {
    return this.database
      .prepare<[number], FrameRow>(
        `SELECT time, kind, layout -> '$.staging.stage' AS stage, layout ->> 'mesh' AS mesh,
           layout -> '$.arrays.errors' IS NOT NULL AS estimated
         FROM frames WHERE run_id = ? ORDER BY position`,
      )
      .all(id)
      .map(({ stage, mesh, estimated, ...frame }) => ({
        ...frame,
        ...(stage && { stage: JSON.parse(stage) as StagePosition }),
        ...(mesh !== null && { mesh }),
        ...(estimated === 1 && { estimated: true }),
      }));
  }

  frame(id: number, index: number): Frame {
    const row = this.database
      .prepare<[number, number], FrameInfo & Packed>(
        'SELECT time, kind, layout, checksum, data FROM frames WHERE run_id = ? AND position = ?',
      )
      .get(id, index);
    if (!row) throw new Refusal(`Run ${id} has no frame ${index}.`);
    return { time: row.time, kind: row.kind, ...unpack<Omit<Frame, 'time' | 'kind'>>(row) };
  }

  private unpacked<T>(table: 'heads' | 'pass_meshes', id: number, position: number): T | null {
    this.info(id);
    const row = this.database
      .prepare<[number, number], Packed>(
        `SELECT layout, checksum, data FROM ${table} WHERE run_id = ? AND position = ?`,
      )
      .get(id, position);
    return row ? unpack<T>(row) : null;
  }

  /** SQLite's json_patch would drop a key whose value is null. */
  private reviseCurve(id: number, changes: Partial<CurvePoint>[]): void {
    const update = this.database.prepare(
      'UPDATE curve_points SET point = json_set(point, ?, json(?)) WHERE run_id = ? AND position = ?',
    );
    changes.forEach((change, position) => {
      for (const [key, value] of Object.entries(change))
        update.run(`$.${key}`, JSON.stringify(value), id, position);
    });
  }

  private texts(query: string, id: number): string[] {
    return this.database.prepare<[number], string>(query).pluck().all(id);
  }

  private appendRows<T>(
    table: 'log_lines' | 'curve_points' | 'frames' | 'heads' | 'pass_meshes',
    id: number,
    items: T[],
    toColumns: (item: T) => unknown[],
  ): void {
    const last = this.database
      .prepare<[number], number | null>(`SELECT max(position) FROM ${table} WHERE run_id = ?`)
      .pluck()
      .get(id);
    let position = last ?? -1;
    let insert: ReturnType<Database['prepare']> | undefined;
    for (const item of items) {
      const row = [id, ++position, ...toColumns(item)];
      insert ??= this.database.prepare(`INSERT INTO ${table} VALUES (${row.map(() => '?').join()})`);
      insert.run(row);
    }
  }

  private toInfo(row: InfoRow): RunInfo {
    const abandoned = this.readOnly && (row.status === 'queued' || row.status === 'running');
    const status: RunStatus = abandoned ? 'interrupted' : row.status;
    return {
      ...row,
      status,
      outOfDate: row.outOfDate === 1,
      missesAccuracy: row.missesAccuracy === 1,
      failure: parseOrNull<Failure>(row.failure),
    };
  }
}
