/** The response at a few points. The columns are read through weights, so their states are never formed in time. */
import { actionsOf, loadingsOf, partFactors, type Action } from './actions';
import { addTo, combine, dot, sumOf, type Memo } from './arrays';
import { Column, type Reader, type Source } from './column';
import type { ElasticSite, Probe } from './elastic-site';
import { risenBy } from './laplace';
import type { Curves, PointHistory, Preload } from './preload';
import { depthOf } from './slices';

/** x, y and depth, m. */
type Place = [number, number, number];

/**
 * What one column adds under 1 kPa of each action. A row has, for each point, its three movements and its fall of
 * pore pressure; then the fall summed over the ground that the degree is taken in; and then the column's `progress`.
 */
export interface ColumnCurves {
  column: Column;
  /** By action: a row for each time, and one for the end under the whole action. */
  rows: Float64Array[][];
  /** By action: the row, but for its movements, if all of the undrained pressure were to go. */
  raised: Float64Array[];
  /** The mesh's weights at each point. */
  levels: Float64Array[];
}

/** A degree is left out where consolidation is under this share of the whole response. */
const NEGLIGIBLE = 1e-4;

function columnCurves(
  column: Column,
  site: ElasticSite,
  places: Place[],
  counted: boolean,
  actions: number,
  times: number[],
): ColumnCurves {
  const { mesh, sources } = column;
  const count = mesh.nodes.length;
  const probes = places.map((place) => site.probe(...place));
  const depths = [...new Set(probes.map(({ influence }) => influence))];
  const shares = new Map(depths.map((influence) => [influence, mesh.sharesIn(influence.slices)]));
  const levels = places.map(([, , depth]) => mesh.weightsAt(depth));
  const lengths = Float64Array.from(mesh.nodes, ({ length, drained }) =>
    counted && drained === column.treated ? length : 0,
  );

  const movement = ({ influence }: Probe, weights: Float64Array): Float64Array => {
    // On a plane of symmetry, and along a section, there is no movement to read.
    if (weights.every((weight) => weight === 0)) return new Float64Array(0);
    const row = new Float64Array(2 * count);
    for (const { point, node, weight } of shares.get(influence) ?? []) {
      row[node] -= weight * weights[point];
      row[count + node] -= weight * weights[weights.length / 2 + point];
    }
    return row;
  };
  const readerOf = (source: Source): Reader => {
    const { total, power } = site.patterns[source.pattern];
    const rows = [
      ...probes.flatMap((probe, i) => [
        ...probe.weights[source.pattern].map((weights) => movement(probe, weights)),
        levels[i].map((weight) => weight * probe.sizes[source.pattern]),
      ]),
      lengths.map((length) => length * total),
      column.progress(source).weights.map((weight) => weight * power),
    ];
    return (state) => {
      const values = new Float64Array(rows.length);
      for (let i = 0; i < rows.length; i++) values[i] = dot(rows[i], state);
      return values;
    };
  };

  const readers = sources.map(readerOf);
  const [responses, finals] = [column.respond(readers, times), column.finalStates()];
  const empty = (): Float64Array => new Float64Array(4 * places.length + 2);
  const rows = Array.from({ length: actions }, () => Array.from({ length: times.length + 1 }, empty));
  const raised = rows.map(empty);
  sources.forEach(({ action, forcing }, i) => {
    [...responses[i], readers[i](finals[i])].forEach((row, time) => addTo(rows[action][time], 1, row));
    const undrained = new Float64Array(2 * count);
    undrained.set(forcing.stress);
    addTo(raised[action], 1, readers[i](undrained));
  });
  return { column, rows, raised, levels };
}

/** The node of the plan that settles most under any of the loadings, taking the vacuum to reach the drains' tips. */
function settlingPlace(
  { layers, treatment }: Preload,
  site: ElasticSite,
  actions: Action[],
  loadings: number[][],
): Place {
  const { nodes, areas } = site.plan;
  const swelling = -sumOf(
    layers,
    ({ thickness, creepRatio, soil }) => (thickness * (1 + creepRatio)) / soil.Eoed,
  );
  const troughs = actions.map(({ holder }, i) => {
    if (holder === 'vacuum')
      return site.suctionTrough(treatment?.depth ?? 0).map((settlement) => -settlement);
    return holder ? areas.map(() => swelling) : site.troughs[i];
  });
  let [largest, best] = [0, 0];
  for (const loading of actions.length > 0 ? loadings : []) {
    combine(loading, troughs).forEach((settlement, node) => {
      // Of points that settle alike, rounding must not choose.
      if (Math.abs(settlement) > largest * (1 + 1e-6)) [largest, best] = [Math.abs(settlement), node];
    });
  }
  return [nodes[0][best % nodes[0].length], nodes[1][Math.floor(best / nodes[0].length)], 0];
}

function degreesOf(falls: number[], start: number, fall: number): (number | null)[] {
  const matters = Math.abs(fall) > NEGLIGIBLE * Math.max(Math.abs(start), Math.abs(start + fall), 1e-8);
  return falls.map((value) => (matters ? value / fall + 0 : null));
}

/** `known` keeps the columns' work, which does not depend on the actions' sizes. */
export function curvesOf(
  preload: Preload,
  site: ElasticSite,
  known: Memo<ColumnCurves>,
  points: number[][],
  times: number[],
): Curves {
  const { plan, layers, drained, treatment, waterUnitWeight, asPublished } = preload;
  const [actions, height] = [actionsOf(preload), depthOf(layers)];
  const loadings = loadingsOf(actions);
  const at = settlingPlace(preload, site, actions, loadings);
  const depthAt = (point: number[]): number => Math.min(height, Math.max(0, height - point[plan.length]));
  const places = [
    ...points.map((point): Place => [point[0], plan.length > 1 ? point[1] : 0.5, depthAt(point)]),
    at,
  ];
  const probes = places.map((place) => site.probe(...place));

  const zones = [...new Set(site.patterns.map(({ treated }) => treated))];
  const common = [
    layers,
    drained,
    waterUnitWeight,
    asPublished,
    actions.map(({ holder, rises }) => [holder, rises]),
    places,
    times,
  ];
  const columns = zones.map((treated) =>
    known.get([common, treated && [treatment?.depth, { ...treatment?.drain, vacuum: 0 }]], () =>
      columnCurves(
        new Column(preload, site, actions, treated),
        site,
        places,
        treated === zones[0],
        actions.length,
        times,
      ),
    ),
  );
  const both = (of: (column: ColumnCurves) => Float64Array): Float64Array => combine([1, 1], columns.map(of));
  const [last, summed, progress] = [4 * points.length, 4 * places.length, 4 * places.length + 1];
  const factorsAt = partFactors(preload);

  // By action and time, a row with the whole movement, and with the pore pressure in place of its fall.
  const raised = actions.map((_, action) => both((column) => column.raised[action]));
  const rows = actions.map(({ holder, rises }, action) =>
    [...times, Infinity].map((time, t) => {
      const row = both((column) => column.rows[action][t]);
      const gone = row[progress] / (raised[action][progress] || 1);
      const factors =
        time < Infinity ? factorsAt(rises, time, gone) : factorsAt([{ from: 0, to: 0, by: 1 }], time, gone);
      probes.forEach(({ parts }, p) => {
        row[4 * p + 3] = factors[0] * raised[action][4 * p + 3] - row[4 * p + 3];
        if (!holder)
          parts[action].forEach((part, k) =>
            part.forEach((value, c) => (row[4 * p + c] += factors[k] * value[0])),
          );
      });
      return row;
    }),
  );
  const series = (index: number): number[] =>
    times.map((_, t) => sumOf(actions, ({ size }, action) => size * rows[action][t][index]));
  const historyOf = (p: number): PointHistory => {
    const inside = site.plan.isTreated(places[p][0], places[p][1]);
    const { column, levels } = columns.find((each) => each.column.treated === inside) ?? columns[0];
    return {
      settlement: series(4 * p),
      ux: series(4 * p + 1),
      uy: plan.length > 1 ? series(4 * p + 2) : [],
      excessPorePressure: series(4 * p + 3).map(
        (pressure, t) => column.heldPressure(levels[p], actions, times[t]) ?? pressure,
      ),
    };
  };

  const final = (loading: number[], index: number): number =>
    sumOf(loading, (amount, action) => amount * rows[action][times.length][index]);
  const immediate = (loading: number[]): number =>
    sumOf(probes[points.length].parts, (parts, load) => loading[load] * parts[0][0][0]);
  const full = loadings.reduce((best, loading) =>
    Math.abs(final(loading, last)) > Math.abs(final(best, last)) ? loading : best,
  );
  const settlement = series(last);
  const consolidated = times.map(
    (time, t) => settlement[t] - immediate(actions.map(({ size, rises }) => size * risenBy(rises, time))),
  );
  return {
    points: points.map((_, p) => historyOf(p)),
    at: [...at.slice(0, plan.length), height],
    settlement,
    finalSettlement: final(loadings[0], last),
    degreeBySettlement: degreesOf(consolidated, immediate(full), final(full, last) - immediate(full)),
    degreeByPressure: degreesOf(
      series(summed),
      -sumOf(full, (amount, action) => amount * raised[action][summed]),
      final(full, summed),
    ),
  };
}
