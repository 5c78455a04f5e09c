import { onExit } from "signal-exit";
import { currentJob } from "./device.js";

/** The signals that keys raise. */
export type KeySignal = "SIGINT" | "SIGQUIT" | "SIGTSTP";

/** A screen on the process's own terminal, which must answer to what happens to the process. */
export interface Tenant {
  /** The process is ending: hand the terminal back now. */
  exit(): void;
  /** The process is about to stop: hand the terminal back, and return what takes it again. */
  stop(): () => void;
  /** The process was stopped with no warning, so a shell has had the terminal meanwhile. */
  recover(): void;
}

/** How long the process has to act on a `kill` before it stops again in the background. */
const BACKGROUND_TURN_MS = 50;
/** How long the process has to end by itself once nothing reads its output. */
const WIND_DOWN_MS = 250;
/** How long the SIGHUP has to arrive, once the terminal has hung up. */
const HANG_UP_MS = 100;
const HAS_JOB_CONTROL = process.platform !== "win32";

const tenants = new Set<Tenant>();
const occupants = new Set<Tenant>();
let stopWatchingExit: (() => void) | undefined;
let hasHeardHangUp = false;

function noteHangUp(): void {
  hasHeardHangUp = true;
}

function programHandles(signal: KeySignal | "SIGHUP"): boolean {
  const ours = (signal === "SIGTSTP" ? occupants : tenants).size > 0 ? 1 : 0;
  return process.listeners(signal).filter((listener) => listener !== noteHangUp).length > ours;
}

function exitAll(): void {
  const errors = [];
  for (const tenant of [...tenants].reverse()) {
    try {
      tenant.exit();
    } catch (error) {
      errors.push(error);
    }
  }
  // A throw from here would hide the exit status, and the error that is ending the process.
  for (const error of errors) console.error(error);
}

function watchExit(): () => void {
  const signals = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;
  const before = signals.map((signal) => process.listenerCount(signal));
  let isExiting = false;
  const stopWatching = onExit(() => {
    isExiting = true;
    exitAll();
  });
  // signal-exit ends the process if its listener is the only one. It has to look before a `once`
  // handler of the program's has removed itself.
  signals.forEach((signal, index) => {
    const listener = process.listeners(signal)[before[index]];
    if (listener && before[index] > 0)
      process.off(signal, listener).prependListener(signal, listener);
  });
  process.prependOnceListener("SIGHUP", noteHangUp);
  return () => {
    process.off("SIGHUP", noteHangUp);
    // Removing a hook while signal-exit runs its hooks would make it skip the next one.
    if (!isExiting) stopWatching();
  };
}

/** Has `tenant` told when the process ends, or no longer. */
export function setTenancy(tenant: Tenant, isTenant: boolean): void {
  if (isTenant) tenants.add(tenant);
  else tenants.delete(tenant);
  if (tenants.size > 0) {
    stopWatchingExit ??= watchExit();
  } else {
    stopWatchingExit?.();
    stopWatchingExit = undefined;
  }
}

/**
 * Has `tenant` told of job control, or no longer. With no screen up we must not listen: when an
 * editor run by `spawnSync` stops the job, our listener could not run, and we would never stop.
 */
export function setOccupancy(tenant: Tenant, isOccupant: boolean): void {
  const wasOccupied = occupants.size > 0;
  if (isOccupant) occupants.add(tenant);
  else occupants.delete(tenant);
  if (!HAS_JOB_CONTROL || wasOccupied === occupants.size > 0) return;
  if (wasOccupied) process.off("SIGTSTP", onStopSignal).off("SIGCONT", onContinueSignal);
  else process.prependListener("SIGTSTP", onStopSignal).on("SIGCONT", onContinueSignal);
}

function onStopSignal(): void {
  // With a handler of its own, the program decides whether to stop.
  if (!programHandles("SIGTSTP")) stop(process.pid);
}

function onContinueSignal(): void {
  inForeground(() => {
    for (const tenant of [...occupants]) tenant.recover();
  });
}

function stop(target: number): void {
  const returns = [...occupants].reverse().map((tenant) => tenant.stop());
  // This returns when the job is continued, or at once if no shell is there to continue it.
  process.kill(target, "SIGTSTP");
  inForeground(() => {
    for (const comeBack of returns.reverse()) comeBack();
  });
}

/** Calls `then` once the terminal is ours. After `bg` the job stops again, as it does in C. */
function inForeground(then: () => void): void {
  if (!currentJob()?.isInBackground) {
    then();
    return;
  }
  setTimeout(() => {
    if (currentJob()?.isInBackground) process.kill(0, "SIGTTOU");
    inForeground(then);
  }, BACKGROUND_TURN_MS);
}

/**
 * Does what the terminal's driver does for a key outside raw mode. With `wholeJob`, the signal
 * also goes to `npm start`, a shell script or the rest of a pipeline, or the shell would not notice.
 */
export function raise(signal: KeySignal | "SIGHUP", wholeJob: boolean): void {
  const target = wholeJob && HAS_JOB_CONTROL ? 0 : process.pid;
  if (programHandles(signal)) {
    // On Windows, `kill` ends the process whatever the signal.
    if (HAS_JOB_CONTROL) process.kill(target, signal);
    else process.emit(signal, signal);
  } else if (signal === "SIGTSTP") {
    stop(target);
  } else {
    // The terminal goes back first: once a parent has died, the shell takes it from us.
    exitAll();
    process.kill(target, HAS_JOB_CONTROL ? signal : "SIGINT");
  }
}

/** Ends a process whose terminal has hung up, as the SIGHUP that it may never be sent would. */
export function hangUp(): void {
  if (hasHeardHangUp) return;
  if (!programHandles("SIGHUP")) {
    raise("SIGHUP", false);
    return;
  }
  // The program's handler must run, and only once: the real signal is usually close behind.
  process.prependOnceListener("SIGHUP", noteHangUp);
  setTimeout(() => {
    process.off("SIGHUP", noteHangUp);
    if (!hasHeardHangUp) raise("SIGHUP", false);
  }, HANG_UP_MS);
}

/** Ends, quietly, a process whose output nothing reads, as SIGPIPE would in C. */
export function windDown(): void {
  setTimeout(() => process.exit(), WIND_DOWN_MS).unref();
}

/** Like C's `system`: Ctrl-C and Ctrl-\ are for the child until the returned function is called. */
export function ignoreKeySignals(): () => void {
  const ignore = (): void => {};
  process.on("SIGINT", ignore).on("SIGQUIT", ignore);
  // A signal that came during `spawnSync` is delivered only by the event loop's next poll.
  return () => {
    setImmediate(() => setImmediate(() => process.off("SIGINT", ignore).off("SIGQUIT", ignore)));
  };
}
