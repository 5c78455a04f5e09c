import { spawn } from "node:child_process";
import { once } from "node:events";
import { explain } from "../explain.js";
import type { BytePath } from "./paths.js";

const NOT_FOUND = 127;

/** Arguments reach a child as UTF-8, so other bytes travel as the escapes of `printf %b`. */
function escapeBytes(path: BytePath): string {
  return path.replace(/[\\\x80-\xff]/g, (byte) => `\\0${byte.charCodeAt(0).toString(8)}`);
}

/** Edits the file at an absolute path, which no editor takes for an option. Returns what failed. */
export async function runEditor(path: BytePath): Promise<string | undefined> {
  const editor = process.env.VISUAL || process.env.EDITOR || "vi";
  // The editor is shell code, as it is to git, so it may have arguments. The path is only ever
  // data. The dot guards a line break at the end of the name.
  const script = `set -- "$(printf '%b.' "$1")"; ${editor} "\${1%.}"`;
  try {
    const child = spawn("sh", ["-c", script, "sh", escapeBytes(path)], { stdio: "inherit" });
    const [status, signal] = await once(child, "exit");
    if (status === NOT_FOUND) return `${editor} was not found: set $EDITOR`;
    return status === 0 ? undefined : `${editor} ended with ${signal ?? `status ${status}`}`;
  } catch (error) {
    return `Cannot run ${editor}: ${explain(error)}`;
  }
}
