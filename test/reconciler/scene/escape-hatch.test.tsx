import { createRef, useLayoutEffect, useRef, useState } from "react";
import {
  type Curses,
  Pad,
  Row,
  render as renderApp,
  Text,
  useCurses,
  useInput,
  useWindowSize,
  Window,
} from "react-curses";
import * as curses from "react-curses/curses";
import { getmaxyx, mvwaddstr, type WINDOW, wrefresh } from "react-curses/curses";
import { cleanup, render } from "react-curses/testing";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { renderOnEmulator, rows } from "../../support/app.js";
import { Emulator, XTERM_ENV } from "../../support/emulator.js";

afterEach(cleanup);

describe("draw", () => {
  test("it runs on an erased window on mount, on resize and when it is new, and at no other time", async () => {
    const long = vi.fn((win) => mvwaddstr(win, 0, 0, `size ${getmaxyx(win)}`));
    const tree = (draw: (win: WINDOW) => void, label = "") => (
      <>
        <Window height={1} draw={draw} />
        <Text>{label}</Text>
      </>
    );
    const app = render(tree(long), { columns: 12 });
    app.rerender(tree(long, "x"));
    expect([app.lastFrame(), long.mock.calls.length]).toEqual([rows("size 1,12", "x"), 1]);
    await app.resize({ columns: 10 });
    expect([app.lastFrame(), long.mock.calls.length]).toEqual([rows("size 1,10", "x"), 2]);
    app.rerender(tree((win) => curses.waddstr(win, "new")));
    expect(app.lastFrame()).toBe("new");
  });

  test("children are painted over it, and uncover it again", () => {
    const draw = (win: WINDOW) => mvwaddstr(win, 0, 0, "------");
    const app = render(
      <Window height={1} draw={draw}>
        abcd
      </Window>,
    );
    expect(app.lastFrame()).toBe("abcd--");
    app.rerender(
      <Window height={1} draw={draw}>
        a
      </Window>,
    );
    expect(app.lastFrame()).toBe("a-----");
  });

  test("refreshing from inside it makes no write of its own", () => {
    const draw = (win: WINDOW) => [mvwaddstr(win, 0, 0, "a"), wrefresh(win)];
    expect(
      render(
        <>
          <Window height={1} draw={draw} />b
        </>,
      ).frames,
    ).toEqual([rows("a", "b")]);
  });
});

test("a window's background character outlives a repaint of its children", () => {
  const ref = createRef<WINDOW>();
  const tree = (text: string) => (
    <Window ref={ref} height={1} width={6}>
      {text}
    </Window>
  );
  const app = render(tree("abc"));
  curses.wbkgd(ref.current, ".");
  app.rerender(tree("d e"));
  expect(app.lastFrame()).toBe("d.e...");
});

describe.each([
  ["a window", Window, {}],
  ["a window with a ref", Window, { ref: createRef<WINDOW>() }],
  ["a derived window with a ref", Window, { derived: true, ref: createRef<WINDOW>() }],
  ["a pad", Pad, {}],
  ["a pad with a ref", Pad, { ref: createRef<WINDOW>() }],
])("%s", (_, Element, props) => {
  test.each([undefined, null, false])("stops showing children that become %s", (nothing) => {
    const tree = (children) => <Element {...props} height={1} width={9} {...{ children }} />;
    const app = render(tree("disk full"));
    expect(app.lastFrame()).toBe("disk full");
    app.rerender(tree(nothing));
    expect(app.lastFrame()).toBe("");
  });

  test("stops showing a draw that it has lost", () => {
    const tree = (draw?) => <Element {...props} height={1} width={9} draw={draw} />;
    const app = render(tree((win) => mvwaddstr(win, 0, 0, "drawn")));
    expect(app.lastFrame()).toBe("drawn");
    app.rerender(tree());
    expect(app.lastFrame()).toBe("");
  });
});

describe("a canvas", () => {
  test.each([false, true])(
    "its cells outlive re-renders, moves, popups and resizes (derived: %s)",
    async (derived) => {
      const ref = createRef<WINDOW>();
      const tree = (above: number, hasPopup = false) => (
        <Window flexGrow={1} paddingTop={above}>
          <Window ref={ref} derived={derived} flexGrow={1} />
          {hasPopup && (
            <Window y={1} x={0}>
              XX
            </Window>
          )}
        </Window>
      );
      const app = render(tree(0), { rows: 4, columns: 10 });
      const win = ref.current;
      mvwaddstr(win, 0, 0, "mine");
      wrefresh(win);
      expect(app.frames.at(-1)).toBe("mine");
      app.rerender(tree(1, true));
      expect(app.lastFrame()).toBe(rows("", "XXne"));
      await app.resize(6, 20);
      app.rerender(tree(2));
      expect(app.lastFrame()).toBe(rows("", "", "mine"));
      expect(ref.current).toBe(win);
    },
  );

  test("wrefresh never paints over a window stacked above", () => {
    const ref = createRef<WINDOW>();
    const app = render(
      <>
        <Window ref={ref} height={1} />
        <Window y={0} x={1}>
          XX
        </Window>
      </>,
    );
    mvwaddstr(ref.current, 0, 0, "abcd");
    curses.touchwin(ref.current);
    expect(wrefresh(ref.current)).toBe(curses.OK);
    expect(app.frames).toEqual([" XX", "aXXd"]);
  });

  test("a subwindow that the program makes of it moves with it, and stays under a window above", () => {
    const ref = createRef<WINDOW>();
    const tree = (y: number) => (
      <>
        <Window ref={ref} y={y} x={0} height={1} width={6} />
        <Window y={1} x={2}>
          X
        </Window>
      </>
    );
    const app = render(tree(0));
    const part = curses.derwin(ref.current, 1, 4, 0, 1);
    app.rerender(tree(1));
    mvwaddstr(part, 0, 0, "abc");
    wrefresh(part);
    expect(app.frames.at(-1)).toBe(rows("", " aXc"));
  });

  test("clearok has the whole terminal painted again", () => {
    const app = render("text");
    curses.clearok(curses.stdscr, true);
    curses.refresh();
    expect(app.stdout.writes[1]).toMatch(/\x1b\[2J.*text/);
  });

  test("a pad is a canvas too, and any refresh shows it where it is scrolled to", async () => {
    const ref = createRef<WINDOW>();
    const app = render(<Pad ref={ref} height={1} contentHeight={100} />);
    mvwaddstr(ref.current, 0, 0, "first");
    mvwaddstr(ref.current, 99, 0, "last");
    wrefresh(ref.current);
    expect(app.frames.at(-1)).toBe("first");
    await app.press("end");
    expect(app.lastFrame()).toBe("last");
  });

  test("what a layout effect draws is part of that commit's frame, refreshed or not", () => {
    function Canvas({ text, refreshes }: { text: string; refreshes: boolean }) {
      const ref = useRef<WINDOW>(null);
      useLayoutEffect(() => {
        mvwaddstr(ref.current, 0, 0, `${text} ${getmaxyx(ref.current)}`);
        if (refreshes) wrefresh(ref.current);
      });
      return <Window ref={ref} height={1} />;
    }
    const tree = (text: string) => (
      <>
        <Canvas text={text} refreshes />
        <Canvas text={text} refreshes={false} />
        {text}
      </>
    );
    const app = render(tree("a"), { columns: 9 });
    app.rerender(tree("b"));
    expect(app.frames).toEqual([rows("a 1,9", "a 1,9", "a"), rows("b 1,9", "b 1,9", "b")]);
  });

  test("useCurses gives the screen, and refresh sends every touched window in one frame", async () => {
    let hatch = {} as Curses;
    const refs = [createRef<WINDOW>(), createRef<WINDOW>()];
    function App() {
      hatch = useCurses();
      return refs.map((ref, index) => <Window key={index} ref={ref} height={1} />);
    }
    const app = render(<App />);
    expect([hatch.screen, hatch.stdscr]).toEqual([app.screen, curses.stdscr]);
    for (const ref of refs) mvwaddstr(ref.current, 0, 0, "x");
    hatch.refresh();
    await Promise.resolve();
    expect(app.frames).toEqual(["", rows("x", "x")]);
  });

  test("a cursor that the program shows follows the window that it refreshes", () => {
    const ref = createRef<WINDOW>();
    const app = render(<Window ref={ref} y={2} x={3} height={2} width={5} />);
    curses.curs_set(1);
    mvwaddstr(ref.current, 1, 0, "ab");
    wrefresh(ref.current);
    expect(app.cursor()).toEqual({ y: 3, x: 5 });
  });

  test("the window is deleted with its element", () => {
    const ref = createRef<WINDOW>();
    const app = render(<Window ref={ref} height={1} />);
    const win = ref.current;
    app.rerender(null);
    expect(mvwaddstr(win, 0, 0, "a")).toBe(curses.ERR);
  });
});

test("10,000 distinct 24-bit colours a frame come out right, beside pairs set with init_pair", async () => {
  const colorAt = (frame: number, y: number, x: number) => 1 + frame * 10_000 + y * 200 + x;
  const draw = (win: WINDOW) => {
    curses.init_pair(1, curses.COLOR_RED, curses.COLOR_BLUE);
    curses.waddch(win, 65 | curses.COLOR_PAIR(1));
  };
  const each = <T,>(length: number, make: (index: number) => T) =>
    Array.from({ length }, (_, index) => make(index));
  const tree = (frame: number) => (
    <>
      {each(50, (y) => (
        <Row key={y}>
          {each(200, (x) => (
            <Text key={x} color={`#${colorAt(frame, y, x).toString(16).padStart(6, "0")}`}>
              x
            </Text>
          ))}
        </Row>
      ))}
      <Window height={1} draw={draw} />
    </>
  );
  const env = { ...XTERM_ENV, COLORTERM: "truecolor" };
  const { emulator, rerender } = renderOnEmulator(null, { env }, new Emulator(51, 200));
  for (const frame of [0, 1]) {
    rerender(tree(frame));
    await emulator.settled();
    expect(each(50, (y) => each(200, (x) => emulator.cell(y, x)?.getFgColor()))).toEqual(
      each(50, (y) => each(200, (x) => colorAt(frame, y, x))),
    );
    expect([emulator.cell(50, 0)?.getFgColor(), emulator.cell(50, 0)?.getBgColor()]).toEqual([
      1, 4,
    ]);
  }
});

describe("React in a window of a curses program", () => {
  function startProgram() {
    const emulator = new Emulator(5, 12);
    const screen = curses.newterm("xterm-256color", emulator.stdout, emulator.stdin);
    onTestFinished(() => curses.delscreen(screen));
    curses.noecho();
    curses.mvaddstr(0, 0, "program");
    curses.refresh();
    const shown = async () => {
      await emulator.settled();
      return emulator.lines();
    };
    return { emulator, shown, window: curses.newwin(2, 8, 2, 2) as WINDOW };
  }

  function Counter() {
    const [count, setCount] = useState(0);
    const { rows, columns } = useWindowSize();
    useInput(() => setCount(count + 1));
    return (
      <Text onClick={() => setCount(0)}>
        {count} {rows}x{columns}
      </Text>
    );
  }

  test("it draws there alone, takes the input that no read wants, and leaves the program running", async () => {
    const { emulator, shown, window } = startProgram();
    const app = renderApp(<Counter />, { window });
    expect(await shown()).toEqual(["program", "", "  0 2x8"]);
    expect(emulator.cursor()).toEqual([0, 7]);
    const read = curses.getch();
    emulator.stdin.write("a");
    expect(await read).toBe(97);
    emulator.stdin.write("b");
    await vi.waitFor(async () => expect((await shown())[2]).toBe("  1 2x8"));
    emulator.stdin.write("\x1b[<0;3;3M\x1b[<0;3;3m");
    await vi.waitFor(async () => expect((await shown())[2]).toBe("  0 2x8"));
    app.unmount();
    await shown();
    expect([curses.isendwin(), emulator.xterm.modes.mouseTrackingMode]).toEqual([false, "none"]);
    expect(curses.delwin(window)).toBe(curses.OK);
    expect(app.screen.windows.size).toBe(3);
  });

  test("it follows wresize at the program's next refresh", async () => {
    const { shown, window } = startProgram();
    onTestFinished(renderApp(<Counter />, { window }).unmount);
    curses.wresize(window, 3, 10);
    wrefresh(window);
    expect((await shown())[2]).toBe("  0 3x10");
  });

  test("it stays under a panel", async () => {
    const { shown, window } = startProgram();
    const popup = curses.newwin(1, 2, 2, 3);
    curses.waddstr(popup, "XX");
    curses.new_panel(window);
    curses.new_panel(popup);
    const app = renderApp(<Text>aaaa</Text>, { window });
    onTestFinished(app.unmount);
    app.rerender(<Text>bbbb</Text>);
    expect((await shown())[2]).toBe("  bXXb");
  });
});
