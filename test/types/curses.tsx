// Never run: types.test.ts compiles it. An expected error that does not come is an error too.
import * as c from "react-curses/curses";

for (const set of [c.keypad, c.nodelay, c.notimeout, c.meta, c.intrflush, c.syncok, c.scrollok]) {
  set(c.stdscr, 1);
}
for (const set of [c.use_env, c.use_tioctl, c.use_extended_names]) set(0);
c.keyok(c.KEY_UP, 0);
c.mouse_trafo(0, 0, 1);
c.curs_set(c.FALSE);
c.printw("%p", c.stdscr);

export const key: Promise<number> = c.wrapper(c.wgetch);
export const status: number = c.wrapper(c.waddstr, "text");
// @ts-expect-error
c.wrapper(c.waddstr, 1);
