/** The most characters held. Beyond it the oldest lines go, and a note says how many. */
export const CAPTURE_LIMIT = 1 << 20;
/** The second half of a character, before which no cut may fall. */
const LOW_SURROGATE = /[\udc00-\udfff]/;

/** Text that waits for its turn on the terminal. */
export class HeldText {
  private text = "";
  private linesDropped = 0;

  get length(): number {
    return this.text.length;
  }

  add(text: string): void {
    this.text += text;
    if (this.text.length <= CAPTURE_LIMIT) return;
    // A quarter goes at once, so that a flood does not cost a copy a line.
    let least = this.text.length - CAPTURE_LIMIT * 0.75;
    if (LOW_SURROGATE.test(this.text[least])) least++;
    const lineEnd = this.text.indexOf("\n", least) + 1;
    const cut = lineEnd > 0 && lineEnd < this.text.length ? lineEnd : least;
    this.linesDropped += this.text.slice(0, cut - 1).split("\n").length;
    this.text = this.text.slice(cut);
  }

  take(): string {
    const { text, linesDropped } = this;
    this.text = "";
    this.linesDropped = 0;
    const lines = linesDropped === 1 ? "1 line" : `${linesDropped} lines`;
    const note = linesDropped > 0 ? `[react-curses: ${lines} of earlier output dropped]\n` : "";
    return note + text;
  }
}
