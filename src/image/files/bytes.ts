import { closeSync, constants, fstatSync, openSync, readSync, type Stats } from "node:fs";

const MAX_FILE_MEGABYTES = 256;

/** A file's bytes, of which only those that are asked for are read. */
export interface Bytes {
  readonly size: number;
  /** Gives fewer than `count` at the end of the file. */
  read(from: number, count: number): Buffer;
}

export function bytesInMemory(data: Uint8Array): Bytes {
  const buffer = Buffer.from(data.buffer, data.byteOffset, data.length);
  return { size: buffer.length, read: (from, count) => buffer.subarray(from, from + count) };
}

/** Opens a regular file for as long as `use` runs. */
export function withFile<Result>(
  path: string,
  use: (bytes: Bytes, stats: Stats) => Result,
): Result {
  // Opening a named pipe would otherwise wait for a writer.
  const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const stats = fstatSync(descriptor);
    if (!stats.isFile())
      throw new Error(`it is ${stats.isDirectory() ? "a folder" : "not a file"}`);
    if (stats.size > MAX_FILE_MEGABYTES * 2 ** 20) {
      throw new Error(`it is larger than ${MAX_FILE_MEGABYTES} MB`);
    }
    const read = (from: number, count: number): Buffer => {
      const buffer = Buffer.alloc(count);
      return buffer.subarray(0, readSync(descriptor, buffer, 0, count, from));
    };
    return use({ size: stats.size, read }, stats);
  } finally {
    closeSync(descriptor);
  }
}
