import type { CheckedModel } from '../../../src-solver/model/read';
import type { ModelInput } from '../../../src-solver/model/schema';
import type { Point } from '../../../src-solver/model/section-types';
import type { Box } from '../../../src-solver/model/section/plane';
import type { Icon } from '../../ui/types';
import type { StageView } from '../stages/view';
import type { Edge, Item, Kind } from './items';
import type { Hit } from './pick';
import type { Projection } from './symbols';
import type { Tool } from './tools';

/** What can be drawn of a model, valid or not, in section or in plan. */
export interface Drawing {
  /** What edits start from. */
  readonly model: ModelInput;
  readonly items: Item[];
  /** The outside of the ground, and all the edges that a point snaps to. */
  readonly outline: Edge[];
  readonly edges: Edge[];
  /** Round the ground; null while there is none. */
  readonly box: Box | null;
  /** m. */
  readonly tolerance: number;
  all(kind: Kind): Item[];
  /** The lines that stand for an item. */
  strokes(item: Item): Edge[];
  /** The points of an item that can be dragged one by one. */
  handles(item: Item): Point[];
}

/** A shape that tools can draw in. */
export interface ShapeChoice {
  label: string;
  key: string;
  icon: Icon;
  /** All the tools on offer while it is chosen. */
  tools: Tool[];
}

/** All that differs between editing a section and editing a plan. */
export interface Drafting<D extends Drawing = Drawing> {
  /** The tools at first, and the shapes that there are to choose between, if any. */
  tools: Tool[];
  shapes: ShapeChoice[];
  /** Kept clear round the fitted ground, px. */
  margin: { left: number; right: number; top: number; bottom: number };
  /** Whether a load is held to the outside of the ground. */
  loadsOnOutline: boolean;
  draw(model: ModelInput, checked: CheckedModel, stage: StageView | null): D;
  pick(drawing: D, selected: Item | undefined, project: Projection, pixel: Point): Hit | null;
  /** The item that an edit has just added. */
  find(model: ModelInput, kind: Kind, index: number): Item | undefined;
  moveItem(drawing: D, item: Item, step: Point, corner?: number | null): ModelInput;
  moveEdge(drawing: D, item: Item, edge: Edge, step: Point): ModelInput;
  insertCorner(drawing: D, item: Item, at: Point): ModelInput;
  /** Takes away a corner, or else the item. Text is a refusal. */
  remove(drawing: D, item: Item, corner: number | null): { model: ModelInput; stays: boolean } | string;
}
