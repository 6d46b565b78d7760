import type { Model } from '../../src-solver/model/schema';
import { availableFields, fieldLabel, FIELDS, type FieldName } from '../../src-solver/results/fields';
import type { Location } from '../../src-solver/results/locator';
import { isPresent } from '../../src-solver/results/records';
import type { Surface } from '../../src-solver/results/surface';
import type { Breakdown, Frame, ResultHead } from '../../src-solver/results/types';
import { formatNumber } from '../../src-solver/figures/format';
import type { Quantities } from '../../src-solver/figures/quantities';
import { bandsOver, overflow, rangeOf, sizeOf, type Range } from '../../src-solver/figures/contours/bands';
import type { Camera } from '../viewer/camera.svelte';
import { automaticMagnification } from '../../src-solver/figures/contours/deformation';
import { legendOf } from '../../src-solver/figures/contours/legend';
import type { DisplayState } from './display.svelte';
import { fieldKind } from '../../src-solver/figures/field-kind';
import { ErrorColours } from './error-colours.svelte';
import { noiseFloor, ROUNDING, yardstickOf } from '../../src-solver/figures/contours/field-scale';
import type { DrawnMesh, Still } from './run-reader';

/** The points at which a field is known: a section's `Surface`, or a `Volume`. */
type Sampled = Pick<Surface, 'head' | 'points' | 'pointRegion' | 'values'>;

export interface ContourSource<S extends Sampled = Sampled> {
  /** That of `frame`, and its surface. */
  mesh: DrawnMesh;
  surface: S;
  model: Model | null;
  frame: Frame;
  /** These set the scales that hold through the run. They may be on other meshes. */
  keyStills: Still[];
  errorFrames: Frame[];
  quantities: Quantities;
  display: DisplayState;
  breakdown?: Breakdown;
}

const ERROR_NOTE = 'Shows where the error lies, and is not the ± of a settlement';

function extentOf({ mesh: { nodes, dimension } }: ResultHead): number[] {
  const extent = new Array<number>(dimension).fill(0);
  for (let i = 0; i < nodes.length; i++) extent[i % dimension] = Math.max(extent[i % dimension], nodes[i]);
  return extent;
}

function largestMovement(frame: Frame): number {
  return sizeOf(rangeOf(frame.arrays.displacement));
}

/**
 * A frame's values, bands and legend, in 2D or 3D. Each part is worked out again only when what it rests on changes.
 */
export abstract class FieldColours<S extends Sampled = Sampled> {
  /** `source` must read its state through getters. */
  constructor(readonly source: ContourSource<S>) {}

  abstract readonly camera: Camera;
  /** Flags the points that are out of the picture, and so of its scale. */
  protected abstract readonly unseen: Uint8Array | undefined;

  readonly head = $derived.by(() => this.source.surface.head);
  readonly reader = $derived.by(() => this.source.mesh.reader);
  readonly extent = $derived(extentOf(this.head));
  readonly field: FieldName = $derived.by(() => {
    const { field } = this.source.display;
    return availableFields(this.head).includes(field) ? field : 'settlement';
  });
  readonly kind = $derived(fieldKind(this.field));
  /** Set while the estimated error is drawn in place of the field. */
  readonly estimate = $derived.by(() => {
    const { estimator } = this.head;
    return estimator && this.source.display.error ? new ErrorColours(this.source, estimator) : null;
  });
  readonly label = $derived(this.estimate?.label ?? fieldLabel(this.field, this.head.mesh.dimension));
  readonly title = $derived.by(() =>
    this.source.quantities.heading(this.label, this.estimate ? 'percent' : this.kind),
  );
  /** Display units to a base unit. Values, ranges and bands are all in display units. */
  private readonly factor = $derived.by(() => this.source.quantities.toDisplay(1, this.kind));

  readonly values = $derived.by(() => this.valuesOf(this.source, this.field));
  private readonly frameRange = $derived.by(() => rangeOf(this.values, this.skippedOn(this.source.mesh)));
  private readonly fullRange = $derived.by(() => this.spanned(rangeOf(this.values, this.unseen)));
  /** Flow at a drained face is infinite in the instant after a sudden load. */
  private readonly scaleFrames = $derived.by(() =>
    this.source.keyStills.filter(
      ({ frame }) => frame.kind !== 'undrained' || FIELDS[this.field].group !== 'Flow',
    ),
  );
  private readonly keyRanges = $derived(this.scaleFrames.flatMap((still) => this.rangeIn(still, this.field)));
  private readonly yardstick = $derived(yardstickOf(this.field, this.head.mesh.dimension));
  private readonly largestNow = $derived.by(() =>
    sizeOf(this.yardstick === this.field ? this.frameRange : this.rangeIn(this.source, this.yardstick)),
  );
  private readonly largestEver = $derived(
    Math.max(0, ...this.scaleFrames.map((still) => sizeOf(this.rangeIn(still, this.yardstick)))),
  );
  private readonly automaticBands = $derived.by(() => {
    const { display } = this.source;
    const wholeRun = display.range === 'run' && this.scaleFrames.length > 0;
    const range = this.spanned(rangeOf([...this.frameRange, ...(wholeRun ? this.keyRanges : [])]));
    const noise = noiseFloor(wholeRun ? this.largestEver : this.largestNow, this.largestEver);
    return bandsOver(range, { count: display.bandCount, map: display.colourMap, noise });
  });
  /** The user's own ends of the scale. */
  readonly limits = $derived.by(() =>
    this.estimate
      ? undefined
      : (this.source.display.limits[this.field]?.map((limit) => limit * this.factor) as Range | undefined),
  );
  readonly bands = $derived.by(() => {
    if (this.estimate) return this.estimate.bands;
    const { bandCount: count, colourMap: map } = this.source.display;
    return this.limits ? bandsOver(this.limits, { count, map, exact: true }) : this.automaticBands;
  });
  readonly legend = $derived.by(
    () =>
      this.estimate?.legend ??
      legendOf(this.title, this.bands, this.fullRange.map((value) => this.withoutRounding(value)) as Range),
  );

  private readonly keyMovement = $derived.by(() =>
    Math.max(0, ...this.source.keyStills.map(({ frame }) => largestMovement(frame))),
  );
  readonly magnification = $derived.by(() => {
    const { magnification } = this.source.display;
    if (!this.isDeformed()) return 0;
    if (magnification !== 'auto') return magnification;
    return automaticMagnification(
      this.keyMovement || largestMovement(this.source.frame),
      this.extent[this.extent.length - 1],
    );
  });
  /** A letter for each region, so that what is drawn is made again only when the ground changes. */
  protected readonly present = $derived.by(() =>
    this.head.regions.map((_, i) => (isPresent(this.source.frame, i) ? 'y' : 'n')).join(''),
  );
  private readonly firstPoints = $derived.by(() =>
    this.head.regions.map((_, i) => this.source.surface.pointRegion.indexOf(i)),
  );
  /** Ground that lacks the field, as sand lacks a preconsolidation stress, keeps only its outline. */
  protected readonly coloured = $derived.by(() => {
    if (this.estimate) return this.estimate.errors ? this.present : 'n'.repeat(this.present.length);
    return this.firstPoints.map((point) => (Number.isNaN(this.values[point]) ? 'n' : 'y')).join('');
  });

  /** What a reader of the picture must be told. */
  readonly notes = $derived.by(() => {
    const scale = this.magnification;
    const deformation =
      scale === 1
        ? 'Deformation at true scale'
        : `Deformation ${scale < 1 ? 'reduced' : 'magnified'} × ${formatNumber(scale, 6)}`;
    const notes = this.isDeformed() ? [scale === 0 ? 'Undeformed' : deformation] : [];
    if (this.estimate) return this.estimate.errors ? [...notes, ERROR_NOTE] : notes;
    if (this.coloured !== this.present) notes.push('Blank soil has no such value');
    if (!this.limits) {
      const { below, above } = overflow(this.bands, this.fullRange);
      if (below || above) notes.push('Peaks at sharp edges depend on the mesh, and are off the scale');
    }
    return notes;
  });

  /** A value in display units, or zero if it is only rounding. */
  withoutRounding(value: number): number {
    const largest = this.largestEver || sizeOf(this.frameRange);
    return Math.abs(value) <= ROUNDING * largest ? 0 : value;
  }

  /** Where a point of the model is drawn, in shifted coordinates: it moves with the ground, if it is on it. */
  drawnAt(at: number[], location: Location | null): number[] {
    const moved = (field: FieldName): number =>
      location ? this.magnification * (this.reader.valueIn(this.source.frame, field, location) || 0) : 0;
    const { origin } = this.head.mesh;
    const by = [moved('ux'), ...(origin.length === 3 ? [moved('uy')] : []), -moved('settlement')];
    return origin.map((offset, axis) => at[axis] - offset + by[axis]);
  }

  /** The same in the viewport, px. */
  abstract pixelOf(at: number[], location: Location | null): number[];

  protected isDeformed(): boolean {
    return true;
  }

  /** The range of all that is drawn, given that of the model's own values. */
  protected spanned(range: Range): Range {
    return range;
  }

  /** Points that do not set the scale. Displacement is finite everywhere. */
  private skippedOn(mesh: DrawnMesh): Uint8Array | undefined {
    const { unseen } = this;
    const singular = FIELDS[this.field].source === 'displacement' ? undefined : mesh.singularPoints;
    return singular && unseen ? singular.map((flag, i) => flag | unseen[i]) : (singular ?? unseen);
  }

  private rangeIn(still: Still, field: FieldName): Range {
    return rangeOf(this.valuesOf(still, field), this.skippedOn(still.mesh));
  }

  private valuesOf({ frame, mesh }: Still, field: FieldName): Float32Array {
    const values = mesh.surface.values(frame, field);
    const { factor } = this;
    for (let i = 0; i < values.length; i++) values[i] *= factor;
    return values;
  }
}
