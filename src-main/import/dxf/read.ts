/** The reader of DXF drawings. Load it with `import()`. */
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import type { CadDrawing } from '../../../src-solver/model/cad/types';
import type { Point } from '../../../src-solver/model/section-types';
import { Refusal } from '../../failure';
import { checkBytes } from '../table-limits';
import { decodeAnyText } from '../text';
import { Gatherer } from './entities';
import { sectionsOf, type DxfRecord, type Group } from './records';
import type { Vector } from './shapes';

const OTHER_KINDS: [RegExp, string][] = [
  [/^AutoCAD Binary DXF/, 'is a binary DXF file'],
  [/^AC(?:10\d\d|[12]\.\d)/, 'is a DWG file'],
];
const FROZEN = 1;

/** Files from AutoCAD 2007 on are UTF-8, whatever code page they name. */
function declaredEncoding(bytes: Buffer): string | undefined {
  if (isUtf8(bytes)) return undefined;
  const header = bytes.toString('latin1', 0, 20_000);
  const page = /\$DWGCODEPAGE\s+3\s+(?:ANSI_|DOS)(\d+)/i.exec(header)?.[1];
  return page && iconv.encodingExists(`cp${page}`) ? `cp${page}` : undefined;
}

function headerValue(header: DxfRecord | undefined, name: string): Group | undefined {
  const index =
    header?.groups.findIndex(({ code, value }) => code === 9 && value.toUpperCase() === name) ?? -1;
  return index < 0 ? undefined : header?.groups[index + 1];
}

/** A section is drawn in x and y, or stands upright in x and z. */
function projectionOf(file: string, points: Vector[], warnings: string[]): (point: Vector) => Point {
  const spans = [0, 1, 2].map((axis) =>
    points.reduce((most, point) => Math.max(most, Math.abs(point[axis] - points[0][axis])), 0),
  );
  if (!spans.every((span) => span < 1e18)) throw new Refusal(`${file} has blocks scaled beyond any drawing.`);
  const [, hasDepth, hasHeight] = spans.map((span) => span > 1e-6 * Math.max(...spans));
  if (hasHeight && !hasDepth) {
    warnings.push('The lines stand in the x-z plane, so z is taken as the level.');
    return ([x, , z]) => [x, z];
  }
  if (hasHeight) warnings.push('The lines are not all in one x-y plane. Their z is ignored.');
  return ([x, y]) => [x, y];
}

export async function readDxf(
  { name, content }: { name: string; content: Uint8Array },
  wantedEncoding?: string,
): Promise<CadDrawing> {
  checkBytes(name, content.length);
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const other = OTHER_KINDS.find(([mark]) => mark.test(bytes.toString('latin1', 0, 32)));
  if (other)
    throw new Refusal(`${name} ${other[1]}, which Oedo does not read. Save the drawing as ASCII DXF.`);
  const decoded = await decodeAnyText(content, () => 0, wantedEncoding ?? declaredEncoding(bytes));
  const { encoding } = decoded;
  const warnings = decoded.guessed
    ? [`The drawing does not give its code page. It was read as ${encoding}: check the layers' names.`]
    : [];

  const sections = sectionsOf(name, decoded.text);
  const header = sections.get('HEADER')?.[0];
  const recordsIn = (section: string): DxfRecord[] => sections.get(section)?.slice(1) ?? [];
  const entities = new Map<string, number>();
  for (const { type } of recordsIn('ENTITIES')) entities.set(type, (entities.get(type) ?? 0) + 1);
  const hidden = new Set(
    recordsIn('TABLES')
      .filter((record) => record.type === 'LAYER' && (record.number(62) < 0 || record.number(70) & FROZEN))
      .map((record) => record.text(2).toUpperCase()),
  );
  const gathered = new Gatherer(name, recordsIn('BLOCKS'), recordsIn('ENTITIES'));
  const layers = [...gathered.layers.values()].sort((a, b) => a.name.localeCompare(b.name, 'en'));
  const points = layers.flatMap(({ paths }) => paths.flat());
  const flat = projectionOf(name, points, warnings);
  return {
    name,
    version: headerValue(header, '$ACADVER')?.value ?? null,
    encoding,
    unitCode: Number(headerValue(header, '$INSUNITS')?.value) || 0,
    entities: Object.fromEntries(entities),
    layers: layers.map((layer) => ({
      name: layer.name,
      hidden: hidden.has(layer.name.toUpperCase()),
      paths: layer.paths.map((path) => path.map(flat)),
    })),
    texts: gathered.texts
      .filter(({ layer }) => !hidden.has(layer.toUpperCase()))
      .map((text) => ({ ...text, at: flat(text.at) })),
    skipped: [...gathered.skipped.values()],
    warnings,
  };
}
