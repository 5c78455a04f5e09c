import type { ReactNode } from "react";
import { type RenderOptions, render } from "react-curses";
import { onTestFinished } from "vitest";
import { Emulator, XTERM_ENV } from "../../support/emulator.js";

/** Renders `node` on an emulator until the test ends. */
export function mount(
  node: ReactNode,
  options: RenderOptions = {},
  emulator = new Emulator(6, 20),
) {
  const { stdin, stdout } = emulator;
  const app = render(node, { stdin, stdout, env: XTERM_ENV, ...options });
  onTestFinished(app.unmount);
  const shown = async () => {
    await emulator.settled();
    return emulator.lines({ scrollback: true });
  };
  /** Sends `keys` as one read, and gives the screen after them. */
  const type = (keys: string) => {
    stdin.write(keys);
    return shown();
  };
  return { app, emulator, shown, type };
}
