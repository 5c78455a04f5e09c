/** One row of a text: its characters from `start` to `end`. */
export interface Line {
  readonly start: number;
  readonly end: number;
  readonly width: number;
  /** The characters that an ellipsis stands for. */
  readonly cut: { readonly start: number; readonly end: number } | null;
}

const NO_CUT = -1;

/** The rows of a text. They are kept as numbers, because a text may have ten million. */
export class Lines {
  length = 0;
  widest = 0;
  private numbers: Int32Array;
  /** Each row has a start, an end and a width, and where rows can be cut, the two ends of the cut. */
  private readonly stride: number;

  constructor(expected: number, hasCuts: boolean) {
    this.stride = hasCuts ? 5 : 3;
    this.numbers = new Int32Array(expected * this.stride);
  }

  push({ start, end, width, cut }: Line): void {
    const at = this.length++ * this.stride;
    if (at === this.numbers.length) {
      const larger = new Int32Array(Math.ceil(this.length * 1.5) * this.stride);
      larger.set(this.numbers);
      this.numbers = larger;
    }
    const { numbers } = this;
    numbers[at] = start;
    numbers[at + 1] = end;
    numbers[at + 2] = width;
    this.widest = Math.max(this.widest, width);
    if (this.stride === 3) return;
    numbers[at + 3] = cut?.start ?? NO_CUT;
    numbers[at + 4] = cut?.end ?? NO_CUT;
  }

  /** Drops the rows that start at character `index` or later. */
  dropFrom(index: number): void {
    const { numbers, stride } = this;
    while (this.length > 0 && numbers[(this.length - 1) * stride] >= index) this.length--;
    let widest = 0;
    for (let at = 2; at < this.length * stride; at += stride)
      widest = Math.max(widest, numbers[at]);
    this.widest = widest;
  }

  /** Row `index`, which is below `length`. */
  at(index: number): Line {
    const { numbers, stride } = this;
    const at = index * stride;
    const isCut = stride > 3 && numbers[at + 3] !== NO_CUT;
    const cut = isCut ? { start: numbers[at + 3], end: numbers[at + 4] } : null;
    return { start: numbers[at], end: numbers[at + 1], width: numbers[at + 2], cut };
  }
}
