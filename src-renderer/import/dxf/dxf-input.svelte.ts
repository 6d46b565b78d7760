import type { Api } from '../../../src-main/api';
import { interpret, type Interpretation } from '../../../src-solver/model/cad/section';
import type { CadDrawing, SectionChoices } from '../../../src-solver/model/cad/types';
import { baseValue, type Written } from '../../ui/quantity-text';

export type LengthKey = 'tolerance' | 'base' | 'waterLevel';

/** DWG is offered too, so that its owner is told what to do with it. */
const FILTERS = [{ name: 'Drawings', extensions: ['dxf', 'dwg'] }];

/** The drawing that the dialog works on, and what the user has decided about it. */
export class DxfInput {
  drawing = $state.raw<CadDrawing | null>(null);
  choices = $state.raw<SectionChoices>({});
  /** As typed. */
  lengths = $state.raw<Partial<Record<LengthKey, Written>>>({});
  /** By a region's name and highest level, so that a choice outlives a change of the base. */
  soils = $state.raw<Record<string, string>>({});
  /** Why the file could not be read. */
  failure = $state<string | null>(null);
  busy = $state(false);

  readonly reading: Interpretation | null = $derived(
    this.drawing &&
      interpret(this.drawing, {
        ...this.choices,
        tolerance: baseValue(this.lengths.tolerance, 'length'),
        base: baseValue(this.lengths.base, 'length'),
        waterLevel: baseValue(this.lengths.waterLevel, 'length'),
      }),
  );
  readonly hasBadLength: boolean = $derived(
    Object.values(this.lengths).some(
      (value) => value !== undefined && baseValue(value, 'length') === undefined,
    ),
  );

  constructor(private readonly api: Api) {}

  async choose(title: string): Promise<void> {
    try {
      const file = await this.api.chooseFile(title, FILTERS);
      if (!file) return;
      this.busy = true;
      this.drawing = await this.api.readDxf(file);
      [this.choices, this.lengths, this.soils, this.failure] = [{}, {}, {}, null];
    } catch (error) {
      this.drawing = null;
      this.failure = error instanceof Error ? error.message : String(error);
    } finally {
      this.busy = false;
    }
  }
}
