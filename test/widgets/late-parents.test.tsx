import { startTransition, useState } from "react";
import { useInput } from "react-curses";
import { render } from "react-curses/testing";
import {
  Checkbox,
  List,
  RadioGroup,
  Table,
  Tabs,
  TextArea,
  TextInput,
  Tree,
} from "react-curses/widgets";
import { describe, expect, test, vi } from "vitest";
import "./support.js";

const [DOWN, RIGHT] = ["\x1b[B", "\x1b[C"];
const LETTERS = [..."abcd"];
const NODES = LETTERS.map((label) => ({ label, children: [] }));
const VALUE = ["value", "onChange"];

describe.each([queueMicrotask, startTransition])("a parent that answers in %o", (later) => {
  test.each([
    [List, { items: LETTERS }, VALUE, 0, DOWN + DOWN, 2],
    [
      List,
      { items: LETTERS, multiple: true },
      ["marked", "onMarkedChange"],
      [],
      ` ${DOWN} `,
      [0, 1],
    ],
    [
      Table,
      { items: NODES, columns: ["label"] },
      ["sort", "onSortChange"],
      null,
      "!!",
      { key: "label", direction: "desc" },
    ],
    [Tree, { items: NODES }, VALUE, "a", DOWN + DOWN, "c"],
    [Tree, { items: NODES }, ["expanded", "onExpandedChange"], [], ` ${DOWN} `, ["a", "b"]],
    [Tabs, { tabs: LETTERS }, VALUE, "a", RIGHT + RIGHT, "c"],
    [RadioGroup, { options: LETTERS }, VALUE, "a", DOWN + DOWN, "c"],
    [Checkbox, { label: "a" }, VALUE, false, "  ", false],
  ])(
    "loses no key of a burst in %o: %#",
    async (Widget, props, [name, handler], first, keys, last) => {
      const heard = [];
      function Parent() {
        const [value, setValue] = useState(first);
        const answer = (next) => {
          heard.push(next);
          later(() => setValue(next));
        };
        return <Widget autoFocus {...props} {...{ [name]: value, [handler]: answer }} />;
      }
      const app = render(<Parent />);
      app.stdin.write(keys);
      await app.settle();
      expect(heard.slice(1)).toEqual([last]);
    },
  );

  test.each([
    ["bcd", "xybcd"],
    ["bcd", "xcbd"],
    ["bcd", "xbcd"],
    ["bcd", "cd", "xyzcd"],
  ])("is told where the items are after %s, %s", async (...changes) => {
    let chosen: string[];
    function Parent({ items }) {
      const [value, setValue] = useState(2);
      const [marked, setMarked] = useState([2]);
      chosen = [value, ...marked].map((index) => items[index]);
      return (
        <List
          {...{ items, value, marked }}
          multiple
          onChange={(next) => later(() => setValue(next))}
          onMarkedChange={(next) => later(() => setMarked(next))}
        />
      );
    }
    const app = render(<Parent items={LETTERS} />);
    for (const names of changes) app.rerender(<Parent items={[...names]} />);
    await app.settle();
    expect(chosen).toEqual(["c", "c"]);
  });

  test("keeps a new mark on its item when it answers together with new items", async () => {
    function Parent() {
      const [{ items, marked }, set] = useState({ items: LETTERS, marked: [] });
      const answer = (next) => later(() => set({ items: [..."zabcd"], marked: next }));
      return <List autoFocus multiple {...{ items, marked }} onMarkedChange={answer} />;
    }
    const app = render(<Parent />);
    await app.press("space");
    expect(app.lastFrame()).toContain("[ ] z\n[x] a");
  });

  test.each([TextInput, TextArea])(
    "has recalled a line in %o before the next key",
    async (Editor) => {
      function Prompt() {
        const [text, setText] = useState("");
        const answer = (next) => later(() => setText(next));
        useInput((_, key) => key.upArrow && answer("old"));
        return <Editor autoFocus value={text} onChange={answer} />;
      }
      const app = render(<Prompt />);
      app.stdin.write("ab\x1b[A!");
      await app.settle();
      expect(app.lastFrame()).toBe("old!");
    },
  );

  test.each([TextInput, TextArea])(
    "has emptied %o before the keys after a submit",
    async (Editor) => {
      const sent = [];
      function Prompt() {
        const [text, setText] = useState("");
        const answer = (next) => later(() => setText(next));
        const props = Editor === TextArea && { submitKeys: ["enter"] };
        return (
          <Editor
            autoFocus
            value={text}
            onChange={answer}
            onSubmit={(message) => [sent.push(message), answer("")]}
            {...props}
          />
        );
      }
      const app = render(<Prompt />);
      app.stdin.write("ab\rcd\r");
      await app.settle();
      expect(sent).toEqual(["ab", "cd"]);
    },
  );
});

test("a parent that answers at once has every key within the write", () => {
  function Parent() {
    const [value, setValue] = useState(0);
    return (
      <List autoFocus items={LETTERS} value={value} onChange={setValue} renderItem={() => value} />
    );
  }
  const app = render(<Parent />, { rows: 1 });
  app.stdin.write(DOWN.repeat(3));
  expect(app.lastFrame()).toMatch(/^3/);
});

test("the view goes to the value of a parent that ignores where its item went", async () => {
  const list = (names: string) => <List items={[...names]} value={1} onChange={() => {}} />;
  const app = render(list("ab"), { rows: 1, columns: 2 });
  app.rerender(list("wxyab"));
  await app.settle();
  expect(app.lastFrame()[0]).toBe("x");
});

test("a move that the parent has refused is forgotten", async () => {
  const onChange = vi.fn();
  const list = (names: string) => (
    <List autoFocus items={[...names]} value={1} onChange={onChange} />
  );
  const app = render(list("abc"));
  await app.press("down");
  app.rerender(list("zabc"));
  expect(onChange).toHaveBeenLastCalledWith(2, "b");
});
