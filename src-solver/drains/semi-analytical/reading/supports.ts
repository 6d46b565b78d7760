/** The method's sides are smooth and sealed, its base is rough or smooth, and its top is free. */
import { boundariesOf } from '../../../model/boundaries';
import { centreOf, type Facet } from '../../../model/facets';
import type { Boundary, History } from '../../../model/schema';
import { OUTSIDE } from '../../../model/section-types';
import type { HeldPressure, Preload, Treatment } from '../preload';
import type { Reading } from './site';

const AXES = ['x', 'y', 'z'] as const;

/** What the boundaries do on one facet of the model's outline. */
interface Face {
  facet: Facet;
  /** The axis that it faces. */
  axis: number;
  /** For each axis. */
  held: boolean[];
  drained: boolean;
  /** Where it is drained at a pressure other than zero. */
  pressed?: Omit<HeldPressure, 'face'>;
}

function holds({ fix, displacement }: Boundary, axis: number): boolean {
  return fix?.includes(AXES[axis]) || displacement?.[AXES[axis]] !== undefined;
}

function* obstaclesIn(
  reading: Reading,
  boundary: Boundary,
  facet: Facet,
  isColumn: boolean,
): Iterable<[key: keyof Boundary, what: string]> {
  const { up } = reading;
  const axis = reading.outerAxisOf(facet);
  const held = reading.terrain.extent.map((_, each) => each).filter((each) => holds(boundary, each));
  const drains = boundary.excessPorePressure !== undefined;
  if (Object.values(boundary.displacement ?? {}).some(Boolean))
    yield ['displacement', 'a support that moves'];
  if (boundary.inflow) yield ['inflow', 'an inflow'];
  // A single column does not move sideways, so it does not matter where that is prevented.
  const gripped = held.filter((each) => !isColumn || each === up);
  const key = boundary.fix?.length ? 'fix' : 'displacement';
  if (facet.left !== OUTSIDE && facet.right !== OUTSIDE) {
    if (drains || gripped.length > 0) yield ['on', 'a support or a drained face inside the ground'];
  } else if (reading.isOnTop(facet)) {
    if (gripped.length > 0) yield [key, 'a support on the ground surface'];
  } else if (axis >= 0 && axis < up) {
    if (drains) yield ['excessPorePressure', 'a drained side'];
    if (gripped.some((each) => each !== axis)) yield [key, 'a rough side'];
  }
}

/** `isColumn` says that everything is the same all over the plan. */
export function supportsOf(
  reading: Reading,
  treatment: Treatment | null,
  histories: History[],
  isColumn: boolean,
): Pick<Preload, 'base' | 'drained' | 'held'> {
  const { model, terrain, faces, up } = reading;
  const all = faces.facets.map((facet): Face => ({
    facet,
    axis: reading.outerAxisOf(facet),
    held: terrain.extent.map(() => false),
    drained: false,
  }));
  boundariesOf(model).forEach((boundary, i) => {
    for (const face of faces.ofBoundary[i].map((facet) => all[facet])) {
      face.held = face.held.map((held, axis) => held || holds(boundary, axis));
      face.drained ||= boundary.excessPorePressure !== undefined;
      if (boundary.excessPorePressure)
        face.pressed = { pressure: boundary.excessPorePressure, history: histories[i] };
      // The default boundaries are at fault only on ground that is refused anyway.
      if (!model.boundaries) continue;
      for (const [key, what] of obstaclesIn(reading, boundary, face.facet, isColumn))
        reading.refuse(['boundaries', i, key], what, face.facet);
    }
  });

  const refuseAny = (among: Face[], isWrong: (face: Face) => boolean, what: string): void => {
    const wrong = among.find(isWrong);
    if (wrong && model.boundaries) reading.refuse(['boundaries'], what, wrong.facet);
  };
  const isAxis = ({ facet }: Face): boolean =>
    model.analysis === 'axisymmetric' && reading.liesAt(facet, 0, -terrain.origin[0]);
  const sides = all.filter((face) => face.axis >= 0 && face.axis < up && !isAxis(face));
  refuseAny(sides, ({ held, axis }) => !held[axis], 'a side that is not on rollers');

  const base = all.filter(({ facet }) => reading.liesAt(facet, up, 0));
  const isRough = base.some(({ held }) => held.slice(0, up).some(Boolean));
  const isBaseDrained = base.some(({ drained }) => drained);
  refuseAny(base, ({ held }) => !held[up], 'a base that is free to settle');
  refuseAny(
    base,
    ({ held }) => isRough && !isColumn && held.includes(false),
    'a base that is rough only in part',
  );
  refuseAny(base, ({ drained }) => drained !== isBaseDrained, 'a base that is drained only in part');

  // A membrane that is there from the start overrides the boundaries under it.
  const sealed = treatment?.drain.membrane && !treatment.drain.installed ? treatment.spans : null;
  const top = all.filter(({ facet }) => reading.isOnTop(facet));
  const open = top.filter(({ facet }) => {
    const centre = centreOf(facet);
    return !sealed?.every(([from, to], axis) => centre[axis] > from && centre[axis] < to);
  });
  const isTopDrained = open.length === 0 || open.some(({ drained }) => drained);
  refuseAny(open, ({ drained }) => drained !== isTopDrained, 'a ground surface that is drained only in part');
  const held = Object.entries({ top: open, base }).flatMap(([face, parts]) => {
    const pressed = parts[0]?.pressed;
    const what = `a pore pressure that is held on only part of the ${face}\nPut any vacuum on the drains`;
    refuseAny(parts, (part) => JSON.stringify(part.pressed) !== JSON.stringify(pressed), what);
    return pressed ? [{ face: face as HeldPressure['face'], ...pressed }] : [];
  });
  return { held, base: isRough ? 'rough' : 'smooth', drained: { top: isTopDrained, base: isBaseDrained } };
}
