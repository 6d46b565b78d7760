import type { ModelInput } from '../../src-solver/model/schema';
import type { FitProgress, FitResult } from '../../src-solver/model/schema/back-analysis';
import type {
  CurveErrors,
  CurvePoint,
  Degrees,
  Frame,
  PassMesh,
  Progress,
  ResultHead,
  RunSummary,
} from '../../src-solver/results/types';
import type { Failure, MeshPreview, StudyResult } from '../api';

/** A worker thread does one job and ends, which gives its WebAssembly memory back. */
export type Job =
  | { kind: 'pool' }
  | { kind: 'fit'; model: ModelInput }
  | { kind: 'solve' | 'preview'; model: unknown }
  | { kind: 'study'; name: string; quick: boolean };

/** `solved`, `previewed`, `studied`, `fitted` and `failed` are each a worker's last message. */
export type WorkerMessage =
  | { type: 'progress'; progress: Progress }
  | { type: 'log'; line: string }
  | { type: 'head'; head: ResultHead }
  | { type: 'frame'; frame: Frame }
  | { type: 'curve'; point: CurvePoint }
  | { type: 'degrees'; degrees: Degrees[] }
  | { type: 'errors'; errors: CurveErrors[] }
  | { type: 'restart' }
  | { type: 'pass'; mesh: PassMesh }
  | { type: 'solved'; summary: RunSummary }
  | { type: 'previewed'; preview: MeshPreview }
  | { type: 'studied'; result: StudyResult }
  | { type: 'fitting'; progress: FitProgress }
  | { type: 'fitted'; result: FitResult }
  | { type: 'failed'; failure: Failure; summary?: RunSummary };
