/** A path, or an open file descriptor, which is used from its position on and left open. */
export type DumpFile = string | URL | number;

/** The version of the format that is written. Every earlier one must stay readable. */
const VERSION = 1;
/** The largest body of one record. */
const MAX_DUMP_BYTES = 2 ** 28;

const HEADER = /^react-curses dump (\d{3}) (\d{10}) ([\da-f]{64})\n$/;
const HEADER_BYTES = 98;
const CHUNK_BYTES = 2 ** 20;

const fileSystem = (): typeof import("node:fs") => process.getBuiltinModule("node:fs");

function digestOf(body: Buffer): string {
  return process.getBuiltinModule("node:crypto").createHash("sha256").update(body).digest("hex");
}

/** Writes `content` as one record: a header of fixed length, then a line of JSON. */
export function writeRecord(file: DumpFile, content: unknown): boolean {
  try {
    const body = Buffer.from(`${JSON.stringify(content)}\n`);
    if (body.length > MAX_DUMP_BYTES) return false;
    const version = String(VERSION).padStart(3, "0");
    const length = String(body.length).padStart(10, "0");
    const header = Buffer.from(`react-curses dump ${version} ${length} ${digestOf(body)}\n`);
    fileSystem().writeFileSync(file, Buffer.concat([header, body]));
    return true;
  } catch {
    return false;
  }
}

/** Reads `length` bytes, or all that there are. A false length costs no memory. */
function readBytes(descriptor: number, length: number): Buffer {
  const chunks = [];
  for (let left = length, count = 1; left > 0 && count > 0; left -= count) {
    const chunk = Buffer.allocUnsafe(Math.min(left, CHUNK_BYTES));
    count = fileSystem().readSync(descriptor, chunk, 0, chunk.length, null);
    chunks.push(Buffer.from(chunk.subarray(0, count)));
  }
  return Buffer.concat(chunks);
}

function readNextRecord(descriptor: number): unknown {
  const header = HEADER.exec(readBytes(descriptor, HEADER_BYTES).toString("latin1"));
  if (header === null) return null;
  const [, version, length, digest] = header;
  if (Number(version) !== VERSION || Number(length) > MAX_DUMP_BYTES) return null;
  const body = readBytes(descriptor, Number(length));
  const isWhole = body.length === Number(length) && digestOf(body) === digest;
  return isWhole ? JSON.parse(body.toString()) : null;
}

/** The content of the next record, with not a byte read beyond it; null if it is damaged. */
export function readRecord(file: DumpFile): unknown {
  const { openSync, closeSync } = fileSystem();
  try {
    if (typeof file === "number") return readNextRecord(file);
    const descriptor = openSync(file, "r");
    try {
      return readNextRecord(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return null;
  }
}
