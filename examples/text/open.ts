import { closeSync, createReadStream, fstatSync, type PathLike, readSync } from "node:fs";
import { Socket } from "node:net";
import { isatty } from "node:tty";
import { FileSource, openToRead } from "./file-source.js";
import type { Source } from "./source.js";
import { StreamSource } from "./stream-source.js";

const PAGE_SIZE = 4096;

/** The files under /proc and /sys claim to be empty or one page long, whatever they hold. */
function hasTrueSize(descriptor: number, size: number): boolean {
  if (size !== 0 && size !== PAGE_SIZE) return true;
  const length = readSync(descriptor, Buffer.alloc(PAGE_SIZE), 0, PAGE_SIZE, 0);
  return length === size;
}

function sourceFor(fd: number, path?: PathLike): Source {
  const stats = fstatSync(fd);
  if (stats.isDirectory()) throw new Error("is a folder");
  if (isatty(fd)) throw new Error("is a terminal");
  if (stats.isFile() && hasTrueSize(fd, stats.size)) return new FileSource(fd, path);
  if (path === undefined) return new StreamSource(process.stdin);
  // A file stream would wait for a silent FIFO in a thread, and the process could not end.
  return new StreamSource(
    stats.isFIFO() ? new Socket({ fd, writable: false }) : createReadStream(path, { fd }),
  );
}

/** Opens a file of any kind or, with no path, standard input. Throws if it cannot be read. */
export function openSource(path?: PathLike): Source {
  if (path === undefined) return sourceFor(0);
  const descriptor = openToRead(path);
  try {
    return sourceFor(descriptor, path);
  } catch (error) {
    closeSync(descriptor);
    throw error;
  }
}
