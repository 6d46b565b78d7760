import { isUtf8 } from 'node:buffer';
import { quote } from '../../src-solver/model/wording';
import { CODE_PAGES } from '../../src-solver/tables/types';
import { Refusal } from '../failure';

/** UTF-32 comes first because its little-endian mark begins with that of UTF-16. */
const WIDE_ENCODINGS = [
  { name: 'utf-32le', mark: /^\xff\xfe\0\0/, unmarked: /^[^\0]\0\0\0/ },
  { name: 'utf-32be', mark: /^\0\0\xfe\xff/, unmarked: /^\0\0\0[^\0]/ },
  { name: 'utf-16le', mark: /^\xff\xfe/, unmarked: /^[^\0]\0[^\0]\0/ },
  { name: 'utf-16be', mark: /^\xfe\xff/, unmarked: /^\0[^\0]\0[^\0]/ },
];

/** In UTF-8 that was touched up in an old editor, a byte on its own is a letter of Windows-1252. */
const LETTER_OR_STRAY_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** How much of a file is looked at to guess its encoding, bytes. */
const SAMPLE = 65_536;
const LATIN = ['windows-1252', 'windows-1250', 'windows-1254'];
const DETECTED_AS: Record<string, string> = {
  gb18030: 'gbk',
  'iso-8859-1': 'windows-1252',
  'iso-8859-2': 'windows-1250',
  'iso-8859-7': 'windows-1253',
  'iso-8859-9': 'windows-1254',
};

/** UTF-16 with no mark that begins in another script still has a zero in each digit and line end. */
function unmarkedUtf16(sample: Buffer): string | undefined {
  const zeros = [0, 0];
  sample.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  if (Math.max(...zeros) < sample.length / 8 || Math.min(...zeros) > Math.max(...zeros) / 4) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** A table has too few words for statistics alone, so a code page in which its headings make sense comes first. */
async function guessCodePage(bytes: Buffer, sense: (text: string) => number): Promise<string> {
  // UTF-8 with a stray byte or two in it.
  const beyondAscii = bytes.toString('utf8').match(/\P{ASCII}/gu) ?? [];
  if (4 * beyondAscii.filter((letter) => letter === '\uFFFD').length < beyondAscii.length) return 'utf-8';
  const [{ default: iconv }, { analyse }] = await Promise.all([import('iconv-lite'), import('chardet')]);
  const lines = bytes.toString('latin1').match(/^.*$/gm) ?? [];
  const words = lines.filter((line) => /[\x80-\xff]/.test(line)).join('\n');
  const sample = Buffer.from(words.slice(0, SAMPLE), 'latin1');
  // Accents stand alone among plain letters; other scripts come in runs.
  const isLatin = !/[\x80-\xff]{4}|(?<![a-z\x80-\xff])[\x80-\xff]{2,3}(?![a-z\x80-\xff])/i.test(words);
  const detected = new Map<string, number>();
  for (const { name, confidence } of analyse(sample).reverse()) {
    detected.set(DETECTED_AS[name.toLowerCase()] ?? name.toLowerCase(), confidence);
  }
  const score = (page: string): number => {
    const text = iconv.decode(sample, page);
    if (text.slice(0, -1).includes('\uFFFD')) return -1;
    const usual = { 'windows-1252': isLatin ? 30 : 0, gbk: 5 }[page] ?? 0;
    const fits = LATIN.includes(page) === isLatin ? 200 : 0;
    return 1000 * sense(text) + fits + usual + (detected.get(page) ?? 0);
  };
  const scores = Object.keys(CODE_PAGES).map((page) => ({ page, score: score(page) }));
  return scores.reduce((best, each) => (each.score > best.score ? each : best)).page;
}

/** Decodes a file as an editor saved it, and drops its byte-order mark. `sense` counts the words of a text that are understood. */
export async function decodeAnyText(
  content: Uint8Array,
  sense: (text: string) => number,
  wanted?: string,
): Promise<{ text: string; encoding: string; guessed: boolean }> {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const start = bytes.toString('latin1', 0, 4);
  const known =
    wanted ??
    WIDE_ENCODINGS.find(({ mark, unmarked }) => mark.test(start) || unmarked.test(start))?.name ??
    unmarkedUtf16(bytes.subarray(0, SAMPLE));
  if (!known && isUtf8(bytes))
    return { text: new TextDecoder().decode(bytes), encoding: 'utf-8', guessed: false };
  const { default: iconv } = await import('iconv-lite');
  const encoding = known ?? (await guessCodePage(bytes.subarray(0, 16 * SAMPLE), sense));
  const refusal = `${quote(encoding)} is not an encoding. Try utf-8, windows-1252 or gbk.`;
  if (!iconv.encodingExists(encoding)) throw new Refusal(refusal);
  if (!known && encoding === 'utf-8') {
    const mended = bytes.toString('latin1').replace(LETTER_OR_STRAY_BYTE, (found) => {
      return iconv.decode(Buffer.from(found, 'latin1'), found.length > 1 ? 'utf-8' : 'windows-1252');
    });
    return { text: mended, encoding, guessed: true };
  }
  return { text: iconv.decode(bytes, encoding), encoding, guessed: !known };
}
