import { expect, test } from "vitest";
import { INLINE, openSession } from "./session.js";

const QUESTION = "\x1b[c";

test.each([
  ["linux", true],
  ["darwin", true],
  ["freebsd", true],
  ["win32", false],
])("as on %s, no reply is left for the shell", async (system, asks) => {
  const { shell, expectShellBack } = await openSession();
  shell.type(`${INLINE} as:${system} key:x\r`);
  expect(await expectShellBack(7)).not.toContain("^[");
  expect(shell.output.includes(QUESTION)).toBe(asks);
});
