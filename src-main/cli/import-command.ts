import { InvalidArgumentError, Option, type Command } from 'commander';
import { UNIT_SYMBOLS } from '../../src-solver/model/cad/types';
import { DATE_ORDERS, DECIMAL_MARKS, DELIMITERS } from '../../src-solver/tables/types';
import type { ImportOptions } from './import';

function parseLine(text: string): number {
  if (!/^\d+$/.test(text.trim())) throw new InvalidArgumentError('A line is a whole number.');
  return Number(text);
}

function parseMetres(text: string): number {
  if (text.trim() === '' || !Number.isFinite(Number(text)))
    throw new InvalidArgumentError('Give a number, in m.');
  return Number(text);
}

export function defineImport(program: Command): void {
  program
    .command('import')
    .description('print what a file holds, as Oedo reads it')
    .argument(
      '<FILE>',
      'an AGS file, a DXF drawing, a Gmsh mesh, or a table: CSV, TSV, text in columns or XLSX',
    )
    .allowExcessArguments(false)
    .option('--json', 'print every row, as JSON')
    .option('-o, --output <MODEL>', 'write a JSON model, where the file can make one')
    .option('--sheet <NAME>', 'the sheet of a workbook (default: the first that holds anything)')
    .option('--encoding <NAME>', 'such as utf-8, windows-1252 or gbk')
    .addOption(new Option('--delimiter <NAME>', 'what stands between cells').choices(DELIMITERS))
    .addOption(new Option('--decimal <MARK>', 'the decimal mark').choices(DECIMAL_MARKS))
    .addOption(new Option('--dates <ORDER>', 'the order of day, month and year').choices(DATE_ORDERS))
    .option('--headings <LINE>', 'the line of the headings, or 0 if there are none', parseLine)
    .option('--skip <LINES>', 'lines to leave out, such as 7,12', (text) => text.split(',').map(parseLine))
    .addOption(
      new Option('--as <KIND>', 'read a table as soils or as a load history').choices(['soils', 'load']),
    )
    .option('--columns <ROLES>', 'with --as: what each column holds, such as soil,thickness,-,E', (text) =>
      text.split(','),
    )
    .option(
      '--answer <KEY=VALUE>',
      'with --as: answers a question, such as E=MPa; may be repeated',
      (text, earlier: string[] = []) => [...earlier, text],
    )
    .addOption(new Option('--unit <UNIT>', "the unit of the file's coordinates").choices(UNIT_SYMBOLS))
    .option(
      '--layer <NAME=ROLE>',
      'DXF: take a layer as boundary, surface, water or ignore',
      (pair, pairs: string[] = []) => [...pairs, pair],
    )
    .option('--tolerance <M>', 'DXF: the widest gap to close, m', parseMetres)
    .option('--base <M>', 'DXF: add sides, and a base at this level, m', parseMetres)
    .option(
      '--group <NAME=USE>',
      "what a mesh's physical group is, such as base=fixed or top=drained,100kPa; may be repeated",
      (text, earlier: string[] = []) => [...earlier, text],
    )
    .action(async (file: string, options: ImportOptions) => {
      const { importFile } = await import('./import');
      await importFile(file, options);
    });
}
