import type { Terminal } from "../terminal/terminal.js";
import type { Graphics } from "./graphics.js";
import type { SixelLimits } from "./sixel.js";

const ASK_CELL_SIZE = "\x1b[16t";
const CELL_SIZE = /^\x1b\[6;([1-9]\d{0,2});([1-9]\d{0,2})t$/;
/** Only a terminal with sixel may be asked: another could take these for scrolling. */
const ASK_SIXEL_LIMITS = "\x1b[?1;1;0S\x1b[?2;1;0S";
const SIXEL_COLORS = /^\x1b\[\?1;0;([1-9]\d*)S$/;
const SIXEL_SIZE = /^\x1b\[\?2;0;([1-9]\d*);([1-9]\d*)S$/;
const CURSOR_REPORT = /^\x1b\[(\d+);(\d+)R$/;
const LAST_REPLY = /^\x1b\[\?[\d;]*c$/;
const MAX_SIXEL_COLORS = 256;
const XTERM_SLOTS = 16;

/** A clear sixel picture on row 2. In mode 8452 the cursor ends beside its last row. */
const probe = (width: number, height: number): string =>
  `\x1b[r\x1b[2H\x1b[?8452h\x1bP0;1q"1;1;${width};${height}?\x1b\\\x1b[6n\x1b[?8452l`;

/** What a terminal says, or shows, of its pixels. */
export class Measures {
  cell: Omit<Graphics, "method"> | null = null;
  readonly sixelLimits: SixelLimits = {
    colorCount: MAX_SIXEL_COLORS,
    width: 1000,
    height: 1000,
    slots: Number.POSITIVE_INFINITY,
  };
  /** Whether the terminal has given its limits, and not yet the size of a cell. */
  private owesCell = false;
  /** The sizes of the probes that have yet to be answered. */
  private readonly probes: [width: number, height: number][] = [];

  constructor(private readonly terminal: Terminal) {
    terminal.on("reply", (reply) => this.hear(reply));
    terminal.on("leave", () => this.probes.splice(0));
  }

  /** Tells whether it could ask. The size of a cell comes last, so all is known once that is. */
  ask(forSixel: boolean): boolean {
    if (this.isXterm) this.sixelLimits.slots = XTERM_SLOTS;
    return this.terminal.ask((forSixel ? ASK_SIXEL_LIMITS : "") + ASK_CELL_SIZE);
  }

  private get isXterm(): boolean {
    return this.terminal.identity.version.startsWith("XTerm(");
  }

  private hear(reply: string): void {
    const { sixelLimits: limits } = this;
    const numbersOf = (form: RegExp): number[] => form.exec(reply)?.slice(1).map(Number) ?? [];
    if (SIXEL_COLORS.test(reply)) {
      limits.colorCount = Math.min(MAX_SIXEL_COLORS, ...numbersOf(SIXEL_COLORS));
    } else if (SIXEL_SIZE.test(reply)) {
      [limits.width, limits.height] = numbersOf(SIXEL_SIZE);
      this.owesCell = true;
    } else if (CELL_SIZE.test(reply)) {
      const [cellHeight, cellWidth] = numbersOf(CELL_SIZE);
      this.cell = { cellWidth, cellHeight };
      this.owesCell = false;
    } else if (CURSOR_REPORT.test(reply)) {
      this.readProbe(numbersOf(CURSOR_REPORT));
    } else if (LAST_REPLY.test(reply) && this.owesCell) {
      this.owesCell = false;
      this.sendProbe();
    }
  }

  /**
   * Debian's xterm keeps the size of a cell to itself. Its limits are those of its window, or less,
   * so a picture within them shows by how many cells it moves the cursor.
   */
  private sendProbe(): void {
    const { terminal, sixelLimits } = this;
    if (terminal.inline || !this.isXterm) return;
    const within = (pixels: number, cells: number): number =>
      Math.floor(pixels / cells) * (cells - 2);
    const width = within(sixelLimits.width, terminal.columns);
    const height = within(sixelLimits.height, terminal.rows);
    if (width <= 0 || height <= 0 || !terminal.ask(probe(width, height))) return;
    this.probes.push([width, height]);
    terminal.redraw();
  }

  /** Where two sizes would give this report, the smaller keeps a picture within its cells. */
  private readProbe([row, column]: number[]): void {
    const [width, height] = this.probes.shift() ?? [];
    if (width === undefined || height === undefined || row < 2 || column < 2) return;
    this.cell = {
      cellWidth: Math.ceil(width / (column - 1)),
      cellHeight: Math.ceil(height / (row - 1)),
    };
  }
}
