import { Activity, type ReactNode, StrictMode, useState } from "react";
import { Box, type KeyBinding, Text, useFocus, useInput, useKeys } from "react-curses";
import { cleanup, render } from "react-curses/testing";
import { Button, Dialog, KeyHints, TextInput } from "react-curses/widgets";
import { afterEach, expect, test, vi } from "vitest";

const log: string[] = [];
const taken = () => log.splice(0).join(", ");

afterEach(() => {
  cleanup();
  vi.useRealTimers();
  taken();
});

interface ScopeProps {
  /** The keys of each binding, by its title. */
  keys: Record<string, KeyBinding["keys"]>;
  isActive?: boolean;
  children?: ReactNode;
}

function Scope({ keys, isActive, children }: ScopeProps) {
  useKeys(
    Object.entries(keys).map(([title, keys]) => ({ keys, title, run: () => log.push(title) })),
    { isActive },
  );
  return children;
}

function Leftovers() {
  useInput((_input, key) => void log.push(`left ${key.name}`));
  return null;
}

test("keys, alternatives and sequences run their bindings, and the rest go on", async () => {
  const app = render(
    <StrictMode>
      <Scope keys={{ top: ["g g", "home"], end: "G", save: "ctrl+x ctrl+s" }} />
      <Leftovers />
    </StrictMode>,
  );
  app.stdin.write("ggGgxggg");
  await app.press("G", "home", "ctrl+x", "ctrl+s", "g", "escape", "escape");
  expect(taken()).toBe("top, end, left x, top, end, top, save, left escape");
});

test("a key that may begin a sequence waits a second, or for the next key", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const app = render(<Scope keys={{ one: "d", two: "d d", other: "x", top: "g g" }} />);
  await app.press("d", "d", "d", "x", "d");
  expect(taken()).toBe("two, one, other");
  vi.advanceTimersByTime(1000);
  await app.press("g");
  vi.advanceTimersByTime(1000);
  await app.press("g");
  expect(taken()).toBe("one");
  app.unmount();
  expect(vi.getTimerCount()).toBe(0);
});

test("each key of a burst sees the state that the one before left", async () => {
  function Counter() {
    const [count, setCount] = useState(1);
    useKeys([
      { keys: "+", run: () => setCount(count + 1) },
      { keys: "+ 0", run: () => setCount(0) },
      { keys: "*", run: () => setCount(count * 3) },
    ]);
    return <Text>{count}</Text>;
  }
  const app = render(<Counter />);
  app.stdin.write("+**");
  await app.waitFor("18");
});

test("an editor keeps its keys, but not the rest of a sequence", async () => {
  const app = render(
    <Scope keys={{ quit: "q", close: "ctrl+x k" }}>
      <TextInput autoFocus />
    </Scope>,
  );
  await app.press("q", "ctrl+x", "k", "ctrl+x", "z");
  expect([taken(), app.lastFrame()]).toEqual(["close", "qz"]);
});

const panes = (dialog?: ReactNode) => (
  <Scope keys={{ quit: "q", "app delete": "d", "app sequence": "x x" }}>
    <Scope keys={{ unlink: "d", stage: "x" }}>
      <Button label="files" />
    </Scope>
    <Scope keys={{ drop: "d", merge: "m" }}>
      <Text focusable>branches</Text>
    </Scope>
    <Scope keys={{ help: "?" }} />
    <KeyHints />
    {dialog}
  </Scope>
);
const hintsOf = (frame: string) => frame.split("\n")[2];

test("a map is active while the focus is within it, and the nearest wins", async () => {
  const app = render(panes());
  await app.press("m", "d", "?");
  expect(taken()).toBe("app delete, help");
  expect(hintsOf(app.lastFrame())).toBe("? help  q quit  d app delete  x x app sequence");
  await app.press("tab", "m", "d", "x", "q", "?");
  expect(taken()).toBe("unlink, stage, quit, help");
  await app.press("tab", "m", "d");
  expect(taken()).toBe("merge, drop");
  expect(hintsOf(app.lastFrame())).toBe("d drop  m merge  ? help  q quit  x x app sequence");
  await app.click("merge");
  expect(taken()).toBe("merge");
});

test("a dialog silences the maps behind it, also in the middle of a sequence", async () => {
  const app = render(panes());
  await app.press("x");
  app.rerender(
    panes(
      <Dialog>
        <Scope keys={{ yes: "y" }} />
        <Button label="OK" />
      </Dialog>,
    ),
  );
  await app.press("x", "q", "?", "y");
  expect([taken(), hintsOf(app.lastFrame())]).toEqual(["yes", "y yes"]);
  app.rerender(panes());
  await app.press("y", "q");
  expect(taken()).toBe("quit");
});

test("a component that takes the focus itself needs it", async () => {
  function Pane() {
    useFocus();
    useKeys([{ keys: "a", run: () => log.push("a") }]);
    return <Box />;
  }
  await render(<Pane />).press("a", "tab", "a");
  expect(taken()).toBe("a");
});

test("maps that are inactive or hidden are silent, and the hints follow in the same frame", async () => {
  const tree = (isOn: boolean, title = "first") => (
    <>
      <KeyHints />
      <Scope keys={{ [title]: "a" }} isActive={isOn} />
      <Activity mode={isOn ? "visible" : "hidden"}>
        <Scope keys={{ second: "b" }} />
      </Activity>
    </>
  );
  const app = render(tree(true));
  app.rerender(tree(true, "renamed"));
  app.rerender(tree(false));
  await app.press("a", "b");
  expect(taken()).toBe("");
  expect(app.frames).toEqual(["b second  a first", "b second  a renamed", ""]);
});

test.each([
  [[{ keys: "ctl+s", run() {} }], 'useKeys cannot take "ctl+s" for keys'],
  [[{ keys: "", run() {} }], 'useKeys cannot take "" for keys'],
  [[{ keys: "a" }], "needs a function for run"],
  [{ a() {} }, "needs an array"],
])("%j is refused", (bindings, message) => {
  function App() {
    useKeys(bindings as KeyBinding[]);
    return null;
  }
  expect(() => render(<App />)).toThrow(message);
});
