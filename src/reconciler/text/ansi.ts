import { type Color, newpen, type PEN, type PenOptions } from "../../curses/host.js";
import { NO_PEN, penOf } from "../props/pen.js";

/** A whole control sequence, command string or other escape. One that is cut short stays text. */
const SEQUENCE =
  /\x1b(?:\[([0-?]*)[ -/]*([@-~])|([\]PX^_][^\x07\x1b\n]*)(?:\x07|\x1b\\)|[ -/]+[0-~]|(?![[\]PX^_])[0-~])/g;

/** The command string that begins a link or, with no address, ends one. */
const LINK = /^\]8;[^;]*;(.*)/;

/** With these, a sequence that ends in "m" is no colour code: it sets a keyboard mode, say. */
const PRIVATE_PARAMETERS = /[<=>?]/;

const SWITCHES: Record<number, PenOptions | undefined> = {
  1: { bold: true },
  2: { dim: true },
  3: { italic: true },
  5: { blink: true },
  7: { inverse: true },
  8: { invisible: true },
  9: { strikethrough: true },
  21: { underline: "double" },
  22: { bold: false, dim: false },
  23: { italic: false },
  24: { underline: false },
  25: { blink: false },
  27: { inverse: false },
  28: { invisible: false },
  29: { strikethrough: false },
  39: { color: undefined },
  49: { backgroundColor: undefined },
};

/** By the number after "4:". */
const UNDERLINES = [false, true, "double", "curly", "dotted", "dashed"] as const;

/** Takes the arguments of 38, 48 or 58 off the front of `numbers`. */
function takeColor(numbers: number[]): Color | undefined {
  const color: Color =
    numbers.shift() === 5 ? (numbers.shift() ?? -1) : `rgb(${numbers.splice(0, 3).join()})`;
  return newpen({ color }) === null ? undefined : color;
}

/** The tens of `code` say whose colour it is: 4 and 10 the background's, 5 the underline's. */
function colorChange(code: number, color: Color | undefined): PenOptions {
  const tens = Math.floor(code / 10);
  if (tens === 5) return {};
  return tens === 4 || tens === 10 ? { backgroundColor: color } : { color };
}

function changeFor(code: number, shape = 1): PenOptions | undefined {
  if (code === 4) return { underline: UNDERLINES[shape] ?? true };
  if (code in SWITCHES) return SWITCHES[code];
  if (code >= 30 && code < 48) return colorChange(code, code % 10);
  const isBright = (code >= 90 && code < 98) || (code >= 100 && code < 108);
  return isBright ? colorChange(code, (code % 10) + 8) : undefined;
}

/** The options after one colour sequence, whose parameters are like "1;38;5;208" or "4:3". */
function applyParameters(before: PenOptions, parameters: string): PenOptions {
  let options = before;
  // Colons tie arguments to their code. With semicolons, they are the parameters that follow.
  const groups = parameters.split(";", 64).map((group) => group.split(":", 6).map(Number));
  for (let index = 0; index < groups.length; index++) {
    const [code, ...tied] = groups[index];
    if (code === 0) {
      options = {};
    } else if (code !== 38 && code !== 48 && code !== 58) {
      Object.assign(options, changeFor(code, tied[0]));
    } else if (tied.length > 0) {
      const color = takeColor(tied.length === 5 ? tied.toSpliced(1, 1) : tied);
      Object.assign(options, colorChange(code, color));
    } else {
      const following = groups.slice(index + 1).map(([first]) => first);
      Object.assign(options, colorChange(code, takeColor(following)));
      index = groups.length - following.length - 1;
    }
  }
  return options;
}

/**
 * Hands `emit` each stretch of `text` with the pen that its colour codes and links give, by way of
 * `toPen`. Other sequences go.
 */
export function readAnsi(
  text: string,
  emit: (text: string, pen: PEN) => void,
  toPen = penOf,
): void {
  let options: PenOptions = {};
  let href = "";
  let pen = NO_PEN;
  let start = 0;
  for (const match of text.matchAll(SEQUENCE)) {
    const [sequence, parameters, final, command = ""] = match;
    emit(text.slice(start, match.index), pen);
    const isColor = final === "m" && !PRIVATE_PARAMETERS.test(parameters);
    const link = LINK.exec(command);
    if (isColor) options = applyParameters(options, parameters);
    if (link !== null) href = link[1];
    if (isColor || link !== null) pen = toPen(href === "" ? options : { ...options, href });
    start = match.index + sequence.length;
  }
  emit(text.slice(start), pen);
}

/** The text that `readAnsi` hands on. */
export function withoutAnsi(text: string): string {
  return text.replace(SEQUENCE, "");
}
