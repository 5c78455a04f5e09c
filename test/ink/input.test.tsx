import { expect, test, vi } from "vitest";
import { ours } from "./both.js";
import { mount, onBoth } from "./terminal.js";

const SEQUENCES = [
  ...[
    "a",
    "A",
    "!",
    " ",
    "É",
    "😀",
    "Abc",
    "\r",
    "\n",
    "\t",
    "\x7f",
    "\b",
    "\0",
    "\x01",
    "\x03",
    "\x1f",
  ],
  ...["a\x7f\x7fb", "a\x1b[Ab", "\x1b[200~a\rb\x1b[201~"],
  ..."a A . \r \n \t \x7f \x01 OA OP OM [A [Z [H [4~ [3~ [5~ [1;5A [1;2C [1;3D [1;9A [I [<0;1;2M"
    .split(" ")
    .map((rest) => `\x1b${rest}`),
  ..."97 97;2 97;2;65 97;5 97;9 97;17 97;65 97;129 97;1:2 97;1:3 13 13;2 9 27 127 32;5 57414"
    .split(" ")
    .map((code) => `\x1b[${code}u`),
  "\x1b[1;1:3A",
];

test("each key has Ink's input and fields", async () => {
  const [here, there] = await onBoth(async (api) => {
    const heard: Record<string, unknown[]> = {};
    let sent = "";
    function Listener() {
      api.useInput((input, key) =>
        heard[sent].push(
          [
            input,
            Object.entries(key)
              .filter(([, value]) => value)
              .sort(),
          ].join(),
        ),
      );
      return null;
    }
    const app = mount(api, <Listener />, { exitOnCtrlC: false });
    for (sent of SEQUENCES) {
      heard[sent] = [];
      await app.send(sent);
    }
    return heard;
  });
  expect(here).toEqual(there);
});

test("the focus moves as in Ink", async () => {
  const [here, there] = await onBoth(async (api) => {
    const { Text } = api;
    const Item = (props: { id: string; isActive?: boolean; autoFocus?: boolean }) => (
      <Text>{api.useFocus(props).isFocused ? "*" : "-"}</Text>
    );
    function Items({ hasLast = true }) {
      const manager = api.useFocusManager();
      api.useInput((input) => {
        if (input === "0") manager.disableFocus();
        else if (input === "1") manager.enableFocus();
        else if (input === "n") manager.focusNext();
        else if (input !== "") manager.focus(input);
      });
      return (
        <>
          <Item id="a" isActive={false} autoFocus />
          <Item id="b" autoFocus />
          <Item id="c" autoFocus />
          {hasLast && <Item id="d" />}
          <Text>{String(manager.activeId)}</Text>
        </>
      );
    }
    const app = mount(api, <Items />);
    const frames = [];
    for (const key of [..."z\t\t\t", "\x1b[Z", "\x1b[27u", "\x1b[Z", ..."ac0\tn1\td"]) {
      await app.send(key);
      frames.push([key, app.last()]);
    }
    app.rerender(<Items hasLast={false} />);
    await app.settle();
    return [...frames, app.last()];
  });
  expect(here).toEqual(there);
});

test("a paste goes whole to usePaste, and raw mode ends with the last hook", async () => {
  const [here, there] = await onBoth(async (api) => {
    const heard: unknown[] = [];
    function Listener() {
      api.useInput((input) => heard.push({ input }));
      api.usePaste((text) => heard.push({ text }));
      return null;
    }
    const app = mount(api, <Listener />);
    await app.send("\x1b[200~a\r\nb\x1b[201~x");
    heard.push(app.stdin.isRaw);
    app.rerender(null);
    await app.settle();
    return [...heard, app.stdin.isRaw];
  });
  expect(here).toEqual(there);
});

test("a lone Esc is a key, and Ctrl-C ends the app", async () => {
  const onKey = vi.fn();
  const Listener = () => void ours.useInput((_, key) => onKey(key.escape));
  const app = mount(ours, <Listener />);
  await app.send("\x1b");
  await vi.waitFor(() => expect(onKey.mock.calls).toEqual([[true]]));
  await app.send("\x03");
  await app.waitUntilExit();
  expect([onKey.mock.calls.length, app.stdin.isRaw]).toEqual([1, false]);
});
