import ArrowDownToLine from '@lucide/svelte/icons/arrow-down-to-line';
import Circle from '@lucide/svelte/icons/circle';
import CircleDashed from '@lucide/svelte/icons/circle-dashed';
import Crosshair from '@lucide/svelte/icons/crosshair';
import Drill from '@lucide/svelte/icons/drill';
import Mountain from '@lucide/svelte/icons/mountain';
import Pentagon from '@lucide/svelte/icons/pentagon';
import RectangleHorizontal from '@lucide/svelte/icons/rectangle-horizontal';
import Shovel from '@lucide/svelte/icons/shovel';
import Tally4 from '@lucide/svelte/icons/tally-4';
import type { ShapeChoice } from '../section/drafting';
import { POLYGON, SELECT, type Tool } from '../section/tools';
import {
  addBorehole,
  addDrains,
  addFill,
  addLoad,
  addPit,
  addProbe,
  addRefinement,
  areaFrom,
} from './additions';
import type { AreaShape } from './items';
import type { PlanSketch } from './sketch';

/** What an area can be drawn as. */
const USES = [
  { label: 'Load', key: 'L', icon: ArrowDownToLine, outline: 'the load', add: addLoad },
  { label: 'Fill', key: 'E', icon: Mountain, outline: 'the fill’s toe', add: addFill },
  { label: 'Pit', key: 'X', icon: Shovel, outline: 'the pit’s rim', add: addPit },
  { label: 'Vertical drains', key: 'Z', icon: Tally4, outline: 'the treated ground', add: addDrains },
];

const POINT_TOOLS: Tool<PlanSketch>[] = [
  {
    label: 'Borehole',
    key: 'H',
    icon: Drill,
    hints: ['Click where the borehole is, or type x, y. It starts as a copy of the nearest'],
    points: 1,
    add: addBorehole,
  },
  {
    label: 'Probe',
    key: 'B',
    icon: Crosshair,
    hints: ['Click a point of the ground surface to follow through time, or type x, y'],
    points: 1,
    asks: true,
    add: addProbe,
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

function hintsFor(shape: AreaShape, outline: string): string[] {
  return {
    rectangle: [
      `Click one corner of ${outline}, or type x, y`,
      'Click the opposite corner, or type @length, width',
    ],
    circle: [`Click the centre of ${outline}, or type x, y`, 'Click at its radius, or type @radius, 0'],
    polygon: [`Click the first corner of ${outline}, or type x, y`, ...POLYGON.hints.slice(1)],
  }[shape];
}

function toolsFor(shape: AreaShape): Tool<PlanSketch>[] {
  const drawing = USES.map(({ outline, add, ...use }): Tool<PlanSketch> => ({
    ...use,
    hints: hintsFor(shape, outline),
    points: shape === 'polygon' ? Infinity : 2,
    isShaped: true,
    asks: true,
    add(sketch, points, defaults) {
      const area = areaFrom(shape, points);
      return typeof area === 'string' ? { problem: area } : add(sketch, area, defaults);
    },
  }));
  return [SELECT, ...POINT_TOOLS, ...drawing];
}

export const SHAPES: ShapeChoice[] = [
  { label: 'Rectangle', key: 'R', icon: RectangleHorizontal, tools: toolsFor('rectangle') },
  { label: 'Circle', key: 'O', icon: Circle, tools: toolsFor('circle') },
  { label: 'Polygon', key: 'P', icon: Pentagon, tools: toolsFor('polygon') },
];
