// Drives published components through ink-testing-library, on whatever "ink" resolves to, and
// prints as JSON the frames and callbacks of each. `Table` and `Markdown` are CommonJS.
import { createRequire } from "node:module";
import { setImmediate as nextTurn } from "node:timers/promises";
import * as ui from "@inkjs/ui";
import { Box, Text, useInput } from "ink";
import BigText from "ink-big-text";
import { Form } from "ink-form";
import Gradient from "ink-gradient";
import Link from "ink-link";
import { ScrollView } from "ink-scroll-view";
import SelectInput from "ink-select-input";
import Spinner from "ink-spinner";
import { Task, TaskList } from "ink-task-list";
import { render } from "ink-testing-library";
import TextInput from "ink-text-input";
import { createElement as h, useRef, useState } from "react";

const [UP, DOWN, LEFT, BACKSPACE] = ["\x1b[A", "\x1b[B", "\x1b[D", "\x7f"];
const options = ["red", "green", "blue"].map((value) => ({ label: value, value }));
const still = { interval: 1e6, frames: ["*"] };
const column = (...children) => h(Box, { flexDirection: "column" }, ...children);

function Typed({ onSubmit }) {
  const [value, onChange] = useState("");
  return h(TextInput, { value, onChange, onSubmit, placeholder: "Name" });
}

function Scrolled() {
  const ref = useRef(null);
  useInput((_, key) => ref.current.scrollBy(key.downArrow ? 2 : -1));
  const rows = Array.from({ length: 12 }, (_, key) => h(Text, { key }, `row ${key}`));
  return h(Box, { height: 6, borderStyle: "single" }, h(ScrollView, { ref }, rows));
}

const fields = [
  { type: "string", name: "name", label: "Name" },
  { type: "boolean", name: "isOn", label: "On", initialValue: true },
];

/** Each makes its element, given a callback to record, and lists the keys to send. */
const SCENARIOS = {
  "@inkjs/ui displays": () => [
    column(
      h(ui.Alert, { variant: "warning", title: "Mind" }, "The gap"),
      h(ui.Badge, { color: "green" }, "pass"),
      h(ui.StatusMessage, { variant: "error" }, "Failed"),
      h(Box, { width: 30 }, h(ui.ProgressBar, { value: 40 })),
      h(ui.OrderedList, null, h(ui.OrderedList.Item, null, h(Text, null, "one"))),
      h(ui.UnorderedList, null, h(ui.UnorderedList.Item, null, h(Text, null, "one"))),
    ),
  ],
  "@inkjs/ui Select": (onChange) => [h(ui.Select, { options, onChange }), DOWN, DOWN, UP, "\r"],
  "@inkjs/ui MultiSelect": (onSubmit) => [
    h(ui.MultiSelect, { options, onSubmit }),
    " ",
    DOWN,
    " ",
    "\r",
  ],
  "@inkjs/ui TextInput": (onSubmit) => [
    h(ui.TextInput, { suggestions: ["hello"], onSubmit }),
    "h",
    "e",
    "\r",
  ],
  "@inkjs/ui PasswordInput": (onSubmit) => [
    h(ui.PasswordInput, { onSubmit }),
    "abc",
    BACKSPACE,
    "\r",
  ],
  "@inkjs/ui EmailInput": (onSubmit) => [h(ui.EmailInput, { onSubmit }), "a", "@", "g", "\r"],
  "@inkjs/ui ConfirmInput": (onConfirm) => [h(ui.ConfirmInput, { onConfirm, onCancel() {} }), "y"],
  "ink-text-input": (onSubmit) => [h(Typed, { onSubmit }), "héllo", LEFT, BACKSPACE, "X", "\r"],
  "ink-select-input": (onSelect) => [
    h(SelectInput, { items: options, onSelect }),
    DOWN,
    "j",
    "k",
    "\r",
  ],
  "ink-link": () => [h(Link, { url: "https://example.com" }, h(Text, { color: "cyan" }, "site"))],
  "ink-gradient": () => [h(Gradient, { name: "rainbow" }, h(Text, null, "many\ncolours"))],
  "ink-big-text": () => [h(Gradient, { name: "mind" }, h(BigText, { text: "Hi" }))],
  "ink-task-list": () => [
    h(
      TaskList,
      null,
      h(Task, { label: "Build", state: "success", status: "2 s" }),
      h(Task, { label: "Test", state: "loading", spinner: still, output: "running" }),
    ),
  ],
  "ink-scroll-view": () => [h(Scrolled), DOWN, DOWN, UP],
  "ink-form": (onChange) => [
    h(Form, { form: { title: "Form", sections: [{ title: "One", fields }] }, onChange }),
    ...[DOWN, "\r", "A", "b", "\r", DOWN],
  ],
};

if (process.argv[2] === "--commonjs") {
  const require = createRequire(import.meta.url);
  const [Table, Markdown] = ["ink-table", "ink-markdown"].map((name) => require(name).default);
  SCENARIOS["ink-table"] = () => [h(Table, { data: [{ name: "Ada", age: 36 }] })];
  SCENARIOS["ink-markdown"] = () => [h(Markdown, null, "# Title\n\nSome **bold** text")];
}

/** React gives each round of effects a turn of its own. */
async function settle() {
  for (let turn = 0; turn < 30; turn++) await nextTurn();
}

const results = {};
for (const [name, make] of Object.entries(SCENARIOS)) {
  const result = { frames: [], calls: [] };
  const [element, ...keys] = make((value) => result.calls.push(value));
  const app = render(element);
  for (const key of [null, ...keys]) {
    if (key !== null) app.stdin.write(key);
    await settle();
    result.frames.push(app.lastFrame());
  }
  app.unmount();
  results[name] = result;
}

const spinner = render(h(Text, { color: "green" }, h(Spinner)));
while (new Set(spinner.frames).size < 3) await nextTurn();
results["ink-spinner"] = { frames: [...new Set(spinner.frames)].slice(0, 3), calls: [] };
spinner.unmount();
console.log(JSON.stringify(results));
