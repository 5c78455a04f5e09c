import { ERR, OK } from "../constants/status.js";
import { currentScreen } from "../screen/current.js";
import { sleep } from "../terminal/device.js";
import type { Terminal } from "../terminal/terminal.js";
import { stripPadding } from "../terminfo/tparm.js";

/** A flash is two sequences and the pause between them, without which nobody would see it. */
const PAUSED = /^(.*?)\$<(\d+)[^>]*>(.*)$/s;
const LONGEST_PAUSE_MS = 500;

function play(terminal: Terminal, capability: string): void {
  const [, start = capability, pause, end = ""] = PAUSED.exec(capability) ?? [];
  const send = (part: string): void => terminal.write(Buffer.from(stripPadding(part), "latin1"));
  const milliseconds = Math.min(Number(pause), LONGEST_PAUSE_MS);
  send(start);
  if (end === "") return;
  if (terminal.connection.isOwn || !terminal.isActive) {
    sleep(milliseconds);
    send(end);
    return;
  }
  // Other terminals may be waiting for this process.
  const finish = (): void => {
    clearTimeout(timer);
    stopListening();
    send(end);
  };
  const timer = setTimeout(finish, milliseconds);
  const stopListening = terminal.on("leave", finish);
}

/** Alerts the user with the first of the capabilities `names` that the terminal has. */
export function alert(terminal: Terminal | undefined, names = ["bel", "flash"]): number {
  const capability = names.map((name) => terminal?.entry.string(name)).find(Boolean);
  if (terminal === undefined || capability === undefined) return ERR;
  // Alerts would pile up behind a terminal that is not reading.
  if (!terminal.plain && !terminal.isCongested && !terminal.isSuspended) play(terminal, capability);
  return OK;
}

/** Rings the bell or, if there is none, flashes the screen. */
export const beep = (): number => alert(currentScreen?.terminal);
/** Flashes the screen or, if the terminal cannot, rings the bell. */
export const flash = (): number => alert(currentScreen?.terminal, ["flash", "bel"]);
