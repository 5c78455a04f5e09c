import { CELL_WORDS, GLYPH_CODE } from "./cell.js";
import type { Tile } from "./picture.js";

/** Codes from here up are ids in a `GlyphTable`; lower ones are code points. */
export const FIRST_INTERNED = 0x110000;
/** The most UTF-16 units that a cell keeps of one cluster. */
export const MAX_CLUSTER_LENGTH = 64;

const MIN_SWEEP_INTERVAL = 4096;
/** How many of the latest ids count as used: a caller may not have stored them yet. */
const IDS_IN_FLIGHT = 16;

interface Entry {
  readonly text: string;
  readonly link: string;
  readonly tile?: Tile;
}

/** Slices keep their whole parent string alive; a copy does not. */
const detached = (text: string): string => Buffer.from(text).toString();

/**
 * Gives ids to the glyphs that a code point cannot hold: clusters, tiles, and all under a link.
 * Ids that no cell uses any more are reclaimed, so keep them in cells and nowhere else.
 */
export class GlyphTable {
  private readonly entries: (Entry | undefined)[] = [];
  private readonly codesByLink = new Map<string, { link: string; codes: Map<string, number> }>();
  /** A letter and its mark, by their two units as one number, which is quicker to look up. */
  private readonly codesByPair = new Map<number, number>();
  private readonly freeSlots: number[] = [];
  private readonly latest = new Int32Array(IDS_IN_FLIGHT);
  private lookups = 0;
  private untilSweep = MIN_SWEEP_INTERVAL;

  /** `liveRows` yields every array of cells that may hold an id. */
  constructor(private readonly liveRows: () => Iterable<Int32Array>) {}

  /** How many ids are in use or not yet reclaimed. */
  get size(): number {
    return this.entries.length - this.freeSlots.length;
  }

  /** The code for one cluster, under `link` if there is one. */
  codeOf(cluster: string, link = ""): number {
    return this.codeAt(cluster, 0, cluster.length, link);
  }

  /** `codeOf` for the cluster that `text` has from `start` to `end`. */
  codeAt(text: string, start: number, end: number, link: string): number {
    const first = text.codePointAt(start) ?? 0;
    if (link === "" && end - start === (first > 0xffff ? 2 : 1)) return first;
    const pair = link === "" && end - start === 2 ? (first << 16) | text.charCodeAt(start + 1) : 0;
    let code = this.codesByPair.get(pair);
    if (code === undefined) {
      const cluster = text.slice(start, Math.min(end, start + MAX_CLUSTER_LENGTH));
      code = this.codesByLink.get(link)?.codes.get(cluster) ?? this.add(cluster, link);
      if (pair !== 0) this.codesByPair.set(pair, code);
    }
    this.lookups = (this.lookups + 1) % IDS_IN_FLIGHT;
    this.latest[this.lookups] = code;
    return code;
  }

  /** The code for one cell of a picture. */
  codeOfTile(tile: Tile): number {
    if (this.tileOf(tile.code) === tile) return tile.code;
    if (--this.untilSweep < 0) this.sweep();
    tile.code = this.store({ text: tile.text, link: "", tile });
    return tile.code;
  }

  /** The cell of a picture that a glyph word stands for, if it does. */
  tileOf(glyph: number): Tile | undefined {
    const code = glyph & GLYPH_CODE;
    return code < FIRST_INTERNED ? undefined : this.entries[code - FIRST_INTERNED]?.tile;
  }

  /** The cluster that a glyph word holds. */
  textOf(glyph: number): string {
    const code = glyph & GLYPH_CODE;
    if (code < FIRST_INTERNED) return String.fromCodePoint(code);
    return this.entries[code - FIRST_INTERNED]?.text ?? " ";
  }

  /** The URL that a glyph word links to, or "". */
  linkOf(glyph: number): string {
    const code = glyph & GLYPH_CODE;
    return code < FIRST_INTERNED ? "" : (this.entries[code - FIRST_INTERNED]?.link ?? "");
  }

  private add(text: string, link: string): number {
    if (--this.untilSweep < 0) this.sweep();
    let group = this.codesByLink.get(link);
    if (group === undefined) {
      group = { link: detached(link), codes: new Map() };
      this.codesByLink.set(group.link, group);
    }
    const entry = { text: detached(text), link: group.link };
    const code = this.store(entry);
    group.codes.set(entry.text, code);
    return code;
  }

  private store(entry: Entry): number {
    const slot = this.freeSlots.pop() ?? this.entries.length;
    this.entries[slot] = entry;
    return FIRST_INTERNED + slot;
  }

  private sweep(): void {
    const used = new Uint8Array(this.entries.length);
    const mark = (glyph: number): void => {
      const slot = (glyph & GLYPH_CODE) - FIRST_INTERNED;
      if (slot >= 0) used[slot] = 1;
    };
    let cells = 0;
    this.codesByPair.clear();
    this.latest.forEach(mark);
    for (const row of this.liveRows()) {
      for (let at = 0; at < row.length; at += CELL_WORDS) mark(row[at]);
      cells += row.length / CELL_WORDS;
    }
    this.entries.forEach((entry, slot) => {
      if (entry !== undefined && used[slot] === 0) this.release(entry, slot);
    });
    // Waiting in proportion to the work of a sweep keeps its cost for each id constant.
    this.untilSweep = Math.max(MIN_SWEEP_INTERVAL, this.size, cells >> 6);
  }

  private release(entry: Entry, slot: number): void {
    const codes = this.codesByLink.get(entry.link)?.codes;
    codes?.delete(entry.text);
    if (codes?.size === 0) this.codesByLink.delete(entry.link);
    this.entries[slot] = undefined;
    this.freeSlots.push(slot);
  }
}
