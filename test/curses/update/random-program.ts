import {
  type CellStyle,
  COLOR_DEFAULT,
  COLOR_INDEXED,
  COLOR_RGB,
  STRIKETHROUGH,
} from "../../../src/curses/cells/cell.js";
import * as c from "../../../src/curses/index.js";
import type { Screen } from "../../../src/curses/screen/screen.js";
import type { CursesWindow } from "../../../src/curses/screen/window.js";
import type { Random } from "../../support/random.js";
import { put } from "./put.js";

const ATTRIBUTES = [
  c.A_BOLD,
  c.A_DIM,
  c.A_ITALIC,
  c.A_UNDERLINE,
  c.A_BLINK,
  c.A_REVERSE,
  c.A_STANDOUT,
  c.A_INVIS,
];
const SETTLED_TEXT = ["漢字", "日本語のテキスト", "한", "é", "─┼─"];
const DOUBTFUL_TEXT = ["e\u0301", "😀", "❤️", "🇬🇧", "👨‍👩‍👧", "👍🏽", "🫠"];
const PAIRS = 5;

/** Returns a function that makes one more frame's worth of changes, up to `wnoutrefresh`. */
export function randomProgram(
  screen: Screen,
  random: Random,
  { doubtful = true, without = 0, more = [] as string[] } = {},
) {
  const { int, chance, pick } = random;
  const { lines, columns, stdscr } = screen;
  const foreign = doubtful ? [...SETTLED_TEXT, ...DOUBTFUL_TEXT, ...more] : SETTLED_TEXT;
  const styling = pick([0, 0.1, 0.6]);

  const piece = (): string => {
    if (chance(0.15)) return pick(foreign);
    if (chance(0.25)) return pick([" ", " ", "=", "x"]).repeat(int(1, 20));
    return Array.from({ length: int(1, 8) }, () => String.fromCharCode(int(97, 122))).join("");
  };
  const text = (most = 8) => Array.from({ length: int(1, most) }, piece).join(pick(["", " "]));
  const attributes = () =>
    chance(styling) ? (pick(ATTRIBUTES) | (chance(0.4) ? pick(ATTRIBUTES) : 0)) & ~without : 0;
  const pair = () => (chance(styling) ? int(1, PAIRS) : 0);
  const color = () =>
    chance(styling)
      ? pick([COLOR_DEFAULT, COLOR_INDEXED | int(0, 255), COLOR_RGB | int(0, 0xffffff)])
      : 0;
  const pen = (): CellStyle => ({
    style: attributes() | pair(),
    foreground: color() | (chance(styling / 5) ? STRIKETHROUGH : 0),
    background: color(),
    link: chance(styling / 5) ? `https://example.com/${int(0, 2)}` : "",
  });
  const definePair = (number: number) => c.init_pair(number, int(-1, 7), int(-1, 7));
  const fill = (win: CursesWindow) => {
    for (let y = 0; y < win.height; y++) if (chance(0.85)) put(win, y, 0, text(14), pen());
  };
  const window = () => {
    const [height, width] = [int(1, lines), chance(0.3) ? columns : int(1, columns)];
    const win = c.newwin(height, width, int(0, lines - height), int(0, columns - width)) ?? stdscr;
    fill(win);
    return win;
  };

  for (let number = 1; number <= PAIRS; number++) definePair(number);
  fill(stdscr);
  const windows = [stdscr, window(), window()];
  for (const win of windows) c.scrollok(win, true);
  const pad = c.newpad(lines * 4, columns + 20) ?? stdscr;
  fill(pad);
  const view = windows[1];
  const corners = [
    view.beginY,
    view.beginX,
    view.beginY + view.height - 1,
    view.beginX + view.width - 1,
  ] as const;
  let [padY, padX] = [lines, 5];

  const place = (win: CursesWindow) => c.wmove(win, int(0, win.height - 1), int(0, win.width - 1));
  const scroll = (win: CursesWindow) => {
    c.wscrl(win, pick([1, 1, -1, 2, -3]));
    // Half the scrolls must be found with no hint.
    if (chance(0.5)) win.scrolled = null;
    put(win, pick([0, win.height - 1]), 0, text(), pen());
  };
  const edits: ((win: CursesWindow) => unknown)[] = [
    scroll,
    scroll,
    scroll,
    fill,
    (win) => put(win, int(0, win.height - 1), int(0, win.width - 1), text(), pen()),
    (win) =>
      put(
        win,
        win.height - 1,
        Math.max(0, win.width - int(1, 3)),
        pick([...foreign, "end"]),
        pen(),
      ),
    (win) => c.wattr_set(win, attributes(), pair()) + c.waddstr(win, text()),
    (win) => c.winsstr(win, text(1)),
    (win) => c.wdelch(win),
    (win) => c.winsdelln(win, int(-2, 2)),
    (win) => pick([c.wclrtoeol, c.wclrtoeol, c.wclrtobot, c.werase])(win),
    (win) => c.wchgat(win, int(-1, 12), attributes(), pair()),
    (win) => c.wbkgd(win, 32 | c.COLOR_PAIR(pair())),
    (win) => c.box(win, 0, 0),
    (win) => c.wsetscrreg(win, int(0, win.height >> 1), int(win.height >> 1, win.height - 1)),
    (win) => c.leaveok(win, chance(0.5)),
    (win) => chance(0.3) && pick([() => c.clearok(win, true), () => c.wredrawln(win, 0, 2)])(),
    () => definePair(int(1, PAIRS)),
    () =>
      screen.updater.hintScroll(
        int(-1, lines),
        int(-1, columns),
        int(0, lines + 1),
        int(0, columns + 1),
        int(-3, 3),
      ),
  ];

  return (): void => {
    for (let count = int(1, 3); count > 0; count--) {
      const win = pick(windows);
      if (chance(0.2)) {
        if (chance(0.6)) padY += int(-2, 2);
        else padX += int(-3, 3);
        c.pnoutrefresh(pad, padY, padX, ...corners);
      } else if (chance(0.15)) {
        const popup = windows[2];
        c.mvwin(popup, popup.beginY + pick([0, 0, 1, -1]), popup.beginX + int(-2, 2));
        for (const layer of [stdscr, popup]) c.touchwin(layer) + c.wnoutrefresh(layer);
      } else {
        place(win);
        pick(edits)(win);
        c.wnoutrefresh(win);
      }
    }
  };
}
