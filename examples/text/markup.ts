import { spellControl } from "../format.js";

/** A whole control sequence, operating system command or choice of character set. */
const SEQUENCE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\r\n]*(?:\x07|\x1b\\)|\([AB0])/g;
const COLOR_CODE = /^\x1b\[[\d;:]*m$/;
/** How manual pages ask for bold and underline: one character, a backspace, another. */
const OVERSTRIKE = /([^\x08\r\n])\x08([^\x08\r\n])/gu;
const CONTROL = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u2028\u2029]/g;

/** A colour code, and the index in the plain text at which it takes effect. */
export type ColorCode = readonly [index: number, code: string];

/** A stretch of plain text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A stretch to paint over with these SGR parameters. */
export interface Highlight extends Span {
  readonly style: string;
}

function overstrikesToCodes(raw: string): string {
  if (!raw.includes("\b")) return raw;
  return raw.replace(OVERSTRIKE, (_all, under: string, over: string) =>
    under === "_" ? `\x1b[4m${over}\x1b[24m` : `\x1b[1m${over}\x1b[22m`,
  );
}

/** What a reader sees of `raw`: no escape sequences, and no controls but tabs and line breaks. */
export function plainText(raw: string): string {
  return overstrikesToCodes(raw).replace(SEQUENCE, "").replace(CONTROL, spellControl);
}

/** Parts a line into its plain text, which can be searched and measured, and its colours. */
export function parseLine(raw: string): { text: string; codes: ColorCode[] } {
  const line = overstrikesToCodes(raw);
  const codes: ColorCode[] = [];
  let text = "";
  let start = 0;
  for (const { 0: sequence, index } of line.matchAll(SEQUENCE)) {
    text += line.slice(start, index).replace(CONTROL, spellControl);
    if (COLOR_CODE.test(sequence)) codes.push([text.length, sequence]);
    start = index + sequence.length;
  }
  return { text: text + line.slice(start).replace(CONTROL, spellControl), codes };
}

/** Puts the colours back for `<Text ansi>`, with `highlights` over them. */
export function colorize(
  text: string,
  codes: readonly ColorCode[],
  highlights: readonly Highlight[] = [],
): string {
  let result = "";
  let position = 0;
  let nextCode = 0;
  // Enough of the codes so far to bring the line's own look back after a highlight.
  let recent: string[] = [];
  const advance = (end: number, showsCodes: boolean): void => {
    for (; nextCode < codes.length && codes[nextCode][0] < end; nextCode++) {
      const [index, code] = codes[nextCode];
      result += text.slice(position, index) + (showsCodes ? code : "");
      position = index;
      recent = [...recent.slice(-7), code];
    }
    result += text.slice(position, end);
    position = end;
  };
  for (const { start, end, style } of highlights) {
    advance(start, true);
    result += `\x1b[0;${style}m`;
    advance(end, false);
    result += `\x1b[0m${recent.join("")}`;
  }
  advance(text.length, true);
  return result;
}
