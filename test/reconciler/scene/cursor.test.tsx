import { createRef } from "react";
import { Column, Pad, Row, Text, useCursor, Window } from "react-curses";
import { curs_set, subwin, type WINDOW, wmove, wrefresh } from "react-curses/curses";
import { expect, test, vi } from "vitest";
import { openScene } from "./open-scene.js";

const Hooked = ({ at }) => void useCursor().setCursorPosition(at);
const caret = (y: number, x: number, props = {}) => (
  <Row marginTop={1} marginLeft={2}>
    <Text height={2} width={3} cursor={{ y, x }} {...props} />
  </Row>
);
const roomy = (child) => <Column height={5}>{child}</Column>;

test.each([
  ["in the corner", caret(0, 0), [1, 2]],
  ["in the last cell", caret(1, 2), [2, 4]],
  ["just past the end", caret(0, 3), [1, 5]],
  ["further past it", caret(0, 4), null],
  ["before the start", caret(0, -1), null],
  ["below the element", caret(2, 0), null],
  ["in an element of no width", caret(0, 0, { width: 0 }), [1, 2]],
  ["past such an element", caret(0, 1, { width: 0 }), null],
  ["in a hidden element", caret(0, 0, { display: "none" }), null],
  ["in a window", <Window marginTop={1}>{caret(0, 0)}</Window>, [2, 2]],
  ["in a derived window", <Window derived>{caret(0, 0)}</Window>, [1, 2]],
  ["scrolled away", <Pad height={1}>{caret(0, 0)}</Pad>, null],
  ["from a hook", <Hooked at={{ y: 5, x: 19 }} />, [5, 19]],
  ["from a hook, off the screen", <Hooked at={{ y: 6, x: 0 }} />, null],
])("a cursor %s", (_, tree, place) => {
  expect(openScene(roomy(tree)).cursor()).toEqual(place && { y: place[0], x: place[1] });
});

test("the latest cursor that can be seen wins, and an element's beats a hook's", () => {
  const tree = (coveredRows: number) => (
    <>
      <Text height={1} cursor={{ y: 0, x: 1 }} />
      <Text height={1} cursor={{ y: 0, x: 2 }} />
      <Hooked at={{ y: 4, x: 4 }} />
      <Hooked at={{ y: 4, x: 3 }} />
      <Hooked at={undefined} />
      <Window y={2 - coveredRows} x={0} width={9} height={coveredRows} />
    </>
  );
  const app = openScene(tree(0));
  const columns = [0, 1, 2].map((rows) => {
    app.rerender(tree(rows));
    return app.cursor().x;
  });
  expect(columns).toEqual([2, 1, 3]);
});

test("a shape is set when it changes, and taken back with the cursor or the app", () => {
  const shaped = (shape, x = 0) => <Text height={1} cursor={{ y: 0, x, shape }} />;
  const app = openScene(null);
  const setShape = vi.spyOn(app.screen.terminal, "setCursorShape");
  const trees = [shaped(undefined), shaped("bar"), shaped("bar", 1), null, shaped("block")];
  for (const tree of trees) app.rerender(tree);
  app.unmount();
  expect(setShape.mock.calls.flat()).toEqual(["bar", "default", "block", "default"]);
});

test.each([
  [0, [1, 1, 0]],
  [1, [1, 1, 1]],
  [2, [2, 2, 2]],
])(
  "after curs_set(%d), an element's cursor comes, moves and goes as %j",
  (visibility, expected) => {
    const app = openScene(null);
    curs_set(visibility);
    const seen = [caret(0, 0), caret(0, 1), null].map((tree) => {
      app.rerender(tree);
      return app.screen.terminal.cursorVisibility;
    });
    expect(seen).toEqual(expected);
  },
);

test("what the program does with the cursor after an element had it stands", () => {
  const app = openScene(caret(0, 0));
  app.rerender(null);
  curs_set(1);
  app.rerender(<Text>a</Text>);
  expect(app.screen.terminal.cursorVisibility).toBe(1);
});

test("the program's cursor is that of the window whose subwindow it refreshed", () => {
  const ref = createRef<WINDOW>();
  const app = openScene(<Window ref={ref} y={1} x={2} height={3} width={5} />);
  curs_set(1);
  const inner = subwin(ref.current, 1, 1, 1, 2);
  wmove(ref.current, 2, 3);
  wrefresh(inner);
  expect(app.cursor()).toEqual({ y: 3, x: 5 });
});
