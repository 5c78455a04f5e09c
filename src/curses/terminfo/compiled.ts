import { standardNames } from "./capability-names.js";
import { TerminfoEntry } from "./entry.js";

/** The largest compiled entry that term(5) allows. */
export const MAX_ENTRY_BYTES = 32_768;

const MAGIC_16_BIT = 0o432;
const MAGIC_32_BIT = 0o1036;
const EXTENDED_HEADER_BYTES = 10;

/** Reads the sections of a compiled entry in turn. One that runs past the end is a RangeError. */
class SectionReader {
  private at = 0;
  private readonly view: DataView;

  constructor(private readonly bytes: Buffer) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get remaining(): number {
    return this.bytes.length - this.at;
  }

  text(length: number): string {
    const start = this.take(length);
    return this.bytes.toString("latin1", start, start + length);
  }

  integers(count: number, size: number): number[] {
    const { view } = this;
    const values = [];
    for (let at = this.take(count * size); at < this.at; at += size) {
      values.push(size === 2 ? view.getInt16(at, true) : view.getInt32(at, true));
    }
    return values;
  }

  alignToWord(): void {
    this.at += this.at % 2;
  }

  private take(length: number): number {
    if (length < 0 || length > this.remaining) throw new RangeError("Damaged terminfo entry");
    this.at += length;
    return this.at - length;
  }
}

/** A negative offset means absent or cancelled; a string with no end counts as absent too. */
function stringAt(table: string, offset: number): string | undefined {
  const end = offset < 0 ? -1 : table.indexOf("\0", offset);
  return end < 0 ? undefined : table.slice(offset, end);
}

function readStandard(reader: SectionReader, numberSize: number): TerminfoEntry {
  const [namesSize, flagCount, numberCount, stringCount, tableSize] = reader.integers(5, 2);
  const entry = new TerminfoEntry(reader.text(namesSize).split("\0")[0].split("|"));
  const flags = reader.text(flagCount);
  reader.alignToWord();
  const numbers = reader.integers(numberCount, numberSize);
  const offsets = reader.integers(stringCount, 2);
  const table = reader.text(tableSize);

  const names = standardNames();
  names.flags.forEach((name, index) => {
    if (flags.charCodeAt(index) === 1) entry.flags.set(name, true);
  });
  names.numbers.forEach((name, index) => {
    if (numbers[index] >= 0) entry.numbers.set(name, numbers[index]);
  });
  for (let index = 0; index < stringCount && index < names.strings.length; index++) {
    if (offsets[index] >= 0)
      entry.strings.set(names.strings[index], stringAt(table, offsets[index]));
  }
  return entry;
}

function readExtended(reader: SectionReader, numberSize: number, entry: TerminfoEntry): void {
  const [flagCount, numberCount, stringCount, , tableSize] = reader.integers(5, 2);
  const flags = reader.text(flagCount);
  reader.alignToWord();
  const numbers = reader.integers(numberCount, numberSize);
  const offsets = reader.integers(stringCount, 2);
  const nameOffsets = reader.integers(flagCount + numberCount + stringCount, 2);
  const table = reader.text(tableSize);

  // The table holds the values and then the names, whose offsets count from the first name.
  const values = offsets.map((offset) => stringAt(table, offset));
  const valuesSize = values.reduce((size, value) => size + (value?.length ?? -1) + 1, 0);
  const nameTable = table.slice(valuesSize);
  nameOffsets.forEach((offset, index) => {
    const name = stringAt(nameTable, offset);
    if (name === undefined) return;
    const numberIndex = index - flagCount;
    const stringIndex = numberIndex - numberCount;
    if (numberIndex < 0) entry.flags.set(name, flags.charCodeAt(index) === 1);
    else if (stringIndex < 0) entry.numbers.set(name, Math.max(numbers[numberIndex], -1));
    else entry.strings.set(name, values[stringIndex]);
  });
}

/** Reads an entry in either of the formats that `tic` writes; null if it is damaged. */
export function parseCompiled(bytes: Buffer, withExtended = true): TerminfoEntry | null {
  const reader = new SectionReader(bytes);
  try {
    const [magic] = reader.integers(1, 2);
    if (magic !== MAGIC_16_BIT && magic !== MAGIC_32_BIT) return null;
    const numberSize = magic === MAGIC_16_BIT ? 2 : 4;
    const entry = readStandard(reader, numberSize);
    reader.alignToWord();
    if (withExtended && reader.remaining >= EXTENDED_HEADER_BYTES) {
      readExtended(reader, numberSize, entry);
    }
    return entry;
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}
