import { describe, expect, test, vi } from "vitest";
import { END, indexesOf, NO_PLAN, type Plan } from "../../../src/widgets/feed/plan.js";
import { FeedView } from "../../../src/widgets/feed/view.js";

const at = (index: number, offset = 0) => ({ index, offset });
const SIZE = { height: 7, width: 20 };
const COUNT = 5000;
const MAX_SCROLL_Y = COUNT - SIZE.height;
/** One-row items, with a page and a half of them on each side of the view. */
const SETTLED: Plan = { start: 1000, end: 1037, top: at(1015), isJumping: false, held: [] };
const keyOf = (index: number) => index + 7;

function movedBy(places: number) {
  const follow = (index: number) => index + places;
  return { oldCount: COUNT, follow, search: follow };
}

/** A view that has committed a plan, over a pad that only holds a position. */
function mounted(changes: Partial<Plan> = {}, heightOf = (_index: number) => 1) {
  const [redraw, report] = [vi.fn(), vi.fn()];
  const view = new FeedView(false, redraw, report);
  const first = { ...SETTLED, ...changes };
  const pad = {
    scrollY: first.isJumping ? 0 : first.top.index,
    scrollX: 0,
    maxScrollY: MAX_SCROLL_Y,
    maxScrollX: 0,
    isFollowing: false,
    scrollTo: vi.fn((y: number) => {
      pad.scrollY = Math.min(y, pad.maxScrollY);
    }),
  };
  const commit = (plan: Plan, count = COUNT, shift = 0) => {
    const keys = new Map(indexesOf(plan).map((index) => [index, keyOf(index)]));
    const topOf = (index: number) =>
      [...keys.keys()].reduce((y, above) => (above < index ? y + heightOf(above) : y), -5);
    for (const [index, key] of keys) {
      const bounds = () => ({ y: topOf(index), height: heightOf(index) });
      view.elements.set(key, { bounds } as never);
    }
    view.commit({ plan, count, keys, rowsAbove: plan.start }, shift);
  };
  const next = () => view.planFor(COUNT, movedBy(0)).plan;
  const scroll = (position: Partial<typeof pad>) => {
    Object.assign(pad, position);
    view.review();
    return next();
  };
  view.setPad(pad as never);
  view.resize(SIZE);
  commit(first);
  return { view, pad, redraw, report, commit, next, scroll };
}

const jumpingTo = (index: number, top = at(index)) => ({
  start: index,
  end: index + 1,
  top,
  isJumping: true,
});

test("starts at the first item, or with follow at the last", () => {
  const first = (follows: boolean) =>
    new FeedView(follows, vi.fn(), vi.fn()).planFor(COUNT, movedBy(0));
  expect(first(false)).toMatchObject({ plan: jumpingTo(0), shift: 0 });
  expect(first(true)).toMatchObject({ plan: jumpingTo(COUNT - 1, END), shift: 0 });
});

describe("a scroll", () => {
  test("among the mounted items renders nothing, and is reported once", () => {
    const { view, pad, redraw, report, scroll } = mounted();
    scroll({ scrollY: 1016 });
    scroll({ scrollY: 1016 });
    expect(view.topItem).toBe(1016);
    expect(report.mock.calls).toEqual(
      [1015, 1016].map((scrollY) => [
        { scrollY, scrollX: 0, maxScrollY: MAX_SCROLL_Y, maxScrollX: 0 },
      ]),
    );
    expect(redraw).not.toHaveBeenCalled();
    expect(pad.scrollTo).not.toHaveBeenCalled();
  });

  test.for([
    ["200 rows above them is measured out", 800, { start: 992, top: at(1000, -200) }],
    ["200 rows below them is measured out", 1237, { end: 1045, top: at(1036, 201) }],
    ["further above is estimated", 799, jumpingTo(799)],
    ["further below is estimated", 1238, jumpingTo(1238)],
    ["the last row goes to the end", MAX_SCROLL_Y, jumpingTo(COUNT - 1, END)],
  ] as const)("to %s", ([, scrollY, wanted]) => {
    const { scroll, redraw, report } = mounted();
    expect(scroll({ scrollY })).toEqual({ ...SETTLED, ...wanted });
    expect([redraw.mock.calls.length, report.mock.calls.length]).toEqual([1, 1]);
  });

  test("to either end is a jump only if the item there is not mounted", () => {
    expect(mounted({ start: 50, end: 87, top: at(65) }).scroll({ scrollY: 0 })).toMatchObject(
      jumpingTo(0),
    );
    const first = mounted({ start: 0, end: 27, top: at(5) });
    expect(first.scroll({ scrollY: 0 })).toMatchObject({ top: at(0), isJumping: false });
    const last = mounted({ start: COUNT - 27, end: COUNT, top: at(COUNT - 12) });
    expect(last.scroll({ scrollY: MAX_SCROLL_Y })).toMatchObject({ isJumping: false });
  });

  test("is not looked at while a render is on its way", () => {
    const { scroll, redraw } = mounted();
    scroll({ scrollY: 500 });
    expect(scroll({ scrollY: 3000 })).toMatchObject(jumpingTo(500));
    expect(redraw).toHaveBeenCalledOnce();
  });

  test("nor while an item has no element, or there is no pad", () => {
    const [noItem, noPad] = [mounted(), mounted()];
    noItem.view.elements.delete(keyOf(1036));
    noPad.view.setPad(null);
    for (const { scroll } of [noItem, noPad]) expect(scroll({ scrollY: 500 })).toEqual(SETTLED);
  });
});

test("an end that comes up to the view takes it along only while following", () => {
  const shrunk = { maxScrollY: 1015 };
  expect(mounted().scroll(shrunk)).toEqual({ ...SETTLED, isJumping: true });
  expect(mounted().scroll({ ...shrunk, isFollowing: true }).top).toBe(END);
});

test("an end that was seen while items were being mounted can be scrolled to", () => {
  const { pad, scroll, commit, next } = mounted();
  const grown = scroll({ scrollY: 1200, maxScrollY: 3000 });
  pad.scrollY = 3000;
  commit(grown);
  expect(next().top).toBe(END);
});

describe("a jump", () => {
  test.for([
    ["a row of an item", { top: at(1013, 2) }, 1015, at(1015)],
    ["the end", { start: COUNT - 22, end: COUNT, top: END }, Infinity, at(MAX_SCROLL_Y)],
    [
      "an item too near the end",
      { start: COUNT - 22, end: COUNT, top: at(COUNT - 2) },
      MAX_SCROLL_Y,
      at(MAX_SCROLL_Y),
    ],
  ] as const)("to %s scrolls the pad once the view is covered", ([, plan, row, top]) => {
    const { pad, next } = mounted({ ...plan, isJumping: true });
    expect(pad.scrollTo.mock.calls).toEqual([[row]]);
    expect(next()).toMatchObject({ top, isJumping: false });
  });

  test("to the end has the first mounted item for its top item until then", () => {
    const { view, pad } = mounted(jumpingTo(COUNT - 1, END));
    expect(view.topItem).toBe(COUNT - 1 - 8);
    expect(pad.scrollTo).not.toHaveBeenCalled();
  });

  test("is asked for by scrollToItem", () => {
    const { view, redraw, next } = mounted();
    view.scrollToItem(40);
    expect(next()).toMatchObject(jumpingTo(40));
    expect(redraw).toHaveBeenCalledOnce();
  });
});

describe("the mounted items", () => {
  test("grow by as many as the measured average says", () => {
    const { next } = mounted(jumpingTo(100), () => 4);
    // 15 rows are wanted above, and 18 below.
    expect(next()).toMatchObject({ start: 96, end: 106, top: at(100), isJumping: true });
  });

  test("grow by at most eight at first, and twice that with each render that falls short", () => {
    const { scroll, commit, next } = mounted();
    const ends = [scroll({ scrollY: 1200 }).end];
    for (let render = 0; render < 2; render++) {
      commit(next());
      ends.push(next().end);
    }
    expect(ends).toEqual([1037 + 8, 1045 + 16, 1061 + 32]);
  });

  test("grow slowly again once the view has been covered", () => {
    const { pad, scroll, commit } = mounted();
    scroll({ scrollY: 1200 });
    pad.scrollY = 1015;
    commit(SETTLED);
    expect(scroll({ scrollY: 1200 }).end).toBe(1037 + 8);
  });

  test("render again, as they are, when the average has proved wrong", () => {
    const plan = { start: 100, end: 103, top: at(101), isJumping: true };
    const { view, redraw, next } = mounted(plan, () => 15);
    expect([view.ruler.average, redraw.mock.calls.length]).toEqual([15, 1]);
    expect(next()).toMatchObject(plan);
  });

  test("include all between the ends of the selection, and the one with the focus", () => {
    const { view, next } = mounted();
    view.selected.add(keyOf(1005)).add(keyOf(1002));
    view.focused.add(keyOf(1030));
    expect(next().held).toEqual([1002, 1003, 1004, 1005, 1030]);
  });
});

test("heights move with their items, and are forgotten only at another width", () => {
  const { view, commit } = mounted();
  view.ruler.note(3, 2);
  commit(SETTLED, COUNT, 2);
  view.resize({ ...SIZE, height: 8 });
  expect(view.ruler.rowsOf(5, 6)).toBe(2);
  view.resize({ ...SIZE, width: 21 });
  expect(view.ruler.rowsOf(5, 6)).toBe(1);
});

test("a taller view mounts more at once", () => {
  const { view, next } = mounted();
  view.resize({ ...SIZE, height: 12 });
  expect(next().end).toBe(1037 + 8);
});

describe("new items", () => {
  test("shift the plan, and while following stretch it to the end", () => {
    const { view, pad } = mounted();
    const plan = { ...SETTLED, start: 1003, end: 1040, top: at(1018) };
    expect(view.planFor(1050, movedBy(3))).toEqual({ plan, shift: 3 });
    pad.isFollowing = true;
    expect(view.planFor(1050, movedBy(3))).toEqual({ plan: { ...plan, end: 1050 }, shift: 3 });
  });

  test("shift nothing during a jump", () => {
    const { view } = mounted();
    view.scrollToItem(-5);
    expect(view.planFor(COUNT, movedBy(3))).toMatchObject({ plan: jumpingTo(0), shift: 0 });
  });

  test("that end above the view take it to their end", () => {
    const gone = { oldCount: 1016, follow: () => undefined, search: () => undefined };
    expect(mounted().view.planFor(9, gone)).toMatchObject({ plan: { top: END }, shift: 0 });
  });

  test("that all differ are jumped into, at the old place or while following the end", () => {
    const { view, pad } = mounted();
    const gone = { oldCount: 1016, follow: () => undefined, search: () => undefined };
    expect(view.planFor(COUNT, gone).plan).toEqual({ ...SETTLED, isJumping: true });
    pad.isFollowing = true;
    expect(view.planFor(COUNT, gone).plan).toMatchObject(jumpingTo(COUNT - 1, END));
  });

  test("after a spell with none are jumped into, at the old place or the end", () => {
    const { view, pad, commit, next } = mounted();
    expect(view.planFor(0, movedBy(0))).toEqual({ plan: NO_PLAN, shift: 0 });
    commit(NO_PLAN, 0);
    expect(next()).toEqual({ ...SETTLED, isJumping: true });
    pad.isFollowing = true;
    expect(next()).toMatchObject(jumpingTo(COUNT - 1, END));
  });
});
