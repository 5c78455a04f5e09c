import { expect, test } from "vitest";
import { commandFor, openSession } from "./session.js";

const PROGRAM = commandFor("wide-text.ts");
/** The columns after each probe: a repeat, an emoji, ①, a line and a sequence of emoji. */
const replies = (ambiguous: number) =>
  `${[3, 2, ambiguous, 1, 2].map((columns) => `\x1b[2;${columns + 1}R`).join("")}\x1b[?62c`;

test.each([
  ["wide", replies(2), 4],
  ["narrow", replies(1), 2],
  ["mute", "", 2],
])("in a Japanese locale, the first text fits a %s terminal", async (_, answer, column) => {
  const { shell } = await openSession({ answers: false });
  // Typed ahead, so that the answer is in time however busy the machine is.
  shell.type(`LANG=ja_JP.UTF-8 ${PROGRAM}\r${answer}x\r`);
  await shell.waitFor(/column .*\./);
  expect(shell.text).toContain(`column ${column}, key 120.`);
});
