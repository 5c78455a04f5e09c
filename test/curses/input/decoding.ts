import { bytesOf, type InputEncoding } from "../../../src/curses/input/charset.js";
import { Decoder, type Token } from "../../../src/curses/input/decoder.js";
import type { Modifiers } from "../../../src/curses/input/events.js";
import { KeyTable } from "../../../src/curses/input/key-table.js";
import { entryOrFallback } from "../../../src/curses/terminfo/database.js";
import type { TerminfoEntry } from "../../../src/curses/terminfo/entry.js";

const xterm = entryOrFallback("xterm-256color", {});
const tables = new Map<TerminfoEntry, KeyTable>();

export const utf8 = (text: string) => bytesOf(text, "utf8");

export function newDecoder({
  entry = xterm,
  encoding = "utf8" as InputEncoding,
  reportDue = false,
} = {}) {
  const table = tables.get(entry) ?? new KeyTable(entry);
  tables.set(entry, table);
  return new Decoder(table, encoding, () => reportDue);
}

/** The tokens of a whole stream, given in pieces. */
export function decode(pieces: string[], decoder = newDecoder()): Token[] {
  return [...pieces.flatMap((piece) => decoder.push(piece)), ...decoder.flush()];
}

const held = (event: Modifiers) =>
  (["ctrl", "meta", "shift", "super"] as const)
    .map((key) => (event[key] ? `${key}+` : ""))
    .join("");

/** An event in a few words, such as "ctrl+a" or "press 1 at 4,2". */
export function describeEvent(event: NonNullable<Token["event"]>): string {
  switch (event.type) {
    case "key":
      return held(event) + event.name;
    case "mouse":
      return `${held(event)}${event.action} ${event.button} at ${event.y},${event.x}`;
    case "paste":
      return `paste ${event.text}`;
    case "focus":
      return event.focused ? "focus" : "blur";
    case "reply":
      return "reply";
  }
}

export function describeTokens(tokens: Token[]): string[] {
  return tokens.flatMap(({ event }) => (event === null ? [] : [describeEvent(event)]));
}

/** Input, one character a byte, and the events that it must give. */
export const SAMPLES: Record<string, [string, ...string[]][]> = {
  "plain keys": [
    ["aA1? ", "a", "shift+a", "1", "?", "space"],
    ["\x7f\x08\x1b[3~", "backspace", "backspace", "delete"],
    ["\0\x01\x1a\x1c\x1f\t", "ctrl+space", "ctrl+a", "ctrl+z", "ctrl+\\", "ctrl+_", "tab"],
    [
      "\ra\nb\r\nc\r\r\n\nd",
      "enter",
      "a",
      "enter",
      "b",
      "enter",
      "c",
      "enter",
      "enter",
      "enter",
      "d",
    ],
    [utf8("éÉ中😀"), "é", "shift+é", "中", "😀"],
    ["\xffa\xe4\xb8b\x80\xc0\xc2\x9b", "�", "a", "�", "b", "�", "�", "unknown"],
  ],
  "Alt as an Esc prefix": [
    [
      `\x1ba\x1bA\x1b\r\x1b\x7f\x1b\x01`,
      "meta+a",
      "meta+shift+a",
      "meta+enter",
      "meta+backspace",
      "ctrl+meta+a",
    ],
    [utf8("\x1bé"), "meta+é"],
    ["\x1b\x1b[A\x1b\x1bOP", "meta+up", "meta+f1"],
    ["\x1b\x1b\x1ba", "escape", "escape", "meta+a"],
    ["\x1b\x1b[<0;1;1M\x1b\x1b[?1;2c", "escape", "press 1 at 0,0", "escape", "reply"],
    ["\x1b]x\x1bPq\x1b_a", "meta+]", "x", "meta+shift+p", "q", "meta+_", "a"],
    ["\x1b]1\x03", "meta+]", "1", "ctrl+c"],
    ["\x1b[1\x1b[A", "meta+[", "1", "up"],
  ],
  "xterm keys": [
    ["\x1b[A\x1bOB\x1b[C\x1bOD\x1b[H\x1bOF", "up", "down", "right", "left", "home", "end"],
    ["\x1b[1~\x1b[2~\x1b[4~\x1b[5~\x1b[6~", "home", "insert", "end", "pageup", "pagedown"],
    ["\x1bOP\x1bOR\x1b[15~\x1b[21~\x1b[24~\x1b[34~", "f1", "f3", "f5", "f10", "f12", "f20"],
    [
      "\x1b[1;2A\x1b[1;3B\x1b[1;5C\x1b[1;8D",
      "shift+up",
      "meta+down",
      "ctrl+right",
      "ctrl+meta+shift+left",
    ],
    [
      "\x1b[1;2P\x1b[1;5R\x1b[15;6~\x1bO2Q\x1b[Z",
      "shift+f1",
      "ctrl+f3",
      "ctrl+shift+f5",
      "shift+f2",
      "shift+tab",
    ],
    ["\x1bOM\x1bOk\x1bOp\x1bOw\x1bOX\x1bOE", "enter", "+", "0", "7", "=", "begin"],
  ],
  "rxvt and Linux keys": [
    ["\x1b[7~\x1b[8~\x1b[11~\x1b[a\x1bOc", "home", "end", "f1", "shift+up", "ctrl+right"],
    ["\x1b[3$\x1b[5^\x1b[8@", "shift+delete", "ctrl+pageup", "ctrl+shift+end"],
    ["\x1b[[A\x1b[[E\x1b[G", "f1", "f5", "begin"],
  ],
  "the kitty protocol and modifyOtherKeys": [
    ["\x1b[13;2u\x1b[27;2;13~", "shift+enter", "shift+enter"],
    // Under Caps Lock.
    ["\x1b[27;5;67~\x1b[27;3;66~\x1b[67;5u\x1b[99;69u", "ctrl+c", "meta+b", "ctrl+c", "ctrl+c"],
    ["\x1b[27u\x1b[9;5u\x1b[127;3u\x1b[105;5u", "escape", "ctrl+tab", "meta+backspace", "ctrl+i"],
    [
      "\x1b[97:65;6u\x1b[27;6;65~\x1b[97;9u\x1b[97;33u",
      "ctrl+shift+a",
      "ctrl+shift+a",
      "super+a",
      "meta+a",
    ],
    ["\x1b[1089::99;5u\x1b[1089:1057:99;6u\x1b[1089::99u", "ctrl+c", "ctrl+shift+c", "с"],
    // AZERTY is Latin, so its letters keep their own names.
    ["\x1b[97::113;5u", "ctrl+a"],
    ["\x1b[97;5:1u\x1b[97;5:2u\x1b[97;5:3u\x1b[1;1:3A\x1b[3;1:3~", "ctrl+a", "ctrl+a"],
    ["\x1b[99;69u\x1b[99;197u\x1b[1;129A\x1b[97;65u", "ctrl+c", "ctrl+c", "up", "shift+a"],
    [
      "\x1b[57400;129u\x1b[57414u\x1b[57419u\x1b[57427~\x1b[57376u",
      "1",
      "enter",
      "up",
      "begin",
      "f13",
    ],
    ["\x1b[57441;2u\x1b[57358u\x1b[55296u\x1b[99999999999u\x1b[27;5;55296~"],
    ["\x1b[97;;229u\x1b[0;;20013u", "å", "中"],
  ],
  "mouse reports": [
    [
      "\x1b[<0;3;5M\x1b[<32;4;5M\x1b[<0;4;5m",
      "press 1 at 4,2",
      "move 1 at 4,3",
      "release 1 at 4,3",
    ],
    ["\x1b[<35;300;200M\x1b[<30;1;1M", "move 0 at 199,299", "ctrl+meta+shift+press 3 at 0,0"],
    [
      "\x1b[<64;1;1M\x1b[<67;1;1M\x1b[<64;1;1m\x1b[<128;1;1M",
      "wheel 4 at 0,0",
      "wheel 7 at 0,0",
      "press 8 at 0,0",
    ],
    ["\x1b[<32;-4;0M", "move 1 at 0,0"],
    [
      '\x1b[M"\xe4!\x1b[M#\xe4!\x1b[M`\0!',
      "press 3 at 0,195",
      "release 3 at 0,195",
      "wheel 4 at 0,222",
    ],
    ["\x1b[32;10;2M", "press 1 at 1,9"],
  ],
  "pastes and focus reports": [
    [utf8("a\x1b[200~é\r\nb\rc\n\x1b[A\x03\x1b[201~d"), "a", "paste é\nb\nc\n\x1b[A\x03", "d"],
    ["\x1b[200~\x1b[20\x1b[200~\x1b[201~", "paste \x1b[20\x1b[200~"],
    ["\x1b[200~\x1b[201~\x1b[201~a", "reply", "a"],
    ["\x1b[I\x1b[O", "focus", "blur"],
  ],
  replies: [
    "\x1b[?62;4;22c",
    "\x1b[>41;390;0c",
    "\x1b[?2026;2$y",
    "\x1b[4;2$y",
    "\x1b[?1u",
    "\x1b[>4;2m",
    "\x1b[12;40R",
    "\x1b[1;1R",
    "\x1b[1;80R",
    "\x1b[?1;2;1R",
    "\x1b[0n",
    "\x1b[8;24;80t",
    "\x1b[?1;0;256S",
    "\x1b]11;rgb:0000/0000/0000\x07",
    "\x1b]10;rgb:ffff/ffff/ffff\x1b\\",
    utf8("\x1b]lœ title\x1b\\"),
    "\x1bP>|XTerm(390)\x1b\\",
    "\x1bP1+r5463=31\x1b\\",
    "\x1bP1$r0m\x1b\\",
    "\x1b_Gi=1;OK\x1b\\",
  ].map((reply) => [`${reply}a`, "reply", "a"]),
};
