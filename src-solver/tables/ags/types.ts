/** What Oedo takes from an AGS file, in m, kN, kPa and days. A value that is missing or impossible is null. */

/** Something doubtful in the file, and what was done about it. */
export interface Flag {
  line: number;
  group: string;
  message: string;
}

export interface LoggedStratum {
  line: number;
  /** Depths below the ground. The strata of a hole start at 0, and neither overlap nor leave gaps. */
  top: number;
  base: number;
  description: string;
  legend: string;
  geology: string;
}

export interface Hole {
  name: string;
  line: number;
  type: string;
  easting: number | null;
  northing: number | null;
  level: number | null;
  strata: LoggedStratum[];
}

export interface Increment {
  line: number;
  /** The stresses at its start and end. */
  from: number | null;
  to: number | null;
  /** It starts at the greatest stress so far, and goes beyond it. */
  isFirstLoading: boolean;
  startVoidRatio: number | null;
  endVoidRatio: number | null;
  mv: number | null;
  /** The file gives no mv, so it was worked out from the void ratios. */
  isMvDerived: boolean;
  cvLogTime: number | null;
  cvRootTime: number | null;
}

export interface OedometerTest {
  /** Where it first appears, which also tells it from the others. */
  line: number;
  hole: string;
  depth: number | null;
  unitWeight: number | null;
  increments: Increment[];
}

export interface Site {
  fileName: string;
  edition: 3 | 4;
  encoding: string;
  /** The file does not say how it is encoded, and is not UTF-8. */
  encodingGuessed: boolean;
  project: { id: string; name: string; client: string };
  /** The number of data rows in each group, by its name in the file. */
  groups: Record<string, number>;
  /** What the file says that its codes stand for. */
  abbreviations: { of: 'geology' | 'legend'; code: string; meaning: string }[];
  holes: Hole[];
  tests: OedometerTest[];
  flags: Flag[];
}
