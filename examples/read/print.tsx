import type { Writable } from "node:stream";
import { renderToString, Text } from "react-curses";
import { UsageError } from "../usage-error.js";
import { writeAll } from "../write-all.js";
import { blocksOf, type Settings } from "./blocks.js";
import type { Input } from "./input.js";

/** Few enough blocks that their rows fit in a window. */
const BATCH = 200;

async function* pagesOf(
  inputs: readonly Input[],
  settings: Settings,
  columns: number,
): AsyncGenerator<string> {
  for (const [at, input] of inputs.entries()) {
    const { text, kind, problem } = await input.readAll();
    if (kind === "picture") throw new UsageError(`${input.name}: a picture needs a terminal`);
    if (inputs.length > 1) yield `${at > 0 ? "\n" : ""}==> ${input.name} <==\n`;
    if (kind !== "markdown" && kind !== "patch") {
      const lines = text.replace(/\r\n?/g, "\n");
      yield lines === "" || lines.endsWith("\n") ? lines : `${lines}\n`;
    } else {
      const blocks = blocksOf({ text, kind }, settings);
      for (let start = 0; start < blocks.length; start += BATCH) {
        const elements = blocks.slice(start, start + BATCH).map((block) => block.element);
        // The last row keeps the blank rows above it from being trimmed.
        yield renderToString([...elements, <Text key="end">.</Text>], { columns }).slice(0, -1);
      }
    }
    if (problem !== undefined) throw new UsageError(`${input.name}: ${problem}`);
  }
}

/** Writes the files as plain text. */
export async function printInputs(
  inputs: readonly Input[],
  settings: Settings,
  columns: number,
  output: Writable,
): Promise<void> {
  await writeAll(pagesOf(inputs, settings, columns), output);
}
