import { Option, type Command } from 'commander';
import type { ExportOptions } from './export';

const TABLES = 'summary probes consolidation curves stages reactions soils warnings run'.split(' ');

export function defineExport(program: Command): void {
  program
    .command('export')
    .description('write the results for a spreadsheet or ParaView, or the model as JSON')
    .argument('<FILE>', 'a JSON model or a project, which is solved first if need be')
    .allowExcessArguments(false)
    .requiredOption('-o, --output <OUT>', 'the file to write: .xlsx, .csv, .pvd or .json')
    .option('--scenario <NAME>', "which of a project's scenarios to export (default: the first)")
    .addOption(
      new Option('--units <SYSTEM>', 'of .xlsx and .csv (default: metric)').choices(['metric', 'us']),
    )
    .addOption(new Option('--table <NAME>', 'the table that .csv holds (default: probes)').choices(TABLES))
    .action(async (file: string, options: ExportOptions) => {
      const { exportFile } = await import('./export');
      await exportFile(file, options);
    });
}
