import { type ComponentType, createElement, StrictMode } from "react";
import { Box, Pad, Row, renderToString, useFocusManager, useInput } from "react-curses";
import { cleanup, render, type TestInstance } from "react-curses/testing";
import * as widgets from "react-curses/widgets";
import { afterEach, describe, expect, test, vi } from "vitest";
import { rowsOf } from "./support.js";

afterEach(() => {
  cleanup();
  vi.useRealTimers();
});

type Props = Record<string, unknown>;
type Name = Exclude<keyof typeof widgets, "useTheme" | "useToast">;

/** For each widget, props that make it show `text`, and props that leave it nothing to show. */
const samples = (text: string) =>
  ({
    TextInput: [{ defaultValue: text }, {}],
    TextArea: [{ defaultValue: text }, {}],
    List: [{ items: Array(30).fill(text) }, { items: [] }],
    Table: [{ items: [{ text }], defaultSort: { key: "text", direction: "asc" } }, { items: [] }],
    Tree: [{ items: [{ label: text, children: [] }] }, { items: [] }],
    Select: [{ options: [text, "b"], defaultValue: text }, { options: [] }],
    RadioGroup: [{ options: [text, "b"], defaultValue: text }, { options: [] }],
    Tabs: [{ tabs: [text, "b"] }, { tabs: [] }],
    Checkbox: [{ label: text }, {}],
    Button: [{ label: text }, {}],
    Autocomplete: [{ defaultValue: text, options: [`${text}x`] }, { options: [] }],
    Dialog: [{ title: text }, {}],
    Popup: [{ children: text }, {}],
    Menu: [{ items: [text, "-", { label: text, items: [] }] }, { items: [] }],
    CommandPalette: [{ placeholder: text }, {}],
    SplitPane: [{ children: [text, text] }, {}],
    Feed: [{ items: Array(30).fill(text), scrollbar: false }, { items: [] }],
    ProgressBar: [{ value: 33, label: text }, { value: 0 }],
    Spinner: [{ label: text }, {}],
    KeyHints: [{ hints: { k: text } }, { hints: [] }],
    Sparkline: [{ data: [1, 5, 3] }, { data: [] }],
  }) satisfies Partial<Record<Name, Props[]>>;

const SAMPLES = samples("sample");
const NAMES = Object.keys(SAMPLES) as (keyof typeof SAMPLES)[];
const CONTROLS = NAMES.slice(0, NAMES.indexOf("Dialog"));
const KEYS = "down end pageup up left right home space enter backspace delete > x".split(" ");

function make(name: Name, props: Props) {
  return createElement(Reflect.get(widgets, name) as ComponentType<Props>, props);
}

/** The cursor, and the text and attributes of the top left cells. */
const looks = (app: TestInstance) => [
  app.cursor(),
  [0, 1].map((y) =>
    [0, 1, 2].map((x) => {
      const { text, inverse, bold, underline } = app.cell(y, x);
      return { text, inverse, bold, underline };
    }),
  ),
];

test("the entry point exports the widgets and the theme", () => {
  expect(Object.keys(widgets).sort()).toEqual(
    [...NAMES, "ThemeProvider", "useTheme", "useToast"].sort(),
  );
});

describe.each(NAMES)("%s", (name) => {
  const [full, empty] = SAMPLES[name];
  const shows = name === "Sparkline" ? "▂█▅" : "sample";

  test("shows in any container, inline and in a string", () => {
    const widget = make(name, full);
    for (const Container of [StrictMode, Row, Box]) {
      const node = <Container>{widget}</Container>;
      expect(render(node).lastFrame()).toContain(shows);
      expect(render(node, { inline: true }).lastFrame()).toContain(shows);
      expect(renderToString(node)).toContain(shows);
    }
    expect(render(<Pad flexGrow={1}>{widget}</Pad>).lastFrame()).toContain(shows);
    expect(render(<widgets.Dialog>{widget}</widgets.Dialog>).lastFrame()).toContain(shows);
  });

  test("survives no room and no data", async () => {
    const focus = CONTROLS.includes(name) && { autoFocus: true };
    for (const props of [empty, full, { ...full, width: 0, height: 0 }]) {
      const app = render(make(name, { ...props, ...focus }), { rows: 1, columns: 1 });
      await app.press(...KEYS);
      await app.doubleClick(0, 0);
      await app.wheel(0, 0);
      await app.resize(24, 80);
      app.rerender(make(name, { ...full, key: "afresh" }));
      expect(app.lastFrame()).toContain(shows);
    }
  });

  test("treats text as text, and keeps to ASCII where it must", () => {
    const app = render(make(name, samples("\x1b]0;x\x07")[name][0]), {
      env: { LC_ALL: "C.ASCII" },
    });
    expect(app.stdout.writes.join("")).not.toContain("\x1b]0;");
    // The core has its own stand-ins for lines.
    expect(app.lastFrame()).toMatch(/^[\n -~─│╭╮╰╯├┤]+$/);
  });
});

describe.each(CONTROLS)("%s", (name) => {
  const [props] = SAMPLES[name];

  test.each([{ NO_COLOR: "1" }, { TERM: "vt100" }])("shows the focus under %o", async (env) => {
    const app = render(make(name, props), { env });
    const blurred = looks(app);
    await app.press("tab");
    expect(looks(app)).not.toEqual(blurred);
  });

  test("leaves the app its keys, and starts no timer", async () => {
    vi.useFakeTimers({ toFake: ["setInterval"] });
    const keys = ["escape", "f5", "ctrl+s", "alt+q", "ctrl+up", "tab"];
    if (!/^Text|Autocomplete/.test(name)) keys.push("q", "j", "backspace");
    const onInput = vi.fn();
    function App() {
      useInput(onInput);
      return make(name, { ...props, autoFocus: true });
    }
    await render(<App />).press(...keys);
    expect(onInput).toHaveBeenCalledTimes(keys.length);
    expect(vi.getTimerCount()).toBe(0);
  });

  test("is deaf while disabled, without the focus, or when onKey consumes", async () => {
    const deafness = [
      { isDisabled: true, autoFocus: true },
      {},
      { autoFocus: true, onKey: () => true },
    ];
    for (const deaf of deafness) {
      const heard = vi.fn();
      const handler = name === "Button" ? { onPress: heard } : { onChange: heard };
      const app = render(make(name, { ...props, ...handler, ...deaf }));
      const before = app.lastFrame();
      await app.press(...KEYS);
      if ("isDisabled" in deaf) for (const y of [0, 1]) await app.click(y, 1);
      expect(heard).not.toHaveBeenCalled();
      expect(app.lastFrame()).toBe(before);
    }
  });

  test("is focused by its id, and says when the focus comes and goes", async () => {
    const events: string[] = [];
    function App() {
      const { focus, blur } = useFocusManager();
      useInput((_input, key) => (key.escape ? blur() : focus("it")));
      const [onFocus, onBlur] = ["focus", "blur"].map((event) => () => events.push(event));
      return make(name, { ...props, id: "it", onFocus, onBlur });
    }
    await render(<App />).press("f1", "escape");
    expect(events).toEqual(["focus", "blur"]);
  });
});

test.each<[Name, Props, string]>([
  ["List", {}, "undefined for its items prop: expected an array"],
  ["List", { items: "abc" }, '"abc" for its items prop'],
  ["List", { items: [], value: "a" }, '"a" for its value prop: expected the index of an item'],
  ["List", { items: [], itemHeight: 0 }, "0 for its itemHeight prop"],
  ["Table", { items: [], columns: [{ title: "A" }] }, "this array for its columns prop"],
  ["Table", { items: [], sort: { key: "a" } }, "this object for its sort prop"],
  ["Tree", { items: [{ name: "a" }] }, "this object for its items prop"],
  ["TextInput", { value: 5 }, "5 for its value prop: expected a string"],
  ["TextInput", { onChange: "x" }, '"x" for its onChange prop: expected a function'],
  ["TextArea", { rows: 1.5 }, "1.5 for its rows prop"],
  ["Select", { options: [{ label: "a" }] }, "this array for its options prop"],
  ["RadioGroup", {}, "undefined for its options prop"],
  ["Tabs", { tabs: [null] }, "this array for its tabs prop"],
  ["Checkbox", { value: "yes" }, '"yes" for its value prop'],
  ["Button", { onPress: true }, "true for its onPress prop"],
  ["Dialog", { onClose: 1 }, "1 for its onClose prop"],
  ["ProgressBar", { value: "50%" }, '"50%" for its value prop'],
  ["Spinner", { type: "moon" }, '"moon" for its type prop'],
  ["Sparkline", { data: 5 }, "5 for its data prop"],
  ["KeyHints", { hints: ["q"] }, "this array for its hints prop"],
  ["ThemeProvider", { theme: { symbols: { tick: "" } } }, "this object for its theme prop"],
  ["ThemeProvider", { theme: { accent: "pink" } }, '"pink" for its theme.accent prop'],
  ["List", { items: [], height: -1 }, "-1 for its height prop"],
  ["ProgressBar", { value: 1, color: "pink" }, '"pink" for its color prop'],
])("%s refuses %j", (name, props, message) => {
  expect(() => renderToString(make(name, props))).toThrow(`<${name}> cannot take ${message}`);
});

test("themes nest, and the selection follows the accent", () => {
  const { ThemeProvider, Button, Checkbox } = widgets;
  const app = render(
    <ThemeProvider theme={{ accent: "magenta", symbols: { checked: "yes" } }}>
      <ThemeProvider theme={{ accent: undefined, symbols: { unchecked: "no" } }}>
        <Button label="OK" autoFocus />
        <Checkbox value />
        <Checkbox />
      </ThemeProvider>
    </ThemeProvider>,
  );
  expect(rowsOf(app)).toEqual(["[ OK ]", "yes", "no"]);
  expect(app.cell(0, 0)).toMatchObject({ color: "magenta", inverse: true });
});
