/** All that depends only on the ground's stiffness and on where the loads and drains lie in plan. */
import { addTo, combine, dot, Memo } from './arrays';
import { Influences, type Influence, type Stresses } from './influence';
import { henkelPressures, profilesOf } from './initial-pressure';
import { overGrid, planOf, type Plan } from './plan';
import type { Preload } from './preload';
import { gaussDepths, profileAt, slicesOf, type Slice } from './slices';
import { Smoother, type Grid } from './smoother';
import { Terms } from './terms';

/** A part of the pore pressure, inside or outside the treated area, that has the same profile on every vertical. */
export interface Pattern {
  /** The surcharge that raises it. Null for the even pattern that a vacuum or a held pressure drives. */
  load: number | null;
  treated: boolean;
  /** At first, at the slices' Gauss points. */
  profile: Float64Array;
  /** Its size at the plan's nodes, and the integrals of that and of its square over the plan. */
  values: Float64Array;
  total: number;
  power: number;
}

/** Settlement, and movement in x and in y, at each place of a grid. */
export type Movement = Float64Array[];

/** The loads and patterns as seen from a grid in plan. */
export interface View {
  /** Smoothed, by component of movement and by term. */
  loads: Float64Array[][][];
  patterns: Float64Array[][][];
  /** Each pattern's size on the grid. */
  sizes: Float64Array[];
}

/** One point, with the sums over the plan done. */
export interface Probe {
  influence: Influence;
  /** For each pattern: its size there, and for each component what `Influence.pressure` comes to. */
  sizes: number[];
  weights: Float64Array[][];
  /** For each surcharge, as `ElasticSite.parts`. */
  parts: Movement[][];
}

/** Shares of the plan's scale and of the largest initial pressure that may be lost. */
const DETAIL = 2e-3;
const PROFILE_SHARE = 2e-3;
const KEPT_PROBES = 200;

export class ElasticSite {
  readonly plan: Plan;
  readonly slices: Slice[];
  readonly influences: Influences;
  readonly patterns: Pattern[];
  private readonly terms: Terms;
  private readonly stresses: Stresses;
  private readonly alphas: number[];
  private readonly probes = new Memo<Probe>(KEPT_PROBES);
  /** For each surcharge, the drained settlement after all creep at the plan's nodes, m/kPa. */
  readonly troughs: Float64Array[] = [];
  /** The treated area, smoothed at the plan's nodes. */
  private treatedArea?: Float64Array[];

  constructor(
    preload: Preload,
    readonly fineness: number,
  ) {
    const { layers, base } = preload;
    const plan = (this.plan = planOf(preload, fineness));
    const varying = plan.lengths.filter((_, axis) => plan.nodes[axis].length > 1);
    const longest = Math.max(0, ...varying);
    this.terms = new Terms(longest, (DETAIL * Math.min(plan.scale, longest)) / fineness ** 2, fineness);
    this.slices = slicesOf(layers, plan.scale, fineness);
    this.influences = new Influences(layers, base, this.slices, this.terms);
    this.stresses = this.influences.stresses();
    this.alphas = this.slices.flatMap((slice) => gaussDepths(slice).map(() => layers[slice.layer].henkel));

    const raised = plan.loads.flatMap(({ nodes, values }, load) => {
      const smoother = this.smoother(nodes, plan.nodes);
      this.troughs.push(combine(this.influences.at(0).load[1][0], smoother.smooth(values)));
      const pressures = henkelPressures(this.stresses, this.alphas, smoother, values);
      const profiles = profilesOf(pressures, PROFILE_SHARE / fineness ** 2);
      return profiles.map((profile) => ({ load, profile, values: combine(profile, pressures) }));
    });
    const even = {
      load: null,
      profile: new Float64Array(this.alphas.length),
      values: plan.areas.map(() => 1),
    };
    const zones = [true, false].filter((treated) => plan.treated.includes(Number(treated)));
    this.patterns = zones.flatMap((treated) =>
      [...raised, even].map(({ load, profile, values: everywhere }) => {
        const values = everywhere.map((value, node) => (plan.treated[node] === Number(treated) ? value : 0));
        const power = dot(
          values.map((value) => value * value),
          plan.areas,
        );
        return { load, treated, profile, values, total: dot(values, plan.areas), power };
      }),
    );
  }

  view(grid: Grid): View {
    const { plan, patterns } = this;
    const components = (smoother: Smoother, values: Float64Array): Float64Array[][] => [
      smoother.smooth(values),
      smoother.smooth(values, 1, 0),
      smoother.smooth(values, 0, 1),
    ];
    const smoothers = plan.loads.map(({ nodes }) => this.smoother(nodes, grid));
    const pressures = plan.loads.map(({ values }, load) =>
      henkelPressures(this.stresses, this.alphas, smoothers[load], values),
    );
    const inside = overGrid(grid, (i, j) => Number(plan.isTreated(grid[0][i], grid[1][j])));
    const fromNodes = this.smoother(plan.nodes, grid);
    return {
      loads: plan.loads.map(({ values }, load) => components(smoothers[load], values)),
      patterns: patterns.map(({ values }) => components(fromNodes, values)),
      sizes: patterns.map(({ load, profile, treated }) => {
        const sizes = load === null ? inside.map(() => 1) : combine(profile, pressures[load]);
        return sizes.map((size, k) => (inside[k] === Number(treated) ? size : 0));
      }),
    };
  }

  probe(x: number, y: number, depth: number): Probe {
    return this.probes.get([x, y, depth], () => {
      const [view, influence] = [this.view([[x], [y]]), this.influences.at(depth)];
      return {
        influence,
        sizes: view.sizes.map(([size]) => size),
        weights: view.patterns.map((components) =>
          components.map((terms, c) =>
            combine(
              terms.map(([value]) => value),
              influence.pressure[Math.min(c, 1)],
            ),
          ),
        ),
        parts: this.parts(view, influence),
      };
    });
  }

  /** Adds the movement under a pattern whose pressures, and their crept part, are given as `Influence.pressure` has them. */
  addPressure(
    sum: Movement,
    view: View,
    influence: Influence,
    pattern: number,
    pressures: Float64Array,
  ): void {
    const factors = influence.pressure.map((terms) => terms.map((weights) => dot(weights, pressures)));
    view.patterns[pattern].forEach((terms, c) =>
      terms.forEach((values, term) => addTo(sum[c], factors[Math.min(c, 1)][term], values)),
    );
  }

  /**
   * For each surcharge, the parts of its movement per kPa that the fall of pore pressure does not give: the immediate
   * one; what the sums over the plan miss of the drained one; the rest of the creep; and the undrained creep of each
   * group of layers. With them the first and the final movement are exactly elastic.
   */
  parts(view: View, influence: Influence): Movement[][] {
    const depths = influence.slices.flatMap(gaussDepths);
    const mix = (factors: number[], movements: Movement[]): Movement =>
      [0, 1, 2].map((c) =>
        combine(
          factors,
          movements.map((movement) => movement[c]),
        ),
      );
    return view.loads.map((components, load) => {
      const [drained, crept, ...undrained] = influence.load.map((factors) =>
        components.map((terms, c) => combine(factors[Math.min(c, 1)], terms)),
      );
      const [swelling, creptSwelling] = [0, depths.length].map((offset) => {
        const sum = drained.map(({ length }) => new Float64Array(length));
        this.patterns.forEach((pattern, index) => {
          if (pattern.load !== load) return;
          const pressures = new Float64Array(2 * depths.length);
          pressures.set(
            depths.map((depth) => profileAt(this.slices, pattern.profile, depth)),
            offset,
          );
          this.addPressure(sum, view, influence, index, pressures);
        });
        return sum;
      });
      const summed = mix([1, 1], [drained, swelling]);
      const immediate = this.alphas.some((alpha) => alpha !== 0) ? summed : undrained[0];
      return [
        immediate,
        mix([1, -1], [summed, immediate]),
        mix(
          [1, -1, 1, 1, -1],
          [crept, drained, creptSwelling, undrained[0], undrained[undrained.length - 1]],
        ),
        ...undrained.slice(1).map((next, group) => mix([1, -1], [next, undrained[group]])),
      ];
    });
  }

  /** The settlement after all creep at the plan's nodes under 1 kPa of suction in the treated ground, m. */
  suctionTrough(depth: number): Float64Array {
    const { plan, slices } = this;
    this.treatedArea ??= this.smoother(plan.nodes, plan.nodes).smooth(plan.treated);
    const shares = slices.flatMap(({ top, bottom }) =>
      new Array<number>(3).fill(-Math.min(1, Math.max(0, (depth - top) / (bottom - top)))),
    );
    const pressures = Float64Array.from([...shares, ...shares]);
    return combine(
      this.influences.at(0).pressure[0].map((weights) => dot(weights, pressures)),
      this.treatedArea,
    );
  }

  private smoother(nodes: Grid, targets: Grid): Smoother {
    return new Smoother(this.terms, this.plan.lengths, nodes, targets);
  }
}
