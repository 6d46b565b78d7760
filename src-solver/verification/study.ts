/** One computed figure beside its reference. `tolerance` is absolute, in the figure's own units. */
export interface Check {
  label: string;
  value: number;
  reference: number;
  tolerance: number;
  holds: boolean;
  /** What another method gives. It is shown, and not judged. */
  beside?: { name: string; value: number };
}

export interface Study {
  /** What `oedo verify` takes. */
  name: string;
  title: string;
  /** Where the references come from. */
  source: string;
  run(): Check[];
  /** It takes minutes, so the tests leave all but its `quick` part to `oedo verify`. */
  long?: boolean;
  /** A few of the checks of a slow study, for the test suite. */
  quick?(): Check[];
}

export function check(label: string, value: number, reference: number, tolerance: number): Check {
  return { label, value, reference, tolerance, holds: Math.abs(value - reference) <= tolerance };
}
