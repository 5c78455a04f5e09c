import { lstatSync, realpathSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { render } from "react-curses";
import { refuseArguments } from "../arguments.js";
import { hasScreen } from "../environment.js";
import { explain } from "../explain.js";
import { oneLine } from "../format.js";
import { parseOptions } from "../options.js";
import { UsageError } from "../usage-error.js";
import { Files } from "./files.js";
import { markedLabel, readFolder, statsOf } from "./folder.js";
import { type BytePath, bytesOf, toBytePath } from "./paths.js";

export const usage: string = `Usage: react-curses files [PATH]

Browses folders, with a preview of what is under the cursor. It changes
nothing itself. Into a pipe, lists the folder.

Keys:
  Down Up  j k        Move; also PgDn, PgUp, g and G
  Enter Right  l      Open the folder, or page through the file
  Left Backspace  h   The folder above
  e                   Edit the file in $VISUAL or $EDITOR
  /                   Filter by name; Esc clears it
  .                   Show or hide dot files
  r                   Read the folder again
  ~                   Your home folder
  q                   Quit`;

/** The folder that `given` names or lies in. Throws if there is no such thing. */
function locate(given: string): { start: BytePath; startEntry?: BytePath } {
  // `process.cwd()` would lose the bytes of a name that is not UTF-8.
  const path = resolve(realpathSync.native(".", "latin1"), toBytePath(given));
  lstatSync(bytesOf(path));
  return statsOf(path)?.isDirectory()
    ? { start: path }
    : { start: dirname(path), startEntry: path };
}

export async function main(args: string[]): Promise<void> {
  const [given = ".", ...rest] = parseOptions(args, {}).positionals;
  refuseArguments(rest);
  let place: ReturnType<typeof locate>;
  try {
    place = locate(given);
    if (!hasScreen()) return console.log(readFolder(place.start).map(markedLabel).join("\n"));
  } catch (error) {
    throw new UsageError(`${oneLine(given)}: ${explain(error)}`);
  }
  await render(<Files {...place} />).waitUntilExit();
}
