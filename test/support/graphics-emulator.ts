import { inflateSync } from "node:zlib";
import type { Pixels } from "react-curses/image";
import { decode } from "sixel";
import { Emulator } from "./emulator.js";
import { letterOf } from "./pictures.js";

export const CELL = { width: 4, height: 8 };
const PLACEHOLDER = "\u{10eeee}";
/** The first marks of kitty's table, as `kitten icat --unicode-placeholder` writes them. */
const MARKS = "\u0305\u030d\u030e\u0310\u0312\u033d\u033e\u033f\u0346\u034a\u034b\u034c";

const SIXEL = /\x1bP0;1q([^\x1b]*)\x1b\\/g;

/** The pixels of each sixel picture in `output`, by the `sixel` package. Those not set are clear. */
export function sixelsIn(output: string): Pixels[] {
  return [...output.matchAll(SIXEL)].map(([, body]) => {
    const { width, height, data8 } = decode(body, { fillColor: 0, memoryLimit: 2 ** 24 });
    return { width, height, data: data8 };
  });
}

/** Text that stands for a sixel picture: a letter in each cell that it sets. */
function lettersFor(sixel: string): string {
  const [{ width, height, data }] = sixelsIn(sixel);
  let text = "";
  for (let y = 0; y < height; y += CELL.height) {
    for (let x = 0; x < width; x += CELL.width) {
      const at = (y * width + x) * 4;
      text += letterOf(...data.subarray(at, at + 4)).replace(".", "\x1b[C");
    }
    text += `\x1b[${width / CELL.width}D\x1bD`;
  }
  return text;
}

interface Identity {
  version: string;
  /** Its first attributes. */
  attributes?: string;
  /** Replies by question, besides those of every such terminal. */
  replies?: Record<string, string>;
}

/** An emulator that says what it is told to of itself, and shows kitty's and sixel pictures. */
export class GraphicsEmulator extends Emulator {
  readonly replies: Record<string, string>;

  constructor(rows: number, columns: number, { version, attributes = "62", replies }: Identity) {
    super(rows, columns);
    this.replies = {
      "\x1b[>q": `\x1bP>|${version}\x1b\\`,
      "\x1b[c": `\x1b[?${attributes}c`,
      "\x1b[16t": `\x1b[6;${CELL.height};${CELL.width}t`,
      ...replies,
    };
    const { write } = this.stdout;
    this.stdout.write = (data, done) => {
      for (const [question] of Buffer.from(data)
        .toString()
        .matchAll(/\x1b\[[?>]?[\d;]*[qctS]/g)) {
        if (this.replies[question]) this.stdin.write(this.replies[question]);
      }
      write(Buffer.from(data).toString().replace(SIXEL, lettersFor), done);
      this.writes[this.writes.length - 1] = Buffer.from(data).toString();
      return true;
    };
  }

  /** Resolves once the questions, and the frames that their replies bring, have all been dealt with. */
  async quiet() {
    for (let count = -1; count !== this.writes.length; await this.settled()) {
      count = this.writes.length;
      await this.settled();
    }
  }

  /** The pictures that kitty would hold now, by id. */
  get held() {
    const held = new Map<number, Pixels>();
    let [first, payload]: [Record<string, string> | null, string] = [null, ""];
    for (const [, list, chunk] of this.writes.join("").matchAll(/\x1b_G([^;]*);(.*?)\x1b\\/g)) {
      const keys = Object.fromEntries(list.split(",").map((pair) => pair.split("=")));
      if (keys.q !== "2" || chunk.length > 4096) throw new Error(`A bad command: ${list}`);
      if (keys.a === "d" && keys.d === "I") held.delete(Number(keys.i));
      if (keys.a === "d") continue;
      first ??= keys;
      payload += chunk;
      if (keys.m === "1") continue;
      const data = inflateSync(Buffer.from(payload, "base64"));
      held.set(Number(first.i), { width: Number(first.s), height: Number(first.v), data });
      [first, payload] = [null, ""];
    }
    return held;
  }

  /** A letter for the colour in the middle of each cell of a picture, and the text of the others. */
  view(): string[] {
    const { held, xterm } = this;
    const rows = Array.from({ length: xterm.rows }, (_, y) =>
      Array.from({ length: xterm.cols }, (_, x) => this.letterAt(y, x, held))
        .join("")
        .trimEnd(),
    );
    while (rows.at(-1) === "") rows.pop();
    return rows;
  }

  private letterAt(y: number, x: number, held: Map<number, Pixels>): string {
    const cell = this.cell(y, x);
    const [text = " ", ...marks] = cell?.getChars() ?? "";
    if (text !== PLACEHOLDER) return text === " " && !cell?.isBgDefault() ? "▀" : text;
    const pixels = cell?.isFgRGB() ? held.get(cell.getFgColor()) : undefined;
    if (pixels === undefined) return "!";
    const [row, column] = marks.map((mark) => MARKS.indexOf(mark) + 0.5);
    const at = (row * CELL.height * pixels.width + column * CELL.width) * 4;
    return letterOf(...pixels.data.subarray(at, at + 4));
  }
}
