import { useState } from "react";
import { Text, useInput } from "react-curses";
import { render } from "react-curses/testing";
import { List, RadioGroup, Select, Table, Tabs, TextInput, Tree } from "react-curses/widgets";
import { describe, expect, test, vi } from "vitest";
import { countedItems, highlighted, numbered, rowsOf } from "./support.js";

const SMALL = { rows: 3, columns: 20 };
const labelled = (names: string) => [...names].map((label) => ({ label }));
const byLabel = ({ label }) => label;

/** Renders a focused list, and gives a function that shows it with other items and props. */
function showList(items, props = {}) {
  const list = (next, more = {}) => (
    <List items={next} scrollbar={false} autoFocus {...props} {...more} />
  );
  const app = render(list(items), SMALL);
  return { ...app, show: (next, more = {}) => app.rerender(list(next, more)) };
}

describe("items that are made anew", () => {
  test("with no itemKey, the cursor and the marks keep their indexes, and the app hears only of a change", async () => {
    const onChange = vi.fn();
    const app = showList(labelled("abc"), {
      multiple: true,
      defaultValue: 1,
      defaultMarked: [0, 2],
      onChange,
    });
    app.show(labelled("abc"));
    expect(onChange).not.toHaveBeenCalled();
    app.show(labelled("xy"));
    expect([rowsOf(app), highlighted(app)]).toEqual([["[x] x", "[ ] y"], ["[ ] y"]]);
    app.show(labelled("xz"));
    expect(onChange.mock.calls).toEqual([
      [1, { label: "y" }],
      [1, { label: "z" }],
    ]);
  });

  test("a parent that makes other items each time that it is told is told once", async () => {
    let renders = 0;
    function Parent() {
      const [, setItem] = useState();
      return <List items={[{ label: ++renders }]} onChange={(_, item) => setItem(item)} />;
    }
    const app = render(<Parent />);
    app.rerender(<Parent />);
    expect(app.lastFrame()).toBe("3");
  });

  test("marks go when the only old items that are left were out of view", () => {
    const items = labelled("abcdefg");
    const app = showList(items, { multiple: true, defaultMarked: [0] });
    app.show(items.slice(5));
    expect(rowsOf(app)).toEqual(["[ ] f", "[ ] g"]);
  });

  test("a row that edits its item keeps its state, and a stranger does not get it", async () => {
    const renderItem = ({ label }) => <TextInput defaultValue={label} />;
    const other = { id: 2, label: "b" };
    const app = showList([{ id: 1, label: "a" }, other], { renderItem });
    await app.press("tab", "!");
    app.show([{ id: 1, label: "saved" }, other]);
    await app.type("?");
    expect(rowsOf(app)).toEqual(["a!?", "b"]);
    app.show([{ id: 3, label: "c" }, other]);
    expect(rowsOf(app)).toEqual(["c", "b"]);
  });
});

test("two clicks on one cell select nothing if another item has come there", async () => {
  const onSelect = vi.fn();
  const app = showList([..."ab"], { onSelect });
  await app.click(1, 0);
  app.show([..."zab"]);
  await app.click(1, 0);
  expect([highlighted(app), onSelect.mock.calls]).toEqual([["a"], []]);
});

describe("a controlled list", () => {
  test("is obeyed when the parent ignores a move, in the same frame", () => {
    const [onChange, onMarkedChange] = [vi.fn(), vi.fn()];
    const app = showList([..."abc"], {
      value: 1,
      marked: [1],
      multiple: true,
      onChange,
      onMarkedChange,
    });
    app.show([..."bc"]);
    expect([onChange.mock.calls, onMarkedChange.mock.calls]).toEqual([[[0, "b"]], [[[0]]]]);
    expect([app.frames.slice(1), highlighted(app)]).toEqual([["[ ] b\n[x] c"], ["[x] c"]]);
  });

  test("is not told of what it has changed together with the items", () => {
    const told = vi.fn();
    const app = showList([..."abc"], {
      value: 1,
      marked: [1],
      multiple: true,
      onChange: told,
      onMarkedChange: told,
    });
    app.show([..."cab"], { value: 0, marked: [0] });
    expect([highlighted(app), told.mock.calls]).toEqual([["[x] c"], []]);
  });

  test("stays at 0 unless it has an itemKey", () => {
    const onChange = vi.fn();
    showList([..."ab"], { value: 0, onChange }).show([..."ba"]);
    showList([..."ab"], { value: 0, onChange, itemKey: String }).show([..."ba"]);
    expect(onChange.mock.calls).toEqual([
      [0, "b"],
      [1, "a"],
    ]);
  });

  test("follows an item that the handler of the same key has moved", async () => {
    function History() {
      const [items, setItems] = useState([..."cd"]);
      const [value, setValue] = useState(1);
      const onChange = (index: number) => {
        setValue(index);
        if (index === 0) setItems([..."abcd"]);
      };
      return <List {...{ items, value, onChange }} itemKey={String} autoFocus />;
    }
    const app = render(<History />);
    await app.press("up");
    expect(highlighted(app)).toEqual(["c"]);
  });
});

test("a cursor and marks beyond the end wait for their items to load", () => {
  const app = showList([], { multiple: true, defaultValue: 2, defaultMarked: [2] });
  for (const names of ["a", "ab", "abc"]) app.show([...names]);
  expect(highlighted(app)).toEqual(["[x] c"]);
});

describe("marks, after a spell with no items", () => {
  test.each([
    ["follow their items", [..."abc"], [..."bc"], [[[]], [[0]]]],
    ["come back on copies", labelled("abc"), labelled("abc"), [[[]], [[1]]]],
    ["do not go to strangers", [..."abc"], [..."xyz"], [[[]]]],
  ])("%s", (_, before, after, calls) => {
    const onMarkedChange = vi.fn();
    const app = showList(before, { multiple: true, defaultMarked: [1], onMarkedChange });
    for (const items of [[], [], after, after]) app.show(items);
    expect(onMarkedChange.mock.calls).toEqual(calls);
  });

  test.each([true, false])("stay away if the parent has cleared them: %s", (clears) => {
    const onMarkedChange = vi.fn();
    const app = showList([..."ab"], { multiple: true, marked: [1], onMarkedChange });
    app.show([]);
    const [told] = onMarkedChange.mock.lastCall;
    app.show([], { marked: told });
    app.show([..."ab"], { marked: clears ? [] : told });
    expect(onMarkedChange).toHaveBeenLastCalledWith(clears ? [] : [1]);
  });
});

test("an array that is changed in place is followed too", () => {
  const items = [..."abc"];
  const app = showList(items, { multiple: true, defaultValue: 1, defaultMarked: [1] });
  items.push(items.shift());
  app.show(items);
  expect(highlighted(app)).toEqual(["[x] b"]);
});

test("equal items keep a mark each", () => {
  const app = showList([..."xax"], { multiple: true, defaultMarked: [0, 2] });
  app.show([..."axx"]);
  expect(rowsOf(app)).toEqual(["[ ] a", "[x] x", "[x] x"]);
});

test("a mark that is out of view follows its item", () => {
  const onMarkedChange = vi.fn();
  const app = showList([..."abcdefg"], { multiple: true, defaultMarked: [4, 6], onMarkedChange });
  app.show([..."abcgfde"]);
  expect(onMarkedChange.mock.calls).toEqual([[[3, 6]]]);
});

describe("the reader's place", () => {
  test("outlasts trims, prepends and resizes, with the cursor out of view", async () => {
    const lines = numbered(40);
    const app = showList(lines.slice(10, 30));
    await app.wheel(0, 0, 3);
    for (const [start, end] of [
      [10, 35],
      [15, 40],
      [0, 40],
    ]) {
      app.show(lines.slice(start, end));
      expect(rowsOf(app)).toEqual(lines.slice(19, 22));
    }
    await app.resize(2, 20);
    expect(rowsOf(app)).toEqual(lines.slice(19, 21));
  });

  test("is found among lines that repeat", async () => {
    const lines = numbered(9).flatMap((line) => [line, "-"]);
    const app = showList(lines.slice(0, 14));
    await app.wheel(0, 0, 3);
    app.show(lines.slice(2, 16));
    expect(rowsOf(app)).toEqual(["-", "item 5", "-"]);
  });

  test("does not go with one row that moves away", async () => {
    const app = showList([..."abcdefghij"]);
    await app.wheel(0, 0);
    app.show([..."abcefghijd"]);
    expect(rowsOf(app).slice(1)).toEqual(["e", "f"]);
  });

  test("at the very top shows new items, unless they would push the cursor out", () => {
    const app = showList([..."efgh"]);
    app.show([..."defgh"]);
    expect(rowsOf(app)).toEqual([..."def"]);
    app.show([..."abcdefgh"]);
    expect(rowsOf(app)).toEqual([..."def"]);
  });

  test.each([
    ["Tree", (names) => <Tree items={labelled(names)} scrollbar={false} />],
    ["Select", (names) => <Select options={[...names]} visibleOptionCount={3} scrollbar={false} />],
  ])("is kept in a %s", async (_, widget) => {
    const app = render(widget("bcdefghi"), SMALL);
    await app.wheel(0, 0);
    app.rerender(widget("abcdefghi"));
    expect(app.lastFrame().match(/\w/g)).toEqual([..."efg"]);
  });
});

describe("cost", () => {
  test.each([undefined, byLabel])(
    "a key and a prepend read as many of a million items as of a thousand",
    async (itemKey) => {
      const readsOf = async (length: number) => {
        const make = (label: number) => (itemKey ? { label } : label);
        const marked = Array.from({ length: length / 100 }, (_, at) => at * 100);
        const items = countedItems(length, make);
        const app = showList(items, { itemKey, multiple: true, defaultMarked: marked });
        items.reads = 0;
        await app.press("down", "end", "up");
        const longer = countedItems(length + 5, (at) => make(at - 5));
        const plain = showList(countedItems(length, make), { itemKey, defaultValue: 500 });
        plain.show(longer);
        expect(highlighted(plain)).toEqual(["500"]);
        return [items.reads, longer.reads];
      };
      expect(await readsOf(1_000_000)).toEqual(await readsOf(1000));
    },
  );

  test("with no itemKey, items that are made on demand are searched only nearby", () => {
    const app = showList(countedItems(1e12, String), { defaultValue: 5000 });
    app.show(countedItems(1e12, (at) => String(at + 700)));
    expect(highlighted(app)).toEqual(["5000"]);
  });
});

describe("a table", () => {
  const SORT = { key: "n", direction: "asc" } as const;
  const table = (numbers: number[], column = {}) => (
    <Table items={numbers} columns={[{ key: "n", value: Number, ...column }]} sort={SORT} />
  );
  const numbersIn = (app) => app.lastFrame().match(/\d/g).join("");

  test("sorts new data of the same length", () => {
    const app = render(table([2, 3, 1]));
    app.rerender(table([6, 4, 5]));
    expect(numbersIn(app)).toBe("456");
  });

  test("sorts again for a value or a compare that orders the items otherwise", () => {
    const items = [2, 3, 1];
    const app = render(table(items));
    const orders = [
      { value: (n) => 9 - n },
      { compare: (a, b) => a - b },
      { compare: () => 0 },
    ].map((column) => {
      app.rerender(table(items, column));
      return numbersIn(app);
    });
    expect(orders).toEqual(["678", "123", "231"]);
  });

  test("calls a function that is written inline no more often for ten times the items", () => {
    const callsFor = (length: number) => {
      const items = Array.from({ length }, (_, at) => (at * 7) % 13);
      const app = render(table(items), SMALL);
      let calls = 0;
      app.rerender(table(items, { value: (n) => ++calls && n }));
      return calls;
    };
    expect(callsFor(50_000)).toBe(callsFor(5000));
  });

  test("leaves a cursor that has not been moved on the first row when it sorts, and says so", async () => {
    const onChange = vi.fn();
    const app = render(<Table items={labelled("cab")} onChange={onChange} autoFocus />);
    await app.press(">");
    expect([highlighted(app), onChange.mock.calls]).toEqual([["a"], [[1, { label: "a" }]]]);
  });

  test("sorts again for a value that differs in one row in view, of thousands", async () => {
    const items = Array.from({ length: 5000 }, (_, n) => n);
    const app = render(table(items), SMALL);
    app.rerender(table(items, { value: (n) => (n === 1 ? 9999 : n) }));
    expect(app.lastFrame()).not.toContain("9999");
  });

  test("keeps a cell's state with its column", () => {
    const First = ({ text }) => <Text>{useState(text)[0]}</Text>;
    const columnsOf = (keys: string) =>
      [...keys].map((key) => ({ key, render: () => <First text={key} /> }));
    const app = render(<Table items={[1]} columns={columnsOf("aba")} />);
    app.rerender(<Table items={[1]} columns={columnsOf("ba")} />);
    expect(rowsOf(app)[1]).toBe("b  a");
  });
});

test.each([
  ["List", <List key="" items={["a", "b"]} autoFocus />, "up pageup home", "down"],
  [
    "Select",
    <Select key="" options={["a", { label: "b", value: "b", isDisabled: true }]} autoFocus />,
    "up pageup down end",
    "enter",
  ],
  ["Tree", <Tree key="" items={labelled("ab")} autoFocus />, "up left right space", "end"],
  [
    "RadioGroup",
    <RadioGroup key="" options={["a", "b"]} defaultValue="a" autoFocus />,
    "home",
    "space",
  ],
  ["Tabs", <Tabs key="" tabs={["a"]} autoFocus />, "left right home end", null],
])("a %s lets a key that has nothing to do go on", async (_, widget, idle, used) => {
  const heard = [];
  function App() {
    useInput((_input, key) => void heard.push(key.name));
    return widget;
  }
  await render(<App />).press(...idle.split(" "), ...(used ? [used] : []));
  expect(heard.join(" ")).toBe(idle);
});
