/** A key press. The booleans are those of Ink. */
export interface Key {
  /** The key without its modifiers: `"a"`, `"?"`, `"space"`, `"enter"`, `"up"`, `"f5"` and so on. */
  readonly name: string;
  /** The curses `KEY_` code, or the character's code point. */
  readonly code: number;
  /** What the terminal sent, such as `"\x1b[A"`. */
  readonly sequence: string;
  readonly upArrow: boolean;
  readonly downArrow: boolean;
  readonly leftArrow: boolean;
  readonly rightArrow: boolean;
  readonly pageUp: boolean;
  readonly pageDown: boolean;
  readonly home: boolean;
  readonly end: boolean;
  readonly return: boolean;
  readonly escape: boolean;
  readonly tab: boolean;
  readonly backspace: boolean;
  readonly delete: boolean;
  readonly shift: boolean;
  readonly ctrl: boolean;
  /** Alt or Option. */
  readonly meta: boolean;
  /** The Windows or Command key, where the terminal reports it. */
  readonly super: boolean;
  /** This and the rest take the kitty protocol. */
  readonly hyper: boolean;
  readonly capsLock: boolean;
  readonly numLock: boolean;
  /** Always `"press"`, until a `useInput` asks for `releases`. */
  readonly eventType: "press" | "repeat" | "release";
}
