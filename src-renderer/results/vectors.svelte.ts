import { availableFields, type FieldName } from '../../src-solver/results/fields';
import type { Location } from '../../src-solver/results/locator';
import type { ResultHead } from '../../src-solver/results/types';
import { formatNumber } from '../../src-solver/figures/format';
import { arrowScale } from '../viewer/arrows';
import type { Marks } from '../viewer/marks';
import type { FieldColours } from './field-colours.svelte';
import { fieldKind } from '../../src-solver/figures/field-kind';
import { ROUNDING } from '../../src-solver/figures/contours/field-scale';
import type { Still } from './run-reader';

interface VectorField {
  label: string;
  /** One for each axis. */
  parts(dimension: number): FieldName[];
  /** It is infinite at a singularity and falls by orders of magnitude, so each frame has its own scale. */
  steep: boolean;
}

export const VECTOR_FIELDS = {
  displacement: {
    label: 'Displacement',
    parts: (dimension: number): FieldName[] =>
      dimension === 3 ? ['ux', 'uy', 'settlement'] : ['ux', 'settlement'],
    steep: false,
  },
  flow: {
    label: 'Flow',
    parts: (dimension: number): FieldName[] =>
      dimension === 3 ? ['fluxX', 'fluxY', 'fluxZ'] : ['fluxX', 'fluxY'],
    steep: true,
  },
} satisfies Record<string, VectorField>;

export type VectorName = keyof typeof VECTOR_FIELDS;

/** Those that a run can give. */
export function vectorFieldsOf(head: ResultHead): Record<string, VectorField> {
  const fields = availableFields(head);
  return Object.fromEntries(
    Object.entries(VECTOR_FIELDS).filter(([, { parts }]) => fields.includes(parts(2)[0])),
  );
}

/** Where an arrow stands. `across` holds the model's directions that run to the right and up in the picture. */
export interface Station {
  location: Location;
  /** In the model's coordinates, where the run may have other meshes to find it in. */
  at?: number[];
  across: number[][];
  pixel(): number[];
}

/** Vectors shorter than this are rounding, m or m/day. */
const NEGLIGIBLE = 1e-14;

function longest(vectors: number[][]): number {
  return vectors.reduce((most, vector) => Math.max(most, Math.hypot(...vector)), 0);
}

/** Arrows of the chosen vector field, evenly spread over the ground in view. */
export class Vectors {
  /** `place` leaves out singular points for a field that is `steep`. */
  constructor(
    private readonly contours: FieldColours,
    private readonly place: (steep: boolean) => Station[],
  ) {}

  private readonly field: VectorField | null = $derived.by(() => {
    const { vectors } = this.contours.source.display;
    return vectors === 'none' ? null : (vectorFieldsOf(this.contours.head)[vectors] ?? null);
  });
  private readonly stations = $derived.by(() => this.place(this.field?.steep ?? false));
  private readonly longestEver = $derived.by(() =>
    longest(this.contours.source.keyStills.flatMap((still) => this.vectorsIn(still))),
  );

  readonly marks: Pick<Marks, 'arrows' | 'arrowKey'> = $derived.by(() => {
    const { field, contours } = this;
    if (!field) return { arrows: [], arrowKey: null };
    const { display, quantities } = contours.source;
    const vectors = this.vectorsIn(contours.source);
    const largest = Math.max(
      longest(vectors),
      field.steep || display.range === 'frame' ? 0 : this.longestEver,
    );
    if (largest <= Math.max(NEGLIGIBLE, ROUNDING * this.longestEver))
      return { arrows: [], arrowKey: { length: 0, text: `${field.label}: none` } };
    const kind = fieldKind(field.parts(2)[0]);
    const { pixels, key } = arrowScale(quantities.toDisplay(largest, kind));
    const perBaseUnit = quantities.toDisplay(pixels, kind);
    return {
      arrows: this.stations.map(({ pixel, across }, i) => {
        const [right, up] = across.map((along) =>
          along.reduce((sum, x, axis) => sum + x * vectors[i][axis], 0),
        );
        return { from: pixel(), by: [right * perBaseUnit, -up * perBaseUnit] };
      }),
      arrowKey: {
        length: key * pixels,
        text: `${field.label} ${formatNumber(key)} ${quantities.symbol(kind)}`,
      },
    };
  });

  private vectorsIn({ frame, mesh: { reader, head } }: Still): number[][] {
    const { field } = this;
    if (!field) return [];
    const parts = field.parts(head.mesh.dimension);
    return this.stations.map(({ location, at }) => {
      const place = at && head !== this.contours.head ? reader.locate(at) : location;
      // Absent ground has no value, and gets no arrow.
      return parts.map(
        (name) => (name === 'settlement' ? -1 : 1) * (place ? reader.valueIn(frame, name, place) : 0) || 0,
      );
    });
  }
}
