/** What a model needs before it can be designed, put where it is likeliest to be wanted. */
import type { Terrain } from '../../model/block-types';
import type { Model, ModelInput } from '../../model/schema';
import { preloadOf } from '../semi-analytical/from-model';
import { tidy } from './written';

/** A common band drain and grid, and the smear of its mandrel. */
const WICKS = {
  name: 'wick drains',
  pattern: 'triangular',
  spacing: 1.5,
  width: '100 mm',
  thickness: '4 mm',
  smear: { diameter: '250 mm', ratio: 2 },
} as const;

function placed({ origin }: Terrain, spans: number[][]): number[][] {
  return spans.map((span, axis) => span.map((at) => tidy(origin[axis] + at)));
}

function areaOf([[left, right], [front, back]]: number[][]): { rectangle: number[][] } {
  return {
    rectangle: [
      [left, front],
      [right, back],
    ],
  };
}

/** Wick drains under all the loads, down to the base. The model must be within the method's assumptions. */
export function withDrains(input: ModelInput, model: Model, terrain: Terrain): ModelInput {
  const { plan, surcharges } = preloadOf(model, terrain);
  const spans = placed(
    terrain,
    plan.map((size, axis) => {
      const places = surcharges.flatMap(({ outlines }) => outlines[axis].map(([at]) => at));
      return places.length > 0 ? [Math.min(...places), Math.max(...places)] : [0, size];
    }),
  );
  const [base, depth] = [terrain.origin[plan.length], terrain.extent[plan.length]];
  const [[left, right]] = spans;
  const place =
    plan.length === 2
      ? { area: areaOf(spans), depth }
      : { zone: [left, right, right, left].map((x, i) => [x, i < 2 ? base : tidy(base + depth)]) };
  // Only the standard formulation and the semi-analytical one solve drains.
  const method = model.method.formulation === 'semi-analytical' ? input.method : undefined;
  return { ...input, method, drains: [{ ...WICKS, ...place }] };
}

/** A load of no pressure over the treated ground, to carry a surcharge and a permanent load. */
export function withLoad(input: ModelInput, terrain: Terrain, treated: number[][]): ModelInput {
  const spans = placed(terrain, treated);
  const top = tidy(terrain.origin[spans.length] + terrain.extent[spans.length]);
  const place =
    spans.length === 2 ? { on: 'top' as const, area: areaOf(spans) } : { on: spans[0].map((x) => [x, top]) };
  return { ...input, loads: [{ name: 'fill', ...place, pressure: 0 }] };
}
