import { Option, type Command } from 'commander';
import type { ReportFlags } from './report';

export function defineReport(program: Command): void {
  program
    .command('report')
    .description('write a calculation report, solving first where there is no current run')
    .argument('<FILE>', 'a JSON model or a project')
    .allowExcessArguments(false)
    .requiredOption('-o, --output <REPORT>', 'the file to write: .pdf, .docx or .html')
    .option('--scenario <NAME>', "which of a project's scenarios to report (default: the first)")
    .addOption(new Option('--paper <SIZE>', "default: the project's choice, or A4").choices(['A4', 'Letter']))
    .addOption(
      new Option('--units <SYSTEM>', "default: the project's choice, or metric").choices(['metric', 'us']),
    )
    .action(async (file: string, flags: ReportFlags) => {
      const { report } = await import('./report');
      await report(file, flags);
    });
}
