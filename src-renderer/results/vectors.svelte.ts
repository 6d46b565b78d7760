import type { FieldName } from '../../src-solver/results/fields';
import type { Frame } from '../../src-solver/results/types';
import { formatNumber } from '../ui/format';
import { ARROW_SPACING_PX, arrowGrid, arrowScale } from '../viewer/arrows';
import type { Marks } from '../viewer/marks';
import type { Contours } from './contours.svelte';
import { fieldKind } from './field-kind';
import { nearSingularity, ROUNDING } from './field-scale';

interface VectorField {
  label: string;
  x: FieldName;
  y: FieldName;
  /** -1 if `y` is positive downwards. */
  up: 1 | -1;
  /** It is infinite at a singularity and falls by orders of magnitude, so each frame has its own scale. */
  steep: boolean;
}

export const VECTOR_FIELDS = {
  displacement: { label: 'Displacement', x: 'ux', y: 'settlement', up: -1, steep: false },
  flow: { label: 'Flow', x: 'fluxX', y: 'fluxY', up: 1, steep: true },
} satisfies Record<string, VectorField>;

export type VectorName = keyof typeof VECTOR_FIELDS;

/** Vectors shorter than this are rounding, m or m/day. */
const NEGLIGIBLE = 1e-14;

function longest(vectors: number[][]): number {
  return vectors.reduce((most, vector) => Math.max(most, Math.hypot(...vector)), 0);
}

/** Arrows of the chosen vector field, evenly spread over the ground in view. */
export class Vectors {
  constructor(private readonly contours: Contours) {}

  private readonly field: VectorField | null = $derived.by(() => {
    const { vectors } = this.contours.source.display;
    return vectors === 'none' ? null : VECTOR_FIELDS[vectors];
  });
  private readonly stations = $derived.by(() => {
    const { head, reader, extent, source } = this.contours;
    const { camera } = source.display;
    const [low, high] = [camera.toSection([0, camera.height]), camera.toSection([camera.width, 0])];
    return arrowGrid(extent, low, high, ARROW_SPACING_PX / camera.scale).flatMap(([x, y]) => {
      const at = [x + head.mesh.origin[0], y + head.mesh.origin[1]];
      const location = this.field?.steep && nearSingularity(head, x, y) ? null : reader.locate(at);
      return location ? [{ at, location }] : [];
    });
  });
  private readonly longestEver = $derived.by(() =>
    longest(this.contours.source.keyFrames.flatMap((frame) => this.vectorsIn(frame))),
  );

  readonly marks: Pick<Marks, 'arrows' | 'arrowKey'> = $derived.by(() => {
    const { field, contours } = this;
    if (!field) return { arrows: [], arrowKey: null };
    const { frame, display, quantities } = contours.source;
    const vectors = this.vectorsIn(frame);
    const largest = Math.max(
      longest(vectors),
      field.steep || display.range === 'frame' ? 0 : this.longestEver,
    );
    if (largest <= Math.max(NEGLIGIBLE, ROUNDING * this.longestEver))
      return { arrows: [], arrowKey: { length: 0, text: `${field.label}: none` } };
    const kind = fieldKind(field.x);
    const { pixels, key } = arrowScale(quantities.toDisplay(largest, kind));
    const perBaseUnit = quantities.toDisplay(pixels, kind);
    return {
      arrows: this.stations.map(({ at, location }, i) => ({
        from: display.camera.toScreen(contours.drawnAt(at, location)),
        by: [vectors[i][0] * perBaseUnit, -vectors[i][1] * perBaseUnit],
      })),
      arrowKey: {
        length: key * pixels,
        text: `${field.label} ${formatNumber(key)} ${quantities.symbol(kind)}`,
      },
    };
  });

  private vectorsIn(frame: Frame): number[][] {
    const { field } = this;
    const { reader } = this.contours;
    if (!field) return [];
    return this.stations.map(({ location }) => [
      // Absent ground has no value, and gets no arrow.
      reader.valueIn(frame, field.x, location) || 0,
      field.up * reader.valueIn(frame, field.y, location) || 0,
    ]);
  }
}
