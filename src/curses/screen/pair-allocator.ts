/** Knows which colour pairs are in use, and by what colours, for `alloc_pair`. */
export class PairAllocator {
  /** The colours of each pair in use, the longest in use first. */
  private readonly keys = new Map<number, string>();
  private readonly pairsByKey = new Map<string, Set<number>>();
  private latest = 0;

  /** The pair that has had these colours longest. */
  find(colors: readonly number[]): number | undefined {
    const [pair] = this.pairsByKey.get(colors.join()) ?? [];
    return pair;
  }

  claim(pair: number, colors: readonly number[]): void {
    const key = colors.join();
    if (this.keys.get(pair) === key) return;
    this.release(pair);
    this.keys.set(pair, key);
    this.pairsByKey.set(key, (this.pairsByKey.get(key) ?? new Set<number>()).add(pair));
  }

  release(pair: number): void {
    const key = this.keys.get(pair);
    if (key === undefined) return;
    const sharers = this.pairsByKey.get(key);
    sharers?.delete(pair);
    if (sharers?.size === 0) this.pairsByKey.delete(key);
    this.keys.delete(pair);
  }

  /** The next free pair below `pairCount`, going round; if there is none, the longest in use. */
  choose(pairCount: number): number {
    if (this.keys.size >= pairCount - 1) {
      [this.latest] = this.keys.keys();
      return this.latest;
    }
    do this.latest = (this.latest % (pairCount - 1)) + 1;
    while (this.keys.has(this.latest));
    return this.latest;
  }
}
