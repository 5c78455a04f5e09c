import type { FocusManager } from "../listeners/focus.js";
import type { Key } from "../props/key.js";
import { matchKey } from "../props/key-names.js";
import type { Command, KeyMap } from "./key-map.js";
import { activeMaps } from "./key-scopes.js";

/** How many milliseconds a sequence waits for its next key, as in Vim. */
const SEQUENCE_TIMEOUT = 1000;

/** A binding that the keys so far may lead to. */
interface Candidate {
  readonly map: KeyMap;
  readonly id: string;
  /** The keys that are still to come. */
  readonly names: readonly string[];
}

/** A sequence that has begun. */
interface Pending {
  readonly longer: readonly Candidate[];
  /** What the keys so far do if no more come. */
  readonly complete: Candidate | undefined;
  readonly timer: NodeJS.Timeout;
}

/** The maps of `useKeys`: which are active, and how far a sequence has got. */
export class KeyMaps {
  private readonly maps = new Set<KeyMap>();
  private pending: Pending | null = null;
  /** The active maps, then those behind the top dialog, for one version of the focus. */
  private cache: { version: number; found: KeyMap[][] } | null = null;

  /** `commit` runs an action and commits what it changes. */
  constructor(
    private readonly focus: FocusManager,
    private readonly commit: (action: () => void) => void,
  ) {}

  get isEmpty(): boolean {
    return this.maps.size === 0;
  }

  /** Makes `map` count, until the returned function is called. */
  add(map: KeyMap): () => void {
    this.maps.add(map);
    this.cache = null;
    return () => {
      this.maps.delete(map);
      this.cache = null;
      if (this.isEmpty) this.dropPending();
    };
  }

  /** The bindings that have titles, nearest to the focus first, less keys that a nearer one takes. */
  commands(isBehindDialog: boolean): Command[] {
    const taken = new Set<string>();
    return this.active(isBehindDialog).flatMap((map) =>
      map.bindings.flatMap(({ id, title, sequences }) => {
        const free = sequences.filter(({ names }) => !taken.has(names.join(" ")));
        for (const { names } of free) taken.add(names.join(" "));
        const keys = free.map(({ written }) => written);
        return title ? [map.commandFor(id, title, keys)] : [];
      }),
    );
  }

  /** Offers `key` to a sequence that has begun, which comes before any element. */
  continueSequence(key: Key): boolean {
    const { pending } = this;
    if (pending === null) return false;
    this.dropPending();
    const active = this.active(false);
    const longer = pending.longer.filter(({ map }) => active.includes(map));
    if (this.advance(longer, key) || (key.escape && longer.length > 0)) return true;
    this.commit(() => this.finish(pending));
    return false;
  }

  /** Returns whether `key` ran a binding or began a sequence. */
  offer(key: Key): boolean {
    const candidates = this.active(false).flatMap((map) =>
      map.bindings.flatMap(({ id, sequences }) =>
        sequences.map(({ names }) => ({ map, id, names })),
      ),
    );
    return this.advance(candidates, key);
  }

  private advance(candidates: readonly Candidate[], key: Key): boolean {
    const name = matchKey(
      key,
      candidates.map(({ names }) => names[0]),
    );
    const left = candidates
      .filter(({ names }) => names[0] === name)
      .map((candidate) => ({ ...candidate, names: candidate.names.slice(1) }));
    if (left.length === 0) return false;
    const complete = left.find(({ names }) => names.length === 0);
    // A map that is farther from the focus cannot make a nearer one's key wait.
    const rivals = complete
      ? left.slice(0, left.findLastIndex(({ map }) => map === complete.map) + 1)
      : left;
    const longer = rivals.filter(({ names }) => names.length > 0);
    if (longer.length === 0) complete?.map.run(complete.id);
    else this.wait(longer, complete);
    return true;
  }

  private wait(longer: readonly Candidate[], complete: Candidate | undefined): void {
    const timer = setTimeout(() => {
      this.pending = null;
      this.commit(() => this.finish(pending));
    }, SEQUENCE_TIMEOUT);
    const pending = { longer, complete, timer };
    this.pending = pending;
  }

  private finish({ complete }: Pending): void {
    if (complete && this.active(false).includes(complete.map)) complete.map.run(complete.id);
  }

  private dropPending(): void {
    clearTimeout(this.pending?.timer);
    this.pending = null;
  }

  /** Walks the whole tree, but only after the maps, the focus or what can have it have changed. */
  private active(isBehindDialog: boolean): KeyMap[] {
    if (this.isEmpty) return [];
    const { version } = this.focus;
    if (this.cache?.version !== version) this.cache = { version, found: [] };
    const depth = Number(isBehindDialog);
    this.cache.found[depth] ??= activeMaps(this.maps, this.focus, depth);
    return this.cache.found[depth];
  }
}
