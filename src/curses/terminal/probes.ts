import type { Features } from "./features.js";

/** Something that is drawn, unseen, to find out how far the terminal's cursor then moves. */
interface Probe {
  readonly text: string;
  learn(columns: number): Partial<Features>;
}

const ASK_CURSOR = "\x1b[6n";
const CURSOR_REPORT = /^\x1b\[\d+;(\d+)R$/;
/** The probes go on row 2, since a report from row 1 looks like F3. */
export const PROBE_ROWS = 3;

const widthOf = (columns: number): 1 | 2 => (columns === 2 ? 2 : 1);

/** Some terminals repeat ASCII alone, so under UTF-8 `blank` is beyond it. */
const repeating = (blank: string): Probe => ({
  text: `${blank}\x1b[2b`,
  learn: (columns) => ({ repeat: columns === 3 }),
});
const EMOJI: Probe = { text: "😀", learn: (columns) => ({ wideEmoji: columns === 2 }) };
const JOINED: Probe = {
  text: "\u{1f469}\u{1f3fd}\u200d\u{1f4bb}",
  learn: (columns) => ({ joinsEmoji: columns === 2 }),
};
const AMBIGUOUS: readonly Probe[] = [
  { text: "①", learn: (columns) => ({ ambiguousWidth: widthOf(columns) }) },
  { text: "─", learn: (columns) => ({ lineWidth: widthOf(columns) }) },
];

/** The probes of one terminal. Their reports come in the order of asking. */
export class Probes {
  private due: Probe[] = [];
  /** The column, from 1, that each probe starts in; undefined until the terminal has said. */
  private origin: number | undefined = 1;
  private isAtCursor = false;

  /** Whether a report is due that may come from row 1. */
  get mayLookLikeKey(): boolean {
    return this.isAtCursor && this.due.length > 0;
  }

  /** What to send before a frame that clears the screen, one character a byte. */
  onScreen(isUtf8: boolean): string {
    if (!isUtf8) return this.send([repeating(" ")], "\x1b[2H");
    const probes = [repeating("\u2800"), EMOJI, ...AMBIGUOUS, JOINED];
    return `\x1b[8m${this.send(probes, "\x1b[2H")}\x1b[m`;
  }

  /** What to send between saving the cursor and erasing from there, below a prompt. */
  atCursor(isUtf8: boolean): string {
    if (!isUtf8) return "";
    this.origin = undefined;
    this.isAtCursor = true;
    return `\x1b8${ASK_CURSOR}${this.send(AMBIGUOUS, "\x1b8\x1b[8m\x1b[?7l")}\x1b[?7h`;
  }

  /** What `reply` teaches; null if it answers no probe. */
  hear(reply: string): Partial<Features> | null {
    const column = Number(CURSOR_REPORT.exec(reply)?.[1]);
    if (Number.isNaN(column) || this.due.length === 0) return null;
    if (this.origin !== undefined) return this.due.shift()?.learn(column - this.origin) ?? null;
    this.origin = column;
    return {};
  }

  /** The terminal has answered a later question, so it will not answer these. */
  giveUp(): void {
    this.due = [];
  }

  private send(probes: readonly Probe[], toOrigin: string): string {
    this.due = [...probes];
    const each = probes.map(({ text }) => toOrigin + text + ASK_CURSOR).join("");
    return Buffer.from(each).toString("latin1");
  }
}
