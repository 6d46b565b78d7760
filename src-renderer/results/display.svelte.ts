import type { FieldName } from '../../src-solver/results/fields';
import type { TimeScale } from '../charts/time-chart';
import { Camera } from '../viewer/camera.svelte';

/** How the engineer has chosen to look at results. It holds from one run to the next. */
export class DisplayState {
  field = $state<FieldName>('settlement');
  /** 0 draws the ground undeformed. */
  magnification = $state<number | 'auto'>('auto');
  /** Whether the colours span the whole run or only the frame in view. */
  range = $state<'run' | 'frame'>('run');
  showMesh = $state(false);
  timeScale = $state<TimeScale>('log');
  history = $state<'charts' | 'table'>('charts');
  readonly camera = new Camera();
}
