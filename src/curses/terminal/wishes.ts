import type { Environment } from "../terminfo/database.js";
import { entryOrFallback } from "../terminfo/database.js";
import type { TerminfoEntry } from "../terminfo/entry.js";
import { detectFeatures, encodeText, type Features, isXtermLike } from "./features.js";
import { type Mode, Modes } from "./modes.js";

/** Which mouse events the terminal reports: each level adds to the one before. */
export type MouseTracking = "off" | "click" | "drag" | "motion";
/** Hidden, normal, or standing out. */
export type CursorVisibility = 0 | 1 | 2;
/** The look of the cursor; "default" is the user's own setting. */
export type CursorShape = "default" | "block" | "underline" | "bar";

const MOUSE_MODES = { click: [1000], drag: [1000, 1002], motion: [1000, 1003] };
const SGR_MOUSE = 1006;
const BRACKETED_PASTE = 2004;
const BLINKING_SHAPES = { block: 1, underline: 3, bar: 5 };
const LONGEST_TITLE = 256;

const KEY_PROTOCOLS = {
  // Flags 1 and 4: tell ambiguous keys apart, and name each key's place on a Latin layout.
  kitty: { enter: "\x1b[>5u", leave: "\x1b[<u" },
  modifyOtherKeys: { enter: "\x1b[>4;2m", leave: "\x1b[>4m" },
};

function privateModes(...numbers: number[]): Mode {
  const each = (final: string): string => numbers.map((n) => `\x1b[?${n}${final}`).join("");
  return { enter: each("h"), leave: each("l") };
}

/**
 * What a terminal is, and the modes that a program wishes it in. A wish goes out with the next
 * frame, is undone on leaving and is redone on resuming. One that the terminal lacks is dropped.
 */
export class Wishes {
  /** The type that was asked for, which a fallback entry may not bear. */
  readonly name: string;
  readonly entry: TerminfoEntry;
  readonly features: Features;
  cursorVisibility: CursorVisibility = 1;
  protected readonly modes = new Modes();
  protected readonly isXtermLike: boolean;
  private wantsKeyProtocol = false;

  constructor(
    type: string | undefined,
    readonly env: Environment,
    isDevice: boolean,
  ) {
    this.entry = entryOrFallback(type, env);
    const name = type || this.entry.names[0];
    this.name = name;
    this.features = detectFeatures(name, this.entry, env, isDevice);
    this.isXtermLike = isXtermLike(name, env) || isXtermLike(this.entry.names[0], env);
  }

  setMouse(tracking: MouseTracking): void {
    const isOn = tracking !== "off" && (this.isXtermLike || this.entry.sequence("kmous") !== "");
    this.modes.wish("mouse", isOn ? privateModes(...MOUSE_MODES[tracking], SGR_MOUSE) : null);
  }

  setPaste(on: boolean): void {
    const isOn = on && (this.isXtermLike || this.entry.sequence("BE") !== "");
    this.modes.wish("paste", isOn ? privateModes(BRACKETED_PASTE) : null);
  }

  setKeypad(on: boolean): void {
    this.modes.wish("keypad", on ? this.modeOf("smkx", "rmkx") : null);
  }

  /** Asks for modified keys to be told apart, by whichever protocol the terminal confirms. */
  setKeyProtocol(on: boolean): void {
    this.wantsKeyProtocol = on;
    const protocol = on ? this.features.keyProtocol : null;
    this.modes.wish("keys", protocol === null ? null : KEY_PROTOCOLS[protocol]);
  }

  /** Tells whether the terminal can. */
  setCursorVisibility(visibility: CursorVisibility): boolean {
    const mode = visibility === 1 ? null : this.modeOf(visibility ? "cvvis" : "civis", "cnorm");
    this.cursorVisibility = visibility;
    this.modes.wish("cursor", mode);
    return visibility === 1 ? this.entry.sequence("cnorm") !== "" : mode !== null;
  }

  /** Tells whether the terminal can. */
  setCursorShape(shape: CursorShape, blink = false): boolean {
    if (!this.isXtermLike && this.entry.sequence("Ss") === "") return false;
    const enter = shape === "default" ? "" : `\x1b[${BLINKING_SHAPES[shape] + (blink ? 0 : 1)} q`;
    // Not the entry's `Se`, which is a steady block in xterm's, whatever the user had chosen.
    this.modes.wish("shape", enter === "" ? null : { enter, change: enter, leave: "\x1b[0 q" });
    return true;
  }

  /** Sets the window's title; null gives the old one back. Tells whether the terminal can. */
  setTitle(title: string | null): boolean {
    if (!this.isXtermLike && !this.entry.flag("XT")) return false;
    if (title === null) {
      this.modes.wish("title", null);
      return true;
    }
    const text = [...title.slice(0, 2 * LONGEST_TITLE)].slice(0, LONGEST_TITLE).join("");
    const bytes = this.encode(text.replace(/[\0-\x1f\x7f-\x9f]/g, " ")).toString("latin1");
    const change = `\x1b]2;${bytes}\x07`;
    this.modes.wish("title", { enter: `\x1b[22;2t${change}`, change, leave: "\x1b[23;2t" });
    return true;
  }

  /** Redefines colour `index` by sending `sequence`. */
  setColor(index: number, sequence: string): void {
    const leave = this.entry.sequence("oc");
    this.modes.wish(`color ${index}`, { enter: sequence, change: sequence, leave });
  }

  protected encode(text: string): Buffer {
    return encodeText(text, this.features.charset);
  }

  /** Call when `features` has changed. */
  protected reviewWishes(): void {
    this.setKeyProtocol(this.wantsKeyProtocol);
  }

  protected modeOf(enterName: string, leaveName: string): Mode | null {
    const enter = this.entry.sequence(enterName);
    return enter === "" ? null : { enter, leave: this.entry.sequence(leaveName) };
  }
}
