import type { InputError } from '../problems';
import { quote } from '../wording';
import { refusal } from './types';

const [NEWLINE, RETURN, SPACE, DOLLAR] = [10, 13, 32, 36];
const LONGEST_WORD = 64;
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Reads a Gmsh file's values in turn, as text or as binary. Every read moves on or throws, so no count can hang it. */
export class Cursor {
  /** Set once the file says that it is binary. */
  binary: { littleEndian: boolean; sizeBytes: number } | null = null;
  section = '';
  private at = 0;
  private readonly view: DataView;

  constructor(
    private readonly name: string,
    private readonly bytes: Uint8Array,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  fault(cause: string): InputError {
    let line = 1;
    for (let i = 0; i < this.at; i++) if (this.bytes[i] === NEWLINE) line++;
    return refusal(`${this.name}, ${this.binary ? `in $${this.section}` : `line ${line}`}: ${cause}.`);
  }

  /** Empty at the end of the file. */
  word(): string {
    const { bytes } = this;
    while (this.at < bytes.length && bytes[this.at] <= SPACE) this.at++;
    let word = '';
    for (; this.at < bytes.length && bytes[this.at] > SPACE; this.at++)
      if (word.length < LONGEST_WORD) word += String.fromCharCode(bytes[this.at]);
    return word;
  }

  restOfLine(): Uint8Array {
    const { bytes, at: start } = this;
    while (this.at < bytes.length && bytes[this.at] !== NEWLINE && bytes[this.at] !== RETURN) this.at++;
    if (bytes[this.at] === RETURN) this.at++;
    if (bytes[this.at] === NEWLINE) this.at++;
    return bytes.subarray(start, this.at);
  }

  /** A whole number that is text even in a binary file. */
  written(): number {
    const value = this.decimal();
    if (!Number.isSafeInteger(value)) throw this.fault(`expected a whole number, but got ${value}`);
    return value;
  }

  int(): number {
    return this.binary ? this.view.getInt32(this.take(4), this.binary.littleEndian) : this.written();
  }

  size(): number {
    if (!this.binary) return this.written();
    const { littleEndian, sizeBytes } = this.binary;
    const at = this.take(sizeBytes);
    return sizeBytes === 4
      ? this.view.getUint32(at, littleEndian)
      : Number(this.view.getBigUint64(at, littleEndian));
  }

  real(): number {
    return this.binary ? this.view.getFloat64(this.take(8), this.binary.littleEndian) : this.decimal();
  }

  endSection(): void {
    const word = this.word();
    if (word === `$End${this.section}`) return;
    if (!word) throw this.cutShort();
    throw this.fault(`$${this.section} holds more than its heading counts, or lacks its $End${this.section}`);
  }

  skipSection(): void {
    const { bytes } = this;
    const end = Array.from(`$End${this.section}`, (letter) => letter.charCodeAt(0));
    for (let at = bytes.indexOf(DOLLAR, this.at); at >= 0; at = bytes.indexOf(DOLLAR, at + 1)) {
      if (!end.every((code, i) => bytes[at + i] === code)) continue;
      this.at = at + end.length;
      return;
    }
    throw this.cutShort();
  }

  private decimal(): number {
    const word = this.word();
    if (DECIMAL.test(word)) return Number(word);
    if (!word) throw this.cutShort();
    if (word.startsWith('$End')) throw this.fault(`$${this.section} holds less than its heading counts`);
    throw this.fault(`expected a number, but got ${quote(word)}`);
  }

  private take(count: number): number {
    if (this.at + count > this.bytes.length) throw this.cutShort();
    this.at += count;
    return this.at - count;
  }

  private cutShort(): InputError {
    return refusal(`${this.name} ends within $${this.section}, so it is incomplete. Save it again.`);
  }
}
