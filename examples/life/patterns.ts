import type { World } from "./world.js";

export interface Pattern {
  readonly name: string;
  readonly picture: readonly string[];
}

const BAR = "..###...###..";
const POSTS = "#....#.#....#";

export const PATTERNS: readonly Pattern[] = [
  {
    name: "Queen bee shuttle",
    picture: [
      ".........#............",
      ".......#.#............",
      "......#.#.............",
      "##...#..#...........##",
      "##....#.#...........##",
      ".......#.#............",
      ".........#............",
    ],
  },
  { name: "Glider", picture: [".#.", "..#", "###"] },
  {
    name: "Pulsar",
    picture: [BAR, "", POSTS, POSTS, POSTS, BAR, "", BAR, POSTS, POSTS, POSTS, "", BAR],
  },
  { name: "Spaceship", picture: ["#..#.", "....#", "#...#", ".####"] },
  { name: "Acorn", picture: [".#.....", "...#...", "##..###"] },
];

/** Empties `world`, and puts the pattern in its middle. */
export function plant(world: World, { picture }: Pattern): void {
  const top = (world.rows - picture.length) >> 1;
  const left = (world.columns - picture[0].length) >> 1;
  world.seed((y, x) => picture[y - top]?.[x - left] === "#");
}
