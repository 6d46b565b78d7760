import { on } from 'svelte/events';
import { frameForKey } from './playback';
import type { ResultState } from './result.svelte';

/** The keys for time, on the drawing or the slider inside an element. Gives the function that stops listening. */
export function listenForTimeKeys(element: HTMLElement, result: ResultState): () => void {
  return on(element, 'keydown', (event) => {
    const { key, ctrlKey, metaKey, altKey, target } = event;
    if (ctrlKey || metaKey || altKey || !(target as Element).matches('[role=application], [type=range]'))
      return;
    const index = frameForKey(key, result.frames, result.frameIndex);
    if (index !== undefined) void result.seek(index);
    else if (key === ' ') result.togglePlay();
    else return;
    event.preventDefault();
  });
}
