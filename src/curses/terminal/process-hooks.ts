import { onExit } from "signal-exit";
import { sleep } from "./device.js";
import { isInBackground } from "./job.js";
import { IS_BUN, IS_DENO } from "./runtime.js";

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
  /** Takes keys that were read on the way back to the foreground. */
  receive(typedAhead: Uint8Array): void;
}

/** How long the process has to act on a `kill` before it stops again in the background. */
const BACKGROUND_TURN_MS = 50;
/** How long the process has to end by itself once nothing reads its output. */
const WIND_DOWN_MS = 250;
/** How long the SIGHUP has to arrive, once the terminal has hung up. */
const HANG_UP_MS = 100;
const HAS_JOB_CONTROL = process.platform !== "win32";
/**
 * Once a signal has had a listener, Deno acts out its default later, in another thread. So there a
 * job stops by a signal that we never listen to, and a process that is to die waits for its death.
 */
const STOP_SIGNAL = IS_DENO ? "SIGTTOU" : "SIGTSTP";
const DEATH_WAIT_MS = IS_DENO ? 5000 : 0;

const tenants = new Set<Tenant>();
const occupants = new Set<Tenant>();
let stopWatchingExit: (() => void) | undefined;
let hasHeardHangUp = false;

function noteHangUp(): void {
  hasHeardHangUp = true;
  process.off("SIGHUP", noteHangUp);
}

/** Adds `listener` ahead of the others. Deno's `prependListener` does not do that for a signal. */
function listenFirst(signal: NodeJS.Signals, listener: NodeJS.SignalsListener): void {
  const others = process.rawListeners(signal) as NodeJS.SignalsListener[];
  process.on(signal, listener);
  for (const other of others) process.off(signal, other).on(signal, other);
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

/** Bun and Deno print a fatal error before they tell of the exit, if they tell of it at all. */
function watchFatalErrors(): () => void {
  const onError = (): void => {
    if (process.listenerCount("uncaughtException") === 0) exitAll();
  };
  // Bun ends on a rejection without taking it for an uncaught error.
  const onRejection = (reason: unknown): void => {
    if (process.listenerCount("unhandledRejection") > 1) return;
    exitAll();
    void Promise.reject(reason);
  };
  process.on("uncaughtExceptionMonitor", onError).on("exit", exitAll);
  if (IS_BUN) process.prependListener("unhandledRejection", onRejection);
  return () => {
    process.off("uncaughtExceptionMonitor", onError).off("exit", exitAll);
    process.off("unhandledRejection", onRejection);
  };
}

function watchExit(): () => void {
  const signals = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;
  const before = signals.map((signal) => process.listenerCount(signal));
  let isExiting = false;
  const stopWatching = onExit((_status, signal) => {
    isExiting = true;
    if (signal) queueMicrotask(() => sleep(DEATH_WAIT_MS));
    exitAll();
  });
  const stopWatchingErrors = IS_BUN || IS_DENO ? watchFatalErrors() : undefined;
  // signal-exit ends the process if its listener is the only one. It has to look before a `once`
  // handler of the program's has removed itself.
  signals.forEach((signal, index) => {
    const listener = process.listeners(signal)[before[index]];
    if (!listener || before[index] === 0) return;
    process.off(signal, listener);
    listenFirst(signal, listener);
  });
  listenFirst("SIGHUP", noteHangUp);
  return () => {
    process.off("SIGHUP", noteHangUp);
    stopWatchingErrors?.();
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
  if (wasOccupied) {
    process.off("SIGTSTP", onStopSignal).off("SIGCONT", onContinueSignal);
  } else {
    listenFirst("SIGTSTP", onStopSignal);
    process.on("SIGCONT", onContinueSignal);
  }
}

// These two take their own listeners off and put them back. If they did so at once, Deno would
// call them again for the same signal, without end.

function onStopSignal(): void {
  // With a handler of its own, the program decides whether to stop.
  if (!programHandles("SIGTSTP")) queueMicrotask(() => stop(process.pid));
}

function onContinueSignal(): void {
  const recover = (): void => {
    for (const tenant of [...occupants]) tenant.recover();
  };
  queueMicrotask(() => inForeground(recover));
}

function stop(target: number): void {
  const returns = [...occupants].reverse().map((tenant) => tenant.stop());
  // This returns when the job is continued, or at once if no shell is there to continue it.
  process.kill(target, STOP_SIGNAL);
  inForeground(() => {
    for (const comeBack of returns.reverse()) comeBack();
  });
}

/** Calls `then` once the terminal is ours. After `bg` the job stops again, as it does in C. */
function inForeground(then: () => void): void {
  const receive = (typedAhead: Uint8Array): void => [...occupants].at(-1)?.receive(typedAhead);
  if (!isInBackground(receive)) {
    then();
    return;
  }
  setTimeout(() => {
    if (isInBackground(receive)) process.kill(0, "SIGTTOU");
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
    sleep(DEATH_WAIT_MS);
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
  listenFirst("SIGHUP", noteHangUp);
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
