/** The `oedo` command. Each subcommand loads its own code, so that `oedo run` starts quickly. */
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { errorCode, toFailure } from '../failure';
import { OEDO_VERSION } from '../version';
import { defineExport } from './export-command';
import type { ForecastOptions } from './forecast';
import { defineImport } from './import-command';
import { defineReport } from './report-command';
import type { RunOptions } from './run';
import type { StudyOptions } from './study';
import { EXIT, printError } from './terminal';

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) {
    throw new InvalidArgumentError('A port is a whole number from 0 to 65535.');
  }
  return Number(text);
}

const MOST_JOBS = 256;

function parseJobs(text: string): number {
  if (!/^[1-9]\d*$/.test(text) || Number(text) > MOST_JOBS) {
    throw new InvalidArgumentError(`The number of jobs is a whole number from 1 to ${MOST_JOBS}.`);
  }
  return Number(text);
}

function defineProgram(): Command {
  const program = new Command('oedo')
    .description('How much soft ground will settle, how fast, and how far to trust the number.')
    .usage('[FILE] | COMMAND [options]')
    .version(OEDO_VERSION)
    .helpCommand(true)
    .showHelpAfterError('Add --help for usage.')
    .addHelpText('after', '\nExit status: 0 done, 1 the analysis failed, 2 bad input or usage.')
    .exitOverride();

  program
    .argument('[FILE]', 'a project (.oedo) or a JSON model to open in the application')
    .allowExcessArguments()
    .action(async (file: string | undefined) => {
      const { open } = await import('./open');
      const commands = program.commands.map((command) => command.name());
      await open(file, program.args.slice(1), commands);
    });

  program
    .command('run')
    .description('solve a model or a project and print the results')
    .argument('<FILE>', 'a JSON model or a project')
    .allowExcessArguments(false)
    .option('--json', 'print the summary as JSON, in m, kN, kPa and days')
    .option('-o, --output <PROJECT.oedo>', 'store the run in this project, which is created or added to')
    .option('--scenario <NAME>', "which of a project's scenarios to solve (default: the first)")
    .option('--cross-check [NAME]', 'solve it by a second formulation too, and print the difference')
    .action(async (file: string, options: RunOptions) => {
      const { run } = await import('./run');
      await run(file, options);
    });

  program
    .command('forecast')
    .description("forecast settlement from the readings in a model's monitoring")
    .argument('<FILE>', 'a JSON model or a project')
    .allowExcessArguments(false)
    .option('--json', 'print the findings as JSON, in m, kPa and days')
    .option('--scenario <NAME>', "which of a project's scenarios to read (default: the first)")
    .option(
      '--fit',
      "fit the model's parameters to the readings, and forecast when the surcharge may come off",
    )
    .option('--out <FILE>', 'with --fit, write the fitted model to this JSON file')
    .action(async (file: string, options: ForecastOptions) => {
      const { forecast } = await import('./forecast');
      await forecast(file, options);
    });

  program
    .command('design')
    .description('find the spacing, surcharge and waiting time that meet a target')
    .argument('<FILE>', 'a JSON model or a project')
    .allowExcessArguments(false)
    .option('--json', 'print the findings as JSON, in m, kN, kPa and days')
    .option('--scenario <NAME>', "which of a project's scenarios to design (default: the first)")
    .action(async (file: string, options: { json?: boolean; scenario?: string }) => {
      const { design } = await import('./design');
      await design(file, options);
    });

  program
    .command('study')
    .description("solve a model's parameter study, and print its tornado and percentiles")
    .argument('[FILE]', 'a JSON model or a project. With --gather it may be left out')
    .allowExcessArguments(false)
    .option('--json', 'print the results as JSON, in m, kN, kPa and days')
    .option('--jobs <N>', 'how many cases to solve at once (default: one for each core)', parseJobs)
    .option('-o, --output <PROJECT.oedo>', 'store the study in this project, which is created or added to')
    .option('--scenario <NAME>', "which of a project's scenarios to study (default: the first)")
    .addOption(
      new Option('--list', 'list the parameters that can be varied').conflicts(['write', 'gather', 'output']),
    )
    .addOption(
      new Option('--write <DIR>', 'write the cases as model files, and solve nothing').conflicts([
        'gather',
        'output',
        'json',
      ]),
    )
    .option('--gather <DIR>', 'read the results of the cases that were written there')
    .action(async (file: string | undefined, options: StudyOptions) => {
      const { study } = await import('./study');
      await study(file, options);
    });

  program
    .command('verify')
    .description('recompute the verification studies and print them beside their references')
    .argument('[STUDY]', 'one study (default: all)')
    .allowExcessArguments(false)
    .option('--json', 'print the checks as JSON')
    .action(async (study: string | undefined, options: { json?: boolean }) => {
      const { verify } = await import('./verify');
      const { STUDIES } = await import('../../src-solver/verification/studies');
      if (!verify(STUDIES, study, options)) process.exitCode = EXIT.failed;
    });

  program
    .command('serve')
    .description('start the application without a window and print its loopback address')
    .argument('[FILE]', 'a project or a JSON model to open')
    .allowExcessArguments(false)
    .option('--port <PORT>', 'the port to listen on (default: any free one)', parsePort)
    .action(async (file: string | undefined, { port }: { port?: number }) => {
      const { serve } = await import('../browser/serve');
      await serve({ file, port });
    });

  defineReport(program);
  defineImport(program);
  defineExport(program);

  return program;
}

function report(error: unknown): number {
  // Commander has printed its own message, the help or the version.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  const { name, message } = toFailure(error);
  for (const line of message.split('\n')) printError(line);
  if (process.env.OEDO_DEBUG) console.error(error);
  if (name === 'Interrupted') return EXIT.interrupted;
  return name === 'InputError' || name === 'Refusal' ? EXIT.badInput : EXIT.failed;
}

// A reader that has had enough, as in `oedo run model.json | head`, is not an error.
process.stdout.on('error', (error) => {
  if (errorCode(error) === 'EPIPE') return;
  printError(`The output could not be written (${error.message}).`);
  process.exitCode = EXIT.failed;
});
process.stderr.on('error', () => null);

// Setting exitCode, where process.exit would not wait, lets a long output drain into a pipe.
defineProgram()
  .parseAsync(process.argv, { from: 'node' })
  .catch((error: unknown) => (process.exitCode = report(error)));
