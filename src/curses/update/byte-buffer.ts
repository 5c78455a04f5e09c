import { CELL_WORDS } from "../cells/cell.js";

const INITIAL_SIZE = 2048;
/** A buffer that one huge frame has grown past this is given back. */
const KEPT_SIZE = 1 << 20;

/** How many digits a parameter takes. */
export function digitCount(value: number): number {
  if (value < 100) return value < 10 ? 1 : 2;
  return value < 1000 ? 3 : 2 + digitCount(Math.floor(value / 100));
}

/** The bytes of a frame, written in place and used again for the next. */
export class ByteBuffer {
  length = 0;
  private bytes = new Uint8Array(INITIAL_SIZE);

  byte(value: number): void {
    if (this.length === this.bytes.length) this.grow(1);
    this.bytes[this.length++] = value;
  }

  /** Appends a string that holds one character a byte, as capabilities do. */
  sequence(text: string): void {
    for (let i = 0; i < text.length; i++) this.byte(text.charCodeAt(i));
  }

  /** Appends the glyphs of columns `from` up to `to` of a row, which are ASCII. */
  ascii(row: Int32Array, from: number, to: number): void {
    if (this.length + to - from > this.bytes.length) this.grow(to - from);
    const { bytes } = this;
    let { length } = this;
    for (let x = from; x < to; x++) bytes[length++] = row[x * CELL_WORDS];
    this.length = length;
  }

  /** Appends a whole number in decimal. */
  number(value: number): void {
    if (value >= 10) this.number((value / 10) | 0);
    this.byte(0x30 + (value % 10));
  }

  /** Appends the control sequence introducer. */
  csi(): void {
    this.byte(0x1b);
    this.byte(0x5b);
  }

  utf8(code: number): void {
    if (code < 0x80) {
      this.byte(code);
      return;
    }
    if (code < 0x800) {
      this.byte(0xc0 | (code >> 6));
    } else {
      if (code < 0x10000) {
        this.byte(0xe0 | (code >> 12));
      } else {
        this.byte(0xf0 | (code >> 18));
        this.byte(0x80 | ((code >> 12) & 0x3f));
      }
      this.byte(0x80 | ((code >> 6) & 0x3f));
    }
    this.byte(0x80 | (code & 0x3f));
  }

  append(bytes: Uint8Array): void {
    if (this.length + bytes.length > this.bytes.length) this.grow(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Puts a sequence before everything written so far. */
  prepend(text: string): void {
    const { length } = this;
    this.sequence(text);
    this.bytes.copyWithin(text.length, 0, length);
    for (let i = 0; i < text.length; i++) this.bytes[i] = text.charCodeAt(i);
  }

  /** Empties the buffer, and returns a view of what it held that lasts until the next write. */
  take(): Uint8Array {
    const taken = this.bytes.subarray(0, this.length);
    this.length = 0;
    if (this.bytes.length > KEPT_SIZE) this.bytes = new Uint8Array(INITIAL_SIZE);
    return taken;
  }

  private grow(extra: number): void {
    const larger = new Uint8Array(Math.max(this.bytes.length * 2, this.length + extra));
    larger.set(this.bytes);
    this.bytes = larger;
  }
}
