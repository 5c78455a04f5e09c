import { clusterEnd, clusterWidthAt, textWidth } from "../../curses/host.js";
import { breakLines, fit, type Line, Lines, type Wrap } from "../../reconciler/extension.js";

/** Collects the rows of one line of text. Ink keeps every space, even at the start of a row. */
class Rows {
  width = 0;
  private start: number;
  private end: number;

  constructor(
    private readonly lines: Lines,
    start: number,
  ) {
    this.start = this.end = start;
  }

  add(end: number, width: number): void {
    this.end = end;
    this.width += width;
  }

  break(): void {
    const { start, end, width } = this;
    this.lines.push({ start, end, width, cut: null });
    this.start = end;
    this.width = 0;
  }

  /** Adds the text up to `end`, breaking wherever a row is full. */
  fill(text: string, end: number, room: number): void {
    while (this.end < end) {
      const next = clusterEnd(text, this.end);
      const width = clusterWidthAt(text, this.end, next);
      if (this.width > 0 && this.width + width > room) this.break();
      this.add(next, width);
    }
  }
}

function wrapLine(text: string, whole: Line, room: number, isHard: boolean, lines: Lines): void {
  const rows = new Rows(lines, whole.start);
  for (let start = whole.start; start <= whole.end; ) {
    const space = text.indexOf(" ", start);
    const end = space < 0 || space > whole.end ? whole.end : space;
    const width = textWidth(text.slice(start, end));
    if (start > whole.start) {
      if (rows.width >= room) rows.break();
      rows.add(start, 1);
    }
    const left = room - rows.width;
    if (isHard) {
      rows.fill(text, end, room);
    } else if (width > room) {
      // A word that must be broken starts on a new row only if that saves it a break.
      if (Math.floor((width - 1) / room) <= Math.floor((width - left - 1) / room)) rows.break();
      rows.fill(text, end, room);
    } else {
      if (width > left && width > 0 && rows.width > 0) rows.break();
      rows.add(end, width);
    }
    start = end + 1;
  }
  rows.break();
}

function truncateLine(text: string, whole: Line, room: number, mode: Wrap): Line {
  if (room < 1) return { ...whole, end: whole.start, width: 0 };
  const kept = room - 1;
  const half = Math.min(Math.floor(room / 2), kept);
  const headRoom = mode === "truncate-start" ? 0 : mode === "truncate-middle" ? half : kept;
  const head = fit(text, whole.start, whole.end, headRoom);
  const dropped = fit(text, whole.start, whole.end, whole.width - kept + headRoom - 1);
  const tailStart = clusterEnd(text, dropped.end);
  const tailWidth = whole.width - dropped.width - clusterWidthAt(text, dropped.end, tailStart);
  return { ...whole, width: head.width + 1 + tailWidth, cut: { start: head.end, end: tailStart } };
}

/** Breaks clean text where Ink does. `room` may be a fraction. With no `mode`, only at newlines. */
export function breakAsInk(text: string, offered: number, mode: Wrap | undefined): Lines {
  const unbroken = breakLines(text, Infinity, "wrap");
  const wraps = mode === "wrap" || mode === "hard";
  if (mode === undefined || unbroken.widest <= offered || (wraps && offered <= 0)) return unbroken;
  const room = wraps ? Math.max(offered, 1) : Math.ceil(offered);
  const lines = new Lines(unbroken.length, !wraps);
  for (let index = 0; index < unbroken.length; index++) {
    const whole = unbroken.at(index);
    if (whole.width <= room) lines.push(whole);
    else if (wraps) wrapLine(text, whole, room, mode === "hard", lines);
    else lines.push(truncateLine(text, whole, room, mode));
  }
  return lines;
}
