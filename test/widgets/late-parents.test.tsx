import { startTransition, useState } from "react";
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
import { describe, expect, test } from "vitest";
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
