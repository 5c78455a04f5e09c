import { adopt, type Draft, draftOf, isSameText, selecting } from "./draft.js";

/** Each proposal holds a whole text, and a parent that never answers must not pile them up. */
const MOST_PROPOSALS = 100;

/**
 * The draft that an editor shows, and the edits that it has proposed to its parent since. The
 * parent may accept one at once or later, change it, refuse it, or set a value of its own.
 */
export class Drafts {
  /** Goes with the value that was last committed. */
  shown: Draft;
  /** Whether the parent may yet accept the last proposal. */
  isWaiting = false;

  /** Oldest first. Those given up on stay, so that a very late value still finds its caret. */
  private proposals: Draft[] = [];
  /** What `setSelection` asked for since the last commit, perhaps for a value that is on its way. */
  private wish: [anchor: number, caret: number] | null = null;

  /** `onReplace` gets each draft that a value of the program's own has replaced. */
  constructor(
    value: string,
    private readonly onReplace: (replaced: Draft) => void,
  ) {
    this.shown = draftOf(value);
  }

  /** What the next edit starts from. */
  get latest(): Draft {
    return (this.isWaiting && this.proposals.at(-1)) || this.shown;
  }

  /** Changes the latest draft in a way that needs no parent's consent. */
  amend(next: Draft): void {
    if (this.isWaiting) this.proposals.splice(-1, 1, next);
    else this.shown = next;
  }

  propose(next: Draft): void {
    this.proposals = this.isWaiting ? [...this.proposals.slice(-MOST_PROPOSALS), next] : [next];
    this.isWaiting = true;
    this.wish = null;
  }

  select(anchor: number, caret: number): void {
    this.wish = [anchor, caret];
    this.amend(selecting(this.latest.text, anchor, caret));
  }

  /** The draft to show for `value`. It changes nothing, as the render may never be committed. */
  draftFor(value: string): Draft {
    if (value === this.shown.text.value) return this.shown;
    const accepted = this.proposals.findLast(({ text }) => text.value === value);
    if (accepted !== undefined) return accepted;
    const fresh = draftOf(value);
    if (this.wish !== null) return selecting(fresh.text, ...this.wish);
    return this.isWaiting ? adopt(this.latest, fresh.text) : fresh;
  }

  /** Call when a render that showed `draft` has been committed. */
  show(draft: Draft): void {
    this.wish = null;
    if (isSameText(draft, this.shown)) return;
    const accepted = this.proposals.findLastIndex((proposal) => isSameText(proposal, draft));
    if (accepted < 0 && !this.isWaiting) this.onReplace(this.shown);
    this.shown = this.proposals[accepted] ?? draft;
    this.proposals = accepted < 0 ? [] : this.proposals.slice(accepted + 1);
    this.isWaiting &&= this.proposals.length > 0;
  }

  /** The parent has had its chance, so what it has not accepted is refused. */
  stopWaiting(): void {
    const { latest, shown } = this;
    // Edits that undo each other lead back to the value that the parent has.
    if (isSameText(latest, shown)) this.shown = latest;
    this.isWaiting = false;
  }
}
