/** As much of a string as is needed to find clusters, words and rows. */
export type Readable = Pick<string, "length" | "charCodeAt"> & {
  slice(start: number, end: number): string;
};

/** An edit that would make the middle longer than this starts a new one. */
const LONGEST_MIDDLE = 8192;

/**
 * A text in three parts, of which edits copy only the short one in the middle. The engine joins
 * strings without copying, but copies the whole on the first read, so the editors never read `value`.
 */
export class SplicedText implements Readable {
  readonly value: string;
  readonly length: number;

  constructor(
    private readonly head: string,
    private readonly middle = "",
    private readonly tail = "",
  ) {
    this.value = head + middle + tail;
    this.length = this.value.length;
  }

  charCodeAt(index: number): number {
    const { head, middle, tail } = this;
    if (index < head.length) return head.charCodeAt(index);
    const past = index - head.length;
    return past < middle.length ? middle.charCodeAt(past) : tail.charCodeAt(past - middle.length);
  }

  slice(start: number, end: number): string {
    const { head, middle, tail } = this;
    const cut = (part: string, offset: number): string =>
      part.substring(start - offset, Math.max(start, end) - offset);
    return cut(head, 0) + cut(middle, head.length) + cut(tail, head.length + middle.length);
  }

  /** The text with `inserted` in place of what is from `start` to `end`. */
  splice(start: number, end: number, inserted: string): SplicedText {
    const nearStart = Math.min(start, this.head.length);
    const nearEnd = Math.max(end, this.length - this.tail.length);
    const [from, to] = nearEnd - nearStart > LONGEST_MIDDLE ? [start, end] : [nearStart, nearEnd];
    const middle = this.slice(from, start) + inserted + this.slice(end, to);
    return new SplicedText(this.slice(0, from), middle, this.slice(to, this.length));
  }
}
