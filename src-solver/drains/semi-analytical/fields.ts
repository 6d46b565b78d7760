/** The response on a whole grid. The columns' states are formed at each time, and the sums over the plan come last. */
import { actionsOf, partFactors } from './actions';
import { addTo, dot, sumOf } from './arrays';
import { columnsOf, whole } from './column';
import type { ElasticSite } from './elastic-site';
import { risenBy } from './laplace';
import { overGrid } from './plan';
import type { GridValues, Preload } from './preload';
import { depthOf } from './slices';

export function fieldsOf(
  preload: Preload,
  site: ElasticSite,
  axes: number[][],
  times: number[],
): GridValues[] {
  const inSection = preload.plan.length === 1;
  const [grid, heights] = [[axes[0], inSection ? [0.5] : axes[1]], axes[preload.plan.length]];
  const [actions, height, view] = [actionsOf(preload), depthOf(preload.layers), site.view(grid)];
  const inside = overGrid(grid, (i, j) => Number(site.plan.isTreated(grid[0][i], grid[1][j])));
  const columns = columnsOf(preload, site, actions);
  const states = columns.map((column) =>
    column.respond(
      column.sources.map(() => whole),
      times,
    ),
  );

  const factorsAt = partFactors(preload);
  const factors = preload.surcharges.map((_, load) => {
    const own = columns.flatMap((column, zone) =>
      column.sources.flatMap((source, i) =>
        source.action === load
          ? [
              {
                ...column.progress(source),
                power: site.patterns[source.pattern].power,
                states: states[zone][i],
              },
            ]
          : [],
      ),
    );
    const all = sumOf(own, ({ power, full }) => power * full) || 1;
    return times.map((time, t) =>
      factorsAt(
        actions[load].rises,
        time,
        sumOf(own, (each) => each.power * dot(each.weights, each.states[t])) / all,
      ),
    );
  });

  const results = times.map(() => [0, 1, 2, 3].map(() => new Float64Array(inside.length * heights.length)));
  heights.forEach((above, level) => {
    const depth = Math.min(height, Math.max(0, height - above));
    const influence = site.influences.at(depth);
    const points = 3 * influence.slices.length;
    const sums = results.map((arrays) =>
      arrays.map((array) => array.subarray(level * inside.length, (level + 1) * inside.length)),
    );
    site
      .parts(view, influence)
      .forEach((parts, load) =>
        sums.forEach((sum, t) =>
          parts.forEach((part, k) =>
            part.forEach((values, c) => addTo(sum[c], actions[load].size * factors[load][t][k], values)),
          ),
        ),
      );
    columns.forEach((column, zone) => {
      const { mesh, sources, treated } = column;
      const [shares, weights] = [mesh.sharesIn(influence.slices), mesh.weightsAt(depth)];
      sums.forEach((sum, t) => {
        sources.forEach(({ action, pattern, forcing }, i) => {
          const [{ size, rises }, state] = [actions[action], states[zone][i][t]];
          const pressures = new Float64Array(2 * points);
          for (const { point, node, weight } of shares) {
            pressures[point] -= size * weight * state[node];
            pressures[points + point] -= size * weight * state[mesh.nodes.length + node];
          }
          site.addPressure(sum, view, influence, pattern, pressures);
          addTo(
            sum[3],
            size * (risenBy(rises, times[t]) * dot(weights, forcing.stress) - dot(weights, state)),
            view.sizes[pattern],
          );
        });
        const held = column.heldPressure(weights, actions, times[t]);
        if (held !== null)
          sum[3].set(sum[3].map((pressure, k) => (inside[k] === Number(treated) ? held : pressure)));
      });
    });
  });
  return results.map(([settlement, ux, uy, excessPorePressure]) => ({
    settlement,
    ux,
    uy: inSection ? new Float64Array(0) : uy,
    excessPorePressure,
  }));
}
