import {
  createRef,
  StrictMode,
  Suspense,
  startTransition,
  use,
  useDeferredValue,
  useState,
} from "react";
import { Box, Text, useInput } from "react-curses";
import { render } from "react-curses/testing";
import {
  type EditorHandle,
  TextArea,
  type TextAreaProps,
  TextInput,
  type TextInputProps,
} from "react-curses/widgets";
import { describe, expect, test, vi } from "vitest";
import { highlighted, numbered, rowsOf } from "./support.js";

type Props = TextAreaProps & TextInputProps;

/** An editor in an app that notes the keys which reach it. */
function mount(Editor: typeof TextArea, props: Props = {}, size = { rows: 8, columns: 20 }) {
  const ref = createRef<EditorHandle>();
  const passed: string[] = [];
  function App() {
    useInput((_input, key) => void passed.push(key.name));
    return (
      <>
        <Editor ref={ref} autoFocus {...props} />
        <Text>foot</Text>
      </>
    );
  }
  const app = render(<App />, size);
  return { app, passed, editor: ref.current as EditorHandle };
}

describe.each([
  ["TextInput", TextInput],
  ["TextArea", TextArea],
])("%s", (_name, Editor) => {
  test("the ref selects and inserts, and each insert is one step to undo", async () => {
    const [onChange, onSelectionChange] = [vi.fn(), vi.fn()];
    const { app, editor } = mount(Editor, { defaultValue: "one two", onChange, onSelectionChange });
    editor.setSelection(0, 3);
    await app.settle();
    expect([highlighted(app), editor.selection]).toEqual([["one"], { start: 0, end: 3 }]);
    editor.insert("1");
    editor.insert("st");
    await app.press("ctrl+_", "right");
    expect(onChange.mock.calls.flat()).toEqual(["1 two", "1st two", "1 two"]);
    expect(onSelectionChange.mock.calls.map(([{ start, end }]) => `${start}-${end}`)).toEqual([
      "0-3",
      "3-3",
      "1-1",
      "2-2",
    ]);
  });

  test("a selection is kept to the text and to whole clusters, and nonsense is refused", () => {
    const { editor } = mount(Editor, { defaultValue: "a👩‍👩‍👧b" });
    editor.setSelection(Infinity, 3);
    expect(editor.selection).toEqual({ start: 1, end: 10 });
    editor.setSelection(-4);
    expect(editor.selection).toEqual({ start: 0, end: 0 });
    expect(() => editor.setSelection(Number.NaN)).toThrow("setSelection takes");
    expect(() => editor.insert(5 as never)).toThrow("insert takes a string");
  });

  test("the ref focuses, and knows the caret's cell through borders and scrolling", async () => {
    const ref = createRef<EditorHandle>();
    const app = render(
      <Box margin={1}>
        <Editor ref={ref} height={2} defaultValue={"日本 word ".repeat(9)} />
      </Box>,
      { columns: 16 },
    );
    ref.current?.focus();
    await app.press("left", "left");
    expect(app.cursor()).not.toBeNull();
    expect(ref.current?.caretBounds()).toEqual({ ...app.cursor(), height: 1, width: 1 });
    expect(ref.current?.bounds()).toEqual({ y: 2, x: 2, height: 2, width: 12 });
  });

  test("onPaste leaves, replaces or consumes a paste", async () => {
    const answers: Record<string, unknown> = { long: "[1]", secret: true, nothing: "" };
    const { app, editor, passed } = mount(Editor, { onPaste: (text) => answers[text] });
    for (const text of ["a", "long", "secret", "nothing"]) await app.paste(text);
    expect([editor.value, passed]).toEqual(["a[1]", []]);
  });

  test("a value that the program sets has the caret at its end, and is one step to undo", async () => {
    const ref = createRef<EditorHandle>();
    function Prompt() {
      const [value, setValue] = useState("");
      useInput((_input, { name }) => {
        setValue(name === "up" ? "recalled line" : "say ()");
        if (name === "f1") ref.current?.setSelection(5);
      });
      return <Editor ref={ref} autoFocus value={value} onChange={setValue} />;
    }
    const app = render(<Prompt />, { rows: 5 });
    await app.press("a", "b", "left", "up", "!");
    expect(app.lastFrame()).toBe("recalled line!");
    await app.press("ctrl+_", "ctrl+_");
    expect(app.lastFrame()).toBe("ab");
    await app.press("alt+z");
    expect(app.lastFrame()).toBe("recalled line");
    await app.press("f1", "x");
    expect(app.lastFrame()).toBe("say (x)");
  });

  test("a key that has nothing to do goes on to the app", async () => {
    const { app, passed } = mount(Editor, { maxLength: 1 });
    const idle = "up down pageup pagedown left right home end backspace delete".split(" ");
    await app.press(...idle, "ctrl+d", "ctrl+k");
    expect(passed.splice(0)).toEqual([...idle, "d", "k"]);
    await app.press("a", "q", "ctrl+d", "left", "end", "backspace");
    expect(passed).toEqual([]);
  });
});

describe("a value that comes back late", () => {
  test("loses no key behind a transition that is suspended", async () => {
    let load = () => {};
    const results = new Promise<void>((resolve) => {
      load = resolve;
    });
    const Results = ({ query }: { query: string }) => (query === "" ? null : use(results));
    function Search() {
      const [value, setValue] = useState("");
      return (
        <Suspense fallback="loading">
          <TextInput
            autoFocus
            value={value}
            onChange={(next) => startTransition(() => setValue(next))}
          />
          <Results query={value} />
        </Suspense>
      );
    }
    const app = render(<Search />, { rows: 2 });
    await app.press("a", "c", "left", "b");
    load();
    await app.waitFor("abc");
    expect(app.cursor()).toEqual({ y: 0, x: 2 });
  });

  test("reaches the app before the key that follows it, deferred and in strict mode", async () => {
    const sent: string[] = [];
    function Form() {
      const [typed, setTyped] = useState("");
      const value = useDeferredValue(typed);
      useInput(() => void sent.push(value));
      return <TextInput autoFocus value={value} onChange={setTyped} />;
    }
    const app = render(
      <StrictMode>
        <Form />
      </StrictMode>,
    );
    app.stdin.write("hi\r!\r");
    await app.settle();
    expect(sent).toEqual(["hi", "hi!"]);
  });

  test("keeps the caret of its edit, however late it is", async () => {
    const onChange = vi.fn();
    const app = render(<TextInput autoFocus value="ac" onChange={onChange} />);
    await app.press("left", "b");
    app.rerender(<TextInput autoFocus value={onChange.mock.calls[0][0]} onChange={onChange} />);
    expect([app.lastFrame(), app.cursor()?.x]).toEqual(["abc", 2]);
  });
});

test.each([
  ["我们今天去公园散步", "alt+backspace", "我们今天去公园"],
  ["我们今天去公园散步。", "ctrl+w", "我们今天去公园"],
  ["我们今天去公园散步", "home alt+f alt+d", "我们去公园散步"],
  ["今日は天気", "alt+backspace", "今日は"],
  ["วันนี้อากาศ", "alt+backspace", "วันนี้"],
  ["我用React写", "alt+b alt+backspace", "我用写"],
  ["don't a_b", "alt+backspace alt+backspace", "don'"],
])("words in %s: %s", async (defaultValue, keys, left) => {
  const { app, editor } = mount(TextInput, { defaultValue });
  await app.press(...keys.split(" "));
  expect(editor.value).toBe(left);
});

test.each([4, 6])("a double click at column %d selects one word of a sentence", async (x) => {
  const { app } = mount(TextInput, { defaultValue: "我们今天去公园" });
  await app.doubleClick(0, x);
  expect(highlighted(app)).toEqual(["今天"]);
});

describe("a TextArea as a prompt", () => {
  test("grows from minRows to maxRows, scrolls, and shrinks again", async () => {
    const { app } = mount(TextArea, { minRows: 2, maxRows: 3 }, { rows: 8, columns: 8 });
    expect(rowsOf(app)).toEqual(["", "", "foot"]);
    await app.type("one two three\nfour");
    expect(rowsOf(app)).toEqual(["one two", "three", "four", "foot"]);
    expect(app.frames.join()).not.toMatch(/[│█]/);
    await app.type("\nfive");
    expect(rowsOf(app)).toEqual(["three  │", "four   │", "five   █", "foot"]);
    await app.press("alt+a", "x");
    expect(rowsOf(app)).toEqual(["x", "", "foot"]);
  });

  test("with no maxRows, grows no taller than the screen", () => {
    const { app, editor } = mount(TextArea, { minRows: 1, defaultValue: numbered(99).join("\n") });
    expect([editor.bounds().height, app.cursor()]).toEqual([8, { y: 7, x: 7 }]);
  });

  test.each<[Props, string, string]>([
    [{}, "enter shift+enter LF", "alt+enter ctrl+enter"],
    [{ submitKeys: ["enter"] }, "shift+enter ctrl+j LF", "enter"],
    [{ newlineKeys: ["Alt+Return"] }, "alt+enter", "ctrl+enter"],
    [{ submitKeys: ["enter"], newlineKeys: ["alt+enter"] }, "alt+enter", "enter LF"],
    [{ submitKeys: ["ctrl+j", "ctrl+s"], newlineKeys: ["enter"] }, "enter", "LF ctrl+s"],
  ])("with %j, breaks the line for %s and submits for %s", async (props, breaks, submits) => {
    const onSubmit = vi.fn();
    const { app } = mount(TextArea, { ...props, onSubmit });
    const [breakKeys, submitKeys] = [breaks.split(" "), submits.split(" ")];
    for (const key of [...breakKeys, ...submitKeys]) {
      if (key === "LF") app.stdin.write("\n");
      else await app.press(key);
    }
    expect(onSubmit.mock.calls.flat()).toEqual(submitKeys.map(() => "\n".repeat(breakKeys.length)));
  });

  test("Up and Down go on to the app from the first and the last row alone", async () => {
    const { app, passed } = mount(TextArea, { defaultValue: "one\ntwo" });
    await app.press("pageup", "down", "up", "shift+up", "ctrl+z");
    expect(passed).toEqual([]);
    await app.press("up", "down", "down");
    expect(passed).toEqual(["up", "down"]);
  });

  test("refuses the name of no key", () => {
    expect(() => mount(TextArea, { submitKeys: ["shift+entre"] })).toThrow(
      "<TextArea> cannot take this array for its submitKeys prop: expected an array of names of keys",
    );
  });
});

test.each(["alt+w", "ctrl+insert", "super+c", "shift+delete"])(
  "%s copies the selection, but never from a masked field",
  async (key) => {
    const left = key === "shift+delete" ? "one " : "one two";
    for (const mask of [true, false]) {
      const { app, editor } = mount(TextInput, { defaultValue: "one two", mask });
      editor.setSelection(4, 7);
      await app.press(key);
      expect([app.clipboard() || null, editor.value]).toEqual([mask ? null : "two", left]);
      expect(app.stdout.writes.join("").includes("\x1b]52")).toBe(!mask);
    }
  },
);
