/** Cuts wide supernodes into panels, the unit of storage and of work, and lists which panel updates which. */
import { accumulate, type Lists } from './ordering/graph';
import { ROW_PADDING, storedEntries, type Supernodes } from './supernodes';

/** Wide enough to hide the cost of scattering an update, narrow enough for the caches. A multiple of four. */
export const MAX_PANEL_WIDTH = 192;

/** Panels are in postorder, like the supernodes they come from. */
export interface Panels {
  count: number;
  firstColumn: Int32Array;
  parent: Int32Array;
  /** The rows under panel p's triangle are the below[p] items of the supernodes' rows from firstRow[p]. */
  firstRow: Int32Array;
  below: Int32Array;
  /** Where each panel starts in the factor, in numbers; the last item is the total. */
  firstEntry: Float64Array;
  flops: Float64Array;
}

export function cutIntoPanels(supernodes: Supernodes): Panels {
  const firstPanel = new Int32Array(supernodes.count + 1);
  for (let s = 0; s < supernodes.count; s++) {
    firstPanel[s + 1] = Math.ceil(
      (supernodes.firstColumn[s + 1] - supernodes.firstColumn[s]) / MAX_PANEL_WIDTH,
    );
  }
  accumulate(firstPanel);
  const count = firstPanel[supernodes.count];
  const panels: Panels = {
    count,
    firstColumn: new Int32Array(count + 1),
    parent: new Int32Array(count),
    firstRow: new Int32Array(count),
    below: new Int32Array(count),
    firstEntry: new Float64Array(count + 1),
    flops: new Float64Array(count),
  };
  for (let s = 0; s < supernodes.count; s++) {
    let columnsLeft = supernodes.firstColumn[s + 1] - supernodes.firstColumn[s];
    let row = supernodes.rows.start[s];
    for (let p = firstPanel[s]; p < firstPanel[s + 1]; p++) {
      const width = Math.min(columnsLeft, 4 * Math.ceil(columnsLeft / (firstPanel[s + 1] - p) / 4));
      columnsLeft -= width;
      row += width;
      const below = supernodes.rows.start[s + 1] - ROW_PADDING - row;
      panels.firstColumn[p + 1] = panels.firstColumn[p] + width;
      panels.firstRow[p] = row;
      panels.below[p] = below;
      panels.firstEntry[p + 1] = panels.firstEntry[p] + storedEntries(width, below);
      panels.flops[p] = width * ((width * width) / 3 + width * below + below * below);
      // A child's rows may skip its parent's first panel; hanging it there all the same keeps the postorder.
      if (columnsLeft > 0) panels.parent[p] = p + 1;
      else panels.parent[p] = supernodes.parent[s] < 0 ? -1 : firstPanel[supernodes.parent[s]];
    }
  }
  return panels;
}

/**
 * For each panel, the earlier panels with rows among its columns, as pairs: the earlier panel, and the first
 * such row counted from the top of the rows under its triangle.
 */
export function listUpdates(panels: Panels, rows: Int32Array): Lists {
  const { count, firstColumn, firstRow, below } = panels;
  const panelOf = new Int32Array(firstColumn[count]);
  for (let p = 0; p < count; p++) panelOf.fill(p, firstColumn[p], firstColumn[p + 1]);

  function forEachUpdate(visit: (source: number, target: number, row: number) => void): void {
    for (let source = 0; source < count; source++) {
      let nextColumn = 0;
      for (let i = 0, first = firstRow[source]; i < below[source]; i++) {
        if (rows[first + i] < nextColumn) continue;
        const target = panelOf[rows[first + i]];
        nextColumn = firstColumn[target + 1];
        visit(source, target, i);
      }
    }
  }

  const start = new Int32Array(count + 1);
  forEachUpdate((_source, target) => (start[target + 1] += 2));
  accumulate(start);
  const next = start.slice();
  const items = new Int32Array(start[count]);
  forEachUpdate((source, target, row) => {
    items[next[target]++] = source;
    items[next[target]++] = row;
  });
  return { start, items };
}
