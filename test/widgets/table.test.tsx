import { renderToString, Text } from "react-curses";
import { render } from "react-curses/testing";
import { Table } from "react-curses/widgets";
import { expect, test, vi } from "vitest";
import { countedItems, highlighted, rowsOf } from "./support.js";

const FILES = [
  { name: "b10", size: 20 },
  { name: "日本語", size: 3 },
  { name: "B9", size: 20 },
  { name: "👩‍👩‍👧", size: undefined },
  { name: "a", size: 100 },
];
const firstWords = (rows: string[]) => rows.slice(1).map((row) => row.split(" ")[0]);

test("columns come from the items, and line up whatever the text's width", () => {
  expect(renderToString(<Table items={FILES} />).split("\n")).toEqual([
    "name    size",
    "b10       20",
    "日本語     3",
    "B9        20",
    "👩‍👩‍👧",
    "a        100",
  ]);
});

test("a column has a title, a width, an alignment, a value and a look of its own", () => {
  const app = render(
    <Table
      items={FILES.slice(0, 2)}
      columns={[
        { key: "name", title: "File", width: 5 },
        { key: "length", flexGrow: 1, align: "center", value: ({ name }) => name.length },
        { key: "size", render: ({ size }) => <Text bold>{size}k</Text> },
      ]}
    />,
    { columns: 24 },
  );
  expect(rowsOf(app)).toEqual([
    "File     length     size",
    "b10        3         20k",
    "日本…      3          3k",
  ]);
});

test("without room the widest text is cut, and numbers are not", () => {
  const items = [{ id: 123456789, tag: "short", note: "a rather long note" }];
  expect(rowsOf(render(<Table items={items} />, { columns: 24 }))).toEqual([
    "       id tag   note",
    "123456789 short a rathe…",
  ]);
});

test("a click on a title sorts, stably both ways, with missing values last", async () => {
  const app = render(<Table items={FILES} />);
  await app.click("size");
  expect(rowsOf(app)[0]).toBe("name   ▲size");
  expect(firstWords(rowsOf(app))).toEqual(["日本語", "b10", "B9", "a", "👩‍👩‍👧"]);
  await app.click("size");
  expect(firstWords(rowsOf(app))).toEqual(["a", "b10", "B9", "日本語", "👩‍👩‍👧"]);
});

test("keys sort too, and texts go as people order them", async () => {
  const onSortChange = vi.fn();
  const items = FILES.filter(({ name }) => name < "z");
  const app = render(<Table items={items} onSortChange={onSortChange} autoFocus />);
  await app.type(">");
  expect(firstWords(rowsOf(app))).toEqual(["a", "B9", "b10"]);
  await app.type("!<");
  expect(onSortChange.mock.calls.flat()).toEqual([
    { key: "name", direction: "asc" },
    { key: "name", direction: "desc" },
    { key: "size", direction: "desc" },
  ]);
});

test("the cursor and the marks stay with their items through a sort", async () => {
  const onSelect = vi.fn();
  const app = render(<Table items={FILES} multiple onSelect={onSelect} autoFocus />);
  await app.press("down", "space", "<");
  expect(rowsOf(app).slice(0, 3)).toEqual([
    "    name   ▲size",
    "[x] 日本語     3",
    "[ ] b10       20",
  ]);
  await app.press("enter", "down", "enter");
  expect(onSelect.mock.calls).toEqual([
    [FILES[1], 1],
    [FILES[0], 0],
  ]);
});

test("a controlled sort, a comparer and columns that cannot be sorted", async () => {
  const onSortChange = vi.fn();
  const app = render(
    <Table
      items={["ccc", "a", "bb"]}
      columns={[{ key: "word", value: String, compare: (a, b) => b.length - a.length }]}
      sort={{ key: "word", direction: "asc" }}
      sortable={false}
      onSortChange={onSortChange}
      autoFocus
    />,
  );
  await app.click("word");
  await app.type(">!");
  expect(rowsOf(app)).toEqual(["word▲", "ccc", "bb", "a"]);
  expect(onSortChange).not.toHaveBeenCalled();
});

test("a column widens for what scrolls into view, and then stays", async () => {
  const items = [1, 2, 1234567].map((n) => ({ n, t: "x" }));
  const app = render(<Table items={items} scrollbar={false} autoFocus />, { rows: 2 });
  await app.press("end");
  expect(rowsOf(app)).toEqual(["      n t", "1234567 x"]);
  await app.press("home");
  expect(rowsOf(app)).toEqual(["      n t", "      1 x"]);
});

test("with no items the titles stay", () => {
  const app = render(<Table items={[]} columns={["name"]} emptyText="Nothing" />);
  expect(rowsOf(app)).toEqual(["name", "Nothing"]);
});

test.each([
  ["as given", null, 1_000_000],
  ["sorted", { key: "n", direction: "asc" } as const, 100_000],
])("%s, a key reads as many of a great many items as of a thousand", async (_, sort, many) => {
  const readsOf = async (length: number) => {
    const items = countedItems(length, (n) => ({ n }));
    const table = () => (
      <Table items={items} columns={[{ key: "n" }]} sort={sort && { ...sort }} autoFocus />
    );
    const app = render(table(), { rows: 5, columns: 12 });
    items.reads = 0;
    await app.press("down", "pagedown", "end");
    app.rerender(table());
    expect(highlighted(app)).toEqual([`${length - 1}`]);
    return items.reads;
  };
  const few = await readsOf(1000);
  expect(few).toBeLessThan(100);
  expect(await readsOf(many)).toBe(few);
});
