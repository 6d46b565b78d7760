import type { ReportFormat } from '../../src-solver/figures/report-options';
import type { Report } from './content';

/** Each format's libraries are loaded only when it is asked for. */
export async function renderReport(report: Report, format: ReportFormat): Promise<Uint8Array | string> {
  if (format === 'pdf') return (await import('./pdf')).toPdf(report);
  if (format === 'docx') return (await import('./docx')).toDocx(report);
  return (await import('./html')).toHtml(report);
}
