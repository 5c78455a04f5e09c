import type { Environment } from "../terminfo/database.js";
import type { SizeSource } from "./size.js";
import type { InputStream, OutputStream } from "./streams.js";

/** Which terminal a screen is on, and how it is to be used. */
export interface TerminalOptions {
  /** The terminfo name. Default: `env.TERM`. */
  type?: string;
  output: OutputStream;
  /** If this is `process.stdin` and that is piped, keys come from the controlling terminal. */
  input: InputStream | null;
  env: Environment;
  /** Draw below the prompt, and not on the alternate screen. */
  inline?: boolean;
  /** Set no mode and send no sequence: only `write` does anything. */
  plain?: boolean;
  /** Inline or plain: show no window, and send only the lines of `updater.transcript`. */
  transcript?: boolean;
  /** Keep what the process prints off the screen, if that is on its own terminal. Default: true. */
  captureConsole?: boolean;
  /** Ask the terminal what it can do. Default: true. */
  query?: boolean;
  /** Who says how large the terminal is, best first. Default: the stream, then the environment. */
  sizeFrom?: readonly SizeSource[];
}
