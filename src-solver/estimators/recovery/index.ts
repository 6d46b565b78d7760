/**
 * Patch recovery with equilibrium, boundary conditions and continuity, in two dimensions: El-Hamalawi and Bolton,
 * "An a posteriori error estimator for plane-strain geotechnical analyses". See docs/estimators/recovery.md.
 */
import type { Mesh } from '../../mesh/mesh';
import type { Estimator, Setting, Snapshot } from '../estimator';
import { CellData, type Supply } from './cell-data';
import { PatchFit } from './fit';
import { RecoveredFields, type Norms } from './norms';
import { findPatches } from './patches';
import { findSurface } from './surface';

export interface Recovery {
  /** η_u and η_pp, as fractions of 1. */
  displacementError: number;
  pressureError: number;
  /** As `Frame.arrays.errors`: for each cell, its part of η_u and of η_pp. */
  errors: Float32Array;
  /**
   * For each cell, the side of the equilateral triangles that would give it an even share of `tolerance`, m. It is never
   * more than the mesh's extent. An absent cell keeps its size.
   */
  sizes(tolerance: number, pressureTolerance?: number): Float64Array;
}

/** The largest root mean squares so far, m and kPa. */
export interface Largest {
  displacement: number;
  pressure: number;
}

export interface RecoveryOptions {
  /** It is raised in place. Give the same one to each mesh of a run, so that a dissipated pressure is known as such. */
  largest?: Largest;
  /** In place of the model's sources. */
  supply?: Supply;
}

export interface PatchRecovery extends Estimator {
  recover(snapshot: Snapshot): Recovery;
  /** As last recovered. */
  fields: RecoveredFields;
}

/**
 * A field is measured against at least these shares: of its largest so far; of what the other field could cause, for
 * one that is zero throughout; and of a strain of one, for ground at rest.
 */
const FLOOR = { largest: 0.25, other: 0.01, strain: 1e-9 };

export function patchRecovery(
  setting: Setting,
  { largest = { displacement: 0, pressure: 0 }, supply }: RecoveryOptions = {},
): PatchRecovery {
  const { mesh } = setting.ground;
  if (mesh.dimension !== 2) throw new Error('Patch recovery needs a mesh in two dimensions.');
  const patches = findPatches(setting.space);
  const data = new CellData(setting);
  const fit = new PatchFit(setting, patches, data);
  const fields = new RecoveredFields(setting, patches, fit.coefficients);
  const extents = extentsOf(mesh);

  function recover(snapshot: Snapshot): Recovery {
    data.read(snapshot, supply);
    fit.fitAll(snapshot, findSurface(setting, snapshot.factors));
    const norms = fields.measure(snapshot.frame, data);
    const references = referencesFor(norms, largest, Math.min(...extents));
    const shares = norms.errors.map((square, k) => square && Math.sqrt(square / references[k % 2]));
    const squares = [0, 0];
    shares.forEach((share, k) => (squares[k % 2] += share ** 2));
    const { regions } = data;
    const isPresent = (region: number): boolean => regions[region].state !== 'absent';

    function sizes(tolerance: number, pressureTolerance: number = tolerance): Float64Array {
      const count = mesh.cellRegion.filter(isPresent).length;
      const [forDisplacement, forPressure] = squares.map(
        (sum, k) => (k ? pressureTolerance : tolerance) * Math.sqrt((1 + sum) / count),
      );
      return Float64Array.from(mesh.cellRegion, (region, cell) => {
        const size = Math.sqrt((4 / Math.sqrt(3)) * fields.area(cell));
        if (!isPresent(region)) return size;
        // The error goes as the cube of the size in displacement, and as its square in pressure.
        const shrink = Math.max(
          Math.cbrt(shares[2 * cell] / forDisplacement),
          Math.sqrt(shares[2 * cell + 1] / forPressure),
        );
        return Math.min(size / shrink, Math.max(...extents));
      });
    }
    const [displacementError, pressureError] = squares.map(Math.sqrt);
    return { displacementError, pressureError, errors: Float32Array.from(shares), sizes };
  }

  return {
    label: 'Patch recovery',
    terms: [
      { name: 'displacement', label: 'Displacement' },
      { name: 'porePressure', label: 'Pore pressure' },
    ],
    estimate: (snapshot) => recover(snapshot).errors,
    recover,
    fields,
  };
}

/** The squared norms that the errors in displacement and in pressure are shares of. `length` is in m. */
function referencesFor(norms: Norms, largest: Largest, length: number): number[] {
  const { volume, wetVolume } = norms;
  const wet = (integral: number): number => (wetVolume ? Math.sqrt(integral / wetVolume) : 0);
  const [displacement, pressure] = [Math.sqrt(norms.displacement / volume), wet(norms.pressure)];
  largest.displacement = Math.max(largest.displacement, displacement);
  largest.pressure = Math.max(largest.pressure, pressure);
  const forDisplacement = Math.max(
    displacement,
    FLOOR.largest * largest.displacement,
    FLOOR.other * length * wet(norms.drainedStrain),
    FLOOR.strain * length,
  );
  const forPressure = Math.max(
    pressure,
    FLOOR.largest * largest.pressure,
    FLOOR.other * wet(norms.stress),
    wetVolume && FLOOR.strain / wet(norms.capacity),
  );
  return [forDisplacement ** 2 * volume, forPressure ** 2 * wetVolume];
}

/** The width and the height, m. */
function extentsOf({ vertices }: Mesh): number[] {
  return [0, 1].map((axis) => {
    let [least, most] = [Infinity, -Infinity];
    for (let k = axis; k < vertices.length; k += 2) {
      least = Math.min(least, vertices[k]);
      most = Math.max(most, vertices[k]);
    }
    return most - least;
  });
}
