import type { Bounds, WindowSize } from "react-curses";

const LEAST_HEIGHT = 3;
const LEAST_WIDTH = 12;

const clamp = (value: number, least: number, most: number): number =>
  Math.min(Math.max(value, least), most);

/** Shrinks and shifts `bounds` until all of it is on the desk. */
export function fit(bounds: Bounds, desk: WindowSize): Bounds {
  const height = clamp(bounds.height, LEAST_HEIGHT, desk.rows);
  const width = clamp(bounds.width, LEAST_WIDTH, desk.columns);
  const y = clamp(bounds.y, 0, desk.rows - height);
  const x = clamp(bounds.x, 0, desk.columns - width);
  return { y, x, height, width };
}

export function moved(bounds: Bounds, dy: number, dx: number): Bounds {
  return { ...bounds, y: bounds.y + dy, x: bounds.x + dx };
}

/** Moves the bottom right corner, as far as the desk's edge. */
export function resized(bounds: Bounds, dy: number, dx: number, desk: WindowSize): Bounds {
  const height = Math.min(bounds.height + dy, desk.rows - bounds.y);
  const width = Math.min(bounds.width + dx, desk.columns - bounds.x);
  return { ...bounds, height, width };
}
