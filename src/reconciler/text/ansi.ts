import {
  A_BLINK,
  A_BOLD,
  A_DIM,
  A_INVIS,
  A_ITALIC,
  A_REVERSE,
  COLOR_BITS,
  STRIKETHROUGH,
} from "../../curses/host.js";
import { indexedColor, rgbColor } from "../props/color.js";
import { INHERIT, type Look } from "../props/look.js";

/** A whole control sequence or operating system command. One that is cut short stays text. */
const SEQUENCE = /\x1b(?:\[([0-?]*)[ -/]*([@-~])|\][^\x07\x1b\n]*(?:\x07|\x1b\\)|\([AB0])/g;

/** With these, a sequence that ends in "m" is no colour code: it sets a keyboard mode, say. */
const PRIVATE_PARAMETERS = /[<=>?]/;

const SWITCHES_ON: Record<number, number> = {
  1: A_BOLD,
  2: A_DIM,
  3: A_ITALIC,
  5: A_BLINK,
  7: A_REVERSE,
  8: A_INVIS,
};
const SWITCHES_OFF: Record<number, number> = {
  22: A_BOLD | A_DIM,
  23: A_ITALIC,
  25: A_BLINK,
  27: A_REVERSE,
  28: A_INVIS,
};

/** Takes the arguments of 38, 48 or 58 off the front of `numbers`. */
function takeColor(numbers: number[]): number | undefined {
  if (numbers.shift() === 5) return indexedColor(numbers.shift() ?? -1);
  const [red, green, blue] = numbers.splice(0, 3);
  return rgbColor(red, green, blue);
}

/** The tens of `code` say whose colour it is: 4 and 10 the background's, 5 the underline's. */
function setColor(look: Look, code: number, color: number | undefined): void {
  const layer = Math.floor(code / 10);
  if (layer === 4 || layer === 10) look.background = color ?? 0;
  else if (layer === 5) return;
  else if (color === undefined) look.inheritColor();
  else look.setForeground(COLOR_BITS, color);
}

function applyCode(look: Look, code: number, shape: number | undefined): void {
  if (code in SWITCHES_ON) look.setAttribute(SWITCHES_ON[code], true);
  else if (code in SWITCHES_OFF) look.setAttribute(SWITCHES_OFF[code], false);
  else if (code === 4) look.setUnderline(shape !== 0, shape && shape > 1 && shape < 6 ? shape : 0);
  else if (code === 21 || code === 24) look.setUnderline(code === 21, code === 21 ? 2 : 0);
  else if (code === 9 || code === 29)
    look.setForeground(STRIKETHROUGH, code === 9 ? STRIKETHROUGH : 0);
  else if (code === 39 || code === 49) setColor(look, code, undefined);
  else if (code >= 30 && code < 48) setColor(look, code, indexedColor(code % 10));
  else if ((code >= 90 && code < 98) || (code >= 100 && code < 108))
    setColor(look, code, indexedColor((code % 10) + 8));
}

/** The look after one colour sequence, whose parameters are like "1;38;5;208" or "4:3". */
function applyParameters(before: Look, parameters: string): Look {
  let look = before.copy();
  // Colons tie arguments to their code. With semicolons, they are the parameters that follow.
  const groups = parameters.split(";", 64).map((group) => group.split(":", 6).map(Number));
  for (let index = 0; index < groups.length; index++) {
    const [code, ...tied] = groups[index];
    if (code === 0) {
      look = INHERIT.copy();
    } else if (code !== 38 && code !== 48 && code !== 58) {
      applyCode(look, code, tied[0]);
    } else if (tied.length > 0) {
      setColor(look, code, takeColor(tied.length === 5 ? tied.toSpliced(1, 1) : tied));
    } else {
      const following = groups.slice(index + 1).map(([first]) => first);
      setColor(look, code, takeColor(following));
      index = groups.length - following.length - 1;
    }
  }
  return look;
}

/** Hands `emit` each stretch of `text` with the look that its colour codes give. Other sequences go. */
export function readAnsi(text: string, emit: (text: string, look: Look) => void): void {
  let look = INHERIT;
  let start = 0;
  for (const match of text.matchAll(SEQUENCE)) {
    const [sequence, parameters, final] = match;
    emit(text.slice(start, match.index), look);
    if (final === "m" && !PRIVATE_PARAMETERS.test(parameters))
      look = applyParameters(look, parameters);
    start = match.index + sequence.length;
  }
  emit(text.slice(start), look);
}
