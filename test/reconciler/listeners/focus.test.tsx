import { Activity, Suspense, use } from "react";
import {
  Column,
  createPortal,
  type FocusControls,
  Text,
  useCurses,
  useFocus,
  useFocusManager,
  useInput,
  usePaste,
  Window,
} from "react-curses";
import { cleanup, render } from "react-curses/testing";
import { afterEach, describe, expect, test } from "vitest";

afterEach(cleanup);

const NEVER = new Promise(() => {});
const Wait = ({ isOn }) => (isOn ? use(NEVER) : null);
const Shown = ({ isOn, children }) => (
  <Activity mode={isOn ? "visible" : "hidden"}>{children}</Activity>
);

function Stop({ name, ...options }) {
  return <Text>{useFocus({ id: name, ...options }).isFocused ? `>${name}` : name}</Text>;
}

/** Renders `tree(first)`. Each step is a key, a call or the next state; it gives who has the focus. */
async function focusAfter(tree, first, ...steps) {
  let manager: FocusControls;
  function App({ state }) {
    manager = useFocusManager();
    return tree(state);
  }
  const app = render(<App state={first} />);
  const focused = [manager.activeId ?? "-"];
  for (const step of steps) {
    if (typeof step === "string") await app.press(step);
    else if (typeof step === "function") step(manager);
    else app.rerender(<App state={step} />);
    await app.settle();
    focused.push(manager.activeId ?? "-");
  }
  return focused.join(" ");
}

test("panels that take turns to show each get back their own focus", async () => {
  const tree = (shown: number) =>
    [0, 1].map((panel) => (
      <Shown key={panel} isOn={panel === shown}>
        <Stop name={`a${panel}`} autoFocus />
        <Stop name={`b${panel}`} />
      </Shown>
    ));
  expect(await focusAfter(tree, 0, "tab", 1, 0, 1)).toBe("a0 b0 a1 b0 a1");
});

test("autoFocus stops that take turns to be active take turns with the focus", async () => {
  const tree = ([active]) =>
    ["a", "b"].map((name) => <Stop key={name} name={name} autoFocus isActive={name === active} />);
  expect(await focusAfter(tree, ["a"], ["b"], ["a"], ["b"])).toBe("a b a b");
});

test("autoFocus that is turned on later takes only a focus that is free", async () => {
  const tree = (auto: number) =>
    [0, 1].map((at) => <Stop key={at} name={`s${at}`} autoFocus={at === auto} />);
  expect(await focusAfter(tree, -1, 0, 1)).toBe("- s0 s0");
});

test("a component keeps the focus while a fallback stands in for its element, or it has none", async () => {
  function Loader({ state }) {
    useFocus({ id: "it", autoFocus: true });
    return (
      <Suspense fallback={<Text>wait</Text>}>
        {state < 2 && <Text />}
        <Wait isOn={state === 1} />
      </Suspense>
    );
  }
  expect(await focusAfter((state) => <Loader state={state} />, 0, 1, 0, 2)).toBe("it it it it");
});

test("after blur, nothing gets the focus back", async () => {
  const tree = (hasPopup: boolean) => [
    <Stop key="a" name="a" autoFocus />,
    hasPopup && <Stop key="b" name="b" autoFocus />,
  ];
  expect(await focusAfter(tree, false, ({ blur }) => blur(), true, false)).toBe("a - b -");
});

describe("a trap", () => {
  const tree = ({ isOpen = true, isShown = true, waits = false, traps = true }) => (
    <>
      <Stop name="page" autoFocus />
      <Suspense>
        <Shown isOn={isShown}>
          {isOpen && (
            <Window y={5} x={0} trapFocus={traps}>
              <Stop name="one" />
              <Stop name="two" />
            </Window>
          )}
        </Shown>
        <Wait isOn={waits} />
      </Suspense>
    </>
  );
  const CLOSED = { isOpen: false };

  test.each([
    ["that is suspended keeps the focus", { waits: true }, "- two"],
    ["that is put away gives it back, and takes it again", { isShown: false }, "page two"],
    ["that is turned off gives it back", { traps: false }, "page one"],
  ])("%s", async (_, state, expected) => {
    expect(await focusAfter(tree, CLOSED, {}, "tab", state, {})).toBe(`page one two ${expected}`);
  });

  test("that closes while it is suspended gives the focus back", async () => {
    expect(await focusAfter(tree, CLOSED, {}, { waits: true }, CLOSED)).toBe("page one - page");
  });

  test("that is open from the start leaves autoFocus its turn", async () => {
    expect(await focusAfter(tree, {}, CLOSED)).toBe("one page");
  });

  test("can be blurred, and still gives the focus back", async () => {
    expect(await focusAfter(tree, CLOSED, {}, ({ blur }) => blur(), {}, CLOSED, {})).toBe(
      "page one - - page one",
    );
  });

  test("gives the focus to its first element as soon as that shows", () => {
    const log = [];
    const trap = (isOn: boolean) => (
      <Column trapFocus>
        <Shown isOn={isOn}>
          <Text focusable onFocus={() => log.push(isOn)} />
        </Shown>
      </Column>
    );
    render(trap(false)).rerender(trap(true));
    expect(log).toEqual([true]);
  });
});

test("onFocusWithin tells each element once that the focus has come or gone", async () => {
  const log = [];
  const note = (name: string) => (isWithin: boolean) => log.push((isWithin ? "+" : "-") + name);
  const app = render(
    <Column onFocusWithin={note("all")}>
      <Column onFocusWithin={note("pair")}>
        <Stop name="a" autoFocus />
        <Stop name="b" />
      </Column>
      <Text focusable onFocusWithin={note("c")} />
    </Column>,
  );
  await app.press("tab", "tab");
  app.rerender(null);
  expect(log).toEqual(["+all", "+pair", "-pair", "+c"]);
});

describe("hooks for keys", () => {
  function Ear({ name, log, takesPastes = false }) {
    useInput((input) => void log.push(`${name} ${input}`));
    usePaste((text) => void log.push(`${name} pasted ${text}`), { isActive: takesPastes });
    return null;
  }
  const Portal = ({ children }) => createPortal(children, useCurses().stdscr);

  test("only what is inside a modal trap, or above it, hears", async () => {
    const log = [];
    const tree = (trapFocus) => (
      <Column onKey={(input) => void log.push(`around ${input}`)}>
        <Ear name="page" log={log} takesPastes />
        <Window y={0} x={0} trapFocus={trapFocus}>
          <Portal>
            <Ear name="inside" log={log} />
          </Portal>
        </Window>
        <Window y={1} x={0} trapFocus>
          <Ear name="above" log={log} />
        </Window>
      </Column>
    );
    const app = render(tree("modal"));
    await app.press("a");
    await app.paste("bc");
    expect(log.splice(0)).toEqual(["inside a", "above a", "inside bc", "above bc"]);
    app.rerender(tree(true));
    await app.press("a");
    await app.paste("bc");
    expect(log).toEqual(["around a", "page a", "inside a", "above a", "page pasted bc"]);
  });

  test("one that was suspended hears nothing meanwhile, and keeps its place", async () => {
    const log = [];
    const tree = (waits: boolean) => (
      <>
        <Suspense>
          <Ear name="first" log={log} />
          <Wait isOn={waits} />
        </Suspense>
        <Ear name="second" log={log} />
      </>
    );
    const app = render(tree(false));
    app.rerender(tree(true));
    await app.press("a");
    app.rerender(tree(false));
    await app.press("b");
    expect(log).toEqual(["second a", "first b", "second b"]);
  });
});
