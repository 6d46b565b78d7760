import { cellErrors } from '../../src-solver/results/cell-errors';
import type { EstimatorInfo, Frame } from '../../src-solver/results/types';
import { rangeOf } from '../../src-solver/figures/contours/bands';
import { errorBands, errorEdges, errorLegend, errorLevels } from '../viewer/error-scale';
import type { ContourSource } from './field-colours.svelte';

export const WHOLE_ERROR = 'Estimated error';

/** A frame's estimated errors, one colour to a cell. */
export class ErrorColours {
  constructor(
    private readonly source: Pick<ContourSource, 'frame' | 'errorFrames' | 'display'>,
    private readonly estimator: EstimatorInfo,
  ) {}

  /** Undefined for the whole, which also stands in for a term of another run's estimator. */
  readonly term = $derived.by(() =>
    this.estimator.terms.find(({ name }) => name === this.source.display.error?.term),
  );
  readonly label = $derived(this.term ? `Error: ${this.term.label}` : WHOLE_ERROR);
  /** Per cent, for each cell. Null in a frame that has no estimate. */
  readonly errors = $derived.by(() => this.errorsIn(this.source.frame));

  private readonly largestEver = $derived.by(() => {
    const { display, errorFrames } = this.source;
    const frames = display.range === 'run' ? errorFrames : [];
    return Math.max(0, ...frames.map((frame) => rangeOf(this.errorsIn(frame) ?? [])[1]));
  });
  private readonly edges = $derived(errorEdges(Math.max(this.largestEver, rangeOf(this.errors ?? [])[1])));
  /** For each cell, in the units of `bands`. */
  readonly levels = $derived(this.errors && errorLevels(this.errors, this.edges));
  readonly bands = $derived.by(() => {
    const { colourMap } = this.source.display;
    return errorBands(colourMap === 'auto' ? 'earth' : colourMap);
  });
  readonly legend = $derived(errorLegend(`${this.label} (%)`, this.edges, this.bands, this.errors));

  private errorsIn(frame: Frame): Float32Array | null {
    return cellErrors(this.estimator, frame, this.term?.name ?? null)?.map((error) => 100 * error) ?? null;
  }
}
