import type { FieldName } from '../../../src-solver/results/fields';
import { Orbit } from '../../viewer/orbit.svelte';

export type SolidMode = 'solid' | 'clip' | 'slice' | 'iso' | 'plan';

/** How the engineer has chosen to look at 3D results. Places are in the model's coordinates, m. */
export class SolidView {
  mode = $state<SolidMode>('solid');
  /** Of the plane that clips or slices, and its place along each axis once the user has moved it. */
  axis = $state(1);
  positions = $state<(number | null)[]>([null, null, null]);
  /** Clipping keeps the ground behind and below the plane, unless flipped. */
  flipped = $state(false);
  /** Slices that stay while another is moved. */
  kept = $state.raw<{ axis: number; at: number }[]>([]);
  /** Of the iso-surface, in base units. */
  levels = $state<Partial<Record<FieldName, number>>>({});
  /** Names of regions. */
  hidden = $state.raw<string[]>([]);
  mirrored = $state(false);
  shaded = $state(true);

  private readonly free = new Orbit('isometric');
  private readonly plan = new Orbit('top');
  readonly orbit = $derived(this.mode === 'plan' ? this.plan : this.free);
}
