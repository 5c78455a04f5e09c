import { formatCount } from "../format.js";

/** A paste with more lines or characters than these is folded. */
const MOST_LINES = 6;
const MOST_CHARACTERS = 800;
const LABEL = /\[Paste \d+: [\d,]+ \w+\]/g;

/** Large pastes, each of which stands in the prompt as a short label. */
export class Pastes {
  private readonly texts = new Map<string, string>();

  /** The label for a large paste. A small one is its own. */
  fold(pasted: string): string {
    const text = pasted.replace(/\r\n?/g, "\n");
    const lines = text.trimEnd().split("\n").length;
    if (lines <= MOST_LINES && text.length <= MOST_CHARACTERS) return text;
    const size =
      lines > 1 ? `${formatCount(lines)} lines` : `${formatCount(text.length)} characters`;
    const label = `[Paste ${this.texts.size + 1}: ${size}]`;
    this.texts.set(label, text);
    return label;
  }

  unfold(typed: string): string {
    return typed.replace(LABEL, (label) => this.texts.get(label) ?? label);
  }

  /** Where the label that holds the character at `index` starts and ends, if one does. */
  labelAt(typed: string, index: number): [start: number, end: number] | undefined {
    for (const { 0: label, index: start } of typed.matchAll(LABEL)) {
      const end = start + label.length;
      if (start <= index && index < end && this.texts.has(label)) return [start, end];
    }
  }
}
