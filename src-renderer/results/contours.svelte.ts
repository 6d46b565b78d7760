import { availableFields, FIELDS, type FieldName } from '../../src-solver/results/fields';
import { ResultReader } from '../../src-solver/results/reader';
import type { Surface } from '../../src-solver/results/surface';
import type { Frame, ResultHead } from '../../src-solver/results/types';
import type { Quantities } from '../ui/quantities';
import { bandsOver, rangeOf, type Range } from '../viewer/bands';
import { automaticMagnification, deform } from '../viewer/deformation';
import type { DisplayState } from './display.svelte';
import { fieldKind } from './field-kind';

export interface ContourSource {
  surface: Surface;
  frame: Frame;
  keyFrames: Frame[];
  quantities: Quantities;
  display: DisplayState;
}

function extentOf({ mesh: { nodes, dimension } }: ResultHead): number[] {
  const extent = new Array<number>(dimension).fill(0);
  nodes.forEach((coordinate, i) => (extent[i % dimension] = Math.max(extent[i % dimension], coordinate)));
  return extent;
}

function largestMovement(frame: Frame): number {
  return Math.max(...rangeOf(frame.arrays.displacement).map(Math.abs));
}

/** What to draw for a frame. Each part is worked out again only when what it rests on changes. */
export class Contours {
  /** `source` must read its state through getters. */
  constructor(private readonly source: ContourSource) {}

  readonly extent = $derived.by(() => extentOf(this.source.surface.head));
  readonly field: FieldName = $derived.by(() => {
    const { surface, display } = this.source;
    return availableFields(surface.head).includes(display.field) ? display.field : 'settlement';
  });
  readonly title = $derived.by(() =>
    this.source.quantities.heading(FIELDS[this.field].label, fieldKind(this.field)),
  );

  /** In display units, as are `range` and `bands`. */
  readonly values = $derived.by(() => this.valuesOf(this.source.frame));
  readonly range = $derived(rangeOf(this.values));
  private readonly keyRanges = $derived.by(() =>
    this.source.keyFrames.flatMap((frame) => rangeOf(this.valuesOf(frame))),
  );
  readonly bands = $derived.by(() => {
    const held = this.source.display.range === 'run' ? this.keyRanges : [];
    return bandsOver(rangeOf([...this.range, ...held]));
  });
  /** `range`, with what is only rounding beside the legend's span shown as zero. */
  readonly extremes = $derived.by(() => {
    const noise = 1e-7 * Math.max(...this.bands.edges.map(Math.abs)) || Infinity;
    return this.range.map((value) => (Math.abs(value) < noise ? 0 : value)) as Range;
  });

  readonly magnification = $derived.by(() => {
    const { display, keyFrames, frame } = this.source;
    if (display.magnification !== 'auto') return display.magnification;
    const largest = Math.max(...(keyFrames.length ? keyFrames : [frame]).map(largestMovement));
    return automaticMagnification(largest, this.extent[this.extent.length - 1]);
  });
  readonly points = $derived.by(() => {
    const { surface, frame } = this.source;
    return deform(surface.points, surface.displacements(frame), this.magnification);
  });
  /** Where the probes are drawn: they move with the ground. */
  readonly probes = $derived.by(() => {
    const { frame, surface } = this.source;
    const { probes, mesh } = surface.head;
    return probes.map(({ name, at }) => {
      const moved = (field: FieldName): number =>
        this.magnification * (this.reader.valueAt(frame, field, at) ?? 0);
      return {
        name,
        at: [at[0] - mesh.origin[0] + moved('ux'), at[1] - mesh.origin[1] - moved('settlement')],
      };
    });
  });
  private readonly reader = $derived.by(() => new ResultReader(this.source.surface.head));

  private valuesOf(frame: Frame): Float32Array {
    const { surface, quantities } = this.source;
    const factor = quantities.toDisplay(1, fieldKind(this.field));
    return surface.values(frame, this.field).map((value) => value * factor);
  }
}
