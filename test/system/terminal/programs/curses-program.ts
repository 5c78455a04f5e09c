import { execSync } from "node:child_process";
import * as c from "react-curses/curses";
import { actionsOf, actOnArguments, fillerOf, hasFlag } from "./actions.js";

let status = "ready";
let isRunning = true;

function draw() {
  c.erase();
  c.mvaddstr(0, 0, `size ${c.LINES}x${c.COLS}`);
  c.attron(c.A_BOLD | c.COLOR_PAIR(1));
  c.mvaddstr(1, 0, status);
  for (let y = 2; y < c.LINES; y++) c.mvaddstr(y, 0, fillerOf(status, c.COLS));
  c.refresh();
}

const actions = actionsOf({
  show(next) {
    status = next;
    draw();
  },
  quit() {
    isRunning = false;
  },
  async lend(command) {
    c.def_prog_mode();
    c.endwin();
    try {
      execSync(command, { stdio: "inherit" });
    } finally {
      c.reset_prog_mode();
      c.refresh();
    }
  },
});

actions.n = () => {
  for (let tick = 0; ; tick++) {
    status = `tick ${tick} ${"éè"[tick % 2]}`;
    draw();
  }
};

actions.w = () => {
  status = "asleep";
  draw();
  c.napms(600_000);
};

actions.m = () => {
  c.reset_shell_mode();
  execSync("stty -g > stty", { stdio: "inherit" });
  c.reset_prog_mode();
  status = "back";
  draw();
};

c.initscr();
if (hasFlag("raw")) c.raw();
c.noecho();
c.keypad(c.stdscr, true);
c.mousemask(c.REPORT_MOUSE_POSITION);
c.curs_set(0);
c.start_color();
c.init_pair(1, c.COLOR_RED, c.COLOR_BLUE);
draw();
actOnArguments(actions);
while (isRunning) {
  const key = await c.getch();
  if (key === c.ERR) break;
  const action = actions[String.fromCharCode(key)];
  if (action !== undefined) action();
  else if (key === c.KEY_RESIZE) draw();
  else if (key !== c.KEY_MOUSE) c.mvaddstr(1, 0, `key ${c.keyname(key)}    `);
}
if (!hasFlag("no-endwin")) c.endwin();
