/** The pore pressure in time on the verticals inside the treated area, or on those outside it. */
import { delayed, type Action } from './actions';
import { addTo, combine, dot, sumOf } from './arrays';
import { flowOf, type Flow, type Forcing } from './column-flow';
import { ColumnMesh } from './column-mesh';
import type { ElasticSite } from './elastic-site';
import { Contour, risenBy, splitRises, type Rise } from './laplace';
import type { Preload } from './preload';
import { publishedFlowOf } from './published-flow';

/** 1 kPa of an action, in one of the site's patterns. */
export interface Source {
  action: number;
  pattern: number;
  forcing: Forcing;
  rises: Rise[];
}

/** Takes what is wanted from a state, linearly, into a new array. */
export type Reader = (state: Float64Array) => Float64Array;

type Reading = Pick<Source, 'forcing' | 'rises'> & { read: Reader };

/** The final state is that at this many times the slowest time. */
const LONG = 1e7;

export const whole: Reader = (state) => state.slice();

/** For each reading and time. */
function invert(flow: Flow, size: number, readings: Reading[], times: number[]): Float64Array[][] {
  const histories = [...new Set(readings.map(({ rises }) => rises))];
  const contour = new Contour(histories.flat(), times);
  const weights = new Map(histories.map((rises) => [rises, contour.weights(rises)]));
  const [stateRe, stateIm] = [new Float64Array(size), new Float64Array(size)];
  if (contour.nodes.length === 0) return readings.map(({ read }) => times.map(() => read(stateRe)));
  const transforms = readings.map((): Float64Array[] => []);
  for (const { re, im } of contour.nodes) {
    const solve = flow.at(re, im);
    readings.forEach(({ forcing, read }, i) => {
      solve(forcing, stateRe, stateIm);
      transforms[i].push(read(stateRe), read(stateIm));
    });
  }
  return readings.map(({ rises }, i) =>
    (weights.get(rises) ?? []).map((factors) => combine(factors, transforms[i])),
  );
}

export class Column {
  readonly mesh: ColumnMesh;
  readonly sources: Source[];
  private readonly flow: Flow;
  /** The flow until the drains are installed, if anything happens before that. */
  private readonly early: Flow | null;
  private readonly installed: number;

  constructor(
    private readonly preload: Preload,
    site: ElasticSite,
    actions: Action[],
    readonly treated: boolean,
  ) {
    const treatment = treated ? preload.treatment : null;
    const mesh = (this.mesh = new ColumnMesh(preload, site.slices, treatment?.depth ?? 0, site.fineness));
    const installed = (this.installed = treatment?.drain.installed ?? 0);
    this.flow = (preload.asPublished ? publishedFlowOf : flowOf)(mesh, preload, treatment);
    this.sources = actions.flatMap(({ holder, rises: given }, action) => {
      // As published, nothing drains before the drains are in.
      const rises = preload.asPublished ? delayed(given, installed) : given;
      return site.patterns.flatMap(({ load, profile, treated: inside }, pattern) =>
        inside === treated && load === (holder ? null : action) && (treated || holder !== 'vacuum')
          ? [
              {
                action,
                pattern,
                rises,
                forcing: { stress: mesh.sample(profile), held: holder ? { [holder]: 1 } : {} },
              },
            ]
          : [],
      );
    });
    const startsEarly = this.sources.some(({ rises }) => rises.some(({ from }) => from < installed));
    this.early = treatment && startsEarly ? flowOf(mesh, preload, null) : null;
  }

  /** What each source's reader takes from its state at each time. */
  respond(readers: Reader[], times: number[]): Float64Array[][] {
    const { flow, early, installed } = this;
    const size = 2 * this.mesh.nodes.length;
    const readings = this.sources.map(({ forcing, rises }, i) => ({ forcing, rises, read: readers[i] }));
    if (!early) return invert(flow, size, readings, times);

    // The drains take over the state that they find, under the loads that are already there.
    const splits = new Map(readings.map(({ rises }) => [rises, splitRises(rises, installed)]));
    const halves = readings.map(({ rises }) => splits.get(rises) ?? []);
    const found = invert(
      early,
      size,
      readings.map((reading) => ({ ...reading, read: whole })),
      [installed],
    );
    const takeover = [{ from: installed, to: installed, by: 1 }];
    const inherited = readings.map(({ forcing: { stress, held }, read }, i) => {
      const amount = risenBy(halves[i][0], installed);
      const kept = Object.fromEntries(
        Object.entries(held).map(([holder, value]) => [holder, amount * value]),
      );
      return {
        read,
        rises: takeover,
        forcing: { stress: stress.map((value) => amount * value), held: kept, start: found[i][0] },
      };
    });
    const added = readings.map((reading, i) => ({ ...reading, rises: halves[i][1] }));
    const before = invert(
      early,
      size,
      readings,
      times.filter((time) => time <= installed),
    );
    const after = invert(
      flow,
      size,
      [...inherited, ...added],
      times.filter((time) => time > installed),
    );
    return readings.map((_, i) => {
      let [past, future] = [0, 0];
      return times.map((time) =>
        time <= installed
          ? before[i][past++]
          : addTo(after[i][future], 1, after[readings.length + i][future++]),
      );
    });
  }

  /** Each source's state long after it is applied in full. */
  finalStates(): Float64Array[] {
    const creepTimes = this.preload.layers.map(({ creepRate }) => (creepRate > 0 ? 1 / creepRate : 1));
    const solve = this.flow.at(1 / (LONG * Math.max(this.flow.slowest, ...creepTimes)), 0);
    return this.sources.map(({ forcing }) => {
      const state = new Float64Array(2 * this.mesh.nodes.length);
      solve(forcing, state, state.slice());
      return state;
    });
  }

  /** Weights on a source's state that tell how much of its first pore pressure has gone, and their sum once all has. */
  progress({ forcing: { stress } }: Source): { weights: Float64Array; full: number } {
    const weights = stress.map((value, i) => value * this.mesh.nodes[i].length);
    return { weights, full: dot(weights, stress) };
  }

  /** On a drained face the pressure is held, even at the instant of a jump. Null elsewhere. `at` are the mesh's weights. */
  heldPressure(at: Float64Array, actions: Action[], time: number): number | null {
    const { holders } = this.early && time < this.installed ? this.early : this.flow;
    for (const [node, holder] of holders) {
      if (at[node] < 1 - 1e-6) continue;
      return sumOf(actions, (action) =>
        action.holder === holder ? action.size * risenBy(action.rises, time) : 0,
      );
    }
    return null;
  }
}

export function columnsOf(preload: Preload, site: ElasticSite, actions: Action[]): Column[] {
  const zones = new Set(site.patterns.map(({ treated }) => treated));
  return [...zones].map((treated) => new Column(preload, site, actions, treated));
}
