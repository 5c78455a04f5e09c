/** The keys that some items had, by the index that each had. */
export type OldKeys = ReadonlyMap<number, unknown>;
/** The new index of each item that is still there, by its old index. */
export type NewIndexes = ReadonlyMap<number, number>;

/** The new items, and the stretch of them that may be searched. */
export interface Haystack {
  readonly length: number;
  readonly start: number;
  readonly end: number;
  keyAt(index: number): unknown;
}

function holds(haystack: Haystack, index: number, key: unknown): boolean {
  return index >= 0 && index < haystack.length && Object.is(haystack.keyAt(index), key);
}

/** Whether every key is found `shift` places from where it was. It reads no other item. */
export function allShiftedBy(keys: OldKeys, haystack: Haystack, shift: number): boolean {
  for (const [index, key] of keys) if (!holds(haystack, index + shift, key)) return false;
  return true;
}

/** Every index at which each of the keys is found. */
function search(keys: OldKeys, haystack: Haystack): Map<unknown, number[]> {
  const places = new Map<unknown, number[]>();
  for (const key of keys.values()) places.set(key, []);
  for (let index = haystack.start; index < haystack.end; index++) {
    places.get(haystack.keyAt(index))?.push(index);
  }
  return places;
}

/** How far the first item whose key occurs only once has moved. */
function likelyShift(keys: OldKeys, places: ReadonlyMap<unknown, number[]>): number {
  for (const [index, key] of keys) {
    const found = places.get(key);
    if (found?.length === 1) return found[0] - index;
  }
  return 0;
}

/** Finds the old keys among the new items. Items that share a key get the nearest free places. */
export function findMoves(keys: OldKeys, haystack: Haystack, growth: number): NewIndexes {
  const moves = new Map<number, number>();
  // Items that came or went at the start need no search.
  if (allShiftedBy(keys, haystack, growth)) {
    for (const index of keys.keys()) moves.set(index, index + growth);
    return moves;
  }
  const places = search(keys, haystack);
  const shift = likelyShift(keys, places);
  for (const [index, key] of keys) {
    if (holds(haystack, index + shift, key)) moves.set(index, index + shift);
  }
  const taken = new Set(moves.values());
  for (const [index, key] of keys) {
    const free = moves.has(index) ? [] : (places.get(key) ?? []).filter((at) => !taken.has(at));
    if (free.length === 0) continue;
    const distance = (at: number): number => Math.abs(at - index - shift);
    const nearest = free.reduce((best, at) => (distance(at) < distance(best) ? at : best));
    moves.set(index, nearest);
    taken.add(nearest);
  }
  return moves;
}
