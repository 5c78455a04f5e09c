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

  /** A copy of the rows that start before character `index`. */
  before(index: number): Lines {
    const { numbers, stride } = this;
    let count = this.length;
    while (count > 0 && numbers[(count - 1) * stride] >= index) count--;
    const copy = new Lines(this.length + 1, stride > 3);
    copy.numbers.set(numbers.subarray(0, count * stride));
    copy.length = count;
    for (let at = 2; at < count * stride; at += stride) {
      if (numbers[at] > copy.widest) copy.widest = numbers[at];
    }
    return copy;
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
