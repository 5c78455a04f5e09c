import { type Draft, isSameText } from "./draft.js";

const MOST_STEPS = 1000;
/** Each step holds a whole text, so a long one gets fewer. */
const MOST_CHARACTERS = 20_000_000;

/** The drafts that undo and redo lead to. */
export class History {
  private readonly past: Draft[] = [];
  private future: Draft[] = [];
  private characters = 0;

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Call with the draft that an edit is about to change. */
  record(before: Draft): void {
    this.future = [];
    this.push(before);
    while (
      this.past.length > MOST_STEPS ||
      (this.characters > MOST_CHARACTERS && this.past.length > 1)
    ) {
      this.characters -= this.past.shift()?.text.length ?? 0;
    }
  }

  undo(current: Draft): Draft {
    for (let draft = this.past.pop(); draft !== undefined; draft = this.past.pop()) {
      this.characters -= draft.text.length;
      // An edit that the program refused left a step that changes nothing.
      if (isSameText(draft, current)) continue;
      this.future.push(current);
      return draft;
    }
    return current;
  }

  redo(current: Draft): Draft {
    const draft = this.future.pop();
    if (draft !== undefined) this.push(current);
    return draft ?? current;
  }

  private push(draft: Draft): void {
    this.past.push(draft);
    this.characters += draft.text.length;
  }
}
