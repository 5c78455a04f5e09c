import { isUtf8 } from "node:buffer";
import { oneLine } from "../format.js";

/**
 * A path with one character for each byte. A name need not be valid UTF-8, and as an ordinary
 * string it would lose the bytes that are not; in this form `node:path` still works on it.
 */
export type BytePath = string;

export const toBytePath = (path: string): BytePath => Buffer.from(path).toString("latin1");

/** For `node:fs`. */
export const bytesOf = (path: BytePath): Buffer => Buffer.from(path, "latin1");

function showName(name: BytePath): string {
  const bytes = bytesOf(name);
  if (isUtf8(bytes)) return bytes.toString();
  return name.replace(/[\x80-\xff]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16)}`);
}

/** For people: one line, with controls and stray bytes spelt out. */
export function showPath(path: BytePath): string {
  return /^[ -~]*$/.test(path) ? path : oneLine(path.split("/").map(showName).join("/"));
}
