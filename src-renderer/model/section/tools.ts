import ArrowDownToLine from '@lucide/svelte/icons/arrow-down-to-line';
import CircleDashed from '@lucide/svelte/icons/circle-dashed';
import Crosshair from '@lucide/svelte/icons/crosshair';
import Droplets from '@lucide/svelte/icons/droplets';
import MousePointer from '@lucide/svelte/icons/mouse-pointer-2';
import Pentagon from '@lucide/svelte/icons/pentagon';
import RectangleHorizontal from '@lucide/svelte/icons/rectangle-horizontal';
import Tally4 from '@lucide/svelte/icons/tally-4';
import Triangle from '@lucide/svelte/icons/triangle';
import Waves from '@lucide/svelte/icons/waves-horizontal';
import type { Point } from '../../../src-solver/model/section-types';
import type { Icon } from '../../ui/types';
import {
  addBoundary,
  addDrains,
  addLoad,
  addProbe,
  addRectangle,
  addRefinement,
  addRegion,
  setWaterLevel,
  type Addition,
  type Defaults,
} from './additions';
import type { Drawing } from './drafting';
import type { Sketch } from './sketch';

export interface Tool<D extends Drawing = Drawing> {
  label: string;
  key: string;
  icon: Icon;
  /** Before each point in turn; the last stands for all that follow. */
  hints: string[];
  /** How many it takes to make an item. */
  points: number;
  /** Its points are clicked on the outside of the ground. */
  onOutline?: boolean;
  /** It draws an area, in the shape that is chosen. */
  isShaped?: boolean;
  /** Only y matters. */
  levelOnly?: boolean;
  /** The new item has a value that must be given, so its editor opens. */
  asks?: boolean;
  add?(sketch: D, points: Point[], defaults: Defaults): Addition;
}

export const SELECT: Tool = {
  label: 'Select',
  key: 'V',
  icon: MousePointer,
  hints: ['Click to select, drag to move. Double-click an edge for a corner'],
  points: 0,
};

export const RECTANGLE: Tool<Sketch> = {
  label: 'Rectangle',
  key: 'R',
  icon: RectangleHorizontal,
  hints: ['Click one corner of the layer, or type x, y', 'Click the opposite corner, or type @width, height'],
  points: 2,
  add: addRectangle,
};

export const POLYGON: Tool<Sketch> = {
  label: 'Polygon',
  key: 'P',
  icon: Pentagon,
  hints: [
    'Click the first corner, or type x, y',
    'Click the next corner, or type x, y or @dx, dy',
    'Click the next corner, or type x, y or @dx, dy',
    'Click the first corner or press Enter to finish. Backspace takes one back',
  ],
  points: Infinity,
  add: addRegion,
};

export const TOOLS: Tool<Sketch>[] = [
  SELECT,
  POLYGON,
  RECTANGLE,
  {
    label: 'Load',
    key: 'L',
    icon: ArrowDownToLine,
    hints: ['Click where the load starts on the surface, or type x, y', 'Click where the load ends'],
    points: 2,
    onOutline: true,
    asks: true,
    add: addLoad,
  },
  {
    label: 'Support',
    key: 'S',
    icon: Triangle,
    hints: ['Click where the support starts, or type x, y', 'Click where the support ends'],
    points: 2,
    asks: true,
    add: (sketch, ends) => addBoundary(sketch, ends, 'Support', { fix: ['x', 'y'] }),
  },
  {
    label: 'Drained face',
    key: 'D',
    icon: Droplets,
    hints: ['Click where the drained face starts, or type x, y', 'Click where the drained face ends'],
    points: 2,
    add: (sketch, ends) => addBoundary(sketch, ends, 'Drained face', { excessPorePressure: 0 }),
  },
  {
    label: 'Vertical drains',
    key: 'Z',
    icon: Tally4,
    hints: [
      'Click a top corner of the treated ground, or type x, y',
      'Click the opposite corner, or straight below for a single drain',
    ],
    points: 2,
    add: addDrains,
  },
  {
    label: 'Probe',
    key: 'B',
    icon: Crosshair,
    hints: ['Click a point to follow through time, or type x, y'],
    points: 1,
    asks: true,
    add: addProbe,
  },
  {
    label: 'Water level',
    key: 'W',
    icon: Waves,
    hints: ['Click at the level of the water table, or type the level'],
    points: 1,
    levelOnly: true,
    add: setWaterLevel,
  },
  {
    label: 'Local refinement',
    key: 'N',
    icon: CircleDashed,
    hints: ['Click the centre of the finer mesh, or type x, y', 'Click at its radius, or type @radius, 0'],
    points: 2,
    asks: true,
    add: addRefinement,
  },
];
