import { encode } from "../curses/host.js";
import { type Key, matchKey } from "../reconciler/index.js";
import type { Child } from "./child/child.js";

const PAGE_KEYS = ["shift+pageup", "shift+pagedown"] as const;

/** The bytes of `key` in the child's modes, or undefined if an xterm has none for it. */
export function bytesOfKey(
  { terminal, modes }: Child,
  input: string,
  key: encode.Chord,
): string | undefined {
  return encode.encodeXtermKey(input, key, {
    hasApplicationCursor: terminal.modes.applicationCursorKeysMode,
    modifiesOtherKeys: modes.modifiesOtherKeys,
  });
}

/** Scrolls back or forth a page, if that is what `key` is for. */
export function pageByKey({ terminal }: Child, key: Key): boolean {
  if (terminal.buffer.active.type === "alternate" || !matchKey(key, PAGE_KEYS)) return false;
  terminal.scrollPages(key.pageUp ? -1 : 1);
  return true;
}

/** A terminal pastes line breaks as Enter. */
export function bytesOfPaste({ terminal }: Child, text: string): string {
  const typed = text.replaceAll("\n", "\r");
  return terminal.modes.bracketedPasteMode ? encode.encodePaste(typed) : typed;
}

/** Tells a child that has asked to know. */
export function reportFocus(child: Child, isFocused: boolean): void {
  if (child.terminal.modes.sendFocusMode) child.send(isFocused ? "\x1b[I" : "\x1b[O");
}
