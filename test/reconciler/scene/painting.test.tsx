import { createRef } from "react";
import { Box, Column, HLine, Pad, Row, Text, VLine, Window } from "react-curses";
import {
  A_BOLD,
  delwin,
  derwin,
  getbegx,
  getbegy,
  getmaxx,
  getmaxy,
  getparx,
  getpary,
  is_linetouched,
  mvderwin,
  mvwaddstr,
  mvwhline,
  mvwin,
  mvwvline,
  type WINDOW,
  wattron,
  wclear,
  wresize,
} from "react-curses/curses";
import { describe, expect, test, vi } from "vitest";
import { isLive, joinok, limits, rowText, wsetclip, wsetpen } from "../../../src/curses/host.js";
import { readPen } from "../../../src/reconciler/props/pen.js";
import { surfaceOf } from "../../../src/reconciler/scene/surface.js";
import { numberedRows, openScene } from "./open-scene.js";

const ref = createRef<WINDOW>();
const sizeOf = (win: WINDOW) => [getmaxy(win), getmaxx(win)];
const placeOf = (win: WINDOW) => [getbegy(win), getbegx(win)];
const textOf = (win: WINDOW, y: number) => rowText(win, y).trimEnd();
const range = (from: number, to: number) => Array.from({ length: to - from }, (_, at) => from + at);

/** Gives the rows of `surface` that have been painted since the last time that it was asked. */
function watchRows(surface) {
  const paint = vi.spyOn(surface, "paintBody");
  return () => paint.mock.calls.splice(0).flatMap(([{ top, bottom }]) => range(top, bottom));
}

describe("the rows that are painted", () => {
  const list = (changed: number, props = {}) => (
    <Pad aria-label="pad" marginTop={1} height={3} scrollY={4} {...props}>
      {numberedRows(12, (row) => ({ bold: row === changed }))}
    </Pad>
  );

  test.each([
    [3, []],
    [4, [4]],
    [6, [6]],
    [7, []],
  ])("for a change in row %d of a pad that shows 4 to 6 are %j", (changed, expected) => {
    const app = openScene(list(-1));
    const painted = watchRows(app.node("pad").ownSurface);
    app.rerender(list(changed));
    expect(painted()).toEqual(expected);
  });

  test("for a scroll are those that have never shown", () => {
    const app = openScene(list(-1));
    const painted = watchRows(app.node("pad").ownSurface);
    for (const scrollY of [5, 4, 3, 5]) app.rerender(list(-1, { scrollY }));
    expect(painted()).toEqual([7, 3]);
  });

  test.each([
    ["a ref", { ref }],
    ["a draw", { draw: () => {} }],
  ])("of a pad with %s include those out of view", (_, props) => {
    const app = openScene(list(-1, props));
    const { ownSurface } = app.node("pad");
    expect(textOf(ownSurface.win, 11)).toBe("11");
    const painted = watchRows(ownSurface);
    app.rerender(list(10, props));
    expect(painted()).toEqual([10]);
  });

  test("are none when a float moves over windows that stay", () => {
    const draw = vi.fn();
    const derived = <Window derived height={1} draw={draw} />;
    const tree = (x: number) => (
      <>
        <Window aria-label="still" height={3} draw={draw}>
          {derived}
          <Window derived>text</Window>
        </Window>
        <Window aria-label="float" y={0} x={x}>
          float
        </Window>
      </>
    );
    const app = openScene(tree(0));
    const watches = ["still", "float"].map((label) => watchRows(app.node(label).ownSurface));
    app.rerender(tree(1));
    expect(watches.map((painted) => painted())).toEqual([[], []]);
    expect(draw).toHaveBeenCalledTimes(2);
  });

  test("for a window that grows taller are only the new ones", () => {
    const tree = (height: number) => (
      <Window aria-label="win" height={height}>
        <Text>a</Text>
      </Window>
    );
    const app = openScene(tree(4));
    const painted = watchRows(app.node("win").ownSurface);
    app.rerender(tree(6));
    expect(painted()).toEqual([4, 5]);
  });

  test("for a derived window are its own and one more each way", () => {
    const tree = (color: string) => (
      <Window aria-label="owner" height={6}>
        <Window derived y={2} x={0} height={2} width={4} color={color}>
          a
        </Window>
      </Window>
    );
    const app = openScene(tree("red"));
    const painted = watchRows(app.node("owner").ownSurface);
    app.rerender(tree("blue"));
    expect(painted()).toEqual([1, 2, 3, 4]);
  });

  test("are none for a derived window that has no cells", () => {
    const tree = (color: string) => (
      <Window derived y={9} x={0} height={1} width={1} color={color} />
    );
    const app = openScene(tree("red"));
    const painted = watchRows(app.scene.stage.root);
    app.rerender(tree("blue"));
    expect(painted()).toEqual([]);
  });

  test("of a derived window are none for a change elsewhere", () => {
    const tree = (text: string) => (
      <>
        <Text height={1}>{text}</Text>
        <Window aria-label="derived" derived marginY={1}>
          a
        </Window>
        <Text height={1}>{text}</Text>
      </>
    );
    const app = openScene(tree("a"));
    const paint = vi.spyOn(app.node("derived").ownSurface, "paintBody");
    app.rerender(tree("b"));
    expect(paint).not.toHaveBeenCalled();
  });
});

test("a text that changes alone has just its own columns painted", () => {
  const tree = (text: string) => (
    <Row>
      <Text width={4}>left</Text>
      <Text width={2} height={1}>
        {text}
      </Text>
    </Row>
  );
  const app = openScene(tree("a"));
  const paint = vi.spyOn(app.scene.stage.root, "paintBody");
  app.rerender(tree("b"));
  expect(paint.mock.calls).toMatchObject([[{ columns: { left: 4, right: 6 } }]]);
});

describe("a window too large to keep", () => {
  const WIDTH = 20_000;
  const KEPT_ROWS = 4_000_000 / WIDTH;

  test("is one of more than four million cells", () => {
    const { node } = openScene(<Pad aria-label="pad" height={1} contentWidth={WIDTH} />);
    const surface = node("pad").ownSurface;
    expect([surface.canKeep(KEPT_ROWS), surface.canKeep(KEPT_ROWS + 1)]).toEqual([true, false]);
  });

  test("drops the rows out of view once that many are painted, and paints them again", () => {
    const rows = numberedRows(KEPT_ROWS * 2);
    const tree = (scrollY: number) => (
      <Pad aria-label="pad" height={50} contentWidth={WIDTH} scrollY={scrollY}>
        {rows}
      </Pad>
    );
    const app = openScene(tree(0), { rows: 50 });
    const { win } = app.node("pad").ownSurface;
    const kept = (scrollY: number, y: number) => {
      app.rerender(tree(scrollY));
      expect(app.rows()[0]).toBe(`${scrollY}`);
      return textOf(win, y);
    };
    expect([50, 100, 150, 200, 250].map((scrollY) => kept(scrollY, 0))).toEqual([..."0000", ""]);
    expect(kept(0, 250)).toBe("250");
  });

  test("still keeps a small canvas that is out of view", () => {
    const tree = (scrollY: number) => (
      <Pad height={2} contentWidth={WIDTH} contentHeight={KEPT_ROWS + 1} scrollY={scrollY}>
        <Window derived ref={ref} marginTop={9} height={1} width={4} />
      </Pad>
    );
    const app = openScene(tree(0));
    mvwaddstr(ref.current, 0, 0, "own");
    app.rerender(tree(9));
    expect(app.lastFrame()).toBe("own");
  });
});

describe("a window's size", () => {
  test("stays as it was while there is no room", () => {
    const tree = (height: number, width: number) => <Window ref={ref} {...{ height, width }} />;
    const app = openScene(tree(2, 3));
    mvwaddstr(ref.current, 0, 0, "ab");
    for (const next of [tree(0, 3), tree(2, 0), tree(2, 3)]) {
      app.rerender(next);
      expect(sizeOf(ref.current)).toEqual([2, 3]);
    }
    expect(app.lastFrame()).toBe("ab");
  });

  test("is limited as a window's, unless it is a pad", () => {
    const { node } = openScene(
      <>
        <Window aria-label="win" y={0} x={0} height={40_000} width={2} />
        <Pad aria-label="pad" height={1} contentHeight={40_000} />
      </>,
    );
    const largest = [limits.MAX_WINDOW_LINES, 2];
    expect(sizeOf(node("win").ownSurface.win)).toEqual(largest);
    expect(sizeOf(node("pad").ownSurface.win)).toEqual([40_000, 20]);
  });
});

describe.each([false, true])("a window, derived: %s,", (derived) => {
  const tree = (props = {}, children = undefined) => (
    <Window derived={derived} y={1} x={2} height={2} width={4} {...props}>
      {children}
    </Window>
  );
  const drawMarks = (win: WINDOW) => [mvwaddstr(win, 0, 0, "abc"), mvwaddstr(win, 1, 0, "def")];

  test.each([
    [1, 4],
    [2, 3],
  ])(
    "that the program resizes to %d by %d gets its size back at the next layout",
    (rows, columns) => {
      const app = openScene(tree({ ref }));
      wresize(ref.current, rows, columns);
      app.rerender(tree({ ref, padding: 1 }));
      expect(sizeOf(ref.current)).toEqual([2, 4]);
    },
  );

  test.each([
    ["a move", { y: 2, x: 1 }, ["", "", " abc", " def"]],
    ["growth", { height: 3, width: 6 }, ["", "  abc", "  def"]],
    ["a new colour", { color: "red" }, ["", "  abc", "  def"]],
    ["shrinking", { height: 1, width: 2 }, ["", "  ab"]],
  ])("keeps what the program drew through %s", (_, props, expected) => {
    const app = openScene(tree({ ref }));
    drawMarks(ref.current);
    app.rerender(tree({ ref, ...props }));
    expect(app.rows()).toEqual(expected);
  });

  test("keeps what the program drew when it gets a new ref", () => {
    const app = openScene(tree({ ref }));
    drawMarks(ref.current);
    app.rerender(tree({ ref: () => {} }));
    expect(app.rows()).toEqual(["", "  abc", "  def"]);
  });

  test.each([
    [{ y: 2 }, 1],
    [{ x: 3 }, 1],
    [{ height: 3 }, 2],
    [{ width: 5 }, 2],
    [{ color: "red" }, 2],
    [{ display: "none" }, 1],
  ])("that gets %o has been drawn %d times", (props, times) => {
    const draw = vi.fn();
    openScene(tree({ draw })).rerender(tree({ draw, ...props }));
    expect(draw).toHaveBeenCalledTimes(times);
  });

  test("that starts hidden is not drawn until it shows", () => {
    const draw = vi.fn();
    const app = openScene(tree({ draw, display: "none" }));
    expect(draw).not.toHaveBeenCalled();
    app.rerender(tree({ draw }));
    expect(draw).toHaveBeenCalledOnce();
  });

  test("shows its drawing around children that come later, and after they go", () => {
    const child = <Text width={1}>X</Text>;
    const app = openScene(tree({ draw: drawMarks }));
    app.rerender(tree({ draw: drawMarks }, child));
    expect(app.rows()).toEqual(["", "  Xbc", "  def"]);
    app.rerender(tree({ draw: drawMarks }));
    expect(app.rows()).toEqual(["", "  abc", "  def"]);
  });

  test("starts each draw with no attributes, pen, clip or joining of lines", () => {
    const spoil = (win: WINDOW) => {
      wattron(win, A_BOLD);
      wsetpen(win, readPen({ color: "red" }));
      wsetclip(win, 0, 0, 1, 1);
      joinok(win, true);
    };
    const draw = (win: WINDOW) => [mvwhline(win, 0, 0, 0, 3), mvwvline(win, 0, 1, 0, 2)];
    const app = openScene(tree({ draw: spoil }));
    app.rerender(tree({ draw }));
    expect(app.rows()).toEqual(["", "  ─│─", "   │"]);
    expect(app.cell(1, 2)).toEqual(openScene(<Text>─</Text>).cell(0, 0));
  });

  test("that calls wclear in draw does not have the terminal painted again", () => {
    const page = (draw) => <Column>far{tree({ draw })}</Column>;
    const app = openScene(page(drawMarks));
    app.rerender(page(wclear));
    expect(app.lastFrame()).toBe("far");
    expect(app.stdout.writes.at(-1)).not.toContain("far");
  });

  test("deletes each copy of what it drew, once that is out of date", () => {
    const drawn = () => tree({ ref, draw: (win) => drawMarks(win) }, "a");
    const app = openScene(drawn());
    const copies = [drawn(), null].map((next) => {
      const { cells } = surfaceOf(ref.current).underlay;
      app.rerender(next);
      return cells;
    });
    expect(copies.map(isLive)).toEqual([false, false]);
  });

  test("leaves no trace when it moves, hides or goes", () => {
    for (const next of [tree({ y: 9 }, "a"), tree({ display: "none" }, "a"), null]) {
      const app = openScene(tree({}, "a"));
      app.rerender(next);
      expect(app.lastFrame()).toBe("");
    }
  });

  test("shows what a new draw draws, and paints a canvas's row afresh for a child", () => {
    const app = openScene(tree({ ref, draw: drawMarks }));
    app.rerender(tree({ ref, draw: (win) => mvwaddstr(win, 1, 1, "z") }));
    expect(app.rows()).toEqual(["", "", "   z"]);
    app.rerender(tree({ ref }));
    drawMarks(ref.current);
    app.rerender(tree({ ref }, "X"));
    expect(app.rows()[1]).toBe("  X");
  });

  test("gives curses calls its colours", () => {
    const app = openScene(tree({ draw: drawMarks, color: "red" }));
    const drawn = app.cell(1, 2);
    app.rerender(tree({ color: "red" }, "a"));
    expect(drawn).toEqual(app.cell(1, 2));
  });

  test("takes the program's subwindows with it", () => {
    const app = openScene(tree({ ref }));
    const win = ref.current;
    const inner = derwin(derwin(win, 1, 2, 0, 0), 1, 1, 0, 0);
    app.rerender(null);
    expect([isLive(win), isLive(inner), surfaceOf(win)]).toEqual([false, false, undefined]);
  });
});

test.each([
  [0, 2],
  [1, 0],
])("a window that the program moves to %d,%d goes back", (y, x) => {
  const app = openScene(<Window ref={ref} y={1} x={2} height={1} width={1} />);
  mvwin(ref.current, y, x);
  app.scene.refresh();
  expect(placeOf(ref.current)).toEqual([1, 2]);

  const derived = (padding: number) => (
    <Window ref={ref} derived y={1} x={2} height={2} width={2} padding={padding} />
  );
  app.rerender(derived(0));
  mvderwin(ref.current, y, x);
  app.rerender(derived(1));
  expect([getpary(ref.current), getparx(ref.current)]).toEqual([1, 2]);
});

test("a window that the program has deleted is passed over", () => {
  const tree = (text: string) => (
    <>
      <Text>{text}</Text>
      <Window ref={ref}>{text}</Window>
    </>
  );
  const app = openScene(tree("a"));
  delwin(ref.current);
  app.rerender(tree("bb"));
  expect(app.rows()[0]).toBe("bb");
});

test("a derived window in another has its place in that one, and on the screen", () => {
  const app = openScene(
    <Window y={1} x={1} height={5} width={9}>
      <Window derived y={1} x={2} height={4} width={6}>
        <Window derived ref={ref} y={2} x={3} height={1} width={2}>
          ab
        </Window>
      </Window>
    </Window>,
  );
  expect([getpary(ref.current), getparx(ref.current)]).toEqual([2, 3]);
  expect(placeOf(ref.current)).toEqual([4, 6]);
  expect(app.find("ab")).toEqual({ y: 4, x: 6 });
});

test("a derived canvas keeps its cells in place as its parent's edges cut less of it", () => {
  const tree = (at: number) => <Window derived ref={ref} y={at} x={at} height={3} width={4} />;
  const app = openScene(tree(-1));
  mvwaddstr(ref.current, 0, 0, "ab");
  app.rerender(tree(0));
  expect(app.rows()).toEqual(["", " ab"]);
  app.rerender(tree(-2));
  expect(app.lastFrame()).toBe("");
});

test("a line in a derived window joins the border outside, and lets go of it", () => {
  const tree = (line) => (
    <Box width={4} height={3}>
      <Window derived height={1}>
        {line}
      </Window>
    </Box>
  );
  const app = openScene(tree(<HLine />));
  expect(app.rows()[1]).toBe("├──┤");
  app.rerender(tree(<Column />));
  expect(app.rows()[1]).toBe("│  │");
});

test("lines that come above and below a derived window join the one in it", () => {
  const tree = (line) => (
    <Column width={3}>
      <Column height={1}>{line}</Column>
      <Window derived height={3} flexDirection="row" paddingLeft={1}>
        <VLine />
      </Window>
      <Column height={1}>{line}</Column>
    </Column>
  );
  const app = openScene(tree(null));
  app.rerender(tree(<HLine />));
  expect(app.rows()).toEqual(["─┬─", " │", " │", " │", "─┴─"]);
});

test("a derived window is not drawn while the float that owns it is hidden", () => {
  const draw = vi.fn();
  const tree = (props, inner) => (
    <Window y={0} x={0} height={2} width={2} {...props}>
      <Window derived height={1} draw={inner} />
    </Window>
  );
  const app = openScene(tree({}, () => {}));
  app.rerender(tree({ display: "none" }, draw));
  expect(draw).not.toHaveBeenCalled();
  app.rerender(tree({}, draw));
  expect(draw).toHaveBeenCalledOnce();
});

test.each([
  [1, true],
  [2, false],
  [7, false],
  [8, true],
])("a window that shows rows 2 to 7, with row %d touched, is passed over: %s", (row, isLeft) => {
  const { scene } = openScene(<Window ref={ref} y={-2} x={0} height={12} width={3} />);
  mvwaddstr(ref.current, row, 0, "a");
  scene.refresh();
  expect(is_linetouched(ref.current, row)).toBe(isLeft);
});

test("what the program draws in a derived window is passed on once", () => {
  const app = openScene(<Window derived ref={ref} height={1} />);
  mvwaddstr(ref.current, 0, 0, "own");
  app.scene.sendFrame();
  expect([app.lastFrame(), is_linetouched(ref.current, 0)]).toEqual(["own", false]);
});

test("a pad has all its rows by the time that a later ref gets it", () => {
  const rows = numberedRows(9);
  const tree = (given?) => (
    <Pad ref={given} height={2}>
      {rows}
    </Pad>
  );
  const seen = [];
  openScene(tree()).rerender(tree((win) => void (win && seen.push(textOf(win, 8)))));
  expect(seen).toEqual(["8"]);
});

test.each([false, true])("a canvas, derived: %s, keeps what its ref draws at once", (derived) => {
  const drawOnce = (win) => void (win && mvwaddstr(win, 0, 0, "own"));
  const tree = (text: string) => (
    <Row>
      <Window derived={derived} ref={drawOnce} height={1} width={4} />
      <Text>{text}</Text>
    </Row>
  );
  const app = openScene(tree("a"));
  app.rerender(tree("bc"));
  expect(app.lastFrame()).toBe("own bc");
});
