/** `oedo import` for a DXF drawing. */
import { writeFile } from 'node:fs/promises';
import { interpret } from '../../src-solver/model/cad/section';
import { headerUnit } from '../../src-solver/model/cad/suggestions';
import { LAYER_ROLES, UNIT_SYMBOLS } from '../../src-solver/model/cad/types';
import type { CadDrawing, LayerRole, SectionChoices } from '../../src-solver/model/cad/types';
import { describeSkipped, modelFor, withSection } from '../../src-solver/model/cad/with-section';
import { formatLength, listOf, quote } from '../../src-solver/model/wording';
import { fileRefusal, Refusal } from '../failure';
import { formatNumber, formatTable, type Column } from './table';
import { printJson, printLines, printWarning } from './terminal';

export interface DxfOptions extends Pick<SectionChoices, 'unit' | 'tolerance' | 'base'> {
  json?: boolean;
  output?: string;
  encoding?: string;
  /** Each is NAME=ROLE. */
  layer?: string[];
}

/** By its name, or by how it begins. DWG counts, so that it is refused by name. */
export function isDrawing({ name, content }: { name: string; content: Uint8Array }): boolean {
  const start = new TextDecoder().decode(content.subarray(0, 400));
  return (
    /\.(?:dxf|dwg)$/i.test(name) || /^(?:AutoCAD Binary DXF|\s*(?:999\s.*\s+)?0\s+SECTION\s)/.test(start)
  );
}

function rolesFrom({ layers }: CadDrawing, pairs: string[]): SectionChoices['roles'] {
  const entries = pairs.map((pair) => {
    const split = pair.lastIndexOf('=');
    const [name, role] = [pair.slice(0, split), pair.slice(split + 1)];
    if (split < 0 || !Object.hasOwn(LAYER_ROLES, role)) {
      throw new Refusal(
        `--layer takes NAME=ROLE, where the role is ${listOf(Object.keys(LAYER_ROLES), 'or')}.`,
      );
    }
    const index = layers.findIndex((layer) => layer.name.toUpperCase() === name.toUpperCase());
    if (index < 0) throw new Refusal(`The drawing has no lines on a layer ${quote(name)}.`);
    return [index, role as LayerRole] as const;
  });
  return Object.fromEntries(entries);
}

export async function printDxf(
  source: { name: string; content: Uint8Array },
  options: DxfOptions,
): Promise<void> {
  const { readDxf } = await import('../import/dxf/read');
  const drawing = await readDxf(source, options.encoding);
  const choices = { ...options, roles: rolesFrom(drawing, options.layer ?? []) };
  const { roles, question, unit, section, problem } = interpret(drawing, choices);
  const asked = unit ? null : `${question} Add --unit with ${listOf(UNIT_SYMBOLS, 'or')}.`;
  const soils = section?.regions.map(({ soil }) => soil) ?? [];
  const imported = section && withSection(modelFor(drawing.name), section, soils);
  const problems = [asked ?? problem ?? [], imported?.faults.map(({ message }) => message) ?? []].flat();
  const warnings = [...drawing.warnings, ...(section?.warnings ?? [])];
  const skipped = drawing.skipped.map((each) => `Skipped ${describeSkipped(each)}.`);
  [...skipped, ...warnings].forEach(printWarning);

  if (options.output === undefined) problems.forEach(printWarning);
  else {
    const path = options.output;
    if (!imported || problems.length > 0) throw new Refusal(problems.join('\n'));
    await writeFile(path, `${JSON.stringify(imported.model, null, 2)}\n`).catch((error: unknown) => {
      throw fileRefusal(error, 'write', path);
    });
    printWarning(`Before it can run, ${path} needs the values of its soils, its loads and its output times.`);
  }

  const layers = drawing.layers.map((layer, i) => ({ ...layer, role: roles[i] }));
  if (options.json) {
    const { version, encoding, entities, texts } = drawing;
    return printJson({
      kind: 'dxf',
      version,
      encoding,
      headerUnit: headerUnit(drawing),
      unit,
      entities,
      layers,
      texts,
      skipped: drawing.skipped,
      section: section && { ...section, warnings: undefined },
      problems,
      warnings,
    });
  }
  const column = (heading: string, cells: string[], alignLeft = true): Column => ({
    heading: [heading],
    cells,
    alignLeft,
  });
  printLines([
    `${drawing.name}: in ${unit ?? 'an unknown unit'}${section ? `, joined within ${formatLength(section.tolerance)}` : ''}`,
    '',
    ...formatTable([
      column(
        'Layer',
        layers.map(({ name }) => name),
      ),
      column(
        'Lines',
        layers.map(({ paths }) => String(paths.length)),
        false,
      ),
      column(
        'Taken as',
        layers.map(({ role }) => role),
      ),
    ]),
  ]);
  if (!section) return;
  printLines([
    '',
    ...formatTable([
      column(
        'Region',
        section.regions.map(({ name }) => name),
      ),
      column(
        'Area, m²',
        section.regions.map(({ area }) => formatNumber(area, 5)),
        false,
      ),
      column(
        'Soil',
        soils.map((soil) => soil ?? 'left out'),
      ),
    ]),
    ...(section.waterLevel === null ? [] : ['', `Water level: ${section.waterLevel} m`]),
  ]);
}
