import xterm, { type Terminal } from "@xterm/headless";
import { coreWidths } from "./widths.js";

const LINK = 8;
/** These do their work once for each of their count: tabs, line edits, scrolls and repeats. */
const COUNTED_FINALS = "IZLMSTb";
/** A few bytes could ask for two thousand million. */
const GREATEST_COUNT = 1000;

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

/** Parses `data` before it returns. The emulator otherwise queues it, for a timer. */
export function parseNow(terminal: Terminal, data: string | Uint8Array): void {
  // What follows a key is taken for its echo, and parsed at once.
  terminal.input("", true);
  terminal.write(data);
}
