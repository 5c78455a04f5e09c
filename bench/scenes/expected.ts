import type { Emulator } from "../../test/support/emulator.js";
import * as content from "./content.js";

const { range, FOOTER, PANELS, POPUP, ROWS } = content;

function boxed(lines: string[], height: number, width: number): string[] {
  const rule = "─".repeat(width - 2);
  const inside = range(height - 2).map((y) => `│${(lines[y] ?? "").padEnd(width - 2)}│`);
  return [`┌${rule}┐`, ...inside, `└${rule}┘`];
}

function counterRows(frame: number): string[] {
  const values = range(content.COUNTERS).map((index) => content.sixDigits(0, index));
  for (let past = 1; past <= frame; past++) {
    const index = content.changedCounter(past);
    values[index] = content.sixDigits(past, index);
  }
  const lines = values.map((value, index) => `${content.counterLabel(index)} ${value}`);
  return range(PANELS.down).flatMap((band) => {
    const panels = range(PANELS.across).map((x) =>
      boxed(lines.slice((band * PANELS.across + x) * PANELS.rows), 16, 50),
    );
    return range(16).map((y) => panels.map((panel) => panel[y]).join(""));
  });
}

const tableRows = (cell: (index: number) => string): string[] =>
  range(ROWS - 2).map((y) =>
    range(10)
      .map((x) => cell(y * 10 + x))
      .join(""),
  );

function expectedText(name: Exclude<content.SceneName, "reply">, frame: number): string[] {
  const top = content.topLine(frame);
  switch (name) {
    case "counter":
      return [name, ...counterRows(frame), FOOTER];
    case "scroll":
    case "pad":
      return [name, ...content.LOG.slice(top, top + ROWS - 1)];
    case "table":
      return [
        name,
        ...tableRows((index) => `${content.sixDigits(frame, index)}`.padEnd(20)),
        FOOTER,
      ];
    case "wide":
      return [
        name,
        ...tableRows((index) => content.wideText(frame, index) + " ".repeat(7)),
        FOOTER,
      ];
    case "marks":
      return [
        name,
        ...tableRows((index) => content.markedText(frame, index) + " ".repeat(14)),
        FOOTER,
      ];
    case "messages":
      return content.MESSAGE_ROWS.slice(content.feedTop(frame)).slice(0, ROWS);
    case "prompt":
      return [...content.MESSAGE_ROWS.slice(1 - ROWS), content.promptText(frame)];
    case "tall":
      return [...content.TALL_LINES.slice(1 - ROWS), content.tallStatus(frame)];
    case "select":
      return [name, ...content.CHOICES.slice(content.firstChoice(frame)).slice(0, 48), FOOTER];
    case "panes": {
      const { PANE_LINES: lines } = content;
      return [name, ...range(ROWS - 1).map((y) => lines[5000 + y].padEnd(100) + lines[top + y])];
    }
    case "popup": {
      const x = content.popupColumn(frame);
      const box = boxed([name], POPUP.height, POPUP.width);
      return content.BACKDROP.map((line, y) =>
        box[y - POPUP.y] ? line.slice(0, x) + box[y - POPUP.y] + line.slice(x + POPUP.width) : line,
      );
    }
  }
}

/** Whether row `y` has the colours or the reverse video that its scene gives it. */
function hasRightLook(
  emulator: Emulator,
  name: content.SceneName,
  frame: number,
  y: number,
): boolean {
  if (y === 0 || y === ROWS - 1) return true;
  if (name === "select") {
    const isSelected = content.firstChoice(frame) + y - 1 === content.selectedLine(frame);
    return [0, 30].every((x) => Boolean(emulator.cell(y, x)?.isInverse()) === isSelected);
  }
  if (name !== "table" && name !== "wide" && name !== "marks") return true;
  const colorOf = name === "wide" ? content.rgbColor : content.ansiColor;
  return range(10).every((x) =>
    [0, 4].every(
      (at) => emulator.cell(y, x * 20 + at)?.getFgColor() === colorOf(frame, (y - 1) * 10 + x),
    ),
  );
}

/** Renderers lay Markdown out differently, so only its words are checked: all, in order and unmarked. */
function findFaultInReply(shown: string[], frame: number): string | undefined {
  const words = shown.join(" ").match(/\S*word\S*/g) ?? [];
  const isRight =
    words.join() ===
    range(frame + 1)
      .map(content.replyWord)
      .join();
  return isRight ? undefined : `frame ${frame}: ends in "${words.slice(-3).join(" ")}"`;
}

/** What is wrong with the emulator's screen as that frame of the scene, if anything is. */
export function findFault(
  emulator: Emulator,
  name: content.SceneName,
  frame: number,
): string | undefined {
  const shown = emulator.lines();
  if (name === "reply") return findFaultInReply(shown, frame);
  for (const [y, line] of expectedText(name, frame).entries()) {
    if ((shown[y] ?? "") !== line.trimEnd())
      return `frame ${frame}, row ${y}: "${shown[y]}", not "${line}"`;
    if (!hasRightLook(emulator, name, frame, y)) return `frame ${frame}, row ${y}: wrong look`;
  }
  return undefined;
}
