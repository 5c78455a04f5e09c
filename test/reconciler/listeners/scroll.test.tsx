import { createRef } from "react";
import { Column, type ElementHandle, Pad, Text, Window } from "react-curses";
import { describe, expect, test, vi } from "vitest";
import { scrollByKey } from "../../../src/reconciler/listeners/scroll.js";
import { createScrollHandle } from "../../../src/reconciler/listeners/scroll-handle.js";
import { openScene } from "../scene/open-scene.js";

const POSITION = { scrollY: 10, scrollX: 20, maxScrollY: 30, maxScrollX: 40 };
const fakePad = (differences = {}) => ({
  position: POSITION,
  height: 4,
  scrollsVertically: true,
  scrollsSideways: true,
  isFollowing: true,
  scrollTo: vi.fn((y, x) => y !== 10 || x !== 20),
  scene: { commit: vi.fn() },
  ...differences,
});

test.each([
  ["up", {}, 9, 20],
  ["down", {}, 11, 20],
  ["left", {}, 10, 19],
  ["right", {}, 10, 21],
  ["pageup", {}, 6, 20],
  ["pagedown", {}, 14, 20],
  ["pagedown", { height: 0 }, 11, 20],
  ["home", {}, -Infinity, 20],
  ["end", {}, Infinity, 20],
  ["a", {}, 10, 20],
  ["down", { scrollsVertically: false }, 10, 20],
  ["right", { scrollsSideways: false }, 10, 20],
])("%s takes a pad with %o from 10,20 to %d,%d", (name, differences, y, x) => {
  const pad = fakePad(differences);
  scrollByKey(pad, { name } as never);
  expect(pad.scrollTo.mock.calls).toEqual([[y, x]]);
});

test.each(["ctrl", "meta"])("an arrow with %s is not a pad's", (modifier) => {
  expect(scrollByKey(fakePad(), { name: "down", [modifier]: true } as never)).toBe(false);
});

describe("a scroll handle", () => {
  test("reads its pad, and zeros with none", () => {
    expect({ ...createScrollHandle(fakePad) }).toMatchObject({ ...POSITION, isFollowing: true });
    const orphan = createScrollHandle(() => null);
    orphan.scrollBy(1, 1);
    expect({ ...orphan }).toMatchObject({ scrollY: 0, maxScrollX: 0, isFollowing: false });
  });

  test.each([
    ["scrollTo", [3], [3, 20], 1],
    ["scrollTo", [3, 4], [3, 4], 1],
    ["scrollBy", [3], [13, 20], 1],
    ["scrollBy", [3, 4], [13, 24], 1],
    ["scrollBy", [0], [10, 20], 0],
  ])("%s(%j) goes to %j in %d commits", (method, values, place, commits) => {
    const pad = fakePad();
    createScrollHandle(() => pad)[method](...values);
    expect(pad.scrollTo.mock.calls).toEqual([place]);
    expect(pad.scene.commit).toHaveBeenCalledTimes(commits);
  });

  test.each(["scrollTo", "scrollBy"])("%s takes only numbers", (method) => {
    for (const values of [[], ["1"], [Number.NaN], [1, Number.NaN]]) {
      expect(() => createScrollHandle(fakePad)[method](...values)).toThrow(`${method}() needs`);
    }
  });
});

describe("scrollIntoView", () => {
  const ref = createRef<ElementHandle>();
  /** Where a view of 4 by 4 cells, away from the corner, has gone from 10,10 to show `child`. */
  async function placeAfter(child) {
    const app = openScene(
      <Pad aria-label="pad" margin={1} height={4} width={4} contentHeight={40} contentWidth={40}>
        {child}
      </Pad>,
    );
    const pad = app.node("pad");
    pad.scrollTo(10, 10);
    app.scene.commit();
    ref.current.scrollIntoView();
    await app.settle();
    return [pad.position.scrollY, pad.position.scrollX];
  }
  const at = (top, left, height, width, props = {}) => (
    <Text ref={ref} position="absolute" {...{ top, left, height, width }} {...props} />
  );

  test.each([
    ["on the first cell", 10, 1, 10],
    ["on the last cell", 13, 1, 10],
    ["just before", 9, 1, 9],
    ["just after", 14, 1, 11],
    ["half out", 13, 2, 11],
    ["too long, and further on", 12, 6, 12],
    ["too long, and ending with the view", 8, 6, 10],
    ["too long, and ending short of it", 7, 6, 7],
  ])("moves the least for an element %s", async (_, start, size, expected) => {
    expect(await placeAfter(at(start, 10, size, 1))).toEqual([expected, 10]);
    expect(await placeAfter(at(10, start, 1, size))).toEqual([10, expected]);
  });

  test.each([
    [5, 3, 20],
    [4, 1, 20],
    [9, 7, 24],
    [9, 1, 18],
  ])("of %d rows with the cursor on row %d ends at %d", async (height, y, expected) => {
    const [scrollY] = await placeAfter(at(20, 10, height, 1, { cursor: { y, x: 0 } }));
    expect(scrollY).toBe(expected);
  });

  test("leaves a pad alone for a float inside it", async () => {
    const float = (
      <Window y={0} x={0}>
        <Text ref={ref}>a</Text>
      </Window>
    );
    expect(await placeAfter(float)).toEqual([10, 10]);
  });

  test("goes through a window in the flow, and counts what an inner pad has scrolled", async () => {
    const inner = (
      <Window marginTop={20} marginLeft={10}>
        <Pad height={2}>
          <Column height={9} />
          <Text ref={ref} height={1} width={1} />
        </Pad>
      </Window>
    );
    expect(await placeAfter(inner)).toEqual([18, 10]);
  });
});
