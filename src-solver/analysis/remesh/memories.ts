/** Carries to a new mesh what a run remembers of earlier states. */
import type { Instant } from '../../estimators/estimator';
import type { Response } from '../degree';
import { loadingsDiffer } from '../staged/loading';
import type { Seen } from '../staged/outlook';
import type { Rig } from '../staged/rig';
import type { Bridge } from './bridge';
import type { Saved } from './saved';

/** A look ahead under the present loads becomes stale, so that the new mesh takes it again when it is next needed. */
export function carrySeen({ sights, moments, last }: Seen, saved: Saved, bridge: Bridge, rig: Rig): Seen {
  const onSurface = bridge.alongSurface(saved.gauges.surfaceNodes, rig.gauges.surfaceNodes);
  const carry = (response: Response): Response => ({
    ...response,
    settlements: onSurface(response.settlements),
  });
  const isPresent = last && !loadingsDiffer(last.loading, saved.loading);
  return {
    sights: sights.map(({ undrained, drained, x }) => ({
      undrained: carry(undrained),
      drained: carry(drained),
      x: bridge.vector(x),
    })),
    moments: moments.map(({ now, undrained }) => ({ now: carry(now), undrained: carry(undrained) })),
    last: isPresent ? { ...last, loading: rig.stepper.loading, isStale: true } : undefined,
  };
}

export function carryInstant({ frame, x }: Instant, bridge: Bridge, { discretisation }: Rig): Instant {
  const carried = bridge.vector(x);
  const soil = frame.arrays.soil && Float32Array.from(bridge.records(frame.arrays.soil));
  return { x: carried, frame: { ...frame, arrays: { ...discretisation.arraysOf(carried), soil } } };
}
