import type { FieldName } from '../../src-solver/results/fields';
import { Camera } from '../viewer/camera.svelte';
import type { ColourMapName } from '../../src-solver/figures/contours/colour-maps';
import { SolidView } from './solid/solid-view.svelte';
import type { VectorName } from './vectors.svelte';

/** What a press on the contours does. */
export type PointerTool = 'pan' | 'point' | 'line';

/** How the engineer has chosen to look at results. It holds from one run to the next. */
export class DisplayState {
  field = $state<FieldName>('settlement');
  /** Shows the estimated error in place of `field`: one of the estimator's terms, or the whole for null. */
  error = $state.raw<{ term: string | null } | null>(null);
  /** 0 draws the ground undeformed. */
  magnification = $state<number | 'auto'>('auto');
  /** Whether the colours span the whole run or only the frame in view. */
  range = $state<'run' | 'frame'>('run');
  /** Ends of the scale that the user has typed, in base units. They take the place of `range`. */
  limits = $state.raw<Partial<Record<FieldName, number[]>>>({});
  colourMap = $state<ColourMapName | 'auto'>('auto');
  bandCount = $state<number | 'auto'>('auto');
  vectors = $state<VectorName | 'none'>('none');
  isoLines = $state(true);
  showMesh = $state(false);
  showPlastic = $state(false);
  showUndeformed = $state(true);
  showPoints = $state(true);
  view = $state<'results' | 'convergence'>('results');
  tool = $state<PointerTool>('pan');
  readonly camera = new Camera({ left: 60, right: 48, top: 30, bottom: 32 });
  readonly solid = new SolidView();
}
