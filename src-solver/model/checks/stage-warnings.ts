import { drainName, loadName } from '../boundaries';
import { peakFactor } from '../history';
import type { Problem } from '../problems';
import { OUTSIDE } from '../section-types';
import { formatNumber, quote } from '../wording';
import { isActive, type Layout } from './layout';

/** A vacuum cannot draw much more than the atmosphere gives, kPa. */
const ATMOSPHERE = 100;

function* vacuumWarnings({ model, configurations }: Layout): Generator<Problem> {
  for (const [i, drain] of (model.drains ?? []).entries()) {
    const factor = Math.max(...configurations.map(({ vacuum }) => vacuum[i]));
    const peak = (drain.vacuum ?? 0) * factor * peakFactor(drain.history);
    if (peak <= ATMOSPHERE) continue;
    const message = `the vacuum of ${quote(drainName(drain, i))} reaches ${formatNumber(peak)} kPa, more than the atmosphere can give. Pumps hold 60 to 90 kPa, and histories and stages hold factors on it`;
    yield { path: ['drains', i, 'vacuum'], message };
  }
}

/** Stages that switch something to no effect, or beyond what is possible. */
export function* stageWarnings(layout: Layout): Generator<Problem> {
  const { model, terrain, facets, axes, up, boundaries, configurations } = layout;
  yield* vacuumWarnings(layout);
  for (const [i, stage] of (model.stages ?? []).entries()) {
    for (const name of Object.keys(stage.boundaries ?? {})) {
      if (boundaries.some((boundary) => boundary.name === name && isActive(boundary))) continue;
      const message =
        'this factor has no effect: it scales a displacement, pressure or inflow, and does not switch a support or drainage on and off';
      yield { path: ['stages', i, 'boundaries', name], message };
    }
    for (const [name, factor] of Object.entries(stage.vacuum ?? {})) {
      const drain = (model.drains ?? []).findIndex((other) => other.name === name);
      if (factor === 0 || configurations[i + 1].installed[drain]) continue;
      const message = `${quote(name)} is installed in a later stage, and its vacuum does nothing until then`;
      yield { path: ['stages', i, 'vacuum', name], message };
    }
    if (stage.waterLevel !== undefined && stage.waterLevel < terrain.origin[up] - terrain.tolerance) {
      const message = `${formatNumber(stage.waterLevel)} m is below the base of the model, ${formatNumber(terrain.origin[up])} m. It is a ${axes[up]} coordinate, not a depth or a fall`;
      yield { path: ['stages', i, 'waterLevel'], message };
    }
  }
  for (const [i, load] of model.loads.entries()) {
    const beneath = layout.ofLoad[i].flatMap((j) => [facets[j].left, facets[j].right]);
    const acting = configurations.filter(({ loads }) => loads[i] !== 0);
    const missed = [...new Set(beneath)].find(
      (region) => region !== OUTSIDE && acting.length > 0 && !acting.some(({ present }) => present[region]),
    );
    if (missed === undefined) continue;
    const message = `${quote(loadName(load, i))} lies on region ${quote(model.regions[missed].name)}, which is absent whenever the load is on. That part of the load never acts`;
    yield { path: ['loads', i, 'on'], message };
  }
}
