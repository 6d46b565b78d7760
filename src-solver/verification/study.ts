/** One computed figure beside its reference. `tolerance` is absolute, in the figure's own units. */
export interface Check {
  label: string;
  value: number;
  reference: number;
  tolerance: number;
  holds: boolean;
  /** Nobody claims that it is within its tolerance, so it is only shown, and `holds` whatever its value. */
  isUnjudged?: boolean;
  /** What another method gives. It is shown, and not judged. */
  beside?: { name: string; value: number };
  /** The errors behind an order of convergence, against the size of a cell or of a step. */
  convergence?: { against: 'cell' | 'step'; points: [size: number, error: number][] };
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

/** For a control, which shows that a measure can detect a fault: it holds only beyond the limit. */
export function checkAbove(label: string, value: number, limit: number): Check {
  return { label, value, reference: limit, tolerance: 0, holds: value > limit };
}

export function unjudged(made: Check): Check {
  return { ...made, holds: true, isUnjudged: true };
}

/** The order of convergence between the last two of some errors, which are kept for plotting. */
export function checkOrder(
  label: string,
  points: [size: number, error: number][],
  reference: number,
  tolerance: number,
  against: 'cell' | 'step' = 'cell',
): Check {
  const [[coarse, before], [fine, after]] = points.slice(-2);
  const order = Math.log(before / after) / Math.log(coarse / fine);
  return { ...check(label, order, reference, tolerance), convergence: { against, points } };
}
