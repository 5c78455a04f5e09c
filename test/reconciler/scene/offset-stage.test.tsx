import { createRef } from "react";
import { Pad, render, Text, Window } from "react-curses";
import * as curses from "react-curses/curses";
import { expect, onTestFinished, test } from "vitest";
import { Emulator } from "../../support/emulator.js";

const refs = [0, 1, 2].map(() => createRef<curses.WINDOW>());
const tree = (scroll: number, cursor = undefined) => (
  <>
    <Pad ref={refs[0]} margin={1} height={2} width={2} scrollY={scroll} scrollX={scroll}>
      {"abcd\nefgh\nijkl\nmnop"}
    </Pad>
    <Window ref={refs[1]} y={1} x={4} height={2} width={3}>
      <Text cursor={cursor}>own</Text>
      <Window ref={refs[2]} derived marginLeft={1}>
        de
      </Window>
    </Window>
  </>
);

/** Renders `node` in a program's window whose corner is at 2,3. */
function renderAtOffset(node) {
  const emulator = new Emulator(8, 14);
  const screen = curses.newterm("xterm-256color", emulator.stdout, emulator.stdin);
  const window = curses.newwin(4, 8, 2, 3);
  const app = render(node, { window });
  onTestFinished(() => {
    app.unmount();
    curses.delscreen(screen);
  });
  const shown = async () => {
    await emulator.settled();
    return emulator.lines();
  };
  return { app, emulator, window, shown };
}

const corners = () => refs.map(({ current }) => [...curses.getbegyx(current)]);

test("windows, pads and the cursor count from the corner of the program's window", async () => {
  const { app, emulator, shown } = renderAtOffset(tree(1, { y: 0, x: 2 }));
  expect(await shown()).toEqual(["", "", "", "    fg own", "    jk  de"]);
  expect(corners().join(" ")).toBe("3,4 3,7 4,8");
  expect(emulator.cursor()).toEqual([3, 9]);
  app.rerender(tree(2));
  expect(await shown()).toEqual(["", "", "", "    kl own", "    op  de"]);
});

test("they move with the program's window", async () => {
  const { window, shown } = renderAtOffset(tree(1));
  await shown();
  curses.mvwin(window, 3, 5);
  curses.wrefresh(refs[1].current);
  expect(corners().join(" ")).toBe("4,6 4,9 5,10");
  expect((await shown()).slice(4).map((row) => row.slice(5))).toEqual([" fg own", " jk  de"]);
});
