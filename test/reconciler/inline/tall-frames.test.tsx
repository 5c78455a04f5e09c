import type { ReactNode } from "react";
import { Box, Column, Pad, Text, useCursor, useInput, Window } from "react-curses";
import { render } from "react-curses/testing";
import { Checkbox, Dialog, List, TextInput } from "react-curses/widgets";
import { describe, expect, test } from "vitest";
import { Emulator } from "../../support/emulator.js";
import { mountInline, numbered } from "./mount.js";

const LINES = numbered(15);
const text = LINES.join("\n");

describe("a frame taller than the screen", () => {
  test("shows its end and what is typed, while the rows above wait", async () => {
    const tree = (count: number) => (
      <>
        <Text>{numbered(count).join("\n")}</Text>
        <TextInput autoFocus />
      </>
    );
    const app = mountInline(tree(1));
    app.emulator.stdin.write("typed");
    for (let count = 2; count <= 15; count++) {
      app.rerender(tree(count));
      expect(await app.transcript()).toEqual([...numbered(count), "typed"].slice(-6));
    }
    expect(app.emulator.cursor()).toEqual([5, 5]);
    app.unmount();
    expect(await app.transcript()).toEqual([...LINES, "typed"]);
  });

  test("shows the rows round a caret that is far from its end", async () => {
    const app = mountInline(
      <>
        <Text>title</Text>
        <TextInput autoFocus defaultValue="typed" />
        <Text>{text}</Text>
      </>,
    );
    expect(await app.shown()).toEqual(["title", "typed", ...numbered(4)]);
    app.unmount();
    expect(await app.transcript()).toEqual(["title", "typed", ...LINES]);
  });

  test("counts the row given to useCursor from its own top", async () => {
    function App({ y }: { y: number }) {
      useCursor().setCursorPosition({ y, x: 0 });
      return text;
    }
    const app = mountInline(null);
    for (const y of [14, 3, 4, 0, 10]) {
      app.rerender(<App y={y} />);
      expect((await app.shown())[app.emulator.cursor()[0]]).toBe(`line ${y}`);
    }
  });

  test("follows the focus", async () => {
    const boxes = LINES.map((line, at) => (
      <Checkbox key={line} label={line} autoFocus={at === 0} />
    ));
    const app = mountInline(boxes);
    for (const line of LINES) {
      expect(await app.shown()).toContainEqual(expect.stringMatching(`${line}$`));
      app.emulator.stdin.write("\t");
    }
  });

  test("has its dialogs on the screen, and takes clicks where it shows", async () => {
    const clicked: string[] = [];
    const rows = LINES.map((line) => (
      <Text key={line} onClick={() => clicked.push(line)}>
        {line}
      </Text>
    ));
    const app = render(rows, { inline: true, rows: 6 });
    await app.click("line 12");
    expect(clicked).toEqual(["line 12"]);
    app.rerender([rows, <Dialog key="dialog">Sure?</Dialog>]);
    expect(app.lastFrame()).toContain("Sure?");
    app.unmount();
  });

  test("is cut nowhere by a container that grows", async () => {
    const app = mountInline(
      <Column flexGrow={1}>
        <Column flexGrow={1}>{text}</Column>end
      </Column>,
    );
    app.unmount();
    expect(await app.transcript()).toEqual([...LINES, "end"]);
  });

  test.each<[string, ReactNode]>([
    ["a pad", <Pad key={0}>{text}</Pad>],
    ["a list", <List key={0} items={LINES} scrollbar={false} />],
    [
      "a pad in a container that grows",
      <Column key={0} flexGrow={1}>
        <Pad>{text}</Pad>
      </Column>,
    ],
  ])("first takes rows from %s, which can scroll", async (_what, node) => {
    const app = mountInline(
      <>
        <Text>{"a\nb"}</Text>
        {node}
        <Text>z</Text>
      </>,
    );
    expect(await app.shown()).toEqual(["a", "b", ...numbered(3), "z"]);
  });
});

describe("the last frame is whole", () => {
  function App({ breaks = false }) {
    useInput((input) => {
      if (input === "!") throw new Error("It broke");
    });
    if (breaks) throw new Error("It broke");
    return text;
  }

  test.each<[string, (app: ReturnType<typeof mountInline>) => unknown]>([
    ["exit()", ({ controls }) => controls.exit()],
    ["Ctrl-C", ({ emulator }) => emulator.stdin.write("\x03")],
    ["a throw in a handler", ({ emulator }) => emulator.stdin.write("!")],
    ["a throw in a render", ({ rerender }) => rerender(<App breaks />)],
    [
      "exit() while suspended",
      ({ controls }) => controls.suspend(async () => void (await controls.exit())),
    ],
    [
      "suspending twice",
      async ({ controls }) => {
        await controls.suspend(() => {});
        await controls.suspend(() => {});
        controls.exit();
      },
    ],
  ])("after %s", async (_how, end) => {
    const app = mountInline(<App />);
    const ended = app.waitUntilExit().catch(() => {});
    end(app);
    await ended;
    expect(await app.transcript()).toEqual(LINES);
  });

  test("with borders, windows and floats", async () => {
    const tree = (
      <Box title="all">
        <Window>{text}</Window>
        <Window derived>{text}</Window>
        <Window y={-99} x={0}>
          gone
        </Window>
      </Box>
    );
    const [short, tall] = [6, 40].map((rows) => mountInline(tree, {}, new Emulator(rows, 20)));
    short.unmount();
    expect(await short.transcript()).toEqual(await tall.transcript());
  });

  test("with more rows than a window can have", () => {
    const lines = numbered(40_000);
    const app = render(lines.join("\n"), { inline: true, rows: 6, columns: 12 });
    app.unmount();
    expect(app.frames.at(-1)).toBe(lines.join("\n"));
  });
});
