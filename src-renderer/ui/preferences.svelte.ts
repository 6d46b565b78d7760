import { MediaQuery } from 'svelte/reactivity';
import type { Api, Settings } from '../../src-main/api';
import { PALETTES, type ThemeName } from '../../src-solver/figures/palette';
import { Quantities, UNIT_SYSTEMS, type UnitSystem } from '../../src-solver/figures/quantities';
import { toasts } from './toasts.svelte';

/** What the window remembers between launches. The host keeps it, since the page's address may change. */
class Preferences {
  private api: Api | null = null;
  private settings = $state.raw<Settings>({});
  private readonly systemIsDark = new MediaQuery('prefers-color-scheme: dark');

  readonly theme = $derived(
    this.choice<ThemeName>('theme', ['light', 'dark'], this.systemIsDark.current ? 'dark' : 'light'),
  );
  readonly palette = $derived(PALETTES[this.theme]);
  readonly units = $derived(this.choice('units', Object.keys(UNIT_SYSTEMS) as UnitSystem[], 'metric'));
  readonly quantities = $derived(new Quantities(this.units));

  async load(api: Api): Promise<void> {
    this.api = api;
    this.settings = await api.getSettings();
  }

  /** The setting, if it is one of those allowed. */
  choice<T extends string>(key: string, allowed: readonly T[], fallback: T): T {
    return allowed.find((value) => value === this.settings[key]) ?? fallback;
  }

  set(changes: Settings): void {
    this.settings = { ...this.settings, ...changes };
    void toasts.attempt(async () => this.api?.updateSettings(changes));
  }
}

export const preferences = new Preferences();
