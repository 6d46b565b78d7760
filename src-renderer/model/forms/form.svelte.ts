import { createContext, tick } from 'svelte';
import { withJoinedRegions } from '../../../src-solver/model/checks/boreholes';
import type { Problem } from '../../../src-solver/model/problems';
import { entriesAt, listAt, valueAt } from '../../../src-solver/model/raw';
import type { ModelInput } from '../../../src-solver/model/schema';
import type { ProjectState } from '../../project/project.svelte';
import { preferences } from '../../ui/preferences.svelte';
import type { EditorState } from '../editor.svelte';
import { withValue, type Path } from '../edits';
import { surfaceStretch } from './places';
import { inFormWords, nextStep, partOf, selectionOf, startsWith } from './problems';
import { soilWarnings } from './soils';
import { settingOf, type Setting } from './solid/shapes';

export interface Messages {
  error?: string;
  warning?: string;
}

/** Groups of optional keys, which leave the file when their last key does. */
const OPTIONAL_GROUPS: unknown[] = [
  'water',
  'mesh',
  'budget',
  'method',
  'displacement',
  'bodyForce',
  'nonDarcy',
  'initial',
];

/** Marks the element that edits a path, so that a problem can lead to it. */
export function anchor(path: Path): { 'data-path': string } {
  return { 'data-path': JSON.stringify(path) };
}

function nearestAnchor(path: Path): HTMLElement | undefined {
  const anchors = [...document.querySelectorAll<HTMLElement>('[data-path]')];
  for (let length = path.length; length > 0; length--) {
    const start = path.slice(0, length);
    const found = anchors.find(({ dataset }) => startsWith(JSON.parse(dataset.path ?? '[]') as Path, start));
    if (found) return found;
  }
  return undefined;
}

/** The model as the forms see it: whatever shape it is in, with its problems found by path. */
export class ModelForm {
  /** The field last jumped to, so that a long table can turn to its page. */
  revealed = $state.raw<Path>([]);
  /** As written. A section that lists no regions has those that its boreholes give. */
  readonly model: ModelInput;
  readonly warnings: Problem[];

  constructor(
    readonly project: ProjectState,
    readonly editor: EditorState,
  ) {
    this.model = $derived(this.isSolid ? project.model : withJoinedRegions(project.model));
    // Soils are judged one by one, so that a slip shows while the rest of the model is still unfinished.
    this.warnings = $derived([
      ...soilWarnings(project.model),
      ...project.checked.warnings.filter(({ path }) => path[0] !== 'materials' || path[2] === 'kVariation'),
    ]);
  }

  get isSolid(): boolean {
    return this.project.model.analysis === '3d';
  }

  /** The axis that levels are on. */
  get up(): string {
    return this.isSolid ? 'z' : 'y';
  }

  get axes(): string[] {
    return this.isSolid ? ['x', 'y', 'z'] : ['x', 'y'];
  }

  /** The ground of a 3D model, for placing new items. */
  get setting(): Setting {
    return settingOf(this.model, this.project.checked, preferences.quantities);
  }

  /** A point of the surface, where a new probe starts out. */
  get firstPoint(): number[] {
    return this.isSolid
      ? [...this.setting.centre, this.setting.surface]
      : surfaceStretch(this.project.checked.section)[0];
  }

  get errors(): Problem[] {
    return this.project.checked.errors.filter((problem) => !nextStep(problem, this.model));
  }

  value(path: Path): unknown {
    return valueAt(this.model, path);
  }

  list(path: Path): unknown[] {
    return listAt(this.model, path);
  }

  text(path: Path): string {
    const value = this.value(path) ?? '';
    return typeof value === 'string' ? value : JSON.stringify(value);
  }

  set(path: Path, value: unknown): void {
    const parent = path.slice(0, -1);
    const emptied =
      value === undefined &&
      (OPTIONAL_GROUPS.includes(parent.at(-1)) || (path[0] === 'stages' && typeof path[3] === 'string')) &&
      (path[0] !== 'materials' || path.length > 3) &&
      entriesAt(this.model, parent).every(([key]) => key === path.at(-1));
    // Joined regions enter the file only when one of them is edited.
    const model = path[0] === 'regions' ? this.model : this.project.model;
    this.project.setModel(withValue(model, emptied ? parent : path, value));
  }

  /** Changes several keys of one item as one edit. */
  update(path: Path, changes: Record<string, unknown>): void {
    const change = (item: unknown, [key, value]: [string, unknown]): unknown => withValue(item, [key], value);
    this.set(path, Object.entries(changes).reduce(change, this.value(path)));
  }

  /** The first error and warning at exactly this path. */
  at(path: Path): Messages {
    return this.first((other) => other.length === path.length && startsWith(other, path));
  }

  /** The first error and warning at or below any of these paths. */
  within(...paths: Path[]): Messages {
    return this.first((other) => paths.some((path) => startsWith(other, path)));
  }

  /** Opens the page and the item that hold a field, and puts the cursor in it. */
  async reveal(path: Path): Promise<void> {
    const noGround = path[0] === 'regions' && this.list(['regions']).length <= Number(path[1] ?? 0);
    this.editor.select(selectionOf(path));
    this.editor.part = noGround
      ? 'profile'
      : path[0] === 'extent' && this.isSolid
        ? 'analysis'
        : partOf(path);
    this.revealed = path;
    await tick();
    const element = nearestAnchor(path);
    element?.closest('details')?.setAttribute('open', '');
    element?.querySelector<HTMLElement>('input, select, textarea, button')?.focus();
    element?.scrollIntoView({ block: 'nearest' });
  }

  private first(matches: (path: Path) => boolean): Messages {
    const [error, warning] = [this.errors, this.warnings].map((problems) => {
      const problem = problems.find(({ path }) => matches(path));
      return problem && inFormWords(problem, this.model);
    });
    return { error, warning };
  }
}

export const [useForm, provideForm] = createContext<ModelForm>();
