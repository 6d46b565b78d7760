import type { Api } from '../api';
import { Refusal } from '../failure';
import type { Workspace } from '../projects/workspace';
import { openRun } from '../runs/opened-run';
import type { Report } from './content';
import { reportSource } from './context';

type ReportServices = Pick<Api, 'getReportOptions' | 'setReportOptions' | 'previewReport' | 'saveReport'>;

export function reportServices(workspace: Workspace, { saveFile }: Pick<Api, 'saveFile'>): ReportServices {
  async function reportOf(runId: number): Promise<Report> {
    // The charts' library is loaded only for a report.
    const { buildReport } = await import('./build');
    const { store, queue } = workspace.current();
    const { name, status, scenarioId } = queue.corrected(store.runs.info(runId));
    if (status === 'queued' || status === 'running')
      throw new Refusal(`${name} has not ended. Report it when it has.`);
    const run = openRun(store.runs, runId);
    const source = reportSource(store, store.scenario(scenarioId), {
      ...run,
      details: queue.corrected(run.details),
    });
    return buildReport(source, store.reportOptions());
  }

  return {
    getReportOptions: async () => workspace.current().store.reportOptions(),

    async setReportOptions(options) {
      workspace.edit().store.setReportOptions(options);
    },

    previewReport: async (runId) => (await import('./html')).toHtml(await reportOf(runId)),

    async saveReport(runId, format) {
      const { renderReport } = await import('./render');
      const content = await renderReport(await reportOf(runId), format);
      return saveFile(
        `${workspace
          .describe()
          .name.replace(/\.oedo$/i, '')
          .slice(0, 80)} report.${format}`,
        content,
      );
    },
  };
}
