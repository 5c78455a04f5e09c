import { useState } from "react";
import { Box, Text, useInput, usePaste, Window } from "react-curses";
import { expect, onTestFinished, test, vi } from "vitest";
import { Emulator } from "../../support/emulator.js";
import { modesOf } from "../../support/modes.js";
import { Echo } from "./echo.js";
import { mount } from "./mount.js";

function listen() {
  const heard: string[] = [];
  function Listener() {
    useInput((_input, key) => {
      heard.push(`${key.ctrl ? "ctrl+" : ""}${key.shift ? "shift+" : ""}${key.name}`);
    });
    usePaste((text) => void heard.push(text));
    return null;
  }
  return { heard, ...mount(<Listener />) };
}

test.each([
  ["\x7f\x08\x1b[3~", ["backspace", "backspace", "delete"]],
  ["\x1b[13;2u\x1b[27;2;13~", ["shift+enter", "shift+enter"]],
  ["\x1b[1099::115;5u", ["ctrl+s"]],
  ["é\x1b[1;5A😀", ["é", "ctrl+up", "😀"]],
  ["\x1b[?62;4c\x1b[?2026;2$y\x1bP>|tmux 3.3a\x1b\\\x1b]11;rgb:0/0/0\x07\x1b[7;1Ra", ["a"]],
])("%j, a byte at a time, is %j", async (keys, events) => {
  const { emulator, heard } = listen();
  for (const byte of Buffer.from(keys)) emulator.stdin.write(Buffer.of(byte));
  await emulator.settled();
  expect(heard).toEqual(events);
});

test("several keys in one read each see the state before, and make one frame", async () => {
  const { emulator, type } = mount(<Echo />);
  expect(await type("abc")).toEqual([">abc"]);
  expect(emulator.writes).toHaveLength(2);
});

test("a 1 MB paste with line breaks, in 4 KB pieces, is one event and no Enter", async () => {
  const { emulator, heard } = listen();
  const bytes = Buffer.from(`\x1b[200~${"a line é\r".repeat(105_000)}\x1b[201~`);
  for (let at = 0; at < bytes.length; at += 4096)
    emulator.stdin.write(bytes.subarray(at, at + 4096));
  await vi.waitUntil(() => heard.length > 0);
  expect(heard).toEqual(["a line é\n".repeat(105_000)]);
});

test("the real cursor is at the caret after every frame, for an input method", async () => {
  const form = (tick: number, caret: number) => (
    <>
      <Box cursor={{ y: 1, x: caret }} height={3} />
      <Text>{tick}</Text>
    </>
  );
  const { app, emulator } = mount(form(0, 1));
  const places = [];
  for (const [tick, caret] of [1, 1, 3].entries()) {
    app.rerender(form(tick + 1, caret));
    await emulator.settled();
    places.push([...emulator.cursor(), modesOf(emulator).isCursorHidden].join());
  }
  expect(places).toEqual(["1,1,false", "1,1,false", "1,3,false"]);
});

test("a dialog consumes Esc before a global handler, and the focus goes back", async () => {
  const heard: string[] = [];
  function App() {
    const [isOpen, setOpen] = useState(false);
    useInput((_input, key) => void heard.push(`global ${key.name}`));
    const field = (name: string) => (input: string) => {
      heard.push(`${name} ${input}`);
      setOpen(input === "o");
      return true;
    };
    const close = () => {
      setOpen(false);
      return true;
    };
    return (
      <>
        <Text focusable onKey={field("first")} />
        <Text focusable autoFocus onKey={field("second")} />
        {isOpen && (
          <Window y={1} x={1} trapFocus onKey={close}>
            <Text focusable autoFocus>
              dialog
            </Text>
          </Window>
        )}
      </>
    );
  }
  const { type } = mount(<App />);
  expect(await type("o")).toEqual(["", " dialog"]);
  expect(await type("\x1b[27ux")).toEqual([]);
  expect(heard).toEqual(["second o", "second x"]);
});

test("the mouse is captured only while an element listens", async () => {
  const { app, emulator } = mount(<Echo />);
  const tracking = [];
  for (const node of [<Echo key="1" />, <Text key="2" onClick={() => {}} />, <Echo key="3" />]) {
    app.rerender(node);
    await emulator.settled();
    tracking.push(modesOf(emulator).mouseTrackingMode !== "none");
  }
  expect(tracking).toEqual([false, true, false]);
});

test.each([{}, { inline: true }, { maxFps: 30 }])(
  "an idle app (%j) writes nothing and has no timer",
  async (options) => {
    const emulator = new Emulator();
    // The emulator itself runs on timers, so it is kept out of this.
    const write = vi.spyOn(emulator.stdout, "write").mockReturnValue(true);
    vi.useFakeTimers({ toFake: ["setTimeout", "setInterval", "clearTimeout", "clearInterval"] });
    onTestFinished(() => void vi.useRealTimers());
    mount(<Echo />, options, emulator);
    emulator.stdin.write("a");
    await new Promise(setImmediate);
    if ("maxFps" in options) await vi.runOnlyPendingTimersAsync();
    expect(vi.getTimerCount()).toBe(0);
    await vi.advanceTimersByTimeAsync(60_000);
    expect(write).toHaveBeenCalledTimes(2);
  },
);
