import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { explain } from "../explain.js";
import { oneLine } from "../format.js";
import type { Process } from "./process.js";

const FIELDS = ["pid", "ppid", "user", "state", "pcpu", "time", "rss", "args"];
const ROW = /^ *(\d+) +(\d+) +(\S+) +(\S)\S* +([\d.]+) +([\d:.-]+) +(\d+) +(.*)$/gm;

/** From "[DAYS-][HOURS:]MINUTES:SECONDS". */
function toSeconds(time: string): number {
  const [seconds, minutes = 0, hours = 0, days = 0] = time.split(/[-:]/).map(Number).reverse();
  return seconds + 60 * (minutes + 60 * (hours + 24 * days));
}

export function parsePs(output: string): Process[] {
  return [...output.matchAll(ROW)].map(([, pid, parent, user, state, cpu, time, rss, command]) => ({
    pid: Number(pid),
    parent: Number(parent),
    user,
    state,
    cpu: Number(cpu),
    time: toSeconds(time),
    memory: 1024 * Number(rss),
    command: oneLine(command),
  }));
}

/** Asks `ps`, on a system with no /proc. */
export async function readPs(): Promise<Process[]> {
  const args = ["-A", "-ww", ...FIELDS.flatMap((field) => ["-o", `${field}=`])];
  // Other locales write a decimal comma.
  const env = { ...process.env, LC_ALL: undefined, LC_NUMERIC: "C" };
  try {
    return parsePs((await promisify(execFile)("ps", args, { env, maxBuffer: 2 ** 26 })).stdout);
  } catch (error) {
    throw new Error(`cannot run ps: ${explain(error)}`);
  }
}
