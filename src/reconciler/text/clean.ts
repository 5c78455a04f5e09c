import { spellControl, textWidth } from "../../curses/host.js";

const TAB_WIDTH = 8;
const NEEDS_CLEANING = /[\0-\x09\x0b-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]/u;
const UNPRINTABLE = /[\0-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]/gu;

/** Controls show as curses shows them, and a lone surrogate as U+FFFD. */
function spellOut(character: string): string {
  const code = character.charCodeAt(0);
  return code > 0xff ? "\ufffd" : spellControl(code);
}

/** The column that `text` ends in, if it starts in `column`. */
export function columnAfter(text: string, column: number): number {
  const lineStart = text.lastIndexOf("\n") + 1;
  return lineStart === 0 ? column + textWidth(text) : textWidth(text.slice(lineStart));
}

function expandTabs(text: string, startColumn: number): string {
  let column = startColumn;
  return text.replace(/([^\t]*)(\t|$)/g, (_match, run: string, tab: string) => {
    column = columnAfter(run, column);
    const gap = tab === "" ? 0 : TAB_WIDTH - (column % TAB_WIDTH);
    column += gap;
    return run + " ".repeat(gap);
  });
}

/** Leaves only what can be drawn, and "\n" for every kind of line break. Tabs count from `column`. */
export function cleanText(text: string, column = 0): string {
  if (!NEEDS_CLEANING.test(text)) return text;
  const printable = text.replace(/\r\n?|[\u2028\u2029]/g, "\n").replace(UNPRINTABLE, spellOut);
  return printable.includes("\t") ? expandTabs(printable, column) : printable;
}
