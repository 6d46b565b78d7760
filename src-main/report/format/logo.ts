/** Checks the logo before a writer meets it: they would print a damaged one as a blank, or crash. */
import { crc32, inflateSync } from 'node:zlib';
import { Refusal } from '../../failure';
import { fitted, LOGO_BOX, type Size } from './page';

export interface Logo {
  type: 'png' | 'jpg';
  data: Buffer;
  url: string;
  /** As printed, in points. */
  size: Size;
}

const MOST_PIXELS = 25e6;
const PNG_START = '89504e470d0a1a0a';
/** Samples in a pixel, by PNG colour type. */
const SAMPLES: Record<number, number> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
/** Adam7 interlacing: each pass's first column and row, and its steps across and down. */
const INTERLACED = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];
const LAST_PNG_FILTER = 4;

function checked(size: Size): Size {
  if (!size.width || !size.height) throw new Error('No pixels');
  if (size.width * size.height <= MOST_PIXELS) return size;
  throw new Refusal(
    `The logo has ${size.width} × ${size.height} pixels, and the limit is ${MOST_PIXELS / 1e6} million. Choose a smaller picture.`,
  );
}

function pngSize(data: Buffer): Size {
  const size = checked({ width: data.readUInt32BE(16), height: data.readUInt32BE(20) });
  const packed: Buffer[] = [];
  for (let at = 8, name = ''; name !== 'IEND';) {
    const end = at + 8 + data.readUInt32BE(at);
    if (crc32(data.subarray(at + 4, end)) !== data.readUInt32BE(end)) throw new Error('Wrong checksum');
    name = data.toString('latin1', at + 4, at + 8);
    if (name === 'IDAT') packed.push(data.subarray(at + 8, end));
    at = end + 4;
  }
  const bits = data[24] * SAMPLES[data[25]];
  const rows = inflateSync(Buffer.concat(packed), { maxOutputLength: (size.width * 8 + 16) * size.height });
  let at = 0;
  for (const [left, top, across, down] of data[28] ? INTERLACED : [[0, 0, 1, 1]]) {
    const bytes = Math.ceil((Math.ceil((size.width - left) / across) * bits) / 8);
    for (let row = top; row < size.height && left < size.width; row += down, at += 1 + bytes)
      if (rows.readUInt8(at) > LAST_PNG_FILTER) throw new Error('Unknown filter');
  }
  if (at !== rows.length) throw new Error('Wrong length');
  return size;
}

function jpegSize(data: Buffer): Size {
  const [BASELINE, PROGRESSIVE, SCAN] = [0xffc0, 0xffc2, 0xffda];
  let size = { width: 0, height: 0 };
  let at = 2;
  for (; data.readUInt16BE(at) !== SCAN; at += 2 + data.readUInt16BE(at + 2)) {
    const marker = data.readUInt16BE(at);
    if (marker < 0xff00) throw new Error('No marker');
    if (marker >= BASELINE && marker <= PROGRESSIVE)
      size = { width: data.readUInt16BE(at + 7), height: data.readUInt16BE(at + 5) };
  }
  if (!data.includes('ffd9', at, 'hex')) throw new Error('Cut short');
  return checked(size);
}

/** The kind of picture is told from its bytes, since a file's name often lies. */
export function readLogo(dataUrl: string): Logo {
  const data = Buffer.from(dataUrl.slice(dataUrl.indexOf(',') + 1), 'base64');
  const isPng = data.toString('hex', 0, 8) === PNG_START;
  if (!isPng && data.toString('hex', 0, 2) !== 'ffd8')
    throw new Refusal('The logo is not a PNG or JPEG picture. Choose another, or remove it.');
  try {
    return {
      type: isPng ? 'png' : 'jpg',
      data,
      url: `data:image/${isPng ? 'png' : 'jpeg'};base64,${data.toString('base64')}`,
      size: fitted(isPng ? pngSize(data) : jpegSize(data), LOGO_BOX),
    };
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal(
      `The logo is a damaged ${isPng ? 'PNG' : 'JPEG'} picture. Choose another, or remove it.`,
      {
        cause: error,
      },
    );
  }
}
