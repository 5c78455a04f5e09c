import type { Writable } from "node:stream";
import { spellControl } from "../format.js";
import { UsageError } from "../usage-error.js";
import { writeAll } from "../write-all.js";
import type { Responder } from "./responder.js";

/** All but the tab and the line feed. A pipe may well end in a terminal. */
const CONTROL = /[\0-\x08\x0b-\x1f\x7f-\x9f]/g;

async function* textsOf(responder: Responder, content: string): AsyncGenerator<string> {
  let last = "\n";
  let problem: string | undefined;
  try {
    for await (const { text, remark } of responder.reply([{ role: "user", content }])) {
      problem ??= remark;
      if (!text) continue;
      last = text;
      yield text.replaceAll("\r", "").replace(CONTROL, spellControl);
    }
  } catch (error) {
    problem = (error as Error).message;
  }
  if (!last.endsWith("\n")) yield "\n";
  if (problem !== undefined) throw new UsageError(problem);
}

/** Writes the reply to one message as it comes. One that is not whole is an error. */
export async function printReply(
  responder: Responder,
  message: string,
  output: Writable,
): Promise<void> {
  if (message === "") throw new UsageError("with no terminal, give a message or pipe one in");
  await writeAll(textsOf(responder, message), output);
}
