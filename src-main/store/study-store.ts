import type { ParameterStudy } from '../../src-solver/sampling/types';
import type { StoredStudy } from '../api';
import { OEDO_VERSION } from '../version';
import { pack, unpack, type Packed } from './packing';
import type { Database } from './sqlite';

/** The latest parameter study of each scenario. */
export class StudyStore {
  constructor(private readonly database: Database) {}

  put(scenarioId: number, study: ParameterStudy): void {
    const { layout, checksum, data } = pack(study);
    this.database
      .prepare(
        `INSERT OR REPLACE INTO parameter_studies (scenario_id, created_at, oedo_version, layout, checksum, data)
         VALUES (?, ?, ?, ?, ?, ?)`,
      )
      .run(scenarioId, new Date().toISOString(), OEDO_VERSION, layout, checksum, data);
  }

  get(scenarioId: number): StoredStudy | null {
    const row = this.database
      .prepare<[number], Packed & Omit<StoredStudy, 'study'>>(
        `SELECT created_at AS createdAt, oedo_version AS oedoVersion, layout, checksum, data
         FROM parameter_studies WHERE scenario_id = ?`,
      )
      .get(scenarioId);
    return row ? { createdAt: row.createdAt, oedoVersion: row.oedoVersion, study: unpack(row) } : null;
  }
}
