import { Column, FullScreen, Static, Text } from "react-curses";
import type { Emulator } from "../../support/emulator.js";
import type { Random } from "../../support/random.js";
import { CuttingEmulator } from "../../support/resizing-emulators.js";
import { mountInline } from "./mount.js";

/** Every row of the frame starts with this and goes on in capitals. No other line has either. */
const FRAME_MARK = "#";
const isFrameLine = (line: string) => /^[#A-Z]/.test(line);
const LEAST_COLUMNS = 12;

interface FrameState {
  readonly rows: readonly string[];
  readonly caret: { y: number; x: number } | null;
  readonly items: readonly string[];
  readonly isCovered?: boolean;
}

function Frame({ rows, caret, items, isCovered }: FrameState) {
  return (
    <>
      <Static items={items}>{(item) => <Text>{item}</Text>}</Static>
      {rows.map((row, y) => (
        <Column key={y} height={1} cursor={caret?.y === y ? { y: 0, x: caret.x } : undefined}>
          <Text wrap="hard">{row}</Text>
        </Column>
      ))}
      {isCovered && <FullScreen>cover</FullScreen>}
    </>
  );
}

/** An inline app that does things at random, and what its terminal should hold as a result. */
export class RandomRun {
  /** The earlier output and all that has been printed, less what the terminal has cut off. */
  finalLines: string[] = [];
  /** The rows of live frames that the terminal has pushed off its top while resizing. */
  pushedRows = 0;
  private state: FrameState = { rows: [FRAME_MARK], caret: null, items: [] };
  private nextId = 1;
  /** The changes of width that a drag has yet to make. */
  private drag: number[] = [];
  private readonly app;

  constructor(
    private readonly random: Random,
    private readonly emulator: Emulator,
    env: Record<string, string>,
  ) {
    for (let count = random.int(0, 20); count > 0; count--) {
      emulator.stdout.write(`${this.finalLine("old")}\n`);
    }
    this.finalLines.push("$ app");
    this.app = mountInline(<Frame {...this.state} />, { env }, emulator);
  }

  /** The whole frame, at the terminal's width. */
  get frameRows() {
    return this.state.rows.map((row) => row.slice(0, this.emulator.xterm.cols));
  }

  get caretRow() {
    return this.state.caret?.y;
  }

  /** Does one thing, and returns its name. */
  async step() {
    const name = this.drag.length > 0 ? "drag" : this.random.pick(Object.keys(this.actions));
    await this.actions[name]();
    await this.emulator.settled();
    return name;
  }

  async exit() {
    this.app.unmount();
    await this.emulator.settled();
  }

  /** The scrollback and the screen, as the lines that a copy of them would have. */
  read() {
    const { active } = this.emulator.xterm.buffer;
    const lines: string[] = [];
    for (let y = 0; y < active.length; y++) {
      const row = active.getLine(y);
      const text = row?.translateToString(true).trimEnd() ?? "";
      if (row?.isWrapped && !this.cuts) lines[lines.length - 1] += text;
      else lines.push(text);
    }
    return {
      finalLines: lines.filter((line) => line !== "" && !isFrameLine(line)),
      frameLines: lines.filter(isFrameLine),
    };
  }

  private readonly actions: Record<string, () => unknown> = {
    grow: () => {
      const added = Array.from({ length: this.random.pick([1, 1, 2, 3, 12]) }, this.frameRow);
      this.show({ rows: [...this.state.rows, ...added] });
    },
    shrink: () => this.show({ rows: this.state.rows.slice(this.anyRow()), caret: null }),
    change: () => this.show({ rows: this.state.rows.with(this.anyRow(), this.frameRow()) }),
    "move the caret": () =>
      this.show({ caret: { y: this.anyRow(), x: this.random.int(0, LEAST_COLUMNS - 1) } }),
    "add items": () => {
      const added = Array.from({ length: this.random.int(1, 9) }, () => this.finalLine("item"));
      this.show({ items: [...this.state.items.slice(this.random.int(0, 5)), ...added] });
    },
    print: () => this.app.controls.print(<Text>{this.finalLine("printed")}</Text>),
    log: () => this.log(`${this.finalLine("logged")}\n`),
    "log progress": async () => {
      for (const percent of [10, 50]) {
        this.log(
          `\r\x1b[K${percent}%${".".repeat(this.random.int(0, this.emulator.xterm.cols - 3))}`,
        );
        await this.emulator.settled();
      }
      this.log(`\r\x1b[K${this.finalLine("done")}\n`);
    },
    "print under a full screen": async () => {
      this.show({ isCovered: true });
      await this.emulator.settled();
      this.actions.print();
      this.show({ isCovered: false });
    },
    suspend: () =>
      this.app.controls.suspend(() => this.emulator.stdout.write(`${this.finalLine("child")}\n`)),
    resize: () => this.resize(this.random.int(4, 16), this.random.int(LEAST_COLUMNS, 44)),
    drag: () => {
      if (this.drag.length === 0) {
        this.drag = Array(this.random.int(2, 5)).fill(this.random.pick([-3, -1, 2]));
      }
      const { rows, cols } = this.emulator.xterm;
      return this.resize(rows, Math.max(LEAST_COLUMNS, cols + (this.drag.pop() ?? 0)));
    },
  };

  private get cuts() {
    return this.emulator instanceof CuttingEmulator;
  }

  private anyRow() {
    return this.random.int(0, this.state.rows.length - 1);
  }

  private readonly frameRow = () =>
    `${FRAME_MARK}${[...`${this.nextId++}`].map((digit) => "ABCDEFGHIJ"[+digit]).join("")}`.padEnd(
      this.random.pick([0, 0, 14, 25, 200]),
      "X",
    );

  /** Makes up a line that is about to be written. A terminal that cuts knows it only as rows. */
  private finalLine(label: string) {
    const { cols } = this.emulator.xterm;
    const length = this.random.pick([0, 0, cols - 1, cols, cols + 1, 2 * cols, 70]);
    const line = `${label}${this.nextId++}`.padEnd(length, ".");
    this.finalLines.push(...(this.cuts ? (line.match(RegExp(`.{1,${cols}}`, "g")) ?? []) : [line]));
    return line;
  }

  private show(change: Partial<FrameState>) {
    this.state = { ...this.state, ...change };
    this.app.rerender(<Frame {...this.state} />);
  }

  private log(text: string) {
    const { updater } = this.app.screen;
    updater.printAbove(text);
    updater.update();
  }

  private async resize(rows: number, columns: number) {
    const { emulator } = this;
    await emulator.resizeUnseen(rows, columns);
    if (this.cuts) this.finalLines = this.finalLines.map((line) => line.slice(0, columns));
    const scrollback = emulator
      .lines({ scrollback: true })
      .slice(0, emulator.xterm.buffer.active.baseY);
    const pushed = scrollback.filter((row) => row.startsWith(FRAME_MARK)).length;
    this.pushedRows = Math.max(this.pushedRows, pushed);
    emulator.announceSize();
  }
}
