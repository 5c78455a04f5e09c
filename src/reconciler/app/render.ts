import type { ReactNode } from "react";
import {
  isStandardInput,
  isStandardOutput,
  openScreen,
  type SCREEN,
  showsScreens,
} from "../../curses/host.js";
import type { Display } from "../scene/display.js";
import { Application } from "./application.js";
import { connectDevTools } from "./dev-tools.js";
import { checkOptions, type RenderOptions, wantsScreenReader } from "./options.js";
import {
  FullScreenDisplay,
  InlineDisplay,
  PlainDisplay,
  UnseenDisplay,
} from "./screen-displays.js";
import { WindowDisplay } from "./window-display.js";

/** A running app. */
export interface Instance {
  /** Replaces the tree, keeping the state of what stays. */
  readonly rerender: (node: ReactNode) => void;
  /** Ends the app and hands the terminal back. */
  readonly unmount: () => void;
  /** Resolves with what was given to `exit`, or rejects with the error that ended the app. */
  readonly waitUntilExit: () => Promise<unknown>;
  /** The curses screen under the app. */
  readonly screen: SCREEN;
}

/** The app on each stream or window: two could only draw over each other. */
const running = new WeakMap<object, Application>();

function openDisplay(options: RenderOptions): Display {
  if (options.window !== undefined) return new WindowDisplay(options.window);
  const { stdout: output = process.stdout, env = process.env, inline = false } = options;
  const transcript = options.screenReader;
  // A dumb terminal, such as a shell in Emacs, can take lines and give keys.
  const plain = !showsScreens(output, transcript ? {} : env);
  const stdin = options.stdin ?? (isStandardOutput(output) && !plain ? process.stdin : null);
  // With nothing on show, the process's input is its data and not ours to read.
  const input = plain && stdin !== null && isStandardInput(stdin) ? null : stdin;
  const screen = openScreen({
    output,
    input,
    env,
    inline: inline || transcript,
    plain,
    transcript,
    captureConsole: options.patchConsole,
  });
  if (plain) return new PlainDisplay(screen, inline ? 0 : screen.terminal.rows);
  if (inline) return new InlineDisplay(screen);
  return transcript ? new UnseenDisplay(screen) : new FullScreenDisplay(screen);
}

/** Shows `node` on a terminal. Where an app is already running, it replaces that app's tree. */
export function render(node: ReactNode, given: RenderOptions = {}): Instance {
  checkOptions(given);
  const options = { ...given, screenReader: wantsScreenReader(given) };
  if (options.devTools) connectDevTools(options.devTools === true ? {} : options.devTools);
  const place = options.window ?? options.stdout ?? process.stdout;
  const previous = running.get(place);
  if (previous?.outcome.ending) previous.unmount();
  const isRunning = previous !== undefined && previous.outcome.ending === null;
  const application = isRunning ? previous : new Application(openDisplay(options), options);
  running.set(place, application);
  application.start(node);
  return {
    rerender: (next) => application.render(next),
    unmount: () => application.unmount(),
    waitUntilExit: () => application.outcome.wait(),
    screen: application.display.screen,
  };
}
