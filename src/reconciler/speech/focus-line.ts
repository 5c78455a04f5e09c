import { type SCREEN, splitClusters, textWidth } from "../../curses/host.js";
import { fit } from "../text/break-lines.js";
import { growthOf } from "./gist.js";
import { prefixOf, type Spot } from "./spot.js";

export type Transcript = NonNullable<SCREEN["updater"]["transcript"]>;

/** The index at which the most of `text` starts that ends at `end` and fits in `room` columns. */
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
  /** The whole line as it was written, and the range of the spot's body that it ends with. */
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

  /** Says `spot` on a new line: in full after `context`, or else briefly. */
  say(spot: Spot, context: string | null): void {
    const { body, caret, description, head } = spot;
    const prefix = (context ?? "") + prefixOf(spot, context !== null);
    if (caret === null) {
      const words = [body, context === null ? "" : description].filter((each) => each !== "");
      const text = (prefix + words.join(", ") || head).trimEnd();
      if (text !== "") this.write(text, 0, text.endsWith(body) ? body.length : -1);
      return;
    }
    // A long value is not read out again for each key.
    const isLong = textWidth(prefix + body) >= this.transcript.columns;
    if (context !== null || !isLong) {
      this.write(prefix + body, 0, body.length);
      if (this.showCaret(spot)) return;
    }
    if (isLong) this.sayAroundCaret(spot, caret.index);
  }

  /** Shows on the open line how `before` became `spot`, if text was only added or the caret moved. */
  follow(before: Spot, spot: Spot): boolean {
    const { written, transcript } = this;
    if (written === null || !this.isOpen || before.caret?.line !== spot.caret?.line) return false;
    if (spot.body !== before.body) {
      const isTyped = spot.caret !== null && spot.body.startsWith(before.body);
      const more = isTyped ? spot.body.slice(before.body.length) : growthOf(before.body, spot.body);
      if (more === "" || written.end !== before.body.length || !transcript.extend(more))
        return false;
      written.text += more;
      written.end = spot.body.length;
    }
    return this.showCaret(spot);
  }

  /** Says only the stretch of a long value that is round its caret, which then is in reach. */
  private sayAroundCaret(spot: Spot, index: number): void {
    const { body } = spot;
    const room = this.transcript.columns - 1;
    const start = startOfTail(body, index, room >> 1);
    const { end } = fit(body, start, body.length, room);
    this.write(body.slice(start, end), start, end);
    this.showCaret(spot);
  }

  private showCaret({ body, caret }: Spot): boolean {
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
