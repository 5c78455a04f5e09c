import { writeFileSync } from "node:fs";
import { explain } from "../explain.js";
import { oneLine } from "../format.js";
import { splitWords } from "../split-words.js";
import { UsageError } from "../usage-error.js";
import type { Conversation } from "./conversation.js";
import { markdownOf } from "./transcript-blocks.js";

/** What a command can act on. */
export interface ChatControls {
  readonly conversation: Conversation;
  readonly copy: (text: string) => void;
  readonly help: string;
  readonly showTranscript: () => void;
  readonly startAfresh: () => void;
  readonly quit: () => void;
}

interface Command {
  readonly name: string;
  readonly summary: string;
  /** Returns a line to show, if any. Throws a `UsageError` if it cannot be done. */
  readonly run: (chat: ChatControls, argument: string) => unknown;
}

function copy({ conversation, copy }: ChatControls): string {
  const reply = conversation.state.exchanges.findLast((exchange) => exchange.reply !== "")?.reply;
  if (reply === undefined) throw new UsageError("There is no reply to copy yet.");
  copy(reply);
  return "Copied the last reply.";
}

function retry({ conversation }: ChatControls): void {
  if (!conversation.retry()) throw new UsageError("There is no finished reply to replace.");
}

function save({ conversation }: ChatControls, argument: string): string {
  const path = splitWords(argument)?.join(" ");
  if (!path) throw new UsageError("Name a file, as in /save chat.md");
  try {
    writeFileSync(path, conversation.state.exchanges.map(markdownOf).join("\n"), { flag: "wx" });
  } catch (error) {
    throw new UsageError(`${oneLine(path)}: ${explain(error)}`);
  }
  return `Saved as ${oneLine(path)}.`;
}

export const COMMANDS: readonly Command[] = [
  { name: "/help", summary: "List the keys and commands", run: (chat) => chat.help },
  { name: "/copy", summary: "Copy the last reply", run: copy },
  { name: "/retry", summary: "Ask the last question again", run: retry },
  { name: "/clear", summary: "Start a new conversation", run: (chat) => chat.startAfresh() },
  { name: "/save", summary: "Write the transcript to a new file", run: save },
  {
    name: "/transcript",
    summary: "Search and copy, on the full screen",
    run: (chat) => chat.showTranscript(),
  },
  { name: "/quit", summary: "Leave", run: (chat) => chat.quit() },
];

export const COMPLETIONS = COMMANDS.map(({ name, summary }) => ({
  label: name,
  value: name,
  hint: summary,
}));

/** A path such as "/etc/hosts" is no command. */
export const isCommand = (typed: string): boolean => /^\/[a-z]*(\s|$)/i.test(typed);

/** Whether a command's name is being typed. */
export const isCommandName = (draft: string): boolean => /^\/[a-z]*$/i.test(draft);

/** Returns a line to show, if any. Throws a `UsageError` if it cannot be done. */
export function runCommand(typed: string, chat: ChatControls): string | undefined {
  const [name] = typed.split(/\s/);
  const command = COMMANDS.find((each) => each.name === name.toLowerCase());
  if (!command)
    throw new UsageError(`There is no ${name}. To send it as it is, put a space first.`);
  const result = command.run(chat, typed.slice(name.length));
  return typeof result === "string" ? result : undefined;
}
