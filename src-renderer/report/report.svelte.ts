import type { Api } from '../../src-main/api';
import {
  REPORT_LIMITS,
  type ReportFormat,
  type ReportOptions,
  type ReportView,
} from '../../src-solver/figures/report-options';
import { Autosave } from '../project/autosave';
import { toasts } from '../ui/toasts.svelte';

/** What the user has chosen of the project's report. */
export class ReportState {
  /** null until they are first wanted. */
  options = $state.raw<ReportOptions | null>(null);
  /** Those that the host has, and so that a preview would follow. */
  stored = $state.raw<ReportOptions | null>(null);
  saving = $state<ReportFormat | null>(null);
  private readonly autosave: Autosave<'options', ReportOptions>;

  constructor(private readonly api: Api) {
    this.autosave = new Autosave(
      async (_, options) => {
        await api.setReportOptions(options);
        this.stored = options;
      },
      (status, error) => status === 'failed' && toasts.showError(error),
    );
  }

  async load(): Promise<void> {
    if (this.options) return;
    const options = (await toasts.attempt(() => this.api.getReportOptions())) ?? null;
    this.stored ??= options;
    this.options ??= options;
  }

  change(changes: Partial<ReportOptions>): void {
    if (!this.options) return;
    this.options = { ...this.options, ...changes };
    this.autosave.put('options', this.options);
  }

  async addView(view: ReportView): Promise<void> {
    await this.load();
    const views = this.options?.views;
    if (!views) return;
    if (views.length >= REPORT_LIMITS.views) {
      toasts.show(
        `A report can have ${REPORT_LIMITS.views} added views. Remove one on the Report tab.`,
        'warning',
      );
      return;
    }
    this.change({ views: [...views, view] });
    if (await this.flush()) toasts.show('Added this view to the report.', 'success');
  }

  async save(runId: number, format: ReportFormat): Promise<void> {
    this.saving = format;
    const path = (await this.flush()) && (await toasts.attempt(() => this.api.saveReport(runId, format)));
    this.saving = null;
    if (path) toasts.show(`Saved the report to ${path}`, 'success');
  }

  flush(): Promise<boolean> {
    return this.autosave.flush();
  }

  dispose(): void {
    this.autosave.abandon();
  }
}
