import type { Terminal } from "../terminal/terminal.js";
import type { Graphics } from "./graphics.js";

/** kitty from 0.28, and Ghostty. Others take kitty's pictures, and show placeholders as garbage. */
const SHOWS_PLACEHOLDERS = /^(kitty\((0\.(2[89]|[3-9]\d|\d{3})|[1-9])|ghostty [1-9])/;

const ASK_CELL_SIZE = "\x1b[16t";
const CELL_SIZE = /^\x1b\[6;([1-9]\d{0,2});([1-9]\d{0,2})t$/;

const NONE: Graphics = Object.freeze({ method: "none", cellWidth: 1, cellHeight: 2 });
const BLOCKS: Graphics = Object.freeze({ ...NONE, method: "blocks" });

/** Finds out how a terminal can show pictures. It asks only one that has a way beyond half blocks. */
export class Survey {
  graphics: Graphics = NONE;
  readonly listeners = new Set<() => void>();
  private cell: { cellWidth: number; cellHeight: number } | null = null;
  private hasAsked = false;

  constructor(private readonly terminal: Terminal) {
    terminal.on("reply", (reply) => this.hear(reply));
    terminal.on("features", () => this.review());
    terminal.on("frame", () => this.hasAsked || this.review());
    // A change of font size comes as a resize.
    terminal.on("resize", () => this.askAgain());
    terminal.on("leave", () => {
      this.hasAsked = false;
    });
    this.review();
  }

  private get bestMethod(): Graphics["method"] {
    const { plain, isTranscript, features, env, identity } = this.terminal;
    if (plain || isTranscript || features.colors === 0) return "none";
    if (env.PICTURES === "blocks") return "blocks";
    return features.utf8 && SHOWS_PLACEHOLDERS.test(identity.version) ? "kitty" : "blocks";
  }

  private askAgain(): void {
    this.hasAsked = false;
    this.review();
  }

  private hear(reply: string): void {
    const cell = CELL_SIZE.exec(reply);
    if (cell !== null) this.cell = { cellWidth: Number(cell[2]), cellHeight: Number(cell[1]) };
  }

  private review(): void {
    const { bestMethod: method, cell, graphics: old } = this;
    let next = method === "none" ? NONE : BLOCKS;
    if (method !== "none" && method !== "blocks") {
      this.hasAsked ||= this.terminal.ask(ASK_CELL_SIZE);
      if (cell !== null) next = Object.freeze({ method, ...cell });
    }
    const isSameCell = next.cellWidth === old.cellWidth && next.cellHeight === old.cellHeight;
    if (next.method === old.method && isSameCell) return;
    this.graphics = next;
    for (const listener of [...this.listeners]) listener();
  }
}
