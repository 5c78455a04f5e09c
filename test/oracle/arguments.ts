import {
  A_ALTCHARSET,
  A_BOLD,
  A_DIM,
  A_ITALIC,
  A_REVERSE,
  A_UNDERLINE,
  type cchar_t,
  type WINDOW,
} from "../../src/curses/index.js";
import type { Random } from "../support/random.js";
import type { Call, Kind } from "./calls.js";
import type { Machine } from "./machine.js";
import type { Argument, Step } from "./program.js";

const ATTRIBUTES = [A_BOLD, A_UNDERLINE, A_REVERSE, A_DIM, A_ITALIC, A_ALTCHARSET];
const LETTERS = [..."abcqx.#  "];
const CONTROLS = [..."\n\n\t\t\r\b\x01\x1b\x7f"];
const NARROW = ["é", "ж", "─", "e\u0301", "a\u0300\u0323"];
const WIDE = ["中", "文", "한", "😀", "か\u3099"];
const MARKS = ["\u0301", "\u0323"];
/** Bytes that start no character, and ones that start a character which will not follow. */
const STRAY_BYTES = [0x80, 0x9b, 0xa9, 0xc0, 0xff];
const LEAD_BYTES = [0xc3, 0xe9, 0xf0, 0xfc];

/** Draws arguments that mostly make sense for the windows as they are, and sometimes do not. */
export class ArgumentSource {
  private win: WINDOW;
  /** The bytes that are still to come of the character that a `byte` argument began. */
  private rest: number[] = [];

  constructor(
    private readonly random: Random,
    private readonly machine: Machine,
    private readonly isUnicode: boolean,
  ) {
    this.win = machine.screen.stdscr;
  }

  argumentsFor({ name, kinds }: Call): Argument[] {
    this.win = this.machine.screen.stdscr;
    this.rest = [];
    return kinds.map((kind) => (kind === "win" ? this.windowFor(name) : this.draw(kind)));
  }

  /** What follows `step` if it gave only part of a character: mostly, the same call with more. */
  sequelTo({ call, args }: Step): Step | undefined {
    const next = this.rest.shift();
    if (next === undefined) return undefined;
    const attrs = call.kinds.includes("byte") ? Number(this.draw("attrs")) : 0;
    return { call, args: args.with(-1, next | attrs) };
  }

  private firstByte(): number {
    const { chance, pick } = this.random;
    const character = pick(this.isUnicode ? [...NARROW, ...WIDE] : ["é", "ж", "─"]);
    const breaker = pick([...LETTERS, ...CONTROLS, "\xc3", "\xff"]).charCodeAt(0);
    // A continuation byte could finish any character at all, and so one that glibc does not know.
    const strays = this.win.unfinished === null ? STRAY_BYTES : [0xff];
    let bytes = [...Buffer.from(character)];
    if (chance(0.1)) bytes = [pick(strays)];
    else if (chance(0.12)) bytes = [pick(LEAD_BYTES), breaker];
    else if (chance(0.03)) bytes = bytes.slice(0, -1);
    this.rest = bytes.slice(1);
    return bytes[0];
  }

  private windowFor(name: string): number {
    const { windows } = this.machine;
    const wantsPad =
      /^(p[ne]|prefresh|subpad)/.test(name) ||
      (name === "new_panel" && this.random.chance(0.3) && windows.some((win) => win?.isPad));
    const suits = (win: WINDOW) =>
      wantsPad ? win.isPad : name !== "mvderwin" || win.parent !== null;
    const slot = this.slot(windows, this.random.chance(0.9) ? suits : () => true);
    this.win = windows[slot] ?? this.win;
    return slot;
  }

  private slot<T>(slots: (T | null)[], suits: (item: T) => boolean = () => true): number {
    const used = [...slots.keys()].filter((slot) => slots[slot] !== null && suits(slots[slot]));
    return used.length === 0 || this.random.chance(0.02) ? -1 : this.random.pick(used);
  }

  private draw(kind: Exclude<Kind, "win">): Argument {
    const { int, chance, pick } = this.random;
    const { lines, columns } = this.machine.screen;
    switch (kind) {
      case "panel":
        return this.slot(this.machine.panels);
      case "y":
        return this.below(this.win.height);
      case "x":
        return this.below(this.win.width);
      case "screenY":
        return this.below(lines);
      case "screenX":
        return this.below(columns);
      case "lines":
        return this.below(Math.ceil(this.win.height * 0.7));
      case "columns":
        return this.below(Math.ceil(this.win.width * 0.8));
      case "terminalSize":
        return int(2, 13);
      case "size":
        return this.below(13);
      case "n":
        return int(-2, 9);
      case "shift":
        return chance(0.8) ? int(-2, 2) : int(-14, 14);
      case "tab":
        return int(0, 9);
      case "bool":
        return Number(chance(0.7));
      case "attrs":
        return this.attributes() | (this.shortPair() << 8);
      case "pair":
        return chance(0.1) ? pick([255, 256, 300]) : this.shortPair();
      case "ch":
        return this.chtype(chance(0.2) ? CONTROLS : LETTERS);
      case "byte":
        return this.firstByte() | Number(this.draw("attrs"));
      case "char":
        return this.firstByte();
      case "percentC":
        return "%c";
      case "blank":
        return chance(0.1) ? this.shortPair() << 8 : this.chtype(this.latin1());
      case "line":
        return chance(0.4) ? 0 : this.chtype(chance(0.05) ? ["\0", "\x01"] : this.latin1());
      case "wch":
        return this.cchar(this.cluster(0.15, 0.08));
      case "wblank":
        return this.cchar(pick(this.isUnicode && chance(0.4) ? NARROW : LETTERS));
      case "wline":
        return chance(0.4) ? null : this.cchar(this.cluster(0, 0));
      case "ascii":
        return this.many(() => pick(chance(0.1) ? CONTROLS : LETTERS)).join("");
      case "str":
      case "wstr":
        return this.many(() => this.cluster(0.1, 0.02)).join("");
      case "chs":
        return this.many(() => (chance(0.05) ? 0 : this.chtype(this.latin1())));
      case "wchs":
        return this.many(() => this.cchar(this.cluster(0, 0)));
    }
  }

  /** Mostly below `limit`, and now and then just outside. */
  private below(limit: number): number {
    return this.random.chance(0.9) ? this.random.int(0, limit - 1) : this.random.int(-2, limit + 1);
  }

  private many<T>(draw: () => T): T[] {
    return Array.from({ length: this.random.int(0, this.random.chance(0.8) ? 7 : 24) }, draw);
  }

  private attributes(): number {
    const { chance, pick } = this.random;
    return chance(0.5) ? 0 : pick(ATTRIBUTES) | (chance(0.3) ? pick(ATTRIBUTES) : 0);
  }

  private shortPair(): number {
    return this.random.chance(0.55) ? 0 : this.random.int(1, 3);
  }

  private chtype(choices: string[]): number {
    return this.random.pick(choices).charCodeAt(0) | Number(this.draw("attrs"));
  }

  /** Functions that do not join bytes take one over 127 for Latin-1. */
  private latin1(): string[] {
    return this.random.chance(0.05) ? ["é", "·"] : LETTERS;
  }

  private cchar(text: string): cchar_t {
    return { text, attrs: this.attributes(), pair: Number(this.draw("pair")) };
  }

  private cluster(controls: number, marks: number): string {
    const { chance, pick } = this.random;
    if (chance(controls)) return pick(CONTROLS);
    if (!this.isUnicode || chance(0.4)) return pick(LETTERS);
    return pick(chance(marks) ? MARKS : chance(0.65) ? WIDE : NARROW);
  }
}
