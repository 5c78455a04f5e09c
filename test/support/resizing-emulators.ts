import { Emulator, XTERM_ENV } from "./emulator.js";

/** A row of the scrollback or the screen. */
interface Row {
  readonly text: string;
  /** Whether the row above wrapped into it. */
  readonly isWrapped: boolean;
}

/** Every row, and where among them the cursor is. */
interface Contents {
  readonly rows: Row[];
  readonly y: number;
  readonly x: number;
}

/** An emulator whose plain text is laid out by `refit` on a resize, and not as xterm.js would. */
abstract class RefittingEmulator extends Emulator {
  protected abstract refit(contents: Contents, columns: number): Contents;

  override async resizeUnseen(height: number, columns: number) {
    await this.settled();
    const { xterm } = this;
    const { active } = xterm.buffer;
    const before = Array.from({ length: active.length }, (_, y) => ({
      text: active.getLine(y)?.translateToString(true) ?? "",
      isWrapped: active.getLine(y)?.isWrapped ?? false,
    }));
    const cursorY = active.baseY + active.cursorY;
    // A screen that gets shorter first loses the rows below the cursor.
    before.length = Math.max(cursorY + 1, before.length - Math.max(0, xterm.rows - height));
    const { rows, y, x } = this.refit({ rows: before, y: cursorY, x: active.cursorX }, columns);
    const top = Math.max(0, rows.length - height);
    xterm.reset();
    xterm.resize(columns, height);
    xterm.write(
      rows.map((row, at) => (at === 0 || row.isWrapped ? "" : "\r\n") + row.text).join(""),
    );
    xterm.write(`\x1b[${Math.max(0, y - top) + 1};${x + 1}H`);
    await this.settled();
  }
}

/** As tmux does: lines are wrapped afresh, and the cursor stays on its character. */
export class RewrappingEmulator extends RefittingEmulator {
  protected refit(old: Contents, columns: number): Contents {
    const rows: Row[] = [];
    let cursor = { y: 0, x: 0 };
    let line = "";
    let offset = -1;
    old.rows.forEach(({ text }, y) => {
      if (y === old.y) offset = line.length + old.x;
      line += text;
      if (old.rows[y + 1]?.isWrapped) return;
      if (offset >= 0) {
        const down = Math.floor(Math.max(0, Math.min(offset, line.length - 1)) / columns);
        cursor = { y: rows.length + down, x: Math.min(offset, line.length) - down * columns };
      }
      for (let at = 0; at === 0 || at < line.length; at += columns) {
        rows.push({ text: line.slice(at, at + columns), isWrapped: at > 0 });
      }
      line = "";
      offset = -1;
    });
    return { rows, ...cursor };
  }
}

/** As xterm does: each row stays one row, and loses what no longer fits. */
export class CuttingEmulator extends RefittingEmulator {
  protected refit({ rows, y, x }: Contents, columns: number): Contents {
    return {
      rows: rows.map(({ text }) => ({ text: text.slice(0, columns), isWrapped: false })),
      y,
      x,
    };
  }
}

/** One emulator for each way of resizing, with an environment that names such a terminal. */
export const RESIZING_TERMINALS = [
  { name: "tmux, which rewraps", Terminal: RewrappingEmulator, env: { TERM: "tmux-256color" } },
  { name: "xterm, which cuts", Terminal: CuttingEmulator, env: { XTERM_VERSION: "XTerm(379)" } },
  { name: "xterm.js, which rewraps its own way", Terminal: Emulator, env: {} },
].map((kind) => ({ ...kind, env: { ...XTERM_ENV, ...kind.env } }));
