import { type InputEncoding, isContinuation, textOf } from "./charset.js";
import type { PasteEvent } from "./events.js";

export const PASTE_START = "\x1b[200~";
export const PASTE_END = "\x1b[201~";

/** The most bytes that one paste event holds. A longer paste comes as several events. */
export const MAX_PASTE_BYTES = 16 * 1024 * 1024;

/** Gathers the body of a bracketed paste, looking at each byte once. */
export class Paste {
  private body = "";

  constructor(
    private readonly encoding: InputEncoding,
    private readonly emit: (event: PasteEvent, bytes: string) => void,
  ) {}

  /** Adds bytes that are known not to hold the end marker. */
  add(bytes: string): void {
    this.body += bytes;
    while (this.body.length > MAX_PASTE_BYTES) this.release(this.lastCleanCut());
  }

  /** Hands over all that is left. */
  finish(): void {
    if (this.body !== "") this.release(this.body.length);
  }

  /** A place near the limit that is inside neither a character nor a CRLF. */
  private lastCleanCut(): number {
    let cut = MAX_PASTE_BYTES;
    while (cut > MAX_PASTE_BYTES - 3 && isContinuation(this.body.charCodeAt(cut))) cut--;
    return this.body.startsWith("\r\n", cut - 1) ? cut - 1 : cut;
  }

  private release(length: number): void {
    const bytes = this.body.slice(0, length);
    this.body = this.body.slice(length);
    this.emit({ type: "paste", text: textOf(bytes, this.encoding).replace(/\r\n?/g, "\n") }, bytes);
  }
}

/** Where the end marker starts in `bytes`, or could start if more follows; else their length. */
export function pasteBodyEnd(bytes: string, from: number): number {
  const marker = bytes.indexOf(PASTE_END, from);
  if (marker >= 0) return marker;
  for (let at = Math.max(from, bytes.length - PASTE_END.length + 1); at < bytes.length; at++) {
    if (PASTE_END.startsWith(bytes.slice(at))) return at;
  }
  return bytes.length;
}
