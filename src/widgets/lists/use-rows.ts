import type { Ref } from "react";
import {
  type Bounds,
  type ElementHandle,
  type Key,
  useCapabilities,
  useWindowSize,
} from "../../reconciler/index.js";
import { runBinding } from "../shared/keys.js";
import { useReveal } from "../shared/reveal.js";
import { type FollowRow, type RowsInView, useScroll } from "../shared/scroll.js";
import { clamp, type Room, useRoom } from "../shared/size.js";

/** The share of the screen that a list asks for; the rest is left for what is around it. */
const SCREEN_SHARE = 3 / 4;
/** Plain output cannot scroll, so it gets every row, up to this many. */
const MOST_PLAIN_ROWS = 1000;

interface RowsOptions {
  count: number;
  /** The current row. */
  cursor: number;
  /** The row that the view follows. Default: `cursor`. */
  target?: number;
  /** Asks for the cursor to go to another row. Returns false if there is none that it can go to. */
  onMove: (row: number) => unknown;
  /** Where the rows of the last commit are now, in a render whose rows may have moved. */
  follow: FollowRow | undefined;
  itemHeight?: number;
  /** The most rows to ask for. Default: what suits the screen. */
  mostRows?: number;
}

/** A cursor among rows, of which only some are in view. */
export interface Rows {
  readonly scroll: RowsInView;
  readonly cursor: number;
  /** For the cursor's row, so that a pad around the widget shows where a key took it. */
  readonly cursorRef: Ref<ElementHandle>;
  readonly itemHeight: number;
  readonly naturalHeight: number;
  readonly room: Room | null;
  readonly onLayout: (bounds: Bounds) => void;
  /** Returns whether that moved the cursor or the view. */
  readonly moveTo: (row: number) => boolean;
  /** Moves the cursor for an arrow, a page key, Home or End, or runs one of the other bindings. */
  readonly handleKey: (key: Key, bindings: Parameters<typeof runBinding>[1]) => boolean;
}

export function useRows(options: RowsOptions): Rows {
  const { count, cursor, onMove, follow, itemHeight = 1, mostRows } = options;
  const screenRows = useWindowSize().rows;
  const { isInteractive, isPrinted } = useCapabilities();
  const [room, onLayout] = useRoom();
  const fitting = (height: number): number =>
    height > 0 ? Math.max(1, Math.floor(height / itemHeight)) : 0;
  const suitedRows = isInteractive ? screenRows * SCREEN_SHARE : MOST_PLAIN_ROWS;
  const asked = mostRows ?? (isPrinted ? Infinity : fitting(suitedRows));
  const naturalRows = clamp(count, 1, asked);
  const scroll = useScroll(
    count,
    options.target ?? cursor,
    room ? fitting(room.height) : undefined,
    naturalRows,
    follow,
  );

  const moveTo = (row: number): boolean => {
    const next = clamp(row, 0, count - 1);
    return (next !== cursor && onMove(next) !== false) || scroll.reveal();
  };
  const page = Math.max(1, scroll.room);
  const turnPage = (rows: number): boolean => {
    const hasScrolled = scroll.scrollTo(scroll.top + rows);
    return moveTo(cursor + rows) || hasScrolled;
  };
  const [cursorRef, reveal] = useReveal();
  const handleKey: Rows["handleKey"] = (key, bindings) => {
    if (count === 0) return false;
    const hasMoved = runBinding(key, {
      up: () => moveTo(cursor - 1),
      down: () => moveTo(cursor + 1),
      pageup: () => turnPage(-page),
      pagedown: () => turnPage(page),
      home: () => moveTo(0),
      end: () => moveTo(count - 1),
    });
    if (hasMoved) reveal();
    return hasMoved || runBinding(key, bindings);
  };
  const naturalHeight = naturalRows * itemHeight;
  return {
    scroll,
    cursor,
    cursorRef,
    itemHeight,
    naturalHeight,
    room,
    onLayout,
    moveTo,
    handleKey,
  };
}
