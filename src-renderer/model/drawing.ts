import { boundariesOf } from '../../src-solver/model/boundaries';
import type { Model } from '../../src-solver/model/schema';
import { OUTSIDE, type Point, type Section } from '../../src-solver/model/section-types';
import { soilColour } from '../ui/palette';

/** A stretch of the model's edge, with the ground on its left hand. */
export type Edge = [Point, Point];

/** A model as shapes, in shifted coordinates. */
export interface Drawing {
  regions: { polygon: number[][]; colour: string }[];
  /** `size` is the pressure so far on the edge as a share of the largest: loads stack from `base` to it. */
  loads: { edge: Edge; base: number; size: number; pulls: boolean }[];
  drained: Edge[];
  supports: { edge: Edge; fixed: boolean }[];
  waterLevel: number | null;
}

export const ANALYSIS_NAMES: Record<Model['analysis'], string> = {
  'plane-strain': 'Plane strain',
  axisymmetric: 'Axisymmetric',
};

export function materialColour(model: Model, name: string): string {
  return soilColour(Object.keys(model.materials).indexOf(name));
}

export function shifted(point: number[], origin: number[]): number[] {
  return point.map((coordinate, i) => coordinate - origin[i]);
}

function edgeOf({ segments, points }: Section, index: number): Edge {
  const { from, to, left } = segments[index];
  return left === OUTSIDE ? [points[to], points[from]] : [points[from], points[to]];
}

function stackedLoads(model: Model, section: Section): Drawing['loads'] {
  const totals = new Map<number, number>();
  const loads = model.loads.flatMap(({ pressure }, i) =>
    (section.loadSegments[i] ?? []).map((segment) => {
      const base = totals.get(segment) ?? 0;
      const size = base + Math.abs(pressure);
      totals.set(segment, size);
      return { edge: edgeOf(section, segment), base, size, pulls: pressure < 0 };
    }),
  );
  const largest = Math.max(0, ...totals.values()) || 1;
  return loads.map((load) => ({ ...load, base: load.base / largest, size: load.size / largest }));
}

export function drawingOf(model: Model, section: Section): Drawing {
  const faces = boundariesOf(model).flatMap((boundary, i) =>
    (section.boundarySegments[i] ?? []).map((segment) => ({ boundary, edge: edgeOf(section, segment) })),
  );
  return {
    regions: model.regions.map(({ polygon, material }) => ({
      polygon: polygon.map((point) => shifted(point, section.origin)),
      colour: materialColour(model, material),
    })),
    loads: stackedLoads(model, section),
    drained: faces
      .filter(({ boundary }) => boundary.excessPorePressure !== undefined)
      .map(({ edge }) => edge),
    supports: faces.flatMap(({ boundary: { fix = [] }, edge }) =>
      fix.length ? [{ edge, fixed: fix.length > 1 }] : [],
    ),
    waterLevel: model.water.level === undefined ? null : model.water.level - section.origin[1],
  };
}
