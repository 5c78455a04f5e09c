import { useEffect, useState } from "react";
import {
  Box,
  Column,
  Row,
  render as renderApp,
  renderToString,
  Static,
  Text,
  useApp,
  useTitle,
  useWindowSize,
  Window,
} from "react-curses";
import * as curses from "react-curses/curses";
import { cleanup, render } from "react-curses/testing";
import { afterEach, describe, expect, test, vi } from "vitest";
import { LayoutNode } from "../../../src/reconciler/layout/node.js";
import { TextNode } from "../../../src/reconciler/nodes/text-node.js";
import { renderOnEmulator, rows } from "../../support/app.js";

afterEach(() => {
  cleanup();
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe("a commit", () => {
  const windows = (text: string) =>
    Array.from({ length: 10 }, (_, index) => <Window key={index}>{text}</Window>);

  test("one that changes ten windows makes one write, and one that changes nothing makes none", async () => {
    const onFrame = vi.fn();
    const { emulator, rerender } = renderOnEmulator(windows("a"), { onFrame });
    rerender(windows("b"));
    await emulator.settled();
    rerender(windows("b"));
    await emulator.settled();
    expect(emulator.lines()).toEqual(Array(10).fill("b"));
    expect(emulator.writes).toHaveLength(2);
    expect(onFrame.mock.calls).toEqual(
      emulator.writes.map((write) => [{ bytes: Buffer.byteLength(write) }]),
    );
  });

  test("text that keeps its size skips layout, and only its row is painted", () => {
    const tree = (value: number) => (
      <Box>
        {Array.from({ length: 20 }, (_, y) => (
          <Row key={y}>
            <Text>label</Text>
            <Text>{y === 5 ? value : 0}</Text>
          </Row>
        ))}
      </Box>
    );
    const app = render(tree(1));
    const paint = vi.spyOn(TextNode.prototype, "paint");
    const markDirty = vi.spyOn(LayoutNode.prototype, "markDirty");
    app.rerender(tree(2));
    expect(app.find("label2")).toEqual({ y: 6, x: 1 });
    expect(markDirty).not.toHaveBeenCalled();
    expect(paint.mock.calls.length).toBeLessThanOrEqual(6);
  });

  test("onLayout hears of each new place, and what it changes is in the same frame", async () => {
    const seen: unknown[] = [];
    function Measured() {
      const [width, setWidth] = useState(0);
      return (
        <Box>
          <Text onLayout={(bounds) => [seen.push(bounds), setWidth(bounds.width)]}>{width}</Text>
        </Box>
      );
    }
    const app = render(<Measured />, { columns: 6 });
    await app.resize({ columns: 5 });
    await app.resize({ rows: 9 });
    expect(seen).toEqual([4, 3].map((width) => ({ y: 1, x: 1, height: 1, width })));
    expect(app.frames.map((frame) => frame.split("\n")[1])).toEqual(["│4   │", "│3  │", "│3  │"]);
  });

  test("a resize makes one frame, with the new size in it", async () => {
    const Size = () => <Text>{Object.values(useWindowSize()).join("x")}</Text>;
    const app = render(<Size />);
    await app.resize(5, 30);
    expect(app.frames).toEqual(["24x80", "5x30"]);
  });

  test("maxFps drops frames, and the newest arrives", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
    const { emulator, rerender } = renderOnEmulator("a", { maxFps: 10 });
    for (const text of "bcd") {
      rerender(text);
      await vi.advanceTimersByTimeAsync(30);
    }
    expect(emulator.writes).toHaveLength(1);
    await vi.advanceTimersByTimeAsync(10);
    expect(emulator.writes.slice(1)).toEqual([expect.stringMatching(/d$/)]);
  });
});

describe("render", () => {
  test("a second call on the same stream replaces the tree; after the end it starts afresh", async () => {
    const { emulator, screen } = renderOnEmulator("a");
    const second = renderOnEmulator("b", {}, emulator);
    await emulator.settled();
    expect([second.screen === screen, emulator.lines()]).toEqual([true, ["b"]]);
    second.unmount();
    expect(renderOnEmulator("c", {}, emulator).screen).not.toBe(screen);
  });

  test("unmounting runs the effects' clean-ups, and later calls do nothing", async () => {
    const cleanUp = vi.fn();
    function App() {
      useEffect(() => cleanUp, []);
      return null;
    }
    const { emulator, rerender, unmount, waitUntilExit } = renderOnEmulator(<App />);
    unmount();
    const writes = emulator.writes.length;
    rerender("late");
    unmount();
    await waitUntilExit();
    expect([cleanUp.mock.calls.length, emulator.writes.length]).toEqual([1, writes]);
  });

  test("the last update before exit is in the last frame", async () => {
    function App() {
      const [text, setText] = useState("working");
      const { exit } = useApp();
      useEffect(() => {
        setText("done");
        exit();
      }, [exit]);
      return text;
    }
    const { emulator, waitUntilExit } = renderOnEmulator(<App />, { inline: true });
    await waitUntilExit();
    await emulator.settled();
    expect(emulator.lines()).toEqual(["done"]);
  });

  test("useTitle sets the title", async () => {
    const App = () => void useTitle("a\x07b");
    const { emulator } = renderOnEmulator(<App />);
    expect(await new Promise((resolve) => emulator.xterm.onTitleChange(resolve))).toBe("a b");
  });
});

describe("<Static>", () => {
  const tree = (items: string[]) => (
    <>
      <Static items={items}>
        {(item, index) => (
          <Text>
            {index} {item}
          </Text>
        )}
      </Static>
      <Text>live</Text>
    </>
  );

  test("inline, each item is printed once, above the frame", async () => {
    const { emulator, rerender, unmount } = renderOnEmulator(tree(["a"]), { inline: true });
    rerender(tree(["a", "b"]));
    rerender(tree(["changed", "b", "c"]));
    unmount();
    await emulator.settled();
    expect(emulator.lines()).toEqual(["0 a", "1 b", "2 c", "live"]);
  });

  test("on a pipe the items come as they are added, and the last frame at the end", () => {
    let text = "";
    const stdout = { write: (data: string | Uint8Array) => (text += Buffer.from(data)) };
    const app = renderApp(tree(["a"]), { stdout });
    app.rerender(tree(["a", "b"]));
    expect(text).toBe("0 a\n1 b\n");
    app.unmount();
    expect(text).toBe("0 a\n1 b\nlive\n");
  });

  test("on a full screen it is a column of them all", () => {
    expect(render(tree(["a", "b"])).lastFrame()).toBe(rows("0 a", "1 b", "live"));
  });
});

describe("renderToString", () => {
  test("it gives plain text as tall as the content, and leaves the current screen alone", () => {
    const app = render(null);
    const lines = Array.from({ length: 100 }, (_, index) => `${index}`);
    expect(renderToString(<Text color="red">{lines.join("\n")}</Text>)).toBe(rows(...lines));
    expect(curses.stdscr).toBe(app.screen.stdscr);
  });

  test("rows gives what grows something to fill", () => {
    expect(
      renderToString(
        <>
          <Column flexGrow={1} />a
        </>,
        { rows: 3 },
      ),
    ).toBe(rows("", "", "a"));
  });

  test("it refuses a bad size", () => {
    expect(() => renderToString("a", { columns: 0 })).toThrow("columns");
  });
});
