import fc from "fast-check";
import { createElement, Fragment, type ReactNode } from "react";
import { Box, HLine, Pad, Text, VLine, Window } from "react-curses";
import * as c from "react-curses/curses";
import { render } from "react-curses/testing";
import { expect, test } from "vitest";
import { closeScreen, openScreen } from "../../../src/curses/functions/initscr.js";
import { XTERM_ENV } from "../../support/emulator.js";

const LINES = 12;
const COLUMNS = 20;

/** Every cell that the last `doupdate` put on the terminal, as `winch` reads it. */
const shownCells = () =>
  Array.from({ length: LINES }, (_, y) =>
    Array.from({ length: COLUMNS }, (_, x) => c.mvwinch(c.curscr, y, x)),
  );

function cellsOfElements(node: ReactNode) {
  const app = render(node, { rows: LINES, columns: COLUMNS });
  const cells = shownCells();
  app.unmount();
  return cells;
}

function cellsOfProgram(program: () => void) {
  const output = { rows: LINES, columns: COLUMNS, write: () => true };
  const screen = openScreen({ output, input: null, env: XTERM_ENV, query: false });
  c.wnoutrefresh(c.stdscr);
  program();
  c.doupdate();
  const cells = shownCells();
  closeScreen(screen);
  return cells;
}

const upTo = (max: number, min = 0) => fc.integer({ min, max });

const place = fc.record({ y: upTo(5), x: upTo(9), height: upTo(7, 2), width: upTo(11, 2) });

const character = fc.oneof(
  fc.constant(0),
  fc
    .tuple(
      fc.constantFrom(0x23, 0x2b, 0x61, c.ACS_CKBOARD, c.ACS_DIAMOND, c.ACS_PLUS, c.ACS_VLINE),
      fc.constantFrom(c.A_NORMAL, c.A_BOLD, c.A_REVERSE | c.A_UNDERLINE),
    )
    .map(([code, attributes]) => code | attributes),
);

/** An element inside a window at `at`, and the calls that a plain program would make in its place. */
interface Twins {
  element: ReactNode;
  program: () => void;
}

function inWindow(at, child: ReactNode, draw: (win: c.WINDOW | null) => unknown): Twins {
  return {
    element: <Window {...at}>{child}</Window>,
    program() {
      const win = c.newwin(at.height, at.width, at.y, at.x);
      draw(win);
      c.wnoutrefresh(win);
    },
  };
}

const box = fc
  .tuple(place, fc.array(character, { minLength: 8, maxLength: 8 }))
  .map(([at, [ls, rs, ts, bs, tl, tr, bl, br]]) =>
    inWindow(at, <Box flexGrow={1} {...{ ls, rs, ts, bs, tl, tr, bl, br }} />, (win) =>
      c.wborder(win, ls, rs, ts, bs, tl, tr, bl, br),
    ),
  );

const line = fc
  .tuple(place, fc.boolean(), character, upTo(1), upTo(1), upTo(14, 1))
  .map(([at, isAcross, ch, top, left, length]) => {
    const Line = isAcross ? HLine : VLine;
    const draw = isAcross ? c.mvwhline : c.mvwvline;
    return inWindow(at, <Line position="absolute" {...{ top, left, ch, length }} />, (win) =>
      draw(win, top, left, ch, length),
    );
  });

const PAD_LINES = 15;
const PAD_COLUMNS = 25;

const pad = fc
  .tuple(place, upTo(8), upTo(14), fc.array(fc.stringMatching(/^[a-z]{1,25}$/), { maxLength: 15 }))
  .map(
    ([at, scrollY, scrollX, rows]): Twins => ({
      element: (
        <Window {...at}>
          <Pad
            flexGrow={1}
            contentHeight={PAD_LINES}
            contentWidth={PAD_COLUMNS}
            {...{ scrollY, scrollX }}
          >
            <Text>{rows.join("\n")}</Text>
          </Pad>
        </Window>
      ),
      program() {
        const win = c.newpad(PAD_LINES, PAD_COLUMNS);
        for (const [y, row] of rows.entries()) c.mvwaddstr(win, y, 0, row);
        c.pnoutrefresh(
          win,
          scrollY,
          scrollX,
          at.y,
          at.x,
          at.y + at.height - 1,
          at.x + at.width - 1,
        );
      },
    }),
  );

test("boxes, lines and pads give the cells that a plain program gives", () => {
  const scenes = fc.array(fc.oneof(box, line, pad), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(scenes, (twins) => {
      const elements = createElement(Fragment, null, ...twins.map(({ element }) => element));
      const expected = cellsOfProgram(() => {
        for (const { program } of twins) program();
      });
      expect(cellsOfElements(elements)).toEqual(expected);
    }),
    { seed: 1, numRuns: 300 },
  );
});
