import { useState } from "react";
import { Text, useInput } from "react-curses";
import { render } from "react-curses/testing";
import { Button, Dialog, List, Select, TextInput } from "react-curses/widgets";
import { expect, test, vi } from "vitest";
import { highlighted, numbered, rowsOf } from "./support.js";

/** A button that opens a dialog, which holds another such button. */
function Opener({ level = 1, isOpenAtFirst = false }) {
  const [isOpen, setOpen] = useState(isOpenAtFirst);
  return (
    <>
      <Button label={`other ${level}`} />
      <Button label={`open ${level}`} onPress={() => setOpen(true)} autoFocus />
      <Dialog title={`level ${level}`} isOpen={isOpen} onClose={() => setOpen(false)}>
        <Opener level={level + 1} isOpenAtFirst={isOpenAtFirst && level < 2} />
      </Dialog>
    </>
  );
}

test("it is centred over the app, and as large as its content", () => {
  const app = render(
    <>
      <Text>{".".repeat(100)}</Text>
      <Dialog title="Quit?">Sure</Dialog>
    </>,
    { rows: 5, columns: 17 },
  );
  expect(rowsOf(app)).toEqual([
    ".................",
    "...╭─ Quit? ─╮...",
    "...│ Sure    │...",
    "...╰─────────╯...",
    ".................",
  ]);
});

test("text wraps to the screen, and a list fits a given height", () => {
  const app = render(
    <Dialog height={6}>
      <Text>one two three</Text>
      <List items={numbered(99)} />
    </Dialog>,
    { rows: 6, columns: 11 },
  );
  expect(rowsOf(app)).toEqual([
    "╭─────────╮",
    "│ one two │",
    "│ three   │",
    "│ item 0█ │",
    "│ item 1│ │",
    "╰─────────╯",
  ]);
});

test("a long text scrolls by key", async () => {
  const app = render(<Dialog>one two three four five</Dialog>, { rows: 4, columns: 11 });
  await app.press("end");
  expect(rowsOf(app)).toEqual(["╭─────────╮", "│ four   ││", "│ five   █│", "╰─────────╯"]);
});

test("on a short screen, what has the focus is scrolled into view", async () => {
  const app = render(
    <Dialog>
      <TextInput defaultValue="first" />
      <Text>{numbered(9).join("\n")}</Text>
      <Button label="OK" />
    </Dialog>,
    { rows: 5, columns: 20 },
  );
  expect(app.lastFrame()).toContain("first");
  await app.press("tab");
  expect(highlighted(app)).toEqual(["[ OK ]"]);
});

test("Esc closes one dialog at a time, gives the focus back, and only then reaches the app", async () => {
  const onInput = vi.fn();
  function App() {
    useInput((_input, key) => onInput(key.name));
    return <Opener />;
  }
  const app = render(<App />);
  await app.press("enter", "enter");
  expect(highlighted(app)).toEqual(["[ open 3 ]"]);
  await app.press("escape");
  expect(highlighted(app)).toEqual(["[ open 2 ]"]);
  await app.press("escape");
  expect(highlighted(app)).toEqual(["[ open 1 ]"]);
  expect(onInput).not.toHaveBeenCalled();
  await app.press("escape");
  expect(onInput.mock.calls).toEqual([["escape"]]);
});

test("of nested dialogs that open together, the inner one is in charge", async () => {
  const app = render(<Opener isOpenAtFirst />);
  expect(highlighted(app)).toEqual(["[ open 3 ]"]);
  await app.press("escape");
  expect(app.lastFrame()).toContain("level 1");
  expect(app.lastFrame()).not.toContain("level 2");
});

test("the dialog that opened last is on top, wherever it is in the tree", () => {
  const dialogs = (isOpen: boolean) => (
    <>
      <Dialog isOpen={isOpen}>later</Dialog>
      <Dialog>early</Dialog>
    </>
  );
  const app = render(dialogs(false));
  app.rerender(dialogs(true));
  expect(app.lastFrame()).toContain("later");
});

test("Tab and the mouse stay inside", async () => {
  const app = render(<Opener />);
  await app.press("enter", "tab", "tab");
  await app.click("other 1");
  expect(highlighted(app)).toEqual(["[ open 2 ]"]);
});

test.each([true, false])("closeOnClickOutside: %s", async (closes) => {
  const onClose = vi.fn();
  const app = render(
    <Dialog onClose={onClose} closeOnClickOutside={closes}>
      <Button label="OK" />
    </Dialog>,
  );
  await app.click("OK");
  await app.click(0, 0);
  expect(onClose).toHaveBeenCalledTimes(Number(closes));
});

test.each([true, false])("isModal: %s", async (isModal) => {
  const onInput = vi.fn();
  function App() {
    useInput(onInput);
    return <Dialog isModal={isModal}>Sure?</Dialog>;
  }
  await render(<App />).press("d");
  expect(onInput).toHaveBeenCalledTimes(Number(!isModal));
});

test.each([
  [9, 5, "No"],
  [9, 1, "Yes"],
  [1, 5, "Yes"],
])(
  "under %d lines, with room for %d options, PageUp leaves the pointer on %s",
  async (lines, room, answer) => {
    const onChange = vi.fn();
    const app = render(
      <Dialog>
        <Text>{numbered(lines).join("\n")}</Text>
        <Select
          options={["Yes", "No"]}
          defaultValue="No"
          visibleOptionCount={room}
          onChange={onChange}
          autoFocus
        />
      </Dialog>,
      { rows: 6, columns: 20 },
    );
    await app.press("pageup", "pageup", "pageup", "enter");
    expect(onChange.mock.calls).toEqual([[answer]]);
  },
);

test("PageUp in a short Select scrolls a tall dialog, and moving the pointer comes back", async () => {
  const app = render(
    <Dialog>
      <Text>{numbered(9).join("\n")}</Text>
      <Select options={["Yes", "No"]} autoFocus />
    </Dialog>,
    { rows: 6, columns: 20 },
  );
  await app.press("pageup", "pageup");
  expect(app.lastFrame()).toContain("item 0");
  await app.press("down");
  expect(app.lastFrame()).toContain("❯ No");
});
