import { Text } from "react-curses";
import { render } from "react-curses/testing";
import { Table, type TableProps } from "react-curses/widgets";
import { expect, test, vi } from "vitest";
import { fitColumns, readColumns, someColumns } from "../../src/widgets/lists/table-columns.js";
import { type Sort, sortAfterKey, sortBy } from "../../src/widgets/lists/table-sort.js";
import { listTreeRows } from "../../src/widgets/lists/tree-rows.js";
import { rowsOf } from "./support.js";

test.each([
  [[{}, {}], [8, 6], 15, [8, 6]],
  [[{}, {}], [8, 6], 14, [7, 6]],
  [[{}, {}], [8, 6], 12, [6, 5]],
  [[{}, {}], [8, 6], 5, [4, 4]],
  [[{}, {}], [8, 2], 2, [4, 2]],
  [[{}, { flexGrow: 1 }], [8, 6], 12, [7, 4]],
  [[{ width: 8 }, {}], [8, 6], 10, [8, 4]],
  [[{ align: "right" }, {}], [8, 6], 10, [8, 4]],
  [[{ width: 30 }], [30], 10, [10]],
  [[{ flexGrow: 1 }, {}, { flexGrow: 2 }], [1, 1, 1], 15, [4, 1, 8]],
  [[{ flexGrow: 1 }, { flexGrow: 1 }, {}], [1, 1, 1], 8, [3, 2, 1]],
  [[{ flexGrow: 1 }, { width: 8 }], [4, 8], 9, [4, 8]],
] as const)("columns %j of %j, in %d cells, are %j wide", (columns, natural, room, widths) => {
  const keyed = columns.map((column) => ({ key: "", ...column }));
  expect(fitColumns(keyed, natural, room)).toEqual(widths);
});

test("numbers are set at the right, unless the column says otherwise", () => {
  const items = [{ a: 1, b: 1n, c: "1" }];
  const aligns = (...args: Parameters<typeof readColumns>) =>
    readColumns(...args).map(({ align }) => align);
  expect(aligns(undefined, items)).toEqual(["right", "right", "left"]);
  expect(aligns([{ key: "a", align: "center" }], items)).toEqual(["center"]);
  expect(aligns([{ key: "a", value: () => 1 }], { length: 0, at: () => ({}) })).toEqual(["left"]);
});

test.each([
  [{ key: "a", width: 0, flexGrow: 0 }, true],
  [{ key: 1 }, false],
  [null, false],
  [{ key: "a", flexGrow: -1 }, false],
  [{ key: "a", flexGrow: "1" }, false],
])("whether %j is a column is %s", (column, isColumn) => {
  expect(someColumns.accepts([column])).toBe(isColumn);
});

const sortOf = (name: string | null) =>
  name === null ? null : ({ key: name[0], direction: name.slice(2) } as Sort);

test.each([
  [null, ">", "a asc"],
  [null, "<", "c asc"],
  [null, "!", "a asc"],
  ["b desc", ">", "c desc"],
  ["b desc", "<", "a desc"],
  ["c asc", ">", "a asc"],
  ["a asc", "<", "c asc"],
  ["b asc", "!", "b desc"],
  ["b desc", "!", "b asc"],
  ["z asc", "!", "a asc"],
  ["b asc", "x", null],
])("the sort %s, after %s, is %s", (sort, typed, expected) => {
  expect(sortAfterKey(sortOf(sort), ["a", "b", "c"], typed)).toEqual(sortOf(expected));
  expect(sortAfterKey(sortOf(sort), [], typed)).toBeNull();
});

test("a click on another title sorts by it, rising", () => {
  expect(sortBy(sortOf("a asc"), "b")).toEqual(sortOf("b asc"));
});

type Item = { id: number; v: unknown };
const table = (items: Item[], props: Partial<TableProps<Item>>) => (
  <Table autoFocus items={items} columns={["id", "v"]} {...props} />
);
const itemsOf = (values: unknown[]) => values.map((v, id) => ({ id, v }));
const idsIn = (app) =>
  rowsOf(app)
    .slice(1)
    .map((row) => Number.parseInt(row, 10));

test.each([
  [
    [10, 9n, 2, 9],
    [2, 1, 3, 0],
    [0, 1, 3, 2],
  ],
  [
    ["A10", 1.5, "a2", -1, 1.25],
    [3, 4, 1, 2, 0],
    [0, 2, 1, 4, 3],
  ],
  [
    ["0", 5, "1", 7],
    [1, 3, 0, 2],
    [2, 0, 3, 1],
  ],
  [
    [null, 2, undefined, 1, Number.NaN],
    [3, 1, 0, 2, 4],
    [1, 3, 0, 2, 4],
  ],
  [
    [new Date(2001, 0, 5), new Date(2001, 0, 1), new Date(Number.NaN)],
    [1, 0, 2],
    [0, 1, 2],
  ],
])("%o sort as %j, and falling as %j", (values, ...orders) => {
  const sorted = ["v asc", "v desc"].map((sort) =>
    idsIn(render(table(itemsOf(values), { sort: sortOf(sort) }), { rows: 6 })),
  );
  expect(sorted).toEqual(orders);
});

test("a new way to compare sorts again, even if it only makes items equal", () => {
  const items = itemsOf([1, 3, 2]);
  const by = (compare, sort = "v desc") =>
    table(items, { sort: sortOf(sort), columns: ["id", { key: "v", compare }] });
  const app = render(by((a, b) => a.v - b.v));
  expect(idsIn(app)).toEqual([1, 2, 0]);
  app.rerender(by((a, b) => b.v - a.v));
  expect(idsIn(app)).toEqual([0, 2, 1]);
  app.rerender(by(() => 0));
  expect(idsIn(app)).toEqual([0, 1, 2]);
  items.push({ id: 3, v: 0 });
  app.rerender(by(() => 0));
  expect(idsIn(app)).toEqual([0, 1, 2, 3]);
});

test.each([
  ["left", ["v▲", "aa", "bb"]],
  ["center", ["  v▲", "  aa", "  bb"]],
  ["right", ["    ▲v", "    aa", "    bb"]],
] as const)("a column set %s has its title, its texts and its elements so", (align, rows) => {
  const show = ({ v }) => (v === "aa" ? v : <Text>{v}</Text>);
  const columns = [{ key: "v", width: 6, align, render: show }];
  const shown = rowsOf(render(table(itemsOf(["aa", "bb"]), { columns, sort: sortOf("v asc") })));
  expect(shown).toEqual(rows);
});

test("only a sortable title answers a click, and only the sorted one has a colour", async () => {
  const onSortChange = vi.fn();
  const columns = ["id", { key: "v", sortable: true }];
  const app = render(table(itemsOf(["a"]), { columns, sortable: false, onSortChange }));
  await app.click("id");
  await app.click("v");
  expect([rowsOf(app)[0], onSortChange.mock.calls]).toEqual(["id v▲", [[sortOf("v asc")]]]);
  expect([0, 3].map((x) => app.cell(0, x).color !== undefined)).toEqual([false, true]);
});

test.each([{ key: 1, direction: "asc" }, { key: "v", direction: "up" }, "v"])(
  "%j is no sort",
  (sort) => expect(() => render(table([], { sort: sort as never }))).toThrow("its sort prop"),
);

test("a tree's rows know their parents, and namesakes are numbered", () => {
  const leaf = { label: "x" };
  const roots = [
    { label: "a", children: [{ label: "b", children: [leaf] }, leaf, leaf, leaf] },
    leaf,
  ];
  const { list } = listTreeRows(roots, new Set(["a", "a/b", "x"]));
  expect(
    list.map(({ value, parent, depth, isExpanded }) => [value, parent, depth, isExpanded]),
  ).toEqual([
    ["a", -1, 0, true],
    ["a/b", 0, 1, true],
    ["a/b/x", 1, 2, false],
    ["a/x", 0, 1, false],
    ["a/x#2", 0, 1, false],
    ["a/x#3", 0, 1, false],
    ["x", -1, 0, false],
  ]);
});

test.each([null, { label: 1 }, { label: "a", value: 1 }, { label: "a", children: "b" }])(
  "%j is no node",
  (node) => expect(() => listTreeRows([node as never], new Set())).toThrow("<Tree> cannot take"),
);
