import { MAX_CLUSTER_LENGTH } from "../cells/glyph-table.js";
import { splitClusters } from "../cells/width.js";
import { ERR } from "../constants/status.js";
import {
  KEY_BACKSPACE,
  KEY_DOWN,
  KEY_ENTER,
  KEY_LEFT,
  KEY_MIN,
  KEY_RESIZE,
} from "../input/key-codes.js";
import { currentScreen } from "../screen/current.js";
import { type CursesWindow, isLive } from "../screen/window.js";
import { waddstr } from "./addstr.js";
import { alert } from "./beep.js";
import { wmove } from "./move.js";
import { finishCharacter, readCode } from "./read-code.js";
import { refreshForInput } from "./reading.js";

/** The most characters in one line. */
export const MAX_LINE_LENGTH = 65_536;

// As in ncurses, the down arrow ends a line and the left arrow erases.
const ENDING_CODES = [0x0a, 0x0d, KEY_ENTER, KEY_DOWN];
const ERASE_CODE = 0x7f;
const ERASING_CODES = [ERASE_CODE, 0x08, KEY_BACKSPACE, KEY_LEFT];
/** Ctrl-U. */
const KILL_CODE = 0x15;

/** The character that erases in a line being typed: DEL. `ERR` with no screen. */
export const erasechar = (): number => (currentScreen === null ? ERR : ERASE_CODE);
/** The character that erases a whole line being typed: Ctrl-U. `ERR` with no screen. */
export const killchar = (): number => (currentScreen === null ? ERR : KILL_CODE);
/** The same as `erasechar`. */
export const erasewchar = erasechar;
/** The same as `killchar`. */
export const killwchar = killchar;

/** A line being typed into a window. */
class Line {
  private readonly characters: string[] = [];
  /** How many cells the echo of each character took. */
  private readonly advances: number[] = [];

  constructor(
    private readonly win: CursesWindow,
    private readonly limit: number,
  ) {}

  get text(): string {
    return this.characters.join("");
  }

  /** Returns whether there was room. */
  add(character: string): boolean {
    const { win } = this;
    if (this.characters.length >= this.limit) return false;
    const { cursorY, cursorX } = win;
    const isShown = !win.screen.keyboard.echoes || waddstr(win, character) !== ERR;
    if (!isShown) {
      // ncurses drops what does not fit in the window's last cell.
      this.blankFrom(cursorY, cursorX, win.width - cursorX);
      return true;
    }
    const hasWrapped = win.cursorY !== cursorY || win.cursorX < cursorX;
    this.characters.push(character);
    this.advances.push(win.cursorX - cursorX + (hasWrapped ? win.width : 0));
    return true;
  }

  /** Erases what a reader takes for the last character. */
  eraseCluster(): void {
    const tail = this.characters.slice(-MAX_CLUSTER_LENGTH).join("");
    this.erase([...(splitClusters(tail).at(-1) ?? "")].length);
  }

  eraseAll(): void {
    this.erase(this.characters.length);
  }

  private erase(count: number): void {
    const { win } = this;
    this.characters.length -= count;
    const cells = this.advances.splice(this.characters.length).reduce((sum, n) => sum + n, 0);
    const end = win.cursorY * win.width + win.cursorX;
    const start = Math.max(end - cells, 0);
    if (start < end) this.blankFrom(Math.floor(start / win.width), start % win.width, end - start);
  }

  private blankFrom(y: number, x: number, cells: number): void {
    wmove(this.win, y, x);
    waddstr(this.win, " ".repeat(cells));
    wmove(this.win, y, x);
  }
}

/** Goes to the start of the next line, even with echo off, as ncurses does. */
function leaveLine(win: CursesWindow, isEntered: boolean): void {
  const isLastLine = win.cursorY === win.height - 1;
  if (isEntered && isLastLine && win.scrollOk && win.screen.keyboard.echoes) waddstr(win, "\n");
  else wmove(win, isLastLine ? win.cursorY : win.cursorY + 1, 0);
  refreshForInput(win);
}

/**
 * Reads a line of at most `limit` characters, with erase and kill. `isEntered` is false if a
 * timeout or the end of input cut it short.
 */
export async function editLine(
  win: CursesWindow,
  limit: number,
): Promise<{ text: string; isEntered: boolean }> {
  const { keyboard } = win.screen;
  const line = new Line(win, Math.min(limit, MAX_LINE_LENGTH));
  let wasResized = false;
  let wasRefused = false;
  for (;;) {
    const { code } = await readCode(win);
    if (code === ERR || ENDING_CODES.includes(code)) {
      if (isLive(win)) leaveLine(win, code !== ERR);
      // The program still has to hear of it, but not at the cost of the line.
      if (wasResized) keyboard.pushResize();
      return { text: line.text, isEntered: code !== ERR };
    }
    if (code === KEY_RESIZE) wasResized = true;
    else if (ERASING_CODES.includes(code)) line.eraseCluster();
    else if (code === KILL_CODE) line.eraseAll();
    else if (code <= 0 || code >= KEY_MIN) wasRefused = true;
    else if (!line.add(String.fromCodePoint(finishCharacter(win.screen, code)))) wasRefused = true;

    // A paste makes one frame and at most one bell.
    if (keyboard.queue.length > 0) continue;
    refreshForInput(win);
    if (wasRefused) alert(win.screen.terminal);
    wasRefused = false;
  }
}
