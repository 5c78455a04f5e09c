import type { ReactNode } from "react";
import { Column, Text } from "react-curses";
import { render, type TestOptions } from "react-curses/testing";
import {
  Button,
  Checkbox,
  KeyHints,
  List,
  ProgressBar,
  RadioGroup,
  Select,
  Sparkline,
  SplitPane,
  Tabs,
  type Theme,
  ThemeProvider,
  Tree,
  useTheme,
} from "react-curses/widgets";
import { describe, expect, test, vi } from "vitest";
import { highlighted, numbered, rowsOf } from "./support.js";

const off = (label: string) => ({ label, value: label, isDisabled: true });

/** Presses keys, and gives the app and the keys that the widget left. */
async function pressing(widget: ReactNode, keys: string, options: TestOptions = {}) {
  const left: string[] = [];
  const app = render(
    <Column flexGrow={1} onKey={(_input, key) => void left.push(key.name)}>
      {widget}
    </Column>,
    { rows: 4, columns: 21, ...options },
  );
  await app.press(...keys.split(" "));
  return { app, left: left.join(" ") };
}

describe("displays", () => {
  test.each([
    [{ value: -1 }, "░░░░░   0%"],
    [{ value: 0, max: 0 }, "░░░░░   0%"],
    [{ value: 29 }, "█▍░░░  29%"],
    [{ value: 2, max: 5 }, "██░░░  40%"],
    [{ value: 99.9 }, "████▉  99%"],
    [{ value: 200 }, "█████ 100%"],
    [{ value: 50, showPercent: false, label: "a" }, "a ████░░░░"],
  ])("a bar with %j is %s", (props, row) => {
    expect(rowsOf(render(<ProgressBar {...props} />, { columns: 10 }))).toEqual([row]);
  });

  test.each([
    [{ data: [-7, 0, Number.NaN, -6] }, ["▁█ ▂"]],
    [{ data: [7, 14], min: 7 }, ["▁█"]],
    [{ data: [1, 9], max: 7 }, ["▂█"]],
    [{ data: [3, 5], min: 3, max: 3 }, ["▁▁"]],
    [{ data: [99, 0, 1, 2, 7] }, ["▁▂▃█"]],
    [{ data: [0, 7, 8, 15], height: 2 }, ["  ▁█", "▁███"]],
  ])("a sparkline with %j is %j", (props, rows) => {
    expect(rowsOf(render(<Sparkline {...props} />, { columns: 4 }))).toEqual(rows);
  });

  test.each([
    [undefined, "red"],
    ["blue", "blue"],
  ] as const)("given the colour %s, they are %s", (color, expected) => {
    const app = render(
      <ThemeProvider theme={{ accent: "red" }}>
        <ProgressBar value={50} color={color} />
        <Sparkline data={[1]} color={color} />
        <KeyHints hints={{ q: "quit" }} color={color} />
        <Button autoFocus label="a" color={color} />
      </ThemeProvider>,
    );
    expect([0, 1, 2, 3].map((y) => app.cell(y, 0).color)).toEqual(Array(4).fill(expected));
  });

  test.each([
    [[null]],
    [[{ key: 1, label: "" }]],
    [{ q: 1 }],
    [[{ key: "", label: "", onPress: 1 }]],
    ["q"],
  ])("%j are no hints", (hints) =>
    expect(() => render(<KeyHints hints={hints as never} />)).toThrow("hints prop"),
  );
});

describe("themes", () => {
  test("add up, and a part that is undefined changes nothing", () => {
    let theme: Theme | undefined;
    function Probe() {
      theme = useTheme();
      return null;
    }
    render(
      <ThemeProvider theme={{ accent: "red", symbols: { tick: "t", cross: "c" } }}>
        <ThemeProvider theme={{ accent: undefined, symbols: { tick: undefined, cross: "C" } }}>
          <Probe />
        </ThemeProvider>
      </ThemeProvider>,
    );
    expect(theme).toMatchObject({
      selection: { inverse: true, color: "red" },
      inactiveSelection: { bold: true, color: "red" },
      symbols: { tick: "t", cross: "C", pointer: "❯" },
    });
  });

  test.each([{ symbols: { tick: "" } }, { symbols: { tick: 1 } }, { error: "nope" }, "dark"])(
    "refuse %j",
    (theme) =>
      expect(() => render(<ThemeProvider theme={theme as never} />)).toThrow("<ThemeProvider>"),
  );

  test.each([
    [true, "ab", { text: "a", color: "red", dim: false }],
    [false, "日", { text: "█", color: undefined, dim: true }],
  ])("with autoFocus %s and the symbol %s, give a thumb of %j", (autoFocus, scrollThumb, cell) => {
    const app = render(
      <ThemeProvider theme={{ accent: "red", symbols: { scrollThumb } }}>
        <List autoFocus={autoFocus} items={numbered(9)} />
      </ThemeProvider>,
      { rows: 3, columns: 9 },
    );
    expect(app.cell(0, 8)).toMatchObject(cell);
  });
});

describe("choices", () => {
  const options = [off("a"), "b", off("c"), "d", "e", off("f")];

  test.each([
    ["space space", "b", ""],
    ["down right down", "d e b", ""],
    ["up left up", "e d b", ""],
    ["end end home home", "e b", "end home"],
  ])("a radio group, for %s, chooses %s", async (keys, chosen, left) => {
    const onChange = vi.fn();
    const result = await pressing(<RadioGroup autoFocus {...{ options, onChange }} />, keys);
    expect([onChange.mock.calls.join(" "), result.left]).toEqual([chosen, left]);
  });

  test.each([
    ["enter space", "b b", ""],
    ["up down enter", "d", "up"],
    ["end down enter up enter", "e d", "down"],
  ])("a select, for %s, chooses %s", async (keys, chosen, left) => {
    const onChange = vi.fn();
    const select = <Select autoFocus {...{ options, onChange }} visibleOptionCount={6} />;
    const result = await pressing(select, keys, { rows: 6 });
    expect([onChange.mock.calls.join(" "), result.left]).toEqual([chosen, left]);
  });

  test("with nothing to choose, every key goes on", async () => {
    const radios = await pressing(<RadioGroup autoFocus options={[off("a")]} />, "space down");
    const tabs = await pressing(
      <Tabs autoFocus tabs={[]}>
        {() => "panel"}
      </Tabs>,
      "left",
    );
    expect([radios.left, tabs.left, tabs.app.lastFrame()]).toEqual(["space down", "left", ""]);
  });

  test("what is disabled is muted and deaf to a click", async () => {
    const onChange = vi.fn();
    const app = render(
      <>
        <Checkbox isDisabled label="w" onChange={onChange} />
        <RadioGroup isDisabled options={["q"]} onChange={onChange} />
        <RadioGroup options={[off("y")]} onChange={onChange} />
        <Select options={[off("z")]} onChange={onChange} />
        <Tabs tabs={["u", off("v")]} onChange={onChange} />
      </>,
    );
    for (const label of "wqyzv") {
      const { y, x } = app.find(label) ?? { y: -1, x: -1 };
      expect(app.cell(y, x).dim, label).toBe(true);
      await app.click(label);
    }
    expect(onChange.mock.calls).toEqual([]);
  });

  test.each([
    ["bb", 10, " aa  bb  c"],
    ["bb", 9, " bb  cc"],
    ["cc", 12, " aa  bb  cc"],
    ["cc", 11, " bb  cc"],
    ["bb", 3, " bb"],
  ])("tabs at %s, in %d columns, show %j", (value, columns, row) => {
    expect(rowsOf(render(<Tabs tabs={["aa", "bb", "cc"]} value={value} />, { columns }))).toEqual([
      row,
    ]);
  });

  test("a tab that is wider than the bar does not hide the next", () => {
    const app = render(<Tabs tabs={["a very long label", "bb"]} value="bb" />, { columns: 8 });
    expect(rowsOf(app)).toEqual([" bb"]);
  });

  test("without the focus, the active tab is underlined, and no radio button is lit", () => {
    const app = render(
      <Tabs tabs={["a", "b"]}>
        <RadioGroup options={["c"]} />
      </Tabs>,
    );
    const cells = [app.cell(0, 1), app.cell(0, 4)];
    expect([cells.map(({ underline }) => underline), highlighted(app)]).toEqual([
      [true, false],
      [],
    ]);
  });
});

describe("a split pane", () => {
  const panes = (props) => (
    <SplitPane autoFocus {...props}>
      <Text>a</Text>
      <Text>b</Text>
    </SplitPane>
  );

  test.each([
    [{}, "left right shift+right shift+left", "9 10 15 10", ""],
    [{}, "home left end right", "1 19", "left right"],
    [{ minSize: 4 }, "home end", "4 16", ""],
    [{ minSize: 15 }, "home end", "", "home end"],
    [{ value: 3 }, "right right", "4 4", ""],
    [{ direction: "column", defaultValue: 1 }, "down left down up", "2 1", "left down"],
  ])("with %j, for %s, goes to %s", async (props, keys, sizes, left) => {
    const onChange = vi.fn();
    const result = await pressing(panes({ ...props, onChange }), keys);
    expect([onChange.mock.calls.join(" "), result.left]).toEqual([sizes, left]);
  });

  test.each([
    [4, 5],
    ["20%", 10],
  ])("moved from %s, is at %d on a screen twice as wide", async (defaultValue, x) => {
    const { app } = await pressing(panes({ defaultValue }), "right");
    await app.resize(4, 41);
    await app.drag({ y: 0, x }, { y: 0, x: 20 }, { button: "right" });
    expect(app.find("b")).toEqual({ y: 0, x: x + 1 });
  });
});

describe("rows", () => {
  const items = [
    { label: "a", children: [{ label: "b" }] },
    { label: "c", children: [] },
    { label: "d" },
  ];

  test.each([
    ["left", "▸ a", "left"],
    ["right right right", "b", "right"],
    ["right right left left", "▸ a", ""],
    ["down right right", "▾ c", "right"],
    ["end space enter left", "d", "space enter left"],
    ["enter", "▾ a", ""],
    ["space space", "▸ a", ""],
  ])("a tree, after %s, is at %j", async (keys, row, left) => {
    const result = await pressing(<Tree autoFocus items={items} />, keys);
    expect([highlighted(result.app), result.left]).toEqual([[row], left]);
  });

  test.each([
    [3, 0, 2],
    [4, 1, 0],
  ])(
    "in a tree, a double click at column %d is on the arrow or the label",
    async (x, ...counts) => {
      const [onSelect, onExpandedChange] = [vi.fn(), vi.fn()];
      const nested = [{ label: "a", children: [{ label: "b", children: [] }] }];
      const app = render(
        <Tree items={nested} expanded={["a"]} {...{ onSelect, onExpandedChange }} />,
      );
      await app.doubleClick(1, x);
      expect([onSelect.mock.calls.length, onExpandedChange.mock.calls.length]).toEqual(counts);
    },
  );

  test.each([
    [3, {}, [[[1]], [[]]], []],
    [4, {}, [], [["b", 1]]],
    [4, { ctrl: true }, [[[1]], [[]]], []],
    [4, { button: "right" }, [], []],
  ] as const)(
    "in a list, a double click at %d with %j marks or selects",
    async (x, held, ...calls) => {
      const [onMarkedChange, onSelect] = [vi.fn(), vi.fn()];
      const list = (
        <List multiple itemHeight={2} items={["a", "b"]} {...{ onMarkedChange, onSelect }} />
      );
      const app = render(list);
      await app.doubleClick(3, x, held);
      await app.doubleClick(4, x, held);
      expect([onMarkedChange.mock.calls, onSelect.mock.calls]).toEqual(calls);
    },
  );

  test.each([
    ["pagedown", "item 4", "item 4", ""],
    ["end pageup", "item 2", "item 5", ""],
    ["up pageup home enter space", "item 0", "item 0", "up pageup home enter space"],
  ])("a list, after %s, starts at %s with the cursor on %s", async (keys, top, row, left) => {
    const result = await pressing(<List autoFocus scrollbar={false} items={numbered(10)} />, keys);
    expect([rowsOf(result.app)[0], highlighted(result.app), result.left]).toEqual([
      top,
      [row],
      left,
    ]);
  });

  test.each([
    [2, "item 2"],
    [5, "item 3"],
  ])("on %d rows, a notch of the wheel goes to %s", async (rows, top) => {
    const app = render(<List scrollbar={false} items={numbered(20)} />, { rows });
    await app.wheel(0, 0);
    expect(rowsOf(app)[0]).toBe(top);
  });
});
