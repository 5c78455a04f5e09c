import { isatty } from "node:tty";
import { render } from "react-curses";
import { refuseArguments } from "../arguments.js";
import { hasScreen } from "../environment.js";
import { explain } from "../explain.js";
import { oneLine } from "../format.js";
import { parseOptions } from "../options.js";
import { findReadme } from "../readme.js";
import { Document } from "../text/document.js";
import { chooseEncoding } from "../text/encoding.js";
import { openSource } from "../text/open.js";
import type { Source } from "../text/source.js";
import { UsageError } from "../usage-error.js";
import { KEY_LIST } from "./help.js";
import { Pager } from "./pager.js";
import { printDocument } from "./print.js";

export const usage: string = `Usage: react-curses pager [OPTION...] [FILE]
       COMMAND | react-curses pager [OPTION...]

Pages through a file or a pipe of any size. With neither, shows the README of
react-curses. Into a pipe or a file, prints the plain text as UTF-8.

Options:
  -F, --follow         Start at the end and follow the file as it grows
  -w, --wrap           Wrap long lines
      --encoding NAME  Such as koi8-r or shift_jis. UTF-8, UTF-16 and UTF-32
                       need no naming; anything else is taken for Latin-1

Keys:
${KEY_LIST}`;

const OPTIONS = {
  follow: { type: "boolean", short: "F" },
  wrap: { type: "boolean", short: "w" },
  encoding: { type: "string" },
} as const;

export async function main(args: string[]): Promise<void> {
  const { values, positionals } = parseOptions(args, OPTIONS);
  const [given, ...rest] = positionals;
  refuseArguments(rest);
  const encoding = chooseEncoding(values.encoding);
  const showsReadme = given === undefined && isatty(0);
  const path = showsReadme ? findReadme() : given === "-" ? undefined : given;
  const name = showsReadme ? "README.md" : (path ?? "stdin");
  const refuse = (error: unknown): never => {
    throw new UsageError(`${oneLine(name)}: ${explain(error)}`);
  };

  let source: Source;
  try {
    source = openSource(path);
  } catch (error) {
    return refuse(error);
  }
  const document = new Document(source, encoding);
  const { follow, wrap = showsReadme } = values;
  try {
    if (!hasScreen()) return await printDocument(document, process.stdout).catch(refuse);
    await render(<Pager {...{ name, document, follow, wrap }} />).waitUntilExit();
  } finally {
    source.close();
  }
}
