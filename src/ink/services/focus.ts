/** Ink's focus: a list of ids in the order that they mounted. It knows nothing of elements. */
export class FocusList {
  activeId: string | undefined;
  isEnabled = true;
  /** Whether each can have the focus. */
  private readonly entries = new Map<string, boolean>();
  private readonly observers = new Set<() => void>();
  private isKept = false;

  readonly subscribe = (observer: () => void): (() => void) => {
    this.observers.add(observer);
    return () => this.observers.delete(observer);
  };

  /** Adds `id` at the end, until the returned function is called. */
  add(id: string): () => void {
    this.entries.set(id, true);
    return () => {
      this.entries.delete(id);
      if (this.activeId === id) this.moveTo(undefined);
    };
  }

  setActive(id: string, isActive: boolean): void {
    this.entries.set(id, isActive);
    if (!isActive && this.activeId === id) this.moveTo(undefined);
  }

  /** The first to ask has it. */
  offer(id: string): void {
    if (this.activeId === undefined && this.isEnabled) this.focus(id);
  }

  readonly focus = (id: string): void => {
    if (this.entries.get(id)) this.moveTo(id);
  };

  readonly focusNext = (): void => this.step([...this.entries.keys()]);

  readonly focusPrevious = (): void => this.step([...this.entries.keys()].reverse());

  readonly enableFocus = (): void => {
    this.isEnabled = true;
  };

  readonly disableFocus = (): void => {
    this.isEnabled = false;
    this.moveTo(undefined);
  };

  moveTo(id: string | undefined): void {
    if (id === this.activeId) return;
    this.activeId = id;
    if (!this.isKept) this.announce();
  }

  /** Effects are about to run again. The returned function gives back the order and the focus. */
  readonly keep = (): (() => void) => {
    const { activeId, entries } = this;
    const order = [...entries.keys()];
    this.isKept = true;
    return () => {
      for (const id of new Set([...order, ...entries.keys()])) {
        const isActive = entries.get(id);
        if (entries.delete(id)) entries.set(id, isActive === true);
      }
      if (activeId !== undefined) this.focus(activeId);
      this.isKept = false;
      this.announce();
    };
  };

  private announce(): void {
    for (const observer of [...this.observers]) observer();
  }

  private step(ids: string[]): void {
    const following = ids.slice(ids.indexOf(this.activeId as string) + 1);
    this.moveTo([...following, ...ids].find((id) => this.entries.get(id)));
  }
}
