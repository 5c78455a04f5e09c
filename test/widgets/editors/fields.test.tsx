import { createRef, Suspense, startTransition, use, useState } from "react";
import { Column, Pad, Text, useInput } from "react-curses";
import { render, type TestOptions } from "react-curses/testing";
import {
  type EditorHandle,
  TextArea,
  type TextAreaProps,
  TextInput,
  type TextInputProps,
  ThemeProvider,
} from "react-curses/widgets";
import { describe, expect, test, vi } from "vitest";
import { highlighted, numbered, rowsOf } from "../support.js";

function mount(Editor, props: TextAreaProps | TextInputProps, options: TestOptions = {}) {
  const ref = createRef<EditorHandle>();
  const passed: string[] = [];
  function App() {
    useInput((_input, key) => void passed.push(key.name));
    return (
      <ThemeProvider theme={{ accent: "red" }}>
        <Editor ref={ref} autoFocus {...props} />
        <Text>end</Text>
      </ThemeProvider>
    );
  }
  const app = render(<App />, { rows: 8, columns: 6, ...options });
  return { app, passed, editor: ref.current as EditorHandle };
}

describe.each([
  ["TextInput", TextInput],
  ["TextArea", TextArea],
])("%s", (name, Editor) => {
  test("refuses props of the wrong kind", () => {
    expect(() => mount(Editor, { maxLength: -1 })).toThrow(`<${name}> cannot take -1`);
  });

  test("lights its selection only while it has the focus", async () => {
    const { app, editor } = mount(Editor, { defaultValue: "abcd", autoFocus: false });
    editor.setSelection(1.9, 3.9);
    await app.settle();
    expect([highlighted(app), app.cursor()]).toEqual([[], null]);
    editor.focus();
    await app.settle();
    expect([highlighted(app), rowsOf(app)[0]]).toEqual([["bc"], "abcd"]);
  });

  test("selects with the left button alone, and extends with Shift", async () => {
    const { app, editor } = mount(Editor, { defaultValue: "abcde" });
    await app.click(0, 1);
    await app.click(0, 3, { shift: true });
    await app.drag({ y: 0, x: 0 }, { y: 0, x: 4 }, { button: "right" });
    expect(editor.selection).toEqual({ start: 1, end: 3 });
  });

  test("reports a move of either end of the selection, and no change of the text", async () => {
    const [onSelectionChange, onChange] = [vi.fn(), vi.fn()];
    const { app } = mount(Editor, { value: "ab", onSelectionChange, onChange });
    await app.press("shift+left", "left", "shift+right", "f5");
    const reports = onSelectionChange.mock.calls.map(([{ start, end }]) => `${start}-${end}`);
    expect([reports, onChange.mock.calls]).toEqual([["1-2", "1-1", "1-2"], []]);
  });

  test("takes no paste without the focus", async () => {
    const { app, editor } = mount(Editor, { autoFocus: false });
    await app.paste("a");
    expect(editor.value).toBe("");
  });

  test("keeps a paste from the elements around it", async () => {
    const onPaste = vi.fn();
    const app = render(
      <Column onPaste={onPaste}>
        <Editor autoFocus />
      </Column>,
    );
    await app.paste("a");
    expect([app.lastFrame(), onPaste.mock.calls]).toEqual(["a", []]);
  });

  test("takes null for an empty value, and prefers a value to a default", () => {
    expect(mount(Editor, { value: null as never, defaultValue: "a" }).editor.value).toBe("");
    expect(mount(Editor, { value: "b", defaultValue: "a" }).editor.value).toBe("b");
  });

  test("has no step to undo at first", async () => {
    const { app, editor, passed } = mount(Editor, { defaultValue: "b" });
    await app.press("ctrl+_");
    expect([editor.value, passed.length]).toEqual(["b", 1]);
  });

  test("has one handle, which checks its arguments and outlasts the widget", () => {
    const handles = new Set<EditorHandle>();
    const field = () => <Editor ref={(handle) => void (handle && handles.add(handle))} />;
    const app = render(field());
    app.rerender(field());
    const [editor, ...others] = handles;
    expect(others).toEqual([]);
    expect(() => editor.setSelection(0, Number.NaN)).toThrow("one or two indexes");
    expect(() => editor.setSelection("0" as never)).toThrow("one or two indexes");
    expect(() => editor.insert(1 as never)).toThrow("insert takes a string");
    app.rerender(null);
    expect(editor.bounds()).toEqual({ y: 0, x: 0, height: 0, width: 0 });
  });

  test("scrolls a pad back to itself only for a key that does something", async () => {
    const app = render(
      <Pad height={2}>
        <Editor autoFocus defaultValue="ab" height={1} />
        <Text>{numbered(9).join("\n")}</Text>
      </Pad>,
    );
    await app.wheel(1, 0);
    await app.press("f5");
    expect(app.find("ab")).toBeNull();
    await app.press("left");
    expect(app.find("ab")).toEqual({ y: 0, x: 0 });
  });
});

describe("TextInput", () => {
  test.each([
    ["abcdefghij", "end", "fghij", 5],
    ["abcdefghij", "left left left left", "fghij", 1],
    ["abcdefghij", "left left left left left", "efghij", 1],
    ["abcdefghij", "home right right right right right", "abcdef", 5],
    ["abcdefghij", "home right right right right right right", "bcdefg", 5],
    ["abcdefghij", "backspace backspace", "defgh", 5],
    ["abcde日f", "home right right right right right", "bcde日", 4],
  ])("shows of %s, after %s, %s", async (defaultValue, keys, shown, x) => {
    const { app } = mount(TextInput, { defaultValue });
    await app.press(...keys.split(" "));
    expect([rowsOf(app)[0], app.cursor()]).toEqual([shown, { y: 0, x }]);
  });

  test("shows the start of its text without the focus", () => {
    const { app } = mount(TextInput, { defaultValue: "abcdefghij", autoFocus: false });
    expect(rowsOf(app)[0]).toBe("abcdef");
  });

  test.each([
    [true, "", { color: "red", dim: false }],
    [true, "ab", { color: "red", dim: false }],
    [false, "ab", { dim: true }],
  ])("with autoFocus %s and %j, rules the rest of its row", (autoFocus, defaultValue, look) => {
    const { app } = mount(TextInput, { autoFocus, defaultValue, placeholder: "hint" });
    expect(rowsOf(app)[0]).toBe(defaultValue || "hint");
    expect(app.cell(0, 5)).toMatchObject({ text: " ", underline: true, ...look });
  });

  test("selects what is out of view by a drag past its left edge", async () => {
    const props = { defaultValue: "abcdefghij", marginLeft: 3 };
    const { app, editor } = mount(TextInput, props, { columns: 9 });
    await app.drag({ y: 0, x: 5 }, { y: 0, x: 1 });
    expect(editor.selection).toEqual({ start: 3, end: 7 });
  });

  test("uses up Enter whatever onSubmit returns, and leaves it without one", async () => {
    const fields = [mount(TextInput, { onSubmit: () => false }), mount(TextInput, {})];
    for (const { app } of fields) await app.press("enter");
    expect(fields.map(({ passed }) => passed)).toEqual([[], ["enter"]]);
  });

  test("goes on from an edit that a suspended parent has not answered", async () => {
    const never = new Promise(() => {});
    const onChange = vi.fn();
    function Slow() {
      const [value, setValue] = useState("");
      if (value !== "") use(never);
      onChange.mockImplementation((next) => startTransition(() => setValue(next)));
      return <TextInput autoFocus {...{ value, onChange }} />;
    }
    const app = render(
      <Suspense>
        <Slow />
      </Suspense>,
    );
    await app.type("ab");
    await app.waitFor(() => onChange.mock.calls.length === 2);
    expect(onChange.mock.calls.flat()).toEqual(["a", "ab"]);
  });
});

describe("TextArea", () => {
  const lines = (count: number) => Array.from({ length: count }, (_, row) => row).join("\n");

  test.each([
    [{}, 1, 5],
    [{}, 7, 5],
    [{ rows: 2 }, 7, 2],
    [{ minRows: 2 }, 1, 2],
    [{ minRows: 2 }, 6, 6],
    [{ maxRows: 3 }, 1, 1],
    [{ maxRows: 3 }, 7, 3],
  ])("with %j and %d lines, is %d rows high", (props, count, height) => {
    const { app } = mount(TextArea, { ...props, defaultValue: lines(count) });
    expect(app.find("end")?.y).toBe(height);
    expect(app.lastFrame().includes("█")).toBe(count > height);
  });

  test.each([
    ["ctrl+p", 6],
    ["up up ctrl+n", 6],
    ["pageup", 2],
    ["ctrl+home pagedown", 6],
    ["up down", 8],
  ])("after %s, has the caret at %d", async (keys, caret) => {
    const { app, editor, passed } = mount(TextArea, { rows: 3, defaultValue: `${lines(4)}\n` });
    await app.press(...keys.split(" "));
    expect([editor.selection.end, passed]).toEqual([caret, []]);
  });

  test("takes a new column after a move or an edit", async () => {
    const { app } = mount(TextArea, { defaultValue: "abcd\nxy\nabcd" });
    await app.press("up", "left", "up");
    expect(app.cursor()).toEqual({ y: 0, x: 1 });
    await app.press("end", "down", "delete", "up");
    expect(app.cursor()).toEqual({ y: 0, x: 2 });
  });

  test("uses up Shift-Up on the first row only while it selects", async () => {
    const { app, editor, passed } = mount(TextArea, { defaultValue: "ab" });
    await app.press("shift+up");
    expect([editor.selection, passed]).toEqual([{ start: 0, end: 2 }, []]);
    await app.press("shift+up");
    expect(passed).toEqual(["up"]);
  });

  test.each([
    ["a ctrl+z ctrl+z", ""],
    ["a ctrl+z ctrl+shift+z", "a"],
    ["a ctrl+u b ctrl+z ctrl+y", "b"],
    ["a ctrl+u b ctrl+y", "ba"],
  ])("after %s, holds %j", async (keys, value) => {
    const { app, editor, passed } = mount(TextArea, {});
    await app.press(...keys.split(" "));
    expect([editor.value, passed]).toEqual([value, []]);
  });

  test("counts a click from the top of its view, and hides a caret that is not in it", async () => {
    const { app, editor } = mount(TextArea, { rows: 3, defaultValue: lines(9), marginLeft: 1 });
    await app.click(0, 1);
    expect([editor.selection.end, app.cursor()]).toEqual([12, { y: 0, x: 1 }]);
    await app.wheel(0, 1, "up");
    expect([app.cursor(), editor.caretBounds()]).toEqual([
      null,
      { y: 2, x: 1, height: 1, width: 1 },
    ]);
    await app.press("ctrl+home", "down", "down");
    await app.wheel(0, 1, "down");
    expect([app.cursor(), editor.caretBounds().y]).toEqual([null, 0]);
  });

  test("shows its placeholder, muted, until there is text", async () => {
    const { app } = mount(TextArea, { placeholder: "hint" });
    expect(app.cell(0, 0)).toMatchObject({ text: "h", dim: true });
    await app.type("a");
    expect(rowsOf(app)[0]).toBe("a");
  });
});
