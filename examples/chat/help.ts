import { COMMANDS } from "./commands.js";

const KEYS = [
  ["Enter", "Send. While a reply is coming, the message waits"],
  ["Ctrl-J", "Start a new line; so do Alt-Enter and Shift-Enter"],
  ["Up Down", "Go through what was sent"],
  ["Esc", "Stop the reply"],
  ["Ctrl-O", "Show the whole transcript, or go back"],
  ["Ctrl-C", "Leave; so does Ctrl-D at an empty prompt"],
];

const listOf = (rows: string[][]): string =>
  rows.map(([name, summary]) => `  ${name.padEnd(13)}${summary}`).join("\n");

export const HELP: string = `Keys:
${listOf(KEYS)}

Commands:
${listOf(COMMANDS.map(({ name, summary }) => [name, summary]))}`;
