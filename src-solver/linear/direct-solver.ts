/** The sparse direct solver for symmetric saddle-point matrices. docs/linear-solver.md describes the method. */
import { Engine, MAX_MEMORY_BYTES } from './engine';
import { LdlFactor, type Factor } from './factor';
import { MemoryLayout } from './memory-layout';
import type { Coordinates } from './ordering/dissection';
import type { Waiting } from './ordering/postpone';
import type { Pattern } from './pattern';
import { analyse } from './structure';
import { coreCount } from './threads';

export { SingularMatrixError, type Factor, type SolveReport } from './factor';

export interface SolverOptions {
  /** The expected sign of each unknown's pivot: +1 for a displacement, -1 for a pressure. */
  signs: Int8Array;
  /** `dimension` coordinates for each unknown, a hint for the ordering. */
  positions?: Float64Array;
  dimension?: number;
  /**
   * 1 for each unknown that is alone in its row and column in every matrix to be factorised, as a held
   * displacement is. Leaving these out saves a sixth or more of the work in 3D.
   */
  loose?: Uint8Array;
  /** For unknowns whose diagonal may be zero, and that the ordering would not otherwise fill in. */
  waiting?: Waiting;
  /** The caller's thread included. By default the cores, when the problem is big enough to gain. */
  threads?: number;
}

export interface SolverPlan {
  factorEntries: number;
  /** For one factorisation. */
  flops: number;
  /** For each factor that is alive, with its copy of the matrix. */
  factorBytes: number;
  /** Needed once, however many factors are alive. */
  workBytes: number;
  /** Whether the work space and one factor fit in WebAssembly's 4 GiB. */
  fits: boolean;
}

/** With less of the factor than this to itself, a thread costs more to start and wake than it saves. */
const ENTRIES_PER_THREAD = 500_000;
const MAX_DEFAULT_THREADS = 16;

export class DirectSolver {
  readonly plan: SolverPlan;
  private readonly order: Int32Array;
  private readonly entryCount: number;
  private readonly threadCount: number;
  private readonly layout: MemoryLayout;
  private engine: Engine | undefined;
  private disposed = false;

  /** Orders the unknowns and plans the factor. Memory and threads wait for the first factorisation. */
  constructor(pattern: Pattern, options: SolverOptions) {
    const { signs, loose } = options;
    checkPattern(pattern);
    if (signs.length !== pattern.size)
      throw new RangeError(`There must be ${pattern.size} signs, one for each unknown.`);
    if (loose && loose.length !== pattern.size)
      throw new RangeError(`Each of the ${pattern.size} unknowns must be marked as loose or not.`);
    const structure = analyse(
      pattern,
      signs,
      coordinatesFrom(options, pattern.size),
      loose?.slice(),
      options.waiting,
    );
    const { panels, supernodes } = structure;

    const factorEntries = panels.firstEntry[panels.count];
    const worthwhile = Math.min(coreCount(), MAX_DEFAULT_THREADS, factorEntries / ENTRIES_PER_THREAD);
    this.threadCount = Math.max(1, Math.floor(options.threads ?? worthwhile));
    this.order = supernodes.order;
    this.entryCount = pattern.start[pattern.size];
    this.layout = new MemoryLayout(structure, this.threadCount);
    const { factorBytes, workBytes } = this.layout;
    const flops = panels.flops.reduce((sum, panelFlops) => sum + panelFlops, 0);
    this.plan = {
      factorEntries,
      flops,
      factorBytes,
      workBytes,
      fits: factorBytes + workBytes <= MAX_MEMORY_BYTES,
    };
  }

  /** Copies and factorises the values. Throws SingularMatrixError if the matrix is singular to rounding. */
  factorise(values: Float64Array): Factor {
    return this.makeFactor(values, true);
  }

  /** For a preconditioner, which may be nearly singular since an iteration checks the answer. */
  factoriseUnchecked(values: Float64Array): Factor {
    return this.makeFactor(values, false);
  }

  private makeFactor(values: Float64Array, checked: boolean): Factor {
    if (this.disposed) throw new Error('This solver has been disposed.');
    if (values.length !== this.entryCount) {
      throw new RangeError(
        `The pattern has ${this.entryCount} entries, but there are ${values.length} values.`,
      );
    }
    if (!this.plan.fits) {
      const needed = ((this.plan.factorBytes + this.plan.workBytes) / 2 ** 30).toFixed(1);
      throw new RangeError(`The factor needs ${needed} GiB of memory, and the solver can address 4 GiB.`);
    }
    this.engine ??= new Engine(this.layout, this.threadCount);
    return new LdlFactor(() => this.engine, this.order, values, checked);
  }

  /** Ends the threads and releases every factor. */
  dispose(): void {
    this.engine?.stop();
    this.engine = undefined;
    this.disposed = true;
  }
}

/** The kernels trust their indices, so a malformed pattern has to be caught here. */
function checkPattern({ size, start, rows }: Pattern): void {
  for (let column = 0; column < size; column++) {
    const end = start[column + 1];
    let valid = end > start[column] && rows[start[column]] === column && rows[end - 1] < size;
    for (let entry = start[column] + 1; valid && entry < end; entry++) valid = rows[entry] > rows[entry - 1];
    if (!valid)
      throw new RangeError(
        `The rows of column ${column} must ascend from the diagonal and stay below ${size}.`,
      );
  }
}

function coordinatesFrom({ positions, dimension }: SolverOptions, size: number): Coordinates {
  if (!positions || size === 0) return { values: new Float64Array(0), dimension: 0 };
  const perUnknown = dimension ?? Math.round(positions.length / size);
  if (positions.length !== perUnknown * size) {
    throw new RangeError(`There must be ${perUnknown} coordinates for each of the ${size} unknowns.`);
  }
  return { values: positions, dimension: perUnknown };
}
