import { delscreen, endwin, initscr, set_term } from "react-curses/curses";
import { refuseArguments } from "../arguments.js";
import { play } from "./play.js";

export const usage: string = `Usage: react-curses classic

Snake, written as it would be in C. It loads no React.

Keys:
  Arrows, hjkl  Start and steer
  Space         Pause, or play again
  q             Quit`;

export async function main(args: string[]): Promise<void> {
  refuseArguments(args);
  initscr();
  try {
    await play();
  } finally {
    endwin();
    // The menu may start it again, and should then get a fresh screen.
    delscreen(set_term(null));
  }
}
