import type { ReactNode } from "react";
import { Row, Text, useKeys } from "react-curses";
import { cleanup, render } from "react-curses/testing";
import {
  Autocomplete,
  Button,
  Checkbox,
  CommandPalette,
  Dialog,
  Feed,
  KeyHints,
  List,
  Menu,
  Popup,
  ProgressBar,
  RadioGroup,
  Select,
  Sparkline,
  Spinner,
  SplitPane,
  Table,
  Tabs,
  TextArea,
  TextInput,
  Tree,
  useToast,
} from "react-curses/widgets";
import { afterEach, expect, test, vi } from "vitest";
import { numbered } from "../reconciler/inline/mount.js";

afterEach(() => {
  cleanup();
  vi.useRealTimers();
});

const listen = (node: ReactNode) => render(node, { screenReader: true, rows: 8 });
const N = { "aria-label": "N", autoFocus: true };
const AB = ["a", "b"];
const TREE = [{ label: "src", value: "s", children: [{ label: "a", value: "a" }] }];

function Commands() {
  const toast = useToast();
  useKeys([
    { keys: "s", title: "Save", run: () => toast("Saved", { type: "success" }) },
    { keys: "e", title: "Fail", run: () => toast("Bad", { type: "error" }) },
  ]);
  return <CommandPalette keys="ctrl+p" />;
}

/** A widget, what it says at first, and what each key says. Lines are parted by " | ". */
const CASES: Record<string, [ReactNode, string, ...[key: string, said: string][]]> = {
  Button: [<Button key="" label="Go" isDisabled />, "button: (disabled) Go"],
  Checkbox: [
    <Checkbox key="" autoFocus label="A" aria-state={{ required: true }} />,
    "checkbox: (unchecked, required) A",
    ["space", "checkbox: (checked, required) A"],
  ],
  RadioGroup: [
    <RadioGroup key="" {...N} options={AB} defaultValue="a" />,
    "radiogroup: N | radio: (checked) a | radio: b | radiogroup: N, radio: (checked) a, 1 of 2",
    ["down", "radio: (checked) b, 2 of 2"],
  ],
  Select: [
    <Select key="" {...N} options={AB} defaultValue="a" />,
    "listbox: N | option: (selected) a | option: b | listbox: N, option: (selected) a, 1 of 2",
    ["down", "option: b, 2 of 2"],
    ["space", "option: (selected) b, 2 of 2"],
  ],
  List: [
    <List key="" autoFocus multiple items={numbered(1000)} height={1} />,
    "listbox: (multiselectable) | listbox: (multiselectable) option: line 0, 1 of 1000",
    ["down", "option: line 1, 2 of 1000"],
    ["space", "option: (selected) line 1, 2 of 1000"],
  ],
  "an empty List": [
    <List key="" {...N} items={[]} emptyText="None" />,
    "listbox: N | None | listbox: N",
  ],
  Table: [
    <Table
      key=""
      {...N}
      items={[
        { a: 2, b: "x" },
        { a: 1, b: "y" },
      ]}
    />,
    "table: N | Columns a, b | row: (selected) a: 2, b: x | row: a: 1, b: y | table: N, row: (selected) a: 2, b: x, 1 of 2",
    ["!", "Columns a (ascending), b | row: (selected) a: 1, b: y, 1 of 2"],
  ],
  Tree: [
    <Tree key="" {...N} items={TREE} />,
    "tree: N | tree: N, treeitem: (selected, collapsed) src, level 1, 1 of 1",
    ["right", "treeitem: a | treeitem: (selected, expanded) src, level 1, 1 of 2"],
    ["down", "treeitem: (selected) a, level 2, 2 of 2"],
  ],
  Tabs: [
    <Tabs key="" {...N} tabs={AB}>
      {(tab) => `Panel ${tab}`}
    </Tabs>,
    "tablist: N | tab: (selected) a tab: b | Panel a | tablist: N, tab: (selected) a, 1 of 2",
    ["right", "Panel b | tab: (selected) b, 2 of 2"],
  ],
  TextInput: [
    <TextInput key="" {...N} placeholder="P" />,
    "textbox: N, placeholder P:",
    ["a", "a"],
    ["b", "b"],
    ["left", ""],
    ["backspace", "N: b"],
    ["shift+right", "textbox: N, selected b: b"],
  ],
  "a masked TextInput": [
    <TextInput key="" {...N} mask defaultValue="😀s" />,
    "textbox: (protected) N: **",
    ["x", "*"],
    ["shift+left", "textbox: (protected) N, selected *: ***"],
  ],
  "a TextInput after its label": [
    <Row key="">
      <Text>Age:</Text>
      <TextInput />
    </Row>,
    "Age: textbox:",
    ["tab", "textbox: Age:"],
  ],
  TextArea: [
    <TextArea key="" {...N} defaultValue={"one\ntwo"} />,
    "textbox: (multiline) N: one | textbox: (multiline) N: two",
    ["up", "N: one"],
    ["enter", "N:"],
  ],
  SplitPane: [
    <SplitPane key="" aria-label="N">
      <Text>a</Text>
      <Text>b</Text>
    </SplitPane>,
    "a | separator: N: 40 columns | b",
    ["tab", "separator: N: 40 columns"],
    ["right", "N: 41 columns"],
  ],
  Dialog: [
    <Dialog key="" title="Sure?">
      Really
      <Button label="Yes" />
    </Dialog>,
    "dialog: Sure? | Really | button: Yes",
  ],
  Popup: [
    <Popup key="" aria-label="Tip">
      Try it
    </Popup>,
    "group: Tip | Try it",
  ],
  Menu: [
    <Menu key="" aria-label="N" items={["a", { label: "More", items: ["c"] }]} />,
    "menu: N | menuitem: a | menuitem: (submenu) More | menuitem: a, 1 of 2",
    ["down", "menuitem: (submenu) More, 2 of 2"],
    ["right", "menu: More | menuitem: c, 1 of 1"],
    ["escape", "menuitem: (submenu) More, 2 of 2"],
  ],
  Autocomplete: [
    <Autocomplete key="" {...N} options={["ab", "ac"]} />,
    "combobox: N:",
    ["a", "listbox: option: ab | option: ac | option: ab, 1 of 2 | combobox: (expanded) N: a"],
    ["down", "option: ac, 2 of 2"],
    ["enter", "combobox: N: ac"],
  ],
  CommandPalette: [
    <Commands key="" />,
    "",
    [
      "ctrl+p",
      "dialog: Commands | combobox: | listbox: option: Save s | option: Fail e | option: Save s, 1 of 2 | combobox: placeholder Type a command:",
    ],
    ["z", "No match | z"],
  ],
  toasts: [
    <Commands key="" />,
    "",
    ["s", "status: (success) Saved"],
    ["s", "status: (success) Saved"],
    ["e", "alert: (error) Bad"],
    ["escape", ""],
  ],
  KeyHints: [<KeyHints key="" hints={{ q: "quit", "?": "help" }} />, "toolbar: q quit, ? help"],
  Sparkline: [
    <Sparkline key="" aria-label="Load" data={[1, 5, 2.222]} />,
    "img: Load: latest 2.22, from 1 to 5",
  ],
};

test.for(Object.entries(CASES))("%s says its role, label and state", async ([, steps]) => {
  const [node, first, ...keys] = steps;
  const app = listen(node);
  await app.settle();
  const heard = () =>
    app
      .spoken()
      .map((line) => line.trim())
      .join(" | ");
  expect(heard()).toBe(first);
  for (const [key, said] of keys) {
    await app.press(key);
    expect([key, heard()]).toEqual([key, said]);
  }
});

test("a spinner is said once and never turns", () => {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  const app = listen(<Spinner type="line" label="Loading" />);
  vi.advanceTimersByTime(400);
  expect(app.spoken()).toEqual(["status: (busy) Loading"]);
});

test("a progress bar is said at each tenth", () => {
  const bar = (value: number) => <ProgressBar label="Copy" value={value} aria-live="polite" />;
  const app = listen(bar(72));
  for (let value = 73; value <= 100; value++) app.rerender(bar(value));
  expect(app.spoken()).toEqual([72, 80, 90, 100].map((value) => `progressbar: Copy: ${value}%`));
});

test.for([Infinity, 60])(
  "a feed of %d items at most says each one of a burst, once",
  async (most) => {
    const all = numbered(160);
    const feed = (count: number) => (
      <Feed follow aria-label="Log" items={all.slice(0, count).slice(-most)} />
    );
    const app = listen(feed(0));
    for (const count of [2, 50, 51, 100, 110, 160]) {
      app.rerender(feed(count));
      await app.settle();
    }
    expect(app.spoken()).toEqual(["feed: Log", ...all]);
    await app.press("tab", "up", "up");
    expect(app.spoken()).toEqual(["feed: Log, line 152", "line 151", "line 150"]);
  },
);
