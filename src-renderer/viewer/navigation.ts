import { on } from 'svelte/events';
import type { Camera } from './camera.svelte';
import type { Orbit } from './orbit.svelte';

export const ZOOM_STEP = 1.4;
const PAN_STEP_PX = 40;
const ZOOM_PER_WHEEL_PX = 0.0015;
const TURN_STEP = 15;
const DEGREES_PER_PX = 0.4;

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

/** These come first in a view that can turn. */
const ORBIT_KEYS: Record<string, (orbit: Orbit) => void> = {
  ArrowLeft: (orbit) => orbit.turn(TURN_STEP, 0),
  ArrowRight: (orbit) => orbit.turn(-TURN_STEP, 0),
  ArrowUp: (orbit) => orbit.turn(0, -TURN_STEP),
  ArrowDown: (orbit) => orbit.turn(0, TURN_STEP),
  a: ({ camera }) => KEYS.ArrowLeft(camera),
  d: ({ camera }) => KEYS.ArrowRight(camera),
  w: ({ camera }) => KEYS.ArrowUp(camera),
  s: ({ camera }) => KEYS.ArrowDown(camera),
  1: (orbit) => orbit.show('isometric'),
  2: (orbit) => orbit.show('top'),
  3: (orbit) => orbit.show('front'),
  4: (orbit) => orbit.show('side'),
};

/**
 * Drag to pan, wheel to zoom, and the same by keys. A layer that wants a press for itself calls
 * `preventDefault` on it. With an `orbit` a plain drag turns the model, and any other pans.
 * Gives the function that stops listening.
 */
export function navigate(element: HTMLElement, camera: Camera, orbit?: Orbit): () => void {
  let last: PointerEvent | null = null;
  const stops = [
    on(element, 'pointerdown', (event) => {
      if (!event.defaultPrevented && event.button < (orbit ? 3 : 2)) last = event;
    }),
    on(element, 'contextmenu', (event) => orbit && event.preventDefault()),
    on(element, 'pointermove', (event) => {
      if (!event.buttons) last = null;
      if (!last) return;
      // Capturing only once the pointer moves leaves plain clicks to the layers.
      element.setPointerCapture(event.pointerId);
      const [right, down] = [event.clientX - last.clientX, event.clientY - last.clientY];
      if (orbit && event.buttons === 1 && !event.shiftKey)
        orbit.turn(-right * DEGREES_PER_PX, down * DEGREES_PER_PX);
      else camera.pan(right, down);
      last = event;
    }),
    on(element, 'pointerup', () => (last = null)),
    on(element, 'wheel', (event) => {
      event.preventDefault();
      const { left, top } = element.getBoundingClientRect();
      camera.zoom(Math.exp(-event.deltaY * ZOOM_PER_WHEEL_PX), [event.clientX - left, event.clientY - top]);
    }),
    on(element, 'keydown', (event) => {
      if (event.defaultPrevented || event.ctrlKey || event.metaKey) return;
      if (orbit && event.key in ORBIT_KEYS) ORBIT_KEYS[event.key](orbit);
      else if (event.key in KEYS) KEYS[event.key](camera);
      else return;
      event.preventDefault();
    }),
  ];
  return () => stops.forEach((stop) => stop());
}
