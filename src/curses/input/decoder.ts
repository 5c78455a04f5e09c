import type { Features } from "../terminal/features.js";
import { characterEnd, codePointOf, INCOMPLETE, type InputEncoding } from "./charset.js";
import type { InputEvent, KeyEvent, Reply } from "./events.js";
import { standardKeys } from "./key-capabilities.js";
import { csiKey, keypadMove, ss3Key } from "./key-sequences.js";
import { type KeyTable, NO_MATCH } from "./key-table.js";
import { characterKey, keyEvent, keyOfCode, modifierBits } from "./keys.js";
import { MouseReportReader } from "./mouse-reports.js";
import { PASTE_END, PASTE_START, Paste, pasteBodyEnd } from "./paste.js";
import { NO_SEQUENCE, sequenceEnd } from "./sequence-bounds.js";

const ESC = "\x1b";
/** Beyond this, the second number of `CSI 1 ; n R` is too large to be F3's modifiers. */
const MAX_MODIFIER_PARAMETER = 16;
/** The kitty protocol adds Caps Lock and Num Lock to them. */
const MAX_PARAMETER_WITH_LOCKS = 256;

/** A run of input and its meaning. The LF of a CRLF and a key's release mean nothing. */
export interface Token {
  readonly event: InputEvent | Reply | null;
  /** One character a byte. For a paste, only what is between its brackets. */
  readonly bytes: string;
}

/**
 * What the decoder is in the middle of: "escape" may be the Esc key, "introducer" may be Alt and a
 * key such as `[`, and "sequence" is a character, sequence or paste that has surely begun.
 */
export type Unfinished = "escape" | "introducer" | "sequence";

/** Turns bytes into tokens, the same ones however the bytes are cut. It knows nothing of time. */
export class Decoder {
  private readonly mouse = new MouseReportReader();
  private input = "";
  private tokens: Token[] = [];
  private paste: Paste | null = null;
  private followsReturn = false;
  /** While set, nothing more is coming, so whatever is incomplete is read as it stands. */
  private isFlushing = false;

  constructor(
    private readonly table: KeyTable,
    private readonly encoding: InputEncoding,
    private readonly isCursorReportDue: () => boolean,
    private readonly features: Pick<Features, "keyProtocol" | "traits"> = {
      keyProtocol: null,
      traits: {},
    },
  ) {}

  get unfinished(): Unfinished | null {
    if (this.paste !== null) return "sequence";
    if (this.input === "") return null;
    const afterEscapes = this.input.replace(/^\x1b+/, "");
    if (afterEscapes === "") return "escape";
    return afterEscapes.length === 1 && afterEscapes < "\x80" ? "introducer" : "sequence";
  }

  /** Takes more bytes, one a character, and returns the tokens that they complete. */
  push(bytes: string): Token[] {
    this.input += bytes;
    let at = 0;
    while (at < this.input.length) {
      const end = this.paste === null ? this.readToken(at) : this.readPaste(this.paste, at);
      if (end === INCOMPLETE) break;
      at = end;
    }
    this.input = this.input.slice(at);
    if (this.isFlushing) this.endPaste();
    return this.tokens.splice(0);
  }

  /** Gives up waiting: what is unfinished becomes the keys or the paste that it is so far. */
  flush(): Token[] {
    this.isFlushing = true;
    const tokens = this.push("");
    this.isFlushing = false;
    this.followsReturn = false;
    return tokens;
  }

  private readPaste(paste: Paste, at: number): number {
    const end = this.isFlushing ? this.input.length : pasteBodyEnd(this.input, at);
    paste.add(this.input.slice(at, end));
    if (!this.input.startsWith(PASTE_END, end)) return end === at ? INCOMPLETE : end;
    this.endPaste();
    return end + PASTE_END.length;
  }

  private endPaste(): void {
    this.paste?.finish();
    this.paste = null;
  }

  private readToken(at: number): number {
    const token = this.tokenAt(at, true);
    if (token === undefined) return INCOMPLETE;
    const { event, bytes } = token;
    if (bytes === PASTE_START && event?.type === "reply") {
      this.paste = new Paste(this.encoding, (paste, body) => {
        this.tokens.push({ event: paste, bytes: body });
      });
    } else {
      this.tokens.push(bytes === "\n" && this.followsReturn ? { event: null, bytes } : token);
    }
    this.followsReturn = bytes === "\r";
    return at + bytes.length;
  }

  /** The token that starts at `at`, or undefined until more arrives. */
  private tokenAt(at: number, allowsMeta: boolean): Token | undefined {
    const { input } = this;
    const boundEnd = this.table.matchEnd(input, at);
    if (boundEnd === INCOMPLETE && !this.isFlushing) return undefined;
    if (boundEnd > NO_MATCH) {
      const token = this.boundToken(input.slice(at, boundEnd));
      if (token !== undefined) return token;
    }
    if (input[at] !== ESC) return this.characterAt(at);

    const end = sequenceEnd(input, at);
    if (end === INCOMPLETE && !this.isFlushing) return undefined;
    if (end > NO_SEQUENCE) {
      const bytes = input.slice(at, end);
      const event = this.meaningOf(bytes);
      if (event !== undefined) return { event, bytes };
    }
    return allowsMeta && at + 1 < input.length ? this.metaTokenAt(at) : this.characterAt(at);
  }

  private characterAt(at: number): Token | undefined {
    const end = characterEnd(this.input, at, this.encoding);
    if (end === INCOMPLETE && !this.isFlushing) return undefined;
    const bytes = this.input.slice(at, end === INCOMPLETE ? undefined : end);
    return { event: characterKey(codePointOf(bytes, this.encoding), 0), bytes };
  }

  /** An Esc before a key is Alt. Before anything else, a second Esc included, it is Esc. */
  private metaTokenAt(at: number): Token | undefined {
    const next = this.tokenAt(at + 1, false);
    if (next === undefined) return undefined;
    const { event, bytes } = next;
    if (event?.type !== "key" || event.meta || event.name === "escape") return this.characterAt(at);
    return { event: { ...event, meta: true }, bytes: ESC + bytes };
  }

  /** The token for a sequence in the key table; undefined leaves it to the usual reading. */
  private boundToken(bytes: string): Token | undefined {
    const code = this.table.codeOf(bytes) ?? 0;
    if (this.table.isDefinedByProgram(bytes)) return { event: this.tableKey(code), bytes };
    // A lone control character stays Ctrl and a letter, though `getch` gives the entry's code.
    if (bytes.length === 1 || this.table.isMousePrefix(bytes)) return undefined;
    if (this.isCursorReport(bytes)) return undefined;
    // The usual reading knows about modifiers: what xterm's entry calls F13 is Shift+F1.
    const usual = sequenceEnd(bytes, 0) === bytes.length ? this.keyOf(bytes) : undefined;
    const key = usual && (modifierBits(usual) !== 0 || !keyOfCode(code)) ? usual : undefined;
    return { event: key ? { ...key, code } : this.tableKey(code), bytes };
  }

  private tableKey(code: number): KeyEvent {
    const known = keyOfCode(code);
    if (known !== undefined) return { ...known, code };
    const name = standardKeys().get(code)?.name ?? this.table.extendedName(code) ?? "unknown";
    return keyEvent(name.toLowerCase(), "", code, 0);
  }

  /** What a well-formed sequence means; undefined if it is better read as Alt and some keys. */
  private meaningOf(sequence: string): Token["event"] | undefined {
    if (sequence[1] === "O") return this.keyOf(sequence);
    if (sequence[1] !== "[" || this.isCursorReport(sequence)) return { type: "reply", sequence };
    if (sequence[2] === "M") return this.mouse.x10(sequence.slice(3));
    if (sequence === "\x1b[I") return { type: "focus", focused: true };
    if (sequence === "\x1b[O") return { type: "focus", focused: false };
    const report = this.mouse.csi(sequence.slice(2, -1), sequence.slice(-1));
    const event = report === undefined ? this.keyOf(sequence) : report;
    return event === undefined ? { type: "reply", sequence } : event;
  }

  /** A report from row 1 looks just like F3 with modifiers, so it counts only when one is due. */
  private isCursorReport(sequence: string): boolean {
    const column = Number(/^\x1b\[1;(\d+)R$/.exec(sequence)?.[1]);
    if (Number.isNaN(column)) return false;
    const most =
      this.features.keyProtocol === "kitty" ? MAX_PARAMETER_WITH_LOCKS : MAX_MODIFIER_PARAMETER;
    return this.isCursorReportDue() || column < 2 || column > most;
  }

  private keyOf(sequence: string): KeyEvent | null | undefined {
    if (sequence[0] !== ESC) return undefined;
    const move = this.features.traits.keypadDigitsMove ? keypadMove(sequence) : undefined;
    if (move !== undefined) return move;
    const read = sequence[1] === "O" ? ss3Key : csiKey;
    return read(sequence.slice(2, -1), sequence.slice(-1));
  }
}
