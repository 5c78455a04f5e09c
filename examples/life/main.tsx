import { render } from "react-curses";
import { refuseArguments } from "../arguments.js";
import { hasScreen } from "../environment.js";
import { Life } from "./life.js";

export const usage: string = `Usage: react-curses life

Conway's Game of Life: curses calls draw the cells, and React the rest.
Click or drag to draw; start on a living cell to rub out.

Keys:
  Space  Pause or run
  n      One generation
  p      The next famous pattern
  r      Random cells
  c      Clear
  + -    Faster, slower
  q      Quit`;

export async function main(args: string[]): Promise<void> {
  refuseArguments(args);
  // A pipe gets the last frame, so there has to be one.
  await render(<Life startsPaused={!hasScreen()} />).waitUntilExit();
}
