import type { RunListener } from '../results/types';
import type { Discretisation } from './discretise';
import type { SolverChoice } from './linear-solver';
import type { Site } from './site';

/** A meshed model that is ready to solve, and where to tell of it. */
export interface Job {
  site: Site;
  discretisation: Discretisation;
  solver: SolverChoice;
  listener: RunListener;
  /** Asks for `Findings.indicators`, even if the listener hears neither frames nor passes. */
  wantsIndicators?: boolean;
  warn(warning: string): void;
}
