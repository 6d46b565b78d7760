import { on } from 'svelte/events';
import type { Camera } from './camera.svelte';

export const ZOOM_STEP = 1.4;
const PAN_STEP_PX = 40;
const ZOOM_PER_WHEEL_PX = 0.0015;

const KEYS: Record<string, (camera: Camera) => void> = {
  ArrowLeft: (camera) => camera.pan(PAN_STEP_PX, 0),
  ArrowRight: (camera) => camera.pan(-PAN_STEP_PX, 0),
  ArrowUp: (camera) => camera.pan(0, PAN_STEP_PX),
  ArrowDown: (camera) => camera.pan(0, -PAN_STEP_PX),
  '+': (camera) => camera.zoom(ZOOM_STEP),
  '=': (camera) => camera.zoom(ZOOM_STEP),
  '-': (camera) => camera.zoom(1 / ZOOM_STEP),
  f: (camera) => camera.fit(),
};

/**
 * Drag to pan, wheel to zoom, and the same by keys. A layer that wants a press for itself calls
 * `preventDefault` on it. Gives the function that stops listening.
 */
export function navigate(element: HTMLElement, camera: Camera): () => void {
  let last: PointerEvent | null = null;
  const stops = [
    on(element, 'pointerdown', (event) => {
      if (!event.defaultPrevented && event.button < 2) last = event;
    }),
    on(element, 'pointermove', (event) => {
      if (!event.buttons) last = null;
      if (!last) return;
      // Capturing only once the pointer moves leaves plain clicks to the layers.
      element.setPointerCapture(event.pointerId);
      camera.pan(event.clientX - last.clientX, event.clientY - last.clientY);
      last = event;
    }),
    on(element, 'pointerup', () => (last = null)),
    on(element, 'wheel', (event) => {
      event.preventDefault();
      const { left, top } = element.getBoundingClientRect();
      camera.zoom(Math.exp(-event.deltaY * ZOOM_PER_WHEEL_PX), [event.clientX - left, event.clientY - top]);
    }),
    on(element, 'keydown', (event) => {
      if (event.defaultPrevented || event.ctrlKey || event.metaKey || !(event.key in KEYS)) return;
      event.preventDefault();
      KEYS[event.key](camera);
    }),
  ];
  return () => stops.forEach((stop) => stop());
}
