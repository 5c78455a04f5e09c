import { stripPadding } from "./tparm.js";

/** What a terminal can do, by the short names of its capabilities. */
export class TerminfoEntry {
  readonly flags = new Map<string, boolean>();
  readonly numbers = new Map<string, number>();
  /** In the entry's own order. An extended capability can be named and yet be absent. */
  readonly strings = new Map<string, string | undefined>();

  /** `names` are the terminal's names, with its description last. */
  constructor(readonly names: string[]) {}

  flag(capability: string): boolean {
    return this.flags.get(capability) ?? false;
  }

  /** -1 if absent or cancelled. */
  number(capability: string): number {
    return this.numbers.get(capability) ?? -1;
  }

  /** One character a byte, with its padding marks. */
  string(capability: string): string | undefined {
    return this.strings.get(capability);
  }

  /** A string ready to send, without its padding; "" if absent. */
  sequence(capability: string): string {
    return stripPadding(this.string(capability) ?? "");
  }
}
