import type { Terminal } from "@xterm/headless";

/** The little that margins need of the emulator's insides. */
interface Line {
  copyCellsFrom(source: Line, from: number, to: number, count: number, backwards: boolean): void;
}
interface Core {
  buffer: {
    x: number;
    y: number;
    ybase: number;
    scrollTop: number;
    scrollBottom: number;
    lines: { get(index: number): Line };
    getBlankLine(attributes: unknown): Line;
  };
  _inputHandler: { _eraseAttrData(): unknown };
}

const MARGIN_MODE = 69;

/**
 * Teaches @xterm/headless to confirm left and right margins and to scroll between them. Nothing
 * else heeds them, which is enough for a program that sets them only to scroll.
 */
export function addLeftRightMargins(terminal: Terminal): void {
  const core = (terminal as unknown as { _core: Core })._core;
  const { parser } = terminal;
  let isOn = false;
  let left = 0;
  let right = 0;

  const setMode = (on: boolean) => (params: unknown[]) => {
    if (params[0] !== MARGIN_MODE) return false;
    [isOn, left, right] = [on, 0, terminal.cols];
    return true;
  };
  const scroll = (direction: number) => (params: unknown[]) => {
    if (!isOn) return false;
    const { lines, ybase, scrollTop, scrollBottom } = core.buffer;
    const blank = core.buffer.getBlankLine(core._inputHandler._eraseAttrData());
    const start = direction > 0 ? scrollTop : scrollBottom;
    for (let y = start; y >= scrollTop && y <= scrollBottom; y += direction) {
      const from = y + direction * (Number(params[0]) || 1);
      const source = from < scrollTop || from > scrollBottom ? blank : lines.get(ybase + from);
      lines.get(ybase + y).copyCellsFrom(source, left, left, right - left, false);
    }
    return true;
  };

  parser.registerCsiHandler({ prefix: "?", final: "h" }, setMode(true));
  parser.registerCsiHandler({ prefix: "?", final: "l" }, setMode(false));
  parser.registerCsiHandler({ final: "S" }, scroll(1));
  parser.registerCsiHandler({ final: "T" }, scroll(-1));
  parser.registerCsiHandler({ final: "s" }, (params) => {
    if (!isOn) return false;
    const first = (Number(params[0]) || 1) - 1;
    const end = Number(params[1]) || terminal.cols;
    if (end - first > 1) [left, right, core.buffer.x, core.buffer.y] = [first, end, 0, 0];
    return true;
  });
  parser.registerCsiHandler({ prefix: "?", intermediates: "$", final: "p" }, (params) => {
    if (params[0] !== MARGIN_MODE) return false;
    terminal.input(`\x1b[?${MARGIN_MODE};${isOn ? 1 : 2}$y`, false);
    return true;
  });
}
