import { Box, Text } from "react-curses";
import { render } from "react-curses/testing";
import { TextArea, type TextAreaProps } from "react-curses/widgets";
import { expect, test, vi } from "vitest";
import { highlighted, numbered, rowsOf } from "./support.js";

const area = (props: TextAreaProps = {}, columns = 10) =>
  render(<TextArea autoFocus {...props} />, { rows: 6, columns });

test("it wraps between words, and within one that is too long", async () => {
  const app = area();
  await app.type("one two three\nabcdefghijk");
  expect(rowsOf(app)).toEqual(["one two", "three", "abcdefghi", "jk"]);
  expect(app.cursor()).toEqual({ y: 3, x: 2 });
});

test("wide text, tabs and CRLF keep the cursor in its place", async () => {
  const app = area({ defaultValue: "日本語の文章\r\n\tx" });
  expect(rowsOf(app)).toEqual(["日本語の", "文章", "    x"]);
  expect(app.cursor()).toEqual({ y: 2, x: 5 });
  await app.press("home", "backspace");
  expect(rowsOf(app)).toEqual(["日本語の", "文章    x"]);
});

test("Up and Down keep their column through a short row", async () => {
  const app = area({ defaultValue: "abcdef\nx\nabcd" });
  await app.press("up");
  expect(app.cursor()).toEqual({ y: 1, x: 1 });
  await app.press("up");
  expect(app.cursor()).toEqual({ y: 0, x: 4 });
  await app.press("up");
  expect(app.cursor()).toEqual({ y: 0, x: 0 });
});

test("it scrolls to the caret, and by the wheel", async () => {
  const app = area({ defaultValue: numbered(9).join("\n"), rows: 2 });
  expect(rowsOf(app)).toEqual(["item 7   │", "item 8   █"]);
  await app.wheel(0, 0, "up");
  expect([rowsOf(app)[0], app.cursor()]).toEqual([expect.stringMatching("item 5"), null]);
  await app.type("!");
  expect(rowsOf(app)[1]).toMatch("item 8!");
  await app.press("pageup", "ctrl+home");
  expect(rowsOf(app)).toEqual(["item 0   █", "item 1   │"]);
});

test("without the focus it shows the start of its text", () => {
  const app = area({ defaultValue: numbered(9).join("\n"), rows: 2, autoFocus: false });
  expect(rowsOf(app)).toEqual(["item 0   █", "item 1   │"]);
});

test("it has its rows, or grows, and wraps again on a resize", async () => {
  const app = render(
    <>
      <TextArea rows={2} placeholder="Notes" />
      <Box flexGrow={1}>
        <TextArea flexGrow={1} defaultValue="one two" />
      </Box>
      <Text>foot</Text>
    </>,
    { rows: 7, columns: 20 },
  );
  await app.resize(7, 8);
  expect(rowsOf(app)).toEqual([
    "Notes",
    "",
    "┌──────┐",
    "│one   │",
    "│two   │",
    "└──────┘",
    "foot",
  ]);
});

test("Shift and the mouse select across rows", async () => {
  const app = area({ defaultValue: "one\ntwo\nthree" });
  await app.press("shift+up", "shift+left");
  expect(highlighted(app)).toEqual(["o", "three"]);
  await app.drag("ne", "wo");
  expect(highlighted(app)).toEqual(["ne", "t"]);
  await app.press("ctrl+w", "ctrl+end", "ctrl+y");
  expect(rowsOf(app)).toEqual(["owo", "threene", "t"]);
});

test("undo goes a word at a time, and redo comes back", async () => {
  const app = area({}, 30);
  await app.type("one two");
  await app.paste(" pasted text");
  const after = async (key: string) => {
    await app.press(key);
    return app.lastFrame();
  };
  expect(await after("ctrl+z")).toBe("one two");
  expect(await after("ctrl+z")).toBe("one");
  expect(await after("ctrl+z")).toBe("");
  expect(await after("ctrl+z")).toBe("");
  expect(await after("ctrl+y")).toBe("one");
  expect(await after("ctrl+shift+z")).toBe("one two");
  expect(await after("!")).toBe("one two!");
  expect(await after("alt+z")).toBe("one two!");
});

test("Enter is a line break, and Alt+Enter submits", async () => {
  const onSubmit = vi.fn();
  await area({ onSubmit }).press("a", "enter", "b", "alt+enter");
  expect(onSubmit.mock.calls).toEqual([["a\nb"]]);
});

test.each([
  ["lines", "a line\n"],
  ["one line", "abcdefg"],
])("a paste of a megabyte of %s is one change, and is undone at once", async (_, piece) => {
  const [onChange, onSubmit] = [vi.fn(), vi.fn()];
  const app = area({ onChange, onSubmit }, 40);
  await app.paste(piece.repeat(150_000));
  expect(onChange.mock.calls.map(([text]) => text.length)).toEqual([1_050_000]);
  await app.type("END");
  expect(app.lastFrame()).toContain("END");
  await app.press("ctrl+z", "ctrl+z");
  expect(app.lastFrame()).toBe("");
  expect(onSubmit).not.toHaveBeenCalled();
});
