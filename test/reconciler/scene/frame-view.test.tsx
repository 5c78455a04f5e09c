import { Column, FullScreen, Pad, Text, useCursor, Window } from "react-curses";
import { describe, expect, test, vi } from "vitest";
import { contentRows } from "../../../src/reconciler/scene/content-rows.js";
import { findSoftWraps } from "../../../src/reconciler/scene/soft-wraps.js";
import { numberedRows, openScene } from "./open-scene.js";

const INLINE = { inline: true };
const Hooked = ({ y }) => void useCursor().setCursorPosition(y === undefined ? y : { y, x: 0 });
const CARET = { cursor: { y: 0, x: 0 } };
const tall = (at: number, props = {}, extra = null) => (
  <>
    {numberedRows(30, (row) => (row === at ? props : {}))}
    {extra}
  </>
);

describe("of 30 rows on a stage of 6, the first in view", () => {
  const block = (props) => (
    <Column height={30}>
      <Text marginTop={5} flexShrink={0} {...props} />
    </Column>
  );
  const inPad = (scrollY: number, row: number) => (
    <Column height={30}>
      <Pad marginTop={10} height={4} scrollY={scrollY}>
        {numberedRows(20, (each) => (each === row ? CARET : {}))}
      </Pad>
    </Column>
  );
  const floating = (
    <Window y={0} x={0} height={1} width={1}>
      <Text {...CARET}>a</Text>
    </Window>
  );
  const hooks = [4, 10, undefined].map((y) => <Hooked key={String(y)} y={y} />);

  test.each([
    ["nothing", tall(-1), 24],
    ["a cursor in the last screenful", tall(24, CARET), 24],
    ["a cursor just above that", tall(23, CARET), 20],
    ["a cursor near the top", tall(1, CARET), 0],
    ["a hidden cursor", tall(1, { ...CARET, display: "none" }), 23],
    ["the focus", tall(10, { autoFocus: true }), 7],
    ["the latest hook that has a place", tall(-1, {}, hooks), 7],
    ["an element's cursor, not a hook's", tall(15, CARET, hooks), 12],
    ["a hook's cursor, not the focus", tall(15, { autoFocus: true }, hooks), 7],
    ["the top of a focused element that fits", block({ autoFocus: true, height: 6 }), 2],
    ["the end of one that does not", block({ autoFocus: true, height: 7 }), 8],
    ["the cursor's row of an element", block({ height: 9, cursor: { y: 2, x: 0 } }), 4],
    ["a cursor in a pad", inPad(5, 7), 9],
    ["the top of a pad that hides its cursor above", inPad(5, 0), 7],
    ["the bottom of one that hides it below", inPad(5, 19), 10],
    ["no cursor in a float", tall(-1, {}, floating), 24],
  ])("follows %s", (_, tree, top) => {
    expect(openScene(tree, INLINE).scene.view.top).toBe(top);
  });

  test.each([
    [6, 3],
    [7, 7],
    [12, 7],
    [13, 10],
    [24, 24],
  ])("after a cursor goes from row 10 to %d is %d", (row, top) => {
    const app = openScene(tall(10, CARET), INLINE);
    app.rerender(tall(row, CARET));
    expect(app.rows()[0]).toBe(`${top}`);
    expect(app.cursor()).toEqual({ y: row - top, x: 0 });
  });

  test("counts for a hook's cursor, unless a full screen is up", () => {
    const app = openScene(tall(-1, {}, <Hooked y={26} />), INLINE);
    expect(app.cursor()).toEqual({ y: 2, x: 0 });
    const cover = (
      <FullScreen>
        <Hooked y={25} />
      </FullScreen>
    );
    app.rerender(tall(-1, {}, cover));
    expect(app.cursor()).toBeNull();
  });
});

describe("a root that wants more rows than there are", () => {
  const tree = (fixed: number) => (
    <>
      {numberedRows(fixed)}
      <Pad minHeight={1}>{numberedRows(6)}</Pad>
    </>
  );

  test("is fitted to them whenever its pad can give way", () => {
    const app = openScene(null, INLINE);
    const heights = [5, 9, 10, 5, 2].map((fixed) => {
      app.rerender(tree(fixed));
      return app.scene.root.height;
    });
    expect(heights).toEqual([6, 15, 16, 6, 6]);
  });

  test.each([
    ["stays tall", 9, 10, [16]],
    ["stays fitted", 2, 3, [6]],
    ["comes to fit", 9, 5, [11, 6]],
  ])("and %s is first laid out at the likelier height", (_, before, after, expected) => {
    const app = openScene(tree(before), INLINE);
    const layOutAt = vi.spyOn(app.scene.view, "layOutAt");
    app.rerender(tree(after));
    const heights = new Set(layOutAt.mock.calls.flat());
    expect([...heights]).toEqual(expected);
  });
});

test.each([
  ["no float", null, 2],
  ["a float within them", <Window y={0} x={0} height={1} />, 2],
  ["a float below", <Window y={2} x={0} height={3} />, 5],
  ["a centred float", <Window y="center" x={0} height={4} />, 4],
  ["a hidden float", <Window y={2} x={0} height={3} display="none" />, 2],
  ["a derived float", <Window derived y={2} x={0} height={3} />, 2],
  ["a window in the flow", <Window height={1} />, 3],
  ["a full screen", <FullScreen>a</FullScreen>, 2],
  [
    "a float in a float",
    <Window y={0} x={0} height={3}>
      <Window y={3} x={0} height={1} />
      <Window y={0} x={0} height={1} />
    </Window>,
    4,
  ],
])("two rows of text and %s need so many rows", (_, extra, rows) => {
  const { scene } = openScene(
    <Column>
      {numberedRows(2)}
      {extra}
    </Column>,
  );
  expect(contentRows(scene.root, scene.display)).toBe(rows);
});

test.each([
  ["a long word", <Text>abcdefghijk</Text>, { 0: 5, 1: 5 }],
  ["one further down", <Column marginTop={2}>abcdef</Column>, { 2: 5 }],
  ["a wide character", <Text>abcd日</Text>, { 0: 4 }],
  ["a blank", <Text>abcde fg</Text>, {}],
  ["a newline", <Text>{"abcde\nfg"}</Text>, {}],
  ["a short line", <Text>日abcde</Text>, {}],
  ["a narrow text", <Text width={4}>abcdefg</Text>, {}],
  [
    "a text that is moved right",
    <Text marginLeft={1} width={5}>
      abcdefg
    </Text>,
    {},
  ],
  [
    "a text that is moved left",
    <Text marginLeft={-1} width={5}>
      abcdefg
    </Text>,
    {},
  ],
  ["a text that is set right", <Text textAlign="right">abcdefg</Text>, {}],
  ["rows to spare", <Text height={4}>abcdefg</Text>, { 0: 5 }],
  ["a text that is cut short", <Text height={2}>abcdefghijk</Text>, { 0: 5 }],
  [
    "a scrolled pad",
    <Pad height={2} scrollY={1}>
      <Text wrap="wrap">abcd efghijk</Text>
    </Pad>,
    { 0: 5 },
  ],
])("the soft wraps on five columns of %s", (_, tree, expected) => {
  const { scene } = openScene(tree, { columns: 5 });
  expect(Object.fromEntries(findSoftWraps(scene.root, scene.stage.root.view))).toEqual(expected);
});
