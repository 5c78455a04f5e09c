import { useState } from "react";
import { Column, FullScreen, Pad, Static, Text, useInput } from "react-curses";
import { Dialog, List, TextInput } from "react-curses/widgets";
import { describe, expect, test } from "vitest";
import { XTERM_ENV } from "../../support/emulator.js";
import { modesOf } from "../../support/modes.js";
import { mountInline, numbered } from "./mount.js";

const TOGGLE = "\x0f";

function App({ items = ["a"] }) {
  const [isOpen, setIsOpen] = useState(false);
  useInput((input, key) => key.ctrl && input === "o" && setIsOpen(!isOpen));
  return (
    <>
      <Static items={items}>{String}</Static>
      <TextInput autoFocus />
      {isOpen && (
        <FullScreen>
          <List items={numbered(20)} scrollbar={false} />
          <Text>footer</Text>
        </FullScreen>
      )}
    </>
  );
}

describe("<FullScreen>", () => {
  test("goes to the alternate screen and back, and all is as it was", async () => {
    const app = mountInline(<App />);
    const { emulator } = app;
    emulator.stdin.write("be");
    await emulator.settled();
    const before = modesOf(emulator);
    emulator.stdin.write(`${TOGGLE}\x1b[F`);
    expect(await app.shown()).toEqual([...numbered(20).slice(-5), "footer"]);
    expect(modesOf(emulator)).toMatchObject({ screen: "alternate", mouseTrackingMode: "drag" });
    emulator.stdin.write(`${TOGGLE}fore`);
    expect(await app.transcript()).toEqual(["a", "before"]);
    expect(modesOf(emulator)).toEqual(before);
  });

  test("holds what is printed meanwhile, and outlives a resize", async () => {
    const app = mountInline(<App />);
    app.emulator.stdin.write(`typed${TOGGLE}`);
    await app.emulator.settled();
    app.rerender(<App items={["a", "b"]} />);
    app.controls.print("c");
    await app.emulator.resize(4, 12);
    expect(await app.shown()).toEqual([...numbered(3), "footer"]);
    app.emulator.stdin.write(TOGGLE);
    expect(await app.transcript()).toEqual(["a", "b", "c", "typed"]);
  });

  test("leaves the inline frame, whole, if the app ends meanwhile", async () => {
    const lines = numbered(9);
    const app = mountInline(
      <>
        {lines.join("\n")}
        <FullScreen>over</FullScreen>
      </>,
    );
    expect(await app.shown()).toEqual(["over"]);
    app.unmount();
    expect(await app.transcript()).toEqual(lines);
    expect(modesOf(app.emulator).screen).toBe("normal");
  });

  test("keeps a pad below it where it was scrolled to", async () => {
    const tree = (isOpen: boolean) => (
      <>
        <Pad height={2} autoFocus>
          {numbered(4).join("\n")}
        </Pad>
        {isOpen && (
          <FullScreen>
            over<Dialog>Sure?</Dialog>
          </FullScreen>
        )}
      </>
    );
    const app = mountInline(tree(false));
    app.emulator.stdin.write("\x1b[B");
    await app.emulator.settled();
    app.rerender(tree(true));
    expect((await app.shown()).join()).toContain("Sure?");
    app.rerender(tree(false));
    expect(await app.transcript()).toEqual(["line 1", "line 2"]);
  });

  test("does nothing while it is hidden", async () => {
    const app = mountInline(
      <>
        live
        <Column display="none">
          <FullScreen>over</FullScreen>
        </Column>
      </>,
    );
    expect(await app.transcript()).toEqual(["live"]);
  });

  test("wipes nothing on a terminal with one screen", async () => {
    const app = mountInline(<FullScreen>over</FullScreen>, {
      env: { ...XTERM_ENV, TERM: "vt100" },
    });
    expect(await app.shown()).toEqual(["over"]);
    app.rerender("live");
    expect(await app.transcript()).toEqual(["live"]);
  });

  test("covers an app that is full-screen already", async () => {
    const app = mountInline(
      <>
        under it<FullScreen>over</FullScreen>
      </>,
      { inline: false },
    );
    expect(await app.shown()).toEqual(["over"]);
  });
});
