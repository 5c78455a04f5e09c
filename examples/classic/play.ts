import {
  A_REVERSE,
  COLOR_GREEN,
  COLOR_RED,
  COLS,
  curs_set,
  delwin,
  doupdate,
  ERR,
  erase,
  getch,
  has_colors,
  init_pair,
  KEY_DOWN,
  KEY_LEFT,
  KEY_RESIZE,
  KEY_RIGHT,
  KEY_UP,
  keypad,
  LINES,
  mvaddnstr,
  mvchgat,
  newwin,
  noecho,
  raw,
  start_color,
  stdscr,
  timeout,
  use_default_colors,
  type WINDOW,
  wnoutrefresh,
} from "react-curses/curses";
import { FOOD_PAIR, SNAKE_PAIR, Snake, type Step } from "./snake.js";

const CTRL_C = 3;
const UP: Step = [-1, 0];
const DOWN: Step = [1, 0];
const LEFT: Step = [0, -1];
const RIGHT: Step = [0, 1];
const STEPS: Record<number | string, Step | undefined> = {
  [KEY_UP]: UP,
  [KEY_DOWN]: DOWN,
  [KEY_LEFT]: LEFT,
  [KEY_RIGHT]: RIGHT,
  k: UP,
  j: DOWN,
  h: LEFT,
  l: RIGHT,
};

const millisecondsPerStep = (score: number): number => Math.max(140 - 3 * score, 60);
const isReversal = (from: Step, to: Step): boolean => from[0] === -to[0] && from[1] === -to[1];

function show(field: WINDOW | null, snake: Snake | null, isMoving: boolean): void {
  const hint = snake?.isAlive ? (isMoving ? "Space pause" : "Arrows go") : "Game over! Space again";
  const brief = snake ? ` Score ${snake.score}  q quit` : "Too small. q quit";
  const full = snake ? `${brief}  ${hint}` : brief;
  mvaddnstr(LINES - 1, 0, (full.length <= COLS ? full : brief).padEnd(COLS), COLS);
  mvchgat(LINES - 1, 0, -1, A_REVERSE, 0);
  wnoutrefresh(stdscr);
  wnoutrefresh(field);
  doupdate();
}

/** Plays one game, and returns whether the player wants another. */
async function playRound(field: WINDOW | null, random: () => number): Promise<boolean> {
  const snake = field && new Snake(field, random);
  let heading: Step | undefined;
  /** When the snake moves next. While it stands still, `getch` waits for ever. */
  let due: number | undefined;
  for (;;) {
    show(field, snake, due !== undefined);
    timeout(due === undefined ? -1 : Math.max(Math.ceil(due - performance.now()), 0));
    const key = await getch();
    const letter = String.fromCharCode(key);
    const isInputOver = key === ERR && due === undefined;
    if (letter === "q" || key === CTRL_C || isInputOver) return false;
    if (key === KEY_RESIZE || (letter === " " && !snake?.isAlive)) return true;
    if (letter === " " && due !== undefined) {
      due = undefined;
      continue;
    }
    const step = key === ERR || letter === " " ? heading : (STEPS[key] ?? STEPS[letter]);
    if (!step || !snake?.isAlive || (heading && snake.score > 0 && isReversal(heading, step))) {
      continue;
    }
    heading = step;
    snake.advance(step);
    due = snake.isAlive ? performance.now() + millisecondsPerStep(snake.score) : undefined;
  }
}

/** Plays Snake on the current screen until the player quits. */
export async function play(random: () => number = Math.random): Promise<void> {
  // Ctrl-C is then a key, and ends the game without ending the menu that started it.
  raw();
  noecho();
  keypad(stdscr, true);
  curs_set(0);
  if (has_colors()) {
    start_color();
    use_default_colors();
    init_pair(SNAKE_PAIR, COLOR_GREEN, -1);
    init_pair(FOOD_PAIR, COLOR_RED, -1);
  }
  for (let again = true; again; ) {
    erase();
    const field = LINES >= 4 && COLS >= 6 ? newwin(LINES - 1, COLS - (COLS % 2), 0, 0) : null;
    again = await playRound(field, random);
    delwin(field);
  }
}
