import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export type Answer = (number | boolean | string | null)[];

/** A string argument of one byte a character. */
export const bytes = (text: string) => `x${Buffer.from(text, "latin1").toString("hex")}`;
/** A string argument in UTF-8. */
export const utf8 = (text: string) => `x${Buffer.from(text).toString("hex")}`;

/** Builds call.c, which says how a call is written. Each `run` is a fresh process. */
export function openLibrary() {
  const folder = mkdtempSync(join(tmpdir(), "curses-library-"));
  const program = join(folder, "call");
  const source = fileURLToPath(new URL("call.c", import.meta.url));
  execFileSync("cc", ["-O1", "-o", program, source, "-lncursesw", "-ltinfo", "-ldl"]);
  return {
    run(calls: string[], env: Record<string, string> = {}): Answer[] {
      const output = execFileSync(program, {
        input: `${calls.join("\n")}\n`,
        env: { LANG: "C.UTF-8", ...env },
        maxBuffer: 2 ** 29,
      });
      return JSON.parse(`[${output.toString().trimEnd().replaceAll("\n", ",")}]`);
    },
    close: () => rmSync(folder, { recursive: true }),
  };
}
