import type { Location } from '../../src-solver/results/locator';
import { preferences } from '../ui/preferences.svelte';
import type { Marks } from '../viewer/marks';
import type { FieldColours } from './field-colours.svelte';
import type { Picks } from './picks.svelte';
import type { Pointer } from './pointer.svelte';

/** The cut line is drawn in this many pieces, to follow the deformed ground. */
const LINE_PIECES = 48;

interface Place {
  at: number[];
  location: Location | null;
}

/** The marks that a section and a 3D view each make in their own way. */
export interface Overlay {
  marks(points: Marks['points']): Omit<Marks, 'line' | 'breakdown' | 'cursor'>;
  /** Whether other ground lies between a point and the eye. */
  isBehind?(at: number[], location: Location | null): boolean;
}

/** All that is drawn over the contours: arrows, probes, picked points, the cut line and the cursor. */
export class FieldMarks {
  constructor(
    private readonly contours: FieldColours,
    private readonly picks: Picks,
    readonly pointer: Pointer,
    private readonly overlay: Overlay,
  ) {}

  /** In the order of their curves in the charts, whose colours they take. */
  private readonly points = $derived.by(() => {
    const { quantities } = this.contours.source;
    const picked = this.picks.points.map((at) => ({ name: quantities.point(at), at }));
    return [...this.contours.head.probes, ...picked].flatMap(({ name, at }, index) =>
      this.suits(at) ? [{ name, index, ...this.place(at) }] : [],
    );
  });
  private readonly line = $derived.by(() => {
    const [from, to] = this.pointer.draft ?? this.picks.line ?? [];
    if (!from || !this.suits(from)) return [];
    return Array.from({ length: LINE_PIECES + 1 }, (_, i) =>
      this.place(from.map((x, axis) => x + ((to[axis] - x) * i) / LINE_PIECES)),
    );
  });

  private readonly breakdown = $derived.by(() => {
    const { breakdown } = this.contours.source;
    return breakdown ? this.place(breakdown.at) : null;
  });

  readonly all: Marks = $derived.by(() => {
    const { contours, pointer, overlay } = this;
    const { series } = preferences.palette;
    const pixel = ({ at, location }: Place): number[] => contours.pixelOf(at, location);
    const points = (contours.source.display.showPoints ? this.points : []).map((point) => ({
      name: point.name,
      at: pixel(point),
      colour: series[point.index % series.length],
      behind: overlay.isBehind?.(point.at, point.location),
    }));
    return {
      ...overlay.marks(points),
      line: this.line.map(pixel),
      breakdown: this.breakdown && pixel(this.breakdown),
      cursor: pointer.byKeyboard ? pointer.pixel : null,
    };
  });

  /** Picks outlast a change between a 2D run and a 3D one. */
  private suits(at: number[]): boolean {
    return at.length === this.contours.head.mesh.dimension;
  }

  private place(at: number[]): Place {
    return { at, location: this.contours.reader.locate(at) };
  }
}
