import type { ReactNode } from "react";
import { Pad, Row, renderToString, Scrollbar, type ScrollbarProps } from "react-curses";
import { render, type TestInstance } from "react-curses/testing";
import { Feed, List, ThemeProvider } from "react-curses/widgets";
import { expect, test, vi } from "vitest";
import { numbered, rowsOf } from "../../widgets/support.js";

const SIZE = { rows: 4, columns: 10 };
const barOf = (app: TestInstance) =>
  rowsOf(app)
    .map((row) => row.at(-1))
    .join("");
const bar = (props: ScrollbarProps) => (
  <Row flexGrow={1}>
    <Scrollbar {...props} />
  </Row>
);

test.for<[ScrollbarProps, string]>([
  [{ scrollY: 0, maxScrollY: 4 }, "██││"],
  [{ scrollY: 2, maxScrollY: 4 }, "│██│"],
  [{ scrollY: 99, maxScrollY: 4 }, "││██"],
  [{ scrollY: -1, maxScrollY: 1e9 }, "█│││"],
  [{ scrollY: 0, maxScrollY: 10, pageSize: 30 }, "███│"],
  [{ scrollY: 0, maxScrollY: 0 }, ""],
  [{ scrollY: 0, maxScrollY: 4, scrollThumb: { ch: "#" }, scrollTrack: { ch: "." } }, "##.."],
])("shows %j", ([props, wanted]) => {
  expect(barOf(render(bar(props), SIZE))).toBe(wanted);
});

test("asks for each new position that it is clicked at or dragged to", async () => {
  const onScroll = vi.fn();
  const app = render(bar({ scrollY: 0, maxScrollY: 20, height: 3, onScroll }), SIZE);
  await app.click(1, 0);
  await app.drag({ y: 0, x: 0 }, { y: 3, x: 5 });
  expect(onScroll.mock.calls.map(([{ scrollY }]) => scrollY)).toEqual([10, 20]);
});

test("refuses a character that does not fit", () => {
  const wide = bar({ scrollY: 0, maxScrollY: 1, scrollThumb: { ch: "日" } });
  expect(() => renderToString(wide)).toThrow("<Scrollbar> cannot take this object");
});

const items = numbered(10);

test.for<[string, ReactNode]>([
  [
    "pad",
    <Pad key="" flexGrow={1} scrollbar>
      {items.join("\n")}
    </Pad>,
  ],
  ["list", <List key="" items={items} />],
  ["feed", <Feed key="" items={items} />],
])("that of a %s is dragged alike", async ([, node]) => {
  const app = render(node, SIZE);
  await app.drag({ y: 0, x: 9 }, { y: 2, x: 0 });
  expect([rowsOf(app)[0], barOf(app), app.clipboard()]).toEqual(["item 4   │", "││█│", ""]);
});

test.for([List, Feed])("that of a widget follows the theme and the focus", async (Widget) => {
  const theme = { accent: "red", symbols: { scrollThumb: "=>", scrollTrack: "日" } };
  const app = render(
    <ThemeProvider theme={theme}>
      <Widget items={items} />
    </ThemeProvider>,
    SIZE,
  );
  expect([barOf(app), app.cell(0, 9).dim]).toEqual(["=│││", true]);
  await app.press("tab");
  expect(app.cell(0, 9)).toMatchObject({ color: "red", dim: false });
});

test("that of a disabled list does not move", async () => {
  const app = render(<List items={items} isDisabled />, SIZE);
  await app.click(3, 9);
  expect(barOf(app)).toBe("█│││");
});
