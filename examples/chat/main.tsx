import { buffer } from "node:stream/consumers";
import { isatty } from "node:tty";
import { render } from "react-curses";
import { hasScreen } from "../environment.js";
import { detectFormat, SAMPLE_SIZE } from "../text/encoding.js";
import { UsageError } from "../usage-error.js";
import { Chat } from "./chat.js";
import { Conversation, type Question } from "./conversation.js";
import { HELP } from "./help.js";
import { Manual } from "./manual.js";
import { Pastes } from "./pastes.js";
import { printReply } from "./print.js";
import type { Responder } from "./responder.js";
import { KEY_VARIABLE, Server, type ServerOptions } from "./server.js";
import { readSettings } from "./settings.js";

export const usage: string = `Usage: react-curses chat [OPTION...] [MESSAGE]
       git diff | react-curses chat --url URL --model NAME "Review this"

Chats with a model on any OpenAI-compatible server, and sends ${KEY_VARIABLE}
if that is set. With no server, contacts nothing and answers from the manual of
react-curses. Into a pipe, prints one reply as Markdown.

Options:
  --url URL          Such as http://localhost:11434/v1
  --model NAME
  --system TEXT      The system prompt
  --timeout SECONDS  How long the server may stay silent (120)

${HELP}`;

async function responderFor(server: ServerOptions | undefined): Promise<Responder> {
  return server ? new Server(server) : new Manual((await import("./pages.js")).PAGES);
}

async function readPipe(): Promise<string> {
  const bytes = await buffer(process.stdin);
  const { encoding, start, isBinary } = detectFormat(bytes.subarray(0, SAMPLE_SIZE));
  if (isBinary) throw new UsageError("stdin is not text");
  return encoding.decode(bytes.subarray(start)).trimEnd();
}

export async function main(args: string[]): Promise<void> {
  const { message, server } = readSettings(args, process.env);
  const responder = await responderFor(server);
  const pastes = new Pastes();
  const piped = isatty(0) ? "" : pastes.fold(await readPipe());
  const typed = [message.trim(), piped].filter(Boolean).join("\n\n");
  const first: Question = { typed, text: pastes.unfold(typed) };
  if (!hasScreen()) return printReply(responder, first.text, process.stdout);

  const conversation = new Conversation(responder);
  const app = render(<Chat {...{ conversation, pastes }} />, { inline: true, exitOnCtrlC: false });
  if (typed !== "") conversation.send(first);
  await app.waitUntilExit().finally(() => conversation.cancel());
}
