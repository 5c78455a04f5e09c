import { COLOR_DEFAULT, COLOR_INDEXED, COLOR_RGB } from "../cells/cell.js";
import { isWithin, MAX_PAIR } from "../constants/limits.js";
import { directChannels } from "../terminfo/direct-color.js";
import { PairAllocator } from "./pair-allocator.js";
import type { Screen } from "./screen.js";

/** A colour's red, green and blue, each from 0 to 1000. */
export type Rgb = [red: number, green: number, blue: number];
/** The colours of a pair; -1 is the terminal's own. */
export type Pair = [foreground: number, background: number];

const WHITE_ON_BLACK: Pair = [7, 0];
const UNDEFINED_PAIR: Pair = [0, 0];

/** The colour pairs of a screen, and the colours that the program has changed. */
export class Palette {
  /** Both 0 before `start_color`. */
  colorCount = 0;
  pairCount = 0;
  isStarted = false;
  /** Whether a pair may name the terminal's own colours, as -1. */
  allowsDefault = false;
  /** The colours of pair 0, which -1 stands for in any other. */
  assumed = WHITE_ON_BLACK;
  readonly pairs = new Map<number, Pair>();
  readonly allocator = new PairAllocator();
  readonly changedColors = new Map<number, Rgb>();
  /** Two colour words for each pair that has been drawn since it was defined. */
  private readonly words: number[] = [];

  constructor(private readonly screen: Screen) {}

  /** How many colours `start_color` gives. The environment can take them away, or force some. */
  get availableColors(): number {
    const { entry, features } = this.screen.terminal;
    if (features.colors === 0) return 0;
    return entry.number("colors") > 0 ? entry.number("colors") : Math.min(features.colors, 256);
  }

  start(): void {
    const colors = this.availableColors;
    const pairs = this.screen.terminal.entry.number("pairs");
    this.isStarted = true;
    this.colorCount = colors;
    this.pairCount = Math.min(colors > 0 && pairs > 0 ? pairs : colors * colors, MAX_PAIR + 1);
    this.assume(this.assumed);
  }

  /** Whether `pair` is a number below `COLOR_PAIRS`. */
  hasPair(pair: number): boolean {
    return isWithin(pair, 0, this.pairCount - 1);
  }

  /** The foreground of `pair`, as a cell's colour word. */
  foregroundOf(pair: number): number {
    return this.words[pair * 2] ?? this.resolve(pair, 0);
  }

  /** The background of `pair`, as a cell's colour word. */
  backgroundOf(pair: number): number {
    return this.words[pair * 2 + 1] ?? this.resolve(pair, 1);
  }

  /** As in ncurses, a pair never defined is black on black; with direct colour, so is pair 0. */
  contentOf(pair: number): Pair {
    const isAssumed = pair === 0 && (this.allowsDefault || !this.screen.terminal.entry.flag("RGB"));
    return this.pairs.get(pair) ?? (isAssumed ? this.assumed : UNDEFINED_PAIR);
  }

  /** Gives `pair` its colours, or with null takes them away, on the screen too. */
  define(pair: number, colors: Pair | null): void {
    if (colors === null) this.pairs.delete(pair);
    else this.pairs.set(pair, colors);
    this.recolor(pair);
  }

  /** Gives pair 0 its colours. */
  assume(colors: Pair): void {
    this.assumed = colors;
    this.pairs.delete(0);
    this.recolor(0);
    for (const pair of this.pairs.keys()) this.recolor(pair);
  }

  /** A pair that nobody has asked about is on no screen, so it costs no repaint. */
  private recolor(pair: number): void {
    let hasChanged = false;
    for (const side of [0, 1]) {
      const shown = this.words[pair * 2 + side];
      if (shown !== undefined && shown !== this.resolve(pair, side)) hasChanged = true;
    }
    if (hasChanged) this.screen.updater.repaintPair(pair);
  }

  private resolve(pair: number, side: number): number {
    // As in ncurses, pair 0 shows the assumed colours whatever `init_pair` has made of it.
    const own = pair === 0 ? -1 : this.contentOf(pair)[side];
    const word = this.wordFor(own < 0 ? this.assumed[side] : own);
    this.words[pair * 2 + side] = word;
    return word;
  }

  private wordFor(color: number): number {
    if (color < 0 || this.colorCount === 0) return COLOR_DEFAULT;
    const { entry } = this.screen.terminal;
    // Direct-colour terminals keep their lowest numbers for the usual colours.
    const channels =
      color < Math.max(entry.number("CO"), 8) ? null : directChannels(entry, color, 255);
    if (channels === null) return COLOR_INDEXED | color;
    return COLOR_RGB | (channels[0] << 16) | (channels[1] << 8) | channels[2];
  }
}
