import { readdirSync, readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { oneLine } from "../format.js";
import type { Process, ProcessReader } from "./process.js";

/** The unit of times in /proc, whatever the kernel's own clock does. */
const TICKS_PER_SECOND = 100;
const LONGEST_COMMAND = 4096;

/** A process may end between the listing and the reading. */
function readIfThere(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

/** This waits for a lock on the memory of the process, so it must not hold up the keys. */
async function readCommand(path: string): Promise<string> {
  const words = await readFile(path, "utf8").catch(() => "");
  return oneLine(words.slice(0, LONGEST_COMMAND).replaceAll("\0", " ").trim());
}

function readUserNames(): Map<string, string> {
  const accounts = readIfThere("/etc/passwd").matchAll(/^([^:\n]+):[^:\n]*:(\d+):/gm);
  return new Map([...accounts].reverse().map(([, name, id]) => [id, name]));
}

/** Reads Linux's /proc. CPU use is since the read before or, for a newcomer, since it started. */
export function procReader(root = "/proc"): ProcessReader {
  const userNames = readUserNames();
  let before = { uptime: 0, times: new Map<string, number>() };

  return async () => {
    const uptime = Number.parseFloat(readFileSync(join(root, "uptime"), "utf8"));
    const times = new Map<string, number>();

    function readProcess(pid: string): Process[] {
      // The name may itself hold brackets, spaces and line breaks.
      const stat = /\((.*)\) (.*)/s.exec(readIfThere(join(root, pid, "stat")));
      const status = readIfThere(join(root, pid, "status"));
      const userId = /^Uid:\s+\d+\s+(\d+)/m.exec(status)?.[1];
      if (stat === null || userId === undefined) return [];
      const fields = stat[2].split(" ");
      // Numbered as in proc(5).
      const seconds = (field: number): number => Number(fields[field - 3]) / TICKS_PER_SECOND;
      const time = seconds(14) + seconds(15);
      const started = seconds(22);
      // A process id can be used again.
      const identity = `${pid} ${started}`;
      times.set(identity, time);
      const timeBefore = before.times.get(identity);
      const period = uptime - (timeBefore === undefined ? started : before.uptime);
      return [
        {
          pid: Number(pid),
          parent: Number(fields[1]),
          user: userNames.get(userId) ?? userId,
          state: fields[0],
          cpu: period > 0 ? (100 * (time - (timeBefore ?? 0))) / period : 0,
          time,
          memory: 1024 * Number(/^VmRSS:\s+(\d+)/m.exec(status)?.[1] ?? 0),
          command: oneLine(`[${stat[1]}]`),
        },
      ];
    }

    const pids = readdirSync(root).filter((name) => /^\d+$/.test(name));
    const processes: Process[] = [];
    for (const process of pids.flatMap(readProcess)) {
      const command = await readCommand(join(root, String(process.pid), "cmdline"));
      processes.push({ ...process, command: command || process.command });
    }
    before = { uptime, times };
    return processes;
  };
}
