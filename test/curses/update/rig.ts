import { afterEach } from "vitest";
import type { CellStyle } from "../../../src/curses/cells/cell.js";
import { enableDefaultColors } from "../../../src/curses/functions/color.js";
import { closeScreen, openScreen } from "../../../src/curses/functions/initscr.js";
import type { Screen } from "../../../src/curses/screen/screen.js";
import type { Features } from "../../../src/curses/terminal/features.js";
import type { TerminfoEntry } from "../../../src/curses/terminfo/entry.js";
import { Updater } from "../../../src/curses/update/updater.js";
import { Emulator, XTERM_ENV } from "../../support/emulator.js";
import { addLeftRightMargins } from "../../support/margins.js";
import { screenDifferences } from "../../support/screen-differences.js";
import { put } from "./put.js";

export interface RigOptions {
  rows?: number;
  columns?: number;
  env?: Record<string, string>;
  features?: Partial<Features>;
  /** Whether the emulator's line feed returns the carriage. */
  onlcr?: boolean;
  inline?: boolean;
  /** Changes a private copy of the terminfo entry. */
  editEntry?: (entry: TerminfoEntry) => void;
}

const open: Screen[] = [];
afterEach(() => {
  for (const screen of open.splice(0)) closeScreen(screen);
});

/** A screen on an emulator, drawn on through `newscr` as a compositor would. */
export function rig(options: RigOptions = {}) {
  const { rows = 10, columns = 40, onlcr = true, inline = false } = options;
  const emulator = new Emulator(rows, columns, { convertEol: onlcr });
  addLeftRightMargins(emulator.xterm);
  const env = { ...XTERM_ENV, ...options.env };
  const screen = openScreen({ output: emulator.stdout, input: null, env, inline, query: false });
  open.push(screen);
  Object.assign(screen.terminal.features, { lineFeedReturns: onlcr }, options.features);
  if (options.editEntry !== undefined) {
    const { entry } = screen.terminal;
    const copy = Object.assign(
      Object.create(Object.getPrototypeOf(entry)),
      structuredClone({ ...entry }),
    );
    options.editEntry(copy);
    Object.assign(screen.terminal, { entry: copy });
    Object.assign(screen, { updater: new Updater(screen) });
  }
  enableDefaultColors(screen);
  screen.newscr.leaveOk = true;

  /** Updates, and returns what that wrote. */
  const frame = (): string => {
    const before = emulator.writes.length;
    screen.updater.update();
    return emulator.writes.slice(before).join("");
  };
  return {
    emulator,
    screen,
    frame,
    put: (y: number, x: number, text: string, pen: Partial<CellStyle> = {}) =>
      put(screen.newscr, y, x, text, pen),
    /** Replaces every row, and updates. */
    show(lines: string[]): string {
      for (let y = 0; y < screen.lines; y++) {
        put(screen.newscr, y, 0, (lines[y] ?? "") + " ".repeat(screen.columns));
      }
      return frame();
    },
    differences: (top = 0) => screenDifferences(emulator, screen, top),
  };
}
