/** A state that the terminal can be put in. The sequences hold one character a byte. */
export interface Mode {
  readonly enter: string;
  readonly leave: string;
  /** Gets here from another mode of the same name, where leaving that one first would flicker. */
  readonly change?: string;
}

/** The modes that the program wishes for, and those that the terminal is in. */
export class Modes {
  private readonly wished = new Map<string, Mode>();
  private readonly entered = new Map<string, Mode>();
  private mayDiffer = false;

  /** Records a wish; null takes it back. Modes are entered in this order and left in reverse. */
  wish(name: string, mode: Mode | null): void {
    if (mode === null) this.wished.delete(name);
    else this.wished.set(name, mode);
    this.mayDiffer = true;
  }

  /** Whether mouse reports, encoded keys or scheme reports may come, which a shell must not get. */
  get isReporting(): boolean {
    return ["mouse", "keys", "scheme"].some((name) => this.entered.has(name));
  }

  /** The bytes that make the wishes come true. */
  catchUp(): string {
    if (!this.mayDiffer) return "";
    this.mayDiffer = false;
    const { wished, entered } = this;
    let bytes = "";
    for (const [name, mode] of entered) {
      if (wished.has(name)) continue;
      bytes += mode.leave;
      entered.delete(name);
    }
    for (const [name, mode] of wished) {
      const old = entered.get(name);
      if (old === undefined) bytes += mode.enter;
      else if (old.enter !== mode.enter) bytes += mode.change ?? old.leave + mode.enter;
      entered.set(name, mode);
    }
    return bytes;
  }

  /** The bytes that leave every mode. The wishes stand, for the next `catchUp`. */
  leaveAll(): string {
    const sequences = [...this.entered.values()].reverse().map((mode) => mode.leave);
    this.entered.clear();
    this.mayDiffer = true;
    return [...new Set(sequences)].join("");
  }
}
