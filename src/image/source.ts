import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { getSystemErrorMap } from "node:util";
import type { Pixels } from "../curses/index.js";
import { type Bytes, bytesInMemory, withFile } from "./files/bytes.js";
import { readHeader } from "./files/header.js";
import { type Extent, upright } from "./pixels/fitting.js";

/** A path or a file URL, the bytes of a PNG or a JPEG, or pixels. */
export type ImageSource = string | URL | Uint8Array | Pixels;

/** A source that has been measured. The size is that of the picture upright. */
export type Measured = Extent &
  ({ readonly pixels: Pixels } | { readonly file: string | Uint8Array; readonly key: string });

const keysOfBytes = new WeakMap<Uint8Array, string>();
let bytesSeen = 0;

const isBytes = (value: unknown): value is Uint8Array =>
  ArrayBuffer.isView(value) && (value as Uint8Array).BYTES_PER_ELEMENT === 1;

export function isSource(value: unknown): value is ImageSource {
  if (typeof value === "string" || value instanceof URL || isBytes(value)) return true;
  const { width, height, data } = value as Pixels;
  const hasSize = [width, height].every((side) => Number.isInteger(side) && side > 0);
  return hasSize && isBytes(data) && data.length === width * height * 4;
}

/** A URL or bytes may well be made anew at each render. */
export function isSameSource(a: ImageSource, b: ImageSource): boolean {
  if (a === b) return true;
  if (a instanceof URL && b instanceof URL) return a.href === b.href;
  return isBytes(a) && isBytes(b) && Buffer.compare(a, b) === 0;
}

/** The error that `onError` gets: it names the source and the reason, and keeps the system's code. */
export function failureOf(src: ImageSource, cause: NodeJS.ErrnoException): Error {
  const name = typeof src === "string" || src instanceof URL ? src : "the picture";
  const reason = getSystemErrorMap().get(cause.errno ?? 0)?.[1] ?? cause.message;
  const error = new Error(`Cannot show ${name}: ${reason}`, { cause });
  return cause.code === undefined ? error : Object.assign(error, { code: cause.code });
}

function sizeOf(bytes: Bytes): Extent {
  const header = readHeader(bytes);
  return upright(header, header.orientation);
}

function pathOf(src: string | URL): string {
  if (typeof src === "string" && !/^(file|https?):\/\/|^data:/.test(src)) return resolve(src);
  if (!String(src).startsWith("file:")) throw new Error("only files are read, so give its bytes");
  return fileURLToPath(src);
}

function measureFile(src: string | URL | Uint8Array): Measured {
  if (isBytes(src)) {
    const key = keysOfBytes.get(src) ?? `bytes ${bytesSeen++}`;
    keysOfBytes.set(src, key);
    return { ...sizeOf(bytesInMemory(src)), file: src, key };
  }
  const file = pathOf(src);
  return withFile(file, (bytes, { ino, size, mtimeMs, ctimeMs }) => ({
    ...sizeOf(bytes),
    file,
    key: `${file} ${ino} ${size} ${mtimeMs} ${ctimeMs}`,
  }));
}

/** Reads only a file's header, so that the first frame has room for the picture. */
export function measure(src: ImageSource): Measured | Error {
  if (typeof src !== "string" && "data" in src) {
    return { width: src.width, height: src.height, pixels: src };
  }
  try {
    return measureFile(src);
  } catch (error) {
    return failureOf(src, error as Error);
  }
}
