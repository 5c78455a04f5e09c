// Writes text once, at once, and tells where that left the cursor and which key was waiting.
import { addstr, endwin, getch, getcurx, initscr, stdscr } from "react-curses/curses";

initscr();
addstr("①②");
const column = getcurx(stdscr);
const key = await getch();
endwin();
console.log(`column ${column}, key ${key}.`);
