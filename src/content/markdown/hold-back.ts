// While a document streams, its end is shown only once it is clear what it is. Otherwise marks
// would flash by, and the text after them would jump when they go.

/** So far only marks: it may yet be a rule, a fence, an item, a task or a table's second line. */
const UNDECIDED_LINE = /^[\s>#*+\-_=`~|:\d.)]*(?:\[(?:[ xX](?:\]\s*)?)?)?$/;

export const isUndecided = (partialLine: string): boolean => UNDECIDED_LINE.test(partialLine);

/** A mark that has stayed open for this many characters is taken to be only a character. */
const PATIENCE = 160;
const LONGEST_ADDRESS = 2000;

const UNFINISHED = new RegExp(
  [
    String.raw`(?<![\p{L}\p{N}*_~])(?:[*_]+|~~+)(?![\s*_~])[^]{0,${PATIENCE}}$`, // Emphasis
    String.raw`\x60[^]{0,${PATIENCE}}$`, // Code
    String.raw`!?\[[^\]]{0,${PATIENCE}}(?:\](?:\([^)]*|\[[^\]]{0,${PATIENCE}})?)?$`, // A link
    String.raw`^\[[^\]]*\]:[^]{0,${PATIENCE}}$`, // A definition
    String.raw`\|[^\n]*$`, // The header of a table
    String.raw`<[^\s>]*$`, // An address
    String.raw`(?:&#?\w{0,32}|[\\*~\ud800-\udbff])$`, // Half of an entity, an escape or a character
  ].join("|"),
  "u",
);

/** How much of a growing text can show. In `unparsed`, what was read as markup is blanked out. */
export function finishedLength(unparsed: string): number {
  const start = Math.max(0, unparsed.length - LONGEST_ADDRESS);
  const found = unparsed.slice(start).search(UNFINISHED);
  return found < 0 ? unparsed.length : start + found;
}
