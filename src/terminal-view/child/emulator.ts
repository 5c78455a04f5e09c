import xterm, { type Terminal } from "@xterm/headless";
import { coreWidths } from "./widths.js";

const LINK = 8;
/** These do their work once for each of their count: tabs, line edits, scrolls and repeats. */
const COUNTED_FINALS = "IZLMSTb";
/** A few bytes could ask for two thousand million. */
const GREATEST_COUNT = 1000;

/** The emulator would spend 250 MB on a title that never ends. */
const LONGEST_STRING = 65_536;
const LAST_SEQUENCE = /[\x07\x18\x1a\x1b\x80-\x9f][^\x07\x18\x1a\x1b\x80-\x9f]*$/;
const OPENS_STRING = /^(\x1b[\]P]|[\x90\x9d])/;
/** Cancels a string, and opens one that nothing collects. */
const IGNORE_THE_REST = "\x18\x1b]9999;";

/** An emulator that no output can hold up or grow without limit. */
export function openEmulator(): Terminal {
  const options = { allowProposedApi: true, logLevel: "off", scrollOnUserInput: false } as const;
  const terminal = new xterm.Terminal(options);
  const { parser, unicode } = terminal;
  const widths = coreWidths();
  unicode.register(widths);
  unicode.activeVersion = widths.version;
  // It would keep every link that is drawn over, and has no way to read one back.
  parser.registerOscHandler(LINK, () => true);
  for (const final of COUNTED_FINALS) {
    parser.registerCsiHandler({ final }, ([count]) => Number(count) > GREATEST_COUNT);
  }
  return terminal;
}

/** Gives a function that has parsed its text when it returns, where `write` would queue it. */
export function parserOf(terminal: Terminal): (text: string) => void {
  /** The start of the last sequence, and how much text has come since. */
  let opening = "";
  let length = 0;
  return (text) => {
    const tail = LAST_SEQUENCE.exec(text)?.[0];
    opening = (tail ?? opening + text).slice(0, 2);
    length = tail?.length ?? length + text.length;
    const isEndless = length > LONGEST_STRING && OPENS_STRING.test(opening);
    if (isEndless) length = -Infinity;
    // What follows a key is taken for its echo, and parsed at once.
    terminal.input("", true);
    terminal.write(isEndless ? text + IGNORE_THE_REST : text);
  };
}
