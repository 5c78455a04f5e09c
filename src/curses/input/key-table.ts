import { standardNames } from "../terminfo/capability-names.js";
import type { TerminfoEntry } from "../terminfo/entry.js";
import { INCOMPLETE } from "./charset.js";
import { standardKeys } from "./key-capabilities.js";
import { KEY_MAX, KEY_MOUSE } from "./key-codes.js";

/** From `KeyTable.matchEnd`: no key's sequence starts here. */
export const NO_MATCH = 0;

/** A screen's key sequences: those of its terminfo entry, and those that the program defines. */
export class KeyTable {
  private readonly codes = new Map<string, number>();
  private readonly disabled = new Set<number>();
  private readonly extendedNames = new Map<number, string>();
  private readonly definedByProgram = new Set<string>();
  private readonly removed = new Set<string>();
  private prefixes: Set<string> | undefined;

  constructor(entry: TerminfoEntry) {
    // As in ncurses, of two standard keys with one sequence the later name wins...
    const standard = [...standardKeys()].sort(([, a], [, b]) => (a.name < b.name ? -1 : 1));
    for (const [code, { capability }] of standard) {
      const sequence = capability && entry.string(capability);
      if (sequence) this.codes.set(withNulls(sequence), code);
    }
    // ...and an extended key is numbered by its place in the entry, and never displaces another.
    extendedStringNames(entry).forEach((name, index) => {
      const sequence = name.startsWith("k") && entry.string(name);
      if (!sequence || this.codes.has(withNulls(sequence))) return;
      this.codes.set(withNulls(sequence), KEY_MAX + index);
      this.extendedNames.set(KEY_MAX + index, name);
    });
  }

  /** The code of exactly this sequence, unless it has none or its key is switched off. */
  codeOf(sequence: string): number | undefined {
    const code = this.codes.get(sequence);
    return code === undefined || this.disabled.has(code) ? undefined : code;
  }

  /** The sequences that give `code`, unless it is switched off. */
  sequencesOf(code: number): string[] {
    return [...this.codes.keys()].filter((sequence) => this.codeOf(sequence) === code);
  }

  /** The capability name of an extended key. */
  extendedName(code: number): string | undefined {
    return this.extendedNames.get(code);
  }

  /** Whether the program has asked that `sequence`, or any giving `code`, be left undecoded. */
  isWithdrawn(sequence: string, code: number): boolean {
    return this.disabled.has(code) || this.removed.has(sequence);
  }

  /** Whether `sequence` came from `define_key`, and so outranks every other reading. */
  isDefinedByProgram(sequence: string): boolean {
    return this.definedByProgram.has(sequence);
  }

  /** Where the key sequence that starts at `at` ends; or `INCOMPLETE`, or `NO_MATCH`. */
  matchEnd(bytes: string, at: number): number {
    this.prefixes ??= this.findPrefixes();
    for (let end = at + 1; end <= bytes.length; end++) {
      const start = bytes.slice(at, end);
      if (this.codeOf(start) !== undefined) return end;
      if (!this.prefixes.has(start)) return NO_MATCH;
    }
    return INCOMPLETE;
  }

  /** Whether a match is only the start of a mouse report, as the entry's `kmous` is. */
  isMousePrefix(sequence: string): boolean {
    return this.codes.get(sequence) === KEY_MOUSE;
  }

  define(sequence: string, code: number): void {
    this.codes.set(sequence, code);
    this.definedByProgram.add(sequence);
    this.setEnabled(code, true);
  }

  /** Returns whether the sequence was there. */
  remove(sequence: string): boolean {
    this.prefixes = undefined;
    this.definedByProgram.delete(sequence);
    if (this.codes.has(sequence)) this.removed.add(sequence);
    return this.codes.delete(sequence);
  }

  /** Returns whether that changed a key that the table has. */
  setEnabled(code: number, enabled: boolean): boolean {
    this.prefixes = undefined;
    if (enabled) return this.disabled.delete(code);
    if (this.sequencesOf(code).length === 0) return false;
    this.disabled.add(code);
    return true;
  }

  private findPrefixes(): Set<string> {
    const prefixes = new Set<string>();
    for (const [sequence, code] of this.codes) {
      if (this.disabled.has(code)) continue;
      for (let end = 1; end < sequence.length; end++) prefixes.add(sequence.slice(0, end));
    }
    return prefixes;
  }
}

function extendedStringNames(entry: TerminfoEntry): string[] {
  const standard = new Set(standardNames().strings);
  return [...entry.strings.keys()].filter((name) => !standard.has(name));
}

/** Terminfo stores a null byte as 0x80. */
function withNulls(sequence: string): string {
  return sequence.replaceAll("\x80", "\0");
}
