import { Activity } from "react";
import { Column, Pad, Text, useInput, useKeys, usePaste, Window } from "react-curses";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { numberedRows, openScene } from "../scene/open-scene.js";

let log: unknown[];
beforeEach(() => {
  log = [];
});

const note = (name: string, result?: unknown) => () => {
  log.push(name);
  return result;
};
const Input = ({ on, releases = false }) => void useInput(on, { releases });
const Paste = ({ on }) => void usePaste(on);
function Bound({ name, keys = ["a"], children = null }) {
  useKeys(keys.map((each) => ({ keys: each, title: name, run: note(`${name} ${each}`) })));
  return children;
}
const eventOf = (name: string) => ({ type: "key", name, text: name }) as never;

test.each([
  ["nothing", null, false],
  ["useInput", <Input on={note("")} />, true],
  ["usePaste", <Paste on={note("")} />, true],
  ["useKeys", <Bound name="" />, true],
])("%s is a handler, but not while it is hidden", (_, tree, expected) => {
  const app = openScene(<Activity>{tree}</Activity>);
  expect(app.keys.hasHandlers).toBe(expected);
  app.rerender(<Activity mode="hidden">{tree}</Activity>);
  expect(app.keys.hasHandlers).toBe(false);
});

test.each([
  ["an element", <Text onKey={() => true} />, true],
  ["an element that returns 1", <Text onKey={() => 1} />, false],
  ["a hidden element", <Text onKey={() => true} display="none" />, false],
  ["a binding", <Bound name="" />, true],
  ["a hook", <Input on={() => true} />, true],
  ["a hook that returns 1", <Input on={() => 1} />, false],
])("whether %s consumes a key", (_, tree, expected) => {
  expect(openScene(tree).keys.dispatchKey(eventOf("a"), "a")).toBe(expected);
});

test("a release or a paste goes from hook to hook until one returns true", () => {
  const results = [undefined, 1, true, undefined];
  const { keys } = openScene(
    results.map((result, at) => (
      <Column key={String(at)}>
        <Input releases on={note(`release ${at}`, result)} />
        <Paste on={note(`paste ${at}`, result)} />
      </Column>
    )),
  );
  keys.dispatchRelease(eventOf("a"), "");
  keys.dispatchPaste("text");
  expect(log.join()).toBe("release 0,release 1,release 2,paste 0,paste 1,paste 2");
});

test("a paste that comes as input is no key and has no modifier", async () => {
  await openScene(<Input on={(input, key) => log.push(input, key)} />).paste("ab");
  const plain = { name: "paste", shift: false, ctrl: false, meta: false, super: false };
  expect(log).toMatchObject(["ab", plain]);
});

test.each([
  ["tab", ["a"]],
  ["shift+tab", ["b"]],
  ["ctrl+tab", []],
  ["meta+tab", []],
  ["x", []],
])("%s focuses %j", async (key, expected) => {
  const stops = ["a", "b"].map((name) => <Text key={name} focusable onFocus={note(name)} />);
  await openScene(stops).press(key);
  expect(log).toEqual(expected);
});

describe("an arrow that no one takes scrolls", () => {
  const pad = (name: string, props = {}, inner = null) => (
    <Pad key={name} height={1} onScroll={note(name)} {...props}>
      {inner}
      {numberedRows(3)}
    </Pad>
  );
  const trap = (inner) => (
    <Window key="trap" y={3} x={0} width={5} trapFocus>
      {inner}
    </Window>
  );
  const focused = <Text key="focused" autoFocus />;

  test.each([
    ["the first pad", [pad("a"), pad("b")], ["a"]],
    ["not one that the program scrolls", [pad("a", { scrollY: 0 }), pad("b")], ["b"]],
    ["the pad around the focus", [pad("a"), pad("b", {}, focused)], ["b"]],
    ["none while the focus is elsewhere", [pad("a"), focused], []],
    ["none behind a trap", [pad("a"), trap(null)], []],
    ["none around a trap", [pad("a", {}, trap(focused))], []],
    ["one inside a trap", [pad("a"), trap(pad("b"))], ["b"]],
  ])("%s", async (_, tree, expected) => {
    await openScene(tree).press("down");
    expect(log).toEqual(expected);
  });

  test("not a pad that has been hidden", async () => {
    const app = openScene([pad("a"), pad("b")]);
    app.rerender([pad("a", { display: "none" }), pad("b")]);
    await app.press("down");
    expect(log).toEqual(["b"]);
  });

  test("the pad in a trap that is blurred", async () => {
    const app = openScene([pad("a"), trap(pad("b"))]);
    app.focus.request(null);
    await app.settle();
    await app.press("down");
    expect(log).toEqual(["b"]);
  });
});

describe("a sequence", () => {
  function open(tree) {
    const app = openScene(tree);
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => void vi.useRealTimers());
    const press = (...names: string[]) =>
      names.map((name) => app.keys.dispatchKey(eventOf(name), name));
    return { ...app, press };
  }
  const both = <Bound key="both" name="it" keys={["g", "g g"]} />;
  const other = <Bound key="other" name="other" />;

  test.each([
    ["g", true, ["it g g"]],
    ["escape", true, []],
    ["x", false, ["it g"]],
  ])("that meets %s ends there, with no timer left", (key, isConsumed, expected) => {
    expect(open(both).press("g", key)).toEqual([true, isConsumed]);
    expect([log, vi.getTimerCount()]).toEqual([expected, 0]);
  });

  test("that has timed out is over", () => {
    const { press } = open(both);
    press("g");
    vi.advanceTimersByTime(1000);
    press("g");
    expect(log).toEqual(["it g"]);
  });

  test("whose map has gone runs nothing, and takes no Escape", () => {
    const { press, rerender } = open([both, other]);
    press("g");
    rerender([other]);
    expect([press("escape"), log]).toEqual([[false], []]);
  });

  test("goes on when another map goes, and leaves no timer when the last does", () => {
    const { press, rerender } = open([both, other]);
    press("g");
    rerender([both]);
    press("g", "g");
    rerender([]);
    expect([log, vi.getTimerCount()]).toEqual([["it g g"], 0]);
  });

  test.each([
    ["g", "g g", ["inner g"]],
    ["g g", "g", ["inner g g"]],
  ])("with %j near and %j far, is the nearer map's to end", (near, far, expected) => {
    const { press } = open(
      <Bound name="outer" keys={[far]}>
        <Bound name="inner" keys={[near]} />
      </Bound>,
    );
    press(...near.split(" "));
    expect(log).toEqual(expected);
  });
});

describe("the active maps", () => {
  const titlesOf = ({ keys }, isBehindDialog = false) =>
    keys.maps
      .commands(isBehindDialog)
      .map(({ title }) => title)
      .join(" ");
  const pane = (name: string, props = {}) => (
    <Bound key={name} name={name}>
      <Text focusable {...props} />
    </Bound>
  );
  const page = (...children) => <Bound name="page">{children}</Bound>;
  const free = <Bound key="free" name="free" />;
  const FOCUSED = { autoFocus: true };

  test.each([
    ["with no focus", page(pane("a"), pane("b"), free), "free page"],
    ["with no focus and one pane", page(pane("a")), "a page"],
    ["with the focus in a pane", page(free, pane("a"), pane("b", FOCUSED)), "b free page"],
  ])("%s", (_, tree, expected) => {
    expect(titlesOf(openScene(tree))).toBe(expected);
  });

  test("behind a dialog are those of the last holder there", () => {
    const panes = [pane("a"), pane("b", FOCUSED)];
    const dialog = (
      <Window key="dialog" y={0} x={0} trapFocus>
        {pane("dialog")}
      </Window>
    );
    const app = openScene(page(...panes));
    app.rerender(page(...panes, dialog));
    expect([titlesOf(app), titlesOf(app, true)]).toEqual(["dialog", "b page"]);
  });

  test("are found once for many keys, never with no maps, and again for a new map", () => {
    const app = openScene([]);
    const walks = vi.spyOn(app.focus, "rootFiber");
    expect(titlesOf(app)).toBe("");
    expect(walks).not.toHaveBeenCalled();
    app.rerender([free]);
    expect([titlesOf(app), titlesOf(app)]).toEqual(["free", "free"]);
    expect(walks).toHaveBeenCalledOnce();
    app.rerender([free, <Bound key="new" name="new" />]);
    expect(app.keys.maps.commands(false).map(({ keys }) => keys)).toEqual([["a"], []]);
  });
});
