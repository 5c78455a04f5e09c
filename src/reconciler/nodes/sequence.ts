interface Linked<Item> {
  previous: Item | null;
  next: Item | null;
}

/** A list that is linked through its items, so that adding or removing one costs the same anywhere. */
export class Sequence<Item extends Linked<Item>> {
  first: Item | null = null;
  private last: Item | null = null;

  /** Puts `item` ahead of `before`, or last. */
  insert(item: Item, before: Item | null): void {
    this.link(before === null ? this.last : before.previous, item);
    this.link(item, before);
  }

  remove(item: Item): void {
    this.link(item.previous, item.next);
    item.previous = item.next = null;
  }

  private link(previous: Item | null, next: Item | null): void {
    if (previous === null) this.first = next;
    else previous.next = next;
    if (next === null) this.last = previous;
    else next.previous = previous;
  }
}
