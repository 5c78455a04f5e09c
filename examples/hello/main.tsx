import { render } from "react-curses";
import { refuseArguments } from "../arguments.js";
import { Hello } from "./hello.js";

export const usage: string = `Usage: react-curses hello

A greeting in a box: the smallest app worth the name.

Keys:
  Space  The next language
  q      Quit`;

export async function main(args: string[]): Promise<void> {
  refuseArguments(args);
  await render(<Hello />).waitUntilExit();
}
