import { stripVTControlCharacters } from "node:util";
import type { TestOutput } from "./streams.js";

/** Titles and copies, which may hold any text, and the keypad's modes. Node knows the rest. */
const UNSPOKEN = /\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|\x1b[=>]|\x1b\[\d* q|[\b\r]/g;

/** What a screen reader hears of a terminal's output: its text, as it comes. */
export class Listener {
  private text = "";
  private writesHeard = 0;
  private taken = 0;

  constructor(private readonly output: TestOutput) {}

  /** All that has been said. */
  get transcript(): string {
    const { writes } = this.output;
    const fresh = writes.slice(this.writesHeard).join("");
    this.writesHeard = writes.length;
    this.text += stripVTControlCharacters(fresh.replace(UNSPOKEN, ""));
    return this.text;
  }

  /** The lines, or the rest of a line, said since the last call. */
  takeLines(): string[] {
    const fresh = this.transcript.slice(this.taken);
    this.taken += fresh.length;
    return fresh.split("\n").flatMap((line) => (line === "" ? [] : line.replace(/(?<=\S) +$/, "")));
  }
}
