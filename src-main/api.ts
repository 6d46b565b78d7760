/**
 * The contract between the renderer and whichever host runs the services. Types only.
 *
 * Arguments and results are plain data. Float64Array, Float32Array, Int32Array and Uint8Array may stand anywhere
 * in them, and cross the transport as binary.
 * Dates are ISO 8601 text. Quantities are in m, kN, kPa and days.
 */
import type { CadDrawing } from '../src-solver/model/cad/types';
import type { UnitSystem } from '../src-solver/figures/quantities';
import type { ReportFormat, ReportOptions } from '../src-solver/figures/report-options';
import type { Site } from '../src-solver/tables/ags/types';
import type { FormulationName } from '../src-solver/model/methods';
import type { Problem } from '../src-solver/model/problems';
import type { ModelInput } from '../src-solver/model/schema';
import type { FitProgress, FitResult } from '../src-solver/model/schema/back-analysis';
import type {
  CurvePoint,
  Frame,
  FrameKind,
  PassMesh,
  Progress,
  ResultHead,
  RunSummary,
  StagePosition,
} from '../src-solver/results/types';
import type { ParameterStudy } from '../src-solver/sampling/types';
import type { ImportCommand } from '../src-solver/tables/importers';
import type { FileOptions, Table, TableSource } from '../src-solver/tables/types';
import type { Check } from '../src-solver/verification/study';

export type { Check };

/** How a rejected call crosses the transport. `message` is fit to show; `problems` name fields of a model. */
export interface Failure {
  name: string;
  message: string;
  problems: Problem[];
}

export interface JobDetails {
  title: string;
  jobNumber: string;
  client: string;
  author: string;
  checker: string;
  notes: string;
}

export interface Scenario {
  id: number;
  name: string;
  /** Exactly as the user wrote it, so it may be incomplete or invalid. It is always a JSON object. */
  model: ModelInput;
}

/** `interrupted`: Oedo or the project was closed, or the process died, before the run ended. */
export type RunStatus = 'queued' | 'running' | 'done' | 'failed' | 'cancelled' | 'interrupted';

/** A line of the run list. */
export interface RunInfo {
  id: number;
  scenarioId: number;
  name: string;
  status: RunStatus;
  /** The scenario's model has changed since this run was started. */
  outOfDate: boolean;
  /** In a cross-check: the run that it checks, unless that has been deleted. */
  checkedRunId: number | null;
  createdAt: string;
  /** Time spent solving, s; null until the run ends. */
  seconds: number | null;
  oedoVersion: string;
  modelHash: string;
  frameCount: number;
  /** m; null unless the run is done. */
  finalSettlement: number | null;
  /** Its ±, m; null without an error bar. */
  finalSettlementError: number | null;
  /** Its estimated error is above the accuracy that was asked for. */
  missesAccuracy: boolean;
  /** Why the run failed. */
  failure: Failure | null;
}

export interface FrameInfo {
  time: number;
  kind: FrameKind;
  /** In a run with `staging`. */
  stage?: StagePosition;
  /** For `getRunHead`. Left out, the first. */
  mesh?: number;
  /** It has `arrays.errors`. */
  estimated?: true;
}

/** All of a run but its mesh and fields. While the run goes, it holds what has been announced so far. */
export interface RunDetails extends RunInfo {
  /** The model that produced the run. */
  model: ModelInput;
  /** Of a run that is done, or the part that a run reached before it broke down. NaN in it and in `curve` is null. */
  summary: RunSummary | null;
  log: string[];
  /** In a run with `staging`, the degrees of consolidation are filled in when it ends, as are the errors. */
  curve: CurvePoint[];
  /** The probes that `curve` follows, in its order; empty until the mesh is made. */
  probes: ResultHead['probes'];
  frames: FrameInfo[];
}

/**
 * The open project. Every change is written as it happens, so nothing is ever unsaved: an untitled project
 * lives in Oedo's own folder, and stays among the recent projects until it is saved or removed.
 */
export interface Project {
  /** Changes each time a project is opened, but not when it is saved. Ids are unique only within a project. */
  key: string;
  /** null while it is untitled. */
  path: string | null;
  /** For the title bar: the file's name, or the title of an untitled project. */
  name: string;
  /** The file cannot be written, so changes and runs are refused until it is saved elsewhere. */
  readOnly: boolean;
  details: JobDetails;
  /** At least one. */
  scenarios: Scenario[];
  /** Oldest first. */
  runs: RunInfo[];
}

export interface RecentProject {
  /** For `openProject` and `removeRecent`. Not worth showing if `untitled`. */
  path: string;
  name: string;
  untitled: boolean;
  /** The file is no longer there. */
  missing: boolean;
  usedAt: string;
  details: JobDetails;
  /** Of the last run that was done, m. */
  finalSettlement: number | null;
  /** A PNG or JPEG data URL. */
  thumbnail: string | null;
}

export interface Example {
  id: string;
  title: string;
  model: ModelInput;
}

export interface MeshPreview {
  head: ResultHead;
  unknowns: number;
  /** The predicted peak memory of a run, bytes. */
  memory: number;
  solver: 'direct' | 'iterative';
}

/** A field at one point, for each frame. A value is null where the point is off the mesh or its ground is absent. */
export interface FieldHistory {
  times: number[];
  values: (number | null)[];
}

export interface StudyInfo {
  name: string;
  title: string;
  /** Where its references come from. */
  source: string;
  /** It may take minutes. */
  long: boolean;
  hasQuickPart: boolean;
}

export interface StudyResult extends Pick<StudyInfo, 'name' | 'title' | 'source'> {
  holds: boolean;
  checks: Check[];
  /** Why the study could not be computed. */
  error: string | null;
}

/** In cases. Those that are `unsolved` are among those that are done. */
export interface StudyProgress {
  done: number;
  unsolved: number;
  total: number;
}

/** A scenario's latest parameter study. It is out of date unless `isSameStudy(study.model, scenario.model)`. */
export interface StoredStudy {
  study: ParameterStudy;
  createdAt: string;
  oedoVersion: string;
}

export interface FolderListing {
  path: string;
  /** null at the top of the file system. */
  parent: string | null;
  /** Joins `path` to a file's name. */
  separator: string;
  /** Folders first, then by name; hidden entries are left out. */
  entries: { name: string; path: string; folder: boolean }[];
}

export interface FileFilter {
  name: string;
  /** Without the dot. */
  extensions: string[];
}

export interface FileRequest {
  title: string;
  /** Where to start. */
  folder: string;
  /** The name to suggest when saving. */
  fileName?: string;
  filters: FileFilter[];
}

/**
 * Asks the user for a file; null means cancelled. Electron shows native dialogs. The browser host passes the
 * call to the renderer, which draws its own with `Api.listFolder`.
 */
export interface Dialogs {
  chooseOpenPath(request: FileRequest): Promise<string | null>;
  /** Asks before it returns the path of a file that exists, since the caller will replace that file. */
  chooseSavePath(request: FileRequest): Promise<string | null>;
}

/** What the window remembers between launches, such as the theme and the units. The renderer owns the keys. */
export type Settings = Record<string, string | number | boolean>;

/** What a run has added since its last event. Sent about ten times a second. */
export interface RunUpdate {
  runId: number;
  progress: Progress | null;
  /** Since the run left the queue, s. */
  elapsed: number;
  /** The run has begun again on a finer mesh: drop its heads, `curve` and `frames` before adding these. */
  restarted: boolean;
  /** These three add to the lists of `RunDetails`. A frame can be read once it is announced. */
  log: string[];
  curve: CurvePoint[];
  frames: FrameInfo[];
  /** Given when a mesh is made and `getRunHead` can be called. */
  probes: ResultHead['probes'] | null;
}

export type ApiEvent =
  /** A project was opened, saved or closed (null). Edits are not echoed. */
  | { type: 'project'; project: Project | null }
  /** The whole run list, when a run is added, removed or renamed, changes status or goes out of date. */
  | { type: 'runs'; runs: RunInfo[] }
  | { type: 'fit-progress'; progress: FitProgress }
  /** A parameter study began or solved a case; or, with null, it ended or was stopped. */
  | { type: 'parameter-study'; scenarioId: number; progress: StudyProgress | null }
  | ({ type: 'run-update' } & RunUpdate);

/** A workbook, one table, or a ParaView collection with its folder of frames. */
export type ExportFormat = 'xlsx' | 'csv' | 'pvd';

/** An item of Electron's menus. The page carries it out, as it does the matching shortcut. */
export type MenuCommand =
  | 'new'
  | 'open'
  | 'save'
  | 'save-as'
  | 'duplicate'
  | ImportCommand
  | `export-${ExportFormat | 'json'}`
  | 'details'
  | 'close'
  | 'undo'
  | 'redo'
  | 'run'
  | 'run-all'
  | 'cross-check'
  | 'cancel'
  | 'show-model'
  | 'show-results'
  | 'show-design'
  | 'show-study'
  | 'show-monitoring'
  | 'show-report'
  | 'switch-theme'
  | 'switch-units'
  | 'shortcuts'
  | 'verification'
  | 'about';

export type Emit = (event: ApiEvent) => void;

/** One project is open at a time. Opening another closes it and interrupts its runs. */
export interface Api {
  about(): Promise<{ version: string }>;
  getSettings(): Promise<Settings>;
  /** Merges the changes into the settings. */
  updateSettings(changes: Settings): Promise<Settings>;

  listExamples(): Promise<Example[]>;
  /** Latest first. */
  listRecent(): Promise<RecentProject[]>;
  /** Takes a project off the list. An untitled project has no other home, so it is deleted: ask first. */
  removeRecent(path: string): Promise<void>;
  /** The user's home folder if no path is given. */
  listFolder(path?: string): Promise<FolderListing>;
  /** Asks where to save an image or a table, and writes it there. Gives the path, or null if cancelled. */
  saveFile(fileName: string, content: Uint8Array | string): Promise<string | null>;
  /** Asks for a file to import, and gives its name and bytes; null if cancelled. */
  chooseFile(title: string, filters: FileFilter[]): Promise<{ name: string; content: Uint8Array } | null>;
  /** CSV, text in columns or XLSX as rows of cells, with what was guessed. `tables/contents.ts` reads the cells. */
  readTable(source: TableSource, options?: FileOptions): Promise<Table>;
  /** The lines and texts of a DXF file, by layer. `model/cad/section.ts` makes regions of them. */
  readDxf(source: { name: string; content: Uint8Array }): Promise<CadDrawing>;
  /** The holes, strata and oedometer tests of an AGS file. `tables/ags/plan.ts` makes boreholes and soils of them. */
  readAgs(name: string, content: Uint8Array, encoding?: string): Promise<Site>;

  listStudies(): Promise<StudyInfo[]>;
  /** Runs a verification study, or its quick part, in a worker. Gives null if it is cancelled or overtaken. */
  runStudy(name: string, quick: boolean): Promise<StudyResult | null>;
  cancelStudy(): Promise<void>;

  /** Back-analyses a model in a worker. Rejects with its `problems`; gives null if it is cancelled or overtaken. */
  fitReadings(model: ModelInput): Promise<FitResult | null>;
  cancelFit(): Promise<void>;

  getProject(): Promise<Project | null>;
  /** An untitled project with one scenario, which holds `model` or else an empty model. */
  newProject(model?: ModelInput): Promise<Project>;
  openExample(id: string): Promise<Project>;
  /** Opens a project, or a JSON model as an untitled one. With no path it asks; null if cancelled. */
  openProject(path?: string): Promise<Project | null>;
  /** Opens an untitled copy of a dropped file, for hosts that cannot tell its path. */
  openDroppedFile(fileName: string, content: Uint8Array): Promise<Project>;
  /** Asks for a path if the project is untitled or read-only; null if cancelled. */
  saveProject(): Promise<Project | null>;
  /** Asks for a path and carries on in a copy there, runs in progress included; null if cancelled. */
  saveProjectAs(): Promise<Project | null>;
  /** Carries on in an untitled copy. */
  duplicateProject(): Promise<Project>;
  closeProject(): Promise<void>;
  updateDetails(changes: Partial<JobDetails>): Promise<JobDetails>;
  /** A PNG or JPEG data URL of at most 1 MB. */
  setThumbnail(dataUrl: string): Promise<void>;

  addScenario(name: string, model: ModelInput): Promise<Scenario>;
  updateScenario(id: number, changes: { name?: string; model?: ModelInput }): Promise<Scenario>;
  /** Deletes its runs too. The last scenario cannot be deleted. */
  deleteScenario(id: number): Promise<void>;
  /** Meshes in a worker. Rejects with the model's `problems`; gives null if a later call overtook it. */
  previewMesh(model: ModelInput): Promise<MeshPreview | null>;

  /**
   * Solves the `study` of a scenario's stored model and stores it, in place of the scenario's last. Rejects with
   * `problems` if either is invalid; gives false if it is cancelled or overtaken.
   */
  runParameterStudy(scenarioId: number): Promise<boolean>;
  cancelParameterStudy(): Promise<void>;
  getParameterStudy(scenarioId: number): Promise<StoredStudy | null>;

  /** Queues a run of the scenario's stored model. Rejects with `problems` if the model is invalid. */
  startRun(scenarioId: number): Promise<RunInfo>;
  /**
   * Queues a run of another run's model by a second formulation, by default the most independent one. Rejects with
   * the reason if it cannot solve the model.
   */
  startCrossCheck(runId: number, formulation?: FormulationName): Promise<RunInfo>;
  /** Keeps what the run had produced. Does nothing to a run that has ended. */
  cancelRun(id: number): Promise<void>;
  renameRun(id: number, name: string): Promise<void>;
  deleteRun(id: number): Promise<void>;
  /**
   * Asks where to save a run that has ended, and writes it there; null if cancelled. `notices` say, as the files do,
   * if it is out of date, unfinished or short of its accuracy.
   */
  exportRun(
    runId: number,
    format: ExportFormat,
    units: UnitSystem,
  ): Promise<{ path: string; notices: string[] } | null>;
  /** The same for a scenario's model, as JSON. */
  exportModel(scenarioId: number): Promise<string | null>;
  getRun(id: number): Promise<RunDetails>;

  getReportOptions(): Promise<ReportOptions>;
  setReportOptions(options: ReportOptions): Promise<void>;
  /** The report of a run that has ended, by the project's options, as a whole HTML page. */
  previewReport(runId: number): Promise<string>;
  /** Asks where to save it. Gives the path, or null if cancelled. */
  saveReport(runId: number, format: ReportFormat): Promise<string | null>;

  /** null until that mesh is made. Only a run that remeshes has more than the first, which is 0. */
  getRunHead(id: number, mesh?: number): Promise<ResultHead | null>;
  /** `index` counts along `RunSummary.convergence`. */
  getPassMesh(id: number, index: number): Promise<PassMesh>;
  /** `index` counts along `RunDetails.frames`. */
  getFrame(runId: number, index: number): Promise<Frame>;
  /** `field` is a name from `results/fields.ts`; `point` is in the model's coordinates. */
  getHistory(runId: number, field: string, point: number[]): Promise<FieldHistory>;
  /** For isochrones and cut lines: for each of `frames`, the field at each of `points`. */
  sampleField(
    runId: number,
    field: string,
    points: number[][],
    frames: number[],
  ): Promise<(number | null)[][]>;
}

/** What a host gives `createServices`. */
export interface Host {
  paths: { worker: string; resources: string; userData: string };
  dialogs: Dialogs;
  emit: Emit;
}

/** What `createServices` returns. Hosts expose `api` alone, and await `close` before they exit. */
export interface Services {
  api: Api;
  close(): Promise<void>;
}
