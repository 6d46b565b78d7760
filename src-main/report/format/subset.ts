/** Cuts a font down to the characters in use, with HarfBuzz. The whole Chinese font is 10 MB. */
import { readFileSync } from 'node:fs';
import { fontFile, packageFile, type Family, type Weight } from './fonts';

type Call = (...values: number[]) => number;
type HarfBuzz = Record<`hb_${string}` | 'malloc' | '_initialize', Call> & { memory: WebAssembly.Memory };

const MEMORY_MODE_WRITABLE = 2;
const NO_HINTING = 1;

let compiled: WebAssembly.Module | undefined;

/** A TrueType file. */
export function subsetFont(family: Family, weight: Weight, characters: string): Buffer {
  compiled ??= new WebAssembly.Module(readFileSync(packageFile('harfbuzzjs/dist/harfbuzz-subset.wasm')));
  // Each font gets an instance of its own, whose memory goes with it: nothing need be freed.
  const hb = new WebAssembly.Instance(compiled).exports as HarfBuzz;
  hb._initialize();

  const whole = readFileSync(fontFile(family, weight));
  const address = hb.malloc(whole.length);
  new Uint8Array(hb.memory.buffer).set(whole, address);
  const face = hb.hb_face_create(hb.hb_blob_create(address, whole.length, MEMORY_MODE_WRITABLE, 0, 0), 0);

  const request = hb.hb_subset_input_create_or_fail();
  hb.hb_subset_input_set_flags(request, NO_HINTING);
  const wanted = hb.hb_subset_input_unicode_set(request);
  for (const character of characters) hb.hb_set_add(wanted, character.codePointAt(0) ?? 0);
  const subset = hb.hb_subset_or_fail(face, request);
  if (!subset) throw new Error(`The font ${family} is damaged. Install Oedo again.`);

  const blob = hb.hb_face_reference_blob(subset);
  const start = hb.hb_blob_get_data(blob, 0);
  return Buffer.from(hb.memory.buffer.slice(start, start + hb.hb_blob_get_length(blob)));
}
