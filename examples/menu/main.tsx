import type { ReactNode } from "react";
import { render, Text, useApp, useInput } from "react-curses";
import { asksForHelp } from "../arguments.js";
import { type Example, examples } from "../catalogue.js";
import { type Choice, Menu } from "./menu.js";

function Pause(): ReactNode {
  const { exit } = useApp();
  useInput(() => exit());
  return <Text dim>Press any key for the menu.</Text>;
}

/** Runs what the user picks, until they quit. `run` returns the user's mistake, if any. */
export async function showMenu(
  run: (example: Example, args: string[]) => Promise<string | undefined>,
): Promise<void> {
  let last: Choice | undefined;
  let mistake: string | undefined;
  for (;;) {
    const menu = render(<Menu examples={examples} last={last} mistake={mistake} />);
    last = (await menu.waitUntilExit()) as Choice | undefined;
    if (last === undefined) return;
    mistake = await run(last.example, last.args);
    // A task that failed is no failure of the menu's.
    process.exitCode = undefined;
    const hasPrinted = last.example.isInline || asksForHelp(last.args);
    if (hasPrinted && !mistake) await render(<Pause />, { inline: true }).waitUntilExit();
  }
}
