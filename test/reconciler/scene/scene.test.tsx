import { createRef, useState } from "react";
import { Column, Static, Text, Window } from "react-curses";
import { getmaxy, mvwaddstr, set_term, type WINDOW } from "react-curses/curses";
import { describe, expect, test, vi } from "vitest";
import { isLive, rowText } from "../../../src/curses/host.js";
import { numberedRows, openScene } from "./open-scene.js";

test.each([
  ["the same size", "b", 0],
  ["another row", "b\nc", 1],
])("a text that changes to %s takes %j and %d layouts", (_, text, layouts) => {
  const app = openScene(<Text>a</Text>);
  const layOut = vi.spyOn(app.scene.view, "layOut");
  app.rerender(<Text>{text}</Text>);
  expect(app.lastFrame()).toBe(text);
  expect(layOut).toHaveBeenCalledTimes(layouts);
  expect(app.scene.changedTexts).toEqual([]);
});

test("a callback asks for a frame, and runs once", async () => {
  const { scene, settle } = openScene(null);
  const callback = vi.fn();
  scene.later(callback);
  await settle();
  expect(callback).toHaveBeenCalledOnce();
  expect(scene.takeCallbacks()).toEqual([]);
});

test("inside draw the scene is busy, and neither commits nor refreshes", () => {
  const app = openScene(null);
  const { scene } = app;
  const spies = [vi.spyOn(scene.stage, "paint"), vi.spyOn(scene.stage, "refresh")];
  const seen = [];
  const draw = () => {
    vi.clearAllMocks();
    scene.commit();
    scene.refresh();
    seen.push(scene.isBusy, ...spies.map((spy) => spy.mock.calls.length));
  };
  app.rerender(<Window height={1} draw={draw} />);
  expect([...seen, scene.isBusy]).toEqual([true, 0, 0, false]);
});

test("a frozen scene does no work", () => {
  const { scene } = openScene(<Text>a</Text>);
  const spies = [
    vi.spyOn(scene.stage, "keepCanvases"),
    vi.spyOn(scene.stage, "refresh"),
    vi.spyOn(scene.view, "printWaitingRows"),
  ];
  scene.isFrozen = true;
  scene.commit();
  scene.refresh();
  scene.finish(true);
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
});

test("a frame goes to its own screen, and leaves the current one current", () => {
  const [first, second] = [openScene(<Text>a</Text>), openScene(null)];
  set_term(second.screen);
  first.scene.sendFrame();
  expect(set_term(second.screen) === second.screen).toBe(true);
  first.rerender(<Window>b</Window>);
  expect([first.lastFrame(), second.lastFrame()]).toEqual(["b", ""]);
});

test("the end of a scene unmounts its nodes and deletes its windows, but not stdscr", () => {
  const { scene, node, screen } = openScene(<Window aria-label="win">a</Window>);
  const { win } = node("win").ownSurface;
  scene.dispose();
  expect([scene.isFrozen, scene.root.isMounted]).toEqual([true, false]);
  expect([isLive(win), isLive(screen.stdscr)]).toEqual([false, true]);
});

test("news of the ambiguous width measures and draws once, and spares a canvas", async () => {
  const draw = vi.fn();
  const canvas = createRef<WINDOW>();
  const app = openScene(
    <>
      <Column width={4}>①②③</Column>
      <Window height={1} draw={draw} />
      <Window height={1} ref={canvas} />
    </>,
  );
  mvwaddstr(canvas.current, 0, 0, "own");
  const follow = async (ambiguousWidth: number) => {
    Object.assign(app.screen.terminal.features, { ambiguousWidth });
    app.scene.followWidths();
    await app.settle();
    return draw.mock.calls.length;
  };
  expect([await follow(1), await follow(2), await follow(2), await follow(1)]).toEqual([
    1, 2, 2, 3,
  ]);
  expect(app.rows()).toEqual(["①②③", "", "own"]);
});

describe("what spills from an element leaves no trace", () => {
  const spilling = (props, inner = {}) => (
    <Column overflow="visible" height={1} width={1} {...props}>
      <Text position="absolute" width={3} height={3} {...inner}>
        {"abc\ndef\nghi"}
      </Text>
    </Column>
  );
  const holder = (gap: number, child) => (
    <>
      <Column height={gap} />
      {child}
    </>
  );
  const [down, up, thin] = [spilling({}), spilling({}, { top: -3 }), spilling({ width: 0 })];

  test.each([
    ["below it", holder(4, down), holder(0, down)],
    ["above it", holder(3, up), holder(8, up)],
    ["from one of no width", holder(4, thin), holder(0, thin)],
    ["as it shrinks", spilling({ height: 4 }), spilling({ height: 0 })],
  ])("%s", (_, before, after) => {
    const app = openScene(before, { rows: 10 });
    app.rerender(after);
    expect(app.lastFrame()).toBe(openScene(after, { rows: 10 }).lastFrame());
  });
});

describe("printing", () => {
  /** An inline app, and the rows of each page that it prints. */
  function openPrinter(tree = null) {
    const app = openScene(tree, { inline: true });
    const pages = [];
    const windows = [];
    vi.spyOn(app.scene.display, "print").mockImplementation((page) => {
      windows.push(page);
      const rows = Array.from({ length: getmaxy(page) }, (_, y) => rowText(page, y).trimEnd());
      pages.push(rows.join(" "));
    });
    return { ...app, pages, windows };
  }
  const batch = (item) => <Static items={[0]}>{(key) => <Column key={key}>{item}</Column>}</Static>;

  test("an item happens once, on a page that is then deleted", () => {
    const app = openPrinter();
    app.rerender(batch("a"));
    app.rerender(null);
    expect(app.pages).toEqual(["a"]);
    expect([app.scene.printer.isIdle, isLive(app.windows[0])]).toEqual([true, false]);
  });

  test("an item of no rows makes no page", () => {
    const app = openPrinter();
    app.rerender(batch(null));
    expect([app.pages, app.scene.printer.isIdle]).toEqual([[], true]);
  });

  test("an item's windows are deleted with its page", () => {
    const app = openPrinter();
    const before = app.screen.windows.size;
    app.rerender(batch(<Window>a</Window>));
    expect([app.pages, app.screen.windows.size]).toEqual([["a"], before]);
  });

  test("a hidden item that goes is never printed", () => {
    const app = openPrinter();
    app.rerender(<Column display="none">{batch("a")}</Column>);
    app.rerender(null);
    expect([app.pages, app.scene.printer.isIdle]).toEqual([[], true]);
  });

  test("a hidden item waits until it shows", () => {
    const app = openPrinter();
    app.rerender(<Column display="none">{batch("a")}</Column>);
    const { printer } = app.scene;
    expect([app.pages, printer.isIdle, printer.hasShown]).toEqual([[], false, false]);
    app.rerender(<Column>{batch("a")}</Column>);
    expect(app.pages).toEqual(["a"]);
  });

  test.each([null, "early"])(
    "an item that starts as %j waits for its onLayout, as do later ones",
    (first) => {
      function Measured() {
        const [text, setText] = useState(first);
        return <Column onLayout={({ width }) => setText(`${width}`)}>{text}</Column>;
      }
      const app = openPrinter();
      app.rerender(
        <>
          {batch(<Measured />)}
          {batch("next")}
        </>,
      );
      expect(app.pages).toEqual(["20", "next"]);
    },
  );

  test.each([
    [6, false, []],
    [8, false, ["0 1"]],
    [3, true, ["0 1 2"]],
    [8, true, ["0 1 2 3 4 5 6 7"]],
  ])("the last frame of %d rows, all of it: %s, gives %j", (count, all, pages) => {
    const app = openPrinter(numberedRows(count));
    app.scene.finish(all);
    expect(app.pages).toEqual(pages);
    app.scene.sendFrame();
    expect(app.rows().at(-1)).toBe(`${count - 1}`);
  });

  test("the rows above the last frame leaves a float with the frame", () => {
    const app = openPrinter(
      <>
        {numberedRows(8)}
        <Window y={0} x={0}>
          F
        </Window>
      </>,
    );
    app.scene.finish(false);
    app.scene.sendFrame();
    expect([app.pages, app.rows().join("")]).toEqual([["0 1"], "F34567"]);
  });
});
