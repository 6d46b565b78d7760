import { loadName } from '../boundaries';
import { AT_ONCE, peakFactor } from '../history';
import type { Problem } from '../problems';
import { soilProperties, type Drainage } from '../properties';
import type { History } from '../schema';
import { isActiveSource } from '../sources';
import { isLinear, type Factored } from '../stages';
import { formatNumber, formatPoint, quote } from '../wording';
import { disagree } from './conditions';
import { AXES, isActive, movementOf, type Layout } from './layout';
import { isIncompressible } from './support';

function actsBy(time: number, history: History = AT_ONCE): boolean {
  const first = history.findIndex(([, factor]) => factor !== 0);
  return first >= 0 && (history[first][0] <= time || (first > 0 && history[first - 1][0] < time));
}

function hasJump(history: History = AT_ONCE): boolean {
  return history.some(([time, factor], i) =>
    i === 0 ? factor !== 0 : time === history[i - 1][0] && factor !== history[i - 1][1],
  );
}

/** The largest factor that the stages put on one load, boundary, source or vacuum. */
function stageFactor({ configurations }: Layout, list: Factored, index: number): number {
  return Math.max(...configurations.map((configuration) => Math.abs(configuration[list][index])));
}

function changesGround({ configurations }: Layout): boolean {
  const states = configurations.map(({ present, materials, waterLevel }) =>
    JSON.stringify([present, materials, waterLevel]),
  );
  return new Set(states).size > 1;
}

function* idleWarnings(layout: Layout): Generator<Problem> {
  const { model, boundaries } = layout;
  if (changesGround(layout)) return;
  const actions = [
    ...model.loads.filter((load, i) => load.pressure * stageFactor(layout, 'loads', i) !== 0),
    ...boundaries.filter((boundary, i) => isActive(boundary) && stageFactor(layout, 'boundaries', i) > 0),
    ...(model.sources ?? []).filter(
      (source, i) => isActiveSource(source) && stageFactor(layout, 'sources', i) > 0,
    ),
    ...(model.drains ?? []).filter((drain, i) => drain.vacuum && stageFactor(layout, 'vacuum', i) > 0),
  ];
  const end = model.stages?.length ? Infinity : model.time.outputs[model.time.outputs.length - 1];
  if (!actions.some(({ history }) => peakFactor(history) > 0)) {
    const weighs = Object.values(model.materials).some((material) => material.unitWeight !== undefined);
    const hint = isLinear(model)
      ? '. Unit weights do not load the ground: enter the weight of a fill as a load, or place it in a stage'
      : '. The ground starts at rest under its own weight: place a fill in a stage';
    const message = `there is no load or other action, so every result will be zero${weighs ? hint : ''}`;
    yield { path: ['loads'], message };
  } else if (!actions.some(({ history }) => actsBy(end, history))) {
    const message = `nothing acts by the last output time, day ${formatNumber(end)}, so every result will be zero`;
    yield { path: ['time', 'outputs'], message };
  }
}

/** Whether water has time to flow out of some soil, and nowhere to go. */
function lacksOutlet(layout: Layout): boolean {
  const { model, facets, configurations } = layout;
  const { stages = [], drains = [], time } = model;
  const has = (drainage: Drainage): boolean => model.regions.some((_, i) => layout.everDrainsAs(i, drainage));
  const instant =
    stages.length > 0 && stages.every(({ type }) => type !== 'consolidation') && !time.outputs.at(-1);
  if (instant || !has('consolidating') || has('free-draining') || drains.length > 0) return false;
  if (configurations.some(({ present }) => present.includes(false))) return false;
  return !facets.some(
    ({ left, right }, i) =>
      layout.isDrained(i) && [left, right].some((region) => layout.everDrainsAs(region, 'consolidating')),
  );
}

function* loadWarnings(layout: Layout): Generator<Problem> {
  const { model, facets } = layout;
  const stiffness = model.regions.map(({ material }) => {
    const soil = model.materials[material];
    // Cam-Clay stiffens under whatever it is given to carry.
    return soil.model === 'cam-clay' ? Infinity : soilProperties(soil, model.water.unitWeight).Eoed;
  });
  for (const [i, load] of model.loads.entries()) {
    const name = quote(loadName(load, i));
    const under = layout.ofLoad[i];
    const held = under.find((facet) => layout.isHeldAlongNormal(facet));
    if (held !== undefined) {
      const at = layout.middleOf(held);
      const message = `${name} pushes on a face that is fixed in that direction, at ${formatPoint(at)}. The support takes it there, and the ground feels nothing`;
      yield { path: ['loads', i, 'on'], message, at };
    }
    const peak = Math.abs(load.pressure) * peakFactor(load.history) * stageFactor(layout, 'loads', i);
    const beneath = under.map((j) => Math.max(facets[j].left, facets[j].right));
    const crushed = beneath.find((region) => peak > stiffness[region]);
    if (crushed !== undefined) {
      const message = `${name} reaches ${formatNumber(peak)} kPa, more than the oedometric modulus of region ${quote(model.regions[crushed].name)}, ${formatNumber(stiffness[crushed], 3)} kPa. Check the units of both, and that the history holds factors and not pressures`;
      yield { path: ['loads', i, 'pressure'], message };
    }
  }
}

function* boundaryWarnings(layout: Layout): Generator<Problem> {
  const { boundaries, ofBoundary } = layout;
  if (lacksOutlet(layout)) {
    const message =
      'no face is drained, so excess pore pressure cannot dissipate. Add "excessPorePressure": 0 to a boundary';
    yield { path: ['boundaries'], message };
  }
  const corners = ofBoundary.map((facets) => layout.cornersOf(facets));
  for (const [i, boundary] of boundaries.entries()) {
    const path = ['boundaries', i];
    if (boundary.history && !isActive(boundary)) {
      const message =
        'this history has no effect: it scales a displacement, pressure or inflow, and does not switch a support or drainage on and off';
      yield { path: [...path, 'history'], message };
    }
    const onAxis = ofBoundary[i].find((facet) => layout.isOnAxis(facet));
    if (
      onAxis !== undefined &&
      (boundary.excessPorePressure ?? boundary.inflow ?? movementOf(boundary, 'y')) !== undefined
    ) {
      const message = `${layout.label(i)} drains or holds the axis, which has no area, so its effect depends on the mesh. Start the ground at the radius of the drain or pile`;
      yield { path, message, at: layout.middleOf(onAxis) };
    }
    const moved = AXES.filter((axis) => movementOf(boundary, axis));
    for (const [j, other] of boundaries.entries()) {
      const axis = moved.find((axis) => disagree(boundary, other, (each) => movementOf(each, axis)));
      const shared = axis && [...corners[i]].find((corner) => corners[j].has(corner));
      if (shared === undefined) continue;
      const at = layout.cornerAt(shared);
      const message = `${layout.label(i)} and ${layout.label(j)} meet at ${formatPoint(at)} with different displacements in ${axis}. The ground is torn there, so their reactions depend on the mesh`;
      yield { path, message, at };
      break;
    }
  }
}

function* squeezeWarnings(layout: Layout, pieces: number[][]): Generator<Problem> {
  const sudden = layout.boundaries.map(
    (boundary, i) => hasJump(boundary.history) && layout.configurations[0].boundaries[i] !== 0,
  );
  for (const piece of pieces.filter((each) => isIncompressible(layout, each))) {
    const pushes = (facet: number, i: number): boolean =>
      sudden[i] && layout.normalAxes(facet).some((axis) => movementOf(layout.boundaries[i], axis));
    const [i] = piece.flatMap((facet) => layout.boundariesOn[facet].filter((j) => pushes(facet, j)));
    if (i === undefined) continue;
    const message = `${layout.label(i)} moves at once against ground that is held on every side and has no storage, so the pore pressure at that instant has no bound. Give it a history that ramps up`;
    yield { path: ['boundaries', i, 'displacement'], message };
  }
}

/** Loads and boundaries that can be solved, but probably do not do what was meant. */
export function* actionWarnings(layout: Layout, pieces: number[][]): Generator<Problem> {
  yield* idleWarnings(layout);
  yield* loadWarnings(layout);
  yield* boundaryWarnings(layout);
  yield* squeezeWarnings(layout, pieces);
}
