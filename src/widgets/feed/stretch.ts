import { WHEEL_STEP } from "../shared/scroll.js";

/** The items from `start` up to `end`. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
}

/** The mounted items and the view, in rows from the top of the first. */
export interface Survey extends Stretch {
  /** Where an item starts or, given `end`, where the last one ends. */
  readonly topOf: (index: number) => number;
  readonly viewTop: number;
  readonly viewHeight: number;
}

// What is mounted beyond the view, in pages. With a whole page, no key scrolls by an estimate.
const LEAST_PAGES = 1;
const WANTED_PAGES = 1.5;
const MOST_PAGES = 2.5;

/** The index of the item that `row` passes through, or of the mounted one nearest to it. */
export function itemAt({ start, end, topOf }: Survey, row: number): number {
  let low = start;
  for (let high = end - 1; low < high; ) {
    const middle = Math.ceil((low + high) / 2);
    if (topOf(middle) <= row) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** What to mount, out of `count` items, to cover the view. `itemsFor` guesses how many fill some rows. */
export function cover(survey: Survey, count: number, itemsFor: (rows: number) => number): Stretch {
  const { start, end, topOf, viewTop, viewHeight } = survey;
  const page = viewHeight + WHEEL_STEP;
  const wanted = WANTED_PAGES * page;
  const above = viewTop;
  const below = topOf(end) - viewTop - viewHeight;
  const lacksAbove = start > 0 && above < LEAST_PAGES * page;
  const lacksBelow = end < count && below < LEAST_PAGES * page;
  // While the view lies beyond the items, the pad keeps its place by the nearest of them.
  const isAdrift = (lacksAbove && above < 0) || (lacksBelow && below < 0);
  const trims =
    !isAdrift && (lacksAbove || lacksBelow || Math.max(above, below) > MOST_PAGES * page);
  const first = trims ? itemAt(survey, viewTop - wanted) : start;
  const last = trims ? itemAt(survey, viewTop + viewHeight + wanted) : end - 1;
  return {
    start: lacksAbove
      ? Math.max(0, start - itemsFor(wanted - above))
      : above > wanted
        ? first
        : start,
    end: lacksBelow ? Math.min(count, end + itemsFor(wanted - below)) : last + 1,
  };
}
