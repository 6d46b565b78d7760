import { checkModel } from '../../../src-solver/model/read';
import type { ModelInput } from '../../../src-solver/model/schema';
import type { Point } from '../../../src-solver/model/section-types';
import { between, boxAround, distance } from '../../../src-solver/model/section/plane';
import type { ProjectState } from '../../project/project.svelte';
import { preferences } from '../../ui/preferences.svelte';
import type { EditorState } from '../editor.svelte';
import { stageViewOf } from '../stages/view';
import type { Addition } from './additions';
import type { Drafting, Drawing, ShapeChoice } from './drafting';
import { edgesOf, isSelected, selectionOf, textAt, type Item } from './items';
import { marksOf } from './marks';
import type { Hit } from './pick';
import { snapPoint, type Snap } from './snap';
import { SELECT, type Tool } from './tools';
import { readTypedPoint } from './typed-point';
import { SectionView } from './view.svelte';

const SNAP_REACH_PX = 8;
/** A round pressure for a new load, in the unit that it is shown in. */
const FIRST_PRESSURE = { metric: 50, us: 1000 };

/** The state of the editor of a section or a plan, and what can be done in it by pointer and keys alike. */
export class Sketcher<D extends Drawing = Drawing> {
  tools: Tool[];
  tool = $state.raw(SELECT);
  /** The points given so far to the tool. */
  draft = $state.raw<Point[]>([]);
  /** The model as it would be if the drag ended now. */
  preview = $state.raw<ModelInput | null>(null);
  pointer = $state.raw<Snap | null>(null);
  hover = $state.raw<Hit | null>(null);
  /** Why the last action was refused. */
  refusal = $state('');
  snaps = $state(true);
  showsMesh = $state(false);
  readonly view: SectionView;

  /** These hold only while that very selection does. */
  private chosenCorner = $state.raw<{ of: object | null; index: number } | null>(null);
  private opened = $state.raw<object | null>(null);
  private lastSoil = '';

  readonly stored = $derived.by(() => this.drafting.draw(this.project.model, this.project.checked, null));
  readonly stage = $derived.by(() => stageViewOf(this.project.model, this.editor));
  /** What is drawn: the stored model, the preview of a drag, or the model at the chosen stage. */
  readonly shown = $derived.by(() => {
    if (this.preview) return this.drafting.draw(this.preview, this.checked, null);
    return this.stage ? this.drafting.draw(this.project.model, this.checked, this.stage) : this.stored;
  });
  private readonly checked = $derived.by(() =>
    this.preview ? checkModel(this.preview) : this.project.checked,
  );
  readonly marks = $derived(marksOf(this.shown, this.checked));
  readonly selected = $derived.by(() => this.stored.items.find((item) => this.isSelected(item)));
  /** Which of the selected item's points is chosen. */
  readonly corner = $derived.by(() => {
    const count = this.selected ? this.stored.handles(this.selected).length : 0;
    const { of, index = 0 } = this.chosenCorner ?? {};
    if (count === 1) return 0;
    return of === this.editor.selection && index < count ? index : null;
  });
  /** The item that is being edited in place. */
  readonly editing = $derived.by(() => (this.opened === this.editor.selection ? this.selected : undefined));
  readonly takesPoints = $derived(this.tool !== SELECT || this.corner !== null);

  constructor(
    readonly project: ProjectState,
    readonly editor: EditorState,
    readonly drafting: Drafting<D>,
  ) {
    this.tools = $state.raw(drafting.tools);
    this.view = new SectionView(() => this.stored.box, drafting.margin);
  }

  isSelected(item: Item): boolean {
    return isSelected(item, this.editor.selection);
  }

  pick(pixel: Point): Hit | null {
    return this.drafting.pick(this.stored, this.selected, this.view.project, pixel);
  }

  /** `free` suspends the snap; the point is then only rounded to what a pixel can tell. */
  snap(point: Point, free: boolean, onOutline = false): Snap {
    const { stored, view } = this;
    if (free || !this.snaps) {
      const edges = onOutline ? stored.outline : [];
      const magnets = { corners: [], edges, reach: 0, grid: view.grid / 10, edgesOnly: onOutline };
      return { ...snapPoint(point, magnets), to: 'nothing' };
    }
    return snapPoint(point, {
      corners: [...this.draft, ...stored.items.flatMap((item) => stored.handles(item))],
      edges: onOutline ? stored.outline : stored.edges,
      reach: SNAP_REACH_PX / view.scale,
      grid: view.grid,
      edgesOnly: onOutline,
    });
  }

  use(tool: Tool): void {
    [this.tool, this.draft, this.refusal, this.hover, this.opened] = [tool, [], '', null, null];
  }

  /** Carries on with the same tool in another shape, or takes up the first that draws. */
  useShape({ tools }: ShapeChoice): void {
    const drawing = tools.filter(({ isShaped }) => isShaped);
    const next = drawing.find(({ key }) => key === this.tool.key) ?? drawing[0];
    this.tools = tools;
    this.use(next);
  }

  select(item: Pick<Item, 'kind' | 'index'> | null | undefined, corner?: number): void {
    this.editor.select(item ? selectionOf(item) : null);
    this.chosenCorner = corner === undefined ? null : { of: this.editor.selection, index: corner };
    this.refusal = '';
  }

  /** Opens the editor of the selected item, or closes it. */
  edit(open: boolean): void {
    this.opened = open && this.selected?.kind !== 'boreholes' ? this.editor.selection : null;
  }

  useSoil(soil: string): void {
    this.lastSoil = soil;
  }

  /** Stores a change as one step to undo. The view stays as it is. */
  commit(model: ModelInput): void {
    [this.preview, this.refusal, this.hover] = [null, '', null];
    if (JSON.stringify(model) !== JSON.stringify(this.stored.model)) this.project.setModel(model, Symbol());
    this.view.accept();
  }

  /** What the tool would make of these points. */
  addition(points: Point[]): Addition | undefined {
    const pressure = preferences.quantities.fromDisplay(FIRST_PRESSURE[preferences.units], 'pressure');
    const { selection } = this.editor;
    const chosen =
      selection?.list === 'materials' ? selection.name : textAt(this.selected?.raw, ['material']);
    return this.tool.add?.(this.stored, points, { soil: chosen || this.lastSoil, pressure });
  }

  /** Gives the tool its next point. Coming back to the first closes a polygon. */
  place(point: Point): void {
    const isAt = (other: Point | undefined): boolean => other !== undefined && distance(other, point) < 1e-9;
    if (isAt(this.draft.at(-1))) return;
    if (isAt(this.draft[0])) return this.finish();
    [this.draft, this.refusal] = [[...this.draft, point], ''];
    if (this.draft.length === this.tool.points) this.finish();
  }

  finish(): void {
    const { tool, draft } = this;
    if (draft.length === 0 || (Number.isFinite(tool.points) && draft.length < tool.points)) return;
    const addition = this.addition(draft);
    if (!addition) return;
    if ('problem' in addition) {
      [this.draft, this.refusal] = [draft.slice(0, tool.points - 1), addition.problem];
      return;
    }
    this.commit(addition.model);
    this.use(SELECT);
    this.select(addition);
    this.edit(tool.asks ?? false);
    if (addition.kind === 'regions') this.useSoil(textAt(this.selected?.raw, ['material']));
  }

  /** Takes typed coordinates for the tool, or else for the chosen corner. False if they are refused. */
  type(text: string): boolean {
    const { selected, corner, tool, view } = this;
    const from = tool === SELECT ? selected?.points[corner ?? -1] : this.draft.at(-1);
    const read = readTypedPoint(text, preferences.quantities.symbol('length'), from, tool.levelOnly);
    if ('problem' in read) {
      this.refusal = read.problem;
      return false;
    }
    const before = this.stored.box;
    if (tool !== SELECT) this.place(read.at);
    else if (from) this.nudge([read.at[0] - from[0], read.at[1] - from[1]]);
    this.pointer = null;
    if (this.draft.length) view.reveal(boxAround(this.draft));
    else view.review(before);
    return !this.refusal;
  }

  /** Moves the chosen corner, or else the selected item, by so many m. */
  nudge(step: Point): void {
    if (this.selected) this.commit(this.drafting.moveItem(this.stored, this.selected, step, this.corner));
  }

  addCorner(item: Item, at: Point): void {
    this.commit(this.drafting.insertCorner(this.stored, item, at));
    this.select(item);
    const index = this.selected?.points.findIndex((point) => distance(point, at) <= this.stored.tolerance);
    if (index !== undefined && index >= 0) this.select(item, index);
  }

  /** Adds a corner half way along the edge that follows the chosen one. */
  splitEdge(): void {
    const edge = this.selected && this.corner !== null && edgesOf(this.selected)[this.corner];
    if (edge && this.selected?.kind !== 'boreholes') this.addCorner(this.selected!, between(...edge, 0.5));
  }

  /** Removes the chosen corner, or else the selected item. */
  remove(): void {
    const { selected, corner, stored } = this;
    if (!selected) return;
    const outcome = this.drafting.remove(stored, selected, corner);
    if (typeof outcome === 'string') {
      this.refusal = outcome;
      return;
    }
    this.commit(outcome.model);
    this.select(outcome.stays ? selected : null);
  }

  /** Steps back by one: from a drag, an editor, a draft, a tool, a corner or a selection. */
  cancel(): void {
    if (this.preview) this.preview = null;
    else if (this.editing) this.edit(false);
    else if (this.tool !== SELECT) this.use(this.draft.length ? this.tool : SELECT);
    else this.select(this.corner !== null && this.selected?.points.length !== 1 ? this.selected : null);
  }

  selectNext(step: number): void {
    const { items } = this.stored;
    const index = this.selected ? items.indexOf(this.selected) + step : Math.min(step, 0);
    this.select(items.at(index % items.length));
  }

  chooseNextCorner(step: number): void {
    const count = this.selected ? this.stored.handles(this.selected).length : 0;
    const index = this.corner === null ? Math.min(step, 0) : this.corner + step;
    if (count) this.select(this.selected, (index + count) % count);
  }
}
