import type { Api } from '../../src-main/api';
import { contentsOf } from '../../src-solver/tables/contents';
import type { Answers, Contents, FileOptions, Table, TableSource } from '../../src-solver/tables/types';

export const TABLE_NAME_WHEN_PASTED = 'Pasted';
const FILTERS = [{ name: 'Tables', extensions: ['csv', 'tsv', 'txt', 'dat', 'prn', 'xlsx', 'xlsm'] }];

/** The table that an import dialog works on: where it comes from, and how its cells are read. */
export class TableInput {
  table = $state.raw<Table | null>(null);
  answers = $state.raw<Answers>({});
  /** Why the file could not be read. */
  failure = $state<string | null>(null);
  busy = $state(false);
  readonly contents: Contents | null = $derived(this.table && contentsOf(this.table, this.answers));
  private source: TableSource | null = null;
  private options: FileOptions = {};
  private latest = 0;

  /** `onfresh` is called for each new file or sheet, to which earlier choices do not apply. */
  constructor(
    private readonly api: Api,
    private readonly onfresh: () => void,
  ) {}

  async choose(title: string): Promise<void> {
    try {
      const file = await this.api.chooseFile(title, FILTERS);
      if (file) await this.open(file);
    } catch (error) {
      this.fail(error);
    }
  }

  open(source: TableSource): Promise<void> {
    [this.source, this.options] = [source, {}];
    return this.read(true);
  }

  reread(changes: FileOptions): Promise<void> {
    this.options = { ...this.options, ...changes };
    return this.read(changes.encoding === undefined);
  }

  answer(changes: Answers): void {
    this.answers = { ...this.answers, ...changes };
  }

  private async read(isFresh: boolean): Promise<void> {
    if (!this.source) return;
    const turn = ++this.latest;
    this.busy = true;
    try {
      const table = await this.api.readTable(this.source, this.options);
      if (turn !== this.latest) return;
      [this.table, this.failure, this.busy] = [table, null, false];
      if (!isFresh) return;
      this.answers = {};
      this.onfresh();
    } catch (error) {
      if (turn === this.latest) this.fail(error);
    }
  }

  private fail(error: unknown): void {
    [this.table, this.busy] = [null, false];
    this.failure = error instanceof Error ? error.message : String(error);
  }
}
