/** Only the heights that were measured last are kept, so that a sum costs the same in any feed. */
const MOST_HEIGHTS = 1000;

/** A row of a feed: so many rows below the top of an item. */
export interface FeedRow {
  readonly index: number;
  readonly offset: number;
}

/** Counts the rows of items that are not mounted: by their last height, or else by the average. */
export class Ruler {
  /** The rows of an item that has not been measured. It changes only in `calibrate`. */
  average = 1;
  /** By the item's index plus `origin`. */
  private readonly heights = new Map<number, number>();
  private origin = 0;
  private sum = 0;

  /** Whether `average` is far enough from what has been measured to misplace the scrollbar. */
  get isOff(): boolean {
    return Math.abs(this.measuredAverage - this.average) > this.average / 8;
  }

  get measuredAverage(): number {
    return this.sum > 0 ? this.sum / this.heights.size : this.average;
  }

  calibrate(): void {
    this.average = this.measuredAverage;
  }

  note(index: number, height: number): void {
    const { heights } = this;
    const known = heights.get(index + this.origin);
    if (known === height) return;
    this.sum += height - (known ?? 0);
    heights.set(index + this.origin, height);
    for (const [oldest, rows] of heights) {
      if (heights.size <= MOST_HEIGHTS) break;
      heights.delete(oldest);
      this.sum -= rows;
    }
  }

  /** Says that every item now has an index that is higher by `places`. */
  shift(places: number): void {
    this.origin -= places;
  }

  forget(): void {
    this.heights.clear();
    this.sum = 0;
  }

  /** The rows of the items from `start` up to `end`, if they have all just moved by `shift`. */
  rowsOf(start: number, end: number, shift = 0): number {
    const origin = this.origin - shift;
    let rows = (end - start) * this.average;
    this.heights.forEach((height, key) => {
      if (key >= start + origin && key < end + origin) rows += height - this.average;
    });
    return Math.round(rows);
  }

  /** The place that is `rows` below the top of item `start`, among the items up to `end`. */
  placeAt(rows: number, start: number, end: number): FeedRow {
    let low = start;
    let high = end - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.rowsOf(start, middle) <= rows) low = middle;
      else high = middle - 1;
    }
    return { index: low, offset: rows - this.rowsOf(start, low) };
  }
}
