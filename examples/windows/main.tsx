import { render } from "react-curses";
import { refuseArguments } from "../arguments.js";
import { Desktop } from "./desktop.js";

export const usage: string = `Usage: react-curses windows

Overlapping windows, with a pad and derived windows in them. Click one to
raise it, drag it to move it, and drag its bottom right corner to resize it.

Keys:
  Tab, Shift-Tab  Raise the next or the last window
  Arrows          Move the top window
  Shift-Arrows    Resize it
  PgUp, PgDn      Scroll the pad, when it is on top
  n               Open a window
  x               Close the top window
  q               Quit`;

export async function main(args: string[]): Promise<void> {
  refuseArguments(args);
  await render(<Desktop />).waitUntilExit();
}
