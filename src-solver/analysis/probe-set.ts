import { AnalysisError } from '../model/problems';
import { quote } from '../model/wording';
import { availableFields, type FieldName } from '../results/fields';
import type { Location } from '../results/locator';
import { nodesPerCell } from '../results/quadratic';
import { ResultReader } from '../results/reader';
import type { CurvePoint, FieldValues, Frame, ResultHead } from '../results/types';

/** In an undrained instant the pressure is full right up to a drained face. A probe on the face reads the face's own. */
export interface DrainedFaces {
  /** For each vertex, kPa. */
  pressures: Float64Array;
  holds(vertex: number): boolean;
}

/** Reads a run's probes from its frames. */
export class ProbeSet {
  private readonly reader: ResultReader;
  private readonly locations: Location[];

  constructor(private readonly head: ResultHead) {
    this.reader = new ResultReader(head);
    this.locations = head.probes.map(({ name, at }) => {
      const location = this.reader.locate(at);
      if (!location) throw new AnalysisError(`The probe ${quote(name)} is not on the mesh.`);
      return location;
    });
  }

  /** Those of the cells that the probes are in. */
  nodes(): number[] {
    const { cells, dimension } = this.head.mesh;
    const count = nodesPerCell(dimension);
    return this.locations.flatMap(({ cell }) => [...cells.subarray(cell * count, (cell + 1) * count)]);
  }

  forCurve(frame: Frame, faces?: DrainedFaces): CurvePoint['probes'] {
    const stresses: FieldName[] = this.head.staging ? ['meanStress', 'deviator'] : [];
    return this.read(['settlement', 'ux', 'excessPorePressure', ...stresses], frame, faces);
  }

  everything(frame: Frame, faces?: DrainedFaces): FieldValues<number>[] {
    return this.read(availableFields(this.head), frame, faces);
  }

  private read(fields: FieldName[], frame: Frame, faces?: DrainedFaces): FieldValues<number>[] {
    const { cells, dimension } = this.head.mesh;
    return this.locations.map((location) => {
      const first = location.cell * nodesPerCell(dimension);
      const onFace =
        faces &&
        location.barycentric.every((share, corner) => share < 1e-6 || faces.holds(cells[first + corner]));
      const forWater = onFace
        ? { ...frame, arrays: { ...frame.arrays, excessPorePressure: faces.pressures } }
        : frame;
      const values = fields.map((field) => [
        field,
        this.reader.valueIn(field.endsWith('PorePressure') ? forWater : frame, field, location) + 0,
      ]);
      return Object.fromEntries(values) as FieldValues<number>;
    });
  }
}
