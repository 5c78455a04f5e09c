import * as curses from "../../../src/curses/index.js";
import { openSession } from "./session.js";

// Small programs that run both here and, through test/system/input/driver.c, on ncursesw.
// Commands are split by "|"; "getch*3" repeats one; text in quotes stands for its bytes.

const KEYS = "noecho|keypad 1|";
const LINES = "timeout -1|keypad 1|";
const MOUSE = `${KEYS}mouseinterval 10|mousemask`;
const ALL = curses.ALL_MOUSE_EVENTS;
const press = (bits: number, x = 3) => `\x1b[<${bits};${x};2M`;
const release = (bits: number, x = 3) => `\x1b[<${bits};${x};2m`;
const click = (bits = 0) => press(bits) + release(bits);

export const SCRIPTS: Record<string, string> = {
  "starts in cbreak mode with echo": "type 'ab\r'|getch|row 0|getch*3|row 0",
  "echoes controls, erases with Backspace, and shows no other key":
    "keypad 1|type 'ab\x7f\x01é\x1bOA\x1bOD'|getch*3|row 0|getch*3|row 0|getch*2|row 0",
  "echoes DEL without keypad": "type 'ab\x7f\x08'|getch*3|row 0|getch|row 0",
  "gives bytes for text that is not ASCII": `${KEYS}type 'é中😀'|getch*10`,
  "gives characters through get_wch": "keypad 1|type 'aéă中😀\x1bOA\r'|get_wch*8|row 0",
  "gives a key's bytes without keypad": "noecho|type '\x1bOA\x1b[3~\x7f'|getch*9",
  "gives Alt as an Esc first": `${KEYS}type '\x1ba\x1b\x1bOA\x1b\x7f\x08'|getch*8`,
  "gives a lone Esc": `${KEYS}timeout -1|type '\x1b'|getch`,
  "maps return in nl mode": "raw|noecho|type '\r\n\x03\0'|getch*4|nonl|type '\r\n'|getch*2",
  "strips the eighth bit without meta": `${KEYS}meta 0|type 'é'|getch*2|meta 1|type 'é'|getch*2`,
  "edits a line in cooked mode":
    "nocbreak|keypad 1|type 'ab\x7fc\x1bOA\r'|getch|row 0|getch*4|row 0",
  "hands over half a cooked line after a timeout": "nocbreak|noecho|nonl|type 'ab'|getch*3|row 0",
  "reads what was pushed back first, as it is":
    "keypad 1|type 'z'|ungetch 65|ungetch 259|ungetch 13|unget_wch 233|getch*7|row 0",
  "reads pushed-back characters whole": "unget_wch 20013|ungetch 259|ungetch 5000|get_wch*4",
  "pushes back only so much": "ungetch 65*139|getch",
  "flushes input": "noecho|type 'abc'|getch|ungetch 65|flushinp|getch",
  "checks the half delay": "halfdelay 0|halfdelay 256|halfdelay 1|timeout -1|getch",
  "names bytes and characters":
    "keyname -2|keyname -1|keyname 0|keyname 97|keyname 127|keyname 128|keyname 200|keyname 255|" +
    "keyname 256|keyname 264|keyname 410|keyname 411|key_name 1|key_name 127|key_name 259",
  "looks keys up":
    `${KEYS}has_key 259|has_key 409|has_key 410|has_key 97|keybound 259 0|keybound 259 1|` +
    "key_defined '\x1bOA'|key_defined '\x1bO'|key_defined '\x1bOAx'|key_defined 'zz'|key_defined",
  "defines keys":
    `${KEYS}define_key '\x1b[A' 259|keybound 259 1|define_key 'zz' 700|type 'zzza'|getch*3|` +
    "define_key 'zz' 701|key_defined 'zz'|define_key 'z' 702|define_key 'zzz' 703|" +
    "define_key 'zz' 0*2|define_key null 0|define_key 'q' -1",
  "lets a program define the paste brackets":
    `${KEYS}define_key '\x1b[200~' 700|define_key '\x1b[201~' 701|` +
    "type '\x1b[200~a\x1b[201~'|getch*4",
  "forgets keys": `${KEYS}define_key null 259*2|has_key 259|type '\x1bOA'|getch*4`,
  "switches keys off and on":
    `${KEYS}keyok 258 0*2|has_key 258|type '\x1bOB'|getch*3|keyok 258 1*2|type '\x1bOB'|getch|` +
    "keyok 900 0",
  "edits with getstr": `${LINES}type 'ab\x7fc\x1bODd\x1bOA\x01\te\r'|getnstr 20|row 0`,
  "erases controls and tabs": `${LINES}type 'a\x01\t\x7f\x7fb\r'|getnstr 20|row 0`,
  "kills the line and keeps to the limit": `${LINES}type 'abcdef\x15xyzzy\n'|getnstr 4|row 0`,
  "edits wide text": `${LINES}type 'é中文\x7fabc\r'|getn_wstr 4|row 0`,
  "ends a line with Down or the keypad's Enter": `${LINES}type 'a\x1bOBb\x1bOMc\rd\r'|getnstr 3*2|getnstr 0|getnstr -1|row 3`,
  "times out in getstr": "type 'ab'|getnstr 20|row 0",
  "erases back over a wrap": `${LINES}move 5 78|type 'abcd\x7f\x7f\x7f\r'|getnstr 9|row 5|row 6`,
  "drops what passes the last cell": `${LINES}move 23 78|type 'abc\r'|getnstr 9|row 23`,
  "scrolls after a line": `${LINES}scrollok 1|move 23 0|type 'ab\r'|getnstr 9|row 22`,
  "moves down without echo": `${LINES}noecho|move 8 2|type 'ab\x7f\r'|getnstr 9|row 8`,
  "joins a click": `${MOUSE} ${ALL}|type '${click(16)}'|getch|getmouse*2|getch`,
  "joins a double click": `${MOUSE} ${ALL}|type '${click(2).repeat(2)}'|getch|getmouse|getch`,
  "joins a triple click": `${MOUSE} ${ALL}|type '${click(1).repeat(3)}'|getch|getmouse|getch`,
  "reports a press that is held": `${MOUSE} ${ALL}|type '${press(12)}'|getch|getmouse`,
  "reports the wheel": `${MOUSE} ${ALL}|type '${press(64) + press(65)}'|getch|getmouse|getch|getmouse`,
  "reports a drag's ends": `${MOUSE} ${ALL}|type '${press(0) + press(32, 4) + release(0, 4)}'|getch|getmouse|getch|getmouse`,
  "reports movement": `${MOUSE} -1|type '${press(35)}'|getch|getmouse`,
  "keeps to the mask": `${MOUSE} ${curses.BUTTON1_PRESSED}|type '${click()}'|getch|getmouse*2|getch`,
  "pushes a mouse event back": `${MOUSE} 4|has_mouse|ungetmouse 1 2 2|getch|getmouse*2`,
  "keeps the click interval": "mouseinterval -1|mouseinterval 5|mouseinterval -1",
};

/** The lines that the driver reads for a script. Reads time out, unless the script says not. */
export function commandsOf(script: string): string[] {
  return `timeout 30|${script}`.split("|").flatMap((command) => {
    const [, body, count = "1"] = /^(.*?)(?:\*(\d+))?$/s.exec(command) ?? [];
    const line = body.replace(/'(.*)'/s, (_, text) => Buffer.from(text).toString("hex"));
    return Array<string>(Number(count)).fill(line);
  });
}

const fromHex = (hex = "") => Buffer.from(hex, "hex").toString("latin1");
const ON_STDSCR = ["keypad", "meta", "nodelay", "scrollok"];

async function perform(name: string, words: string[]): Promise<unknown> {
  const [a, b, c] = words.map(Number);
  switch (name) {
    case "define_key":
      return curses.define_key(words[0] === "null" ? null : fromHex(words[0]), b);
    case "key_defined":
      return curses.key_defined(fromHex(words[0]));
    case "keybound": {
      const sequence = curses.keybound(a, b);
      return sequence && Buffer.from(sequence, "latin1").toString("hex");
    }
    case "ungetmouse":
      return curses.ungetmouse({ y: a, x: b, bstate: c });
    case "getmouse": {
      const event = curses.getmouse();
      return event && [event.y, event.x, event.bstate.toString(16)];
    }
    case "row": {
      const { cursorY, cursorX } = curses.stdscr;
      const text = curses.mvinnstr(a, 0, 200)?.trimEnd();
      curses.move(cursorY, cursorX);
      return `${text}@${cursorY},${cursorX}`;
    }
    default: {
      const values = ON_STDSCR.includes(name) ? [curses.stdscr, a] : words.map(Number);
      return Reflect.apply(Reflect.get(curses, name), undefined, values);
    }
  }
}

/** Runs commands on a new screen, and gives each result as the driver prints it. */
export async function runCommands(commands: string[], env: Record<string, string> = {}) {
  const { type } = openSession({ ESCDELAY: "20", ...env });
  const results = [];
  for (const command of commands) {
    const [name, ...words] = command.split(" ");
    const result =
      name === "type" ? type(Buffer.from(words[0], "hex")) : await perform(name, words);
    results.push(
      result === undefined ? "" : String(typeof result === "boolean" ? +result : result),
    );
  }
  return results;
}

/** The results of a script, on one line. */
export const summary = (results: string[]) => results.filter((result) => result !== "").join(" ");
