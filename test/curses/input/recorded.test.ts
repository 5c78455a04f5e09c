import { expect, test } from "vitest";
import recorded from "./fixtures/ncursesw.json" with { type: "json" };
import { commandsOf, runCommands, SCRIPTS, summary } from "./scripts.js";

test.each(Object.entries(recorded))("like ncursesw, %s", async (name, results) => {
  expect(summary(await runCommands(commandsOf(SCRIPTS[name])))).toBe(results);
});
