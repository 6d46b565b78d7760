/** One computed figure beside its reference. `tolerance` is absolute, in the figure's own units. */
export interface Check {
  label: string;
  value: number;
  reference: number;
  tolerance: number;
  holds: boolean;
}

export interface Study {
  /** What `oedo verify` takes. */
  name: string;
  title: string;
  /** Where the references come from. */
  source: string;
  run(): Check[];
}

export function check(label: string, value: number, reference: number, tolerance: number): Check {
  return { label, value, reference, tolerance, holds: Math.abs(value - reference) <= tolerance };
}
