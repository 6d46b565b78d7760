/**
 * Shares the panels out as tasks: whole subtrees low in the tree, single panels above them. The split does
 * not depend on the number of threads, so neither does any digit of a solution.
 */
import type { Panels } from './panels';

export interface Task {
  firstPanel: number;
  lastPanel: number;
  /** The task that holds the last panel's parent, or -1. */
  parent: number;
}

export interface Schedule {
  /** Children come before parents, so threads that take them in turn cannot deadlock. */
  tasks: Task[];
  /** The first tasks are the subtrees, largest first. */
  subtreeCount: number;
  taskOfPanel: Int32Array;
}

/** A subtree holds at most this share of the factor, unless that is too little to be worth handing over. */
const SUBTREE_SHARE = 1 / 48;
const SMALLEST_SUBTREE_ENTRIES = 30_000;

export function scheduleTasks({ count, parent, firstEntry }: Panels): Schedule {
  const firstDescendant = new Int32Array(count).map((_, p) => p);
  for (let p = 0; p < count; p++) {
    if (parent[p] >= 0) firstDescendant[parent[p]] = Math.min(firstDescendant[parent[p]], firstDescendant[p]);
  }
  const entries = (first: number, last: number): number => firstEntry[last + 1] - firstEntry[first];
  const limit = Math.max(SUBTREE_SHARE * firstEntry[count], SMALLEST_SUBTREE_ENTRIES);

  const subtrees: Task[] = [];
  const singles: Task[] = [];
  const entriesToRoot = new Float64Array(count);
  for (let p = count - 1; p >= 0;) {
    let first = firstDescendant[p];
    if (entries(first, p) > limit && first < p) {
      entriesToRoot[p] = entries(p, p) + (parent[p] < 0 ? 0 : entriesToRoot[parent[p]]);
      singles.push({ firstPanel: p, lastPanel: p, parent: -1 });
      p--;
      continue;
    }
    // Small unconnected pieces go together, which bounds the number of tasks.
    while (
      parent[p] < 0 &&
      first > 0 &&
      parent[first - 1] < 0 &&
      entries(firstDescendant[first - 1], p) <= limit
    ) {
      first = firstDescendant[first - 1];
    }
    subtrees.push({ firstPanel: first, lastPanel: p, parent: -1 });
    p = first - 1;
  }
  subtrees.sort((a, b) => entries(b.firstPanel, b.lastPanel) - entries(a.firstPanel, a.lastPanel));
  // Farthest from the root first, which interleaves branches that can run side by side.
  singles.sort((a, b) => entriesToRoot[b.lastPanel] - entriesToRoot[a.lastPanel]);

  const tasks = subtrees.concat(singles);
  const taskOfPanel = new Int32Array(count);
  tasks.forEach((task, index) => taskOfPanel.fill(index, task.firstPanel, task.lastPanel + 1));
  for (const task of tasks)
    if (parent[task.lastPanel] >= 0) task.parent = taskOfPanel[parent[task.lastPanel]];
  return { tasks, subtreeCount: subtrees.length, taskOfPanel };
}
