/** The modifier keys held during an event. */
export interface Modifiers {
  readonly shift: boolean;
  /** Alt or Option. */
  readonly meta: boolean;
  readonly ctrl: boolean;
  /** The Windows or Command key, where the terminal reports it. */
  readonly super: boolean;
}

export interface KeyEvent extends Modifiers {
  readonly type: "key";
  /**
   * The key without its modifiers: a lower-case character ("a", "1", "?", "é"), or "space",
   * "enter", "tab", "backspace", "escape", "delete", "insert", "up", "down", "left", "right",
   * "home", "end", "pageup", "pagedown", "f1" and so on. With Ctrl or Meta on a non-Latin layout,
   * it is the key in the same place on a Latin one, if the terminal tells.
   */
  readonly name: string;
  /** The character that the key bears ("A", " ", "c" for Ctrl-C), or "" if it bears none. */
  readonly text: string;
  /** A `KEY_` code, or the character's code point (3 for Ctrl-C). */
  readonly code: number;
  /** For listeners, where the kitty protocol tells of more than a plain press. */
  readonly report?: KeyReport;
}

/** What only the kitty protocol tells of a key. */
export interface KeyReport {
  readonly hyper: boolean;
  readonly capsLock: boolean;
  readonly numLock: boolean;
  readonly eventType: "press" | "repeat" | "release";
}

export interface KeyRelease {
  readonly type: "release";
  readonly key: KeyEvent;
}

export interface MouseReport extends Modifiers {
  readonly type: "mouse";
  /** "move" with a button is a drag. */
  readonly action: "press" | "release" | "move" | "wheel";
  /** 1 left, 2 middle, 3 right, 0 none; for the wheel 4 up, 5 down, 6 left, 7 right. */
  readonly button: number;
  /** The terminal's row, from 0. */
  readonly y: number;
  /** The terminal's column, from 0. */
  readonly x: number;
}

export interface PasteEvent {
  readonly type: "paste";
  /** What was pasted, with every line break as "\n". */
  readonly text: string;
}

export interface FocusReport {
  readonly type: "focus";
  readonly focused: boolean;
}

/** Something the user did. */
export type InputEvent = KeyEvent | KeyRelease | MouseReport | PasteEvent | FocusReport;

/** The terminal's answer to a query. It goes to the `Terminal`, never to the program. */
export interface Reply {
  readonly type: "reply";
  /** The whole sequence, from its Esc on. */
  readonly sequence: string;
}
