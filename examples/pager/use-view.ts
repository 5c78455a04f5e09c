import { useEffect, useMemo, useState, useSyncExternalStore } from "react";
import { textWidth } from "react-curses";
import type { Document, Line } from "../text/document.js";
import { ORIGIN, type Position, Viewport } from "./viewport.js";

/** How often a followed file is looked at, in milliseconds. Watchers miss network file systems. */
const POLL_INTERVAL = 200;

export interface View {
  readonly viewport: Viewport;
  readonly position: Position;
  readonly lines: Line[];
  /** The width of the widest of `lines`. */
  readonly widest: number;
  readonly isFollowing: boolean;
  readonly moveTo: (position: Position) => void;
  readonly scroll: (rows: number) => void;
  readonly scrollSideways: (columns: number) => void;
  readonly setFollowing: (isOn: boolean) => void;
}

export interface ViewOptions {
  height: number;
  width: number;
  wraps: boolean;
  startsFollowing: boolean;
}

/** The part of `document` that is on show, kept right as the document and the screen change. */
export function useView(document: Document, options: ViewOptions): View {
  const { height, width, wraps, startsFollowing } = options;
  const { source } = document;
  const version = useSyncExternalStore(source.subscribe, () => source.version);
  const [wanted, setWanted] = useState({ at: ORIGIN, generation: source.generation });
  const [keepsToEnd, setKeepsToEnd] = useState(startsFollowing);
  const isFollowing = keepsToEnd && source.canGrow;

  useEffect(() => {
    if (!isFollowing) return;
    const timer = setInterval(() => source.refresh(), POLL_INTERVAL);
    return () => clearInterval(timer);
  }, [source, isFollowing]);

  // Among the dependencies, `version` stands for the bytes.
  const shown = useMemo(() => {
    const viewport = new Viewport(document, height, width, wraps);
    const at = wanted.generation === source.generation ? wanted.at : ORIGIN;
    const column = wraps ? 0 : at.column;
    const position = keepsToEnd ? viewport.lastPage(column) : viewport.clamp({ ...at, column });
    const lines = viewport.lines(position);
    const widest = wraps ? width : Math.max(0, ...lines.map(({ text }) => textWidth(text)));
    return { viewport, position, lines, widest };
  }, [document, source, version, height, width, wraps, wanted, keepsToEnd]);

  const { viewport, position, widest } = shown;
  const place = (at: Position): void => setWanted({ at, generation: source.generation });
  const moveTo = (at: Position): void => {
    place(at);
    setKeepsToEnd(false);
  };
  return {
    ...shown,
    isFollowing,
    moveTo,
    scroll(rows) {
      if (rows < 0 || !isFollowing) moveTo(viewport.scroll(position, rows));
    },
    scrollSideways(columns) {
      const furthest = Math.max(position.column, widest - width);
      place({ ...position, column: Math.max(0, Math.min(position.column + columns, furthest)) });
    },
    setFollowing(isOn) {
      place(position);
      setKeepsToEnd(isOn);
    },
  };
}
