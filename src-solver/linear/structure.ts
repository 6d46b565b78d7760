/** Everything about a factorisation that follows from the pattern, before any value is known. */
import type { Coordinates } from './ordering/dissection';
import type { Lists } from './ordering/graph';
import { detachLoose } from './ordering/loose-unknowns';
import { nodeGraph } from './ordering/node-graph';
import { orderNodes } from './ordering/order-nodes';
import { postpone, type Waiting } from './ordering/postpone';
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
  waiting?: Waiting,
): Structure {
  const whole = nodeGraph(pattern, waiting?.waitsFor);
  const coupled = detachLoose({ graph: whole, order: orderNodes(whole, coordinates) }, loose);
  const { graph, order } = waiting ? postpone(coupled, waiting) : coupled;
  const turns = Uint8Array.from(signs, (sign, unknown) =>
    waiting?.waitsFor[unknown] ? 2 : Number(sign < 0),
  );
  const supernodes = findSupernodes(graph, order, turns);
  const panels = cutIntoPanels(supernodes);
  const updates = listUpdates(panels, supernodes.rows.items);
  return { pattern, signs, loose, supernodes, panels, updates, schedule: scheduleTasks(panels) };
}
