import type { ReactNode } from "react";
import { set_term } from "../../curses/host.js";
import { reconciler } from "../../reconciler/extension.js";
import type { Stdout } from "../services/streams.js";
import type { TextDisplay } from "../services/text-display.js";
import { InkApplication } from "./application.js";

export type RenderToStringOptions = {
  /** Default: 80. */
  columns?: number;
};

/** Renders `node` once, with no terminal. What its layout effects set is part of the result. */
export function renderToString(node: ReactNode, options: RenderToStringOptions = {}): string {
  if (reconciler.isAlreadyRendering()) {
    throw new Error("renderToString() cannot be called from a component or an effect.");
  }
  const stdout = { columns: options.columns ?? 80, write: () => true } as unknown as Stdout;
  const previous = set_term(null);
  const application = new InkApplication(
    { debug: true, isScreenReaderEnabled: false },
    { stdout, stderr: stdout, stdin: null, exitOnCtrlC: false },
  );
  application.render(node, false);
  const { printed, frame } = application.display as TextDisplay;
  application.unmount();
  set_term(previous);
  application.outcome.rethrow();
  return frame === "" ? printed.replace(/\n$/, "") : printed + frame;
}
