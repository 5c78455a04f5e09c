import { COLOR_DEFAULT, COLOR_KIND, COLOR_RGB, COLOR_VALUE } from "../cells/cell.js";
import type { Traits } from "../terminal/known-terminals.js";
import type { TerminfoEntry } from "../terminfo/entry.js";
import { compileCapability } from "../terminfo/tparm.js";
import type { ByteBuffer } from "./byte-buffer.js";
import {
  BLINK,
  BOLD,
  DIM,
  INVISIBLE,
  ITALIC,
  type Look,
  PLAIN_LOOK,
  REVERSE,
  SHAPE,
  SHAPE_SHIFT,
  STANDOUT,
  STRIKE,
  UNDERLINE,
} from "./look.js";

/** Turns a change of look into bytes. */
export interface LookEncoder {
  /** The modes that the terminal has. */
  readonly modes: number;
  /** The modes that stand for `A_STANDOUT`. */
  readonly standout: number;
  /** `from` is null when the terminal's present look is unknown. */
  change(out: ByteBuffer, from: Look | null, to: Look): void;
}

const MODE_CAPABILITIES = [
  [BOLD, "bold"],
  [DIM, "dim"],
  [ITALIC, "sitm"],
  [UNDERLINE, "smul"],
  [BLINK, "blink"],
  [REVERSE, "rev"],
  [INVISIBLE, "invis"],
] as const;

const FOREGROUND_BASE = 30;
const BACKGROUND_BASE = 40;
const BRIGHT_OFFSET = 60;
const MODE_OFF_OFFSET = 20;
const SEMICOLON = 0x3b;
const COLON = 0x3a;
const SGR_FINAL = 0x6d;

const lowestBit = (bits: number): number => 31 - Math.clz32(bits & -bits);

/** The modes that a sequence turns on, if it is an SGR made of modes alone; else 0. */
function modesSetBy(sequence: string): number {
  const parameters = /^\x1b\[([1-9](?:;[1-9])*)m$/.exec(sequence)?.[1].split(";") ?? [];
  return parameters.reduce((modes, parameter) => modes | (1 << Number(parameter)), 0);
}

/** Writes each change as one SGR sequence: the differences, or a reset if that is shorter. */
class AnsiEncoder implements LookEncoder {
  readonly modes: number;
  readonly standout: number;
  private readonly endsModes: boolean;
  private readonly endsColors: boolean;
  private readonly usesColons: boolean;

  constructor(entry: TerminfoEntry, { isXtermLike, standsOutForItalic }: Traits) {
    const get = (name: string): string => entry.sequence(name);
    // Old entries lack these, such as those of ncurses 5.7, which macOS long shipped.
    const unlisted = isXtermLike ? DIM | (standsOutForItalic ? 0 : ITALIC) : 0;
    this.modes = MODE_CAPABILITIES.reduce(
      (modes, [mode, name]) => (modesSetBy(get(name)) === mode ? modes | mode : modes),
      STRIKE | SHAPE | unlisted,
    );
    // GNU screen stands out for SGR 3. That shows on blanks, which italics do not.
    this.standout = modesSetBy(get("smso")) & ~ITALIC || this.modes & REVERSE;
    this.endsModes = get("rmul") === "\x1b[24m";
    this.endsColors = entry.flag("AX") || get("op") === "\x1b[39;49m";
    this.usesColons = get("setaf").includes("38:2::");
  }

  change(out: ByteBuffer, from: Look | null, to: Look): void {
    const start = out.length;
    if (from !== null && this.canReach(from, to)) {
      this.write(out, from, to, false);
      if (!endsSomething(from, to)) return;
      const stepped = out.length;
      this.write(out, PLAIN_LOOK, to, true);
      const resetIsShorter = out.length - stepped < stepped - start;
      out.length = resetIsShorter ? start : stepped;
      if (!resetIsShorter) return;
    }
    this.write(out, PLAIN_LOOK, to, true);
  }

  private canReach(from: Look, to: Look): boolean {
    if (!this.endsModes && (from.modes & ~to.modes) !== 0) return false;
    return this.endsColors || !endsColor(from, to);
  }

  private write(out: ByteBuffer, from: Look, to: Look, resets: boolean): void {
    out.csi();
    if (resets) {
      if (to.equals(PLAIN_LOOK)) {
        out.byte(SGR_FINAL);
        return;
      }
      parameter(out, 0);
    }
    if (from.modes !== to.modes) writeModes(out, from.modes, to.modes);
    if (from.foreground !== to.foreground) this.writeColor(out, FOREGROUND_BASE, to.foreground);
    if (from.background !== to.background) this.writeColor(out, BACKGROUND_BASE, to.background);
    // The final byte takes the place of the last separator.
    out.length--;
    out.byte(SGR_FINAL);
  }

  private writeColor(out: ByteBuffer, base: number, color: number): void {
    const value = color & COLOR_VALUE;
    if (color === COLOR_DEFAULT) {
      parameter(out, base + 9);
    } else if ((color & COLOR_KIND) === COLOR_RGB) {
      const separator = this.usesColons ? COLON : SEMICOLON;
      parameter(out, base + 8, separator);
      out.sequence(this.usesColons ? "2::" : "2;");
      parameter(out, value >> 16, separator);
      parameter(out, (value >> 8) & 0xff, separator);
      parameter(out, value & 0xff);
    } else if (value < 16) {
      parameter(out, value < 8 ? base + value : base + BRIGHT_OFFSET + value - 8);
    } else {
      parameter(out, base + 8);
      parameter(out, 5);
      parameter(out, value);
    }
  }
}

function parameter(out: ByteBuffer, value: number, separator = SEMICOLON): void {
  out.number(value);
  out.byte(separator);
}

function endsColor(from: Look, to: Look): boolean {
  return (
    (to.foreground === COLOR_DEFAULT && from.foreground !== COLOR_DEFAULT) ||
    (to.background === COLOR_DEFAULT && from.background !== COLOR_DEFAULT)
  );
}

function endsSomething(from: Look, to: Look): boolean {
  return (from.modes & ~to.modes) !== 0 || endsColor(from, to);
}

function writeModes(out: ByteBuffer, from: number, to: number): void {
  let ended = from & ~to & ~SHAPE;
  let begun = to & ~from & ~SHAPE;
  // One parameter ends both bold and dim.
  if (ended & (BOLD | DIM)) {
    ended = (ended & ~BOLD) | DIM;
    begun |= to & (BOLD | DIM);
  }
  if ((from ^ to) & SHAPE) begun |= to & UNDERLINE;
  for (; ended !== 0; ended &= ended - 1) parameter(out, MODE_OFF_OFFSET + lowestBit(ended));
  for (; begun !== 0; begun &= begun - 1) {
    const isShaped = (begun & -begun) === UNDERLINE && (to & SHAPE) !== 0;
    parameter(out, lowestBit(begun), isShaped ? COLON : SEMICOLON);
    if (isShaped) parameter(out, (to & SHAPE) >> SHAPE_SHIFT);
  }
}

type ColorSetter = (color: number) => string;

function colorSetter(entry: TerminfoEntry, ansiName: string, legacyName: string): ColorSetter {
  const ansi = entry.string(ansiName);
  if (ansi !== undefined) return compileCapability(ansi);
  const legacy = compileCapability(entry.string(legacyName) ?? "");
  // The older capabilities number red and blue the other way round.
  return (color) => legacy((color & ~5) | ((color & 1) << 2) | ((color & 4) >> 2));
}

/** Sends the entry's own strings, for terminals that do not speak SGR. */
class TerminfoEncoder implements LookEncoder {
  readonly modes: number;
  readonly standout: number;
  private readonly starts: (readonly [mode: number, sequence: string])[];
  private readonly endModes: string;
  private readonly endColors: string;
  private readonly setForeground: ColorSetter;
  private readonly setBackground: ColorSetter;

  constructor(entry: TerminfoEntry) {
    const get = (name: string): string => entry.sequence(name);
    this.endModes = get("sgr0") || get("rmso") + get("rmul");
    // Where a change of mode takes up a cell, text stays plain and in its place.
    const isUsable = entry.number("xmc") <= 0 && this.endModes !== "";
    this.starts = [...MODE_CAPABILITIES, [STANDOUT, "smso"] as const]
      .map(([mode, name]) => [mode, get(name)] as const)
      .filter(([, sequence]) => isUsable && sequence !== "");
    this.modes = this.starts.reduce((modes, [mode]) => modes | mode, 0);
    this.standout = this.modes & STANDOUT || this.modes & REVERSE;
    if (!isUsable) this.endModes = "";
    this.endColors = get("op");
    this.setForeground = colorSetter(entry, "setaf", "setf");
    this.setBackground = colorSetter(entry, "setab", "setb");
  }

  change(out: ByteBuffer, known: Look | null, to: Look): void {
    const resets = known === null || endsSomething(known, to);
    if (resets) out.sequence(this.endModes + (known?.hasColor === false ? "" : this.endColors));
    const from = resets ? PLAIN_LOOK : known;
    for (const [mode, sequence] of this.starts) {
      if (to.modes & ~from.modes & mode) out.sequence(sequence);
    }
    if (to.foreground !== from.foreground) {
      out.sequence(this.setForeground(to.foreground & COLOR_VALUE));
    }
    if (to.background !== from.background) {
      out.sequence(this.setBackground(to.background & COLOR_VALUE));
    }
  }
}

/** The encoder that suits an entry. */
export function lookEncoderFor(entry: TerminfoEntry, traits: Traits): LookEncoder {
  const resetsBySgr = /\x1b\[(0|0;10)?m/.test(entry.sequence("sgr0"));
  const setColor = entry.string("setaf") ?? entry.string("setf");
  const colorsBySgr =
    setColor === undefined || /^\x1b\[(31|38[;:]5[;:]1)m$/.test(compileCapability(setColor)(1));
  return resetsBySgr && colorsBySgr ? new AnsiEncoder(entry, traits) : new TerminfoEncoder(entry);
}
