import type { ReactNode } from "react";
import { limits, openScreen, set_term } from "../../curses/host.js";
import { reconciler } from "../renderer/reconciler.js";
import { Application } from "./application.js";
import { PlainDisplay } from "./screen-displays.js";

export interface RenderToStringOptions {
  /** Default: 80. */
  columns?: number;
  /** The least height, for what grows to fill it. Default: that of the content. */
  rows?: number;
  /** Gives what a screen reader is told, in place of what is drawn. Default: false. */
  screenReader?: boolean;
  /** Keeps colours, styles and links, as escape sequences. Default: false. */
  ansi?: boolean;
}

/** Renders `node` once, with no terminal, and returns its text. Throws what the tree throws. */
export function renderToString(node: ReactNode, options: RenderToStringOptions = {}): string {
  const { columns = 80, rows, screenReader: transcript } = options;
  for (const [name, side] of Object.entries({ columns, rows })) {
    if (side !== undefined && !limits.isWithin(side, 1, limits.LARGEST_SIDE)) {
      throw new RangeError(
        `renderToString() needs a whole number from 1 to ${limits.LARGEST_SIDE} for ${name}.`,
      );
    }
  }
  if (reconciler.isAlreadyRendering()) {
    throw new Error("renderToString() cannot be called from a component or an effect.");
  }
  let text = "";
  const write = (data: string | Uint8Array): boolean => {
    text += Buffer.from(data).toString();
    return true;
  };
  const previous = set_term(null);
  const env = { TERM: "xterm-256color" };
  const screen = openScreen({
    output: { write, columns, rows },
    input: null,
    env,
    plain: true,
    transcript,
  });
  const application = new Application(new PlainDisplay(screen, rows ?? 0, options.ansi), {});
  application.narrator?.waitForLastFrame();
  application.start(node);
  application.unmount();
  set_term(previous);
  application.outcome.rethrow();
  return text.trimEnd();
}
