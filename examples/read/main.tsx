import { isatty } from "node:tty";
import { render } from "react-curses";
import { hasScreen } from "../environment.js";
import { parseOptions } from "../options.js";
import { findReadme } from "../readme.js";
import { chooseEncoding } from "../text/encoding.js";
import { UsageError } from "../usage-error.js";
import { Input } from "./input.js";
import { kindNamed } from "./kind.js";
import { printInputs } from "./print.js";
import { Read } from "./read.js";

export const usage: string = `Usage: react-curses read [OPTION...] [FILE...]
       git diff | react-curses read

Shows Markdown, source code, a patch, a PNG or a JPEG, and keeps up as a file is
saved. With no file or pipe, shows the README of react-curses. Into a pipe,
prints plain text.

Options:
      --as KIND        markdown, patch, text, or a language such as python.
                       By default the file's name says, or else its text
  -s, --split          Show a patch side by side
      --encoding NAME  As for the pager
      --width COLUMNS  The width of plain text (80)

Keys:
  Arrows j k Space b g G  Move
  / n N                   Search; the next match, the previous one
  o ] [                   The outline; the next heading, the previous one
  y c Y                   Copy this section, the next code, everything.
                          Dragging the mouse copies too
  > <                     The next file, the previous one
  s a #                   Split a patch; show links' addresses; line numbers
  ? q                     List every key; quit`;

const OPTIONS = {
  as: { type: "string" },
  split: { type: "boolean", short: "s" },
  encoding: { type: "string" },
  width: { type: "string", default: "80" },
} as const;

export async function main(args: string[]): Promise<void> {
  const { values, positionals } = parseOptions(args, OPTIONS);
  const width = Number(values.width);
  if (!Number.isInteger(width) || width < 20 || width > 1000) {
    throw new UsageError("--width needs a number from 20 to 1000");
  }
  const options = {
    encoding: chooseEncoding(values.encoding),
    kind: values.as && kindNamed(values.as),
  };
  const paths = positionals.length > 0 ? positionals : [isatty(0) ? findReadme() : "-"];
  const settings = { isSplit: !!values.split, showAddresses: !hasScreen(), lineNumbers: true };
  const inputs: Input[] = [];
  try {
    for (const path of new Set(paths))
      inputs.push(new Input(path === "-" ? undefined : path, options));
    if (hasScreen()) await render(<Read inputs={inputs} settings={settings} />).waitUntilExit();
    else await printInputs(inputs, settings, width, process.stdout);
  } finally {
    for (const input of inputs) input.document.source.close();
  }
}
