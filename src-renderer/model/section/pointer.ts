import type { ModelInput } from '../../../src-solver/model/schema';
import type { Point } from '../../../src-solver/model/section-types';
import { closestPoint, distance } from '../../../src-solver/model/section/plane';
import { edgesOf } from './items';
import { nearestEdge } from './outline';
import type { Hit } from './pick';
import type { Sketcher } from './sketcher.svelte';
import { SELECT } from './tools';

/** A press that moves less than this is a click, px. */
const CLICK_SLACK = 4;

interface Press {
  start: Point;
  last: Point;
  hit: Hit | null;
  /** What moving the pointer does; `pending` until it has moved. */
  action: 'pending' | 'pan' | 'move' | 'draw';
}

/** The inside of a region moves it only once it is selected, so that a drag anywhere else can pan. */
export function isMovable(sketcher: Sketcher, { item, corner, edge }: Hit): boolean {
  if (item.side || item.form === 'stick') return false;
  return (
    (item.form !== 'ring' && item.form !== 'disc') ||
    corner !== undefined ||
    edge !== undefined ||
    sketcher.isSelected(item)
  );
}

/** The model after a drag between two points. The corner nearest the grip is the one that snaps. */
function dragged(sketcher: Sketcher, hit: Hit, from: Point, to: Point, free: boolean): ModelInput {
  const { item, corner, edge } = hit;
  const grips = corner === undefined ? (edge ?? item.points) : [item.points[corner]];
  const isLevel = item.form === 'level';
  const nearest = grips.reduce((a, b) => (distance(a, from) <= distance(b, from) ? a : b));
  const grip: Point = isLevel ? [from[0], nearest[1]] : nearest;
  const target: Point = corner === undefined ? [grip[0] + to[0] - from[0], grip[1] + to[1] - from[1]] : to;
  const isFlat = isLevel || (edge && Math.abs(edge[1][0] - edge[0][0]) >= Math.abs(edge[1][1] - edge[0][1]));
  const held = isFlat ? 0 : edge ? 1 : null;
  if (held !== null) target[held] = grip[held];
  const { drafting, stored } = sketcher;
  const snap = sketcher.snap(target, free, drafting.loadsOnOutline && item.kind === 'loads');
  const at: Point = [...snap.at];
  if (held !== null) at[held] = grip[held];
  sketcher.pointer = { ...snap, at };
  const step: Point = [at[0] - grip[0], at[1] - grip[1]];
  return edge ? drafting.moveEdge(stored, item, edge, step) : drafting.moveItem(stored, item, step, corner);
}

/** Clicks and drags with the main button. The viewport has the wheel and the middle button. */
export function followPointer(element: SVGSVGElement, sketcher: Sketcher): () => void {
  const { view } = sketcher;
  let press: Press | null = null;

  function pixelOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = element.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  function aim(pixel: Point, event: MouseEvent): Point {
    sketcher.pointer = sketcher.snap(view.unproject(pixel), event.shiftKey, sketcher.tool.onOutline);
    return sketcher.pointer.at;
  }

  function begin({ hit, start }: Press, event: PointerEvent): Press['action'] {
    if (sketcher.tool.points === 2) {
      if (sketcher.draft.length === 0) sketcher.place(aim(start, event));
      return 'draw';
    }
    if (!hit || !isMovable(sketcher, hit)) return 'pan';
    sketcher.select(hit.item, hit.corner);
    sketcher.preview = sketcher.stored.model;
    return 'move';
  }

  function move(event: PointerEvent): void {
    const pixel = pixelOf(event);
    if (press?.action === 'pending' && distance(press.start, pixel) > CLICK_SLACK) {
      press.action = begin(press, event);
    }
    if (press?.action === 'pan') {
      view.pan(pixel[0] - press.last[0], pixel[1] - press.last[1]);
      press.last = pixel;
    } else if (press?.action === 'move' && press.hit && sketcher.preview) {
      const [from, to] = [view.unproject(press.start), view.unproject(pixel)];
      sketcher.preview = dragged(sketcher, press.hit, from, to, event.shiftKey);
    } else {
      aim(pixel, event);
      sketcher.hover = sketcher.tool === SELECT ? sketcher.pick(pixel) : null;
    }
  }

  function release(event: PointerEvent): void {
    if (!press) return;
    const { action, hit } = press;
    press = null;
    if (action === 'move' && sketcher.preview) sketcher.commit(sketcher.preview);
    else if (action === 'pending' && sketcher.tool === SELECT) sketcher.select(hit?.item, hit?.corner);
    else if (action === 'pending' || (action === 'draw' && sketcher.draft.length > 0)) {
      sketcher.place(aim(pixelOf(event), event));
    }
  }

  function doubleClick(event: MouseEvent): void {
    if (sketcher.tool !== SELECT) return sketcher.finish();
    const pixel = pixelOf(event);
    const hit = sketcher.pick(pixel);
    if (!hit) return;
    const isLine = hit.item.form === 'line' && hit.corner === undefined;
    const near = nearestEdge(hit.edge ? [hit.edge] : isLine ? edgesOf(hit.item) : [], view.unproject(pixel));
    if (!near || near.gap * view.scale > CLICK_SLACK) return sketcher.edit(true);
    sketcher.addCorner(hit.item, closestPoint(...near.edge, aim(pixel, event)));
  }

  function listen<T extends keyof SVGElementEventMap>(
    type: T,
    handler: (event: SVGElementEventMap[T]) => void,
  ): () => void {
    element.addEventListener(type, handler);
    return () => element.removeEventListener(type, handler);
  }

  const stops = [
    listen('pointerdown', (event) => {
      if (event.button !== 0) return;
      event.preventDefault();
      element.closest<HTMLElement>('[tabindex]')?.focus();
      element.setPointerCapture(event.pointerId);
      const start = pixelOf(event);
      const hit = sketcher.tool === SELECT ? sketcher.pick(start) : null;
      press = { start, last: start, hit, action: 'pending' };
    }),
    listen('pointermove', move),
    listen('pointerup', release),
    listen('pointercancel', () => ([press, sketcher.preview] = [null, null])),
    listen('pointerleave', () => ([sketcher.pointer, sketcher.hover] = [null, null])),
    listen('dblclick', doubleClick),
  ];
  return () => stops.forEach((stop) => stop());
}
