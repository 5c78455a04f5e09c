import { type Key, matchKey } from "../../reconciler/index.js";
import { typedBy } from "../shared/keys.js";
import { nextBoundary, previousBoundary } from "./clusters.js";
import {
  type Draft,
  draftAt,
  isSameDraft,
  isSameText,
  lineEnd,
  lineStart,
  type Motion,
  replace,
  selecting,
  selectionOf,
} from "./draft.js";
import type { EditKind, Memory } from "./memory.js";
import { blankLeft, selectWord, wordLeft, wordRight } from "./words.js";

export interface EditorOptions {
  isMultiline: boolean;
  /** It is never copied, and word keys take it as one word, which gives nothing of it away. */
  isSecret?: boolean;
  maxLength?: number;
  /** Puts text on the clipboard. */
  copy: (text: string) => void;
}

const textStart: Motion = () => 0;
const textEnd: Motion = (text) => text.length;

/** The keys and edits that both editors share. */
export class Editor {
  constructor(
    private readonly memory: Memory,
    private readonly commit: (draft: Draft) => void,
    private readonly options: EditorOptions,
  ) {}

  /** What the next edit starts from, which may be ahead of what is shown. */
  get draft(): Draft {
    return this.memory.drafts.latest;
  }

  /** Moves the caret; with `extend`, the selection follows it. */
  moveTo(caret: number, extend: boolean): void {
    const { text, anchor } = this.draft;
    this.commit(selecting(text, extend ? anchor : caret, caret));
  }

  /** Runs `action`, and tells whether it changed the text or the selection. */
  attempt(action: () => void): boolean {
    const before = this.draft;
    action();
    return !isSameDraft(before, this.draft);
  }

  selectWord(): void {
    if (this.options.isSecret) this.selectAll();
    else this.commit(selectWord(this.draft));
  }

  paste(text: string): void {
    const lines = text.replace(/\r\n?/g, "\n");
    const asOneLine = (): string =>
      lines.split("\n").filter(Boolean).join(" ").replaceAll("\t", " ");
    this.insert(this.options.isMultiline ? lines : asOneLine());
  }

  insert(text: string, kind: EditKind = "other"): void {
    // Half a flag may have joined what follows it, and pushed the caret past where the rest goes.
    const end = kind === "type" && this.continues(kind) ? this.memory.run?.end : undefined;
    this.edit(end === undefined ? selectionOf(this.draft) : [end, end], text, kind);
  }

  undo(): void {
    this.commit(this.memory.history.undo(this.draft));
  }

  redo(): void {
    this.commit(this.memory.history.redo(this.draft));
  }

  /** Returns whether the key is used up. One that has nothing to do is not, unless it types. */
  handleKey(input: string, key: Key): boolean {
    const typed = typedBy(input, key);
    if (typed === "") return this.handleMotion(key) || this.handleEdit(key);
    this.insert(typed, "type");
    return true;
  }

  private get motions(): Record<"home" | "end" | "left" | "right" | "blank", Motion> {
    const { isMultiline, isSecret } = this.options;
    return {
      home: isMultiline ? lineStart : textStart,
      end: isMultiline ? lineEnd : textEnd,
      left: isSecret ? textStart : wordLeft,
      right: isSecret ? textEnd : wordRight,
      blank: isSecret ? textStart : blankLeft,
    };
  }

  private handleMotion(key: Key): boolean {
    const { home, end, left, right } = this.motions;
    const [first, last] = selectionOf(this.draft);
    const leavesSelection = first < last && !key.shift;
    const back = leavesSelection ? () => first : previousBoundary;
    const forward = leavesSelection ? () => last : nextBoundary;
    const bindings: Record<string, Motion> = {
      left: back,
      "ctrl+b": back,
      right: forward,
      "ctrl+f": forward,
      "ctrl+left": left,
      "alt+left": left,
      "alt+b": left,
      "ctrl+right": right,
      "alt+right": right,
      "alt+f": right,
      home,
      "ctrl+a": home,
      end,
      "ctrl+e": end,
      "ctrl+home": textStart,
      "ctrl+end": textEnd,
    };
    const name = matchKey({ ...key, shift: false }, Object.keys(bindings));
    if (name === undefined) return false;
    const { text, caret } = this.draft;
    return this.attempt(() => this.moveTo(bindings[name](text, caret), key.shift));
  }

  private handleEdit(key: Key): boolean {
    const { home, end, left, right, blank } = this.motions;
    const erase = (motion: Motion) => () => this.edit(this.stretchTo(motion), "", "erase");
    const kill = (motion: Motion) => () => this.kill(this.stretchTo(motion));
    // The app takes Ctrl-D for the end of input, so it gets the key only while the text is empty.
    const keepsCtrlD = this.draft.text.length > 0 && matchKey(key, ["ctrl+d"]) !== undefined;
    const bindings: Record<string, () => void> = {
      backspace: erase(previousBoundary),
      "shift+backspace": erase(previousBoundary),
      delete: erase(nextBoundary),
      "ctrl+d": erase(nextBoundary),
      "ctrl+w": kill(blank),
      "alt+backspace": kill(left),
      "ctrl+backspace": kill(left),
      "alt+d": kill(right),
      "ctrl+delete": kill(right),
      "ctrl+u": kill(home),
      "ctrl+k": kill((text, caret) => Math.max(end(text, caret), nextBoundary(text, caret))),
      "ctrl+y": () => this.insert(this.memory.killed),
      "ctrl+t": () => this.transpose(),
      "alt+a": () => this.selectAll(),
      "alt+w": () => this.copy(),
      "ctrl+insert": () => this.copy(),
      "super+c": () => this.copy(),
      "shift+delete": () => this.cut(),
      "super+x": () => this.cut(),
      "ctrl+_": () => this.undo(),
      "ctrl+/": () => this.undo(),
      "alt+z": () => this.redo(),
    };
    const name = matchKey(key, Object.keys(bindings));
    return name !== undefined && (this.attempt(bindings[name]) || keepsCtrlD);
  }

  private selectAll(): void {
    const { text } = this.draft;
    this.commit({ text, anchor: 0, caret: text.length });
  }

  /** The selection if there is one, else from the caret to where `motion` leads. */
  private stretchTo(motion: Motion): [number, number] {
    const { text, caret, anchor } = this.draft;
    return selectionOf({ text, caret, anchor: anchor === caret ? motion(text, caret) : anchor });
  }

  private continues(kind: EditKind): boolean {
    const { run } = this.memory;
    return kind !== "other" && run?.kind === kind && run.draft === this.draft;
  }

  private edit(
    stretch: [number, number],
    inserted: string,
    kind: EditKind,
    maxLength = this.options.maxLength,
  ): void {
    const { draft, memory } = this;
    const next = replace(draft.text, stretch, inserted, maxLength);
    if (!isSameText(next, draft)) {
      // A run of typing is undone a word at a time.
      const startsWord =
        /^\S/.test(inserted) && /\s/.test(draft.text.slice(stretch[0] - 1, stretch[0]));
      if (startsWord || kind === "kill" || !this.continues(kind)) memory.history.record(draft);
      memory.run = { kind, draft: next, end: stretch[1] + next.text.length - draft.text.length };
    }
    this.commit(next);
  }

  /** Kills that follow each other are put back as one. */
  private kill([start, end]: [number, number]): void {
    if (start === end) return;
    const { draft, memory } = this;
    const earlier = this.continues("kill") ? memory.killed : "";
    const taken = draft.text.slice(start, end);
    memory.killed = start < draft.caret ? taken + earlier : earlier + taken;
    this.edit([start, end], "", "kill");
  }

  private copy(): void {
    const { text, caret, anchor } = this.draft;
    if (caret === anchor) return;
    this.memory.killed = text.slice(...selectionOf(this.draft));
    if (!this.options.isSecret) this.options.copy(this.memory.killed);
    this.commit(draftAt(text, caret));
  }

  private cut(): void {
    const stretch = selectionOf(this.draft);
    this.copy();
    this.edit(stretch, "", "other");
  }

  /** Swaps the clusters around the caret or, at the end of a line, the last two. */
  private transpose(): void {
    const { text, caret } = this.draft;
    const { home, end } = this.motions;
    const middle = caret === end(text, caret) ? previousBoundary(text, caret) : caret;
    if (middle <= home(text, caret)) return;
    const [first, last] = [previousBoundary(text, middle), nextBoundary(text, middle)];
    const swapped = text.slice(middle, last) + text.slice(first, middle);
    // A swap adds nothing, so it is not cut even if the program's value is over `maxLength`.
    this.edit([first, last], swapped, "other", Infinity);
  }
}
