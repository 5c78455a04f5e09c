/** How much of a text is looked for in its next version. */
const SAMPLE_LENGTH = 80;

/** Where what started at `index` of the text `before` is in `after`, or null if it has gone. */
export function findAgain(before: string, after: string, index: number): number | null {
  const sample = before.slice(index, index + SAMPLE_LENGTH);
  if (after.startsWith(before.slice(0, index + SAMPLE_LENGTH))) return index;
  const candidates = [after.lastIndexOf(sample, index), after.indexOf(sample, index)];
  const [nearest] = candidates
    .filter((found) => found >= 0)
    .sort((a, b) => Math.abs(a - index) - Math.abs(b - index));
  if (nearest !== undefined) return nearest;
  // What follows the place has changed, but nothing before it has.
  return after.startsWith(before.slice(0, index)) ? index : null;
}
