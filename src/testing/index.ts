export type { Cell } from "../curses/host.js";
export { cleanup, clipboard, render } from "./render.js";
export type {
  MouseAction,
  MouseOptions,
  Place,
  Position,
  TestInstance,
  TestOptions,
  WaitOptions,
  WheelTurn,
} from "./types.js";
