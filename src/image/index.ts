export type { Pixels } from "../curses/index.js";
export { MAX_PIXELS } from "./files/header.js";
export { Image, type ImageProps } from "./image.js";
export type { Fit } from "./pixels/fitting.js";
export type { ImageSource } from "./source.js";
