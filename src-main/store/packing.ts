/**
 * Splits a value into JSON and the bytes of its typed arrays, so that a head or a frame can gain arrays
 * without a change of format. In the JSON an array is `{ "$array": type, "offset": bytes, "length": items }`.
 */
import { crc32 } from 'node:zlib';
import { Refusal } from '../failure';

export interface Packed {
  layout: string;
  /** CRC-32 of the layout, then the data. SQLite's own checks do not look inside a value. */
  checksum: number;
  data: Buffer;
}

const ARRAY_TYPES = { Float64Array, Float32Array, Int32Array, Uint8Array };

interface ArrayReference {
  $array: keyof typeof ARRAY_TYPES;
  offset: number;
  length: number;
}

function isReference(value: unknown): value is ArrayReference {
  if (typeof value !== 'object' || value === null || !('$array' in value)) return false;
  return typeof value.$array === 'string' && Object.hasOwn(ARRAY_TYPES, value.$array);
}

function checksumOf(layout: string, data: Buffer): number {
  return data.length ? crc32(data, crc32(layout)) : crc32(layout);
}

export function pack(value: object): Packed {
  const parts: Uint8Array[] = [];
  let offset = 0;
  const layout = JSON.stringify(value, (_key, item: unknown) => {
    if (!ArrayBuffer.isView(item)) return item;
    const type = Object.values(ARRAY_TYPES).find((candidate) => item instanceof candidate);
    if (!type) throw new TypeError(`A ${item.constructor.name} cannot be stored.`);
    const reference = { $array: type.name, offset, length: item.byteLength / type.BYTES_PER_ELEMENT };
    parts.push(new Uint8Array(item.buffer, item.byteOffset, item.byteLength));
    offset += item.byteLength;
    return reference;
  });
  const data = Buffer.concat(parts);
  return { layout, checksum: checksumOf(layout, data), data };
}

export function unpack<T>({ layout, checksum, data }: Packed): T {
  const damaged = (): Refusal => new Refusal('The stored results are damaged. Run the scenario again.');
  if (checksumOf(layout, data) !== checksum) throw damaged();
  return JSON.parse(layout, (_key, item: unknown) => {
    if (!isReference(item)) return item;
    const Type = ARRAY_TYPES[item.$array];
    const byteLength = item.length * Type.BYTES_PER_ELEMENT;
    const bytes = data.subarray(item.offset, item.offset + byteLength);
    if (bytes.length !== byteLength) throw damaged();
    // The copy is aligned, and can be sent on without the other arrays.
    return new Type(new Uint8Array(bytes).buffer);
  }) as T;
}
