import { useState } from "react";
import { Row, Text } from "react-curses";
import { render } from "react-curses/testing";
import { TextInput, type TextInputProps } from "react-curses/widgets";
import { expect, test, vi } from "vitest";
import { highlighted, rowsOf } from "./support.js";

function input(props: TextInputProps = {}, columns = 30) {
  const app = render(<TextInput autoFocus {...props} />, { rows: 2, columns });
  /** The row, and the column of the cursor. */
  const view = () => [app.lastFrame(), app.cursor()?.x];
  return { ...app, view };
}

test.each([
  ["left left backspace", "one two-thee", 10],
  ["home delete ctrl+d ctrl+f", "e two-three", 1],
  ["ctrl+a alt+f ctrl+right ctrl+b", "one two-three", 6],
  ["alt+b ctrl+left ctrl+k", "one", 4],
  ["ctrl+w", "one", 4],
  ["alt+backspace", "one two-", 8],
  ["home alt+d ctrl+e", " two-three", 10],
  ["alt+b ctrl+u end ctrl+y", "threeone two-", 13],
  ["ctrl+w ctrl+w ctrl+y ctrl+y", "one two-threeone two-three", 26],
  ["backspace ctrl+t", "one two-ther", 12],
  ["home right ctrl+t", "noe two-three", 2],
  ["shift+left shift+left X", "one two-thrX", 12],
  ["alt+a backspace ctrl+_ right", "one two-three", 13],
])("%s", async (keys, text, x) => {
  const app = input({ defaultValue: "one two-three" });
  await app.press(...keys.split(" "));
  expect(app.view()).toEqual([text, x]);
});

test("a cluster is one character, however it was typed", async () => {
  const app = input({ defaultValue: "👩‍👩‍👧🇬🇧🇫🇷" });
  app.stdin.write("e\u0301");
  await app.settle();
  expect(app.view()).toEqual(["👩‍👩‍👧🇬🇧🇫🇷e\u0301", 7]);
  await app.press("left", "left", "backspace");
  expect(app.view()).toEqual(["👩‍👩‍👧🇫🇷e\u0301", 2]);
});

test("a cluster that is typed in pieces stays whole in front of its like", async () => {
  const app = input({ defaultValue: "🇫🇷" });
  await app.press("home");
  await app.type("🇬🇧");
  expect(app.view()).toEqual(["🇬🇧🇫🇷", 2]);
});

test("it scrolls sideways, by whole characters", async () => {
  const app = input({}, 6);
  await app.type("abc日本語");
  expect(app.view()).toEqual(["本語", 4]);
  await app.press("left", "left");
  expect(app.view()).toEqual(["日本語", 2]);
  await app.press("home");
  expect(app.view()).toEqual(["abc日", 0]);
  await app.press("end", "backspace", "backspace");
  expect(app.view()).toEqual(["abc日", 5]);
});

test("in a row it takes what the label leaves", async () => {
  const app = render(
    <Row>
      <Text>Name: </Text>
      <TextInput defaultValue="Ada Lovelace" autoFocus />
      <Text>|</Text>
    </Row>,
    { columns: 12 },
  );
  expect([rowsOf(app), app.cursor()]).toEqual([["Name: lace |"], { y: 0, x: 10 }]);
});

test("the placeholder is muted, and is no part of the value", async () => {
  const onSubmit = vi.fn();
  const app = input({ placeholder: "Search", onSubmit });
  expect([...app.view(), app.cell(0, 0).dim]).toEqual(["Search", 0, true]);
  await app.type("\nx\n");
  expect(onSubmit.mock.calls).toEqual([[""], ["x"]]);
  expect(app.view()).toEqual(["x", 1]);
});

test("a mask hides the text, its widths and its words", async () => {
  const app = input({ mask: "*" });
  await app.type("秘密 word");
  expect(app.view()).toEqual(["*******", 7]);
  await app.press("alt+b");
  expect(app.view()).toEqual(["*******", 0]);
  expect(app.stdout.writes.join("")).not.toMatch(/秘|word/);
});

test("maxLength counts clusters", async () => {
  const app = input({ maxLength: 3, defaultValue: "e" });
  await app.press("home");
  await app.paste("👩‍👩‍👧bcd");
  await app.press("x", "end", "\u0301");
  expect(app.lastFrame()).toBe("👩‍👩‍👧be\u0301");
});

test("a parent can change, refuse and replace the text", async () => {
  function Shouting() {
    const [value, setValue] = useState("");
    const onChange = (next: string) => /\d/.test(next) || setValue(next.toUpperCase());
    return <TextInput value={value} onChange={onChange} onSubmit={() => setValue("")} autoFocus />;
  }
  const app = render(<Shouting />);
  app.stdin.write("ad\x1b[Db1c");
  await app.settle();
  expect([app.lastFrame(), app.cursor()?.x]).toEqual(["ABCD", 3]);
  await app.type("\nz");
  expect([app.lastFrame(), app.cursor()?.x]).toEqual(["Z", 1]);
});

test("a paste of a megabyte is one change, on one line, and no submit", async () => {
  const [onChange, onSubmit] = [vi.fn(), vi.fn()];
  const app = input({ onChange, onSubmit }, 10);
  await app.paste("日本語 ab\n".repeat(80_000));
  expect(onChange).toHaveBeenCalledOnce();
  expect(onChange.mock.calls[0][0] === "日本語 ab ".repeat(80_000).trimEnd()).toBe(true);
  expect(onSubmit).not.toHaveBeenCalled();
  expect(app.view()).toEqual(["日本語 ab", 9]);
});

test("controls in the text are spelt out, and the cursor allows for it", async () => {
  const app = input({ defaultValue: "a\x1b[2J\nb" });
  expect(app.view()).toEqual(["a^[[2J b", 8]);
});

test("the mouse places the caret and selects", async () => {
  const app = input({ defaultValue: "日本 two three", autoFocus: false });
  expect(app.cursor()).toBeNull();
  await app.click(0, 3);
  expect(app.cursor()).toEqual({ y: 0, x: 2 });
  await app.drag("two", "ree");
  expect(highlighted(app)).toEqual(["two th"]);
  await app.doubleClick("hree");
  await app.type("3");
  expect(app.lastFrame()).toBe("日本 two 3");
});
