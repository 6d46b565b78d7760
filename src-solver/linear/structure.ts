/** Everything about a factorisation that follows from the pattern, before any value is known. */
import type { Coordinates } from './ordering/dissection';
import type { Lists } from './ordering/graph';
import { detachLoose } from './ordering/loose-unknowns';
import { nodeGraph } from './ordering/node-graph';
import { orderNodes } from './ordering/order-nodes';
import { cutIntoPanels, listUpdates, type Panels } from './panels';
import type { Pattern } from './pattern';
import { findSupernodes, type Supernodes } from './supernodes';
import { scheduleTasks, type Schedule } from './tasks';

export interface Structure {
  pattern: Pattern;
  signs: Int8Array;
  loose: Uint8Array;
  supernodes: Supernodes;
  panels: Panels;
  updates: Lists;
  schedule: Schedule;
}

export function analyse(
  pattern: Pattern,
  signs: Int8Array,
  coordinates: Coordinates,
  loose: Uint8Array = new Uint8Array(pattern.size),
): Structure {
  const whole = nodeGraph(pattern);
  const { graph, order } = detachLoose({ graph: whole, order: orderNodes(whole, coordinates) }, loose);
  const supernodes = findSupernodes(graph, order, signs);
  const panels = cutIntoPanels(supernodes);
  const updates = listUpdates(panels, supernodes.rows.items);
  return { pattern, signs, loose, supernodes, panels, updates, schedule: scheduleTasks(panels) };
}
