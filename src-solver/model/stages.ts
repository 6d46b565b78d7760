import { boundariesOf } from './boundaries';
import type { Drainage } from './properties';
import type { Model, Stage } from './schema';

/** What is on the site between two stages. Lists are in step with the model's. */
export interface Configuration {
  /** For each region. */
  present: boolean[];
  materials: string[];
  /** Factors on the loads, on what the boundaries prescribe, on the sources and on the drains' vacuum. Histories multiply them. */
  loads: number[];
  boundaries: number[];
  sources: number[];
  vacuum: number[];
  /** For each drain. It also waits for its own `installed` time. */
  installed: boolean[];
  /** m, or null for ground with no water table. */
  waterLevel: number | null;
}

/** The lists that a stage puts factors on. */
export const FACTORED = ['loads', 'boundaries', 'sources', 'vacuum'] as const;
export type Factored = (typeof FACTORED)[number];

type Named = { name?: string };

/**
 * The configuration at the start, and then after each stage. Whatever a stage switches is off until it does, and
 * a region is absent at first if the first stage to name it places it.
 */
export function configurationsOf(model: Model): Configuration[] {
  const { regions, loads, sources = [], drains = [], stages = [] } = model;
  const boundaries = boundariesOf(model);
  const factorIn = (factors: Record<string, number> | undefined, { name }: Named): number | undefined =>
    factors && name !== undefined && Object.hasOwn(factors, name) ? factors[name] : undefined;
  const atFirst = (items: Named[], key: Factored): number[] =>
    items.map((item) => (stages.some((stage) => factorIn(stage[key], item) !== undefined) ? 0 : 1));
  const places = (stage: Stage | undefined, name: string): boolean => stage?.place?.includes(name) ?? false;
  const removes = (stage: Stage, name: string): boolean => stage.remove?.includes(name) ?? false;
  const installs = (stage: Stage, { name }: Named): boolean =>
    stage.install?.some((other) => other === name) ?? false;

  const configurations: Configuration[] = [
    {
      present: regions.map(
        ({ name }) =>
          !places(
            stages.find((stage) => places(stage, name) || removes(stage, name)),
            name,
          ),
      ),
      materials: regions.map((region) => region.material),
      loads: atFirst(loads, 'loads'),
      boundaries: atFirst(boundaries, 'boundaries'),
      sources: atFirst(sources, 'sources'),
      vacuum: atFirst(drains, 'vacuum'),
      installed: drains.map((drain) => !stages.some((stage) => installs(stage, drain))),
      waterLevel: model.water.level ?? null,
    },
  ];
  for (const stage of stages) {
    const last = configurations[configurations.length - 1];
    const changed = new Map(Object.entries(stage.materials ?? {}));
    configurations.push({
      present: regions.map(
        ({ name }, i) => places(stage, name) || (last.present[i] && !removes(stage, name)),
      ),
      materials: regions.map(({ name }, i) => changed.get(name) ?? last.materials[i]),
      loads: loads.map((load, i) => factorIn(stage.loads, load) ?? last.loads[i]),
      boundaries: boundaries.map((boundary, i) => factorIn(stage.boundaries, boundary) ?? last.boundaries[i]),
      sources: sources.map((source, i) => factorIn(stage.sources, source) ?? last.sources[i]),
      vacuum: drains.map((drain, i) => factorIn(stage.vacuum, drain) ?? last.vacuum[i]),
      installed: drains.map((drain, i) => last.installed[i] || installs(stage, drain)),
      waterLevel: stage.waterLevel ?? last.waterLevel,
    });
  }
  return configurations;
}

/** The kinds of ground that a method solves without the machinery of stages. */
export function linearDrainages({ formulation }: Model['method']): Drainage[] {
  return formulation === 'rotation' ? ['consolidating', 'non-porous'] : ['consolidating'];
}

/** Whether the model is one unchanging body of linear soil, whose response needs no initial state. */
export function isLinear({ regions, materials, stages = [], drains = [], initial, method }: Model): boolean {
  const drainages = linearDrainages(method);
  const soils = regions.map((region) => materials[region.material]);
  return (
    stages.length === 0 &&
    drains.length === 0 &&
    initial === undefined &&
    soils.every(
      ({ model, drainage = 'consolidating', Ck, nonDarcy }) =>
        model === 'elastic' && drainages.includes(drainage) && Ck === undefined && nonDarcy === undefined,
    )
  );
}
