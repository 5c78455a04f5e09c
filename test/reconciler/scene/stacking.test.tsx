import { Box, Column, FullScreen, Pad, Text, Window } from "react-curses";
import { getbegx, getbegy } from "react-curses/curses";
import { describe, expect, test } from "vitest";
import { labelOf, numberedRows, openScene } from "./open-scene.js";

describe.each([false, true])("floats, derived: %s,", (derived) => {
  const float = (label: string, zIndex?: number, inner = null) => (
    <Window
      key={label}
      aria-label={label}
      {...{ derived, zIndex }}
      y={0}
      x={0}
      width={1}
      height={1}
    >
      <Text>{label}</Text>
      {inner}
    </Window>
  );
  const flow = (label: string, inner = null) => (
    <Window key={label} aria-label={label} derived={derived} height={1}>
      {inner}
    </Window>
  );

  test.each([
    ["in tree order", [float("a"), float("b")], "ab"],
    ["by zIndex", [float("a", 2), float("b", -1), float("c"), float("d", 1)], "bcda"],
    ["above the flow, whatever their zIndex", [float("a", -Infinity), flow("b")], "ba"],
    ["at 0 with none", [float("a", 0), float("b"), float("c", 0)], "abc"],
    ["in tree order at infinity", [float("a", Infinity), float("b", Infinity), float("c")], "cab"],
    ["at the level of the float around", [float("a", 2, float("b")), float("c", 1)], "cab"],
    ["at their own inside another", [float("a", 1, float("b", 3)), float("c", 2)], "acb"],
    ["with the windows in their flow", [float("a", 2, flow("b")), float("c", 1)], "cab"],
    ["above the flow that they are in", [flow("a", float("b")), flow("c")], "acb"],
  ])("stack %s", (_, tree, expected) => {
    const { stage } = openScene(tree).scene;
    const stack = derived ? stage.root.derived : stage.surfaces.slice(1);
    expect(stack.map(({ node }) => labelOf(node)).join("")).toBe(expected);
  });

  test("change places on the screen and under the mouse when zIndex changes", () => {
    const app = openScene([float("a", 1), float("b", 2)]);
    const top = () => [app.lastFrame(), labelOf(app.scene.stage.surfaceAt(0, 0).node)];
    expect(top()).toEqual(["b", "b"]);
    app.rerender([float("a", 3), float("b", 2)]);
    expect(top()).toEqual(["a", "a"]);
  });

  test("take no colour from the flow, as windows in it do", () => {
    const tree = (props) => (
      <Column color="red">
        <Text>a</Text>
        <Window derived={derived} {...props}>
          a
        </Window>
      </Column>
    );
    const app = openScene(tree({}));
    expect(app.cell(1, 0)).toEqual(app.cell(0, 0));
    app.rerender(tree({ y: 1, x: 0 }));
    expect(app.cell(1, 0)).toEqual(openScene(<Text>a</Text>).cell(0, 0));
  });

  test.each([
    ["a window", Window],
    ["a pad", Pad],
  ])("are hidden with %s around them", (_, Around) => {
    const tree = (display) => (
      <Around display={display} height={2}>
        <Column>{float("a")}</Column>
      </Around>
    );
    const app = openScene(tree("flex"));
    expect(app.lastFrame()).toBe("a");
    app.rerender(tree("none"));
    expect(app.lastFrame()).toBe("");
  });
});

test("a full screen covers older floats whatever their zIndex, and is under later ones", () => {
  const older = (
    <Window key="older" y={0} x={0} zIndex={9}>
      older
    </Window>
  );
  const cover = <FullScreen key="cover">cover</FullScreen>;
  const later = (
    <Window key="later" y={0} x={0} zIndex={-Infinity}>
      L
    </Window>
  );
  const app = openScene([older]);
  app.rerender([older, cover]);
  app.rerender([later, older, cover]);
  expect(app.lastFrame()).toBe("Lover");
});

test("a window in a scrolled pad is cut by the viewport, the bar and the border around", () => {
  const app = openScene(
    <Box marginLeft={1} width={8} height={4}>
      <Pad
        aria-label="pad"
        height={3}
        flexShrink={0}
        scrollY={2}
        scrollX={1}
        contentWidth={30}
        scrollbar
      >
        <Column marginTop={1} marginLeft={2}>
          <Window aria-label="win" marginLeft={1}>
            {numberedRows(6)}
          </Window>
        </Column>
      </Pad>
    </Box>,
  );
  const [pad, win] = ["pad", "win"].map((label) => app.node(label).ownSurface);
  expect(pad).toMatchObject({ y: -1, x: 1, view: { top: 1, left: 2, bottom: 3, right: 7 } });
  expect(win).toMatchObject({ y: 0, x: 4, view: { top: 1, left: 4, bottom: 3, right: 7 } });
  expect([getbegy(pad.win), getbegx(pad.win)]).toEqual([1, 2]);
  expect(app.rows().map((row) => row[4])).toEqual([..."─12─"]);
});

test("a hidden pad keeps its place", () => {
  const tree = (display) => (
    <Pad aria-label="pad" height={2} display={display}>
      {numberedRows(9)}
    </Pad>
  );
  const app = openScene(tree("flex"));
  app.node("pad").scrollTo(5, 0);
  app.scene.commit();
  const { position } = app.node("pad");
  app.rerender(tree("none"));
  expect(app.node("pad").position).toEqual(position);
});
