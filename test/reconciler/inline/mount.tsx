import type { ReactNode } from "react";
import { type AppControls, type RenderOptions, useApp } from "react-curses";
import { renderOnEmulator } from "../../support/app.js";
import { Emulator } from "../../support/emulator.js";

export const numbered = (count: number, label = "line") =>
  Array.from({ length: count }, (_, index) => `${label} ${index}`);

/** Runs `node` inline on an emulator, below a prompt, until the test ends. */
export function mountInline(
  node: ReactNode,
  options: RenderOptions = {},
  emulator = new Emulator(6, 20),
) {
  const controls = {} as AppControls;
  function App({ children }: { children: ReactNode }) {
    Object.assign(controls, useApp());
    return children;
  }
  emulator.stdout.write("$ app\n");
  const app = renderOnEmulator(<App>{node}</App>, { inline: true, ...options }, emulator);
  return {
    ...app,
    controls,
    rerender: (next: ReactNode) => app.rerender(<App>{next}</App>),
    /** The rows of the screen. */
    async shown() {
      await emulator.settled();
      return emulator.lines();
    },
    /** The rows of the scrollback and the screen, which must start with the prompt's. */
    async transcript() {
      await emulator.settled();
      const [prompt, ...rest] = emulator.lines({ scrollback: true });
      if (prompt !== "$ app") throw new Error(`The prompt has become ${JSON.stringify(prompt)}.`);
      return rest;
    },
  };
}
