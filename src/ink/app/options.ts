import type { KittyKeyboardOptions } from "../services/kitty.js";
import type { RenderMetrics } from "./scene.js";

export type RenderOptions = {
  /** Default: `process.stdout`. */
  stdout?: NodeJS.WritableStream;
  /** Default: `process.stdin`. */
  stdin?: NodeJS.ReadableStream;
  /** Default: `process.stderr`. */
  stderr?: NodeJS.WritableStream;
  /** Writes each frame whole, as text with colour codes, and erases none. Default: false. */
  debug?: boolean;
  /** Default: true. */
  exitOnCtrlC?: boolean;
  /** Sends console output to the app's streams, above the frame. Default: true. */
  patchConsole?: boolean;
  /** Called for each frame. */
  onRender?: (metrics: RenderMetrics) => void;
  /** Default: `INK_SCREEN_READER=true` or `ACCESSIBLE=1`. */
  isScreenReaderEnabled?: boolean;
  /** The most frames to write in a second. Default: 30. */
  maxFps?: number;
  /** Makes no difference: only what has changed is ever written. */
  incrementalRendering?: boolean;
  /** Makes no difference: Suspense and transitions always work. */
  concurrent?: boolean;
  /** Default: the protocol is left off. */
  kittyKeyboard?: KittyKeyboardOptions;
  /** With false, only the last frame is written. Default: whether `stdout` is a terminal, outside CI. */
  interactive?: boolean;
  /** Default: false. */
  alternateScreen?: boolean;
};

export function isInteractive(
  { interactive }: RenderOptions,
  stdout: { isTTY?: boolean },
): boolean {
  const { CI, CONTINUOUS_INTEGRATION, TERM } = process.env;
  const isInCi = [CI, CONTINUOUS_INTEGRATION].some(
    (value) => value !== undefined && value !== "0" && value !== "false",
  );
  return interactive ?? (stdout.isTTY === true && !isInCi && TERM !== "dumb");
}
