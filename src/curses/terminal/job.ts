// This process's place in job control, found out in ways that every POSIX system has.
import { IS_DENO } from "./runtime.js";

// An `import` of node:fs would load its streams and promises too, which slows start-up.
const fs = process.getBuiltinModule("node:fs");

/** The name by which any process reaches its controlling terminal. */
export const CONTROLLING_TERMINAL = "/dev/tty";

export const STANDARD_DESCRIPTORS = [0, 1, 2];

/** Opens a terminal so that it never blocks; undefined if that fails. */
export function openUnblocked(path: string): number | undefined {
  const { O_RDWR, O_NONBLOCK, O_NOCTTY } = fs.constants;
  try {
    return fs.openSync(path, O_RDWR | O_NONBLOCK | O_NOCTTY);
  } catch {
    return undefined;
  }
}

/** The device number of the file open on `descriptor`, if that is a character device. */
export function deviceNumber(descriptor: number): number | undefined {
  try {
    const stats = fs.fstatSync(descriptor);
    return stats.isCharacterDevice() ? stats.rdev : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The device numbers that lead to the controlling terminal; none if there is no such terminal.
 * Only an ioctl could name it, so it is taken to be the first terminal on a standard descriptor.
 */
export function controllingNumbers(): number[] {
  const descriptor = openUnblocked(CONTROLLING_TERMINAL);
  if (descriptor === undefined) return [];
  const alias = deviceNumber(descriptor);
  fs.closeSync(descriptor);
  const { isatty } = process.getBuiltinModule("node:tty");
  const standard = STANDARD_DESCRIPTORS.filter((each) => isatty(each)).map(deviceNumber);
  return [alias, standard.find((each) => each !== alias)].filter((each) => each !== undefined);
}

/** Whether a standard descriptor is a pipe, so that other programs may share the terminal. */
export function isInPipeline(): boolean {
  return STANDARD_DESCRIPTORS.some((descriptor) => {
    try {
      const stats = fs.fstatSync(descriptor);
      // Some shells build their pipelines from sockets.
      return stats.isFIFO() || stats.isSocket();
    } catch {
      return false;
    }
  });
}

/** A read from the background fails with EIO if SIGTTIN is ignored, which Node cannot arrange. */
const IGNORE_SIGTTIN = "trap '' TTIN";
/** A read that does not block. Deno cannot hand a child our descriptor, so there it takes GNU dd. */
const READ = IS_DENO ? `dd if=${CONTROLLING_TERMINAL} iflag=nonblock` : "cat <&3";

/** Whether the job is in the background. In the foreground, asking reads what was typed ahead. */
export function isInBackground(receive: (typedAhead: Uint8Array) => void): boolean {
  const descriptor = openUnblocked(CONTROLLING_TERMINAL);
  if (descriptor === undefined) return false;
  try {
    const { spawnSync } = process.getBuiltinModule("node:child_process");
    const { stdout, stderr } = spawnSync("/bin/sh", ["-c", `${IGNORE_SIGTTIN}; exec ${READ}`], {
      stdio: ["ignore", "pipe", "pipe", descriptor],
      env: { PATH: process.env.PATH, LC_ALL: "C" },
    });
    if (stdout?.length > 0) queueMicrotask(() => receive(stdout));
    return /(Input\/output|I\/O) error/.test(String(stderr));
  } catch {
    // A sandbox may forbid children.
    return false;
  } finally {
    fs.closeSync(descriptor);
  }
}
