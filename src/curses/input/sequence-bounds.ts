import { INCOMPLETE } from "./charset.js";

/** The most bytes in one sequence. Anything longer is read as the keys that would type it. */
export const MAX_SEQUENCE_BYTES = 16 * 1024;

/** From `sequenceEnd`: the Esc begins no sequence. */
export const NO_SEQUENCE = 0;

/** What follows an Esc: `whole` matches a finished sequence, `begun` one that more may finish. */
interface Grammar {
  readonly whole: RegExp;
  readonly begun: RegExp;
}

// Three oddities come before the standard form: a legacy mouse report with its three raw bytes,
// the Linux console's `[[A`, and rxvt's `[2$`, which ends in what is normally an intermediate.
const CSI: Grammar = {
  whole: /\[(?:M[^\x1b]{3}|\[[A-E]|\d+\$|(?![M[])[ -?]*[@-~])/y,
  begun: /\[(?:M[^\x1b]{0,2}|\[|[ -?]*)$/y,
};
const SS3: Grammar = { whole: /O[\d;]{0,5}[A-Za-z]/y, begun: /O[\d;]{0,5}$/y };
// The introducers of strings are also Alt+], Alt+P and Alt+_. They count as introducers only
// before a byte that real replies begin with, and up to the first control character.
const STRING: Grammar = {
  whole: /(?:\][\dlL]|P[\d!$+=>?|]|_G)[^\0-\x1f]*(?:\x07|\x1b\\)/y,
  begun: /(?:[\]P_]|(?:\][\dlL]|P[\d!$+=>?|]|_G)[^\0-\x1f]*\x1b?)$/y,
};

const GRAMMARS: Readonly<Record<string, Grammar | undefined>> = {
  "[": CSI,
  O: SS3,
  "]": STRING,
  P: STRING,
  _: STRING,
};

/** Where the sequence that starts with the Esc at `at` ends; or `INCOMPLETE`, or `NO_SEQUENCE`. */
export function sequenceEnd(bytes: string, at: number): number {
  if (at + 1 === bytes.length) return INCOMPLETE;
  const grammar = GRAMMARS[bytes[at + 1]];
  if (grammar === undefined) return NO_SEQUENCE;
  const candidate = bytes.slice(at, at + MAX_SEQUENCE_BYTES);
  grammar.whole.lastIndex = 1;
  if (grammar.whole.test(candidate)) return at + grammar.whole.lastIndex;
  grammar.begun.lastIndex = 1;
  const canGrow = candidate.length < MAX_SEQUENCE_BYTES && grammar.begun.test(candidate);
  return canGrow ? INCOMPLETE : NO_SEQUENCE;
}
