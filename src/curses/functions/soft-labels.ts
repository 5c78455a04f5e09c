import { STYLE_ATTRIBUTES } from "../cells/cell.js";
import { glyphsOf } from "../cells/printable.js";
import { clusterWidth, isControl } from "../cells/width.js";
import { A_COLOR, A_REVERSE, A_STANDOUT, type attr_t } from "../constants/attributes.js";
import type { RippedLines } from "../screen/ripped-lines.js";
import type { CursesWindow } from "../screen/window.js";
import { mvwaddstr } from "./addstr.js";
import { mvwhline } from "./border.js";
import { werase } from "./clear.js";
import { COLOR_PAIR, PAIR_NUMBER } from "./color.js";

interface Layout {
  /** How many labels are in each group. */
  readonly groups: readonly number[];
  readonly width: number;
  /** Whether a line above the labels numbers them. */
  readonly hasIndex: boolean;
}

/** By the number that `slk_init` takes. */
export const LAYOUTS: readonly Layout[] = [
  { groups: [3, 2, 3], width: 8, hasIndex: false },
  { groups: [4, 4], width: 8, hasIndex: false },
  { groups: [4, 4, 4], width: 5, hasIndex: false },
  { groups: [4, 4, 4], width: 5, hasIndex: true },
];

interface Label {
  text: string;
  /** The text, justified to the width of a label. */
  shown: string;
  isDirty: boolean;
}

/** The row of function-key labels at the bottom of a screen. */
export class SoftLabels {
  readonly win: CursesWindow;
  readonly labels: Label[];
  attrs: attr_t;
  isHidden = false;
  /** The pair last chosen by number, which may be too high for `attrs` to hold. */
  pair = 0;

  constructor(
    ripped: RippedLines,
    private readonly layout: Layout,
  ) {
    this.win = ripped.take(false, layout.hasIndex ? 2 : 1, () => this.startAfresh());
    const count = layout.groups.reduce((sum, size) => sum + size);
    const shown = " ".repeat(layout.width);
    this.labels = Array.from({ length: count }, () => ({ text: "", shown, isDirty: true }));
    // As in ncurses, a terminal with no `ncv` counts as one where standout and colour clash.
    this.attrs = this.win.screen.terminal.entry.number("ncv") & 1 ? A_REVERSE : A_STANDOUT;
  }

  /** The attributes and pair of the labels, as a cell's style word. */
  get style(): number {
    const isChosen = (this.attrs & A_COLOR) === COLOR_PAIR(this.pair);
    return (this.attrs & STYLE_ATTRIBUTES) | (isChosen ? this.pair : PAIR_NUMBER(this.attrs));
  }

  choosePair(pair: number): void {
    this.pair = pair;
    this.attrs = (this.attrs & ~A_COLOR) | COLOR_PAIR(pair);
  }

  /** `justify` is 0 for left, 1 for centred and 2 for right. */
  set(index: number, wanted: string, justify: number): void {
    let text = "";
    let room = this.layout.width;
    for (const cluster of glyphsOf(wanted.replace(/^[\t-\r ]+/, ""))) {
      if (isControl(cluster.charCodeAt(0)) || clusterWidth(cluster) > room) break;
      text += cluster;
      room -= clusterWidth(cluster);
    }
    const before = (room * justify) >> 1;
    const shown = " ".repeat(before) + text + " ".repeat(room - before);
    this.labels[index] = { text, shown, isDirty: true };
  }

  touch(): void {
    for (const label of this.labels) label.isDirty = true;
  }

  /** Draws the labels that have changed into their window. */
  paint(): void {
    const { win, labels } = this;
    const columns = this.columns();
    if (this.layout.hasIndex) {
      win.style = 0;
      mvwhline(win, 0, 0, 0, win.width);
      for (const [index, x] of columns.entries()) mvwaddstr(win, 0, x, `F${index + 1}`);
    }
    win.style = this.style;
    labels.forEach((label, index) => {
      if (label.isDirty) mvwaddstr(win, win.height - 1, columns[index], label.shown);
      label.isDirty = false;
    });
  }

  private startAfresh(): void {
    werase(this.win);
    this.touch();
  }

  /** Where each label starts: one column parts neighbours, and the groups share the rest. */
  private columns(): number[] {
    const { groups, width } = this.layout;
    const packed = this.labels.length * (width + 1) - groups.length;
    const gap = Math.max(1, Math.floor((this.win.width - packed) / (groups.length - 1)));
    let index = 0;
    return groups.flatMap((size, group) =>
      Array.from({ length: size }, () => index++ * (width + 1) + group * (gap - 1)),
    );
  }
}
