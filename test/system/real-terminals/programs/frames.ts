// Draws runs of frames: each frame, or with "repaint" only the last of each run, from scratch.
import { COLOR_INDEXED } from "../../../../src/curses/cells/cell.js";
import * as c from "../../../../src/curses/index.js";
import { put } from "../../../curses/update/put.js";
import { randomProgram } from "../../../curses/update/random-program.js";
import { seeded } from "../../../support/random.js";
import { FAULTS } from "../faults.js";
import { COLUMNS, ROWS } from "../terminals.js";
import { args, obey, sized } from "./link.js";
import { roundTrip } from "./round-trip.js";

const SCRIPTS = ["हिन्दी", "राष्ट्रीय", "1️⃣", "Жα"];
const RANDOM_FRAMES = 20;
const repaints = args[0] === "repaint";

await sized(ROWS, COLUMNS);
const screen = c.newterm(null, process.stdout, process.stdin);
if (screen === null) throw new Error("No screen");
c.start_color();
c.use_default_colors();
c.curs_set(0);
c.refresh();
await roundTrip(screen);

/** What draws each frame of a run, which is a fault's name or a seed. */
const stepsOf = (run: string): (() => void)[] => {
  if (run in FAULTS) {
    return FAULTS[run].map((rows) => () => {
      for (const [y, row] of rows.entries()) put(screen.newscr, y, 0, row + " ".repeat(COLUMNS));
    });
  }
  const step = randomProgram(screen, seeded(Number(run)), { without: c.A_BLINK, more: SCRIPTS });
  return Array(RANDOM_FRAMES).fill(step);
};

await obey((line) => {
  const [mark, run] = line.split(":");
  c.attrset(c.A_NORMAL);
  c.bkgdset(32);
  c.setscrreg(0, ROWS - 1);
  c.clear();
  c.refresh();
  for (const step of stepsOf(run)) {
    step();
    if (!repaints) c.doupdate();
  }
  c.clearok(screen.curscr, repaints);
  c.doupdate();
  // The test knows by this mark, red and green in turn, that the terminal has drawn it all.
  const background = COLOR_INDEXED | (mark === "red" ? c.COLOR_RED : c.COLOR_GREEN);
  put(screen.newscr, ROWS - 1, 0, "   ", { background });
  c.doupdate();
  return roundTrip(screen);
});
