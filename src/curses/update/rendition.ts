import { BLANK, COLOR_DEFAULT } from "../cells/cell.js";
import type { ByteBuffer } from "./byte-buffer.js";
import { Look, PLAIN_LOOK, SHOWN_ON_BLANKS } from "./look.js";
import { type LookEncoder, lookEncoderFor } from "./look-encoders.js";
import { LookResolver } from "./look-resolver.js";
import type { UpdatedScreen } from "./updated-screen.js";

/** Terminals cut off or choke on longer links, so those are drawn as plain text. */
export const MAX_LINK_LENGTH = 2048;

function harmlessUrl(url: string): string {
  if (url.length > MAX_LINK_LENGTH) return "";
  const escaped = url.replace(/[^\x21-\x7e]+/g, (text) =>
    Buffer.from(text).toString("hex").toUpperCase().replace(/../g, "%$&"),
  );
  return escaped.length > MAX_LINK_LENGTH ? "" : escaped;
}

/** The look, link and character set that the terminal gives to the next character. */
export class Rendition {
  private readonly encoder: LookEncoder;
  private readonly wanted: LookResolver;
  private readonly shown: LookResolver;
  private readonly erasesInColor: boolean;
  private readonly movesInAnyMode: boolean;

  private readonly current = new Look();
  private isKnown = false;
  private link = "";
  private isAlternate = false;
  private isAlternateEnabled = false;

  constructor(
    private readonly screen: UpdatedScreen,
    private readonly out: ByteBuffer,
    isInline: boolean,
  ) {
    const { entry, features } = screen.terminal;
    this.encoder = lookEncoderFor(entry, features.traits);
    this.wanted = new LookResolver(screen, this.encoder);
    this.shown = new LookResolver(screen, this.encoder);
    this.erasesInColor = entry.flag("bce") && !isInline;
    this.movesInAnyMode = entry.flag("msgr");
  }

  /** Call when something else may have written to the terminal. */
  forget(): void {
    this.isKnown = false;
    this.isAlternateEnabled = false;
  }

  /** Call when pairs or the terminal's features may have changed. */
  rereadColors(): void {
    this.wanted.rereadColors();
    this.shown.rereadColors();
  }

  /** Whether blanks in the styles of the two rows' cells at word `at` would look the same. */
  blanksMatch(wanted: Int32Array, shown: Int32Array, at: number): boolean {
    return this.wanted.lookOf(wanted, at).equalsOnBlanks(this.shown.lookOf(shown, at));
  }

  /** Whether the cell would come out right if it were written now. */
  suits(row: Int32Array, at: number): boolean {
    if (!this.isKnown || this.isAlternate || this.link !== "") return false;
    const look = this.wanted.lookOf(row, at);
    return row[at] === BLANK ? this.current.equalsOnBlanks(look) : this.current.equals(look);
  }

  /** Takes on as much of a cell's look as its glyph would show. */
  adopt(row: Int32Array, at: number): void {
    const look = this.wanted.lookOf(row, at);
    if (row[at] === BLANK && this.isKnown && this.current.equalsOnBlanks(look)) return;
    this.show(look);
  }

  /** Whether erasing can make this cell. */
  isErasable(row: Int32Array, at: number): boolean {
    if (row[at] !== BLANK) return false;
    const look = this.wanted.lookOf(row, at);
    if (look.modes & SHOWN_ON_BLANKS) return false;
    return this.erasesInColor || look.background === COLOR_DEFAULT;
  }

  /** Whether the erasure that makes the cell at word `at` also makes the one at word `other`. */
  erasesAlike(row: Int32Array, at: number, other: number): boolean {
    if (row[other] !== BLANK) return false;
    return this.wanted.lookOf(row, at).equalsOnBlanks(this.shown.lookOf(row, other));
  }

  /** Whether erasing now would make this cell. */
  erasesTo(row: Int32Array, at: number): boolean {
    return this.isErasable(row, at) && this.suits(row, at);
  }

  show(look: Look): void {
    if (this.isKnown && this.current.equals(look)) return;
    // On some terminals a change of look drops the character set, and on others it does not.
    this.useAlternateSet(false);
    this.encoder.change(this.out, this.isKnown ? this.current : null, look);
    this.current.copy(look);
    this.isKnown = true;
  }

  useLink(url: string): void {
    if (url === this.link || !this.screen.terminal.features.links) return;
    this.link = url;
    this.out.sequence(`\x1b]8;;${harmlessUrl(url)}\x1b\\`);
  }

  useAlternateSet(on: boolean): void {
    if (on === this.isAlternate) return;
    const { entry } = this.screen.terminal;
    if (!this.isAlternateEnabled) this.out.sequence(entry.sequence("enacs"));
    this.out.sequence(entry.sequence(on ? "smacs" : "rmacs"));
    this.isAlternateEnabled = true;
    this.isAlternate = on;
  }

  /** Ends what would garble text that is not ours. Modes and colours stay, to save bytes. */
  settle(): void {
    this.useLink("");
    this.useAlternateSet(false);
  }

  reset(): void {
    this.settle();
    this.show(PLAIN_LOOK);
  }

  /** Some terminals smear their modes over the cells that the cursor passes. */
  prepareToMove(): void {
    if (!this.movesInAnyMode && this.current.modes !== 0) this.reset();
  }
}
