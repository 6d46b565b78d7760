/** Everything about a factorisation that follows from the pattern, before any value is known. */
import type { Coordinates } from './ordering/dissection';
import type { Lists } from './ordering/graph';
import { nodeGraph } from './ordering/node-graph';
import { orderNodes } from './ordering/order-nodes';
import { cutIntoPanels, listUpdates, type Panels } from './panels';
import type { Pattern } from './pattern';
import { findSupernodes, type Supernodes } from './supernodes';
import { scheduleTasks, type Schedule } from './tasks';

export interface Structure {
  pattern: Pattern;
  signs: Int8Array;
  supernodes: Supernodes;
  panels: Panels;
  updates: Lists;
  schedule: Schedule;
}

export function analyse(pattern: Pattern, signs: Int8Array, coordinates: Coordinates): Structure {
  const graph = nodeGraph(pattern);
  const supernodes = findSupernodes(graph, orderNodes(graph, coordinates), signs);
  const panels = cutIntoPanels(supernodes);
  const updates = listUpdates(panels, supernodes.rows.items);
  return { pattern, signs, supernodes, panels, updates, schedule: scheduleTasks(panels) };
}
