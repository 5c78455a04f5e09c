import { type ReactNode, useEffect, useState } from "react";
import {
  Box,
  Column,
  type FocusOptions,
  type Key,
  Pad,
  Text,
  useCursor,
  useFocus,
  useFocusManager,
  useInput,
  usePaste,
  Window,
} from "react-curses";
import { KEY_DOWN } from "react-curses/curses";
import { cleanup, render } from "react-curses/testing";
import { afterEach, describe, expect, test, vi } from "vitest";

afterEach(cleanup);

function Input({
  onInput,
  isActive,
}: {
  onInput: (input: string, key: Key) => unknown;
  isActive?: boolean;
}) {
  useInput(onInput, { isActive });
  return null;
}

function Item({ name, ...options }: { name: string } & FocusOptions) {
  return <Text>{useFocus({ id: name, ...options }).isFocused ? `>${name}` : name}</Text>;
}

const focused = (app: { lastFrame(): string }) => />(\w+)/.exec(app.lastFrame())?.[1];

describe("keys", () => {
  test("useInput gets Ink's booleans, a name and a curses code", async () => {
    const onInput = vi.fn();
    const app = render(<Input onInput={onInput} />);
    await app.press("A", "down", "ctrl+a", "shift+enter");
    expect(onInput.mock.calls).toMatchObject([
      ["A", { name: "a", shift: true, code: 65 }],
      ["", { name: "down", downArrow: true, upArrow: false, code: KEY_DOWN }],
      ["a", { name: "a", ctrl: true, code: 1 }],
      ["", { return: true, shift: true }],
    ]);
    app.rerender(<Input onInput={onInput} isActive={false} />);
    await app.press("x");
    expect(onInput).toHaveBeenCalledTimes(4);
  });

  test("keys in one read each see the state that the one before left, and make one frame", () => {
    function Typist() {
      const [text, setText] = useState("");
      const [copy, setCopy] = useState("");
      useEffect(() => setCopy(text), [text]);
      useInput((input) => setText(copy + input));
      return <Text>{text}</Text>;
    }
    const app = render(<Typist />);
    app.stdin.write("abc");
    expect(app.lastFrame()).toBe("abc");
    expect(app.frames).toEqual(["", "abc"]);
  });

  test("a key bubbles from the focused element, and reaches useInput only if nothing consumed it", async () => {
    const log: string[] = [];
    const handler = (name: string, consumes: string) => (input: string) => {
      log.push(`${name} ${input}`);
      return input === consumes;
    };
    const app = render(
      <Box onKey={handler("outer", "o")}>
        <Input onInput={handler("hook", "")} />
        <Text focusable onKey={handler("other", "")} />
        <Text autoFocus onKey={handler("inner", "i")} />
      </Box>,
    );
    await app.type("iox");
    expect(log).toEqual(["inner i", "inner o", "outer o", "inner x", "outer x", "hook x"]);
  });

  test("a paste is one event: for elements, then usePaste, else useInput", async () => {
    const [onPaste, onInput] = [vi.fn(), vi.fn()];
    function Paste() {
      usePaste(onPaste);
      return null;
    }
    const tree = (extra: ReactNode) => (
      <>
        <Input onInput={onInput} />
        {extra}
      </>
    );
    const app = render(
      tree(
        <>
          <Paste />
          <Text autoFocus onPaste={(text) => text === "mine"} />
        </>,
      ),
    );
    await app.paste("mine");
    await app.paste("a\r\nb");
    app.rerender(tree(null));
    await app.paste("c\nd");
    expect(onPaste.mock.calls).toEqual([["a\nb"]]);
    expect(onInput.mock.calls).toMatchObject([["c\nd", { return: false }]]);
  });

  test("Ctrl-C ends the app, unless it is told not to", async () => {
    const onInput = vi.fn();
    const kept = render(<Input onInput={onInput} />, { exitOnCtrlC: false });
    const ended = render(<Input onInput={onInput} />);
    await kept.press("ctrl+c");
    await ended.press("ctrl+c");
    await ended.waitUntilExit();
    expect([kept.screen.isDeleted, ended.screen.isDeleted]).toEqual([false, true]);
    expect(onInput).toHaveBeenCalledOnce();
  });
});

describe("focus", () => {
  test("Tab goes in tree order, whatever the order of mounting, and skips what cannot have it", async () => {
    const tree = (hasFirst: boolean) => (
      <>
        {hasFirst && <Item name="a" />}
        <Item name="b" />
        <Item name="off" isActive={false} />
        <Column display="none">
          <Item name="hidden" />
        </Column>
        <Item name="c" />
      </>
    );
    const app = render(tree(false));
    app.rerender(tree(true));
    const order = [];
    for (const key of ["tab", "tab", "tab", "tab", "shift+tab"]) {
      await app.press(key);
      order.push(focused(app));
    }
    expect(order).toEqual(["a", "b", "c", "a", "c"]);
  });

  test("autoFocus is in the first frame, and Tab in a read moves the keys after it", () => {
    const onKey = vi.fn();
    const app = render(
      <>
        <Item name="a" autoFocus />
        <Text focusable onKey={onKey} />
      </>,
    );
    expect(app.frames).toEqual([">a"]);
    app.stdin.write("\tx");
    expect(onKey.mock.calls).toMatchObject([["x", {}]]);
  });

  test("useFocusManager moves the focus from anywhere", async () => {
    function Remote() {
      const manager = useFocusManager();
      const actions = {
        n: manager.focusNext,
        p: manager.focusPrevious,
        b: () => manager.focus("b"),
        d: manager.disableFocus,
        e: manager.enableFocus,
      };
      useInput((input) => actions[input as "n"]?.());
      return <Text>id {manager.activeId}</Text>;
    }
    const app = render(
      <>
        <Item name="a" />
        <Item name="b" />
        <Remote />
      </>,
    );
    const order = [];
    for (const key of ["b", "p", "n", "d", "tab", "e", "tab"]) {
      await app.press(key);
      order.push(focused(app));
    }
    expect(order).toEqual(["b", "a", "b", undefined, undefined, undefined, "a"]);
    expect(app.lastFrame()).toContain("id a");
  });

  test("a trap keeps the focus, consumes Esc before a global handler, and gives the focus back", async () => {
    const onEscape = vi.fn();
    function App() {
      const [isOpen, setOpen] = useState(false);
      useInput((_input, key) => (key.escape ? onEscape() : key.return && setOpen(true)));
      const close = (_input: string, key: Key) => {
        if (key.escape) setOpen(false);
        return key.escape;
      };
      return (
        <>
          <Item name="a" />
          <Item name="b" autoFocus />
          {isOpen && (
            <Window y={5} x={0} trapFocus onKey={close}>
              <Item name="yes" />
              <Item name="no" />
            </Window>
          )}
        </>
      );
    }
    const app = render(<App />);
    const order = [];
    for (const key of ["enter", "tab", "tab", "escape"]) {
      await app.press(key);
      order.push(focused(app));
    }
    expect(order).toEqual(["yes", "no", "yes", "b"]);
    expect(onEscape).not.toHaveBeenCalled();
  });

  test("elements hear of gaining and losing it", async () => {
    const log: string[] = [];
    const app = render(
      ["a", "b"].map((name) => (
        <Text
          key={name}
          focusable
          onFocus={() => log.push(`+${name}`)}
          onBlur={() => log.push(`-${name}`)}
        />
      )),
    );
    await app.press("tab", "tab");
    expect(log).toEqual(["+a", "-a", "+b"]);
  });
});

describe("the cursor", () => {
  test("it is hidden until an element asks, follows the element, and hides when out of sight", () => {
    const tree = (scrollY: number, isCovered = false) => (
      <Box>
        <Pad height={2} scrollY={scrollY}>
          {"a\nb"}
          <Text cursor={{ y: 0, x: 2 }}>cd</Text>
        </Pad>
        {isCovered && <Window y={2} x={0} width={9} height={1} />}
      </Box>
    );
    const app = render(tree(0));
    expect(app.cursor()).toBeNull();
    app.rerender(tree(1));
    expect(app.cursor()).toEqual({ y: 2, x: 3 });
    app.rerender(tree(1, true));
    expect(app.cursor()).toBeNull();
  });

  test("useCursor places it on the screen, with a shape, until it unmounts", () => {
    function Caret({ x }: { x: number }) {
      useCursor().setCursorPosition({ y: 1, x, shape: "bar" });
      return null;
    }
    const app = render(<Caret x={2} />);
    app.rerender(<Caret x={5} />);
    expect(app.cursor()).toEqual({ y: 1, x: 5 });
    expect(app.stdout.writes[0]).toContain("\x1b[6 q");
    app.rerender(null);
    expect(app.cursor()).toBeNull();
  });
});
