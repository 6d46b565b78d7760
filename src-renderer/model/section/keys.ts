import type { Sketcher } from './sketcher.svelte';
import { SELECT } from './tools';

/** Gives false to leave the key to the viewport. */
type Action = (sketcher: Sketcher, shift: boolean) => boolean | void;

function nudge(right: number, up: number): Action {
  return (sketcher, shift) => {
    if (!sketcher.selected || sketcher.tool !== SELECT) return false;
    const step = sketcher.view.grid * (shift ? 0.1 : 1);
    sketcher.nudge([right * step, up * step]);
  };
}

const erase: Action = (sketcher) => {
  if (sketcher.tool === SELECT) sketcher.remove();
  else sketcher.draft = sketcher.draft.slice(0, -1);
};

const ACTIONS: Record<string, Action> = {
  Escape: (sketcher) => sketcher.cancel(),
  Enter: (sketcher) => (sketcher.tool === SELECT ? sketcher.edit(true) : sketcher.finish()),
  Delete: erase,
  Backspace: erase,
  ArrowLeft: nudge(-1, 0),
  ArrowRight: nudge(1, 0),
  ArrowUp: nudge(0, 1),
  ArrowDown: nudge(0, -1),
  PageDown: (sketcher) => sketcher.selectNext(1),
  PageUp: (sketcher) => sketcher.selectNext(-1),
  C: (sketcher, shift) => sketcher.chooseNextCorner(shift ? -1 : 1),
  I: (sketcher) => sketcher.splitEdge(),
  M: (sketcher) => void (sketcher.showsMesh = !sketcher.showsMesh),
  G: (sketcher) => void (sketcher.snaps = !sketcher.snaps),
};

/** Acts on a key pressed in the drawing, and says whether it had a use. */
export function pressKey(sketcher: Sketcher, { key, shiftKey }: KeyboardEvent): boolean {
  const name = key.length === 1 ? key.toUpperCase() : key;
  if (sketcher.preview && name !== 'Escape') return false;
  const tool = sketcher.tools.find((each) => each.key === name);
  const shape = sketcher.drafting.shapes.find((each) => each.key === name);
  if (tool) sketcher.use(tool);
  if (shape) sketcher.useShape(shape);
  if (tool || shape) return true;
  return Object.hasOwn(ACTIONS, name) && ACTIONS[name](sketcher, shiftKey) !== false;
}
