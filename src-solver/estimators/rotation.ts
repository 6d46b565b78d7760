/** The estimator of the rotation formulation, for a model. Its terms are in rotation/residuals.ts. */
import type { Space } from '../fem/mixed/space';
import type { RotationField } from '../formulations/rotation';
import { actsIn, bodyForceOf } from '../model/sources';
import type { Estimator, Setting, Snapshot } from './estimator';
import { faceConditions } from './face-conditions';
import { RotationResiduals, TERMS, type Acting, type State, type Supply } from './rotation/residuals';

export function rotationEstimator(setting: Setting): Estimator {
  const space = setting.own as Space<RotationField>;
  const residuals = new RotationResiduals(space, setting.ground);
  const actingAt = actingOn(setting, space);
  // Once a load is taken off the solution dies away, and its error no longer matters.
  let largest = 0;
  return {
    label: 'Residual, with rotations',
    terms: TERMS,
    estimate(snapshot) {
      const { squares, size } = residuals.measure(stateOf(snapshot), actingAt(snapshot.factors));
      largest = Math.max(largest, size);
      return new Float32Array(squares.map((square) => (largest > 0 ? Math.sqrt(square / largest) : 0)));
    },
  };
}

function stateOf({ x, frame, before, age }: Snapshot): State {
  if (!before) return { x, flow: null };
  const step = frame.time - before.frame.time;
  return { x, flow: { rate: x.map((value, i) => (value - before.x[i]) / step), tau: age } };
}

function actingOn(setting: Setting, { cells }: Space): (factors: Snapshot['factors']) => Acting {
  const { dimension, cellRegion, facetSegment } = cells.mesh;
  const { regions, sources = [] } = setting.model;
  const faceOfSide = new Int32Array(cells.mesh.cells.length).fill(-1);
  facetSegment.forEach((face, facet) => {
    for (const { cell, opposite } of cells.topology.sidesOfFacet(facet))
      faceOfSide[cell * (dimension + 1) + opposite] = face;
  });

  return (factors) => {
    const conditions = faceConditions(setting, factors);
    const supplies = regions.map((region): Supply | null => {
      const sum = new Array<number>(dimension + 1).fill(0);
      for (const [i, source] of sources.entries()) {
        const parts = actsIn(source, region) ? [...bodyForceOf(source, dimension), source.water ?? 0] : [];
        parts.forEach((part, row) => (sum[row] += factors.sources[i] * part));
      }
      return sum.some(Boolean) ? () => sum : null;
    });
    return {
      inCell: (cell) => supplies[cellRegion[cell]],
      onSide({ cell, opposite }, normal) {
        const face = faceOfSide[cell * (dimension + 1) + opposite];
        if (face < 0) return null;
        const { displacement, rigid, pressure, inflow, load } = conditions[face];
        const isHeld = [...displacement, pressure].map((value) => value !== null);
        const sizes = normal.map(Math.abs);
        if (rigid) isHeld[sizes.indexOf(Math.max(...sizes))] = true;
        const supply: Supply = (position) => {
          const push = load?.(position) ?? 0;
          return [...normal.map((part) => -push * part), inflow];
        };
        return { isHeld, supply: load || inflow ? supply : null };
      },
    };
  };
}
