import { normalizeKeyName, render } from "react-curses";
import { refuseArguments } from "../arguments.js";
import { hasScreen } from "../environment.js";
import { parseOptions } from "../options.js";
import { UsageError } from "../usage-error.js";
import { Shells } from "./shells.js";

export const usage: string = `Usage: react-curses panes [--prefix KEY]

Shells side by side. It needs two packages that react-curses does not bring:
npm install @lydell/node-pty @xterm/headless

Options:
  --prefix KEY  The key that comes before a command; ctrl+b by default

After the prefix:
  |  %          Split the pane, to the right
  -  "          Split it, below
  o  O          Go to the next pane, or the previous
  Arrows        Move the nearest divider, until another key
  x             Close the pane
  q             Quit, and hang up every shell
  The prefix    Send it to the shell

Click a pane to go there, and drag a divider to move it. The wheel and
Shift-PgUp scroll back. A drag selects and copies; hold Shift if the program
in the pane has taken the mouse.`;

/** Only this example needs these, so the package does not bring them. */
async function loadParts() {
  try {
    return await Promise.all([import("@lydell/node-pty"), import("./panes.js")]);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== "ERR_MODULE_NOT_FOUND") throw new UsageError(message.split("\n")[0]);
    throw new UsageError(
      "this example needs a pty and an emulator: run `npm install @lydell/node-pty @xterm/headless`",
    );
  }
}

export async function main(args: string[]): Promise<void> {
  const { values, positionals } = parseOptions(args, {
    prefix: { type: "string", default: "ctrl+b" },
  });
  refuseArguments(positionals);
  const prefix = normalizeKeyName(values.prefix);
  if (prefix === undefined) throw new UsageError("--prefix needs a key, such as ctrl+a");
  const [{ spawn }, { Panes }] = await loadParts();
  if (!hasScreen()) throw new UsageError("this example needs a terminal");
  const shells = new Shells(spawn);
  try {
    await render(<Panes shells={shells} first={shells.start()} prefix={prefix} />).waitUntilExit();
  } finally {
    shells.hangUpAll();
  }
}
