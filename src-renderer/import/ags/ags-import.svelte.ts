import { SvelteMap } from 'svelte/reactivity';
import {
  emptyModel,
  missingValues,
  suggestedSoil,
  withBoreholes,
  type Soil,
} from '../../../src-solver/tables/ags/model';
import { namesOf } from '../../../src-solver/tables/ags/placing';
import {
  planImport,
  usualChoices,
  type Choices,
  type PlannedSoil,
} from '../../../src-solver/tables/ags/plan';
import type { Site } from '../../../src-solver/tables/ags/types';
import { listAt, valueAt } from '../../../src-solver/model/raw';
import type { ModelInput } from '../../../src-solver/model/schema';
import { TYPICAL_SOILS } from '../../../src-solver/model/typical-soils';
import { withValue } from '../../model/edits';
import { boreholesOf, lengthAt } from '../../profile/profile';
import type { Written } from '../../ui/quantity-text';
import { joinedInto } from './edits';

/** Where a soil's values come from: these three, or the name of a typical soil. */
export const [OWN, FREE_DRAINING, PROJECT] = ['own', 'free-draining', 'project'];

export interface ImportedSoil extends PlannedSoil {
  source: string;
  isInProject: boolean;
  values: Soil;
  /** The keys that the user has typed over. */
  typed: string[];
  missing: string[];
}

/** An AGS file that is being looked over, and the model that it would make. */
export class AgsImport {
  choices: Choices;
  private readonly sources = new SvelteMap<string, string>();
  private readonly typed = new SvelteMap<string, Record<string, Written>>();
  /** The fields that hold text which cannot be used, by label. */
  unreadable = $state.raw<string[]>([]);
  readonly hasGround: boolean;

  /** `base` is the open project's model, if there is one. */
  constructor(
    readonly site: Site,
    readonly base: ModelInput | null,
  ) {
    this.choices = $state.raw(usualChoices(site, base?.analysis ?? 'plane-strain'));
    this.hasGround =
      base !== null &&
      (listAt(base, ['regions']).length > 0 || boreholesOf(base).some(({ layers }) => layers.length > 0));
  }

  readonly plan = $derived.by(() => planImport(this.site, this.choices));
  readonly soils = $derived(this.plan.soils.map((soil) => this.valued(soil)));
  readonly isReady = $derived(this.plan.obstacles.length === 0 && this.unreadable.length === 0);

  /** What the import does to the open project that the drawing does not show. */
  readonly effects = $derived.by(() => {
    const shared = this.soils.filter(({ isInProject }) => isInProject);
    const kept = shared.filter(({ source }) => source === PROJECT);
    const replaced = shared.filter(({ source }) => source !== PROJECT);
    const isBeyond = (at: number, least: string, most: string): boolean =>
      at < (lengthAt(this.base, ['extent', least]) ?? at) ||
      at > (lengthAt(this.base, ['extent', most]) ?? at);
    const beyond = this.plan.logs.filter(
      ({ x, y }) => isBeyond(x, 'left', 'right') || isBeyond(y, 'front', 'back'),
    );
    return [
      ...(this.hasGround ? ["These holes replace the project's boreholes and their layers."] : []),
      ...(kept.length > 0 ? [`The project's values, not this file's, are used for ${namesOf(kept)}.`] : []),
      ...(replaced.length > 0 ? [`The project's values are replaced for ${namesOf(replaced)}.`] : []),
      ...(beyond.length > 0
        ? [`Beyond the model's sides, which stay where they are: ${namesOf(beyond)}.`]
        : []),
    ];
  });

  choose(changes: Partial<Choices>): void {
    this.choices = { ...this.choices, ...changes };
  }

  setSource(soil: string, source: string): void {
    this.sources.set(soil, source);
  }

  type(soil: string, key: string, value: Written): void {
    this.typed.set(soil, { ...this.typed.get(soil), [key]: value });
  }

  restoreSuggestion(soil: string): void {
    this.typed.delete(soil);
  }

  /** Call it only when `isReady`. */
  model(): ModelInput {
    const before = this.base ?? emptyModel(this.site, this.choices.analysis);
    const soils = this.soils.map(({ name, values }): [string, Soil] => [name, values]);
    return joinedInto(before, withBoreholes(before, this.plan, soils));
  }

  private valued(soil: PlannedSoil): ImportedSoil {
    const existing = valueAt(this.base, ['materials', soil.name]) as Soil | undefined;
    const source = this.sources.get(soil.name) ?? (existing && soil.suggestion.mv === null ? PROJECT : OWN);
    const typed = this.typed.get(soil.name) ?? {};
    let own = suggestedSoil(soil.suggestion);
    for (const [key, value] of Object.entries(typed)) own = withValue(own, [key], value);
    if (source === FREE_DRAINING) own = { ...withValue(own, ['cv'], undefined), drainage: 'free-draining' };
    const taken = source === PROJECT ? existing : TYPICAL_SOILS.find(({ name }) => name === source)?.material;
    const values = taken ?? own;
    return {
      ...soil,
      source,
      isInProject: Boolean(existing),
      values,
      typed: Object.keys(typed),
      missing: missingValues(values),
    };
  }
}
