import { existsSync } from "node:fs";
import { cpus, freemem, loadavg, totalmem, uptime } from "node:os";
import type { Process } from "./process.js";
import { procReader } from "./read-proc.js";
import { readPs } from "./read-ps.js";

export interface Sample {
  readonly processes: Process[];
  /** Per cent of all the cores since the sample before; for the first, since boot. */
  readonly cpu: number;
  readonly cores: number;
  readonly usedMemory: number;
  readonly totalMemory: number;
  readonly load: number[];
  /** In seconds. */
  readonly uptime: number;
}

export type Sampler = () => Promise<Sample>;

/** Samples this machine. */
export function systemSampler(): Sampler {
  const readProcesses = existsSync("/proc/self/stat") ? procReader() : readPs;
  let before = { busy: 0, idle: 0 };
  return async () => {
    const cores = cpus();
    const now = { busy: 0, idle: 0 };
    for (const { times } of cores) {
      now.busy += times.user + times.nice + times.sys + times.irq;
      now.idle += times.idle;
    }
    const busy = now.busy - before.busy;
    const elapsed = busy + now.idle - before.idle;
    before = now;
    return {
      processes: await readProcesses(),
      cpu: elapsed > 0 ? (100 * busy) / elapsed : 0,
      cores: cores.length,
      usedMemory: totalmem() - freemem(),
      totalMemory: totalmem(),
      load: loadavg(),
      uptime: uptime(),
    };
  };
}
