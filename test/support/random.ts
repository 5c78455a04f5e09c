/** A small seeded generator, so that a failing case can be run again. */
export function seeded(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  const next = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (Math.imul(state, 0x2c1b3c6d) >>> 0) / 2 ** 32;
  };
  const int = (min: number, max: number) => min + Math.floor(next() * (max - min + 1));
  return {
    /** A whole number from `min` to `max`, both included. */
    int,
    chance: (probability: number) => next() < probability,
    pick: <T>(choices: readonly T[]) => choices[int(0, choices.length - 1)],
  };
}

export type Random = ReturnType<typeof seeded>;
