import type { HostNode } from "../nodes/host-node.js";
import { Gists, gistOf, growthOf, isQuiet, isTick, isTurn } from "./gist.js";
import { type SpokenLine, textOf } from "./line.js";
import { isChoice, livenessOf } from "./roles.js";

/** A line that is ticking or growing is said once it has been still for this long. */
export const REST_MS = 1500;
/** How many quick changes of its numbers are said before a line counts as ticking. */
const FREE_TICKS = 3;

/** A line to say. */
export interface Report {
  readonly line: SpokenLine;
  readonly text: string;
  /** The line that had its place, if any. */
  readonly before?: SpokenLine;
  /** The start of `text` that has been said before, if the line has only grown. */
  readonly said: string;
  /** Whether it grew by itself, as streamed text does, so that only the rest is wanted. */
  readonly isStreamed: boolean;
}

/** What a frame is like. */
export interface Moment {
  readonly now: number;
  /** The user has done something, so changes are answers and not ticking. */
  readonly isAfterInput: boolean;
  /** Nothing can be held for later. */
  readonly isLast: boolean;
  /** The line that the cursor is on, which can grow where it stands. */
  readonly openLine: string | null;
}

/** A line of the page, and how it has been changing. */
interface Entry {
  readonly line: SpokenLine;
  readonly gist: string;
  /** Its text when it was last said. */
  said: string;
  ticks: number;
  changedAt: number;
  held: "ticking" | "growing" | null;
}

const isLive = (line: SpokenLine): boolean =>
  line.some((part) => livenessOf(part.region) !== undefined && !isQuiet(part));

/** Compares each reading of a page with the one before, and tells which lines are worth saying. */
export class News {
  private entries: Entry[] = [];
  /** The entries by the element that each begins with, which is what makes two the same line. */
  private byNode = new Map<HostNode, Entry[]>();

  /** When a line that is held will have been still for long enough; Infinity if none is. */
  get dueAt(): number {
    return this.entries.reduce(
      (due, { held, changedAt }) => (held ? Math.min(due, changedAt + REST_MS) : due),
      Infinity,
    );
  }

  review(lines: readonly SpokenLine[], moment: Moment): Report[] {
    const known = this.knownGists();
    const earlier = this.replaceEntries(lines);
    const { entries } = this;
    const current = new Set(entries.map(({ gist }) => gist));
    // Unchanged lines take their gists first, so that a new line with the same words is news.
    const changed = entries.filter((entry) => {
      const before = earlier.get(entry);
      if (before?.gist !== entry.gist) return true;
      Object.assign(entry, before, { line: entry.line });
      known.take(entry.gist);
      return false;
    });
    const due = new Set<Entry>();
    for (const entry of changed) {
      const { line, gist } = entry;
      if (known.take(gist) || (line.every(isQuiet) && known.has(gist))) continue;
      const before = earlier.get(entry);
      // A line that is still on the page has moved, as in a log, and this one is not its successor.
      if (before === undefined || current.has(before.gist)) entry.said = "";
      else follow(entry, before, moment);
      if (entry.held === null) due.add(entry);
    }
    const lastDue = entries.findLastIndex((entry) => due.has(entry) && entry.said === "");
    const isFinal = ({ held, changedAt }: Entry, index: number): boolean =>
      held !== null &&
      (moment.isLast ||
        moment.now - changedAt >= REST_MS ||
        (held === "growing" && index < lastDue));
    return entries.flatMap((entry, index) =>
      due.has(entry) || isFinal(entry, index) ? report(entry, earlier.get(entry)?.line) : [],
    );
  }

  /** The gists already said. An unselected choice is among them: only the new choice is news. */
  private knownGists(): Gists {
    const known = new Gists();
    for (const { line, gist } of this.entries) {
      known.add(gist);
      if (!line.some(({ isHead, node }) => isHead && isChoice(node))) continue;
      const cleared = gistOf(line, true);
      if (cleared !== gist) known.add(cleared);
    }
    return known;
  }

  /** Makes entries of `lines`, and gives for each the one that had its place, if any. */
  private replaceEntries(lines: readonly SpokenLine[]): Map<Entry, Entry | undefined> {
    const earlier = new Map<Entry, Entry | undefined>();
    const byNode = new Map<HostNode, Entry[]>();
    for (const line of lines) {
      const { node } = line[0];
      const said = textOf(line);
      const entry = { line, gist: gistOf(line), said, ticks: 0, changedAt: 0, held: null };
      const siblings = byNode.get(node) ?? [];
      earlier.set(entry, this.byNode.get(node)?.[siblings.length]);
      siblings.push(entry);
      byNode.set(node, siblings);
    }
    this.entries = [...earlier.keys()];
    this.byNode = byNode;
    return earlier;
  }
}

/** Decides whether `entry`, which `before` has changed into, has to wait. */
function follow(entry: Entry, before: Entry, moment: Moment): void {
  const { now, isAfterInput, openLine } = moment;
  const isQuick = now - before.changedAt < REST_MS;
  const isAnswer = isAfterInput && before.held === null;
  const hasTicked = !isAnswer && !isLive(entry.line) && isTick(before.gist, entry.gist);
  entry.said = before.said;
  entry.changedAt = now;
  entry.ticks = (isQuick ? before.ticks : 0) + Number(hasTicked);
  const isGrowing = growthOf(before.said, textOf(entry.line)) !== "";
  const isTicking = hasTicked && (entry.ticks > FREE_TICKS || isTurn(before.gist, entry.gist));
  const mustWait = before.said !== openLine && !isAnswer && !isLive(entry.line);
  if (isGrowing && (mustWait || isTicking)) entry.held = "growing";
  else if (isTicking) entry.held = "ticking";
}

function report(entry: Entry, before: SpokenLine | undefined): Report[] {
  const { line, said, held } = entry;
  const text = textOf(line);
  entry.said = text;
  entry.held = null;
  if (text === said) return [];
  const hasGrown = growthOf(said, text) !== "";
  return [{ line, text, before, said: hasGrown ? said : "", isStreamed: held === "growing" }];
}
