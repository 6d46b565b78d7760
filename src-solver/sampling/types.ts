import type { ParameterKind } from '../model/parameter-table';
import type { ModelInput } from '../model/schema';
import type { StudyMethod } from '../model/schema/study';
import type { ProbeErrors } from '../results/types';

export const PROBE_FIELDS = ['settlement', 'ux', 'excessPorePressure'] as const;
export type ProbeField = (typeof PROBE_FIELDS)[number];

export interface StudiedParameter {
  path: string;
  label: string;
  kind: ParameterKind;
  /** The model's own, in base units. */
  value: number;
}

export interface PlannedCase {
  /** In a `low` or `high` case one parameter is at an end of its range, or at its P10 or P90. They make the tornado. */
  role: 'base' | 'low' | 'high' | 'grid' | 'sample';
  /** Which that is, by its place in the list. */
  parameter?: number;
  /** One for each parameter, in base units. */
  values: number[];
}

/** The cases of a study before they are solved. The first is the base case. */
export interface StudyPlan {
  /** As written, with its `study`. */
  model: ModelInput;
  method: StudyMethod;
  parameters: StudiedParameter[];
  /** When every case reports, days. */
  times: number[];
  cases: PlannedCase[];
  warnings: string[];
}

/** Final settlement, m, and times, days; at each probe a value for each of the study's times. Null where there is none. */
export interface Outcomes {
  finalSettlement: number | null;
  t50: number | null;
  t90: number | null;
  probes: Record<string, ProbeErrors<(number | null)[]>>;
}

/** `breakdown`: the ground failed, or a step would not converge. `missing`: no sound result file was gathered. */
export type CaseStatus = 'solved' | 'breakdown' | 'invalid' | 'failed' | 'missing';

export interface CaseFindings extends Outcomes {
  status: CaseStatus;
  /** Why it is not solved. */
  reason: string | null;
  /** When its run ended, days, and the degree of consolidation by settlement then. */
  end: number | null;
  degree: number | null;
  estimatedError: number | null;
  missesAccuracy: boolean;
  warnings: string[];
  /** The ± of the base case's outcomes. */
  errors?: Outcomes;
}

export type StudyCase = PlannedCase & CaseFindings;

/** All that is stored of a study. Every table and chart is worked out from it. */
export interface ParameterStudy extends StudyPlan {
  cases: StudyCase[];
}
