import {
  A_BOLD,
  A_CHARTEXT,
  A_REVERSE,
  box,
  COLOR_PAIR,
  type chtype,
  getmaxyx,
  mvwaddch,
  mvwinch,
  type WINDOW,
  waddch,
  werase,
} from "react-curses/curses";

export type Step = readonly [dy: number, dx: number];
type Square = readonly [y: number, x: number];

export const SNAKE_PAIR = 1;
export const FOOD_PAIR = 2;

const code = (character: string): chtype => character.charCodeAt(0);
const EMPTY = code(" ");
const FOOD = code("(");

/**
 * The game keeps no map: it asks the window what is in a square. A square is two columns wide,
 * which is about as wide as a row is high.
 */
export class Snake {
  score = 0;
  isAlive = true;
  /** The head comes first. */
  private readonly body: Square[];

  constructor(
    private readonly field: WINDOW,
    private readonly random: () => number,
  ) {
    const [height, width] = getmaxyx(field);
    werase(field);
    box(field, 0, 0);
    this.body = [[height >> 1, 1 + 2 * (width >> 3)]];
    this.paintSegment(this.body[0], ":");
    this.dropFood();
  }

  advance([dy, dx]: Step): void {
    const [neck] = this.body;
    const head: Square = [neck[0] + dy, neck[1] + 2 * dx];
    const [tail] = this.body.slice(-1);
    const found = head.join() === tail.join() ? EMPTY : this.look(head);
    this.isAlive = found === EMPTY || found === FOOD;
    this.paintSegment(neck, this.isAlive ? "." : "x");
    if (!this.isAlive) return;
    if (found === EMPTY) {
      this.body.pop();
      this.paint(tail, EMPTY, EMPTY);
    }
    this.body.unshift(head);
    this.paintSegment(head, ":");
    if (found === FOOD) {
      this.score++;
      this.dropFood();
    }
  }

  private look([y, x]: Square): chtype {
    return mvwinch(this.field, y, x) & A_CHARTEXT;
  }

  private paint([y, x]: Square, left: chtype, right: chtype): void {
    mvwaddch(this.field, y, x, left);
    waddch(this.field, right);
  }

  private paintSegment(square: Square, mark: string): void {
    const skin = code(mark) | A_REVERSE | COLOR_PAIR(SNAKE_PAIR);
    this.paint(square, skin, skin);
  }

  private dropFood(): void {
    const [height, width] = getmaxyx(this.field);
    const free: Square[] = [];
    for (let y = 1; y < height - 1; y++) {
      for (let x = 1; x < width - 1; x += 2) if (this.look([y, x]) === EMPTY) free.push([y, x]);
    }
    if (free.length === 0) return;
    const ripe = A_BOLD | COLOR_PAIR(FOOD_PAIR);
    this.paint(free[Math.floor(this.random() * free.length)], FOOD | ripe, code(")") | ripe);
  }
}
