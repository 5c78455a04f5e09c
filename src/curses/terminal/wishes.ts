import { type Environment, entryOrFallback } from "../terminfo/database.js";
import type { TerminfoEntry } from "../terminfo/entry.js";
import { ASK_BACKGROUND, SCHEME_REPORTS } from "./color-scheme.js";
import { detectFeatures, encodeText, type Features, tellsModifiers } from "./features.js";
import { traitsOf } from "./known-terminals.js";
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

/** Flags 1 and 4: tell ambiguous keys apart, and name each key's place on a Latin layout. */
const USUAL_KITTY_FLAGS = 5;
const KITTY_RELEASES = 2;
const MODIFY_OTHER_KEYS: Mode = { enter: "\x1b[>4;2m", leave: "\x1b[>4m" };

const kittyKeys = (flags: number): Mode => ({ enter: `\x1b[>${flags}u`, leave: "\x1b[<u" });

function privateModes(...numbers: number[]): Mode {
  const each = (final: string): string => numbers.map((n) => `\x1b[?${n}${final}`).join("");
  return { enter: each("h"), leave: each("l") };
}

/** Entering asks too, since the colours may have changed while the terminal was lent out. */
const SCHEME_MODE: Mode = {
  enter: `\x1b[?${SCHEME_REPORTS}h${ASK_BACKGROUND}`,
  leave: `\x1b[?${SCHEME_REPORTS}l`,
};

/**
 * What a terminal is, and the modes that a program wishes it in. A wish goes out with the next
 * frame, is undone on leaving and is redone on resuming. One that the terminal lacks is dropped.
 */
export abstract class Wishes {
  /** The type that was asked for, which a fallback entry may not bear. */
  readonly name: string;
  /** The same, but "" where none was asked for. */
  readonly type: string;
  readonly entry: TerminfoEntry;
  readonly features: Features;
  cursorVisibility: CursorVisibility = 1;
  protected readonly modes = new Modes();
  protected readonly isXtermLike: boolean;
  private wantsKeyProtocol = false;
  private wantsReleases = false;
  private kittyWish: { flags: number; isForced: boolean } | null = null;
  private schemeWatchers = 0;

  constructor(
    type: string | undefined,
    readonly env: Environment,
    isDevice: boolean,
  ) {
    this.entry = entryOrFallback(type, env);
    this.type = type || "";
    this.name = type || this.entry.names[0];
    this.features = detectFeatures(this.type, this.entry, env, isDevice);
    const { isXtermLike } = this.features.traits;
    this.isXtermLike = isXtermLike ?? traitsOf(this.entry.names[0], env).isXtermLike ?? false;
  }

  /** Whether Shift+Enter can be told from Enter, while `setKeyProtocol` is on. */
  get hasKeyModifiers(): boolean {
    return tellsModifiers(this.features);
  }

  protected get takesQuestions(): boolean {
    return this.isXtermLike || this.features.traits.takesQuestions === true;
  }

  protected get watchesColorScheme(): boolean {
    return this.schemeWatchers > 0 && this.hearsAnswers;
  }

  /** Whether a question may be put now, with someone there to read the reply. */
  protected abstract get hearsAnswers(): boolean;

  setMouse(tracking: MouseTracking): void {
    const isOn = tracking !== "off" && (this.isXtermLike || this.entry.sequence("kmous") !== "");
    this.modes.wish("mouse", isOn ? privateModes(...MOUSE_MODES[tracking], SGR_MOUSE) : null);
  }

  setPaste(on: boolean): void {
    const { bracketsPastes = this.isXtermLike } = this.features.traits;
    const isOn = on && (bracketsPastes || this.entry.sequence("BE") !== "");
    this.modes.wish("paste", isOn ? privateModes(BRACKETED_PASTE) : null);
  }

  setKeypad(on: boolean): void {
    this.modes.wish("keypad", on ? this.modeOf("smkx", "rmkx") : null);
  }

  /** Asks for modified keys to be told apart, by whichever protocol the terminal confirms. */
  setKeyProtocol(on: boolean): void {
    this.wantsKeyProtocol = on;
    this.reviewWishes();
  }

  /** Asks for repeats and releases too, where that protocol is kitty's. */
  setKeyReleases(on: boolean): void {
    if (on === this.wantsReleases) return;
    this.wantsReleases = on;
    this.reviewWishes();
  }

  /** Asks for just these flags of the kitty protocol. With `isForced`, the terminal has no say. */
  setKittyFlags(flags: number, isForced: boolean): void {
    this.kittyWish = { flags, isForced };
    this.reviewWishes();
  }

  /** Keeps `features.colorScheme` up to date. Calls with true and with false must pair up. */
  watchColorScheme(on: boolean): void {
    this.schemeWatchers += on ? 1 : -1;
    this.reviewWishes();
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

  encode(text: string): Buffer {
    return encodeText(text, this.features.charset);
  }

  /** Call when `features` has changed. */
  reviewWishes(): void {
    this.modes.wish("keys", this.keyMode);
    this.modes.wish("scheme", this.watchesColorScheme ? SCHEME_MODE : null);
  }

  private get keyMode(): Mode | null {
    const { kittyWish } = this;
    const { keyProtocol } = this.features;
    if (kittyWish?.isForced || (kittyWish && keyProtocol === "kitty")) {
      return kittyKeys(kittyWish.flags);
    }
    if (!this.wantsKeyProtocol || keyProtocol === null) return null;
    if (keyProtocol !== "kitty") return MODIFY_OTHER_KEYS;
    return kittyKeys(USUAL_KITTY_FLAGS | (this.wantsReleases ? KITTY_RELEASES : 0));
  }

  protected modeOf(enterName: string, leaveName: string): Mode | null {
    const enter = this.entry.sequence(enterName);
    return enter === "" ? null : { enter, leave: this.entry.sequence(leaveName) };
  }
}
