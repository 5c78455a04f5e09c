import type { Terminal } from "../terminal/terminal.js";
import { compileCapability } from "../terminfo/tparm.js";
import { type ByteBuffer, digitCount } from "./byte-buffer.js";

/** The cost of what a terminal cannot do. Sums of it stay small integers, unlike `Infinity`. */
export const IMPOSSIBLE = 1 << 24;

const ANSI_COUNT = /^\x1b\[(%i)?%p1%d([@-~])$/;
const ANSI_PAIR = /^\x1b\[%i%p1%d;%p2%d([@-~])$/;
const ANSI_REPEAT = "%p1%c\x1b[%p2%{1}%-%db";
const ANSI_REGION = "\x1b[%i%p1%d;%p2%dr";
const ANSI_REVERSE_INDEX = "\x1bM";
const SEMICOLON = 0x3b;

/** The cost of sending a sequence that the entry may lack. */
export function costOf(sequence: string): number {
  return sequence === "" ? IMPOSSIBLE : sequence.length;
}

/** A capability with one number, and perhaps a fixed string that does the same once. */
export class CountCapability {
  /** The last byte of an ANSI sequence, which is then built without `tparm`; else 0. */
  private readonly final: number;
  private readonly origin: number;
  private readonly expand: ((count: number) => string) | undefined;

  constructor(
    source: string,
    private readonly once = "",
  ) {
    const ansi = ANSI_COUNT.exec(source);
    this.final = ansi?.[2].charCodeAt(0) ?? 0;
    this.origin = ansi?.[1] ? 1 : 0;
    this.expand = ansi || source === "" ? undefined : compileCapability(source);
  }

  get isAnsi(): boolean {
    return this.final !== 0;
  }

  cost(count: number): number {
    return Math.min(this.countedCost(count), this.repeatedCost(count));
  }

  put(out: ByteBuffer, count: number): void {
    if (this.repeatedCost(count) <= this.countedCost(count)) {
      for (let i = 0; i < count; i++) out.sequence(this.once);
    } else if (this.expand !== undefined) {
      out.sequence(this.expand(count));
    } else {
      out.csi();
      if (count + this.origin !== 1) out.number(count + this.origin);
      out.byte(this.final);
    }
  }

  private repeatedCost(count: number): number {
    return this.once === "" ? IMPOSSIBLE : this.once.length * count;
  }

  private countedCost(count: number): number {
    if (this.final === 0) return this.expand?.(count).length ?? IMPOSSIBLE;
    return count + this.origin === 1 ? 3 : 3 + digitCount(count + this.origin);
  }
}

/** A capability with two coordinates: the cursor's address, or the scrolling region. */
export class PairCapability {
  private readonly final: number;
  private readonly expand: ((first: number, second: number) => string) | undefined;

  constructor(source: string) {
    this.final = ANSI_PAIR.exec(source)?.[1].charCodeAt(0) ?? 0;
    this.expand = this.isAnsi || source === "" ? undefined : compileCapability(source);
  }

  get isAnsi(): boolean {
    return this.final !== 0;
  }

  cost(first: number, second: number): number {
    if (this.final === 0) return this.expand?.(first, second).length ?? IMPOSSIBLE;
    if (second > 0) return 4 + digitCount(first + 1) + digitCount(second + 1);
    return first > 0 ? 3 + digitCount(first + 1) : 3;
  }

  put(out: ByteBuffer, first: number, second: number): void {
    if (this.expand !== undefined) {
      out.sequence(this.expand(first, second));
      return;
    }
    out.csi();
    if (first > 0 || second > 0) out.number(first + 1);
    if (second > 0) {
      out.byte(SEMICOLON);
      out.number(second + 1);
    }
    out.byte(this.final);
  }
}

/** What an entry offers for moving, erasing and scrolling, ready to be costed and sent. */
export class OutputCapabilities {
  readonly address: PairCapability;
  readonly toRow: CountCapability;
  readonly toColumn: CountCapability;
  readonly up: CountCapability;
  /** Never by line feed, which may return the carriage too. */
  readonly down: CountCapability;
  readonly left: CountCapability;
  readonly right: CountCapability;
  readonly home: string;
  readonly carriageReturn: string;
  readonly hasLineFeed: boolean;

  readonly clear: string;
  readonly eraseBelow: string;
  readonly eraseRight: string;
  readonly eraseLeft: string;
  readonly eraseCells: CountCapability;
  readonly repeat: CountCapability;
  readonly insertCells: CountCapability;
  readonly deleteCells: CountCapability;

  readonly region: PairCapability;
  readonly index: CountCapability;
  readonly reverseIndex: CountCapability;
  /** These two work wherever the cursor is. */
  readonly scrollUp: CountCapability;
  readonly scrollDown: CountCapability;
  readonly insertLines: CountCapability;
  readonly deleteLines: CountCapability;
  /** Rows that scroll into view may hold old text. */
  readonly retainsRows: boolean;

  /** What writing in the last column does; "late" is the VT100's pending wrap, "either" that or "at once". */
  readonly wraps: "never" | "at once" | "late" | "either" | "oddly";
  readonly wrapOff: string;
  readonly wrapOn: string;
  readonly canHoldAtEdge: boolean;

  constructor({ entry, features }: Terminal, inline: boolean) {
    const get = (name: string): string => entry.sequence(name);
    const counted = (name: string, once = ""): CountCapability =>
      new CountCapability(get(name), once);
    const address = new PairCapability(get("cup"));
    const hasIndex = get("ri") === ANSI_REVERSE_INDEX && address.isAnsi;
    const downOnce = get("cud1").includes("\n") ? "" : get("cud1");

    // Inline we do not know which row we are on, and a reverse index scrolls on the top one.
    this.address = inline ? new PairCapability("") : address;
    this.toRow = inline ? new CountCapability("") : counted("vpa");
    this.home = inline ? "" : get("home");
    if (hasIndex) this.up = counted("cuu", inline ? "" : ANSI_REVERSE_INDEX);
    else this.up = counted("cuu", get("cuu1"));
    this.down = counted("cud", hasIndex ? "\x1bD" : downOnce);
    this.toColumn = counted("hpa");
    this.left = counted("cub", get("cub1"));
    this.right = counted("cuf", get("cuf1") === " " ? "" : get("cuf1"));
    this.carriageReturn = get("cr");
    this.hasLineFeed = get("cud1") === "\n" || get("ind") === "\n";

    this.clear = get("clear");
    this.eraseBelow = get("ed");
    this.eraseRight = get("el");
    this.eraseLeft = get("el1");
    this.eraseCells = counted("ech");
    const repeats = get("rep") === ANSI_REPEAT || (address.isAnsi && get("rep") === "");
    this.repeat = new CountCapability(repeats ? "\x1b[%p1%db" : "");
    const insertByMode = get("cub1") && `${get("smir")} ${get("rmir")}${get("cub1")}`;
    this.insertCells = counted("ich", get("smir") === "" ? get("ich1") : insertByMode);
    this.deleteCells = counted("dch", get("smdc") === "" ? get("dch1") : "");

    this.region = new PairCapability(inline || get("csr") !== ANSI_REGION ? "" : get("csr"));
    this.index = new CountCapability("", inline ? "" : get("ind"));
    this.reverseIndex = new CountCapability("", inline ? "" : get("ri"));
    this.scrollUp = new CountCapability(inline || !address.isAnsi ? "" : get("indn"));
    this.scrollDown = new CountCapability(inline || !address.isAnsi ? "" : get("rin"));
    this.insertLines = counted("il", get("il1"));
    this.deleteLines = counted("dl", get("dl1"));
    this.retainsRows = entry.flag("da") || entry.flag("db") || entry.flag("ndscr");

    if (!entry.flag("am")) this.wraps = "never";
    else if (!entry.flag("xenl")) this.wraps = "at once";
    else if (features.traits.mayWrapAtOnce) this.wraps = "either";
    else this.wraps = address.isAnsi ? "late" : "oddly";
    // The entries for screen and tmux leave out the mode, which all their kind have.
    this.wrapOff = get("rmam") || (this.wraps === "late" ? "\x1b[?7l" : "");
    this.wrapOn = get("smam") || (this.wraps === "late" ? "\x1b[?7h" : "");
    this.canHoldAtEdge = this.wraps === "never" || this.wrapOff !== "";
  }
}
