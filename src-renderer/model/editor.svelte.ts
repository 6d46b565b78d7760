/** The parts of a model, in the order in which an engineer fills them in. */
export type ModelPart =
  'profile' | 'materials' | 'regions' | 'loads' | 'drains' | 'boundaries' | 'stages' | 'probes' | 'analysis';

/** One item of the model, by its place in it. */
export type Selection =
  | {
      list: 'regions' | 'loads' | 'sources' | 'drains' | 'boundaries' | 'probes' | 'boreholes' | 'refine';
      index: number;
    }
  /** The initial state is at -1. */
  | { list: 'stages'; index: number }
  | { list: 'materials'; name: string }
  | { list: 'water' };

const PART_OF: Record<Selection['list'], ModelPart> = {
  boreholes: 'profile',
  materials: 'materials',
  regions: 'regions',
  loads: 'loads',
  sources: 'loads',
  drains: 'drains',
  boundaries: 'boundaries',
  water: 'boundaries',
  stages: 'stages',
  probes: 'probes',
  refine: 'analysis',
};

/** What the drawing and the forms beside it share: the part that is open, and the item chosen in either. */
export class EditorState {
  part = $state<ModelPart>('profile');
  selection = $state.raw<Selection | null>(null);

  /** Chooses an item and opens the part that edits it. */
  select(selection: Selection | null): void {
    this.selection = selection;
    if (selection) this.part = PART_OF[selection.list];
  }
}
