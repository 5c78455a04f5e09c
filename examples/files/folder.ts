import { type Dirent, opendirSync, type Stats, statSync } from "node:fs";
import { join, sep } from "node:path";
import { type BytePath, bytesOf, showPath } from "./paths.js";

export interface Entry {
  readonly path: BytePath;
  /** The name, as it is shown. */
  readonly label: string;
  /** A link to a folder is both. */
  readonly isFolder: boolean;
  readonly isLink: boolean;
}

/** What is at `path` once links are followed, if that can be found out. */
export function statsOf(path: BytePath): Stats | undefined {
  try {
    return statSync(bytesOf(path));
  } catch {
    return undefined;
  }
}

function toEntry(prefix: BytePath, dirent: Dirent): Entry {
  const path = prefix + dirent.name;
  const isLink = dirent.isSymbolicLink();
  const isFolder = (isLink ? statsOf(path) : dirent)?.isDirectory() ?? false;
  return { path, label: showPath(dirent.name), isFolder, isLink };
}

/** Puts folders first, ignores case, and has "9" before "10". A collator is many times slower. */
function sortKey({ label, isFolder }: Entry): string {
  const name = label.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(20, "0"));
  return [isFolder ? 0 : 1, name, label].join("\0");
}

/** The entries of a folder in order, or the first `limit` that it gives. Throws if it cannot. */
export function readFolder(folder: BytePath, limit = Number.POSITIVE_INFINITY): Entry[] {
  const keyed: [key: string, entry: Entry][] = [];
  const prefix = join(folder, sep);
  const directory = opendirSync(bytesOf(folder), { encoding: "latin1", bufferSize: 512 });
  try {
    while (keyed.length < limit) {
      const dirent = directory.readSync();
      if (dirent === null) break;
      const entry = toEntry(prefix, dirent);
      keyed.push([sortKey(entry), entry]);
    }
  } finally {
    directory.closeSync();
  }
  return keyed.sort(([a], [b]) => (a < b ? -1 : 1)).map(([, entry]) => entry);
}

export const isHidden = ({ label }: Entry): boolean => label.startsWith(".");

/** The name with the mark that `ls -F` gives it, which needs no colour to be seen. */
export function markedLabel({ label, isFolder, isLink }: Entry): string {
  return label + (isLink ? "@" : "") + (isFolder ? "/" : "");
}
