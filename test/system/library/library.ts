import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const LIBRARIES = ["-Wl,--no-as-needed", "-lncursesw", "-ltinfo", "-ldl"];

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
  execFileSync("cc", ["-O1", "-o", program, source, ...LIBRARIES]);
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

export type Library = ReturnType<typeof openLibrary>;

const readable = (call: string) =>
  call.replace(
    / x([\da-f]*)/g,
    (_, hex) => ` ${JSON.stringify(Buffer.from(hex, "hex").toString())}`,
  );

/** Calls for the library, each with the answer that we gave to it. */
export class Comparison {
  private readonly calls: string[] = [];
  private readonly ours: Answer[] = [];

  /** With no `answer`, the call is made and its answer is not looked at. */
  add(call: string, ...answer: Answer): void {
    this.calls.push(call);
    this.ours.push(answer);
  }

  /** The first few calls that the library answers in another way, each with those before it. */
  differences(library: Library, env?: Record<string, string>): string[] {
    const found = [];
    for (const [index, answer] of library.run(this.calls, env).entries()) {
      const ours = this.ours[index];
      if (ours.every((value, at) => value === answer[at])) continue;
      const calls = this.calls.slice(Math.max(0, index - 2), index + 1).map(readable);
      found.push(`${calls.join("; ")} gave ${JSON.stringify(answer)}, not ${JSON.stringify(ours)}`);
    }
    return found.slice(0, 8);
  }
}
