import { createReadStream } from 'node:fs';
import { withJoinedRegions } from '../../src-solver/model/checks/boreholes';
import { isSolid } from '../../src-solver/model/raw';
import { parseModelText } from '../../src-solver/model/json';
import { InputError } from '../../src-solver/model/problems';
import type { ModelInput } from '../../src-solver/model/schema';
import { CODE_PAGES } from '../../src-solver/tables/types';
import { fileRefusal, Refusal } from '../failure';
import { decodeAnyText } from './text';

export const MODEL_LIMIT_BYTES = 10e6;

export interface ModelFile {
  /** As written: it is a JSON object, but has not been checked as a model. */
  model: ModelInput;
  warnings: string[];
}

/** A wrong code page can break the syntax too: in Shift JIS, half of a character may read as a backslash. */
function parseJson(text: string, warnings: string[]): unknown {
  try {
    return parseModelText(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError([...error.problems, ...warnings.map((message) => ({ path: [], message }))]);
  }
}

/** A model has few words, so its code page is known best by those that only the right one spells: units and soils. */
const TELLING =
  /\d ?[a-z/]{0,8}(?:m|ft)[²³]|[土砂泥岩]|沉降|荷[载載重]|地[基盤]|路[基堤]|점토|모래|성토|глин|пес[оч]|грунт|насып|торф|[άα]ργιλ|[άα]μμο|επίχωμ/giu;

function tellingWords(text: string): number {
  return text.match(TELLING)?.length ?? 0;
}

function guessWarning(name: string, encoding: string): string {
  const script = Object.entries(CODE_PAGES).find(([page]) => page === encoding)?.[1];
  if (!script)
    return `${name} has bytes that are not UTF-8. They were read as Western European (windows-1252).`;
  return `${name} is not UTF-8, so it was read as ${script} (${encoding}). If its names look wrong, save it as UTF-8.`;
}

export async function parseModelFile(name: string, content: Uint8Array): Promise<ModelFile> {
  if (content.length > MODEL_LIMIT_BYTES) {
    throw new Refusal(`${name} is too large for a model file. The limit is ${MODEL_LIMIT_BYTES / 1e6} MB.`);
  }
  const { text, encoding, guessed } = await decodeAnyText(content, tellingWords);
  if (!text.trim()) throw new Refusal(`${name} is empty.`);
  if (text.includes('\0')) throw new Refusal(`${name} is neither a JSON model nor an Oedo project.`);
  const warnings = guessed ? [guessWarning(name, encoding)] : [];
  const model = parseJson(text, warnings);
  if (typeof model !== 'object' || model === null || Array.isArray(model)) {
    throw new Refusal(`${name} is not a model. A model is one JSON object, between { and }.`);
  }
  // In 3D the boreholes stay in charge of the layers, so none are written out.
  return { model: (isSolid(model) ? model : withJoinedRegions(model)) as ModelInput, warnings };
}

export async function readModelFile(path: string): Promise<ModelFile> {
  const chunks: Buffer[] = [];
  try {
    // One byte past the limit is enough to refuse it, and a pipe has no size to ask for.
    for await (const chunk of createReadStream(path, { end: MODEL_LIMIT_BYTES }))
      chunks.push(chunk as Buffer);
  } catch (error) {
    throw fileRefusal(error, 'read', path);
  }
  return parseModelFile(path, Buffer.concat(chunks));
}
