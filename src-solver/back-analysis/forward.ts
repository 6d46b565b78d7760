/** Solves one model again and again with other values of its parameters, by the formulation that it names. */
import { firstPair } from '../analysis/adaptive/pairs';
import type { SiteMesh } from '../analysis/mesh-plan';
import { prepare, solvePass } from '../analysis/pass';
import { siteOf } from '../analysis/site';
import { preloadOf } from '../drains/semi-analytical/from-model';
import type { PreloadSolver } from '../drains/semi-analytical/solver';
import type { Terrain } from '../model/block-types';
import { parametersOf, withParameters } from '../model/parameters';
import { AnalysisError, InputError } from '../model/problems';
import { readModel } from '../model/read';
import type { Model, ModelInput } from '../model/schema';
import { loadedBy } from './works';

export type Values = Record<string, number>;

/** Lists hold a value for each time: m and kPa. A value is NaN while its ground is absent. */
export interface Response {
  points: Record<string, number[] | undefined>[];
  /** Of the surface point that settles most, which is `at`, in the model's coordinates. */
  degree: (number | null)[];
  finalSettlement: number | null;
  at: number[] | null;
  /** The day after which no load or vacuum changes. */
  loaded: number;
  warnings: string[];
}

/** What the runs of one back-analysis share. */
export interface Bench {
  /** It remembers its elastic work. */
  solver: PreloadSolver;
  /** Called before each run. */
  count(): void;
}

export function isSemiAnalytical({ method }: Pick<ModelInput, 'method'>): boolean {
  return method?.formulation === 'semi-analytical';
}

/** Null if the values make a model that is refused, or whose ground fails. */
export function unlessUnsolvable<T>(solve: () => T): T | null {
  try {
    return solve();
  } catch (error) {
    if (error instanceof InputError || error instanceof AnalysisError) return null;
    throw error;
  }
}

/** Finite elements keep the mesh of the first call, and step to the same times, so that differences are smooth. */
export class Forward {
  private readonly input: ModelInput;
  private readonly paths: Set<string>;
  private mesh: SiteMesh | null = null;

  /** `times` rise. `points` are in the model's coordinates. */
  constructor(
    input: ModelInput,
    private readonly points: number[][],
    readonly times: number[],
    private readonly bench: Bench,
  ) {
    const { grid, lines, element, size, refine, imported } = input.mesh ?? {};
    const bare = { ...input, monitoring: undefined, design: undefined, study: undefined };
    const mesh = isSemiAnalytical(input) ? undefined : { grid, lines, element, size, refine, imported };
    const probes = points.map((at, i) => ({ name: `point ${i}`, at }));
    this.input = { ...bare, mesh, probes, time: { outputs: times } };
    this.paths = new Set(parametersOf(this.input).map(({ path }) => path));
  }

  /** Passes over a parameter that this model lacks. Throws InputError or AnalysisError. */
  solve(values: Values): Response {
    this.bench.count();
    const own = Object.entries(values).filter(([path]) => this.paths.has(path));
    const { model, terrain } = readModel(withParameters(this.input, Object.fromEntries(own)));
    if (isSemiAnalytical(model)) return this.bySeries(model, terrain);
    if (own.some(([path]) => /^(drains.*\.depth|regions.*\.height)$/.test(path))) this.mesh = null;
    return this.byElements(model, terrain);
  }

  private bySeries(model: Model, terrain: Terrain): Response {
    const { origin } = terrain;
    const local = this.points.map((point) => point.map((x, axis) => x - origin[axis]));
    const curves = this.bench.solver.curves(preloadOf(model, terrain), local, this.times);
    return {
      points: curves.points,
      degree: curves.degreeBySettlement,
      finalSettlement: curves.finalSettlement,
      at: curves.at.map((x, axis) => x + origin[axis]),
      loaded: loadedBy(model),
      warnings: [],
    };
  }

  private byElements(model: Model, terrain: Terrain): Response {
    const site = siteOf(model, terrain);
    this.mesh ??= firstPair(site, () => {}).result;
    const { summary, failure } = solvePass(prepare(site, this.mesh), {});
    if (failure) throw new AnalysisError(failure);
    return {
      points: model.probes.map(({ name }) => summary.probes[name]),
      degree: summary.degreeOfConsolidation.bySettlement,
      finalSettlement: summary.finalSettlement,
      at: summary.degreeOfConsolidation.at,
      loaded: loadedBy(
        model,
        summary.stages?.map(({ start }) => start),
      ),
      warnings: summary.warnings,
    };
  }
}
