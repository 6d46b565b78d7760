import { withJoinedRegions } from '../../../src-solver/model/checks/boreholes';
import { asStaged } from '../stages/view';
import type { Drafting } from './drafting';
import { readItems } from './items';
import { insertCorner, moveEdge, moveItem, removeCorner, removeItem } from './moves';
import { pick } from './pick';
import { Sketch } from './sketch';
import { TOOLS } from './tools';

export const SECTION: Drafting<Sketch> = {
  tools: TOOLS,
  shapes: [],
  // Loads with their labels go above, and a message below.
  margin: { left: 80, right: 56, top: 84, bottom: 84 },
  loadsOnOutline: true,
  draw: (model, _, stage) =>
    stage ? new Sketch(asStaged(withJoinedRegions(model), stage), stage.after.present) : new Sketch(model),
  pick: (sketch, selected, project, pixel) => pick(sketch, sketch.blocks, selected, project, pixel),
  find: (model, kind, index) => readItems(model).find((item) => item.kind === kind && item.index === index),
  moveItem,
  moveEdge,
  insertCorner,
  remove(sketch, item, corner) {
    if (item.kind === 'boreholes') return 'Remove a borehole in the soil profile';
    const fewer = corner === null ? null : removeCorner(sketch, item, corner);
    if (corner !== null && !fewer && item.kind === 'regions') {
      return 'A region needs three corners. Press Escape, then Delete, to remove all of it';
    }
    return { model: fewer ?? removeItem(sketch.model, item), stays: fewer !== null };
  },
};
