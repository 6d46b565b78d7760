import type { Location } from '../../src-solver/results/locator';
import { preferences } from '../ui/preferences.svelte';
import type { Marks } from '../viewer/marks';
import type { Contours } from './contours.svelte';
import type { Picks } from './picks.svelte';
import { plasticPoints } from './plastic-points';
import { Pointer } from './pointer.svelte';
import { Vectors } from './vectors.svelte';

/** The cut line is drawn in this many pieces, to follow the deformed ground. */
const LINE_PIECES = 48;

interface Place {
  at: number[];
  location: Location | null;
}

/** All that is drawn over the contours: arrows, probes, picked points, the cut line and the cursor. */
export class FieldMarks {
  readonly pointer: Pointer;
  private readonly vectors: Vectors;

  constructor(
    private readonly contours: Contours,
    private readonly picks: Picks,
  ) {
    this.pointer = new Pointer(contours, picks);
    this.vectors = new Vectors(contours);
  }

  /** In the order of their curves in the charts, whose colours they take. */
  private readonly points = $derived.by(() => {
    const { quantities } = this.contours.source;
    const picked = this.picks.points.map((at) => ({ name: quantities.point(at), at }));
    return [...this.contours.head.probes, ...picked].map(({ name, at }) => ({ name, ...this.place(at) }));
  });
  private readonly line = $derived.by(() => {
    const [from, to] = this.pointer.draft ?? this.picks.line ?? [];
    if (!from) return [];
    return Array.from({ length: LINE_PIECES + 1 }, (_, i) =>
      this.place(from.map((x, axis) => x + ((to[axis] - x) * i) / LINE_PIECES)),
    );
  });

  private readonly plastic = $derived.by(() => {
    const { head, source, magnification } = this.contours;
    return head.staging && source.display.showPlastic
      ? plasticPoints(head.mesh, source.frame, magnification)
      : null;
  });
  private readonly breakdown = $derived.by(() => {
    const { breakdown } = this.contours.source;
    return breakdown ? this.place(breakdown.at) : null;
  });

  readonly all: Marks = $derived.by(() => {
    const { contours, pointer } = this;
    const { camera, showPoints } = contours.source.display;
    const { series } = preferences.palette;
    const pixel = ({ at, location }: Place): number[] => camera.toScreen(contours.drawnAt(at, location));
    return {
      ...this.vectors.marks,
      points: (showPoints ? this.points : []).map((point, i) => ({
        name: point.name,
        at: pixel(point),
        colour: series[i % series.length],
      })),
      line: this.line.map(pixel),
      plastic: this.plastic?.map(({ yielding, at }) => ({ yielding, at: camera.toScreen(at) })) ?? null,
      breakdown: this.breakdown && pixel(this.breakdown),
      cursor: pointer.byKeyboard ? pointer.pixel : null,
      notes: contours.notes,
    };
  });

  private place(at: number[]): Place {
    return { at, location: this.contours.reader.locate(at) };
  }
}
