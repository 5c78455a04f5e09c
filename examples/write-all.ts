import { Readable, type Writable } from "node:stream";
import { pipeline } from "node:stream/promises";

/** Writes texts as fast as they are read. A reader that leaves early is no error. */
export async function writeAll(texts: AsyncIterable<string>, output: Writable): Promise<void> {
  try {
    await pipeline(Readable.from(texts), output, { end: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EPIPE") throw error;
  }
}
