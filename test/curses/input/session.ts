import { onTestFinished } from "vitest";
import { closeScreen, openScreen } from "../../../src/curses/functions/initscr.js";
import { Emulator, XTERM_ENV } from "../../support/emulator.js";
import { describeEvent } from "./decoding.js";

/** A current screen on an emulator, closed when the test ends. */
export function openSession(env: Record<string, string> = {}) {
  const emulator = new Emulator();
  const screen = openScreen({
    output: emulator.stdout,
    input: emulator.stdin,
    env: { ...XTERM_ENV, ...env },
    query: false,
  });
  onTestFinished(() => closeScreen(screen));
  return {
    emulator,
    screen,
    keyboard: screen.keyboard,
    type: (text: string | Uint8Array) => screen.keyboard.feed(text),
    /** Subscribes, and gives the list that the events are added to. */
    listen() {
      const heard: string[] = [];
      screen.keyboard.subscribe((event) => heard.push(describeEvent(event)));
      return heard;
    },
  };
}
