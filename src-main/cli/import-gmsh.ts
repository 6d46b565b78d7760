/** `oedo import` for a Gmsh mesh. */
import { writeFile } from 'node:fs/promises';
import type { DrawingUnit } from '../../src-solver/model/cad/types';
import { readGmsh } from '../../src-solver/model/gmsh/read';
import {
  EMPTY_MODEL,
  MeshImporter,
  usableGroups,
  type GroupUses,
} from '../../src-solver/model/gmsh/to-model';
import { groupKey, type GmshMesh, type Group } from '../../src-solver/model/gmsh/types';
import { InputError } from '../../src-solver/model/problems';
import { parseQuantity } from '../../src-solver/model/units';
import { formatCount, listOf, quote } from '../../src-solver/model/wording';
import { fileRefusal, Refusal } from '../failure';
import { formatTable } from './table';
import { printJson, printLines, printWarning } from './terminal';

export interface GmshOptions {
  json?: boolean;
  output?: string;
  unit?: DrawingUnit;
  /** Each is NAME=USE,USE. */
  group?: string[];
}

function usesFrom(mesh: GmshMesh, pairs: string[]): GroupUses {
  const { faces } = usableGroups(mesh);
  const axes = (['x', 'y', 'z'] as const).slice(0, mesh.dimension);
  const uses: GroupUses = {};
  for (const pair of pairs) {
    const [, name = pair, words = ''] = /^(.*)=([^=]*)$/.exec(pair) ?? [];
    const group = faces.find((each) => each.name === name) ?? faces.find(({ tag }) => String(tag) === name);
    if (!group) {
      const known =
        listOf(
          faces.map((each) => quote(each.name)),
          'and',
        ) || 'none';
      throw new Refusal(`${mesh.name} has no boundary group ${quote(name)}. It has ${known}.`);
    }
    const use = (uses[groupKey(group)] ??= {});
    for (const word of words.split(',').map((each) => each.trim())) {
      const held = axes.filter((axis) => word === 'fixed' || word === `fix-${axis}`);
      const pressure = parseQuantity(word, 'pressure');
      if (held.length > 0) use.fix = axes.filter((axis) => held.includes(axis) || use.fix?.includes(axis));
      else if (word === 'drained') use.drained = true;
      else if ('value' in pressure && use.pressure === undefined) use.pressure = pressure.value;
      else {
        throw new Refusal(
          `--group takes NAME=USE, with any of fixed, ${axes.map((axis) => `fix-${axis}`).join(', ')}, drained and one pressure such as 100kPa, but got ${quote(word)}.`,
        );
      }
    }
  }
  return uses;
}

/** Gives what the model assumes. */
async function writeModel(
  mesh: GmshMesh,
  path: string,
  { unit, group = [] }: GmshOptions,
): Promise<string[]> {
  const { model, notes, errors } = new MeshImporter(mesh, unit ?? 'm').into(
    EMPTY_MODEL,
    usesFrom(mesh, group),
  );
  await writeFile(path, `${JSON.stringify(model, null, 2)}\n`).catch((error: unknown) => {
    throw fileRefusal(error, 'write', path);
  });
  return [
    ...(unit ? [] : ['A Gmsh file has no unit, so metres are assumed. --unit chooses another.']),
    ...notes,
    ...errors.map((error) => `To put right in ${path}: ${error}`),
  ];
}

/** A mesh that reads well may still be one that no model can describe. */
function obstaclesTo(mesh: GmshMesh, { unit = 'm', group = [] }: GmshOptions): string[] {
  try {
    new MeshImporter(mesh, unit).into(EMPTY_MODEL, usesFrom(mesh, group));
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.problems.map(({ message }) => message);
  }
}

export async function printGmsh(name: string, content: Uint8Array, options: GmshOptions): Promise<void> {
  const mesh = readGmsh(name, content);
  const { version, binary, dimension, nodes, elements, groups } = mesh;
  const { output } = options;
  const problems = output === undefined ? obstaclesTo(mesh, options) : [];
  const warnings = [...mesh.notes, ...(output === undefined ? [] : await writeModel(mesh, output, options))];
  [...warnings, ...problems].forEach(printWarning);
  const [vertices, cells] = [mesh.vertices.length / dimension, mesh.cellGroup.length];
  if (options.json) {
    return printJson({
      kind: 'gmsh',
      version,
      binary,
      dimension,
      nodes,
      elements,
      vertices,
      cells,
      groups: groups.map((group) => ({ ...group, sides: undefined })),
      problems,
      warnings,
    });
  }
  const columns: [string, (group: Group) => string][] = [
    ['Group', (group) => group.name],
    ['Dimension', (group) => String(group.dimension)],
    ['Tag', ({ tag }) => String(tag)],
    ['Elements', (group) => formatCount(group.elements)],
  ];
  printLines([
    `${name}: MSH ${version} ${binary ? 'binary' : 'text'}, ${formatCount(cells)} ${dimension === 2 ? 'triangles' : 'tetrahedra'} on ${formatCount(vertices)} vertices`,
    '',
    ...formatTable(
      columns.map(([heading, cell], i) => ({
        heading: [heading],
        cells: groups.map(cell),
        alignLeft: i === 0,
      })),
    ),
  ]);
}
