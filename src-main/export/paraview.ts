/** A run for ParaView: a PVD file that lists a folder of VTU files, one for each frame. */
import { readdirSync, rmSync } from 'node:fs';
import { join, parse } from 'node:path';
import { fileRefusal, Refusal } from '../failure';
import { makeFolder, writeWhole } from '../projects/files';
import { noticesOf } from './notices';
import type { ExportedRun } from './run-tables';
import { toVtu, xmlComment } from './vtu';

const FRAME_FILE = /^frame-\d{4,}\.vtu$/;
/** Frames that share a time are spread over this share of the gap to the next. */
const SPREAD = 1e-3;

/** ParaView draws frames of one time together, so all but the first are moved a little later. */
export function distinctTimes(times: number[]): number[] {
  let last = -Infinity;
  return times.map((time, i) => {
    const [first, next] = [times.indexOf(time), times.lastIndexOf(time) + 1];
    const gap = next < times.length ? times[next] - time : time || 1;
    const spread = time + (SPREAD * gap * (i - first)) / (next - first);
    return (last = spread > last ? spread : last * (1 + 4 * Number.EPSILON));
  });
}

/** The frames of an earlier export must not pass for this one's, even if this one stops short. */
function removeEarlier(path: string, folder: string): void {
  try {
    rmSync(path, { force: true });
    for (const name of readdirSync(folder)) if (FRAME_FILE.test(name)) rmSync(join(folder, name));
  } catch (error) {
    throw fileRefusal(error, 'write', path);
  }
}

function attribute(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export async function writeParaview(run: ExportedRun, path: string): Promise<void> {
  const { details } = run;
  if (details.frames.length === 0) throw new Refusal(`${details.name} stopped before it had any results.`);
  const { dir, name } = parse(path);
  const folder = `${name}-frames`;
  makeFolder(join(dir, folder));
  removeEarlier(path, join(dir, folder));

  let current = { mesh: 0, head: run.head() };
  const comments = [
    ...noticesOf(details),
    `${details.name} of scenario "${run.scenarioName}", by Oedo ${details.oedoVersion}. Model hash ${details.modelHash}.`,
    'In m, kPa and days. Pressure, stress and strain are positive in compression.',
    `Regions: ${current.head.regions.map((region, i) => `${i} ${region.name}`).join('; ')}.`,
  ];
  const state = { outOfDate: Number(details.outOfDate), unfinished: Number(details.status !== 'done') };
  const entries: string[] = [];
  for (const [index, step] of distinctTimes(details.frames.map(({ time }) => time)).entries()) {
    const frame = run.frame(index);
    const mesh = frame.mesh ?? 0;
    if (mesh !== current.mesh) current = { mesh, head: run.head(mesh) };
    const facts = { day: frame.time, ...(frame.staging && { stage: frame.staging.stage.index }), ...state };
    const file = `${folder}/frame-${String(index).padStart(4, '0')}.vtu`;
    writeWhole(join(dir, file), await toVtu(current.head, frame, comments, facts));
    entries.push(`<DataSet timestep="${step}" part="0" file="${attribute(file)}"/>`);
  }
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    ...comments.map(xmlComment),
    '<VTKFile type="Collection" version="1.0" byte_order="LittleEndian">',
    '<Collection>',
    ...entries,
    '</Collection>',
    '</VTKFile>\n',
  ];
  writeWhole(path, lines.join('\n'));
}
