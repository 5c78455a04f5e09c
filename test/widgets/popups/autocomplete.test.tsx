import { createRef, useState } from "react";
import { Box, Column, Spacer } from "react-curses";
import { render } from "react-curses/testing";
import { Autocomplete, Dialog, type EditorHandle, TextArea } from "react-curses/widgets";
import { expect, test, vi } from "vitest";
import { highlighted, numbered, rowsOf } from "../support.js";

const FRUIT = ["apple", "apricot", "banana", "grape"];

test("on its own it completes the whole of a field, by fuzzy search", async () => {
  const [onSelect, onSubmit] = [vi.fn(), vi.fn()];
  const app = render(<Autocomplete autoFocus options={FRUIT} {...{ onSelect, onSubmit }} />);
  await app.type("apr");
  expect(rowsOf(app)).toEqual(["apr", "╭─────────╮", "│ apricot │", "╰─────────╯"]);
  expect([4, 5].map((x) => app.cell(2, x).bold)).toEqual([true, false]);
  await app.press("backspace", "down", "enter");
  expect([rowsOf(app), onSelect.mock.calls]).toEqual([["apricot"], [["apricot"]]]);
  await app.press("enter", "ctrl+u", "down", "up");
  expect([onSubmit.mock.calls, highlighted(app)]).toEqual([[["apricot"]], ["grape"]]);
  await app.click("banana");
  await app.type("!");
  expect(rowsOf(app)).toEqual(["banana!"]);
});

const COMMANDS = [
  { label: "/help", value: "/help", hint: "Keys" },
  { label: "/clear", value: "/clear", hint: "Start again" },
];

function mountPrompt(rows = 8) {
  const sent: string[] = [];
  const ref = createRef<EditorHandle>();
  function Prompt() {
    const [text, setText] = useState("");
    const send = (message: string) => {
      sent.push(message);
      setText("");
    };
    return (
      <Column flexGrow={1} onKey={(_input, key) => key.upArrow && setText(sent.at(-1) ?? "")}>
        <Spacer />
        <Autocomplete trigger="/" isAtStart options={COMMANDS}>
          <TextArea
            {...{ ref, value: text, onSubmit: send }}
            onChange={(next) => queueMicrotask(() => setText(next))}
            autoFocus
            marginLeft={4}
            maxRows={3}
            submitKeys={["enter"]}
          />
        </Autocomplete>
      </Column>
    );
  }
  return { app: render(<Prompt />, { rows, columns: 30 }), sent, ref };
}

test("at the foot of the screen it opens upwards, in line with the word", async () => {
  const { app, sent, ref } = mountPrompt(5);
  await app.type("/");
  expect(rowsOf(app)).toEqual([
    "  ╭─────────────────────╮",
    "  │ /help   Keys        │",
    "  │ /clear  Start again │",
    "  ╰─────────────────────╯",
    "    /",
  ]);
  await app.press("c", "tab");
  expect([ref.current?.value, app.lastFrame().trim()]).toEqual(["/clear ", "/clear"]);
  app.stdin.write("\r/h\rme\r/help\ra /h\r");
  await app.settle();
  expect(sent).toEqual(["/clear ", "/help me", "/help", "a /h"]);
});

test("Esc shuts it until the next edit, and a recalled line does not open it", async () => {
  const { app, sent } = mountPrompt();
  await app.press("/", "h", "escape", "left", "right");
  expect(app.lastFrame().trim()).toBe("/h");
  await app.press("enter", "up");
  expect([sent, app.lastFrame().trim()]).toEqual([["/h"], "/h"]);
  await app.press("e");
  expect(app.lastFrame()).toContain("/help");
  await app.press("home");
  expect(app.lastFrame().trim()).toBe("/he");
});

test.each([3, 2])("on %d rows it never covers the text", async (rows) => {
  const { app } = mountPrompt(rows);
  await app.press("/", "down");
  expect([rowsOf(app).at(-1), highlighted(app)]).toEqual(["    /", ["/clear  Start again"]]);
});

test("it completes a word in the middle of a text, and adds the trigger", async () => {
  const app = render(
    <Autocomplete trigger="@" options={["ada", "grace"]}>
      <TextArea autoFocus defaultValue={"hi\nask @gxx now"} />
    </Autocomplete>,
  );
  await app.press(...Array(6).fill("left"), "r");
  expect(app.find("grace")).toEqual({ y: 3, x: 4 });
  await app.press("enter", "!");
  expect(rowsOf(app)).toEqual(["hi", "ask @grace !now"]);
});

test("options may arrive later, and the cursor keeps to its own", async () => {
  const onQueryChange = vi.fn();
  const field = (options: string[]) => (
    <Autocomplete autoFocus filter={false} {...{ options, onQueryChange }} />
  );
  const app = render(field([]));
  await app.type("xy");
  app.rerender(field(["one", "two"]));
  await app.press("down");
  app.rerender(field([...numbered(20), "two", "one"]));
  expect(highlighted(app)).toEqual(["two"]);
  await app.press("tab");
  expect([rowsOf(app), onQueryChange.mock.calls.flat()]).toEqual([["two"], ["x", "xy", null]]);
});

test("in a dialog, Esc shuts the popup first, and so does losing the focus", async () => {
  const onClose = vi.fn();
  const app = render(
    <Dialog onClose={onClose}>
      <Autocomplete options={FRUIT} />
      <Box focusable />
    </Dialog>,
  );
  await app.press("b");
  expect(app.lastFrame()).toContain("banana");
  await app.press("escape", "a", "shift+tab");
  expect([app.find("banana"), onClose.mock.calls.length]).toEqual([null, 0]);
});
