import { startTransition, useState } from "react";
import { cleanup, render } from "react-curses/testing";
import { List, Table } from "react-curses/widgets";
import { afterEach, expect, test, vi } from "vitest";

afterEach(cleanup);

const itemsOf = (names: string) => [...names].map((label) => ({ label }));
const markedIn = (app) => app.lastFrame().match(/(?<=\[x\] )\w/g) ?? [];
const COMMON = { autoFocus: true, multiple: true, itemKey: ({ label }) => label };

test.each([List, Table])("marks held by key outlast a filter, in %o", async (Widget) => {
  const onChange = vi.fn();
  const show = (names) => (
    <Widget {...COMMON} items={itemsOf(names)} onMarkedKeysChange={onChange} />
  );
  const app = render(show("abcd"));
  await app.press("end", "space", "home", "space");
  app.rerender(show("bd"));
  expect(markedIn(app)).toEqual(["d"]);
  await app.press("space");
  app.rerender(show(""));
  app.rerender(show("dcba"));
  expect(markedIn(app)).toEqual(["d", "b", "a"]);
  await app.press("home", "space");
  expect(onChange.mock.calls.flat()).toEqual([["d"], ["d", "a"], ["d", "a", "b"], ["a", "b"]]);
});

test("a sorted table marks the item under the cursor", async () => {
  const onChange = vi.fn();
  const sort = { key: "label", direction: "desc" } as const;
  const app = render(
    <Table {...COMMON} items={itemsOf("abc")} sort={sort} onMarkedKeysChange={onChange} />,
  );
  await app.press("home", "space");
  expect([markedIn(app), onChange.mock.calls]).toEqual([["c"], [[["c"]]]]);
});

test("a parent's keys are obeyed, and with no itemKey an item is its own", async () => {
  const app = render(<List autoFocus multiple items={["a", "b"]} markedKeys={["b", "gone"]} />);
  await app.press("space");
  expect(markedIn(app)).toEqual(["b"]);
});

test.each([queueMicrotask, startTransition])("a parent may answer by %o", async (later) => {
  function Parent() {
    const [keys, setKeys] = useState([]);
    const answer = (next) => later(() => setKeys(next));
    return (
      <List {...COMMON} items={itemsOf("abc")} markedKeys={keys} onMarkedKeysChange={answer} />
    );
  }
  const app = render(<Parent />);
  app.stdin.write(" \x1b[B \x1b[B ");
  await app.settle();
  expect(markedIn(app)).toEqual(["a", "b", "c"]);
});

test("marks cannot be held both ways", () => {
  expect(() => render(<List items={["a"]} marked={[0]} markedKeys={[]} />)).toThrow("not both");
});
