import { type ReactNode, useLayoutEffect, useRef } from "react";
import { type MouseEvent, useCurses, Window } from "react-curses";
import {
  COLOR_BLUE,
  COLOR_CYAN,
  COLOR_GREEN,
  COLOR_PAIR,
  init_pair,
  mvwaddstr,
  set_term,
  start_color,
  use_default_colors,
  type WINDOW,
  wattrset,
  werase,
  wrefresh,
} from "react-curses/curses";
import type { World } from "./world.js";

/** Two columns make a square. */
const CELL = "██";
const [NEWBORN, YOUNG, OLD] = [1, 2, 3];

function paint(win: WINDOW, world: World): void {
  werase(win);
  for (let y = 0; y < world.rows; y++) {
    for (let x = 0; x < world.columns; x++) {
      const age = world.ageAt(y, x);
      if (age === 0) continue;
      wattrset(win, COLOR_PAIR(age === 1 ? NEWBORN : age < 6 ? YOUNG : OLD));
      mvwaddstr(win, y, x * CELL.length, CELL);
    }
  }
  wrefresh(win);
}

interface CanvasProps {
  world: World;
  /** There is room for this many cells. */
  onResize: (rows: number, columns: number) => void;
  /** The mouse has brought a cell to life, or killed it. */
  onDraw: (y: number, x: number, isAlive: boolean) => void;
}

/** A `<Window>` with no children is the program's own: React places it, and curses calls fill it. */
export function Canvas({ world, onResize, onDraw }: CanvasProps): ReactNode {
  const { screen } = useCurses();
  const win = useRef<WINDOW>(null);
  const isDrawingLife = useRef(true);

  useLayoutEffect(() => {
    // Pairs belong to a screen, and under `serve` each user has one.
    set_term(screen);
    start_color();
    use_default_colors();
    init_pair(NEWBORN, COLOR_GREEN, -1);
    init_pair(YOUNG, COLOR_CYAN, -1);
    init_pair(OLD, COLOR_BLUE, -1);
  }, [screen]);

  // What a layout effect draws goes out in the same write as the rest of the commit.
  useLayoutEffect(() => {
    if (win.current) paint(win.current, world);
  });

  const drawAt = (y: number, x: number): void =>
    onDraw(Math.round(y), Math.floor(x / CELL.length), isDrawingLife.current);

  function startStroke({ y, x, button }: MouseEvent): void {
    isDrawingLife.current = button === "left" && world.ageAt(y, Math.floor(x / CELL.length)) === 0;
    drawAt(y, x);
  }

  /** A quick hand skips cells, so this draws the whole line from the last report. */
  function continueStroke({ y, x, deltaY, deltaX }: MouseEvent): void {
    const steps = Math.max(Math.abs(deltaY), Math.abs(deltaX));
    for (let back = 0; back < steps; back++) {
      drawAt(y - (deltaY * back) / steps, x - (deltaX * back) / steps);
    }
  }

  return (
    <Window
      ref={win}
      flexGrow={1}
      onLayout={({ height, width }) => onResize(height, Math.floor(width / CELL.length))}
      onMouseDown={startStroke}
      onDrag={continueStroke}
    />
  );
}
