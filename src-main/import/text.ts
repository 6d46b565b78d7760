import { isUtf8 } from 'node:buffer';

export interface DecodedText {
  text: string;
  /** The file does not say how it is encoded and is not UTF-8, so Windows-1252 was assumed. */
  assumedCodePage: boolean;
}

/** UTF-32 comes first because its little-endian mark begins with that of UTF-16. */
const WIDE_ENCODINGS = [
  { name: 'utf-32le', mark: /^\xff\xfe\0\0/, unmarked: /^[^\0]\0\0\0/ },
  { name: 'utf-32be', mark: /^\0\0\xfe\xff/, unmarked: /^\0\0\0[^\0]/ },
  { name: 'utf-16le', mark: /^\xff\xfe/, unmarked: /^[^\0]\0[^\0]\0/ },
  { name: 'utf-16be', mark: /^\xfe\xff/, unmarked: /^\0[^\0]\0[^\0]/ },
];

/** Decodes a file as an editor saved it, and drops its byte-order mark. The text must begin in ASCII. */
export async function decodeText(content: Uint8Array): Promise<DecodedText> {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const start = bytes.toString('latin1', 0, 4);
  const wide = WIDE_ENCODINGS.find(({ mark, unmarked }) => mark.test(start) || unmarked.test(start));
  if (!wide && isUtf8(bytes)) return { text: new TextDecoder().decode(bytes), assumedCodePage: false };
  const { default: iconv } = await import('iconv-lite');
  return { text: iconv.decode(bytes, wide?.name ?? 'windows-1252'), assumedCodePage: !wide };
}
