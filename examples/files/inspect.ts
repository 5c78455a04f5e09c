import { isUtf8 } from "node:buffer";
import { lstatSync, readlinkSync, type Stats, statSync } from "node:fs";
import { explain } from "../explain.js";
import { formatSize } from "../format.js";
import { ORIGIN, Viewport } from "../pager/viewport.js";
import { isPicture } from "../picture.js";
import { Document, type Line } from "../text/document.js";
import { FileSource, openToRead } from "../text/file-source.js";
import { type Entry, readFolder } from "./folder.js";
import { bytesOf, showPath } from "./paths.js";

/** A preview reads no more of a folder than this, so that moving past a huge one is quick. */
const MOST_ENTRIES = 2000;
/** No string can spell a name that is not UTF-8, so such a picture is read here, if it is small. */
const MOST_PICTURE_BYTES = 16 * 2 ** 20;

export type Content =
  | { readonly kind: "text"; readonly lines: Line[] }
  | { readonly kind: "picture"; readonly src: string | Uint8Array }
  | { readonly kind: "folder"; readonly entries: Entry[]; readonly isPartial: boolean }
  | { readonly kind: "note" | "problem"; readonly text: string };

function describeSpecial(stats: Stats): string {
  if (stats.isFIFO()) return "A named pipe";
  return stats.isSocket() ? "A socket" : "A device";
}

function readStart(path: Buffer, rows: number): Content {
  const source = new FileSource(openToRead(path));
  try {
    const document = new Document(source);
    if (source.problem) return { kind: "problem", text: `Cannot read it: ${source.problem}` };
    if (isPicture(source) && isUtf8(path)) return { kind: "picture", src: path.toString() };
    if (isPicture(source) && source.size <= MOST_PICTURE_BYTES) {
      return { kind: "picture", src: source.read(0, source.size) };
    }
    if (document.format.isBinary) return { kind: "note", text: "A binary file" };
    const viewport = new Viewport(document, rows, Number.POSITIVE_INFINITY, false);
    const lines = viewport.lines({ ...ORIGIN, offset: document.start });
    return lines.length > 0 ? { kind: "text", lines } : { kind: "note", text: "Empty" };
  } finally {
    source.close();
  }
}

/** The start of what `entry` holds. Pipes and devices are never opened: reading changes them. */
export function readContent({ path, isLink }: Entry, rows: number): Content {
  try {
    const stats = statSync(bytesOf(path));
    if (stats.isFile()) return readStart(bytesOf(path), rows);
    if (!stats.isDirectory()) return { kind: "note", text: describeSpecial(stats) };
    const entries = readFolder(path, MOST_ENTRIES);
    if (entries.length === 0) return { kind: "note", text: "An empty folder" };
    return { kind: "folder", entries, isPartial: entries.length === MOST_ENTRIES };
  } catch (error) {
    const isBroken = isLink && (error as NodeJS.ErrnoException).code !== "EACCES";
    const text = `${isBroken ? "A broken link" : "Cannot read it"}: ${explain(error)}`;
    return { kind: "problem", text };
  }
}

function formatMode(mode: number): string {
  return "rwxrwxrwx".replace(/./g, (letter, index) => (mode & (0o400 >> index) ? letter : "-"));
}

function formatTime(time: Date): string {
  const local = new Date(time.getTime() - time.getTimezoneOffset() * 60_000);
  return local.toISOString().slice(0, 16).replace("T", " ");
}

/** Where a link leads, or else the permissions, the time of the last change and the size. */
export function describe({ path, isLink }: Entry): string {
  try {
    if (isLink) return `-> ${showPath(readlinkSync(bytesOf(path), "latin1"))}`;
    const stats = lstatSync(bytesOf(path));
    const size = stats.isFile() ? formatSize(stats.size) : "";
    return `${formatMode(stats.mode)}  ${formatTime(stats.mtime)}  ${size}`;
  } catch (error) {
    return explain(error);
  }
}
