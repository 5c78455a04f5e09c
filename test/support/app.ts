import type { ReactNode } from "react";
import { type RenderOptions, render } from "react-curses";
import { onTestFinished } from "vitest";
import { Emulator, XTERM_ENV } from "./emulator.js";

/** A frame, drawn as rows of text. */
export const rows = (...lines: string[]) => lines.join("\n");

/** Runs `node` through the real `render` on an emulator, until the test ends. */
export function renderOnEmulator(
  node: ReactNode,
  options: RenderOptions = {},
  emulator = new Emulator(),
) {
  const { stdin, stdout } = emulator;
  const app = render(node, { stdin, stdout, env: XTERM_ENV, ...options });
  onTestFinished(app.unmount);
  return { ...app, emulator };
}
