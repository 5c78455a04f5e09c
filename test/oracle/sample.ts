import { readFileSync, writeFileSync } from "node:fs";
import { generate } from "./generate.js";
import { digestsOnNcurses } from "./ncurses.js";

const FILE = new URL("fixtures/ncursesw.json", import.meta.url);
const SIZE = 300;

/** One number for a whole program, from the digests of its steps. */
export const fold = (digests: number[]): number =>
  digests.reduce((sum, digest) => (Math.imul(sum, 31) + digest) >>> 0, 0);

/** What the system's ncursesw gives for the first seeds. */
export function recordSample(): number[] {
  const programs = Array.from({ length: SIZE }, (_, seed) => generate(seed).program);
  return digestsOnNcurses(programs).map(fold);
}

export const saveSample = (): void => writeFileSync(FILE, `${JSON.stringify(recordSample())}\n`);

export const readSample = (): number[] => JSON.parse(readFileSync(FILE, "utf8"));
