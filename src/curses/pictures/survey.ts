import type { Terminal } from "../terminal/terminal.js";
import type { Graphics } from "./graphics.js";
import { Measures } from "./measures.js";

/** kitty from 0.28, and Ghostty. Others take kitty's pictures, and show placeholders as garbage. */
const SHOWS_PLACEHOLDERS = /^(kitty\((0\.(2[89]|[3-9]\d|\d{3})|[1-9])|ghostty [1-9])/;
const HAS_SIXEL = /;4(;|$)/;
/** These claim sixel whether or not the terminal around them has it. */
const MULTIPLEXER = /^(tmux|zellij)/i;

const NONE: Graphics = Object.freeze({ method: "none", cellWidth: 1, cellHeight: 2 });
const BLOCKS: Graphics = Object.freeze({ ...NONE, method: "blocks" });

function bestMethodOf(terminal: Terminal): Graphics["method"] {
  const { plain, isTranscript, inline, features, env, identity } = terminal;
  if (plain || isTranscript || features.colors === 0) return "none";
  if (env.PICTURES === "blocks") return "blocks";
  if (features.utf8 && SHOWS_PLACEHOLDERS.test(identity.version)) return "kitty";
  const hasSixel = HAS_SIXEL.test(identity.abilities) && !MULTIPLEXER.test(identity.version);
  return hasSixel && !inline ? "sixel" : "blocks";
}

/** Finds out how a terminal can show pictures. It asks only one that has a way beyond half blocks. */
export class Survey {
  graphics: Graphics = NONE;
  readonly measures: Measures;
  readonly listeners = new Set<() => void>();
  private hasAsked = false;

  constructor(private readonly terminal: Terminal) {
    this.measures = new Measures(terminal);
    terminal.on("features", () => this.review());
    // The first frame after a suspension is the first chance to ask, and `inline` can change.
    terminal.on("frame", () => this.review());
    // A change of font size comes as a resize, or while another program has the terminal.
    for (const event of ["resize", "leave"] as const) {
      terminal.on(event, () => {
        this.hasAsked = false;
      });
    }
    this.review();
  }

  private review(): void {
    const { measures, graphics: old } = this;
    const method = bestMethodOf(this.terminal);
    let next = method === "none" ? NONE : BLOCKS;
    if (method === "kitty" || method === "sixel") {
      this.hasAsked ||= measures.ask(method === "sixel");
      if (measures.cell !== null) next = { method, ...measures.cell };
    }
    const isSameCell = next.cellWidth === old.cellWidth && next.cellHeight === old.cellHeight;
    if (next.method === old.method && isSameCell) return;
    this.graphics = Object.freeze(next);
    for (const listener of [...this.listeners]) listener();
  }
}
