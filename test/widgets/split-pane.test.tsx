import { Box, Text } from "react-curses";
import { render } from "react-curses/testing";
import { SplitPane, type SplitPaneProps, TextInput } from "react-curses/widgets";
import { expect, test, vi } from "vitest";
import { rowsOf } from "./support.js";

const split = (props: SplitPaneProps = {}) => (
  <SplitPane {...props}>
    <Text>left side</Text>
    <Text>right</Text>
  </SplitPane>
);

test("the keys and a drag move the divider, within minSize", async () => {
  const onChange = vi.fn();
  const app = render(<Box flexGrow={1}>{split({ minSize: 2, onChange })}</Box>, {
    rows: 4,
    columns: 15,
  });
  expect(rowsOf(app)).toEqual([
    "┌──────┬──────┐",
    "│left  │right │",
    "│side  │      │",
    "└──────┴──────┘",
  ]);
  await app.press("left", "tab", "right", "shift+left", "left", "end", "home");
  await app.drag({ y: 1, x: 3 }, { y: 2, x: 10 });
  expect(onChange.mock.calls.flat()).toEqual([7, 2, 10, 2, 9]);
  expect(rowsOf(app)[1]).toBe("│left side┃rig│");
});

test.each<[SplitPaneProps, number[]]>([
  [{ defaultValue: "25%" }, [6, 12, 1, 6]],
  [{ defaultValue: 5 }, [6, 6, 2, 6]],
  [{ value: 5 }, [5, 5, 2, 5]],
  [{ defaultValue: 5, minSize: 5 }, [6, 6, 2, 6]],
])("with %j, moved and then resized, the divider is at %j", async (props, columns) => {
  const app = render(split({ ...props, autoFocus: true }), { rows: 1, columns: 21 });
  await app.press("right");
  const found = [];
  for (const width of [21, 41, 4, 21]) {
    await app.resize(1, width);
    found.push(app.find("┃")?.x);
  }
  expect(found).toEqual(columns);
});

test("as a column it shows both panes, inline too", async () => {
  const app = render(split({ direction: "column", autoFocus: true }), { rows: 5, columns: 9 });
  await app.press("up");
  expect(rowsOf(app)).toEqual(["left side", "━━━━━━━━━", "right"]);
  const inline = render(split({ direction: "column" }), { inline: true, columns: 9 });
  expect(rowsOf(inline)).toEqual(["left side", "─────────", "right"]);
});

test("a pane keeps its state and takes all the room while the other is away", async () => {
  const panes = (hasSide: boolean) => (
    <SplitPane defaultValue={4}>
      {hasSide && <Text>side</Text>}
      <TextInput autoFocus />
    </SplitPane>
  );
  const app = render(panes(true), { rows: 1 });
  await app.type("ab");
  app.rerender(panes(false));
  await app.type("c");
  app.rerender(panes(true));
  expect(app.frames.slice(-3)).toEqual(["ab", "abc", "side│abc"]);
});

test("a disabled divider is deaf, and a third pane is refused", async () => {
  const app = render(split({ isDisabled: true, value: undefined, defaultValue: 9 }), { rows: 1 });
  await app.drag("│", { y: 0, x: 2 });
  await app.press("tab", "left");
  expect(app.lastFrame()).toBe("left side│right");
  expect(() => render(<SplitPane>{["a", "b", "c"]}</SplitPane>)).toThrow("two panes at most");
});
