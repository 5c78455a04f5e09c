import { type SCREEN, splitClusters, textWidth } from "../../curses/host.js";
import { fit } from "../text/break-lines.js";
import { type FocusedItem, prefixOf } from "./focused-item.js";
import { growthOf } from "./gist.js";
import { joinPhrases } from "./line.js";

export type Transcript = NonNullable<SCREEN["updater"]["transcript"]>;

/** Where the longest stretch of `text` starts that ends at `end` and fits in `room` columns. */
function startOfTail(text: string, end: number, room: number): number {
  let start = end;
  let width = 0;
  for (const cluster of splitClusters(text.slice(0, end)).toReversed()) {
    width += textWidth(cluster);
    if (width > room) break;
    start -= cluster.length;
  }
  return start;
}

/** The line of the transcript that has the focused item, and the cursor at its caret. */
export class FocusLine {
  /** The whole line as it was written, and the range of the focused item's body that it ends with. */
  private written: { text: string; start: number; end: number } | null = null;

  constructor(private readonly transcript: Transcript) {}

  /** Whether it is the last line, and so has the cursor. */
  get isOpen(): boolean {
    return this.written !== null && this.written.text === this.transcript.openLine;
  }

  /** Another line has been added since. */
  close(): void {
    this.written = null;
  }

  /** Says `focused` on a new line: in full after `context`, or else briefly. */
  say(focused: FocusedItem, context: string | null): void {
    const { body, caret, description, head } = focused;
    const prefix = (context ?? "") + prefixOf(focused, context !== null);
    if (caret === null) {
      const words = joinPhrases(body, context === null ? "" : description);
      const text = (prefix + words || head).trimEnd();
      if (text !== "") this.write(text, 0, text.endsWith(body) ? body.length : -1);
      return;
    }
    // A long value is not read out again for each key.
    const isLong = textWidth(prefix + body) >= this.transcript.columns;
    if (context !== null || !isLong) {
      this.write(prefix + body, 0, body.length);
      if (this.showCaret(focused)) return;
    }
    if (isLong) this.sayAroundCaret(focused, caret.index);
  }

  /** Shows on the open line how `before` became `focused`, if text was only added or the caret moved. */
  follow(before: FocusedItem, focused: FocusedItem): boolean {
    const { written, transcript } = this;
    if (written === null || !this.isOpen || before.caret?.line !== focused.caret?.line)
      return false;
    if (focused.body !== before.body) {
      const isTyped = focused.caret !== null && focused.body.startsWith(before.body);
      const more = isTyped
        ? focused.body.slice(before.body.length)
        : growthOf(before.body, focused.body);
      if (more === "" || written.end !== before.body.length || !transcript.extend(more))
        return false;
      written.text += more;
      written.end = focused.body.length;
    }
    return this.showCaret(focused);
  }

  /** Says only the passage of a long value that is round its caret, which then is in reach. */
  private sayAroundCaret(focused: FocusedItem, index: number): void {
    const { body } = focused;
    const room = this.transcript.columns - 1;
    const start = startOfTail(body, index, room >> 1);
    const { end } = fit(body, start, body.length, room);
    this.write(body.slice(start, end), start, end);
    this.showCaret(focused);
  }

  private showCaret({ body, caret }: FocusedItem): boolean {
    if (caret === null || this.written === null) return true;
    const { start, end } = this.written;
    if (caret.index < start || caret.index > end) return false;
    return this.transcript.moveCursor(textWidth(body.slice(caret.index, end)));
  }

  private write(text: string, start: number, end: number): void {
    this.transcript.add(text);
    this.written = { text, start, end };
  }
}
